"""Adds many plain rows to a finished workbook, several times as fast as xlsxwriter does cell by cell."""

import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import lru_cache
from html import escape
from itertools import islice

from grader.messages.safe_text import one_line

Cell = str | Decimal | None
MOST_CELL_CHARACTERS = 30_000
# Excel reads `_x0041_` as the letter A.
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9a-fA-F]{4}_)")
_END = b"</sheetData>"


def with_rows(workbook: bytes, sheet: int, rows: Iterable[Sequence[Cell]]) -> bytes:
    """Below the heading of that sheet, counted from 1. It must have no other row."""
    data = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook)) as old,
        zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            with new.open(name, "w") as file:
                if name != f"xl/worksheets/sheet{sheet}.xml":
                    file.write(old.read(name))
                    continue
                before, after = old.read(name).split(_END)
                file.write(re.sub(rb"<dimension [^>]*>", b"", before))  # It would say that there is one row.
                lines = (f'<row r="{number}">{"".join(map(_cell, row))}</row>' for number, row in enumerate(rows, 2))
                while some := "".join(islice(lines, 500)):
                    file.write(some.encode())
                file.write(_END + after)
    return data.getvalue()


@lru_cache(maxsize=2048)
def _cell(cell: Cell) -> str:
    """Without an address, a cell follows the one before."""
    if isinstance(cell, Decimal):
        return f"<c><v>{cell.normalize():f}</v></c>"
    if not cell:
        return "<c/>"
    text = _LIKE_AN_ESCAPE.sub("_x005F_", escape(one_line(cell, MOST_CELL_CHARACTERS), quote=False))
    return f'<c t="inlineStr"><is><t>{text}</t></is></c>'
