"""A course's drawings, read once however many papers show them."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from xml.etree import ElementTree

from grader.errors import InputError, Place
from grader.formats.io.files import read_text
from grader.messages import Message, Text

_SVG = "{http://www.w3.org/2000/svg}"
_LANG = "{http://www.w3.org/XML/1998/namespace}lang"


@dataclass(frozen=True)
class Figure:
    source: str
    description: Text
    """From the drawing's `<title>`s, for those who cannot see it."""


def broken_figure(path: Path, cause: object, line: int | None = None) -> InputError:
    return InputError(Message("paper.broken_figure", cause=cause), Place(str(path), line))


def read_figure(path: Path) -> Figure:
    return _figure(path, read_text(path))


@lru_cache(maxsize=64)
def _figure(path: Path, source: str) -> Figure:
    try:
        root = ElementTree.fromstring(source)
    except ElementTree.ParseError as error:
        raise broken_figure(path, error.msg.partition(":")[0], error.position[0]) from None
    if root.tag != _SVG + "svg":
        raise broken_figure(path, Message("paper.not_svg"))
    titles = {title.get(_LANG, "en"): " ".join((title.text or "").split()) for title in root.findall(_SVG + "title")}
    return Figure(source, Text(titles.get("en", ""), titles.get("de", "")))
