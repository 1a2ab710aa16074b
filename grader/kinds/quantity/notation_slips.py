"""Right digits, wrongly written: unit, power of ten, sign, rounding."""

import math
from collections.abc import Callable, Iterator

from grader.kinds.quantity.closeness import comes_close, meets, tens_between
from grader.kinds.quantity.own_values import has_right_unit, own_matched, own_wrong, showing
from grader.marking.own_work import Work
from grader.marking.targets import Target
from grader.marking.verdicts import Mark, Slip
from grader.messages import Message
from grader.notation.units.dimensions import NUMBER
from grader.notation.units.values import ONE, Unit, unit_by_name
from grader.notation.values import Value
from grader.solution.steps import Step

_CELSIUS = unit_by_name("degree_Celsius")

_Repair = Callable[[Step, Value, Target], list[Value]]


def slip_of_notation(step: Step, typed: Value, right: list[Target], work: Work) -> Mark | None:
    for cause, repairs in _repairs_for(step, typed):
        for target in right:
            for repaired in repairs(step, typed, target):
                if _meets_repaired(step, cause, repaired, target):
                    own = own_matched(step, repaired, target)
                    if cause in ("power_of_ten", "sign") or (cause == "unit_wrong" and has_right_unit(step, typed)):
                        own = own_wrong(step, typed, work)._replace(slip=Slip.NOTATION, instead=(own.value,))
                    elif cause == "rounding":
                        own = own._replace(slip=max(own.slip, Slip.NOTATION), instead=(target.value,))
                    mark = work.share_mark(step, cause, own)
                    if cause == "rounding" and step.is_discrete:
                        mark = mark._replace(reason=Message("marking.not_whole"))
                    return showing(mark, target)
    return None


def _meets_repaired(step: Step, cause: str, repaired: Value, target: Target) -> bool:
    if cause != "rounding":
        return comes_close(step, repaired, target)
    if step.is_discrete:
        return not repaired.si.is_integer() and abs(repaired.si - target.value) <= 0.5
    return meets(step, repaired, target, least_digits=1)


def _repairs_for(step: Step, typed: Value) -> list[tuple[str, _Repair]]:
    """The slips that this answer may hold, in the order they are tried, each with the way to undo it."""
    unit, unit_is_right = typed.unit, has_right_unit(step, typed)
    if unit is None:
        repairs: list[tuple[str, _Repair]] = [("unit_missing", _in_other_units)] if step.unit.spelling else []
    elif not unit_is_right:
        repairs = [("unit_wrong", _in_other_units)]
    else:
        tens = math.log10(unit.factor / step.unit.unit.factor)
        is_no_multiple = unit.offset or unit.level or abs(math.remainder(tens, 1)) > 1e-9  # 1/s for 1/min, PS for kW
        repairs = (
            [("unit_wrong", lambda step, typed, _: [typed._replace(unit=step.unit.unit)])] if is_no_multiple else []
        )
    if typed.number and unit_is_right:
        repairs += [("power_of_ten", _with_other_power), ("sign", _with_other_sign), ("rounding", _if_coarse)]
    return repairs


def _in_other_units(step: Step, typed: Value, target: Target) -> list[Value]:
    return [typed._replace(unit=unit) for unit in _units_meant(step, target.value, typed.number)]


def _with_other_power(step: Step, typed: Value, target: Target) -> list[Value]:
    if target.basis and target.basis.replaced:  # Among all mixtures of own and true values, some digits always fit.
        return []
    unit, tens = typed.unit or ONE, tens_between(typed.si, target.value)
    return (
        [typed._replace(unit=unit._replace(factor=unit.factor * 10.0**tens))]
        if tens and not (unit.offset or unit.level)
        else []
    )


def _with_other_sign(step: Step, typed: Value, target: Target) -> list[Value]:
    is_opposite = typed.number * (typed.unit or ONE).from_si(target.value) < 0
    return [typed._replace(number=-typed.number)] if is_opposite else []


def _if_coarse(step: Step, typed: Value, target: Target) -> list[Value]:
    """`200 kN` for 150 kN is not rounding, though `0.2 MN` says that it is."""
    digits = typed.typed
    if digits is None or step.is_discrete:
        return [typed] if step.is_discrete else []
    if digits.sure_digits != 1 and not step.keys.tolerance:
        return []
    return [typed] if digits.digits == 1 or abs(typed.si - target.value) <= 0.1 * abs(target.value) else []


def _units_meant(step: Step, wanted: float, number: float) -> Iterator[Unit]:
    """The units that a bare number may be in: the step's, and its usual multiples that bring it near."""
    unit = step.unit.unit
    yield unit
    is_length = not any(unit.dimension[1:]) and unit.dimension != NUMBER
    for base in (unit.factor, 1.0) if unit.dimension != NUMBER and not unit.level else ():
        tens = tens_between(number * base, wanted)
        if tens is not None and (tens % 3 == 0 or is_length):
            yield unit._replace(factor=base * 10.0**tens, offset=0.0)
    if unit.angle:
        yield unit._replace(factor=1.0)
    if unit.dimension == _CELSIUS.dimension and not step.unit.is_difference:
        yield _CELSIUS
