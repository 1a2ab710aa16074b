"""Fills in a teacher's own download of Moodle's grading worksheet, and leaves the rest of it as it is."""

import csv
import io
import re
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

from grader.classroom.gradebook import Gradebook, Line
from grader.classroom.people import Columns, Directory
from grader.errors import InputError, Place
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, read_text
from grader.formats.io.sheets import csv_rows, delimiter_of
from grader.messages import Language, Message

_GRADE: dict[str, Language] = {"Grade": "en", "Bewertung": "de"}
_MAXIMUM = ("Maximum Grade", "Maximum grade", "Bestwertung")
_FEEDBACK = ("Feedback comments", "Feedback als Kommentar")


class Worksheet:
    def __init__(self, path: Path) -> None:
        text, self.file = read_text(path, MAX_CLASS_FILE_BYTES), str(path)
        self.delimiter = delimiter_of(text)
        self.rows = [cells for _, cells in csv_rows(text, self.delimiter, self.file) if cells]
        header = self.rows[0] if self.rows else []
        self.columns = Columns.of(header)
        grade = next((name for name in _GRADE if name in header), None)
        if grade is None or "id" not in self.columns.at:
            raise InputError(Message("classroom.not_a_worksheet"), Place(self.file, 1))
        self.lang, self.grade = _GRADE[grade], header.index(grade)
        self.maximum, self.feedback = (
            next((header.index(n) for n in names if n in header), None) for names in (_MAXIMUM, _FEEDBACK)
        )
        self.people = Directory(self.columns.person(cells) for cells in self.rows[1:])

    def filled(self, book: Gradebook, feedback: Callable[[Line, Language], str]) -> tuple[str, list[Message]]:
        """The worksheet's text, and what could not go into it. Moodle skips a row whose grade is empty."""
        rows = [cells + [""] * (len(self.rows[0]) - len(cells)) for cells in self.rows]
        by_row: dict[int, list[Line]] = {}
        notes: list[Message] = []
        for line in book.lines:
            found = self.people.find(line.paper.person, line.paper.id_is_sure)
            if len(found) == 1:
                by_row.setdefault(found[0] + 1, []).append(line)
            else:
                notes.append(Message("classroom.not_in_worksheet", student=line.name))
        waiting = 0
        for index, (line, *more) in by_row.items():
            if more or line.mark is None:
                waiting += 1
                continue
            rows[index][self.grade] = self._grade(line, rows[index], notes)
            if self.feedback is not None and not rows[index][self.feedback]:
                rows[index][self.feedback] = feedback(line, self.lang)
        notes += [Message("classroom.worksheet_waiting", count=waiting)] if waiting else []
        text = io.StringIO()
        csv.writer(text, delimiter=self.delimiter).writerows(rows)
        return "\ufeff" + text.getvalue(), list(dict.fromkeys(notes))

    def _grade(self, line: Line, cells: list[str], notes: list[Message]) -> str:
        result = line.paper.result
        written = cells[self.maximum].strip() if self.maximum is not None else ""
        points = result.points
        if re.fullmatch(r"[0-9]+(?:[.,][0-9]+)?", written) and result.max_points:
            maximum = Decimal(written.replace(",", "."))
            if maximum != result.max_points:
                notes.append(Message("classroom.worksheet_scaled", maximum=written, points=result.max_points))
                points = (points * maximum / result.max_points).quantize(Decimal("0.01"), ROUND_HALF_UP)
        text = f"{points:.2f}" if points == round(points, 2) else f"{points:f}"
        uses_comma = "," in written or ("." not in written and self.lang == "de")
        return text.replace(".", ",") if uses_comma else text
