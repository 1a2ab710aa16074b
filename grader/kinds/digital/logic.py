"""`kind: logic`: switching logic, compared by its truth table."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import Any, Literal, Self

from grader.formats.document import Spot
from grader.formats.fields import Scalars, key
from grader.formats.rubric import StepKeys
from grader.kinds.digital.minimal import MAX_MINIMAL_INPUTS, is_minimal, shortest
from grader.kinds.families.expression import ExpressionStep
from grader.marking.own_work import Work
from grader.marking.result import ZERO
from grader.marking.verdicts import Against, Mark, full_mark, lesser_mark, mistake_mark, review
from grader.messages import Language, Message
from grader.notation.digital.switching import read_switching
from grader.notation.digital.truth_tables import Rows, Switching, of_tree, state_of, sum_of_minterms
from grader.notation.errors import NotationError
from grader.notation.expressions.logic import MAX_INPUTS, parse_logic
from grader.notation.expressions.tree import Node, symbols_of
from grader.notation.expressions.writing import Written, written_out
from grader.solution.edits.catalogue import MAX_EDITS
from grader.solution.edits.edit import Diagnosis, Edit
from grader.solution.edits.logic import logic_edits
from grader.solution.exam import Exam
from grader.solution.formulas import Formula, FormulaCompiler, broken
from grader.solution.shapes import DimensionChecker
from grader.solution.steps import AnswerField, Understood
from grader.solution.worked.boxes import Box
from grader.solution.worked.lines import Line, Working, chain

# The outer gates of the forms that each demand accepts.
_MINIMAL = {"minimal": ("or", "and"), "minimal_sum": ("or",), "minimal_product": ("and",)}
_MOST_INPUTS_ROW_BY_ROW = 4
_NEVER = Switching(frozenset(), "table")


class LogicKeys(StepKeys):
    one_of_each = (("formula", "same_as"), ("inputs", "same_as"))
    shared = ("formula", "mistakes", "expect", "erratum")

    inputs: Scalars = key("For logic: the input signals. The first is the highest bit of a row's number.", ())
    same_as: str = key("For logic: the step whose function is asked for again, following the student's own.", "")
    demand: Literal["any", "table", "expression", "minimal", "minimal_sum", "minimal_product"] = key(
        "For logic: the form that the answer must have.", "any"
    )


@dataclass(frozen=True, eq=False)
class LogicStep(ExpressionStep):
    keys_model = LogicKeys
    field = AnswerField(shows_symbol=True)

    keys: LogicKeys
    inputs: tuple[str, ...] = ()
    function: Switching = _NEVER

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        keys, demand = self.keys, self.keys.demand
        source: Any = others.get(keys.same_as) if keys.same_as else keys
        if source is None or source.kind != keys.kind or source.same_as:
            compiler.problems.add((self.spot / "same_as").place, "digital.bad_same_as", step=keys.same_as)
            return self
        inputs, limit = source.inputs, MAX_MINIMAL_INPUTS if demand in _MINIMAL else MAX_INPUTS
        if len(inputs) > limit:
            compiler.problems.add((self.spot / "inputs").place, "rubric.too_many_inputs", limit=limit)
            return self
        spot = self.spot / ("same_as" if keys.same_as else "formula")
        function = compiler.read(lambda typed: _model(typed, inputs, demand), source.formula, spot)
        if function is None:
            return replace(self, inputs=inputs)
        tree, text = function.tree or sum_of_minterms(function.ones, inputs), source.formula
        if demand in _MINIMAL and (keys.same_as or not function.tree):
            tree = shortest(function.ones, function.open, inputs, _MINIMAL[demand][0])
        if demand == "table":
            text = function.column(inputs)
        elif demand != "any" and tree is not function.tree:
            text = written_out(tree)
        return replace(self, inputs=inputs, function=function, formula=Formula((), lambda _: tree, spot, tree, text))

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        function = compiler.read(lambda typed: read_switching(typed, self.inputs), text, spot) if self.inputs else None
        if function is None:
            return broken(spot)
        tree = function.tree or sum_of_minterms(function.ones, self.inputs)
        return Formula((), lambda _: tree, spot, tree, text)

    def check_dimensions(self, checker: DimensionChecker) -> None:
        """Signals have none."""

    def fault_of_value(self, value: float) -> Message | None:
        outers, function = _MINIMAL.get(self.keys.demand), self.function
        if not outers or is_minimal(self.tree, function.ones, function.open, self.inputs, outers):
            return None
        better = shortest(function.ones, function.open, self.inputs, outers[0])
        return Message("check.not_minimal", step=self.id, shorter=Written(better))

    def judge(self, text: str, work: Work) -> Mark:
        typed = read_switching(text, self.inputs)
        read = Written(typed.tree) if typed.tree else typed.column(self.inputs)
        return self._mark(typed, text, work)._replace(read=read)

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
        from grader.kinds.understood.logic import understood_logic

        return understood_logic(text, self.inputs, exam, lang)

    def _mark(self, typed: Switching, text: str, work: Work) -> Mark:
        wrong = _wrong_rows(typed, self.function)
        if not wrong:
            return self._in_form(typed, self.function, work) or full_mark(self, (), None, (), by_truth=True)
        for other, why in self._other_readings(typed, text):
            if not _wrong_rows(other, self.function):
                return review("ambiguous", Message(why))
        if following := self._following(typed, text, work):
            return following
        signals = ", ".join(f"{name} = {signal:d}" for name, signal in state_of(max(wrong), self.inputs).items())
        output = typed.column(self.inputs)[max(wrong)]
        reason = Message("marking.logic_fails", state=signals, output=output, step=self.id)
        for mistake, formula in work.mistakes(self):
            if self._gives(formula, typed):
                mark = mistake_mark(mistake, None)
                return mark._replace(
                    reason=Message("marking.both", first=mark.reason, second=reason), against=Against(formula)
                )
        return lesser_mark(ZERO, None, reason)

    def _gives(self, formula: Formula, typed: Switching) -> bool:
        assert formula.tree is not None
        return not _wrong_rows(typed, of_tree(formula.tree, self.inputs)._replace(open=self.function.open))

    def _other_readings(self, typed: Switching, text: str) -> Iterator[tuple[Switching, str]]:
        with suppress(NotationError):
            if "-" in text:
                yield of_tree(parse_logic(text, self.inputs, dash_negates=True), self.inputs), "marking.dash_or_not"
        with suppress(NotationError):
            if not text.isascii():
                yield read_switching(text, self.inputs, joins_bars=True), "digital.one_bar_or_two"
        if typed.form == "table" and sum(map(text.count, "01")) <= (size := 1 << len(self.inputs)):
            yield typed._replace(ones=frozenset(size - 1 - row for row in typed.ones)), "digital.rows_reversed"

    def _in_form(self, typed: Switching, function: Switching, work: Work) -> Mark | None:
        """What a right function loses by its form."""
        demand, outers = self.keys.demand, _MINIMAL.get(self.keys.demand)
        if demand in ("any", typed.form):
            return None
        if outers and typed.form != "table":
            if typed.tree and is_minimal(typed.tree, function.ones, function.open, self.inputs, outers):
                return None
            reason = Message(f"digital.not_{demand}")
            return lesser_mark(self.points * work.exam.shares["not_minimal"], "not_minimal", reason)
        reason = Message("digital.table_asked" if demand == "table" else "digital.expression_asked")
        if typed.form == "terms":  # A list of minterms is a little of both.
            return review("other_form", reason)
        return lesser_mark(self.points * work.exam.shares["other_form"], "other_form", reason)

    def _following(self, typed: Switching, text: str, work: Work) -> Mark | None:
        """Nothing follows from a function that has lost an input, or from writing the same again."""
        name = self.keys.same_as
        earlier = work.script.texts.get(name, "")
        if not self.is_written(earlier) or earlier.split() == text.split():
            return None
        try:
            own = read_switching(earlier, self.inputs)
        except NotationError:
            return review("behind_unread", Message("marking.behind_unread", steps=name))
        if _wrong_rows(typed, own) or not self._inputs_of(own) >= self._inputs_of(self.function):
            return None
        against = Against(replace(self.formula, source=earlier))
        if lesser := self._in_form(typed, own, work):
            reason = Message("marking.both", first=Message("digital.same_as_own", step=name), second=lesser.reason)
            return lesser._replace(reason=reason, against=against)
        return full_mark(self, (name,), None, (), by_truth=False)._replace(against=against)

    def _inputs_of(self, function: Switching) -> set[int]:
        """The places of those that change its output."""
        places, either = range(len(self.inputs)), function.ones | function.open
        return {place for place in places if any(row ^ 1 << place not in either for row in function.ones)}

    @cached_property
    def _edits(self) -> list[Edit]:
        found = islice(logic_edits(self.tree), MAX_EDITS) if self._is_worth_editing else ()
        return [Edit(self.id, self.formula.edited(tree, self.inputs), [why]) for tree, why in found]

    @property
    def _is_worth_editing(self) -> bool:
        """The minterms of a table are nobody's formula."""
        return bool(symbols_of(self.tree)) and (self.function.tree is not None or self.keys.demand in _MINIMAL)

    def diagnosis(self, text: str, mark: Mark, work: Work) -> Diagnosis:
        typed = read_switching(text, self.inputs)
        return Diagnosis([edit for edit in self._edits if self._gives(edit.formula, typed)] if typed.tree else ())

    def written(self, tree: Node, working: Working) -> Box:
        if self.keys.demand == "table":
            return ("text", [of_tree(tree, self.inputs)._replace(open=self.function.open).column(self.inputs)])
        return working.symbols(tree, is_logic=True)

    def worked_lines(self, working: Working) -> list[Line]:
        if self.keys.demand != "table":
            return super().worked_lines(working)
        name, lines = working.symbol(self.id).box, list[Line]()
        if self.function.tree:
            lines.append(chain(name, working.symbols(self.tree, is_logic=True)))
        for row, output in enumerate(self.function.column(self.inputs)):
            if len(self.inputs) <= _MOST_INPUTS_ROW_BY_ROW:
                signals = ", ".join(f"{name} = {signal:d}" for name, signal in state_of(row, self.inputs).items())
                lines.append([working.text(f"{signals}:  {output}")])
        return [*lines, chain(name, result=self.result(working))]


def _model(text: str, inputs: tuple[str, ...], demand: str) -> Switching:
    function = read_switching(text, inputs)
    for outer in _MINIMAL.get(demand, ()):  # If that is too hard, the author hears of it before any student.
        shortest(function.ones, function.open, inputs, outer)
    return function


def _wrong_rows(typed: Switching, right: Switching) -> Rows:
    return ((typed.ones ^ right.ones) | typed.open) - right.open
