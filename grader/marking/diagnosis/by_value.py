"""The edits that give a typed number to its last digit, unless chance could explain that."""

import math
from collections.abc import Iterator
from typing import Any

from grader.marking.own_work import Basis, OwnScope, Work
from grader.marking.search.suspects import LEAST_DIGITS, MOST_SLACK
from grader.marking.targets import rounding_half
from grader.marking.verdicts import Slip
from grader.notation.errors import Undefined
from grader.notation.expressions.functions import FLOAT_NOISE
from grader.notation.values import Value
from grader.solution.edits.catalogue import edits_of
from grader.solution.edits.edit import Diagnosis, Edit
from grader.solution.steps import Step

# How likely a number may be to meet one of the edits tried before the one that fits: with three digits, and with more.
MOST_CHANCE, MOST_CHANCE_FINER = 0.04, 0.005
MOST_UNWRITTEN = 3
_NEAR = 0.05  # Only a sieve, for speed.


def edits_giving(step: Step, typed: Value, work: Work) -> Diagnosis:
    """Of the step's own formula; failing that, of the nearest unwritten steps before it."""
    if typed.typed is None or typed.typed.digits < LEAST_DIGITS or not typed.si:
        return Diagnosis()
    search = _Search(step, typed, work)
    unwritten = (work.graph.steps[name] for name in work.upstream(step.formula.needs) if name in work.graph.steps)
    earlier = [one for one in unwritten if one.id not in work.marks and one.has_value and not one.is_discrete]
    for source in (step, *earlier[:MOST_UNWRITTEN]):
        edits = edits_of(source, work.exam, work.reading)
        # Another value in an unwritten step is too far-fetched, unless the step does no more than solve it.
        is_own = source is step or not source.is_calculated
        if found := search.among(edits if is_own else [edit for edit in edits if not edit.rank]):
            is_coarse = is_own and typed.typed.sure_digits <= LEAST_DIGITS
            return Diagnosis(found, search.chance > (MOST_CHANCE if is_coarse else MOST_CHANCE_FINER))
    return Diagnosis()


class _Search:
    def __init__(self, step: Step, typed: Value, work: Work) -> None:
        self.step, self.work, self.typed = step, work, typed.si
        self.half = rounding_half(typed) * (1 + FLOAT_NOISE)
        self.basis = work.basis(step.formula.needs)
        self.chance = 0.0
        self.bases = [self.basis]
        if self.basis.slip == Slip.NOTATION:  # What such a student went on with is open.
            self.bases = list(work.bases(step.formula.needs))

    def among(self, edits: list[Edit]) -> list[Edit]:
        """Those of the first rank that has any."""
        found: list[Edit] = []
        size = abs(self.typed)
        for basis in self.bases:
            for edit in edits:
                if found and edit.rank > found[0].rank:
                    break
                value = self._value(edit, basis.scope)
                if not found and 0.5 < value / self.typed < 2:
                    self.chance += 2 * self.half / size / math.log(4)
                if abs(value - self.typed) <= _NEAR * size + self.half and self._fits(edit, value, basis):
                    found.append(edit)
        return list(dict.fromkeys(found))

    def _value(self, edit: Edit, scope: Any) -> float:
        try:
            value = edit.formula.compute(scope)
            if edit.step != self.step.id:
                work = self.work if isinstance(scope, OwnScope) else self.work.without(self.work.own)
                held = {name: scope[name] for name in self.basis.written}
                value = self.step.formula.compute(OwnScope(work, {**held, edit.step: value}))
        except Undefined:
            return math.nan
        return math.copysign(value, self.typed) if self.step.keys.either_sign else float(value)

    def _fits(self, edit: Edit, value: float, basis: Basis) -> bool:
        """A right value was used as written or unrounded. What a wrong one was before rounding is not known."""
        if not basis.slip:
            return any(abs(one - self.typed) <= self.half for one in (value, self._value(edit, self.work.truth)))
        moves = [abs(other - value) for other in self._at_corners(edit, basis) if not math.isnan(other)]
        return abs(value - self.typed) <= self.half + min(max(moves, default=0), MOST_SLACK * abs(value))

    def _at_corners(self, edit: Edit, basis: Basis) -> Iterator[float]:
        return (self._value(edit, corner) for corner in basis.corners())
