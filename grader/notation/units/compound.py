"""Whole units (`N/mm2`, `J/kg K`, `1/min`): where one ends in a text, and what it may mean."""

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
from grader.notation.units.words import Aliases, Meaning, meanings

MAX_WORDS = 10
MAX_COMBINATIONS = 300

_WORD = re.compile(r"(?i:°|grad |deg |degrees? )(?: ?(C|F|K|(?i:celsius|fahrenheit|kelvin)))\b|[kT]€|[%‰°€$]|[^\W\d_]+")
_POWER_WORD = re.compile(rf"({'|'.join(POWER_WORDS)}) +", re.IGNORECASE)
_POWER = re.compile(
    r" *\^ *(?:[({] *([+-]?[0-9]{1,2}(?:[.,][0-9]+)?) *[)}]|([+-]?[0-9]{1,2}(?:[.,][0-9]+)?)(?![0-9]))"
    r"|(-[1-3]|[2-4])(?![0-9]|[.,][0-9])"
)
_OPENING = {True: re.compile(r"(?:\* *)?(?:1? *(/) *|(pro|per|je) +)?"), False: re.compile(r"(?:1?(/))?")}
_BETWEEN = {True: re.compile(r" *(/) *| +(pro|per|je) +| *\* *|[-.]| +"), False: re.compile(r"(/)|\*")}
_INSIDE_NAME = re.compile(r"[\w(]")


class UnitReading(NamedTuple):
    unit: Unit
    mended: bool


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
            joint = _BETWEEN[spaced].match(self.text, end)
        return factors, end

    def factor(self, start: int, depth: int) -> tuple[list[_Factor], int]:
        if self.text.startswith("(", start) and depth < 3:
            factors, end = self.run(start + 1, True, depth + 1)
            if not factors or not self.text.startswith(")", end):
                return [], start
            power, end = self.power(end + 1)
            return [factor._replace(power=factor.power * power) for factor in factors], end
        in_words = _POWER_WORD.match(self.text, start)
        found = _WORD.match(self.text, in_words.end() if in_words else start)
        if not found or self.words >= MAX_WORDS:
            return [], start
        word = "°" + found[1][0].upper() if found[1] else found[0]
        power, end = self.power(found.end())
        if _INSIDE_NAME.match(self.text, found.end()) and end == found.end() and word[-1].isalpha():
            return [], start
        if not self.is_unit(word, self.words):
            return [], start
        self.words += 1
        return [_Factor(word, power * (POWER_WORDS[fold(in_words[1])] if in_words else 1), 1, 1)], end

    def power(self, start: int) -> tuple[float, int]:
        found = _POWER.match(self.text, start)
        if not found:
            return 1, start
        return float((found[1] or found[2] or found[3]).replace(",", ".")), found.end()


def unit_end(text: str, start: int, *, spaced: bool, is_unit: Callable[[str, int], bool]) -> int:
    """Where the unit at `start` ends; `start` if there is none.

    `spaced` lets it run on over blanks, as students write. `is_unit` judges each word, given its position.
    """
    return _Scanner(text, spaced, is_unit).run(start, spaced)[1]


@lru_cache(maxsize=8192)
def unit_readings(text: str, aliases: Aliases = ()) -> tuple[UnitReading, ...]:
    """Everything a plain text may mean as a unit, the usual meaning first. Empty if it is no unit."""
    factors, end = _Scanner(text, True, lambda word, _: bool(meanings(word, aliases))).run(0, True)
    if not factors or end < len(text):
        return ()
    readings: dict[UnitReading, None] = {}
    for chosen in islice(product(*(meanings(factor.word, aliases) for factor in factors)), MAX_COMBINATIONS):
        mended = any(meaning.mended for meaning in chosen)
        for signs in ([factor.sign for factor in factors], [factor.loose_sign for factor in factors]):
            try:
                unit = _multiply(factors, signs, chosen)
            except (ArithmeticError, ValueError):
                continue
            if 1e-60 < unit.factor < 1e60:
                readings[UnitReading(unit, mended)] = None
    return tuple(sorted(readings, key=lambda reading: reading.mended))


def _multiply(factors: list[_Factor], signs: list[int], chosen: tuple[Meaning, ...]) -> Unit:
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
        return tuple(reading.unit for reading in readings[:1] if not reading.mended)
    if not fitting[0].mended:
        return (fitting[0].unit,)
    return tuple({f"{reading.unit.factor:.9g}": reading.unit for reading in fitting}.values())


def exact_unit(text: str) -> Unit:
    """A unit in a teacher's file: nothing is mended."""
    if text.strip() in ("", "1"):
        return ONE
    readings = unit_readings(plain(text))
    if not readings or readings[0].mended:
        raise NotationError("notation.unknown_unit", unit=text)
    return readings[0].unit
