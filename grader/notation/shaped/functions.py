"""The functions of complex values, vectors and lists. Only a teacher's formulas know them, so they hide no symbol."""

import cmath
import math
import operator
from collections.abc import Callable
from typing import Any

from grader.notation.errors import Undefined
from grader.notation.shaped.values import Vector, angle_of, components, phasor, total

IMAGINARY = "j"


def _cross(left: Vector, right: Vector) -> Vector | float:
    """In the plane it is the one component that is left, counterclockwise positive."""
    one, other = left.parts, right.parts
    if len(one) != len(other) or len(one) > 3:
        raise Undefined

    def area(first: int, second: int) -> float:
        return total((one[first] * other[second], -one[second] * other[first]))

    return area(0, 1) if len(one) == 2 else Vector((area(1, 2), area(2, 0), area(0, 1)))


def _arg(value: complex) -> float:
    if not value:
        raise Undefined
    return angle_of(complex(value))


def _mean(readings: Vector) -> float:
    return total(readings.parts) / len(readings.parts)


def _stdev(readings: Vector) -> float:
    from statistics import stdev

    return stdev(readings.parts)


OF_COMPLEX: dict[str, Callable[..., Any]] = {
    "re": lambda value: components(complex(value))[0],
    "im": lambda value: components(complex(value))[1],
    "conj": lambda value: value.conjugate(),
    "arg": _arg,
}
OF_LISTS: dict[str, Callable[..., Any]] = {
    "mean": _mean,
    "stdev": _stdev,
    "sum": lambda readings: total(readings.parts),
    "count": lambda readings: float(len(readings.parts)),
}
SHAPED_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **OF_COMPLEX,
    **OF_LISTS,
    "polar": phasor,
    "vector": lambda *parts: Vector(parts),
    "dot": lambda left, right: total([one * other for one, other in zip(left, right, strict=True)]),
    "cross": _cross,
}
SHAPED_ARGUMENT_COUNTS = {
    **dict.fromkeys(SHAPED_FUNCTIONS, range(1, 2)),
    **dict.fromkeys(("polar", "dot", "cross"), range(2, 3)),
    "vector": range(2, 4),
}


def _widened(of_real: Callable[..., float], of_complex: Callable[..., complex]) -> Callable[..., complex]:
    """The root of a negative real number stays undefined."""
    return lambda *values: (of_complex if any(type(value) is complex for value in values) else of_real)(*values)


# What takes the place of a function of real numbers where it meets a complex value.
WIDENED: dict[str, Callable[..., Any]] = {
    "^": _widened(math.pow, operator.pow),
    "ln": _widened(math.log, cmath.log),
    **{name: _widened(getattr(math, name), getattr(cmath, name)) for name in ("sqrt", "exp", "sinh", "cosh", "tanh")},
}
