"""Givens whose printed values suggest that physics ties them to something, though no formula says so."""

import math
from collections.abc import Collection, Iterator
from itertools import combinations
from typing import NamedTuple

from grader.checking.draft.needs import Needs
from grader.messages import Message
from grader.notation.quantities import Quantity
from grader.notation.units.dimensions import NUMBER, product
from grader.solution.givens import Given
from grader.solution.solution import Solution

# An exam often restates a result a few per cent off, so that later parts do not depend on it.
NEAR_A_RESULT = 0.07
# Pure numbers all share one dimension, so many are near each other by chance.
NEAR_A_PURE_RESULT = 0.005
NEAR_OTHER_GIVENS = 0.002
OFFERED_MARGIN = 0.1
OFFERED_KELVIN = 5


class Tie(NamedTuple):
    why: Message
    condition: str
    """A line for `require` that keeps it."""


def ties_of(printed: Solution, needs: Needs, varied: Collection[str]) -> Iterator[Tie]:
    numbers = [given for given in printed.stated.values() if isinstance(given.stated, Quantity) and given.value]
    noted: set[frozenset[str]] = set()
    for given in numbers:
        if given.id not in printed.givens:
            continue
        if tie := _near_a_result(given, printed, needs, varied):
            yield tie
            continue
        for formula, names in _formulas_that_give(given, [other for other in numbers if other is not given]):
            involved = frozenset((given.id, *names))
            if involved not in noted and not involved.isdisjoint(varied):
                noted.add(involved)
                yield Tie(Message("draft.follows", id=given.id, formula=formula), _near(given.id, formula))
                break


def _near(name: str, other: str) -> str:
    divisor = f"({other})" if " " in other else other
    return f"{1 - OFFERED_MARGIN:g} < {name} / {divisor} < {1 + OFFERED_MARGIN:g}"


def _near_a_result(given: Given, printed: Solution, needs: Needs, varied: Collection[str]) -> Tie | None:
    assert isinstance(given.stated, Quantity)
    truth, unit = printed.scope(), given.stated.unit.unit
    zero = 0.0 if given.is_difference else unit.offset
    misses = {}
    for step in printed.exam.graph().steps.values():
        if step.is_calculated and step.unit.unit.dimension == unit.dimension and step.unit.unit.angle == unit.angle:
            behind = needs.givens_behind([step.id])
            if given.id not in behind and any(name in varied for name in (given.id, *behind)) and given.value != zero:
                misses[step] = abs((truth[step.id] - zero) / (given.value - zero) - 1)
    nearest = min(misses, key=misses.__getitem__, default=None)
    if nearest is None or misses[nearest] > (NEAR_A_PURE_RESULT if unit.dimension == NUMBER else NEAR_A_RESULT):
        return None
    result = nearest.unit.show(truth[nearest.id], 4)
    why = Message("draft.near_result", id=given.id, value=given, step=nearest.id, result=result)
    return Tie(why, f"abs({given.id} - {nearest.id}) < {OFFERED_KELVIN} K" if zero else _near(given.id, nearest.id))


def _formulas_that_give(given: Given, others: list[Given]) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Pure numbers are left out: among round ones, some product nearly always fits."""
    wanted = given.shape.dimension
    if wanted == NUMBER:
        return
    others = [other for other in others if other.shape.dimension != NUMBER]
    for other in others:
        if other.shape.dimension == wanted and math.isclose(other.value, given.value):
            yield other.id, (other.id,)
    for first, second in combinations(others, 2):
        dimensions = (first.shape.dimension, second.shape.dimension)
        if dimensions == (wanted, wanted):
            sign, value = "+", first.value + second.value
        elif product(*dimensions) == wanted:
            sign, value = "*", first.value * second.value
        else:
            continue
        if math.isclose(value, given.value, rel_tol=NEAR_OTHER_GIVENS):
            yield f"{first.id} {sign} {second.id}", (first.id, second.id)
