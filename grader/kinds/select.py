"""`kind: select`: all the options whose conditions hold."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Self

from grader.formats.document import Spot
from grader.formats.rubric import StepKeys
from grader.kinds.families.decision import Option
from grader.kinds.families.picks import believed_basis, own_picks, right_pick
from grader.kinds.families.ticks import Ticks, letters_for
from grader.kinds.options import OptionListKeys, compile_options
from grader.marking.own_work import Work, applies
from grader.marking.result import ZERO
from grader.marking.verdicts import WRONG, Mark, Own, Slip, lesser_mark, mistake_mark, unreadable
from grader.messages import LANGUAGES, Language, Message, Text, listed
from grader.notation.expressions.evaluate import Values
from grader.solution.exam import Exam
from grader.solution.formulas import Formula, FormulaCompiler, broken, is_broken, needs_of
from grader.solution.graph import Scope
from grader.solution.shapes import DimensionChecker
from grader.solution.steps import AnswerField, Step, Understood
from grader.solution.tables import Row
from grader.solution.worked.lines import Line, Working

Places = frozenset[int]


class SelectKeys(OptionListKeys):
    shared = ("mistakes", "expect", "erratum")
    mistakes_in_words = True


@dataclass(frozen=True, eq=False)
class SelectStep(Step):
    keys_model = SelectKeys
    field = AnswerField(takes_several=True)
    is_discrete = is_guessable = True

    keys: SelectKeys
    options: tuple[Option, ...] = ()

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        options = compile_options(self.keys, self.spot, compiler, is_lettered=True)
        if options is None:
            return self
        if unclear := [option.id for option in options if not option.when or option.least or option.value]:
            compiler.problems.add((self.spot / "options" / unclear[0]).place, "digital.select_needs")
            return self
        conditions = [option.when for option in options if option.when]
        if any(map(is_broken, conditions)):
            return self

        def right(values: Values) -> Row:
            return _as_value(frozenset(at for at, when in enumerate(conditions) if when.compute(values)))

        step = replace(self, options=options, formula=Formula(needs_of(conditions), right, self.spot))
        for name, mistake in self.keys.mistakes.items():
            if not all(map(step._ticks({}).read, mistake.says)):
                compiler.problems.add((self.spot / "mistakes" / name).place, "digital.mistake_ticks")
        return step

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        compiler.problems.add(spot.place, "digital.mistake_ticks")
        return broken(spot)

    def check_dimensions(self, checker: DimensionChecker) -> None:
        for when in filter(None, (option.when for option in self.options)):
            checker.require_condition(when.tree, when.spot)

    @property
    def compared(self) -> tuple[str, ...]:
        return self.formula.needs

    @property
    def offered(self) -> tuple[Text, ...]:
        return tuple(option.label for option in self.options)

    @property
    def letters(self) -> tuple[str, ...]:
        return letters_for([option.id for option in self.options])

    def _ticks(self, printed: Mapping[str, Text]) -> Ticks:
        names = (
            (
                *([option.id] if len(option.id) > 1 else []),  # Students see the letters, which win.
                *self.keys.options[option.id].says,
                *map(printed.get(option.id, option.label).text, LANGUAGES),
            )
            for option in self.options
        )
        return Ticks(self.letters, names)

    def judge(self, text: str, work: Work) -> Mark:
        ticks = self._ticks({option.id: work.solution.fill(option.label) for option in self.options})
        ticked = ticks.read(text)
        if ticked is None:
            return unreadable(Message("digital.name_letters", letters=listed(self.letters)))
        pick, basis = _as_value(ticked), believed_basis(self, work)
        mark = right_pick(self, pick, work, shows=())
        own = [_places(value) for value in own_picks(self, self.formula, basis, work)] if basis else []
        if mark and (mark.verdict != "correct" or not own or ticked in own):
            return mark
        nearest = min(own or self._defensible(work), key=lambda right: len(right ^ ticked))
        lesser = self._lesser(ticked, nearest, ticks, work)._replace(own=Own(pick, Slip.VALUE))
        if mark and basis:
            reason = Message("marking.contradiction", steps=listed(basis.slipped))
            return lesser._replace(cause="contradiction", reason=reason)
        return lesser

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
        from grader.kinds.understood.picks import as_printed, understood_ticks

        ticks = self._ticks({option.id: as_printed(exam, option.label) for option in self.options})
        return understood_ticks(self, ticks.read(text), exam, lang)

    def _defensible(self, work: Work) -> list[Places]:
        bases = work.bases(self.formula.needs)
        own = [value for basis in bases for value in own_picks(self, self.formula, basis, work)]
        return [_places(value) for value in (work.truth[self.id], *own)]

    def _lesser(self, ticked: Places, right: Places, ticks: Ticks, work: Work) -> Mark:
        """Only one fault is forgiven, so a coin earns under a fifth with four options, and less with more."""
        is_everything = len(ticked) == len(self.options)
        may_earn = bool(ticked & right) and not is_everything
        for mistake in self.mistakes:
            named = [ticks.read(words) or frozenset() for words in self.keys.mistakes[mistake.name].says]
            if (shown := [one for one in named if one - right and one <= ticked]) and applies(mistake, work.truth):
                is_only_fault = any(ticked == right | one for one in shown)
                return mistake_mark(mistake if may_earn and is_only_fault else replace(mistake, points=ZERO), None)
        if may_earn and len(ticked ^ right) == 1:
            reason = Message("digital.tick_missing" if ticked < right else "digital.tick_too_many")
            return lesser_mark(self.points * work.exam.shares["one_tick"], "one_tick", reason)
        if is_everything:
            return lesser_mark(ZERO, None, Message("digital.ticked_everything"))
        return lesser_mark(ZERO, None, Message("digital.ticks_wrong") if ticked & right else WRONG)

    def rule(self, formula: Formula) -> object:
        tests = zip(self.letters, (option.when for option in self.options), strict=True)
        conditions = [f"({letter}) {when.source}" for letter, when in tests if when and when.needs]
        return "; ".join(conditions) or Message("explain.rubric")

    def worded(self, value: float, scope: Scope) -> object:
        return ", ".join(f"({self.letters[at]})" for at in sorted(_places(value))) or Message("digital.none")

    def worked_lines(self, working: Working) -> Iterator[Line]:
        right = _places(working.scope[self.id])
        for at, (letter, option) in enumerate(zip(self.letters, self.options, strict=True)):
            label = working.solution.fill(option.label).text(working.lang).rstrip(".")
            verdict = Message("digital.holds" if at in right else "digital.does_not_hold").text(working.lang)
            yield [working.text(f"({letter}) {label}: {verdict}")]
            if option.when and option.when.tree and option.when.needs:
                yield working.condition(option.when.tree)
        yield [working.said("answer"), ("result", self.result(working))]


def _as_value(places: Places) -> Row:
    return Row(len(places), " ".join(map(str, sorted(places))))


def _places(value: float) -> Places:
    assert isinstance(value, Row)
    return frozenset(map(int, value.name.split()))
