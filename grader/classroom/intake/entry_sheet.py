"""The sheet into which a teacher types a test on paper, and the points that are typed there."""

import io
import re
from collections.abc import Iterable
from decimal import Decimal

from grader.classroom.people import Person
from grader.errors import InputError, Place
from grader.messages import Language, Message, say
from grader.solution.exam import Exam

ENTRY_SHEET_NAME = "entry-sheet.xlsx"
PART_NUMBER = r"[0-9][0-9.]*[a-z]?"
POINTS_HEADING = re.compile(r"[ :(\[–-]*(?:points|punkte|pkt\.?)[)\]]?(?: *\(max\.? [0-9.,]+\))?", re.IGNORECASE)
"""What follows the step's id."""
_POINTS = re.compile(r"([-+−]?[0-9]{0,9}[.,]?[0-9]{1,15}) *(?:p|pts?|pkt|points?|punkte?)?\.?", re.IGNORECASE)


def entry_sheet(exam: Exam, students: Iterable[tuple[Person, str]], lang: Language) -> bytes:
    """Each student comes with their variant. No heading has a unit, which would supply one that a student left out."""
    import xlsxwriter

    header = say("intake.entry_columns", lang).split(", ")
    for part in exam.parts.values():
        for name in part.asks or dict.fromkeys(step.id for step in exam.all_steps if step.part == part.id):
            heading = f"{part.id} {name}" if re.fullmatch(PART_NUMBER, part.id) else name
            if exam.steps[name].by_teacher:
                heading = say("intake.points_column", lang, step=heading, most=_most(exam, name))
            header.append(heading)
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet()
        as_typed = workbook.add_format({"num_format": "@"})  # Else `1.5` turns into a date.
        bold = workbook.add_format({"bold": True})
        for column, heading in enumerate(header):
            sheet.set_column(column, column, max(len(heading) + 2, 16) if column else 28, as_typed)
            sheet.write_string(0, column, heading, bold)
        for row, (person, variant) in enumerate(students, 1):
            for column, text in enumerate((person.name, person.id, variant, exam.id)):
                sheet.write_string(row, column, text, as_typed)
        sheet.freeze_panes(1, 1)
    return data.getvalue()


def looks_like_points(text: str) -> bool:
    return bool(_POINTS.fullmatch(text))


def typed_points(cells: Iterable[tuple[str, str]], exam: Exam, place: Place) -> tuple[tuple[str, Decimal], ...]:
    """From a row's cells, each with its step."""
    points: dict[str, Decimal] = {}
    for step, text in cells:
        found, most = _POINTS.fullmatch(text), _most(exam, step)
        number = Decimal(found[1].replace(",", ".").replace("−", "-")) if found else None
        if number is None or not 0 <= number <= most:
            raise InputError(Message("intake.bad_points", step=step, typed=text[:40], most=most), place)
        if points.setdefault(step, abs(number)) != number:
            raise InputError(Message("intake.points_twice", step=step), place)
    return tuple(points.items())


def _most(exam: Exam, name: str) -> Decimal:
    return max(step.points for step in exam.all_steps if step.id == name)
