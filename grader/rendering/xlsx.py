"""Adds many plain rows to a finished workbook, several times as fast as xlsxwriter does cell by cell."""

import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import lru_cache
from html import escape
from string import ascii_uppercase

from grader.messages.safe_text import one_line

Cell = str | Decimal | None
MOST_CELL_CHARACTERS = 30_000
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
                for number, row in enumerate(rows, 2):
                    cells = [
                        f'<c r="{ascii_uppercase[at]}{number}"{_content(cell)}</c>'
                        for at, cell in enumerate(row)
                        if cell not in (None, "")
                    ]
                    file.write(f'<row r="{number}">{"".join(cells)}</row>'.encode())
                file.write(_END + after)
    return data.getvalue()


@lru_cache(maxsize=2048)
def _content(cell: str | Decimal) -> str:
    if isinstance(cell, Decimal):
        return f"><v>{cell.normalize():f}</v>"
    # Excel reads `_x0041_` as the letter A.
    text = re.sub("_(?=x[0-9a-fA-F]{4}_)", "_x005F_", escape(one_line(cell, MOST_CELL_CHARACTERS), quote=False))
    return f' t="inlineStr"><is><t>{text}</t></is>'
