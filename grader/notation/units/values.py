"""What a unit is worth, as pint defines it.

Starting pint takes longer than marking a class, so `values.json` holds all its units.
`scripts/snapshot_units.py` writes that file, and a test holds it equal to pint.
"""

import json
import math
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from grader.notation.units.dimensions import NUMBER, PER_TIME, PRESSURE, Dimension, dimension, product

SNAPSHOT = Path(__file__).with_suffix(".json")


class Unit(NamedTuple):
    factor: float = 1.0
    dimension: Dimension = NUMBER
    offset: float = 0.0
    angle: float = 0
    """The power of the radian. Angles are pure numbers in formulas, yet `10°` is no slope in per cent."""
    turns: bool = False
    """It counts revolutions or cycles by name: rpm, U/min, Hz."""
    level: float = 0
    """For a level such as dBm: how many of it make ten times as much. `factor` is then what its zero stands for."""

    def times(self, other: "Unit", exponent: float = 1) -> "Unit":
        """In a product a degree Celsius is a step of one kelvin, so the offset goes. A level has no products."""
        if self.level or other.level:
            raise ValueError
        return Unit(
            self.factor * math.pow(other.factor, exponent),
            product(self.dimension, other.dimension, exponent),
            angle=self.angle + other.angle * exponent,
            turns=self.turns or other.turns,
        )

    def scaled(self, factor: float) -> "Unit":
        return self._replace(factor=self.factor * factor)

    def to_si(self, number: float) -> float:
        if self.level:
            return self.factor * math.pow(10, min(number / self.level, 200))
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        if self.level:
            return self.level * math.log10(max(value / self.factor, 1e-300))
        return (value - self.offset) / self.factor

    def size_at(self, number: float) -> float:
        """What one more of it adds there, in base units."""
        return self.to_si(number) * math.log(10) / self.level if self.level else self.factor

    @property
    def counts_turns(self) -> bool:
        """So does `1/min`, in which nobody gives radians."""
        return not self.angle and (self.turns or (self.dimension == PER_TIME and self.factor == 1 / 60))


ONE = Unit()

_EURO, _VOLT = dimension(**{"€": 1}), dimension(kg=1, m=2, s=-3, A=-1)
_POUND_FORCE, _FOOT, _ATMOSPHERE = 4.4482216152605, 0.3048, 101325.0
OWN_UNITS = {
    # pint has none of these.
    "euro": Unit(1, _EURO),
    "kiloeuro": Unit(1000, _EURO),
    "cent": Unit(0.01, _EURO),
    "dollar": Unit(1, dimension(**{"$": 1})),
    "piece": ONE,
    "parts_per_billion": Unit(1e-9),
    "pound_force_per_square_foot": Unit(_POUND_FORCE / _FOOT**2, PRESSURE),
    "pound_force_per_cubic_foot": Unit(_POUND_FORCE / _FOOT**3, dimension(kg=1, m=-2, s=-2)),
    "cubic_foot_per_second": Unit(_FOOT**3, dimension(m=3, s=-1)),
    "cubic_foot_per_minute": Unit(_FOOT**3 / 60, dimension(m=3, s=-1)),
    "gallon_per_minute": Unit(3.785411784e-3 / 60, dimension(m=3, s=-1)),
    "bar_over_atmosphere": Unit(1e5, PRESSURE, _ATMOSPHERE),
    "psi_over_atmosphere": Unit(_POUND_FORCE / 0.0254**2, PRESSURE, _ATMOSPHERE),
    "decibelvolt": Unit(1, _VOLT, level=20),
    "decibelmillivolt": Unit(1e-3, _VOLT, level=20),
    "decibelmicrovolt": Unit(1e-6, _VOLT, level=20),
    "decibel_unloaded": Unit(math.sqrt(0.6), _VOLT, level=20),
    # pint's revolution is 2π, where engineers count one.
    "turn": Unit(turns=True),
    "revolutions_per_minute": Unit(1 / 60, PER_TIME, turns=True),
    "revolutions_per_second": Unit(1, PER_TIME, turns=True),
    # A gain is the number that its formula gives, and not the ratio behind it.
    "decibel": ONE,
    "neper": Unit(20 / math.log(10)),
    "decade": ONE,
    "octave": Unit(math.log10(2)),
    # pint has these in the Gaussian system, where they do not convert to the tesla.
    "gauss": Unit(1e-4, dimension(kg=1, s=-2, A=-1)),
    "maxwell": Unit(1e-8, dimension(kg=1, m=2, s=-2, A=-1)),
    "oersted": Unit(250 / math.pi, dimension(m=-1, A=1)),
}


@cache
def unit_by_name(name: str) -> Unit:
    if name in OWN_UNITS:
        return OWN_UNITS[name]
    record = snapshot()["units"][name]
    return Unit(
        record["factor"],
        dimension(**record.get("base", {})),
        offset=record.get("offset", 0.0),
        angle=record.get("angle", 0),
        turns=name == "hertz",
        level=record.get("level", 0),
    )


def prefix_factor(name: str) -> float:
    return float(snapshot()["prefixes"][name]["factor"])


@cache
def snapshot() -> dict[str, dict[str, Any]]:
    """The `prefixes` and the `units`, by name."""
    stored: dict[str, dict[str, Any]] = json.loads(SNAPSHOT.read_text(encoding="utf-8"))
    return stored
