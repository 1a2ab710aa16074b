"""Plain columns for a terminal. Words carry the meaning; colour only helps."""

from collections.abc import Iterable, Iterator

from rich.cells import cell_len, chop_cells
from rich.text import Text

from grader.messages.safe_text import printable

LEAST_WIDTH = 60
MOST_WIDTH = 110


def usable(width: int) -> int:
    return max(LEAST_WIDTH, min(width, MOST_WIDTH))


def left(text: str, width: int) -> str:
    return text + " " * (width - cell_len(text))


def right(text: str, width: int) -> str:
    return " " * (width - cell_len(text)) + text


def cut(text: str, width: int, keep_end: bool = False) -> str:
    """To one line's room, with a sign of what is left out."""
    text = printable(text).replace("\n", " ")
    if cell_len(text) <= width:
        return text
    if width < 3:
        return ""
    return "…" + chop_cells(text[::-1], width - 1)[0][::-1] if keep_end else chop_cells(text, width - 1)[0] + "…"


def wrapped(text: str, width: int) -> list[str]:
    lines: list[str] = []
    for paragraph in printable(text).split("\n"):
        line = ""
        for piece in (piece for word in paragraph.split() for piece in chop_cells(word, width)):
            if line and cell_len(line) + 1 + cell_len(piece) > width:
                lines.append(line)
                line = ""
            line = f"{line} {piece}" if line else piece
        lines.append(line)
    return lines


def paragraph(text: str, width: int, indent: int = 0, style: str = "", bullet: str = "") -> list[Text]:
    lines = wrapped(text, width - indent - len(bullet))
    starts = [bullet, *[" " * len(bullet)] * (len(lines) - 1)]
    return [Text(" " * indent + start + line, style) for start, line in zip(starts, lines, strict=True)]


def headed_lists(lists: Iterable[tuple[str, list[str]]], width: int) -> Iterator[Text]:
    for heading, items in lists:
        yield Text()
        yield Text(heading, "bold")
        for item in items:
            yield from paragraph(item, max(width, LEAST_WIDTH), bullet="  - ")
