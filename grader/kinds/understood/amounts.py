"""A quantity, a count or a size as it was read, in the student's own unit."""

import math
import re
from contextlib import suppress
from dataclasses import replace
from functools import partial

from grader.kinds.understood.figures import figure, several
from grader.messages import Language, Message
from grader.notation.answers import Answer, read_answer
from grader.notation.characters import plain
from grader.notation.errors import NotationError
from grader.notation.expressions.tokens import Clash, scan
from grader.notation.expressions.tree import Literal
from grader.notation.quantities import NamedUnit
from grader.notation.statements import members
from grader.notation.units.compound import unit_readings
from grader.notation.units.dimensions import NUMBER, describe
from grader.notation.units.values import Unit
from grader.notation.units.writing import written_unit
from grader.notation.values import Value, ValueReader
from grader.solution.exam import Exam
from grader.solution.steps import Step, Understood
from grader.solution.worked.boxes import Box

_LOG_WITHOUT_BASE = re.compile(r"\blog(?![\w])", re.IGNORECASE)


def understood_amount(step: Step, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
    answer = read_blindly(step, exam, thousands, text)
    # A formula in symbols is read only if it has the step's dimension, so all must get the same answer.
    if not answer.values:
        raise NotationError("notation.no_value")
    last = "".join(members(plain(text))[-1:]) if any(value.typed is None for value in answer.values) else ""
    boxes = [_box(value, last, exam, lang) for value in answer.values]
    if len(boxes) > 1:
        return several(*boxes)
    if answer.is_rejected and step.is_discrete:
        raise NotationError("marking.rejected")
    if step.is_calculated and answer.is_overtaken(answer.values[0], step.is_discrete):
        return several()
    if _LOG_WITHOUT_BASE.search(last):
        return Understood(tuple(boxes), Message("read_back.which_log"))
    is_open = _leaves_sign_open(step, answer, text, exam, thousands)
    return Understood(tuple(boxes), Message("read_back.which_sign") if is_open else None)


def _leaves_sign_open(step: Step, answer: Answer, text: str, exam: Exam, thousands: str) -> bool:
    """By the unit typed. Which words can turn a sign depends on the dimension, and so would tell the step's."""
    unit = answer.values[0].unit
    if unit and unit.dimension != step.unit.unit.dimension:
        with suppress(NotationError):
            answer = _read(step, NamedUnit(unit=unit), exam, thousands, text)
    return unit is not None and answer.has_other_sense


def read_blindly(step: Step, exam: Exam, thousands: str, text: str) -> Answer:
    """As marking does, but a text is not refused for its kind of unit, which would tell that this is wrong."""
    try:
        return _read(step, step.unit, exam, thousands, text)
    except NotationError:
        typed = [one for one in _with_units(text, exam) if not unit_readings(one.unit_text)[0].standing]
        if not typed:
            raise
    # Without its spelling, the step's unit does not tell watts from volt-amperes.
    own = step.unit.unit
    is_of_its_kind = any((one.unit.dimension, one.unit.angle) == (own.dimension, own.angle) for one in typed)
    wanted = replace(step.unit, spelling="") if is_of_its_kind else NamedUnit(unit=typed[-1].unit)
    return _read(step, wanted, exam, thousands, text)


def _read(step: Step, wanted: NamedUnit, exam: Exam, thousands: str, text: str) -> Answer:
    """The reader does not get the rubric's formula, by which marking settles the base of `log`."""
    reader, label = ValueReader(wanted, exam.vocabulary, thousands), step.keys.label
    read = partial(read_answer, reader=reader, own_id=step.id, label=f"{label.en} {label.de}")
    return step.sense.read(text, read) if step.sense else read(text)


def _with_units(text: str, exam: Exam) -> list[Literal]:
    tokens = scan(plain(text), exam.vocabulary.dialect("", Clash.UNIT))
    literals = (token for token, _, _ in tokens if isinstance(token, Literal))
    return [literal for literal in literals if literal.unit_text and unit_readings(literal.unit_text)]


def unit_of(value: Value, exam: Exam) -> str:
    return written_unit(value.unit_text, value.unit, exam.vocabulary.aliases) if value.unit else ""


def _box(value: Value, arithmetic: str, exam: Exam, lang: Language) -> Box:
    if value.unit_text in ("arcmin", "arcsec"):  # The reader counts `32°30'` in its smallest unit.
        return figure(math.degrees(value.si), None, "°", lang).box
    if value.unit is None or value.unit_text:
        return figure(value.number, value.typed, unit_of(value, exam), lang).box
    number, unit = _in_a_typed_unit(value, arithmetic, exam)
    return figure(number, None, unit, lang).box


def _in_a_typed_unit(value: Value, arithmetic: str, exam: Exam) -> tuple[float, str]:
    """The result of arithmetic has no unit of its own. It gets one that stands in it, else base units."""
    assert value.unit is not None
    dimension, typed = value.unit.dimension, _with_units(arithmetic, exam)
    alike = [literal for literal in typed if literal.unit.dimension == dimension]
    is_ratio = dimension == NUMBER and (len(alike) < len(typed) or re.search("sin|cos|tan|/", arithmetic))
    if not alike or is_ratio:
        return value.si, written_unit(
            plain(describe(dimension)), Unit(dimension=dimension)
        ) if dimension != NUMBER else ""
    chosen = max(alike, key=lambda literal: bool(literal.unit.offset))
    # Degrees Celsius stay as they are, be they a temperature or a difference.
    number = value.number if chosen.unit.offset else chosen.unit.from_si(value.si)
    return number, written_unit(chosen.unit_text, chosen.unit, exam.vocabulary.aliases)
