"""Round ranges about a printed value, within the bounds that its unit suggests."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from grader.notation.quantities import Quantity, with_unit
from grader.notation.units.dimensions import NUMBER, TEMPERATURE
from grader.solution.givens import Given

SPREAD = Decimal("0.3")
KELVIN_SPREAD = Decimal("0.1")
LEAST_REACH_IN_KELVIN = 10
MOST_REACH_IN_DEGREES = 20
MOST_REACH_OF_A_LEVEL = Decimal(6)
# A range that reaches less than this share of its first reach is not worth having.
LEAST_REACH = Decimal("0.02")
MOST_STEPS_TO_A_SIDE = 1000
_FREEZING, _BOILING = 273.15, 373.15
_ENDLESS = Decimal("Infinity")


@dataclass(frozen=True)
class Range:
    """Reaches `below` and `above` its centre, and stays strictly between `floor` and `ceiling`."""

    centre: Decimal
    """The printed value, unless that is unfair."""
    unit: str
    below: Decimal
    above: Decimal
    floor: Decimal
    ceiling: Decimal
    finest: Decimal
    """No step is smaller: 1 for a count."""
    least_reach: Decimal
    steps_to_a_side: int = 4

    @cached_property
    def step(self) -> Decimal:
        """The largest round one that meets the centre, unless that has too many digits."""
        reach = max(self.below, self.above)
        steps = [step for step in _round_numbers(reach / self.steps_to_a_side) if step >= self.finest] or [self.finest]
        meeting = (step for step in steps if self.centre % step == 0 and reach / step <= MOST_STEPS_TO_A_SIDE)
        return next(meeting, steps[0])

    @cached_property
    def values(self) -> tuple[Decimal, ...]:
        if not (self.below or self.above):
            return (self.centre,)
        step = self.step
        first, last = self._end(-self.below), self._end(self.above)
        values = (first + index * step for index in range(int((last - first) / step) + 1))
        return tuple(value for value in values if self.floor < value < self.ceiling) or (self.centre,)

    def _end(self, reach: Decimal) -> Decimal:
        """The roundest multiple of the step that uses most of the reach."""
        for grain in (*(grain for grain in _round_numbers(abs(reach)) if grain % self.step == 0), self.step):
            end = (math.floor if reach > 0 else math.ceil)((self.centre + reach) / grain) * grain
            if grain == self.step or 4 * abs(end - self.centre) >= 3 * abs(reach):
                break
        return Decimal(end)

    @property
    def varies(self) -> bool:
        return len(self.values) > 1

    def closed(self) -> "Range":
        """Only the centre is left."""
        return replace(self, below=Decimal(0), above=Decimal(0))

    def halved(self, upwards: bool) -> "Range":
        reach = (self.above if upwards else self.below) / 2
        if not reach:
            return self.closed()
        reach = reach if reach >= self.least_reach else Decimal(0)
        return replace(self, above=reach) if upwards else replace(self, below=reach)

    def text(self, number: Decimal) -> str:
        number = number.normalize()
        return with_unit(f"{number:e}".replace("e+", "e") if self.is_extreme else f"{number:f}", self.unit)

    @property
    def is_extreme(self) -> bool:
        """Its zeros are too many to count."""
        return not -6 <= self.centre.adjusted() <= 8


def _round_numbers(most: Decimal) -> list[Decimal]:
    """1, 2 and 5 times the powers of ten, downwards from `most`."""
    powers = range(most.adjusted(), most.adjusted() - 5, -1)
    return [number for power in powers for digit in (5, 2, 1) if (number := Decimal(digit).scaleb(power)) <= most]


def _is_level(quantity: Quantity) -> bool:
    return bool(quantity.unit.unit.level) or quantity.unit.spelling.startswith("dB")


def is_pure_number(quantity: Quantity) -> bool:
    unit = quantity.unit.unit
    return unit.dimension == NUMBER and not unit.angle and not _is_level(quantity)


def range_about(given: Given, may_be_count: bool = True) -> Range | None:
    """None for a row, and for a value that marks a border: zero, a right angle, 100 %, freezing or boiling water."""
    quantity = given.stated
    if not isinstance(quantity, Quantity):
        return None
    printed = Decimal(f"{quantity.typed.value:.12g}")
    borders = [Decimal(0), *_borders(given, quantity)]
    if any(math.isclose(printed, border, rel_tol=1e-9) for border in borders):
        return None
    floor = max((border for border in borders if border < printed), default=-_ENDLESS)
    ceiling = min((border for border in borders if border > printed), default=_ENDLESS)
    reach = _reach(given, quantity, printed)
    is_whole = printed == int(printed) and quantity.last_place == 0 and printed.adjusted() < 9
    if may_be_count and is_whole and not quantity.unit.spelling:
        reach = max(reach, Decimal(1))
        return Range(printed, "", reach, reach, floor, ceiling, Decimal(1), reach * LEAST_REACH)
    # Near a border a small change is a large one: 99 % loses a fifth of what 95 % does.
    below, above = (min(reach, abs(printed - border) * Decimal("0.6")) for border in (floor, ceiling))
    if is_pure_number(quantity):
        below, above = min(below, 2 * above), min(above, 2 * below)
    finest = Decimal(1).scaleb(printed.adjusted() - max(3, min(quantity.typed.sure_digits + 1, 6)) + 1)
    return Range(printed, quantity.unit.spelling, below, above, floor, ceiling, finest, min(below, above) * LEAST_REACH)


def _borders(given: Given, quantity: Quantity) -> list[Decimal]:
    unit = quantity.unit.unit
    if unit.offset and not given.is_difference:
        borders = [0.0, _FREEZING, _BOILING]
    elif unit.angle == 1 and unit.dimension == NUMBER:
        quadrant = math.floor(quantity.si / (math.pi / 2))
        borders = [(quadrant + more) * math.pi / 2 for more in (0, 1)]
    elif is_pure_number(quantity):
        borders = [-1.0, 1.0]
    else:
        borders = []
    return [Decimal(f"{round(unit.from_si(border), 10):.12g}") for border in borders]


def _reach(given: Given, quantity: Quantity, printed: Decimal) -> Decimal:
    unit, reach = quantity.unit.unit, abs(printed) * SPREAD
    if _is_level(quantity):
        return min(reach, MOST_REACH_OF_A_LEVEL)
    if unit.angle == 1 and unit.dimension == NUMBER:
        return min(reach, Decimal(f"{math.radians(MOST_REACH_IN_DEGREES) / unit.factor:.6g}"))
    if unit.dimension == TEMPERATURE and not given.is_difference:
        # A share of a number of °C means nothing, since the scale's zero is arbitrary.
        degrees = Decimal(f"{LEAST_REACH_IN_KELVIN / unit.factor:.6g}")
        if unit.offset:
            return max(degrees, abs(printed) * KELVIN_SPREAD)
        return abs(printed) * KELVIN_SPREAD if quantity.si > _FREEZING / 2 else reach
    return reach
