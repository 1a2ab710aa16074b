"""A sheet with a row per student and a column per step, as online forms export them."""

import math
import re
from collections.abc import Callable
from itertools import zip_longest
from typing import NamedTuple

from grader.classroom.intake.handin import Handin
from grader.classroom.people import Columns
from grader.errors import InputError, Place, did_you_mean
from grader.formats.io.entries import Entry
from grader.formats.io.sheets import Cell, Row, read_sheets
from grader.formats.submission import Submission, decimal_mark
from grader.messages import Joined, Message, listed
from grader.notation.answers import read_answer
from grader.notation.characters import plain
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.typed import Vocabulary
from grader.notation.numbers.reading import decimal_marks, open_number
from grader.notation.quantities import NO_UNIT
from grader.notation.statements import MAX_ANSWER_LENGTH
from grader.notation.units.compound import unit_readings, units_for
from grader.notation.values import ValueReader
from grader.solution.solution import Solution

ExamFinder = Callable[[str, Place], Solution]
"""The printed solution of the exam so named, or of the default exam for an empty name."""

_HEADER_WITHIN = 20
_UNIT_IN_HEADER = re.compile(r"\[ *(?:in +)?([^\[\]]+)\]|\( *(?:in +)?(.+)\)|(?: in +| / *)(\S+)")
_FIRST_WORD = re.compile(r"(?:[0-9][0-9.]*[a-z]?[).:]* +)?([^\s:(\[/]+)")
_REMARK = re.compile(r"\([^()0-9]{4,}\)$")
_ANY_NUMBER = ValueReader(NO_UNIT, Vocabulary())
_SUMMARY = re.compile(r"(?:total|sum|summe|gesamt|mean|average|mittelwert|durchschnitt):?", re.IGNORECASE)


class _StepColumn(NamedTuple):
    step: str
    unit: str


def sheet_handins(data: bytes, file: str, find_exam: ExamFinder, notes: list[Message]) -> list[Handin]:
    handins: list[Handin] = []
    failure = InputError(Message("input.empty"), Place(file))
    sheets = [rows for rows in read_sheets(data, file) if rows]
    for number, rows in enumerate(sheets, 1):
        label = file if len(sheets) == 1 else f"{file}#{number}"
        try:
            handins += _Sheet(rows, label, find_exam, notes).handins()
        except InputError as error:
            failure = error if number == 1 else failure
            notes += [Message("classroom.sheet_skipped", cause=error)] if len(sheets) > 1 else []
    if not handins:
        raise failure
    return handins


class _Sheet:
    def __init__(self, rows: list[Row], file: str, find_exam: ExamFinder, notes: list[Message]) -> None:
        self.file, self.find_exam, self.notes = file, find_exam, notes
        self._step_columns: dict[Solution, dict[int, _StepColumn]] = {}
        at = self._header_index(rows)
        self.header, self.rows = rows[at], rows[at + 1 :]
        self.columns = Columns.of(self.header.texts)
        if self.rows and self._holds_units(self.rows[0]):
            units = zip_longest(self.header.texts, self.rows.pop(0).texts, fillvalue="")
            self.header = self.header._replace(
                cells=[f"{name} [{unit.strip('[]()')}]" if unit else name for name, unit in units]
            )
        if self.rows and _SUMMARY.fullmatch(label := self.columns.person(self.rows[-1].texts).name):
            notes.append(Message("classroom.summary_row", place=Place(file, self.rows.pop().line), name=label))

    def _holds_units(self, row: Row) -> bool:
        """A second heading row: no name, and units without numbers."""
        texts = [text.strip("[]()") for text in row.texts if text.strip("[]()-–")]
        return (
            not self.columns.person(row.texts).name
            and bool(texts)
            and all(unit_readings(plain(text)) for text in texts)
        )

    def _header_index(self, rows: list[Row]) -> int:
        """The row that names most steps, so that a title or a line such as `Name of the class` is passed over."""
        candidates = rows[:_HEADER_WITHIN]
        with_exam = [index for index, row in enumerate(candidates) if "exam" in Columns.of(row.texts).at]
        if with_exam:
            return max(with_exam, key=lambda index: sum(cell != "" for cell in candidates[index].cells))
        printed = self.find_exam("", Place(self.file, rows[0].line))
        counts = [len(_columns_of_steps(row.texts, printed)) + Columns.of(row.texts).names_people for row in candidates]
        return counts.index(max(counts))

    def handins(self) -> list[Handin]:
        handins = [self._handin(row) for row in self.rows if row.texts != self.header.texts]
        if not any(self._step_columns.values()) and (self._step_columns or not handins):
            key = "classroom.no_step_columns" if handins or len(self.header.cells) < 2 else "classroom.no_rows"
            raise InputError(Message(key), Place(self.file, self.header.line))
        self._note_unused_columns()
        return handins

    def _handin(self, row: Row) -> Handin:
        texts, place = row.texts, Place(self.file, row.line)
        person = self.columns.person(texts)
        try:
            printed = self.find_exam(self.columns.text("exam", texts), place)
            if printed not in self._step_columns:
                self._step_columns[printed] = _columns_of_steps(self.header.texts, printed)
            if any(texts[len(self.header.cells) :]):
                raise InputError(Message("classroom.row_too_long"), place)
            decimal = decimal_mark(self.columns.text("decimal", texts), place)
        except InputError as error:
            return Handin(str(place), error, person)
        cells = [(column, row.cells[at]) for at, column in self._step_columns[printed].items() if at < len(row.cells)]
        # A stored number has no decimal mark of the student's, so only typed cells are evidence.
        typed = (
            cell for column, cell in cells if isinstance(cell, str) and printed.exam.steps[column.step].field.takes_unit
        )
        marks = decimal_marks("\n".join(typed))
        decimal = decimal or (marks.pop() if len(marks) == 1 else "?")
        answers = tuple(
            Entry(column.step, _answer(cell, column, decimal, printed), row.line, 0) for column, cell in cells
        )
        variant = self.columns.text("variant", texts)
        return Handin(
            str(place), Submission(str(place), answers, printed.exam.id, person.name, variant, decimal), person
        )

    def _note_unused_columns(self) -> None:
        used = {at for columns in (*self._step_columns.values(), *self.columns.at.values()) for at in columns}
        ids = [name for printed in self._step_columns for name in printed.exam.steps]
        unused = [text for at, text in enumerate(self.header.texts) if text and at not in used]
        if unused:
            hinted = (Joined((f"“{text[:40]}”", did_you_mean(text, ids))) for text in unused[:20])
            self.notes.append(Message("classroom.columns_unused", file=self.file, columns=listed(hinted)))


def _columns_of_steps(header: list[str], printed: Solution) -> dict[int, _StepColumn]:
    exam, columns = printed.exam, {}
    for at, cell in enumerate(header):
        word = _FIRST_WORD.match(cell)
        fitting = exam.step_names.fitting(word[1]) if word else []
        # `A good title` does not ask for the step `a`.
        if word and len(fitting) == 1 and (len(word[1]) > 1 or word[1] in exam.steps):
            found = [text.strip() for groups in _UNIT_IN_HEADER.findall(cell[word.end() :]) for text in groups if text]
            units = [text for text in found if units_for(plain(text), exam.steps[fitting[0]].unit.unit.dimension)]
            takes_unit = exam.steps[fitting[0]].field.takes_unit
            columns[at] = _StepColumn(fitting[0], units[-1] if units and takes_unit else "")
    return columns


def _answer(cell: Cell, column: _StepColumn, decimal: str, printed: Solution) -> str:
    if isinstance(cell, str):
        return _with_unit(cell, column.unit) if column.unit and len(cell) <= MAX_ANSWER_LENGTH else cell
    if column.unit == "%" and _is_stored_as_fraction(cell, column.step, printed):
        cell *= 100
    text = f"{cell:.12g}"
    if decimal == ",":
        text = text.replace(".", ",")
    elif decimal == "?" and open_number(text) and "e" not in text:
        text += "e0"  # Never thousands.
    return f"{text} {column.unit}".strip()


def _with_unit(text: str, unit: str) -> str:
    """The heading's unit goes behind a bare number, and before a remark in brackets."""
    remark = _REMARK.search(text)
    value = text[: remark.start()].rstrip() if remark else text
    try:
        values = read_answer(value, _ANY_NUMBER).values if value[-1:].isnumeric() or value.endswith(")") else ()
    except NotationError:
        return text
    return f"{value} {unit}{text[len(value) :]}" if values and values[-1].unit is None else text


def _is_stored_as_fraction(number: float, step: str, printed: Solution) -> bool:
    """A cell shown as 17.6 % holds 0.176, and the reader does not tell us its format. Its size does."""
    try:
        usual = abs(printed.scope()[step])
    except (Undefined, KeyError):
        return abs(number) < 1
    return bool(number and usual) and math.log10(abs(number) / usual) < 1
