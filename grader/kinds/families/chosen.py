"""What sizes and choices share: the least row or multiple that meets the conditions."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Self

from grader.formats.fields import NO_TEXT, Scalar, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.chooser import Chooser
from grader.kinds.families.picks import believed_basis, following_basis, right_pick, wrong_pick
from grader.marking.own_work import Work
from grader.marking.result import ZERO
from grader.marking.verdicts import Against, Mark, lesser_mark, mistake_mark
from grader.messages import Message, Text, listed
from grader.notation.errors import Undefined
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.expressions.tree import Symbol
from grader.solution.formulas import Formula, FormulaCompiler, is_broken, needs_of
from grader.solution.shapes import DimensionChecker
from grader.solution.steps import Step
from grader.solution.tables import Table, same_pick
from grader.solution.worked.boxes import Box
from grader.solution.worked.lines import Line, Working, chain


class ChosenKeys(StepKeys):
    shared: ClassVar[tuple[str, ...]] = ("mistakes", "expect", "erratum")

    table: str = key("The table to choose from.", "")
    at_least: Scalar = key("The value that the size must reach.", "")
    holds: Scalar = key("A condition that the choice must meet; the step's id stands for the row.", "")
    only: Scalar = key("A condition that picks the rows which suit at all.", "")

    @classmethod
    def unmet(cls, keys: Self) -> list[tuple[str, ...]]:
        return super().unmet(keys) + ([] if keys.at_least or keys.holds else [("at_least", "holds")])


@dataclass(frozen=True, eq=False)
class ChosenStep(Step):
    has_value = is_discrete = True

    keys: ChosenKeys
    chooser: Chooser | None = None
    conditions: tuple[Formula | None, ...] = ()
    """`at_least`, `holds` and `only`."""

    def choosing(self, compiler: FormulaCompiler, table: Table | None, every: float, named: Text = NO_TEXT) -> Self:
        """From a table or, without one, from the multiples of `every`. It also needs the rows `named` in a text."""
        keys, spot = self.keys, self.spot
        conditions = [compiler.optional(getattr(keys, name), spot / name) for name in ("at_least", "holds", "only")]
        formulas = [*conditions, compiler.named_rows(named, spot / "designation")]
        if any(is_broken(formula) for formula in formulas if formula):
            return self
        at_least, holds, only = (formula.compute if formula else None for formula in conditions)
        chooser = Chooser(self.id, needs_of(conditions[1:], without=self.id), table, every, at_least, holds, only)
        all_needs = needs_of([conditions[0]]) + needs_of(formulas[1:], without=self.id)
        return replace(
            self,
            chooser=chooser,
            conditions=tuple(conditions),
            formula=Formula(tuple(dict.fromkeys(all_needs)), chooser.best, spot),
        )

    def declared_shape(self) -> Shape | None:
        return self.table.shape if self.table else super().declared_shape()

    def check_dimensions(self, checker: DimensionChecker) -> None:
        if self.chooser is None:
            return
        least, *conditions = self.conditions
        if least:
            checker.require(checker.wanted(self), checker.shape(least.tree, least.spot), least.spot, self.id)
        for condition in filter(None, conditions):
            checker.require_condition(condition.tree, condition.spot)
        checker.check_ways(self)

    @property
    def table(self) -> Table | None:
        return self.chooser.table if self.chooser else None

    @property
    def compared(self) -> tuple[str, ...]:
        return needs_of(self.conditions[:2])

    def rule(self, formula: Formula) -> object:
        least, *others = (condition and condition.source for condition in self.conditions)
        conditions = [least and f"{self.id} >= {least}", *others]
        return formula.source or Message("explain.least", conditions=listed(filter(None, conditions)))

    def demand_lines(self, size: Box, working: Working) -> Iterator[Line]:
        least, holds, only = (formula.tree if formula else None for formula in self.conditions)
        if least:
            unit = working.unit_of(Symbol(self.id))
            members = (working.symbols(least), working.numbers(least), working.worded(least, unit))
            yield [working.said("required"), *chain(size, *members, relation=">=")]
        for condition in filter(None, (only, holds)):
            yield [working.said("condition"), *working.condition(condition)]


def mark_pick(step: Step, chooser: Chooser, pick: float, work: Work) -> Mark:
    holds = is_so(chooser.holds, step, pick, work)
    mark = right_pick(step, pick, work, step.formula.needs)
    if mark and (holds or mark.verdict == "follow_through" or _follows_as_written(step, pick, work)):
        return mark
    own = wrong_pick(step, pick, work)
    for mistake, formula in work.mistakes(step):
        true = work.value(step.id, formula, work.truth)
        if true is not None and same_pick(pick, true):
            return mistake_mark(mistake, own)._replace(against=Against(formula))
        if basis := following_basis(step, formula, pick, work):
            return mistake_mark(mistake, own)._replace(against=Against(formula, basis.replaced))
    if not is_so(chooser.suits, step, pick, work):
        return lesser_mark(ZERO, "unsuitable", Message("marking.unsuitable"), own)
    if not holds:
        basis = believed_basis(step, work)
        reason = (
            Message("marking.undersized_for_own", steps=listed(basis.slipped))
            if basis
            else Message("marking.undersized")
        )
        return lesser_mark(ZERO, "undersized", reason, own)
    return work.share_mark(step, "oversized", own)


def _follows_as_written(step: Step, pick: float, work: Work) -> bool:
    basis = following_basis(step, step.formula, pick, work)
    return basis is not None and not basis.replaced


def is_so(test: Callable[[float, Any], bool], step: Step, pick: float, work: Work) -> bool:
    """By the student's own required value where they hold one, else by the true one."""
    basis = believed_basis(step, work)
    try:
        return test(pick, basis.scope if basis else work.truth)
    except Undefined:
        return False
