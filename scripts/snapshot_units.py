"""Writes what pint says of its units to `grader/notation/units/values.json`."""

import json
import math
from typing import Any

import pint

from grader.notation.units.values import SNAPSHOT

_BASES = {"meter": "m", "kilogram": "kg", "second": "s", "ampere": "A", "kelvin": "K", "mole": "mol", "candela": "cd"}
_BASES |= {"bit": "bit", "pixel": "px"}
_PURE_NUMBERS = {"count", "absorbance_unit", "refractive_index_unit"}
# Pure numbers of mathematics and physics, which measure nothing.
_NO_UNITS = {"pi", "tansec", "ln10", "wien_x", "wien_u", "eulers_number", "zeta"}
_NO_UNITS |= {"electron_g_factor", "fine_structure_constant"}


def take_snapshot() -> dict[str, Any]:
    registry: Any = pint.UnitRegistry()
    prefixes = {prefix.name: prefix for prefix in registry._prefixes.values() if prefix.name}
    # Using a prefixed unit defines it, so the list is taken from a registry that has not been used.
    definitions = {unit.name: unit for unit in pint.UnitRegistry()._units.values()}
    plain = [name for name in definitions if name not in _NO_UNITS and not _is_prefixed(definitions[name], prefixes)]
    return {
        "prefixes": {name: {"factor": prefix.value, **_spelt(prefix)} for name, prefix in prefixes.items()},
        "units": {name: {**_worth(definitions[name], registry), **_spelt(definitions[name])} for name in sorted(plain)},
    }


def _is_prefixed(definition: Any, prefixes: dict[str, Any]) -> bool:
    return any(prefix + base == definition.name for prefix in prefixes for base in definition.reference or ())


def _spelt(definition: Any) -> dict[str, list[str]]:
    spellings = [text for text in dict.fromkeys((definition.symbol, *definition.aliases)) if text != definition.name]
    return {"also": spellings} if spellings else {}


def _worth(definition: Any, registry: Any) -> dict[str, Any]:
    zero, one = (registry.Quantity(number, definition.name).to_base_units() for number in (0.0, 1.0))
    bases = {base: power for base, power in one.unit_items() if base not in _PURE_NUMBERS}
    if definition.is_logarithmic:
        record = {"factor": _tidy(zero.magnitude), "level": _tidy(1 / math.log10(one.magnitude / zero.magnitude), 12)}
    else:
        factor = _tidy(one.magnitude - zero.magnitude, 13 if zero.magnitude else 15)
        record = {"factor": factor, "offset": _tidy(zero.magnitude), "angle": bases.pop("radian", 0)}
    base = {_BASES[name]: power for name, power in sorted(bases.items())}
    return {key: value for key, value in {**record, "base": base}.items() if value}


def _tidy(value: float, digits: int = 15) -> float:
    return float(f"{value:.{digits}g}")


if __name__ == "__main__":
    blocks = [
        f'"{title}": {{\n'
        + ",\n".join(f' "{name}": {json.dumps(record, ensure_ascii=False)}' for name, record in block.items())
        + "\n}"
        for title, block in take_snapshot().items()
    ]
    SNAPSHOT.write_text("{" + ",\n".join(blocks) + "}\n", encoding="utf-8")
