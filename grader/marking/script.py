"""Ties each line of a submission to its step, and says so where it cannot."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from grader.errors import did_you_mean
from grader.formats.io.entries import Entry
from grader.formats.submission import Submission
from grader.messages import Message, listed
from grader.notation.numbers.reading import decimal_marks
from grader.notation.statements import is_blank
from grader.solution.exam import Exam

MAX_WARNINGS = 30
MAX_NOTES = 200

_WORKING = re.compile(r"(?:working|rechnung|rechenweg)(?: +([^:=]{1,30}?))? *:(.*)", re.IGNORECASE | re.DOTALL)


class Note(NamedTuple):
    """A line that answers no step: a part's working, or a value under the student's own symbol."""

    text: str
    line: int
    part: str = ""
    unless_tied: Message | None = None
    """The warning that is due if nothing in it counts."""


@dataclass(slots=True)
class Script:
    """What one student wrote, by step."""

    texts: dict[str, str] = field(default_factory=dict)
    lines: dict[str, int] = field(default_factory=dict)
    originals: dict[str, str] = field(default_factory=dict)
    """What was typed, where the teacher has said what was meant."""
    notes: list[Note] = field(default_factory=list)
    doubts: dict[str, Message] = field(default_factory=dict)
    """Steps for which it is not plain what was written."""
    warnings: list[Message] = field(default_factory=list)
    decimal: str = ""
    """The decimal mark, or empty if the file leaves it open."""
    states_decimal: bool = False
    """In so many words, and not only by its other numbers."""

    @property
    def thousands(self) -> str:
        return {",": ".", ".": ","}.get(self.decimal, "")

    def warn(self, key: str, /, **fields: object) -> None:
        if len(self.warnings) <= MAX_WARNINGS:
            more = len(self.warnings) == MAX_WARNINGS
            self.warnings.append(Message("marking.more_warnings") if more else Message(key, **fields))


def bind(exam: Exam, submission: Submission) -> Script:
    script = plainly_bound(exam, submission.answers) or bound_by_line(exam, submission.answers)
    for typed, text in submission.meant.items():
        for name in exam.step_names.fitting(typed)[:1]:
            script.originals[name], script.texts[name] = script.texts.get(name, ""), text
            script.doubts.pop(name, None)
    script.decimal = submission.decimal.strip("?") if submission.decimal else _shown_decimal_mark(exam, script)
    script.states_decimal = submission.decimal in (",", ".")
    return script


def plainly_bound(exam: Exam, entries: tuple[Entry, ...]) -> Script | None:
    """A shortcut for the usual file, in which every line is `id: answer` for another step."""
    if not entries:
        return None
    keys, texts, lines, _, signs = zip(*entries, strict=True)
    by_key = dict(zip(keys, texts, strict=True))
    if len(by_key) < len(keys) or "=" in signs or not by_key.keys() <= exam.steps.keys():
        return None
    return Script(by_key, dict(zip(keys, lines, strict=True)))


def bound_by_line(exam: Exam, entries: tuple[Entry, ...]) -> Script:
    script = Script()
    lines = script.lines
    for name, entry in _by_step(exam, entries, script):
        earlier = script.texts.get(name, "")
        if not earlier or is_blank(earlier):
            script.texts[name], lines[name] = entry.text or earlier, entry.line
        elif not is_blank(entry.text) and entry.text.split() != earlier.split():
            script.texts[name] = f"{earlier}\n{entry.text}"
            script.doubts[name] = Message("marking.answered_twice", step=name, first=lines[name], line=entry.line)
            script.warn("marking.answered_twice", step=name, first=lines[name], line=entry.line)
    return script


def _shown_decimal_mark(exam: Exam, script: Script) -> str:
    def marks_in(texts: Iterable[str]) -> set[str]:
        """`from 1.2` names a part, and shows no decimal point."""
        text = "\n".join(texts)
        return decimal_marks(_part_numbers(exam).sub("", text) if "." in text else text)

    numeric = _holding_numbers(exam)
    marks = marks_in([text for name, text in script.texts.items() if name in numeric])
    marks = marks or marks_in(note.text for note in script.notes if note.part)
    return marks.pop() if len(marks) == 1 else ""


@lru_cache(maxsize=64)
def _part_numbers(exam: Exam) -> re.Pattern[str]:
    """Behind a word, or in brackets."""
    return re.compile(
        rf"(?:(?<=[^\W\d] )|(?<=\()|(?<=\w\. ))(?:{'|'.join(map(re.escape, exam.parts))})(?![0-9]|[.,][0-9])"
    )


@lru_cache(maxsize=64)
def _holding_numbers(exam: Exam) -> frozenset[str]:
    return frozenset(name for name, step in exam.steps.items() if step.holds_numbers)


def _by_step(exam: Exam, entries: tuple[Entry, ...], script: Script) -> list[tuple[str, Entry]]:
    bound: list[tuple[str, Entry]] = []
    is_open = False  # whether a further line may still belong to the last answer
    working: tuple[int, str] | None = None  # the depth of the heading that is open, and its part
    for entry in entries:
        if working and entry.depth > working[0] and not _is_an_answer(exam, entry, working[1]):
            _note(script, Note(_as_typed(entry), entry.line, working[1]))
            continue
        working = None
        if entry.sign == "=" and is_open and _is_wrapped(bound[-1][1], entry):
            entry = entry._replace(key="", text=f"{entry.key} = {entry.text}")
        if entry.key in exam.steps:
            bound.append((entry.key, entry))
            is_open = True
            continue
        last = bound[-1] if is_open else None
        in_prose = last is not None and exam.steps[last[0]].by_teacher
        below = last is not None and entry.depth > last[1].depth
        if not below and (heading := _WORKING.fullmatch(_as_typed(entry))):
            part = (heading[1] or "").rstrip(".")
            working, is_open = (entry.depth, part if part in exam.parts else ""), False
            _note(script, Note(heading[2].strip(), entry.line, working[1]))
            continue
        if not entry.key and not below and not in_prose and (split := _without_colon(exam, entry)):
            bound.append(split)
        elif not (below and in_prose) and (names := _steps_meant(exam, entry, script)):
            bound += [(name, entry) for name in names]
        elif last and (below or (in_prose and not entry.key)):
            bound[-1] = (last[0], _continued(last[1], entry, in_prose))
        else:
            _note_stray(exam, entry, script)
            is_open = False
            continue
        is_open = True
    return bound


def _is_wrapped(answer: Entry, more: Entry) -> bool:
    """`3,4 m = 150 kN` or `F_H = 124 kN` below `… −` is the rest of a long line, not an answer of its own."""
    breaks_off = len(answer.text) > 1 and answer.text[-1] in "+-−*·×/(=≈"
    return more.depth > answer.depth and (breaks_off or more.key[0].isdigit())


def _continued(answer: Entry, more: Entry, in_prose: bool) -> Entry:
    """A wrapped line goes on with the one before; a list's item or a further `x = …` is a line of its own."""
    if more.key:
        return answer._replace(text=f"{answer.text}\n{_as_typed(more)}".strip())
    if more.text.startswith("- ") and (not answer.text or answer.sign == "-"):
        return answer._replace(text=f"{answer.text}\n{more.text[2:]}".strip(), sign="-")
    return answer._replace(text=(answer.text + ("\n" if in_prose else " ") + more.text).strip())


def _without_colon(exam: Exam, entry: Entry) -> tuple[str, Entry] | None:
    """`F_V 124 kN`"""
    first, _, rest = entry.text.partition(" ")
    return (first, entry._replace(key=first, text=rest.strip())) if first in exam.steps and rest else None


def _steps_meant(exam: Exam, entry: Entry, script: Script) -> list[str]:
    """Several if the id fits several; these are then left to the teacher."""
    part = exam.parts.get(entry.key.rstrip("."))
    if part and not is_blank(entry.text) and len(part.asks) == 1:
        return list(part.asks)
    number, _, after_number = entry.key.partition(" ")
    if number in exam.parts and after_number:  # 1.2 F_H
        entry = entry._replace(key=after_number)
    # A given keeps its own name: `M_b` is not the step `m_b`.
    fitting = [] if not entry.key or entry.key in exam.givens else exam.step_names.fitting(entry.key)
    if is_blank(entry.text):
        return fitting if len(fitting) == 1 else []
    if len(fitting) > 1:
        doubt = Message("marking.id_fits_several", typed=entry.key, line=entry.line, steps=listed(fitting))
        script.doubts |= dict.fromkeys(fitting, doubt)
        script.warn(doubt.key, **doubt.fields)
    elif fitting and len(alike := exam.step_names.ignoring_case(entry.key)) > 1:
        script.warn("marking.id_read_as", typed=entry.key, line=entry.line, step=fitting[0], steps=listed(alike))
    return fitting


def _is_an_answer(exam: Exam, entry: Entry, part: str) -> bool:
    """One that is only indented too far must not be lost in the working above it."""
    step = exam.steps.get(entry.key) if entry.sign == ":" else None
    return step is not None and (not step.is_calculated or (step.id in exam.asked and step.part != part))


def _as_typed(entry: Entry) -> str:
    return f"{entry.key}{entry.sign} {entry.text}" if entry.key else entry.text


def _note(script: Script, note: Note) -> None:
    if len(script.notes) >= MAX_NOTES:
        warning = note.unless_tied or Message("marking.too_much_working", line=note.line, limit=MAX_NOTES)
        script.warn(warning.key, **warning.fields)
    elif note.text:
        script.notes.append(note)


def _note_stray(exam: Exam, entry: Entry, script: Script) -> None:
    if not entry.key:
        warning = Message("marking.stray_line", line=entry.line, text=entry.text[:60])
    elif entry.key in exam.givens or entry.key in exam.constants:
        warning = Message("marking.given_as_answer", line=entry.line, typed=entry.key)
    elif is_blank(entry.text):
        return
    else:
        hint = did_you_mean(entry.key, exam.steps) if len(script.notes) < MAX_WARNINGS else ""
        warning = Message("marking.unknown_step", line=entry.line, typed=entry.key, text=entry.text[:60], hint=hint)
    _note(script, Note(_as_typed(entry), entry.line, unless_tied=warning))
