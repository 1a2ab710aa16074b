"""A unit for a value that has none in the rubric: one that the exam uses, or one made of its imperial units."""

import re
from collections.abc import Sequence

from grader.notation.quantities import NO_UNIT, NamedUnit, named_unit
from grader.notation.units.dimensions import BASE_UNITS, FORCE, LENGTH, NUMBER, PER_TIME, Dimension, describe, product

_IMPERIAL = re.compile(
    r"(?<![^\W\d])(?:ft|in|inch|yd|mi|mph|lb[fms]?|kips?|[pk]s[if][ag]?|slugs?|B(?:tu|TU)|hp|gal|gpm|°[FR])(?![^\W\d²³⁴])"
)
_METRIC = re.compile(r"(?<![^\W\d])(?:[kcm]?m|k?g|[kM]?(?:N|J|Pa)|bar|°C)(?![^\W\d²³⁴])")
_POWERS = str.maketrans("234", "²³⁴")
_MOMENT = product(FORCE, LENGTH, 1)


def usual_unit(dimension: Dimension, near: Sequence[NamedUnit], all_units: Sequence[NamedUnit]) -> NamedUnit:
    """`near` are the units of what it is worked out from."""
    if dimension == NUMBER:
        return NO_UNIT
    # Neither a speed nor a torque shows by its dimension whether it counts turns, or is work.
    units = [*near, *(() if dimension == _MOMENT else all_units)] if dimension != PER_TIME else []
    if found := _first(dimension, units):
        return found
    spellings = " ".join(unit.spelling for unit in all_units)
    is_imperial = len(_IMPERIAL.findall(spellings)) > len(_METRIC.findall(spellings))
    return (is_imperial and _imperial(dimension, [*near, *all_units])) or NamedUnit(describe(dimension))


def _first(dimension: Dimension, units: Sequence[NamedUnit]) -> NamedUnit | None:
    plain = (one for one in units if not (one.unit.offset or one.unit.level or one.unit.angle or one.is_difference))
    return next((one for one in plain if one.unit.dimension == dimension), None)


def _imperial(dimension: Dimension, units: Sequence[NamedUnit]) -> NamedUnit | None:
    powers = dict(zip(BASE_UNITS, dimension, strict=True))
    mass, length, time, kelvin = (powers.pop(name) for name in ("kg", "m", "s", "K"))
    if any(powers.values()) or not (mass or length or kelvin) or any(power % 1 for power in dimension):
        return None
    imperial = [unit for unit in units if _IMPERIAL.fullmatch(unit.spelling)]
    force, foot = (_first(kind, imperial) or named_unit(name) for kind, name in ((FORCE, "lbf"), (LENGTH, "ft")))
    if mass and time / mass <= -2:
        factors = [(force, mass), (foot, length - mass), (named_unit("s"), time + 2 * mass)]
    else:
        factors = [(named_unit("lb"), mass), (foot, length), (named_unit("s"), time)]
    factors.append((named_unit("°R"), kelvin))
    unit = NO_UNIT.unit
    for factor, power in factors:
        unit = unit.times(factor.unit, power)
    above, below = (
        [
            one.spelling + f"{side * power:g}".translate(_POWERS) * (abs(power) > 1)
            for one, power in factors
            if side * power > 0
        ]
        for side in (1, -1)
    )
    divisor = f"/({'·'.join(below)})" if len(below) > 1 else "".join(f"/{one}" for one in below)
    return NamedUnit(("·".join(above) or "1") + divisor, unit) if all(abs(power) < 5 for _, power in factors) else None
