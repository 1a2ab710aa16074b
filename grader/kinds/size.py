"""`kind: size`: the least standard size that holds."""

from collections.abc import Iterator, Mapping
from typing import Self

from grader.formats.fields import Scalar, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.amount import AmountStep
from grader.kinds.families.chooser import Chooser
from grader.kinds.families.chosen import ChosenKeys, ChosenStep, is_so, mark_pick
from grader.kinds.families.picks import wrong_pick
from grader.kinds.quantity.closeness import tens_between
from grader.kinds.quantity.own_values import has_right_unit
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.verdicts import Mark, lesser_mark, review, several_answers, unless_right_otherwise
from grader.messages import Message
from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.quantities import Quantity, read_quantity
from grader.notation.units.dimensions import NEVER_NEGATIVE
from grader.notation.values import Value
from grader.solution.formulas import FormulaCompiler
from grader.solution.shapes import DimensionChecker
from grader.solution.steps import Step
from grader.solution.worked.lines import Line, Working, chain


class SizeKeys(ChosenKeys):
    one_of_each = (("table", "every"), ("unit",))
    shared = (*ChosenKeys.shared, "unit")

    every: Scalar = key("Sizes come in whole multiples of this, in place of a table.", "")


class SizeStep(ChosenStep, AmountStep):
    keys_model = SizeKeys

    keys: SizeKeys

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        keys, spot = self.keys, self.spot
        table = compiler.shelf.get(keys.table, spot / "table") if keys.table else None
        every = compiler.read(self._read_every, keys.every, spot / "every") if keys.every else None
        if (every and every.si <= 0) or (table and not table.size):
            compiler.problems.add(spot.place, "rubric.no_sizes")
            return self
        return self.choosing(compiler, table, every.si if every else 0.0) if table or every else self

    def _read_every(self, text: str) -> Quantity:
        return read_quantity(text, self.unit.unit.dimension)

    def check_dimensions(self, checker: DimensionChecker) -> None:
        if self.chooser:
            units = {"unit": self.unit} | ({"every": self._read_every(self.keys.every).unit} if self.keys.every else {})
            for name, unit in units.items():
                checker.require(checker.wanted(self), Shape(unit.unit.dimension), self.spot / name, self.id)
        super().check_dimensions(checker)

    @property
    def is_never_negative(self) -> bool:
        return self.unit.unit.dimension in NEVER_NEGATIVE

    def judge(self, text: str, work: Work) -> Mark:
        answer = work.read(self, text, work.thousands)
        if not answer.values:
            raise NotationError("notation.no_value")
        if answer.is_rejected:
            raise NotationError("marking.rejected")
        others = (self._mark((other,), work) for other in answer.others)
        return unless_right_otherwise(self._mark(answer.values, work), others)

    def _mark(self, values: tuple[Value, ...], work: Work) -> Mark:
        assert self.chooser is not None
        sizes = [value.si if has_right_unit(self, value) else self.unit.unit.to_si(value.number) for value in values]
        if len(values) > 1:
            return several_answers(wrong_pick(self, self.chooser.standard(sizes[0]) or sizes[0], work))
        typed, size = values[0], sizes[0]
        mark = _mark_size(self, self.chooser, size, work)
        if not has_right_unit(self, typed):
            cause = "unit_wrong" if typed.unit else "unit_missing"
            return _with_slip(self, cause, mark, work) if mark.verdict in FULL_VERDICTS else mark
        if mark.verdict not in FULL_VERDICTS and (tens := tens_between(size, work.expected(self))):
            rescaled = _mark_size(self, self.chooser, size * 10.0**tens, work)
            if rescaled.verdict in FULL_VERDICTS:
                return _with_slip(self, "power_of_ten", rescaled, work)
        return mark

    def worked_lines(self, working: Working) -> Iterator[Line]:
        size = working.symbol(self.id).box
        yield from self.demand_lines(size, working)
        yield [working.said("chosen"), *chain(size, result=self.result(working))]


def _with_slip(step: Step, cause: str, right: Mark, work: Work) -> Mark:
    return work.share_mark(step, cause, right.own)._replace(shows=right.shows, shows_all_behind=right.shows_all_behind)


def _mark_size(step: SizeStep, chooser: Chooser, size: float, work: Work) -> Mark:
    pick = chooser.standard(size) if 0 < size < 1e12 * step.unit.unit.factor else None
    if pick is not None:
        return mark_pick(step, chooser, pick, work)
    own = wrong_pick(step, size, work)
    if size <= 0 or not is_so(chooser.holds, step, size, work):
        return lesser_mark(ZERO, "undersized", Message("marking.undersized"), own)
    if chooser.table:  # Our table may lack a size that the student's book has.
        return review("not_in_table", Message("marking.size_not_in_table"), own)
    return lesser_mark(ZERO, "not_standard", Message("marking.not_standard", every=step.keys.every), own)
