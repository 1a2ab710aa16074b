"""Ties each line of a submission to its step, and says so where it cannot."""

import re
from dataclasses import dataclass, field

from grader.errors import did_you_mean
from grader.formats.io.entries import Entry
from grader.formats.submission import Submission
from grader.messages import Message, listed
from grader.notation.numbers.reading import decimal_marks
from grader.notation.statements import MAX_ANSWER_LENGTH, is_blank
from grader.solution.exam import Exam
from grader.solution.steps import Step

MAX_WARNINGS = 30


@dataclass(slots=True)
class Script:
    """What one student wrote, by step."""

    texts: dict[str, str] = field(default_factory=dict)
    doubts: dict[str, Message] = field(default_factory=dict)
    """Steps for which it is not plain what was written."""
    warnings: list[Message] = field(default_factory=list)
    decimal: str = ""
    """The decimal mark, or empty if the file leaves it open."""

    @property
    def thousands(self) -> str:
        return {",": ".", ".": ","}.get(self.decimal, "")

    def warn(self, key: str, /, **fields: object) -> None:
        if len(self.warnings) <= MAX_WARNINGS:
            more = len(self.warnings) == MAX_WARNINGS
            self.warnings.append(Message("marking.more_warnings") if more else Message(key, **fields))


def bind(exam: Exam, submission: Submission) -> Script:
    script = Script()
    lines: dict[str, int] = {}
    for name, entry in _by_step(exam, submission.answers, script):
        earlier = script.texts.get(name, "")
        if not earlier or is_blank(earlier):
            script.texts[name], lines[name] = entry.text or earlier, entry.line
        elif not is_blank(entry.text) and entry.text.split() != earlier.split():
            script.texts[name] = f"{earlier}\n{entry.text}"
            script.doubts[name] = Message("marking.answered_twice", step=name, first=lines[name], line=entry.line)
            script.warn("marking.answered_twice", step=name, first=lines[name], line=entry.line)
    for name, text in [item for item in script.texts.items() if "=" in item[1] or ":" in item[1]]:
        if not exam.steps[name].by_teacher:
            _take_further_answers(exam, exam.steps[name], text, lines[name], script)
    script.decimal = submission.decimal.strip("?") if submission.decimal else _shown_decimal_mark(exam, script)
    return script


def _take_further_answers(exam: Exam, step: Step, text: str, line: int, script: Script) -> None:
    """`T_1: 298 K; V_2 = 159 cm³` answers V_2 too, unless it has a line of its own or is a column of the table."""
    columns = step.table.units if step.table else ()
    statements = re.split(r";|, |\n", text[:MAX_ANSWER_LENGTH])
    for statement in statements if len(statements) > 1 else ():
        found = re.fullmatch(r" *(\w+) *[:=](.+)", statement)
        if found and found[1] in exam.steps and found[1] not in columns and not script.texts.get(found[1]):
            script.texts[found[1]] = found[2].strip()
            script.warn("marking.answer_inside_another", line=line, step=found[1], text=found[2].strip()[:60])


def _shown_decimal_mark(exam: Exam, script: Script) -> str:
    marks = decimal_marks("\n".join([text for name, text in script.texts.items() if exam.steps[name].holds_numbers]))
    return marks.pop() if len(marks) == 1 else ""


def _by_step(exam: Exam, entries: tuple[Entry, ...], script: Script) -> list[tuple[str, Entry]]:
    bound: list[tuple[str, Entry]] = []
    is_open = False  # whether a further line may still belong to the last answer
    for entry in entries:
        if entry.sign == "=" and is_open and _is_wrapped(bound[-1][1], entry):
            entry = entry._replace(key="", text=f"{entry.key} = {entry.text}")
        if entry.key in exam.steps:
            bound.append((entry.key, entry))
            is_open = True
            continue
        last = bound[-1] if is_open else None
        in_prose = last is not None and exam.steps[last[0]].by_teacher
        below = last is not None and entry.depth > last[1].depth
        if not entry.key and not below and not in_prose and (split := _without_colon(exam, entry)):
            bound.append(split)
        elif not (below and in_prose) and (names := _steps_meant(exam, entry, script)):
            bound += [(name, entry) for name in names]
        elif last and (below or (in_prose and not entry.key)):
            bound[-1] = (last[0], _continued(last[1], entry, in_prose))
        else:
            _warn_of_stray(exam, entry, script)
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
        return answer._replace(text=f"{answer.text}\n{more.key}{more.sign} {more.text}".strip())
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


def _warn_of_stray(exam: Exam, entry: Entry, script: Script) -> None:
    if not entry.key:
        script.warn("marking.stray_line", line=entry.line, text=entry.text[:60])
    elif entry.key in exam.givens or entry.key in exam.constants:
        script.warn("marking.given_as_answer", line=entry.line, typed=entry.key)
    elif not is_blank(entry.text):
        hint = did_you_mean(entry.key, exam.steps) if len(script.warnings) < MAX_WARNINGS else ""
        script.warn("marking.unknown_step", line=entry.line, typed=entry.key, text=entry.text[:60], hint=hint)
