"""What a formula gives from the true values or a student's own, and how far their rounding may move it."""

from collections.abc import Iterator

from grader.marking.own_work import Basis, Work
from grader.marking.verdicts import Against, Slip
from grader.notation.errors import Undefined
from grader.notation.units.values import ONE
from grader.notation.values import Value
from grader.solution.formulas import Formula
from grader.solution.steps import Step


class Target:
    """A formula's value from the true values, or from a basis of the student's own."""

    __slots__ = ("_span", "basis", "formula", "value")

    def __init__(self, value: float, formula: Formula, basis: Basis | None = None) -> None:
        self.value, self.formula, self.basis = value, formula, basis
        self._span = None if basis else (value, value)

    @property
    def slipped(self) -> list[str]:
        return self.basis.slipped if self.basis else []

    @property
    def slip(self) -> Slip:
        return self.basis.slip if self.basis else Slip.NONE

    @property
    def against(self) -> Against:
        return Against(self.formula, self.basis.replaced if self.basis else None)

    @property
    def span(self) -> tuple[float, float]:
        """Its range while each typed value ranges over what its digits stand for."""
        if self._span is None:
            values = [self.value]
            for corner in self.basis.corners() if self.basis else ():
                try:
                    values.append(self.formula.compute(corner))
                except Undefined:
                    continue
            self._span = (min(values), max(values))
        return self._span


def rounding_half(typed: Value) -> float:
    """Half the interval that a typed value stands for, in base units.

    Never more than two digits allow, or `0.1 MN` would let anything follow.
    """
    if typed.typed is None:
        return 0.0
    return min(typed.typed.half_step(3), 0.05 * abs(typed.number)) * (typed.unit or ONE).size_at(typed.number)


def true_target(step: Step, formula: Formula, work: Work) -> Target | None:
    try:
        return Target(work.truth[step.id] if formula is step.formula else formula.compute(work.truth), formula)
    except Undefined:
        return None


def targets(step: Step, formulas: tuple[Formula, ...], work: Work) -> Iterator[Target]:
    """The true values first."""
    for formula in formulas:
        if target := true_target(step, formula, work):
            yield target
    for formula in formulas:
        for basis in work.bases(formula.needs):
            if (value := work.value(step.id, formula, basis.scope)) is not None:
                yield Target(value, formula, basis)
    if step.formula.system and step.formula in formulas:
        from grader.marking.in_systems import own_ways

        for formula, basis in own_ways(step, step.formula.system, work):
            if (value := work.value(step.id, formula, basis.scope)) is not None:
                yield Target(value, formula, basis)


def mistaken_targets(step: Step, work: Work) -> Iterator[Target]:
    return targets(step, tuple(formula for _, formula in work.mistakes(step)), work)
