"""How each answer was read, for the student to see before it counts. Nothing here knows what is right."""

import re
from functools import lru_cache
from typing import NamedTuple

from grader.formats.submission import Submission
from grader.marking.script import bind
from grader.messages import Language, Message
from grader.messages.safe_text import printable
from grader.notation.errors import NotationError
from grader.notation.numbers.reading import open_number
from grader.notation.statements import MAX_ANSWER_LENGTH
from grader.rendering.boxes import as_math, as_text
from grader.rendering.html import render_page
from grader.solution.exam import Exam
from grader.solution.steps import Step, Understood
from grader.solution.worked.boxes import Box

_SHORT_TEXT = 120

# These speak only of what was typed. Any other reason may name a dimension, a width, a column or a hidden id.
_HARMLESS_REASONS = frozenset(
    {
        *("notation.number_too_large", "notation.too_long", "notation.too_deep", "notation.answer_too_long"),
        *("notation.unknown_unit", "notation.unknown_word", "notation.unknown_function", "notation.unit_in_doubt"),
        *("notation.unexpected", "notation.ends_early", "notation.sign_missing", "notation.brackets_needed"),
        *("notation.argument_count", "notation.undefined", "notation.two_signs", "notation.may_change_it"),
        *("notation.celsius_in_arithmetic", "notation.level_in_arithmetic", "marking.rejected"),
        *("shaped.unit_open", "shaped.commas", "digital.needs_brackets"),
        *("read_back.no_option", "read_back.no_letters", "read_back.no_row"),
    }
)
_REWORDED_REASONS = {
    "notation.not_solved": "read_back.not_solved",
    "marking.needs_equation": "read_back.no_equation",
    "marking.several_answers": "read_back.no_single_answer",
    "measured.pieces_unclear": "read_back.pieces_unclear",
    "measured.uncertainty_unclear": "read_back.uncertainty_unclear",
    "digital.no_numeral": "read_back.no_numeral",
    "digital.table_rows": "read_back.table_rows",
    "digital.no_such_row": "read_back.no_such_row",
}


class ReadBack(NamedTuple):
    is_readable: bool
    html: str
    """Escaped and inline: MathML for what was read, or the plain reason why it cannot be read."""
    text: str
    """The same in plain text."""


def read_back(exam: Exam, submission: Submission, lang: Language) -> dict[str, ReadBack]:
    """By step id, for each written answer that a program reads."""
    script, found = bind(exam, submission), {}
    for name, text in script.texts.items():
        step = exam.steps[name]
        if step.by_teacher or not step.is_written(text):
            continue
        if name in script.doubts:
            found[name] = _shown(Understood(note=Message("read_back.several")), lang)
            continue
        remembered = _of_short_text if len(text) <= _SHORT_TEXT else _of_long_text
        if one := remembered(exam, name, text[: MAX_ANSWER_LENGTH + 1], script.thousands, lang):
            found[name] = one
    return found


def _of_text(exam: Exam, name: str, text: str, thousands: str, lang: Language) -> ReadBack | None:
    """Routes may each have a step of this id. The text is readable if one of them reads it."""
    if len(text) > MAX_ANSWER_LENGTH:
        return _refused(Message("notation.answer_too_long", limit=MAX_ANSWER_LENGTH), lang)
    reasons = []
    for step in (step for step in exam.all_steps if step.id == name):
        try:
            understood = _understood(step, text, exam, thousands, lang)
            return _shown(understood, lang) if understood else None
        except NotationError as error:
            reasons.append(_without_secrets(error.message))
        except Exception:  # No text may keep a student's other answers from being saved.
            reasons.append(Message("read_back.too_hard"))
    return _refused(reasons[0], lang)


# Room for all the fields of a large class, but not for as many texts of the greatest length.
_of_short_text = lru_cache(maxsize=32768)(_of_text)
_of_long_text = lru_cache(maxsize=1024)(_of_text)


def _understood(step: Step, text: str, exam: Exam, thousands: str, lang: Language) -> Understood | None:
    understood, number = step.understood(text, exam, thousands, lang), _last_open_number(text)
    if not understood or not number or understood.note or (thousands and thousands not in number):
        return understood
    try:
        if step.understood(text, exam, "" if thousands else ".,", lang) == understood:  # It is only in the working.
            return understood
    except NotationError:
        return understood
    key = "read_back.as_thousands" if thousands else "read_back.decimal_or_thousands"
    return understood._replace(note=Message(key, number=number, whole=re.sub("[.,]", "", number)))


def _last_open_number(text: str) -> str | None:
    members = re.sub("[ij]", " ", text).split("=")
    return next(filter(None, map(open_number, reversed(members))), None)


def _without_secrets(reason: Message) -> Message:
    if reason.key in _HARMLESS_REASONS:
        return reason
    return Message(_REWORDED_REASONS.get(reason.key, "read_back.no_value"))


def _refused(reason: Message, lang: Language) -> ReadBack:
    return _shown(Understood(note=reason), lang)._replace(is_readable=False)


def _shown(understood: Understood, lang: Language) -> ReadBack:
    items: list[Box | str] = [item for box in understood.boxes for item in ("; ", box)][1:]
    if understood.note:
        items += [" – " * bool(items) + understood.note.text(lang)]
    texts = [item if isinstance(item, str) else as_text(item).strip() for item in items]
    drawn = [
        text if isinstance(item, str) or item[0] == "text" else as_math(item)
        for item, text in zip(items, texts, strict=True)
    ]
    html = render_page("read_back.html", lang, items=drawn)
    return ReadBack(True, html.replace("\n", " ").strip(), printable("".join(texts)).replace("\n", " "))
