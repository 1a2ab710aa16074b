"""A class list: a sheet with a column of names, or plain text with one name a line."""

from pathlib import Path

from grader.classroom.people import Columns, Person, bare_id
from grader.errors import InputError, Place
from grader.formats.io.endings import SHEET_ENDINGS
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, decode, read_bytes, require_sure_encoding
from grader.formats.io.sheets import Row, read_sheets
from grader.messages import Message

_HEADER_WITHIN = 20


def load_roster(path: Path) -> list[Person]:
    data, file = read_bytes(path, MAX_CLASS_FILE_BYTES), str(path)
    require_sure_encoding(data, file)
    rows = next((rows for rows in read_sheets(data, file) if rows), [])
    for index, row in enumerate(rows[:_HEADER_WITHIN]):
        columns = Columns.of(row.texts)
        if len(row.cells) == 1 and "id" in columns.at:  # A class known by its numbers alone.
            people = [Person(other.texts[0], bare_id(other.texts[0])) for other in rows[index + 1 :]]
            return _checked(people, rows[index + 1 :], file)
        is_blind = index + 1 < len(rows) and columns.person(rows[index + 1].texts).platform_id
        if columns.names_people or is_blind:
            # In a lone column, the comma of `Example, A` is part of the name.
            lone = len(row.cells) == 1
            below = [[", ".join(filter(None, other.texts))] if lone else other.texts for other in rows[index + 1 :]]
            return _checked([columns.person(cells) for cells in below], rows[index + 1 :], file)
    if path.suffix.lower() not in SHEET_ENDINGS:
        lines = (line.strip() for line in decode(data, file).split("\n"))
        rows = [Row(number, [line]) for number, line in enumerate(lines, 1) if line and not line.startswith("#")]
    if any(sum(cell != "" for cell in row.cells) > 1 for row in rows):
        raise InputError(Message("classroom.roster_needs_header"), Place(file, rows[0].line))
    return _checked([Person(" ".join("".join(row.texts).split())) for row in rows], rows, file)


def _checked(people: list[Person], rows: list[Row], file: str) -> list[Person]:
    lines_by_id: dict[str, int] = {}
    for person, row in zip(people, rows, strict=True):
        if not person.name:
            raise InputError(Message("classroom.roster_row_without_name"), Place(file, row.line))
        if person.id and lines_by_id.setdefault(person.id, row.line) != row.line:
            message = Message("input.duplicate_key", key=person.id, line=lines_by_id[person.id])
            raise InputError(message, Place(file, row.line))
    if not people:
        raise InputError(Message("classroom.roster_empty"), Place(file))
    return people
