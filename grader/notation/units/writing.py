"""A typed unit in symbols, with the signs and brackets that show how it was read: `J/kgK` is J/(kg·K)."""

import math
from functools import lru_cache

from grader.notation.units.compound import WordReading, readings_by_word, units_for
from grader.notation.units.values import ONE, Unit
from grader.notation.units.words import Aliases, symbols_for

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
# Other spellings of a symbol, which are written as the symbol itself.
_INFORMAL = {"ohm": "Ω", "Ohm": "Ω", "sec": "s", "degC": "°C", "oC": "°C", "degF": "°F", "degK": "K", "deg": "°"}


@lru_cache(maxsize=4096)
def written_unit(text: str, taken_for: Unit, aliases: Aliases = ()) -> str:
    """`taken_for` only picks among the readings of the text. Nothing is converted."""
    readings = readings_by_word(text, aliases)
    for unit in (taken_for, *units_for(text, taken_for.dimension, aliases), *(one.unit for one, _ in readings[:1])):
        for reading, words in readings:
            if _is_same(reading.unit, unit):
                return _joined([power for word in words for power in _powers(word)])
    return text


def _is_same(one: Unit, other: Unit) -> bool:
    return one.dimension == other.dimension and one.offset == other.offset and math.isclose(one.factor, other.factor)


def _powers(word: WordReading) -> list[tuple[str, float]]:
    factors = word.meaning.factors
    symbols = [_symbol(word.word, unit, is_joined=len(factors) > 1) for unit in factors]
    if not all(symbols):
        return [(word.word, word.sign * word.power)]
    return [*((symbol, word.sign) for symbol in symbols[:-1]), (symbols[-1], word.sign * word.power)]


@lru_cache(maxsize=1024)
def _symbol(word: str, unit: Unit, is_joined: bool) -> str:
    """Empty if there is none. Many unlike units are worth one, such as the decibel and the piece."""
    symbols = symbols_for(unit) if unit._replace(turns=False) != ONE else []
    found = min(
        symbols,
        key=lambda one: (one not in word if is_joined else one != word, one.lower() != word.lower()),
        default="",
    )
    ending = next((ending for ending in _INFORMAL if found.endswith(ending)), "")
    found = found.removesuffix(ending) + _INFORMAL.get(ending, "")
    return "μ" + found[1:] if found.startswith("u") else found


def _joined(powers: list[tuple[str, float]]) -> str:
    above = [_raised(symbol, power) for symbol, power in powers if power >= 0]
    below = [_raised(symbol, -power) for symbol, power in powers if power < 0]
    if not above:  # `3 1/min` would look like 31 of them.
        return "·".join(_raised(symbol, power) for symbol, power in powers)
    divisor = f"/({'·'.join(below)})" if len(below) > 1 else "".join(f"/{one}" for one in below)
    return "·".join(above) + divisor


def _raised(symbol: str, power: float) -> str:
    if power == 1:
        return symbol
    return symbol + (f"{power:g}".translate(_RAISED) if power == int(power) else f"^{power:g}")
