"""The edits that give a typed number to its last digit, unless chance could explain that."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice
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
# Only sieves, for speed: other givens move an edit by less than _FAR, and rounded inputs by less than _NEAR.
_FAR, _NEAR = 25, 0.05


def edits_giving(step: Step, typed: Value, work: Work) -> Diagnosis:
    """Of the step's own formula; failing that, of the nearest unwritten steps before it."""
    if typed.typed is None or typed.typed.digits < LEAST_DIGITS or not typed.si:
        return Diagnosis()
    search = _Search(step, typed, work)
    for source in chain([step], islice(_unwritten_before(step, work), MOST_UNWRITTEN)):
        edits = edits_of(source, work.exam, work.reading)
        # Another value in an unwritten step is too far-fetched, unless the step does no more than solve it.
        is_own = source is step or not source.is_calculated
        if found := search.among(edits if is_own else [edit for edit in edits if not edit.rank]):
            is_coarse = is_own and typed.typed.sure_digits <= LEAST_DIGITS
            return Diagnosis(found, search.chance > (MOST_CHANCE if is_coarse else MOST_CHANCE_FINER))
    return Diagnosis()


def _unwritten_before(step: Step, work: Work) -> Iterator[Step]:
    for name in work.upstream(step.formula.needs) if len(work.marks) < len(work.graph.steps) else ():
        earlier = work.graph.steps.get(name)
        if earlier and name not in work.marks and earlier.has_value and not earlier.is_discrete:
            yield earlier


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
        typed = self.typed
        sieve, chance_of_each = _NEAR + self.half / abs(typed), 2 * self.half / abs(typed) / math.log(4)
        right = self.work.value(self.step.id, self.step.formula, self.basis.scope)
        if (
            right
            and not self.step.tolerance.period
            and len(self.bases) == 1
            and edits
            and edits[0].step == self.step.id
        ):
            low, high = abs(typed / right) / _FAR, abs(typed / right) * _FAR
            edits = [edit for edit in edits if low < edit.scale < high]
        for basis in self.bases:
            for edit, value in zip(edits, self._values(edits, basis.scope), strict=True):
                if 0.5 < (ratio := value / typed) < 2 and not (found and edit.rank > found[0].rank):
                    self.chance += 0 if found else chance_of_each
                    if abs(ratio - 1) <= sieve and self._fits(edit, value, basis):
                        found.append(edit)
        return list(dict.fromkeys(found))

    def _values(self, edits: list[Edit], scope: Any) -> list[float]:
        """Mostly each is of the step itself and has a value, and then needs no more than its formula."""
        if edits and edits[0].step == self.step.id and not (self.step.keys.either_sign or self.step.tolerance.period):
            with suppress(Undefined, ArithmeticError, KeyError):  # A system may read more than its `needs`.
                formulas = [edit.formula for edit in edits]
                needs = set().union(*[formula.needs for formula in formulas])
                values = {name: scope[name] for name in needs}  # A plain dict is read several times as fast.
                return [formula.compute(values) for formula in formulas]
        return [self._value(edit, scope) for edit in edits]

    def _value(self, edit: Edit, scope: Any) -> float:
        try:
            value = edit.formula.compute(scope)
            if edit.step != self.step.id:
                work = self.work if isinstance(scope, OwnScope) else self.work.without(self.work.own)
                held = {name: scope[name] for name in self.basis.written}
                value = self.step.formula.compute(OwnScope(work, {**held, edit.step: value}))
        except Undefined:
            return math.nan
        return (
            math.copysign(value, self.typed)
            if self.step.keys.either_sign
            else self.step.tolerance.nearest(value, self.typed)
        )

    def _fits(self, edit: Edit, value: float, basis: Basis) -> bool:
        """A right value was used as written or unrounded. What a wrong one was before rounding is not known."""
        if not basis.slip:
            return any(abs(one - self.typed) <= self.half for one in (value, self._value(edit, self.work.truth)))
        moves = [abs(other - value) for other in self._at_corners(edit, basis) if not math.isnan(other)]
        return abs(value - self.typed) <= self.half + min(max(moves, default=0), MOST_SLACK * abs(value))

    def _at_corners(self, edit: Edit, basis: Basis) -> Iterator[float]:
        return (self._value(edit, corner) for corner in basis.corners())
