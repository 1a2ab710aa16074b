"""Finds a step in the working by its value: the true one, the one that follows, or a named mistake's."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache

from grader.marking.evidence.claims import Claim, in_reach
from grader.marking.evidence.figures import Figure
from grader.marking.own_work import Work
from grader.marking.targets import Target
from grader.marking.verdicts import Tie
from grader.notation.errors import Undefined
from grader.notation.units.dimensions import NUMBER
from grader.notation.units.values import Unit
from grader.notation.values import ValueReader
from grader.solution.exam import Exam
from grader.solution.steps import Step

# What the rounded numbers that went into a value may move it by.
_CARRIED, _CARRIED_IN_ARITHMETIC = 0.001, 0.003
_MOST_NEAR_BY = 4


def ties_by_value(step: Step, claims: list[Claim], targets: Iterable[Target], work: Work) -> Iterator[Tie]:
    """`targets` is only worked out if some value is of the step's kind."""
    found = [
        (claim, figure, value)
        for claim in claims
        for figure in work.claims.figures(claim)
        for value in _values(figure, step, work.exam)
    ]
    for target in targets if found else ():
        for claim, figure, value in found:
            digits = (
                figure.typed.digits if figure.typed and claim.of and figure.text == claim.statement.members[-1] else 3
            )
            if _fits(figure, value, target, step, digits) and not _could_be_other(claim, figure, value, step, work):
                # Whoever lists enough numbers hits one.
                near_by = {round(other / value, 2) for _, _, other in found if 0.9 < other / value < 1.1}
                if len(near_by) <= _MOST_NEAR_BY:
                    yield Tie(figure.text, claim.line, "value")


def _values(figure: Figure, step: Step, exam: Exam) -> list[float]:
    """In base units. A bare number is in the step's unit, or in those."""
    if not figure.number or (figure.typed and figure.typed.digits < 2):
        return []
    if figure.unit_text:
        units = _units(exam, step, figure.unit_text)
        return [unit.to_si(figure.number) for unit in units if unit.dimension == step.unit.unit.dimension]
    if figure.dimension is None or figure.dimension == NUMBER == step.unit.unit.dimension:
        return list(dict.fromkeys((step.unit.unit.to_si(figure.number), figure.number)))
    return [figure.number] if figure.dimension == step.unit.unit.dimension else []


@lru_cache(maxsize=8192)
def _units(exam: Exam, step: Step, text: str) -> list[Unit]:
    return ValueReader(step.unit, exam.vocabulary).units(text)


def _fits(figure: Figure, value: float, target: Target, step: Step, digits: int = 3) -> bool:
    """To three digits, or exactly. What is given as another step's result must fit to all of its digits."""
    if step.keys.either_sign:
        value = math.copysign(value, target.value)
    if not value or abs(value - target.value) > 0.1 * abs(target.value):
        return False
    if figure.typed and figure.typed.digits < 3:
        return math.isclose(value, target.value)
    half_digit = 0.5 * 10.0 ** (figure.typed.magnitude + 1 - digits) / abs(figure.number) if figure.typed else 0.0
    reach = abs(value) * (half_digit + _CARRIED if figure.typed else _CARRIED_IN_ARITHMETIC)
    low, high = target.span
    return low - reach <= value <= high + reach


def _could_be_other(claim: Claim, figure: Figure, value: float, step: Step, work: Work) -> bool:
    """A given, or another step: of two candidates, neither."""
    is_bare = figure.typed and not figure.unit_text
    if work.claims.is_stated(step, value) or (is_bare and figure.number in work.claims.printed_numbers):
        return True
    for name in in_reach(work.exam, claim.part) & work.graph.steps.keys() - {step.id}:
        other = work.graph.steps[name]
        with suppress(Undefined):
            for value_there in _values(figure, other, work.exam) if other.is_calculated else ():
                if _fits(figure, value_there, Target(work.truth[name], other.formula), other):
                    return True
    return False
