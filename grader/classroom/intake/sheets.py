"""A sheet with a row per student and a column per step, as online forms export them or a teacher types them."""

import math
import re
from itertools import zip_longest
from typing import NamedTuple

from grader.classroom.intake import form_exports
from grader.classroom.intake.entry_sheet import PART_NUMBER, POINTS_HEADING, looks_like_points, typed_points
from grader.classroom.intake.handin import ExamFinder, Handin
from grader.classroom.people import Columns
from grader.errors import InputError, Place, did_you_mean
from grader.formats.io.cell_details import CELL_ERROR
from grader.formats.io.entries import Entry
from grader.formats.io.sheets import Cell, Row, WithUnit, read_sheets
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

"""The printed solution of the exam so named, or of the default exam for an empty name."""

_HEADER_WITHIN = 20
_UNIT_IN_HEADER = re.compile(r"\[ *(?:in +)?([^\[\]]+)\]|\( *(?:in +)?(.+)\)|(?: in +| / *)(\S+)")
_FIRST_WORD = re.compile(rf"(?:{PART_NUMBER}[).:]* +)?([^\s:(\[/]+)")
_REMARK = re.compile(r"\([^()0-9]{4,}\)$")
_ANY_NUMBER = ValueReader(NO_UNIT, Vocabulary())
_SUMMARY = re.compile(r"(?:total|sum|summe|gesamt|mean|average|mittelwert|durchschnitt):?", re.IGNORECASE)
_ERROR = re.compile(r"#(?:[A-ZÜ/0]{2,10}[!?]|N/A|NV|#+)|(?:Err|Fehler): ?[0-9]{3}")
_MONTH = "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])(?:[a-z]*(?:ary?|ber|ch|il|ust)|[eiyzt])?"
_DATE = re.compile(
    rf"[0-9]{{1,2}}[-. /]+{_MONTH}\.?(?:[-. /]+[0-9]{{2,4}})?|{_MONTH}[-. /]+[0-9]{{1,4}}"
    r"|(?:[0-9]{1,2}([-./])[0-9]{1,2}\1(?:19|20)?[0-9]{2}|(?:19|20)[0-9]{2}-[0-9]{2}-[0-9]{2})(?: [0-9:]{4,8})?",
    re.IGNORECASE,
)


class _StepColumn(NamedTuple):
    step: str
    unit: str
    holds_points: bool


def sheet_handins(
    data: bytes, file: str, find_exam: ExamFinder, notes: list[Message], is_teachers: bool
) -> list[Handin]:
    """Points are taken only from a sheet that `is_teachers`, and even then not from a form's export."""
    handins: list[Handin] = []
    failure = InputError(Message("input.empty"), Place(file))
    sheets = [rows for rows in read_sheets(data, file, notes) if rows]
    for number, rows in enumerate(sheets, 1):
        label = file if len(sheets) == 1 else f"{file}#{number}"
        try:
            handins += _Sheet(rows, label, find_exam, notes, is_teachers).handins()
        except InputError as error:
            failure = error if number == 1 else failure
            notes += [Message("classroom.sheet_skipped", cause=error)] if len(sheets) > 1 else []
    if not handins:
        raise failure
    return handins


class _Sheet:
    def __init__(
        self, rows: list[Row], file: str, find_exam: ExamFinder, notes: list[Message], is_teachers: bool
    ) -> None:
        self.file, self.find_exam, self.notes = file, find_exam, notes
        self._step_columns: dict[Solution, dict[int, _StepColumn]] = {}
        at = self._header_index(rows)
        self.header, self.rows = rows[at], rows[at + 1 :]
        self.columns = Columns.of(self.header.texts)
        self.is_export = form_exports.is_export(self.header.texts)
        self.takes_points, self.has_untaken_points = is_teachers and not self.is_export, False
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
        place = Place(self.file, self.header.line)
        if not any(self._step_columns.values()) and (self._step_columns or not handins):
            key = "classroom.no_step_columns" if handins or len(self.header.cells) < 2 else "classroom.no_rows"
            raise InputError(Message("intake.quiz_export" if handins and self._is_quiz else key), place)
        self._note_unused_columns()
        if count := sum(len(handin.points) for handin in handins):
            self.notes.append(Message("intake.points_taken", file=self.file, count=count))
        if self.has_untaken_points:
            self.notes.append(Message("intake.points_not_taken", file=self.file))
        # Whoever sent a form was there, even if it is blank.
        empty = [] if self.is_export else [handin.sender.name or handin.file for handin in handins if _is_empty(handin)]
        if len(empty) == len(handins):
            raise InputError(Message("intake.nothing_entered"), place)
        if empty:
            self.notes.append(Message("intake.empty_rows", file=self.file, count=len(empty), names=listed(empty[:5])))
        return [handin for handin in handins if not (empty and _is_empty(handin))]

    @property
    def _is_quiz(self) -> bool:
        return form_exports.is_quiz(self.header.texts)

    def _split(self, row: Row, printed: Solution) -> tuple[list[tuple[_StepColumn, Cell]], list[tuple[str, str]]]:
        """The row's answers, and its points as typed."""
        answers, points, texts = [], [], row.texts
        for at, column in self._step_columns[printed].items():
            if at >= len(texts):
                continue
            by_teacher = printed.exam.steps[column.step].by_teacher
            is_points = texts[at].strip("-–") if column.holds_points else by_teacher and looks_like_points(texts[at])
            if is_points and self.takes_points:
                points.append((column.step, texts[at]))
                continue
            self.has_untaken_points |= bool(is_points)
            if not column.holds_points:
                answers.append((column, row.cells[at]))
        return answers, points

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
            cells, typed_in = self._split(row, printed)
            points = typed_points(typed_in, printed.exam, place)
        except InputError as error:
            return Handin(str(place), error, person)
        # A stored number has no decimal mark of the student's, so only typed cells are evidence.
        typed = (
            cell for column, cell in cells if isinstance(cell, str) and printed.exam.steps[column.step].field.takes_unit
        )
        marks = decimal_marks("\n".join(typed))
        decimal = decimal or (f"{marks.pop()}?" if len(marks) == 1 else "?")
        answers = tuple(
            Entry(column.step, _answer(cell, column, decimal, printed), row.line, 0) for column, cell in cells
        )
        variant = self.columns.text("variant", texts)
        submission = Submission(str(place), answers, printed.exam.id, person.name, variant, decimal)
        return Handin(str(place), submission, person, points=points, can_name_variant="variant" in self.columns.at)

    def _note_unused_columns(self) -> None:
        used = {at for columns in (*self._step_columns.values(), *self.columns.at.values()) for at in columns}
        used |= {at for at, text in enumerate(self.header.texts) if form_exports.is_score_column(text)}
        ids = [name for printed in self._step_columns for name in printed.exam.steps]
        unused = [text for at, text in enumerate(self.header.texts) if text and at not in used]
        if unused:
            hinted = (Joined((f"“{text[:40]}”", did_you_mean(text, ids))) for text in unused[:20])
            self.notes.append(Message("classroom.columns_unused", file=self.file, columns=listed(hinted)))


def _is_empty(handin: Handin) -> bool:
    content = handin.content
    return isinstance(content, Submission) and not handin.points and not any(entry.text for entry in content.answers)


def _columns_of_steps(header: list[str], printed: Solution) -> dict[int, _StepColumn]:
    exam, columns = printed.exam, {}
    for at, cell in enumerate(header):
        word = None if form_exports.is_score_column(cell) else _FIRST_WORD.match(cell)
        fitting = exam.step_names.fitting(word[1]) if word else []
        # `A good title` does not ask for the step `a`.
        if word and len(fitting) == 1 and (len(word[1]) > 1 or word[1] in exam.steps):
            found = [text.strip() for groups in _UNIT_IN_HEADER.findall(cell[word.end() :]) for text in groups if text]
            units = [text for text in found if units_for(plain(text), exam.steps[fitting[0]].unit.unit.dimension)]
            takes_unit = exam.steps[fitting[0]].field.takes_unit
            holds_points = bool(POINTS_HEADING.fullmatch(cell[word.end() :]))
            columns[at] = _StepColumn(fitting[0], units[-1] if units and takes_unit else "", holds_points)
    return columns


def _answer(cell: Cell, column: _StepColumn, decimal: str, printed: Solution) -> str:
    if isinstance(cell, str):
        if _ERROR.fullmatch(cell):
            return CELL_ERROR
        if _DATE.fullmatch(cell):  # What a spreadsheet made of `1.5` before it saved the CSV.
            return f"date “{cell}”"
        return _with_unit(cell, column.unit) if column.unit and len(cell) <= MAX_ANSWER_LENGTH else cell
    if isinstance(cell, WithUnit):
        column = column._replace(unit=cell.unit)
    elif column.unit == "%" and _is_stored_as_fraction(cell, column.step, printed):
        cell *= 100
    text = f"{cell:.12g}"
    if decimal == "?" and open_number(text) and "e" not in text:
        text += "e0"  # Never thousands.
    text = text.replace(".", ",") if decimal.startswith(",") else text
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
