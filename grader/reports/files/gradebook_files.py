"""The gradebook as a formatted workbook, as CSV and for Canvas. Names and answers are text, never formulas."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from decimal import Decimal
from typing import Any

import xlsxwriter

from grader.classroom.gradebook import Gradebook, Line
from grader.classroom.people import Directory, Person
from grader.messages import Language, Message, decimal_text, say
from grader.messages.safe_text import csv_cell, one_line
from grader.rendering.xlsx import MOST_CELL_CHARACTERS, Cell, with_rows
from grader.reports.class_table import attention_lists
from grader.reports.wording import verdict_word

_LEADING_COLUMNS = 3
# A workbook with every step of every student grows unwieldy; the JSON results hold them for any class.
MAX_STUDENTS_WITH_STEPS = 1000


def _table(lines: list[Line], book: Gradebook, lang: Language) -> Iterator[list[Cell]]:
    """The heading, then a row for each student, those without a marked paper included."""
    parts = [part for part in lines[0].paper.result.parts if not part.dropped]
    before = [say(f"report.{key}", lang) for key in ("student", "id", "variant_heading")]
    after = [say(f"report.{key}", lang) for key in ("points", "pending", "possible")]
    headings = [say("report.part_column", lang, part=part.id, points=part.max_points) for part in parts]
    yield [*before, *headings, *after, book.scale.title.text(lang), say("report.notes", lang), say("report.file", lang)]
    for line in lines:
        result = line.paper.result
        mark = (
            Decimal(line.mark)
            if line.mark and re.fullmatch(r"(0|[1-9][0-9]*)(\.[0-9]*[1-9])?", line.mark)
            else line.mark
        )
        notes = " ".join(warning.text(lang) for warning in result.warnings)
        yield [
            *(line.name, line.paper.person.shown_id, result.variant),
            *(part.points for part in result.parts if not part.dropped),
            *(result.points, result.pending_points, result.max_points, mark, notes, result.file),
        ]
    gap: list[Cell] = [None] * (len(parts) + 5)
    for failure in book.failures:
        note = f"{say('report.not_marked', lang)}: {failure.error.text(lang)}"
        yield [failure.person.name or failure.file, failure.person.shown_id, *gap, note, failure.file]
    for person in book.absent:
        yield [person.name, person.shown_id, *gap, say("report.absent", lang), None]
    for person in book.excused:
        yield [person.name, person.shown_id, *gap, say("report.excused", lang), None]


def gradebook_csv(lines: list[Line], book: Gradebook, lang: Language) -> str:
    """With a byte-order mark, and in German with semicolons, so that a double click opens it rightly."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if lang == "de" else ",")
    for row in _table(lines, book, lang):
        writer.writerow(
            [decimal_text(cell, lang) if isinstance(cell, Decimal) else csv_cell(cell or "") for cell in row]
        )
    return "\ufeff" + text.getvalue()


def canvas_csv(book: Gradebook, expected: Directory, lang: Language) -> tuple[str, list[Message]]:
    """Empty if no Canvas id is known. A paper that is not final has no row, so Canvas keeps what it has."""

    def number(person: Person, id_is_sure: bool = True) -> str:
        found = expected.find(person, id_is_sure)
        return person.number_on("canvas") or (expected.people[found[0]].number_on("canvas") if len(found) == 1 else "")

    exams = book.by_exam
    numbers = [number(line.paper.person, line.paper.id_is_sure) for line in book.lines]
    if not any(numbers) and not any(map(number, book.excused)):
        return "", []
    uses = Counter(zip(numbers, (line.paper.result.exam for line in book.lines), strict=True))
    rows: dict[str, tuple[str, dict[str, str]]] = {}
    notes = []
    for line, own in zip(book.lines, numbers, strict=True):
        result = line.paper.result
        if line.mark is not None and own and uses[own, result.exam] == 1:
            rows.setdefault(own, (line.name, {}))[1][result.exam] = decimal_text(result.points)
        elif line.mark is not None:
            notes.append(Message("handback.not_in_canvas", student=line.name))
    for person in book.excused:
        if len(exams) > 1:
            notes.append(Message("handback.excused_from_which", student=person.name))
        elif (own := number(person)) and own not in rows:
            rows[own] = (person.name, dict.fromkeys(exams, "EX"))
        else:
            notes.append(Message("handback.not_in_canvas", student=person.name))
    if waiting := sum(line.mark is None for line in book.lines):
        notes.append(Message("handback.canvas_waiting", count=waiting))
    firsts = [lines[0].paper.result for lines in exams.values()]
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["Student", "ID", "Section", *(csv_cell(first.title.text(lang)) for first in firsts)])
    writer.writerow(["Points Possible", "", "", *(decimal_text(first.max_points) for first in firsts)])
    for own, (name, points) in rows.items():
        writer.writerow([csv_cell(name), csv_cell(own), "", *(points.get(exam, "") for exam in exams)])
    return "\ufeff" + text.getvalue(), notes


def gradebook_xlsx(book: Gradebook, lang: Language) -> bytes:
    data = io.BytesIO()
    workbook = xlsxwriter.Workbook(data, {"constant_memory": True})
    workbook.set_properties({"created": datetime(2000, 1, 1, tzinfo=UTC)})  # The same marks give the same bytes.
    heading = workbook.add_format(
        {"bold": True, "bg_color": "#DDE5EE", "bottom": 1, "text_wrap": True, "valign": "top"}
    )
    pending, total = workbook.add_format({"bg_color": "#FFF2C2"}), workbook.add_format({"bold": True})
    taken: set[str] = set()

    def add_sheet(name: str, widths: Iterable[float]) -> Any:
        name = re.sub(r"[\[\]:*?/\\']", "_", name)[:27]
        sheet = workbook.add_worksheet(name if name.lower() not in taken else f"{name} {len(taken)}")
        taken.add(name.lower())
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        return sheet

    for exam, lines in book.by_exam.items():
        count = sum(not part.dropped for part in lines[0].paper.result.parts)
        sheet = add_sheet(exam, [28, 8, 14, *[6] * count, 9, 9, 9, 13, 60, 40])
        sheet.set_row(0, 32)
        for index, row in enumerate(_table(lines, book, lang)):
            styles = dict.fromkeys(range(len(row)), heading) if index == 0 else {_LEADING_COLUMNS + count: total}
            if 0 < index <= len(lines):
                parts = [part for part in lines[index - 1].paper.result.parts if not part.dropped]
                styles |= {at: pending for at, part in enumerate(parts, _LEADING_COLUMNS) if part.pending_points}
                styles[_LEADING_COLUMNS + count + 3] = total if lines[index - 1].mark else pending
            _write_row(sheet, index, row, styles)
    steps = _step_rows(book, lang) if len(book.lines) <= MAX_STUDENTS_WITH_STEPS else None
    if steps:
        sheet = add_sheet(say("report.steps", lang), [28, 7, 14, 36, 15, 8, 9, 90, 200])
        row = next(steps)
        _write_row(sheet, 0, row, dict.fromkeys(range(len(row)), heading))
    sheet = add_sheet(say("report.notes", lang), [22, 140])
    for index, row in enumerate(_note_rows(book, lang)):
        _write_row(sheet, index, row, {} if index else dict.fromkeys(range(len(row)), heading))
    workbook.close()
    return with_rows(data.getvalue(), len(book.by_exam) + 1, steps) if steps else data.getvalue()


def _step_rows(book: Gradebook, lang: Language) -> Iterator[list[Cell]]:
    keys = ("student", "part_heading", "step", "answer", "verdict", "points", "possible", "reason", "explanation")
    yield [say(f"report.{key}", lang) for key in keys]
    for line in book.lines:
        for part in line.paper.result.parts:
            for step in part.steps:
                points = None if step.verdict == "review" else step.points
                yield [
                    line.name,
                    part.id,
                    step.id,
                    step.answer,
                    verdict_word(step, lang),
                    points,
                    step.max_points,
                    step.reason.text(lang),
                    " ".join(line.message.text(lang) for line in step.derivation),
                ]


def _note_rows(book: Gradebook, lang: Language) -> Iterator[list[Cell]]:
    yield [say("report.notes", lang), ""]
    for heading, items in attention_lists(book.attention, lang):
        for item in items:
            yield [heading, item]


def _write_row(sheet: Any, index: int, row: list[Cell], styles: dict[int, Any]) -> None:
    for column, cell in enumerate(row):
        if isinstance(cell, Decimal):
            sheet.write_number(index, column, float(cell), styles.get(column))
        elif cell:
            text = one_line(cell, MOST_CELL_CHARACTERS)
            # In its low-memory mode, xlsxwriter takes text of this shape for rich-text XML.
            sheet.write_string(index, column, text + " " if text.endswith("</r>") else text, styles.get(column))
        elif column in styles:
            sheet.write_blank(index, column, None, styles[column])
