"""What a student holds after writing a numeric answer: the value that later steps follow from."""

import math

from grader.kinds.quantity.closeness import tens_between
from grader.marking.own_work import Work
from grader.marking.targets import Target, rounding_half
from grader.marking.verdicts import Mark, Own, Slip
from grader.notation.expressions.functions import OF_ANGLES
from grader.notation.units.dimensions import NUMBER
from grader.notation.units.values import ONE
from grader.notation.values import Value
from grader.solution.steps import Step

# A typed value this near the one it matched has no span worth trying.
NEGLIGIBLE = 1e-4


def has_right_unit(step: Step, typed: Value) -> bool:
    unit, wanted = typed.unit, step.unit.unit
    if unit is wanted:
        return True
    if unit is None:
        return wanted.dimension == NUMBER and (wanted.factor == 1 or not wanted.angle)
    if unit.dimension != wanted.dimension:
        return False
    # A step without a unit may be an angle, unless it is a sine or the like.
    may_be_angle = not step.unit.spelling and getattr(step.formula.tree, "name", "") not in OF_ANGLES
    return wanted.dimension != NUMBER or unit.angle == wanted.angle or may_be_angle


def own_matched(step: Step, typed: Value, target: Target) -> Own:
    """Right, so the student holds the value typed or the unrounded one."""
    value = math.copysign(typed.si, target.value) if step.keys.either_sign else typed.si
    if step.is_discrete:
        return Own(value, max(target.slip, Slip.NOTATION) if target.basis else Slip.NONE)
    low, high = sorted((value, target.value))
    if slip := target.slip:
        half = rounding_half(typed)
        low, high = min(low, value - half), max(high, value + half)
    # Without a slip, it is the span that tells later steps that this is not the true value.
    has_span = high - low > NEGLIGIBLE * abs(value) or (value and target.basis and not slip)
    return Own(value, slip, (low, high) if has_span else None)


def own_wrong(step: Step, typed: Value, work: Work) -> Own:
    expected, value = work.expected(step), typed.si
    if step.keys.either_sign:
        value = math.copysign(value, expected)
    half = 0.0 if step.is_discrete else rounding_half(typed)
    span = (value - half, value + half) if half > NEGLIGIBLE * abs(value) else None
    return Own(value, Slip.VALUE, span, (expected,))


def believed(step: Step, typed: Value, work: Work) -> Value:
    """A value whose unit is missing or wrong, in the likeliest unit."""
    true = work.truth[step.id]
    if has_right_unit(step, typed) and (typed.unit or not step.unit.spelling):
        return typed
    units = [step.unit.unit, *([ONE] if step.unit.unit.dimension == NUMBER else [])]
    tens = tens_between(step.unit.unit.to_si(typed.number), true)
    if tens and step.unit.unit.dimension != NUMBER:
        units.append(step.unit.unit._replace(factor=step.unit.unit.factor * 1000.0 ** round(tens / 3)))
    if not true or not typed.number:
        return typed._replace(unit=units[0])
    return typed._replace(
        unit=min(units, key=lambda unit: abs(math.log(abs(unit.to_si(typed.number) / true) or 1e-300)))
    )


def showing(mark: Mark, target: Target) -> Mark:
    """The slip is in this step alone, so the unwritten steps before it are still earned."""
    shows, follows = target.formula.needs, tuple(target.slipped)
    return mark._replace(shows=shows, shows_all_behind=target.basis is None, follows=follows, against=target.against)
