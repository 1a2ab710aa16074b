"""CSV, XLSX and ODS files as rows of cells."""

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.errors import InputError, Place
from grader.formats.io.archives import MAX_UNPACKED_BYTES, open_zip, read_entry, require_unpacked_size
from grader.formats.io.cell_details import Detail, cell_details
from grader.formats.io.files import decode
from grader.messages import Message

MAX_CELLS = 3_000_000

Cell = str | float
"""Text as typed, or the number that a workbook stored."""

_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?[ ,;\t]*\n')
_FAR_CELL = re.compile(rb"\br=[\"']([A-Z]{1,3})([0-9]+)[\"'](?![^<>]{0,200}(?:/>|></))")
_ODS_TABLE = re.compile(rb"<table:table[\s>]")
_ODS_ROW = re.compile(rb"<table:table-row\b([^>]*)>")
_ODS_REPEAT = re.compile(rb"number-(?:rows|columns)-repeated=[\"']([0-9]+)")


class WithUnit(float):
    """A number whose cell's format shows a unit behind it."""

    unit: str


class Row(NamedTuple):
    line: int
    cells: list[Cell]

    @property
    def texts(self) -> list[str]:
        return [cell if isinstance(cell, str) else f"{cell:.15g}" for cell in self.cells]


def read_sheets(data: bytes, file: str, notes: list[Message] | None = None) -> list[list[Row]]:
    """Each visible sheet's rows, without the empty ones."""
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        sheets = _workbook_rows(data, file, [] if notes is None else notes)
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

    def merit(delimiter: str) -> tuple[bool, bool, int]:
        try:
            rows = [cells for cells in csv.reader(io.StringIO(text[:50_000]), delimiter=delimiter) if cells]
        except csv.Error:
            return False, False, 0
        rows = rows[:-1] if len(text) > 50_000 and len(rows) > 1 else rows
        split = [len(cells) for cells in rows if len(cells) > 1]
        regular = max(map(split.count, set(split)), default=0)
        # A sign that cuts through another's quoted cell is part of the text.
        if any(re.match(r'[^"]*[,;]"[^"]+$', cell) for cells in rows for cell in cells[:-1]):
            return False, False, regular
        return regular == len(rows) > 1, delimiter != "," and 2 * len(split) >= len(rows) > 0, regular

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


def _workbook_rows(data: bytes, file: str, notes: list[Message]) -> list[list[Row]]:
    _require_modest_extent(data, file)
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    grids = {}
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for sheet in workbook.sheets_metadata:
            if sheet.visible == SheetVisibleEnum.Visible:
                grids[sheet.name] = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            else:
                notes.append(Message("intake.hidden_sheet", file=file, sheet=sheet.name))
    except (CalamineError, OSError, ValueError):
        raise InputError(Message("input.bad_sheet"), Place(file)) from None
    with open_zip(data, file) as archive:
        details = cell_details(archive, file)
    return [
        _detailed([[_cell(value) for value in cells] for cells in grid], details.get(name, []), file)
        for name, grid in grids.items()
    ]


def _detailed(grid: list[list[Cell]], details: list[Detail], file: str) -> list[Row]:
    rows = dict(enumerate(grid))
    if sum({row: column for row, column, _, _ in details}.values()) > MAX_CELLS:
        raise InputError(Message("input.sheet_too_large", limit=MAX_CELLS), Place(file))
    for row, column, fault, unit in details:
        cells = rows.setdefault(row, [])
        cells += [""] * (column + 1 - len(cells))
        if not unit:
            cells[column] = fault
        elif isinstance(number := cells[column], float):
            shown = WithUnit(number)
            shown.unit = unit
            cells[column] = fault or shown
    return [Row(row + 1, cells) for row, cells in sorted(rows.items())]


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
                is_ods = entry.filename == "content.xml"
                if (sum(map(_ods_extent, _ODS_TABLE.split(xml))) if is_ods else _xlsx_extent(xml)) > MAX_CELLS:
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
