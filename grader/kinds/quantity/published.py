"""A published number (`expect`) against the computed one."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Literal

from grader.kinds.quantity.closeness import is_near, turned_towards
from grader.kinds.quantity.own_values import has_right_unit
from grader.notation.answers import read_answer
from grader.notation.errors import NotationError, Undefined
from grader.notation.values import Value, ValueReader
from grader.solution.solution import Solution
from grader.solution.steps import Step

# Rounding carried through a few steps moves a printed value this far. More hints at a wrong figure behind it.
CARRIED_ROUNDING = 0.003


def check_published(step: Step, solution: Solution) -> Literal["agrees", "drifts", "differs"]:
    """Under any accepted convention."""
    try:
        read = partial(read_answer, reader=ValueReader(step.unit, solution.exam.vocabulary))
        values = (step.sense.read(step.keys.expect, read) if step.sense else read(step.keys.expect)).values
    except NotationError:
        return "differs"
    if len(values) != 1 or not has_right_unit(step, values[0]):
        return "differs"
    typed = turned_towards(step, values[0], next(_true_values(step, solution), 0.0))
    signed: Callable[[float], float] = abs if step.keys.either_sign else float
    near = [true for true in map(signed, _true_values(step, solution)) if is_near(step, typed, signed(typed.si), true)]
    if not near:
        return "differs"
    drifts = all(
        abs(signed(typed.si) - true) > max(_last_digit(typed), CARRIED_ROUNDING * abs(true - step.tolerance.zero))
        for true in near
    )
    # A tolerance of the step's own says that its value is not sharp, as when it is read off a curve.
    return "drifts" if drifts and not step.keys.tolerance else "agrees"


def _true_values(step: Step, solution: Solution) -> Iterator[float]:
    for reading in solution.exam.readings:
        if step.id in solution.exam.graph(reading).steps:
            try:
                yield solution.scope(reading)[step.id]
            except Undefined:
                continue


def _last_digit(typed: Value) -> float:
    return (
        2 * typed.typed.half_step(2) * (typed.unit.size_at(typed.number) if typed.unit else 1) if typed.typed else 0.0
    )
