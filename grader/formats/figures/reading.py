"""A course's figures, known by their content, and read once however many papers show them."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Literal
from xml.etree import ElementTree

from grader.errors import InputError, Place
from grader.formats.figures.pixels import JPEG_START, PNG_START, jpeg_size, png_size
from grader.formats.io.files import MAX_FILE_BYTES, decode, read_bytes, too_large
from grader.messages import Message, Text

SVG = "{http://www.w3.org/2000/svg}"
MOST_BYTES = 5_000_000
"""Every student's form holds a copy."""
MOST_PIXELS = 25_000_000
_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
# Screenshots state 72 or 96 pixels an inch, and would print large and coarse.
_LEAST_DENSITY, _MOST_DENSITY = 150, 600


@dataclass(frozen=True)
class Figure:
    format: Literal["svg", "png", "jpg"]
    data: bytes
    description: Text = Text()  # noqa: RUF009
    """From the drawing's `<title>`s, for those who cannot see it."""
    longer_side: float | None = None
    """In mm, for one of pixels. Not its width, since a photo may say that it is to be turned."""


def broken_figure(path: Path, cause: object, line: int | None = None) -> InputError:
    key = "paper.broken_figure" if path.suffix.lower() == ".svg" else "markup.broken_picture"
    return InputError(Message(key, cause=cause), Place(str(path), line))


def read_figure(path: Path) -> Figure:
    return _figure(path, read_bytes(path, MOST_BYTES))


@lru_cache(maxsize=64)
def _figure(path: Path, data: bytes) -> Figure:
    is_png = data.startswith(PNG_START)
    if not is_png and not data.startswith(JPEG_START):
        if path.suffix.lower() != ".svg":
            raise broken_figure(path, Message("markup.no_picture"))
        return _drawing(path, data)
    size = png_size(data) if is_png else jpeg_size(data)
    if size is None:
        raise broken_figure(path, Message("markup.damaged"))
    if size.width * size.height > MOST_PIXELS:
        raise InputError(Message("markup.too_many_pixels", millions=MOST_PIXELS // 1_000_000), Place(str(path)))
    density = min(max(size.per_inch, _LEAST_DENSITY), _MOST_DENSITY)
    return Figure("png" if is_png else "jpg", data, longer_side=25.4 * max(size.width, size.height) / density)


def _drawing(path: Path, data: bytes) -> Figure:
    if len(data) > MAX_FILE_BYTES:
        raise too_large(str(path), MAX_FILE_BYTES)
    source = decode(data, str(path))
    try:
        root = ElementTree.fromstring(source)
    except ElementTree.ParseError as error:
        raise broken_figure(path, error.msg.partition(":")[0], error.position[0]) from None
    if root.tag != SVG + "svg":
        raise broken_figure(path, Message("paper.not_svg"))
    titles = {title.get(_LANG, "en"): " ".join((title.text or "").split()) for title in root.findall(SVG + "title")}
    return Figure("svg", source.encode(), Text(titles.get("en", ""), titles.get("de", "")))
