"""What a formula gives from the true values or a student's own, and how far their rounding may move it."""

from grader.marking.own_work import Basis
from grader.marking.verdicts import Slip
from grader.notation.errors import Undefined
from grader.notation.units.values import ONE
from grader.notation.values import Value
from grader.solution.formulas import Formula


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
