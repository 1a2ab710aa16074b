"""What a yes or no and a set of options share. A decision follows the student's own numbers."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Self

from grader.formats.fields import Scalars, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.comparisons import false_comparison
from grader.kinds.families.picks import believed_basis, own_picks, right_pick, with_rows, wrong_pick
from grader.kinds.families.ticks import Ticks, letters_for
from grader.marking.own_work import OwnScope, Work
from grader.marking.result import ZERO
from grader.marking.verdicts import WRONG, Mark, Own, full_mark, lesser_mark, review, several_answers, unreadable
from grader.messages import LANGUAGES, Joined, Language, Message, Text, listed
from grader.notation.characters import plain
from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Values
from grader.notation.expressions.tree import Node
from grader.notation.phrases import NEGATIONS, Phrases, pieces
from grader.notation.remarks import rejects
from grader.notation.statements import CONCLUSION, offers
from grader.solution.exam import Exam
from grader.solution.formulas import Formula, FormulaCompiler, is_broken, needs_of
from grader.solution.graph import Scope
from grader.solution.shapes import DimensionChecker
from grader.solution.steps import Step, Understood
from grader.solution.tables import Row, placeholders, same_pick
from grader.solution.worked.lines import Line, Working

_CONCLUSION = re.compile(rf"{CONCLUSION}|(?<=.)\bso\b", re.IGNORECASE)
_REASON = re.compile(r"\(|\b(?:weil|da|denn|because|since)\b", re.IGNORECASE)
_CLAUSE_END = re.compile(r"[;:!\n]|[,.](?![0-9])| [-–] ")
_MARGIN = re.compile(
    r"\b(?:by|um) (?:€ ?)?[0-9][0-9.,]* ?(?:[€%$]|\w+\b)?(?:(?: per | pro | je |/)\w+)?", re.IGNORECASE
)
_TAKES_BACK = re.compile(r"\b(?:aber|but|doch)\b.*\b(?:nicht|not)\b", re.IGNORECASE)
# `The flow is …`, but not `The dearer is …`.
_SUBJECT = re.compile(r"^ *(?:the|die|der|das) \w+(?<!er)(?<!ere)(?<!st)(?<!ste) (?:is|ist) ", re.IGNORECASE)
# A sign of negation before the answer, or a word of it alone behind.
_DENIED = re.compile(
    r"^ *(?:[!¬~]|not\b|-[0-9])|!=|^[0-9]+\^|[,;(] ?(?:nicht|not|doch nicht|falsch|wrong)[.!)]*$", re.IGNORECASE
)
_FILLERS = frozenset(
    "der die das er sie es ist wird sein muss soll sollte man ich wir fuer mit bei nr antwort waehle waehlen gewaehlt "  # noqa: SIM905
    "the it is be will must should for with answer choose chosen i we".split()
)

Fill = Callable[[Text], Text]
"""Puts the givens into a label."""


class RightKeys(StepKeys):
    right: Scalars = key("The right answer where it depends on nothing: an option's id, or yes, no, true, false.", ())


@dataclass(frozen=True, eq=False, slots=True)
class Option:
    id: str
    label: Text
    when: Formula | None = None
    least: Formula | None = None
    value: Formula | None = None


@dataclass(frozen=True, eq=False)
class DecisionStep(Step):
    has_value = is_discrete = is_guessable = True

    options: tuple[Option, ...] = ()
    option_words: Phrases[str] | None = None
    is_lettered: bool = False
    says: tuple[tuple[str, ...], ...] = ()

    def with_options(
        self, options: tuple[Option, ...], says: Mapping[str, tuple[str, ...]], compiler: FormulaCompiler
    ) -> Self:
        formulas = [formula for option in options for formula in (option.when, option.least, option.value) if formula]
        formulas += [compiler.named_rows(option.label, self.spot / "options" / option.id) for option in options]
        if any(map(is_broken, formulas)):
            return self
        words = [(text, option.id) for option in options for text in (*says[option.id], *_names_of(option))]
        formula = Formula(needs_of(formulas), lambda values: _right_option(options, values), self.spot)
        said = tuple(says[option.id] for option in options)
        return replace(self, formula=formula, options=options, option_words=Phrases(words), says=said)

    def check_dimensions(self, checker: DimensionChecker) -> None:
        for option in self.options:
            if option.when:
                checker.require_condition(option.when.tree, option.when.spot)

    @property
    def compared(self) -> tuple[str, ...]:
        return needs_of(formula for option in self.options for formula in (option.when, option.least))

    def options_named(self, text: str, exam: Exam, fill: Fill) -> list[Option] | None:
        """Several if the text does not settle on one. None if they go by their rows, which takes their values."""
        if self.is_lettered and (ticked := _ticks(self, fill).read(text, takes_several=False)):
            return [self.options[at] for at in sorted(ticked)]
        if any(placeholders(option.label) for option in self.options):
            return None
        named = _options_named(self, text, exam.paper.content.parts[self.part].text)
        if not named and (bracketed := re.fullmatch(r"\((\w+)\)([^()]*)", text.strip())):
            ticked = (
                _ticks(self, fill).read(text, takes_several=False)
                if bracketed[1].lower() in map(str.lower, self._marks)
                else None
            )
            named = [self.options[at] for at in ticked or () if self._marks[at] == self.options[at].id]
        if self.is_lettered and named and not _is_only_mention(self, named[0], text, fill):
            return list(self.options)
        return list(self.options) if named and len(offers(_REASON.split(text)[0])) > 1 else named

    def judge(self, text: str, work: Work) -> Mark:
        named = self.options_named(text, work.exam, work.solution.fill)
        if named is None:
            return _mark_designation(self, text, work)
        if len(named) > 1:
            return several_answers()
        if not named:
            return unreadable(
                Message("marking.name_an_option", options=listed(option.label for option in self.options))
            )
        mark = _mark_option(self, named[0], work)
        if mark.points and re.search("[<>≤≥]", text) and (untrue := false_comparison(text, work)):
            return review("false_comparison", Message("marking.false_comparison", comparison=untrue[:60]), mark.own)
        return mark

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
        from grader.kinds.understood.picks import understood_decision

        return understood_decision(self, text, exam, lang)

    def rule(self, formula: Formula) -> object:
        tests = (test.source for option in self.options for test in (option.when, option.least) if test and test.needs)
        return " | ".join(dict.fromkeys(tests)) or Message("explain.rubric")

    def worded(self, value: float, scope: Scope) -> object:
        option = self._option(value)
        if not self.is_lettered:
            return with_rows(option.label, self.id, value, scope)
        letter = f"({self.letters[self.options.index(option)]})"
        return letter if placeholders(option.label) else Joined((letter, option.label))

    @property
    def offered(self) -> tuple[Text, ...]:
        return tuple(option.label for option in self.options)

    @property
    def letters(self) -> tuple[str, ...]:
        return self._marks if self.is_lettered else ()

    @property
    def _marks(self) -> tuple[str, ...]:
        """What may stand in brackets for each option. A paper without letters leaves only the ids."""
        ids = tuple(option.id for option in self.options)
        return letters_for(ids) if self.is_lettered else ids

    def stands_for(self, value: Any) -> Node | None:
        formula = self._option(value).value
        return formula.tree if formula else None

    def answer_line(self, working: Working) -> Line:
        return [working.said("answer"), ("result", self.result(working))]

    def _option(self, value: float) -> Option:
        assert isinstance(value, Row)
        return next(option for option in self.options if option.id == value.name)


def _names_of(option: Option) -> list[str]:
    return [] if placeholders(option.label) else [option.id, *(option.label.text(lang) for lang in LANGUAGES)]


def _ticks(step: DecisionStep, fill: Fill) -> Ticks:
    names = (
        (*says, *([option.id] if len(option.id) > 1 else []), *map(fill(option.label).text, LANGUAGES))
        for option, says in zip(step.options, step.says, strict=True)
    )
    return Ticks(step._marks, names)


def _is_only_mention(step: DecisionStep, option: Option, text: str, fill: Fill) -> bool:
    """Labels are matched without their signs, and brackets passed over: `-5` is not `5`, nor `b (or c)` b."""
    is_signed = re.search(r"-\s*[0-9]", plain(text).partition(" ")[0])
    without_articles = re.sub(r"(?<=\w )a (?=\w\w)", "", text)
    return not is_signed and _ticks(step, fill).mentioned(without_articles) == {step.options.index(option)}


def _option_row(option: Option, values: Values) -> Row:
    return Row(option.value.compute(values) if option.value else math.nan, option.id)


def _right_option(options: tuple[Option, ...], values: Values) -> Row:
    costs = [option.least.compute(values) for option in options if option.least]
    if costs:
        right = [option for option, cost in zip(options, costs, strict=True) if math.isclose(cost, min(costs))]
    else:
        right = [option for option in options if option.when and option.when.compute(values)]
    if len(right) != 1:
        raise Undefined
    return _option_row(right[0], values)


@lru_cache(maxsize=1024)
def _options_named(step: DecisionStep, text: str, question: Text) -> list[Option]:
    """Empty unless some clause says nothing but the option: `machine 1 is dearer` does not choose machine 1."""
    assert step.option_words is not None
    harmless = _FILLERS.union(pieces(step.id), *(pieces(step.keys.label.text(lang)) for lang in LANGUAGES))
    # The question's nouns may come back in the answer; its `dearer` or `not` would change it.
    asked = {word for lang in LANGUAGES for word in pieces(question.text(lang))} - NEGATIONS
    harmless |= {word for word in asked if len(word) > 3 and not word.endswith(("er", "ere", "re", "ss", "st", "sten"))}
    statement = _MARGIN.sub("", _REASON.split(_CONCLUSION.split(text)[-1])[0])
    if _DENIED.search(plain(_CONCLUSION.split(text)[-1])):
        return []
    ids, is_plain = set(), False
    for clause in (statement, *_CLAUSE_END.split(statement)):
        words = tuple(_uninflected(word, step.option_words) for word in pieces(_SUBJECT.sub("", clause)))
        found = step.option_words.find(words)
        inside = {index for hit in found for index in range(hit.start, hit.end)}
        if found and all(index in inside or word in harmless for index, word in enumerate(words)):
            is_plain = True
            ids |= {hit.meaning for hit in found}
            if clause is statement:
                break
        elif clause is not statement:
            if found and any(word in NEGATIONS for index, word in enumerate(words) if index not in inside):
                return list(step.options)  # `no, it does not hold` says both.
            if (
                not found
                and ids == {"yes"}
                and (rejects(clause) or _TAKES_BACK.search(clause))
                and not {*words} <= harmless
            ):
                return list(step.options)  # `yes, it fails`
            ids |= {hit.meaning for hit in found if hit.end - hit.start > 1 or len(words[hit.start]) > 1}
    return [option for option in step.options if option.id in ids] if is_plain or len(ids) > 1 else []


def _uninflected(word: str, known: Phrases[str]) -> str:
    """`turbulente` is `turbulent`."""
    stem = re.sub(r"(?<=\w{5})e[nrs]?$", "", word)
    return stem if known.find((stem,)) and not known.find((word,)) else word


def _mark_designation(step: DecisionStep, text: str, work: Work) -> Mark:
    """Options such as `{steel} – {beam}` are named by their rows, the true ones or the student's own."""
    for scope in (work.truth, OwnScope(work, {})):
        named = [option for option in step.options if _designates(text, option, scope, work)]
        if len(named) == 1:
            mark = _mark_option(step, named[0], work)
            if mark.points and not _names_its_choices(text, named[0], work):
                return work.share_mark(step, "designation", mark.own)
            if mark.verdict == "correct" and scope is not work.truth:
                basis = work.basis(placeholders(named[0].label))
                return full_mark(step, basis.slipped or basis.written, mark.own, (), by_truth=False)
            return mark
        if named:
            return several_answers()
    tables = [work.exam.table_of(name) for option in step.options for name in placeholders(option.label)]
    counts = [len(table.rows_in(text)) for table in tables if table]
    if max(counts, default=0) > 1:
        return several_answers()
    return lesser_mark(ZERO, None, WRONG) if any(counts) else unreadable(Message("marking.not_in_table"))


def _names_its_choices(text: str, option: Option, work: Work) -> bool:
    """The steel alone tells which beam is meant, but is no designation of it."""
    tables = [work.exam.table_of(name) for name in placeholders(option.label) if name in work.exam.steps]
    return all(table.rows_in(text) for table in tables if table)


def _designates(text: str, option: Option, scope: Any, work: Work) -> bool:
    tables = {name: work.exam.table_of(name) for name in placeholders(option.label)}
    named = [(name, row) for name, table in tables.items() if table for row in table.rows_in(text)]
    try:
        return bool(named) and all(same_pick(row, scope[name]) for name, row in named)
    except Undefined:
        return False


def _mark_option(step: DecisionStep, option: Option, work: Work) -> Mark:
    try:
        pick = _option_row(option, OwnScope(work, {}))
    except Undefined:
        pick = _option_row(option, work.truth)
    # A decision can be guessed, so it earns no unwritten step.
    mark = right_pick(step, pick, work, shows=())
    if mark is None:
        return lesser_mark(ZERO, None, WRONG, wrong_pick(step, pick, work))
    if mark.verdict == "correct" and (basis := believed_basis(step, work)):
        own = own_picks(step, step.formula, basis, work)
        if not any(same_pick(pick, other) for other in own):
            reason = Message("marking.contradiction", steps=listed(basis.slipped))
            return lesser_mark(ZERO, "contradiction", reason, Own(pick))
    return mark
