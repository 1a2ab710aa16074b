"""Reads a numeric answer: the whole line, with every ordinary reading of it."""

import math
import re
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from grader.notation.characters import plain
from grader.notation.errors import NotationError
from grader.notation.numbers.reading import MANTISSA, Number, read_number
from grader.notation.remarks import names_other_sense, rejects
from grader.notation.respelling import respellings
from grader.notation.statements import MAX_ANSWER_LENGTH, Question, read_line
from grader.notation.units.compound import second_units
from grader.notation.units.values import ONE
from grader.notation.values import Value, ValueReader

MAX_CHAINS = 8

_SIGNED_NUMBER = re.compile(rf"(-?)({MANTISSA})")


class Answer(NamedTuple):
    values: tuple[Value, ...]
    """One, or several if the student offers a choice, or none if the answer stops at a formula."""
    working: tuple[str, ...] = ()
    others: tuple[Value, ...] = ()
    """What else the line may have been meant to say. If only one of these is right, the teacher decides."""
    has_other_sense: bool = False
    """A word such as `compression` may reverse the value's sign."""
    overtaken: tuple[Value, ...] = ()
    """What the line gives for the step before it concludes something else."""
    is_rejected: bool = False
    """The line calls it too small, or the like."""

    def is_overtaken(self, value: Value, is_count: bool) -> bool:
        """An earlier value under the step's name is too far from this one for rounding, and so a second answer."""
        return any(abs(other.si - value.si) > max(0.05 * abs(value.si), is_count) for other in self.overtaken)


def read_answer(text: str, reader: ValueReader, own_id: str = "", label: str = "") -> Answer:
    """`label` is the step in words."""
    if value := _plain_value(text, reader):
        return Answer((value,))
    if len(text) > MAX_ANSWER_LENGTH:
        raise NotationError("notation.answer_too_long", limit=MAX_ANSWER_LENGTH)
    usual, *other_texts = respellings(plain(text), reader.wanted.unit)
    answer = _read_respelt(usual, reader, own_id, label)
    others = list(answer.others)
    for other in other_texts:
        with suppress(NotationError):
            others += _read_respelt(other, reader, own_id, label).values
    distinct = (other for other in others if reader.fits(other) and other not in answer.values)
    return answer._replace(others=tuple(dict.fromkeys(distinct)))


def _read_respelt(text: str, reader: ValueReader, own_id: str, label: str) -> Answer:
    def is_of_other_kind(member: str) -> bool:
        values = reader.attempt(member)
        return bool(values) and values[0].unit is not None and not reader.fits(values[0])

    id_of = reader.vocabulary.names.symbol
    line = read_line(text, Question(own_id, id_of, is_of_other_kind))
    if not 0 < len(line.chains) <= MAX_CHAINS:
        raise NotationError("notation.no_value")
    values: list[Value] = []
    others = [value for member in line.aside[-MAX_CHAINS:] for value in reader.attempt(member)]
    for chain in line.chains:
        name, colon, rest = chain.last.partition(":")
        found = reader.read(rest.strip() if colon and id_of(name.strip()) == own_id else chain.last)
        others += found.others
        for value in found.values:
            if not any(_same(value, other) for other in values):
                values.append(value)
    last = line.chains[-1]
    if not values:
        return Answer((), (*last.working, last.last))
    reverses = names_other_sense(line.words + line.reason, values[0].number < 0, reader.wanted.unit, label)
    overtaken = tuple(value for member in line.overtaken for value in reader.attempt(member) if reader.fits(value))
    return Answer(
        tuple(values),
        last.working,
        tuple(others),
        has_other_sense=reverses,
        overtaken=overtaken,
        is_rejected=rejects(line.words),
    )


def _same(one: Value, other: Value) -> bool:
    """`150,47 kN (150 500 N)` offers one value, and `2,8 g or 2,84 g` two."""
    unit, other_unit = one.unit or ONE, other.unit or ONE
    zero = unit.offset or other_unit.offset
    return unit.dimension == other_unit.dimension and math.isclose(
        one.si - zero, other.si - zero, rel_tol=5e-3, abs_tol=0.2 if zero else 0
    )


def _plain_value(text: str, reader: ValueReader) -> Value | None:
    """Nearly every answer is a number, a blank and a unit that fits, and needs no parser."""
    typed, _, unit_text = text.partition(" ")
    number = signed_number(typed, reader.thousands)
    if number is None:
        return None
    if not unit_text:
        return Value(number[0], None, number[1])
    if unit_text == reader.wanted.spelling:
        return Value(number[0], reader.wanted.unit, number[1], unit_text)
    # One word of letters holds no remark, and no spelling that reads two ways but the unit's own.
    if not unit_text.isalpha() or second_units(word := plain(unit_text), reader.wanted.unit.dimension):
        return None
    values = reader.in_unit(*number, word) if reader.units(word) else []
    return values[0] if len(values) == 1 and reader.fits(values[0]) else None


@lru_cache(maxsize=8192)
def signed_number(text: str, thousands: str) -> tuple[float, Number] | None:
    found = _SIGNED_NUMBER.fullmatch(text) if len(text) < 30 else None
    if not found:
        return None
    number = read_number(found[2], None, thousands)
    return -number.value if found[1] else number.value, number
