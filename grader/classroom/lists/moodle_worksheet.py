"""Fills in a teacher's own download of Moodle's grading worksheet, and leaves the rest of it as it is."""

import csv
import io
import re
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

from grader.classroom.gradebook import Gradebook, Line
from grader.classroom.people import Columns, Directory
from grader.classroom.scales import Scale
from grader.errors import InputError, Place
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, read_text
from grader.formats.io.sheets import csv_rows, delimiter_of
from grader.messages import LANGUAGES, Language, Message, say

_GRADE: dict[str, Language] = {"Grade": "en", "Bewertung": "de"}
_MAXIMUM = ("Maximum Grade", "Maximum grade", "Bestwertung")
_FEEDBACK = ("Feedback comments", "Feedback als Kommentar")
_SCALE = ("Scale", "Skala")
_OUT_OF = r"[0-9.,]+\s/\s[0-9.,]+"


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
        self.maximum, self.feedback, self.scale = (
            next((header.index(n) for n in names if n in header), None) for names in (_MAXIMUM, _FEEDBACK, _SCALE)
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
        waiting, changes_grades = 0, False
        for index, (line, *more) in by_row.items():
            cells, grade = rows[index], None
            before = cells[self.grade].strip()
            if more or line.mark is None:
                waiting += 1
            elif self.scale is not None:
                grade = _item(line, book.scale, cells[self.scale], notes)
            else:
                grade = self._points(line, cells, notes)
            if grade is None:
                notes += [Message("handback.old_grade_stays", student=line.name, grade=before)] if before else []
                continue
            cells[self.grade] = grade
            changes_grades |= before not in ("", grade)
            if self.feedback is not None:
                old, cells[self.feedback] = (
                    cells[self.feedback],
                    _comment(cells[self.feedback], feedback(line, self.lang)),
                )
                changes_grades |= old not in ("", cells[self.feedback])
        notes += [Message("handback.override_box")] if changes_grades else []
        notes += [Message("classroom.worksheet_waiting", count=waiting)] if waiting else []
        text = io.StringIO()
        csv.writer(text, delimiter=self.delimiter).writerows(rows)
        return "\ufeff" + text.getvalue(), list(dict.fromkeys(notes))

    def _points(self, line: Line, cells: list[str], notes: list[Message]) -> str | None:
        result = line.paper.result
        written = cells[self.maximum].strip() if self.maximum is not None else ""
        maximum = _maximum(written, result.max_points) if written else result.max_points
        if maximum is None:
            notes.append(Message("handback.unclear_maximum", maximum=written))
            return None
        points = result.points
        if maximum != result.max_points and result.max_points:
            notes.append(Message("classroom.worksheet_scaled", maximum=written, points=result.max_points))
            points = (points * maximum / result.max_points).quantize(Decimal("0.01"), ROUND_HALF_UP)
        if result.points > result.max_points:
            notes.append(Message("handback.capped", student=line.name))
        points = min(points, maximum)  # Or Moodle skips the row.
        text = f"{points:.2f}" if points == round(points, 2) else f"{points:f}"
        separators = re.findall("[.,]", written)
        uses_comma = separators[-1] == "," if separators else self.lang == "de"
        return text.replace(".", ",") if uses_comma else text


def _maximum(written: str, possible: Decimal) -> Decimal | None:
    """None for what is no number, or may be either of two, as `1,000`."""
    found = re.fullmatch(r"([0-9]+|[0-9]{1,3}(?:([.,'’\s])[0-9]{3})+)(?:([.,])([0-9]+))?", written)
    if not found or (found[2] and found[2] == found[3]) or (found[2] in (".", ",") and not found[3]):
        return None
    number = Decimal(f"{re.sub('[^0-9]', '', found[1])}.{found[4] or 0}")
    may_be_thousands = re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", written) and number != possible
    return None if may_be_thousands or not number else number


def _item(line: Line, scale: Scale, cell: str, notes: list[Message]) -> str | None:
    def plain(mark: str) -> str:
        return mark.strip().casefold().replace(",", ".")

    items = {plain(item): item.strip() for item in cell.splitlines() if item.strip()}
    marks = {plain(mark) for mark, _ in scale.marks}
    shown = ", ".join(items.values())
    # Grade 1 of six is also an item of a scale from 0 to 15, where it means the opposite.
    if not marks & items.keys() or any(item[0].isdecimal() for item in items.keys() - marks):
        notes.append(Message("handback.other_scale", items=shown, scale=scale.title))
        return None
    item = items.get(plain(line.mark or ""))
    if item is None:
        notes.append(Message("handback.not_an_item", student=line.name, mark=line.mark, items=shown))
    return item


def _comment(old: str, ours: str) -> str:
    """Our earlier line gives way, in either language. What the teacher wrote stays."""
    words = "|".join(re.escape(say("report.points", lang)) for lang in LANGUAGES)
    earlier = rf"(?:{words}):\s{_OUT_OF}\s\([^<>]*?:\s{_OUT_OF}\)"
    return re.sub(earlier, lambda _: ours, old) if old.strip() else ours
