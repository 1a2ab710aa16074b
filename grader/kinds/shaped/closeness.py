"""When a typed complex value or vector counts as the one wanted. It is judged in the form it was typed in."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from typing import Any

from grader.marking.targets import Target
from grader.notation.errors import Undefined
from grader.notation.expressions.functions import FLOAT_NOISE
from grader.notation.shaped.parts import Part, Spelt
from grader.notation.shaped.values import Shaped, angle_of, components
from grader.solution.steps import Step

# A small component is often what is left of large ones, so its tolerance is taken of at least this share of the whole.
SMALL = 0.2
_CLOSE = 0.25  # Only a sieve, for speed.


def coordinates(value: Shaped, typed: Spelt) -> tuple[float, ...]:
    """What the value has in the places of the typed parts."""
    if typed.layout != "polar":
        return components(value)
    assert isinstance(value, complex | float)
    amount, angle = (part.value for part in typed.parts)
    turned = angle_of(complex(value)) + (math.pi if amount < 0 else 0)
    return math.copysign(abs(value), amount), angle + (math.remainder(turned - angle, math.tau) if value else 0)


def half_step(part: Part, at_least_digits: int = 3) -> float:
    return part.typed.half_step(at_least_digits) * abs(part.scale) if part.typed else 0.0


class Aim:
    """A target, with the values that it takes while the student's own range over what their digits stand for."""

    def __init__(self, step: Step, target: Target) -> None:
        self.step, self.target = step, target
        self.value: Any = target.value
        self._spread: list[Shaped] | None = None

    @property
    def spread(self) -> list[Shaped]:
        if self._spread is None:
            self._spread = [self.value]
            for corner in self.target.basis.corners() if self.target.basis else ():
                with suppress(Undefined):
                    self._spread.append(self.target.formula.compute(corner))
        return self._spread

    def is_met(self, typed: Spelt, least_digits: int = 2) -> bool:
        """Each part is within the tolerance, or rightly rounded to the digits typed."""
        wanted = coordinates(self.value, typed)
        if len(wanted) != len(typed.parts):
            return False
        if self._fits(typed, wanted, least_digits):
            return True
        if not self.target.basis or abs(abs(typed.value) - abs(self.value)) > _CLOSE * abs(self.value):
            return False
        ranges = zip(*(coordinates(value, typed) for value in self.spread), strict=True)
        nearest = [min(max(part.value, min(ends)), max(ends)) for part, ends in zip(typed.parts, ranges, strict=True)]
        return self._fits(typed, tuple(nearest), least_digits)

    def _fits(self, typed: Spelt, wanted: tuple[float, ...], least_digits: int) -> bool:
        whole, tolerance = abs(self.value), self.step.tolerance
        allowed = [tolerance.around(max(abs(one), SMALL * whole)) for one in wanted]
        if typed.layout == "polar":  # The angle may move the tip as far as the amount may.
            allowed[1] = tolerance.around(whole) / whole if whole else math.pi
        return all(
            abs(part.value - one) <= max(most, self._rounding(part, typed, least_digits) * (1 + FLOAT_NOISE))
            for part, one, most in zip(typed.parts, wanted, allowed, strict=True)
        )

    def _rounding(self, part: Part, typed: Spelt, least_digits: int) -> float:
        """One digit will do for a component that ends in the same place as a large one with three."""
        if part.typed is None:
            return 0.0
        is_angle = part is typed.parts[-1] and typed.layout == "polar"
        if part.typed.digits >= least_digits and (part.number or least_digits == 1):
            is_strict = is_angle or (self.step.keys.tolerance and least_digits > 1)
            return half_step(part, 3 if is_strict else least_digits)
        largest = max(typed.amounts, key=lambda other: abs(other.value))
        is_fine = largest.typed and largest.typed.digits >= 3 and not is_angle
        return min(half_step(part), half_step(largest)) if is_fine else 0.0


def extremes(typed: Spelt) -> tuple[Shaped, ...]:
    """The corners of what the digits stand for, the two farthest apart first. No more than two digits allow."""
    whole = abs(typed.value)
    limits = [0.05 * max(abs(part.value), SMALL * whole) for part in typed.amounts] + [0.01]
    halves = [min(half_step(part), limit) for part, limit in zip(typed.parts, limits, strict=False)]

    def corners() -> Iterator[Shaped]:
        for signs in product((-1, 1), repeat=len(halves)):
            moved = (
                Part(part.value + sign * half) for part, sign, half in zip(typed.parts, signs, halves, strict=True)
            )
            yield typed._replace(parts=tuple(moved)).value

    found = list(dict.fromkeys(corners()))
    return (found[0], found[-1], *found[1:-1])
