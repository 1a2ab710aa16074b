"""What a unit is worth, as pint defines it.

Starting pint takes longer than marking a class, so `values.json` holds its answers for the units we spell.
`scripts/snapshot_units.py` writes that file, and a test holds it equal to pint.
"""

import json
import math
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from grader.notation.units import spelling
from grader.notation.units.dimensions import NUMBER, PER_TIME, Dimension, dimension, product

SNAPSHOT = Path(__file__).with_suffix(".json")
_PINT_BASES = {"meter": "m", "kilogram": "kg", "second": "s", "ampere": "A", "kelvin": "K", "mole": "mol"}


class Unit(NamedTuple):
    factor: float = 1.0
    dimension: Dimension = NUMBER
    offset: float = 0.0
    angle: float = 0
    """The power of the radian. Angles are pure numbers in formulas, yet `10°` is no slope in per cent."""
    turns: bool = False
    """It counts revolutions or cycles by name: rpm, U/min, Hz."""

    def times(self, other: "Unit", exponent: float = 1) -> "Unit":
        """In a product a degree Celsius is a step of one kelvin, so the offset goes."""
        return Unit(
            self.factor * math.pow(other.factor, exponent),
            product(self.dimension, other.dimension, exponent),
            angle=self.angle + other.angle * exponent,
            turns=self.turns or other.turns,
        )

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor


ONE = Unit()

# pint has no money, and its revolution is 2π where engineers count one.
_OWN = {
    "euro": Unit(1, dimension(**{"€": 1})),
    "kiloeuro": Unit(1000, dimension(**{"€": 1})),
    "cent": Unit(0.01, dimension(**{"€": 1})),
    "dollar": Unit(1, dimension(**{"$": 1})),
    "turn": Unit(turns=True),
    "rpm": Unit(1 / 60, PER_TIME, turns=True),
    "piece": ONE,
    "decibel": ONE,  # A level is the number that its formula gives.
}


@cache
def unit_by_name(name: str) -> Unit:
    if name in _OWN:
        return _OWN[name]
    return _from_record(_snapshot()[name])._replace(turns=name == "hertz")


def prefix_factor(name: str) -> float:
    return float(_snapshot()[name]["factor"])


@lru_cache(maxsize=1024)
def rare_unit(name: str) -> Unit | None:
    """Any other unit that pint knows by its full name, such as `furlong` or `slug`."""
    for singular in (name, name.removesuffix("s")):
        # The installed pint may be another release than the snapshot's, and have dropped the name.
        if singular in _snapshot()["other names"] and singular in _registry():
            record = _ask_pint(singular)
            return _from_record(record) if record else None
    return None


def take_snapshot() -> dict[str, Any]:
    spelt = (spelling.PREFIXES, spelling.SYMBOLS, spelling.PLAIN_SYMBOLS, spelling.WORDS)
    names = sorted({name for table in spelt for name in table.values()} - set(_OWN))
    registry = _registry()
    snapshot: dict[str, Any] = {}
    for name in names:
        if name in spelling.PREFIXES.values():
            snapshot[name] = {"factor": _tidy(registry.Quantity(1, name + "meter").to("meter").magnitude)}
        else:
            snapshot[name] = _ask_pint(name)
    full_names = {name for name in registry if name.isascii() and name.isalpha() and name.islower() and len(name) > 3}
    # A pure number under a name (`count`, `byte`) would let a stray word pass as a unit.
    snapshot["other names"] = sorted(
        name for name in full_names - set(names) if (record := _ask_pint(name)) and record["base"]
    )
    return snapshot


@cache
def _snapshot() -> dict[str, Any]:
    snapshot: dict[str, Any] = json.loads(SNAPSHOT.read_text(encoding="utf-8"))
    snapshot["other names"] = frozenset(snapshot["other names"])
    return snapshot


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _ask_pint(name: str) -> dict[str, Any] | None:
    name = f"{name.removeprefix('square_')} ** 2" if name.startswith("square_") else name
    zero, one = (_registry().Quantity(number, name).to_base_units() for number in (0.0, 1.0))
    bases = dict(one.unit_items())
    angle = bases.pop("radian", 0)
    symbols = {**_PINT_BASES, "candela": "cd"}
    if not bases.keys() <= symbols.keys():
        return None
    return {
        "factor": _tidy(one.magnitude - zero.magnitude, 13 if zero.magnitude else 15),
        "offset": _tidy(zero.magnitude),
        "angle": angle,
        "base": {symbols[base]: power for base, power in sorted(bases.items())},
    }


def _tidy(value: float, digits: int = 15) -> float:
    return float(f"{value:.{digits}g}")


def _from_record(record: dict[str, Any]) -> Unit:
    return Unit(record["factor"], dimension(**record["base"]), record["offset"], record["angle"])
