"""Whole units (`N/mm2`, `J/kg K`, `1/min`): where one ends in a text, and what it may mean."""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from grader.notation.characters import fold, plain
from grader.notation.errors import NotationError
from grader.notation.units.dimensions import Dimension
from grader.notation.units.spelling import POWER_WORDS
from grader.notation.units.values import ONE, Unit
from grader.notation.units.words import Aliases, Meaning, Standing, meanings

MAX_WORDS = 10
MAX_COMBINATIONS = 300

_DEGREES = re.compile(r"(?i:°|grad |deg |degrees? )(?: ?(C|F|K|(?i:celsius|fahrenheit|kelvin)))\b|([CF])°")
_WORD = re.compile(r"[kT]€|Δ?°[^\W\d_]*|[%‰€$]|[^\W\d_]+")
# Tried before a plain word: `cal_th`, `inH2O`, and two words that are one unit.
_LONG_WORDS = (re.compile(r"[^\W\d_]+ (?:H2O|[^\W\d_]+)(?!\w)"), re.compile(r"dB\(A\)|[^\W\d_]+(?:_|H2O|0)\w*"))
_POWER_WORD = re.compile(rf"({'|'.join(POWER_WORDS)})\.? +", re.IGNORECASE)
_POWER = re.compile(
    r" *\^ *(?:[({] *([+-]?[0-9]{1,2}(?:[.,][0-9]+|/[1-9])?) *[)}]|([+-]?[0-9]{1,2}(?:[.,][0-9]+)?)(?![0-9]))"
    r"|(-[1-4]|[2-46])(?![0-9]|[.,][0-9])"
)
_OPENING = {True: re.compile(r"(?:\* *)?(?:1? *(/) *|(pro|per|je) +)?"), False: re.compile(r"(?:1?(/))?")}
_BETWEEN = {True: re.compile(r" *(/) *| +(pro|per|je) +| *\* *|[-.]| +"), False: re.compile(r"(/)|\*")}
# `m²K` and `kg°C` need no sign between their parts.
_CLOSE_UP = re.compile(r"(?<=[0-9])(?=[^\W\d_])|(?<=[^\W_])(?=°)")
_INSIDE_NAME = re.compile(r"[\w(]")


class UnitReading(NamedTuple):
    unit: Unit
    standing: Standing
    is_regrouped: bool = False
    """All that follows the slash was put below the line, against the rules of arithmetic."""


class WordReading(NamedTuple):
    word: str
    meaning: Meaning
    sign: int
    power: float
    """Of the word's last factor, as in `kgm2`."""


class _Factor(NamedTuple):
    word: str
    power: float
    sign: int
    """-1 below the line, by the rules of arithmetic."""
    loose_sign: int
    """-1 anywhere behind the slash, as `J/kg·K` is meant."""


class _Scanner:
    def __init__(self, text: str, spaced: bool, is_unit: Callable[[str, int], bool]) -> None:
        self.text, self.spaced, self.is_unit = text, spaced, is_unit
        self.words = 0

    def run(self, start: int, spaced: bool, depth: int = 0) -> tuple[list[_Factor], int]:
        factors: list[_Factor] = []
        end, sign, loose_sign = start, 1, 1
        joint = _OPENING[spaced].match(self.text, start)
        while joint:
            if any(joint.groups()):
                sign = loose_sign = -1
            elif "*" in joint[0]:
                sign = 1
            found, after = self.factor(joint.end(), depth)
            if not found:
                break
            factors += [f._replace(sign=f.sign * sign, loose_sign=f.loose_sign * loose_sign) for f in found]
            end = after
            joint = _BETWEEN[spaced].match(self.text, end) or _CLOSE_UP.match(self.text, end)
        return factors, end

    def factor(self, start: int, depth: int) -> tuple[list[_Factor], int]:
        if self.text.startswith("(", start) and depth < 3:
            factors, end = self.run(start + 1, True, depth + 1)
            if not factors or not self.text.startswith(")", end):
                return [], start
            power, end = self.power(end + 1)
            return [factor._replace(power=factor.power * power) for factor in factors], end
        in_words = _POWER_WORD.match(self.text, start)
        word, word_end = self.word(in_words.end() if in_words else start)
        if not word or self.words >= MAX_WORDS:
            return [], start
        power, end = self.power(word_end)
        if _INSIDE_NAME.match(self.text, word_end) and end == word_end and word[-1].isalpha():
            return [], start
        if not self.is_unit(word, self.words):
            return [], start
        self.words += 1
        return [_Factor(word, power * (POWER_WORDS[fold(in_words[1])] if in_words else 1), 1, 1)], end

    def word(self, start: int) -> tuple[str, int]:
        if degrees := _DEGREES.match(self.text, start):
            return "°" + (degrees[1] or degrees[2])[0].upper(), degrees.end()
        for pattern in _LONG_WORDS:
            found = pattern.match(self.text, start)
            if found and (self.spaced or " " not in found[0]) and self.is_unit(found[0], self.words):
                return found[0], found.end()
        found = _WORD.match(self.text, start)
        if found and found[0][0] == "°" and not meanings(found[0]):
            return "°", start + 1
        return (found[0], found.end()) if found else ("", start)

    def power(self, start: int) -> tuple[float, int]:
        found = _POWER.match(self.text, start)
        if not found:
            return 1, start
        above, _, below = (found[1] or found[2] or found[3]).replace(",", ".").partition("/")
        return float(above) / int(below or 1), found.end()


def unit_end(text: str, start: int, *, spaced: bool, is_unit: Callable[[str, int], bool]) -> int:
    """Where the unit at `start` ends; `start` if there is none.

    `spaced` lets it run on over blanks, as students write. `is_unit` judges each word, given its position.
    """
    return _Scanner(text, spaced, is_unit).run(start, spaced)[1]


@lru_cache(maxsize=8192)
def unit_readings(text: str, aliases: Aliases = ()) -> tuple[UnitReading, ...]:
    """Everything a plain text may mean as a unit, the usual meaning first. Empty if it is no unit."""
    distinct: dict[tuple[object, ...], UnitReading] = {}
    for reading, _ in readings_by_word(text, aliases):
        distinct.setdefault((f"{reading.unit.factor:.9g}", *reading.unit[1:]), reading)
    return tuple(distinct.values())


def readings_by_word(text: str, aliases: Aliases) -> list[tuple[UnitReading, list[WordReading]]]:
    """The same with what each word was taken for, and with repeats."""
    factors, end = _Scanner(text, True, lambda word, _: bool(meanings(word, aliases))).run(0, True)
    if not factors or end < len(text):
        return []
    readings = []
    strict, loose = tuple(factor.sign for factor in factors), tuple(factor.loose_sign for factor in factors)
    for chosen in islice(product(*(meanings(factor.word, aliases) for factor in factors)), MAX_COMBINATIONS):
        standing = max(meaning.standing for meaning in chosen)
        for signs in dict.fromkeys((strict, loose)):
            try:
                unit = _multiply(factors, signs, chosen)
            except (ArithmeticError, ValueError):
                continue
            if 1e-80 < unit.factor < 1e80:
                words = [
                    WordReading(factor.word, meaning, sign, factor.power)
                    for factor, meaning, sign in zip(factors, chosen, signs, strict=True)
                ]
                readings.append((UnitReading(unit, standing, signs != strict), words))
    return sorted(readings, key=lambda found: found[0].standing)


def _multiply(factors: list[_Factor], signs: tuple[int, ...], chosen: tuple[Meaning, ...]) -> Unit:
    if len(factors) == 1 and len(chosen[0].factors) == 1 and factors[0].power * signs[0] == 1:
        return chosen[0].factors[0]
    unit = ONE
    for factor, sign, meaning in zip(factors, signs, chosen, strict=True):
        for joined in meaning.factors[:-1]:
            unit = unit.times(joined, sign)
        unit = unit.times(meaning.factors[-1], sign * factor.power)
    return unit


@lru_cache(maxsize=8192)
def units_for(text: str, wanted: Dimension, aliases: Aliases = ()) -> tuple[Unit, ...]:
    """The unit meant, given the dimension wanted. Several if mending the letter case leaves a choice (`mpa`)."""
    readings = unit_readings(text, aliases)
    fitting = [reading for reading in readings if reading.unit.dimension == wanted]
    if not fitting:
        return tuple(reading.unit for reading in readings[:1] if reading.standing is Standing.USUAL)
    mended = (reading.unit for reading in fitting if reading.standing is Standing.MENDED)
    return tuple(mended) if fitting[0].standing is Standing.MENDED else (fitting[0].unit,)


def second_units(text: str, wanted: Dimension, aliases: Aliases = ()) -> list[Unit]:
    """What else the text, as it is typed, may mean of that dimension: the other ton, the other gallon."""
    fitting = [reading for reading in unit_readings(text, aliases) if reading.unit.dimension == wanted]
    return [reading.unit for reading in fitting[1:] if reading.standing <= Standing.RARE]


@lru_cache(maxsize=1024)
def stated_readings(text: str) -> tuple[UnitReading, ...]:
    """For a teacher's file, where no dimension is known yet: one reading for each dimension, the likeliest first."""
    readings = unit_readings(plain(text))
    # Nobody means `J/kg·K` by the rules of arithmetic. But a given must keep its value, or variant codes are void.
    likelier = [
        one for one in readings[1:2] if one.is_regrouped and math.isclose(one.unit.factor, readings[0].unit.factor)
    ]
    by_dimension: dict[Dimension, UnitReading] = {}
    for reading in (*likelier, *readings):
        by_dimension.setdefault(reading.unit.dimension, reading)
    return tuple(by_dimension.values())


def stated_unit(text: str, wanted: Dimension | None = None) -> Unit:
    """A unit in a teacher's file: the reading of the dimension wanted if it has one, else the likeliest."""
    if text.strip() in ("", "1"):
        return ONE
    dimensions = [reading.unit.dimension for reading in stated_readings(text)]
    if not dimensions:
        raise NotationError("notation.unknown_unit", unit=text)
    dimension = wanted if wanted is not None and wanted in dimensions else dimensions[0]
    unit, *others = units_for(plain(text), dimension)
    if others:
        raise NotationError("notation.unit_in_doubt", unit=text)
    return unit
