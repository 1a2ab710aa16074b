"""Vectors, and what they share with complex values: both are a few components."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeGuard

AXES = "xyz"


def total(terms: Sequence[float]) -> float:
    """What cancels is zero, not float noise."""
    found = math.fsum(terms)
    return 0.0 if abs(found) <= 1e-14 * max(map(abs, terms)) else found


class Vector:
    """Two or three components in base units. A list of readings is the same, with any number of them."""

    __slots__ = ("parts",)

    def __init__(self, parts: Iterable[float]) -> None:
        self.parts = tuple(map(float, parts))

    def __iter__(self) -> Iterator[float]:
        return iter(self.parts)

    def __repr__(self) -> str:
        return f"Vector({self.parts})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Vector) and self.parts == other.parts

    def __hash__(self) -> int:
        return hash(self.parts)

    def __bool__(self) -> bool:
        return any(self.parts)

    def __abs__(self) -> float:
        return math.hypot(*self.parts)

    def __neg__(self) -> "Vector":
        return self * -1.0

    def __add__(self, other: "Vector") -> "Vector":
        return Vector(map(total, zip(self, other, strict=True)))

    def __sub__(self, other: "Vector") -> "Vector":
        return self + -other

    def __mul__(self, factor: float) -> "Vector":
        return Vector(part * float(factor) + 0.0 for part in self)

    __rmul__ = __mul__

    def __truediv__(self, divisor: float) -> "Vector":
        return Vector(part / float(divisor) + 0.0 for part in self)

    def column(self, axis: str) -> float:
        """`F.x`, which formulas write like a cell of a table's row."""
        return self.parts[AXES[: len(self.parts)].index(axis)]


Shaped = complex | Vector


def is_shaped(value: object) -> TypeGuard[Shaped]:
    return isinstance(value, Shaped)


def components(value: Shaped) -> tuple[float, ...]:
    """Without what a phasor of 90° leaves of its real part."""
    if isinstance(value, Vector):
        return value.parts
    return tuple(0.0 if abs(part) <= 1e-14 * abs(value) else part for part in (value.real, value.imag))


def distance(one: Shaped, other: Shaped) -> float:
    ours, theirs = components(one), components(other)
    return math.dist(ours, theirs) if len(ours) == len(theirs) else math.inf


def angle_of(value: complex) -> float:
    """Above -180°, and up to 180°."""
    real, imaginary = components(value)
    return math.atan2(imaginary, real)


def phasor(amount: float, angle: float) -> complex:
    return complex(amount * math.cos(angle), amount * math.sin(angle))
