"""CSV, XLSX and ODS files as rows of cells."""

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.errors import InputError, Place
from grader.formats.io.archives import MAX_UNPACKED_BYTES, open_zip, read_entry, require_unpacked_size
from grader.formats.io.files import decode
from grader.messages import Message

SHEET_ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm", ".ods")
MAX_CELLS = 3_000_000

Cell = str | float
"""Text as typed, or the number that a workbook stored."""

_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?[ ,;\t]*\n')
_FAR_CELL = re.compile(rb"\br=[\"']([A-Z]{1,3})([0-9]+)[\"']")
_ODS_ROW = re.compile(rb"<table:table-row\b([^>]*)>")
_ODS_REPEAT = re.compile(rb"number-(?:rows|columns)-repeated=[\"']([0-9]+)")


class Row(NamedTuple):
    line: int
    cells: list[Cell]

    @property
    def texts(self) -> list[str]:
        return [cell if isinstance(cell, str) else f"{cell:.15g}" for cell in self.cells]


def read_sheets(data: bytes, file: str) -> list[list[Row]]:
    """Each sheet's rows, without the empty ones."""
    if data.startswith(b"PK"):
        sheets = _workbook_rows(data, file)
    else:
        text = decode(data, file)
        rows = csv_rows(text, delimiter_of(text), file)
        sheets = [
            [
                Row(line, [cell.strip() for cell in cells])
                for line, cells in rows
                if not "".join(cells).startswith("```")
            ]
        ]
    return [[row for row in rows if any(cell != "" for cell in row.cells)] for rows in sheets]


def delimiter_of(text: str) -> str:
    """The sign that splits most lines into the same number of cells. Semicolons win over decimal commas."""
    if declared := _DECLARED_DELIMITER.match(text):
        return declared[1]

    def merit(delimiter: str) -> tuple[bool, int]:
        try:
            widths = [len(cells) for cells in csv.reader(io.StringIO(text[:50_000]), delimiter=delimiter)]
        except csv.Error:
            return False, 0
        split = [width for width in widths if width > 1]
        regular = max(map(split.count, set(split)), default=0)
        return delimiter != "," and 2 * len(split) >= sum(map(bool, widths)) > 0, regular

    return max(";\t,|", key=merit)


def csv_rows(text: str, delimiter: str, file: str) -> Iterator[tuple[int, list[str]]]:
    declared = _DECLARED_DELIMITER.match(text)
    skipped = 1 if declared else 0
    body = text[declared.end() if declared else 0 :]
    if body.count(delimiter) + body.count("\n") > MAX_CELLS:
        raise InputError(Message("input.sheet_too_large", limit=MAX_CELLS), Place(file))
    # Blanks after a closing quote are harmless, but an open quote would swallow the students below it.
    body = re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', body, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(body), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line + skipped, cells
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(Message("input.bad_csv"), Place(file, line + skipped)) from None


def _workbook_rows(data: bytes, file: str) -> list[list[Row]]:
    _require_modest_extent(data, file)
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        grids = [workbook.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in workbook.sheet_names]
    except (CalamineError, OSError, ValueError):
        raise InputError(Message("input.bad_sheet"), Place(file)) from None
    return [[Row(line, [_cell(value) for value in cells]) for line, cells in enumerate(grid, 1)] for grid in grids]


def _cell(value: object) -> Cell:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return float(value)
    # A spreadsheet turns `1.5` into the first of May. Worded so, it is left to the teacher and not calculated.
    return f"date {value}"


def _require_modest_extent(data: bytes, file: str) -> None:
    """The reader lays a sheet out as a full grid, so one far cell would cost gigabytes."""
    with open_zip(data, file) as archive:
        require_unpacked_size(sum(entry.file_size for entry in archive.infolist()), file)
        for entry in archive.infolist():
            if "worksheets/" in entry.filename or entry.filename == "content.xml":
                xml = read_entry(archive, entry, file, MAX_UNPACKED_BYTES)
                if (_ods_extent(xml) if entry.filename == "content.xml" else _xlsx_extent(xml)) > MAX_CELLS:
                    raise InputError(Message("input.sheet_too_large", limit=MAX_CELLS), Place(file))


def _xlsx_extent(xml: bytes) -> int:
    rows, widest = 0, b""
    for found in _FAR_CELL.finditer(xml):
        rows, widest = max(rows, int(found[2][:12])), max(widest, found[1], key=lambda name: (len(name), name))
    return rows * sum((letter - 64) * 26**place for place, letter in enumerate(reversed(widest)))


def _ods_extent(xml: bytes) -> int:
    """Up to the last filled row and cell; the blank rest of a sheet is written as huge repeats."""
    _, *pieces = _ODS_ROW.split(xml)
    row = rows = columns = 0
    for attributes, cells in zip(pieces[::2], pieces[1::2], strict=True):
        row += sum(int(count[:12]) for count in _ODS_REPEAT.findall(attributes)) or 1
        if (last := cells.rfind(b"office:value-type")) >= 0:
            filled = cells[: cells.find(b">", last)]
            repeats = sum(int(count[:12]) for count in _ODS_REPEAT.findall(filled))
            rows, columns = row, max(columns, filled.count(b"<table:table-cell") + repeats)
    return rows * columns
