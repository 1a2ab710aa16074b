"""Reads a numeric answer. The dimension wanted settles what the spelling leaves open; the value never does."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from grader.notation.characters import fold, plain
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.tokens import Clash
from grader.notation.expressions.tree import Literal, Operation, rewrite, symbols_of, walk
from grader.notation.expressions.typed import Vocabulary, in_degrees, read_expression, unsigned
from grader.notation.numbers.reading import MANTISSA, Number, read_number
from grader.notation.statements import MAX_ANSWER_LENGTH, Chain, final_chains
from grader.notation.units.compound import unit_readings, units_for
from grader.notation.units.dimensions import PER_TIME
from grader.notation.units.values import ONE, Unit
from grader.notation.units.words import Aliases

MAX_CHAINS = 8

_SIGNED_NUMBER = re.compile(rf"(-?)({MANTISSA})")
_IN_BRACKETS = re.compile(r"(.*\S) *[(\[]([^()\[\]]*)[)\]]")
_LAST_WORD = re.compile(r"(.*[^\s-])[ -]+([^\W\d_]+)")
_CHANGES_THE_VALUE = frozenset(
    "nicht not kein no mal times hoch squared cubed quadrat durch over minus plus negativ negative halb half "  # noqa: SIM905
    "doppelt twice tausend thousand mio million millionen mrd als than".split()
)
_COUNTED = frozenset({"zaehne", "zaehnen", "teeth", "fach", "fache", "fold", "sicherheit", "gewaehlt", "chosen"})


class Value(NamedTuple):
    number: float
    unit: Unit | None
    """None if no unit was typed. For worked arithmetic it is the base unit of the result."""
    typed: Number | None
    """None for worked arithmetic, which has no last digit."""
    unit_text: str = ""

    @property
    def si(self) -> float:
        unit = self.unit
        return self.number * unit.factor + unit.offset if unit else self.number


class Answer(NamedTuple):
    values: tuple[Value, ...]
    """One, or several if the student offers a choice, or none if the answer stops at a formula."""
    working: tuple[str, ...] = ()


def read_answer(text: str, wanted: Unit, vocabulary: Vocabulary, thousands: str = "", own_id: str = "") -> Answer:
    if value := _plain_value(text, wanted, vocabulary.aliases, thousands):
        return Answer((value,))
    if len(text) > MAX_ANSWER_LENGTH:
        raise NotationError("notation.answer_too_long", limit=MAX_ANSWER_LENGTH)
    chains = final_chains(text, own_id, vocabulary.names.symbol)
    if not 0 < len(chains) <= MAX_CHAINS:
        raise NotationError("notation.no_value")
    found: list[Value] = []
    for chain in chains:
        for value in _read_chain(chain, wanted, vocabulary, thousands, own_id):
            if not any(_same(value, other) for other in found):
                found.append(value)
    working = chains[-1].working if found else (*chains[-1].working, chains[-1].last)
    return Answer(tuple(found), working)


def _same(one: Value, other: Value) -> bool:
    """`150,47 kN (150 500 N)` offers one value, and `2,8 g or 2,84 g` two."""
    same_kind = (one.unit or ONE).dimension == (other.unit or ONE).dimension
    return same_kind and math.isclose(one.si, other.si, rel_tol=5e-3)


def _plain_value(text: str, wanted: Unit, aliases: Aliases, thousands: str) -> Value | None:
    """Nearly every answer is a number, a blank and a unit that fits, and needs no parser."""
    typed, _, unit_text = text.partition(" ")
    number = signed_number(typed, thousands)
    if number is None:
        return None
    if not unit_text:
        return Value(number[0], None, number[1])
    unit = _fitting_unit(unit_text, wanted, aliases)
    return Value(number[0], unit, number[1], unit_text) if unit else None


@lru_cache(maxsize=8192)
def signed_number(text: str, thousands: str) -> tuple[float, Number] | None:
    found = _SIGNED_NUMBER.fullmatch(text) if len(text) < 30 else None
    if not found:
        return None
    number = read_number(found[2], None, thousands)
    return -number.value if found[1] else number.value, number


@lru_cache(maxsize=4096)
def _fitting_unit(text: str, wanted: Unit, aliases: Aliases) -> Unit | None:
    units = units_for(plain(text), wanted.dimension, aliases) if len(text) < 30 else ()
    return _as_wanted(units[0], wanted) if len(units) == 1 and units[0].dimension == wanted.dimension else None


def _as_wanted(unit: Unit, wanted: Unit) -> Unit:
    """Between revolutions and radians a second lies 2π. A bare `1/s` is whichever is wanted."""
    if unit.dimension == wanted.dimension == PER_TIME:
        if unit.angle and not wanted.angle:
            counts_turns = wanted.turns or wanted.factor != 1
            return unit._replace(factor=unit.factor / math.tau if counts_turns else unit.factor, angle=0)
        if wanted.angle and not unit.angle:
            return unit._replace(factor=unit.factor * math.tau if unit.turns else unit.factor, angle=wanted.angle)
    return unit


def _read_chain(chain: Chain, wanted: Unit, vocabulary: Vocabulary, thousands: str, own_id: str) -> list[Value]:
    text = chain.last
    symbol = vocabulary.names.symbol(text)
    if chain.working and symbol and (symbol == own_id or chain.working[-1].lstrip("-")[:1].isdigit()):
        text = chain.working[-1]  # 150 kN = F_H
    label, colon, rest = text.partition(":")
    if colon and vocabulary.names.symbol(label.strip()) == own_id:
        text = rest.strip()
    whole: list[Value] | NotationError
    try:
        whole = _read_member(text, wanted, vocabulary, thousands)
    except NotationError as error:
        whole = error
    if isinstance(whole, NotationError) or not (whole and _fits(whole[0], wanted)) or _IN_BRACKETS.fullmatch(text):
        without_remark = _read_without_remark(text, wanted, vocabulary, thousands)
        if without_remark:
            return without_remark
    if isinstance(whole, NotationError):
        raise whole
    return whole


def _fits(value: Value, wanted: Unit) -> bool:
    return (value.unit or ONE).dimension == wanted.dimension


def _read_without_remark(text: str, wanted: Unit, vocabulary: Vocabulary, thousands: str) -> list[Value]:
    """`150 kN (upwards)`, `150 kN je Achse`, `90 teeth`. A second value in the brackets is offered too."""

    def read(piece: str) -> list[Value]:
        try:
            return _read_member(piece, wanted, vocabulary, thousands)
        except NotationError:
            return []

    if " in " in text and (values := read(text.replace(" in ", " ", 1))) and _fits(values[0], wanted):
        return values  # 75 in kN
    if bracketed := _IN_BRACKETS.fullmatch(text):
        values, remark = read(bracketed[1]), bracketed[2]
        if not values or _CHANGES_THE_VALUE.intersection(fold(remark).split()):
            return []
        if values[0].unit is None and unit_readings(remark):
            return read(f"{bracketed[1]} {remark}")
        if values[0].unit is None and read(remark):
            return []  # 2 (3 + 4)
        return values + [value for value in read(remark) if _fits(value, wanted)]
    dropped: list[str] = []
    while (shorter := _LAST_WORD.fullmatch(text)) and len(dropped) < 8:
        text = shorter[1]
        dropped.append(shorter[2])
        values = read(text)
        if values and _fits(values[0], wanted):
            words = set(map(fold, dropped))
            # `150 kN m` and `2 kW pro h` have a wrong unit, not a remark.
            in_unit = next((word for word in dropped[::-1] if word not in ("pro", "per", "je")), "")
            is_unit = any(not reading.mended for reading in unit_readings(in_unit))
            harmless = words <= _COUNTED if values[0].unit is None else not words & _CHANGES_THE_VALUE
            return values if harmless and (not is_unit or (in_unit in ("in", "at", "am") and len(dropped) > 1)) else []
    return []


def _read_member(text: str, wanted: Unit, vocabulary: Vocabulary, thousands: str) -> list[Value]:
    """Empty if the text is a formula in the exam's symbols."""
    tree, dimension = read_expression(text, wanted.dimension, vocabulary, thousands, Clash.UNIT)
    if symbols_of(tree):
        if dimension != wanted.dimension:  # `n/a` is no formula.
            raise NotationError("notation.no_value")
        return []
    literals = [node for node in walk(tree) if isinstance(node, Literal)]
    if not any(literal.typed for literal in literals) and Operation("pi") not in walk(tree):
        raise NotationError("notation.no_value")
    sign, bare = unsigned(tree)
    if isinstance(bare, Literal):
        if not bare.unit_text:
            return [Value(sign * bare.number, None, bare.typed)]
        units = units_for(bare.unit_text, wanted.dimension, vocabulary.aliases)
        if not units:
            raise NotationError("notation.unknown_unit", unit=bare.unit_text)
        return [Value(sign * bare.number, _as_wanted(unit, wanted), bare.typed, bare.unit_text) for unit in units]
    if any(literal.unit.offset for literal in literals):
        raise NotationError("notation.celsius_in_arithmetic")
    if isinstance(bare, Operation) and bare.name == "/" and dimension != wanted.dimension:
        sides = [side for side in bare.operands if isinstance(side, Literal) and side.unit_text]
        if [side.unit.dimension for side in sides] == [wanted.dimension] * 2:  # 150 kN / 139 kN
            return [Value(side.number, side.unit, side.typed, side.unit_text) for side in sides]
    try:
        result = evaluate(rewrite(tree, in_degrees), {})
    except Undefined:
        raise NotationError("notation.undefined") from None
    if isinstance(result, bool):
        raise NotationError("notation.no_value")
    is_angle = any(isinstance(node, Operation) and node.name in ("asin", "acos", "atan") for node in walk(tree))
    has_unit = any(literal.unit_text for literal in literals) or (is_angle and bool(wanted.angle))
    unit = Unit(dimension=dimension, angle=wanted.angle if dimension == wanted.dimension else 0)
    return [Value(float(result), unit if has_unit else None, None)]
