"""The values that a numeric answer is held against, and when it counts as one of them."""

import math

from grader.marking.targets import Target
from grader.notation.expressions.functions import FLOAT_NOISE
from grader.notation.units.values import ONE
from grader.notation.values import Value
from grader.solution.steps import Step

_CLOSE = 0.12  # Relative. A target further off than this is passed over unexamined, for speed.


def meets(step: Step, typed: Value, target: Target, least_digits: int = 2) -> bool:
    """Within the tolerance, or rightly rounded to the digits typed."""
    typed = turned_towards(step, typed, target.value) if step.tolerance.period else typed
    value = typed.si
    if value * target.value < 0 and step.keys.either_sign:
        typed, value = typed._replace(number=-typed.number), -value
    if is_near(step, typed, value, target.value, least_digits):
        return True
    if target.basis is None or (step.is_discrete and not value.is_integer()):
        return False
    low, high = target.span
    return is_near(step, typed, value, min(max(value, low), high), least_digits)


def turned_towards(step: Step, typed: Value, wanted: float) -> Value:
    """The same direction, by whole turns as near as can be. It keeps the digits that were typed."""
    turned = step.tolerance.nearest(typed.si, wanted)
    if math.isclose(turned, typed.si, abs_tol=1e-9 * step.tolerance.period):
        return typed
    return typed._replace(number=round((typed.unit or ONE).from_si(turned), 10))


def comes_close(step: Step, typed: Value, target: Target) -> bool:
    """Like `meets`, for diagnosing a wrong answer, where a far target's span is not worth working out."""
    if step.tolerance.period:
        return meets(step, typed, target)
    value, wanted = abs(typed.si), abs(target.value)
    return (
        abs(value - wanted) <= _CLOSE * wanted + step.tolerance.absolute or step.tolerance.relative > _CLOSE / 2
    ) and meets(step, typed, target)


def is_near(step: Step, typed: Value, value: float, wanted: float, least_digits: int = 2) -> bool:
    tolerance = step.tolerance
    if abs(value - wanted) <= tolerance.around(min(value, wanted) if tolerance.is_ratio else wanted):
        return True
    digits = typed.typed
    if digits is None or digits.digits < least_digits or not digits.value or step.is_discrete:
        return False
    unit = typed.unit or ONE
    wanted_number = unit.from_si(wanted)
    miss = abs(unit.from_si(value) - wanted_number)
    if miss > 10.0 ** (digits.magnitude - digits.sure_digits + 1):  # No rule below excuses a whole digit.
        return False
    # Where the teacher set a tolerance, `1400` is held to it as three digits, not excused as two.
    # So is `290 K` for a step in °C, whose digits start elsewhere.
    is_strict = step.keys.tolerance or tolerance.period or (tolerance.zero and not unit.offset)
    half = digits.half_step(3 if is_strict and least_digits > 1 else least_digits)
    # Below a power of ten the digits are ten times finer: 96 does not round to 100 at two digits.
    if abs(wanted_number) < 10.0**digits.magnitude * (1 - FLOAT_NOISE) and not tolerance.period:
        half /= 10
    return miss <= half * (1 + FLOAT_NOISE)


def tens_between(value: float, wanted: float) -> int | None:
    """The whole power of ten nearest to wanted / value."""
    ratio = abs(wanted / value) if value else 0.0
    return round(math.log10(ratio)) if 1e-13 < ratio < 1e13 else None
