"""Whether a figure will be printed whole. A browser shows labels that typst leaves out without a word."""

import base64
import binascii
import re
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from grader.errors import InputError, Place
from grader.formats.figures.reading import SVG, Figure, broken_figure, read_figure
from grader.formats.io.files import cannot_write, write_file
from grader.messages import Message

_PROOF = '#set text(font: "Libertinus Serif")\n#image("figure", format: sys.inputs.format)'
_NOT_DRAWN = (SVG + "foreignObject", SVG + "flowRoot")
# In these, the letter a is an α. Any other font that is missing is replaced without harm.
_SIGN_FONT = re.compile(
    r"""font-family\s*[=:]\s*(?:["']|&quot;|&apos;)*(Symbol|SymbolMT|MT Extra|W[a-z]+dings)\s*["',;&]"""
)
# draw.io's notice to programs that cannot show its labels. Once each has a true copy, it is wrong.
_NOTICE = re.compile(
    rb"<switch>\s*<g requiredFeatures=[^<>]*/>\s*<a [^<>]*>\s*<text [^<>]*>[^<>]*</text>\s*</a>\s*</switch>"
)


def printable_figure(path: Path) -> Figure:
    return _proved(path, read_figure(path))


@lru_cache(maxsize=64)
def _proved(path: Path, figure: Figure) -> Figure:
    if figure.format == "svg":
        source = figure.data.decode()
        for label, line in _dropped_labels(source):
            raise InputError(Message("markup.label_dropped", label=label[:60]), Place(str(path), line))
        for label, line in _embedded_labels(source):
            raise InputError(Message("markup.label_embedded", label=label[:60]), Place(str(path), line))
        for font in _SIGN_FONT.finditer(source):
            if font[1] not in _fonts().families():
                raise InputError(
                    Message("markup.sign_font", font=font[1]), Place(str(path), _line(source, font.start()))
                )
        figure = Figure("svg", _NOTICE.sub(b"", figure.data), figure.description)
    _draw(path, figure)
    return figure


def _line(source: str, position: int) -> int:
    return source.count("\n", 0, position) + 1


def _words(element: ElementTree.Element) -> str:
    return " ".join("".join(element.itertext()).split())


def _dropped_labels(source: str) -> Iterator[tuple[str, int]]:
    root = ElementTree.fromstring(source)
    copied = {label for switch in root.iter(SVG + "switch") for label in switch if _has_copy(label, switch)}
    starts = re.finditer(r"<(?:\w+:)?(?:foreignObject|flowRoot)\b", source)
    for element in (element for element in root.iter() if element.tag in _NOT_DRAWN):
        start = next(starts, None)
        if element not in copied and _words(element):
            yield _words(element), _line(source, start.start()) if start else 1


def _embedded_labels(source: str) -> Iterator[tuple[str, int]]:
    """typst has no fonts for a drawing that lies in another as an image."""
    for found in re.finditer(r"""href=["']data:image/svg\+xml;base64,([^"']*)""", source):
        with suppress(binascii.Error, ElementTree.ParseError):
            inner = ElementTree.fromstring(base64.b64decode(re.sub("&#[0-9a-fxA-F]+;", "", found[1])))
            labels = (_words(element) for element in inner.iter() if element.tag in (SVG + "text", *_NOT_DRAWN))
            yield from ((label, _line(source, found.start())) for label in labels if label)


def _has_copy(label: ElementTree.Element, switch: ElementTree.Element) -> bool:
    """draw.io adds a picture of the label, or plain text, which it cuts short and in which 10³ becomes 103."""
    is_plain = not any(inner.tag.endswith(("}sub", "}sup", "}math")) for inner in label.iter())
    letters = _words(label).replace(" ", "")
    return any(
        other.tag == SVG + "image"
        or (other.tag == SVG + "text" and is_plain and _words(other).replace(" ", "") == letters)
        for other in switch
    )


@cache
def _fonts() -> Any:
    import typst

    return typst.Fonts()


def _draw(path: Path, figure: Figure) -> None:
    import typst

    try:
        folder = tempfile.TemporaryDirectory(prefix="stepgrade-")
    except OSError as error:
        raise cannot_write(Path(error.filename or "TMPDIR"), error) from None
    with folder as root:
        write_file(Path(root, "figure"), figure.data)
        write_file(Path(root, "proof.typ"), _PROOF)
        compiler = typst.Compiler(str(Path(root, "proof.typ")), root, _fonts(), sys_inputs={"format": figure.format})
        # Only for PDF/A is a character that no font has an error. Its other demands are not ours.
        try:
            compiler.compile(format="pdf", pdf_standards=["a-2b"] if figure.format == "svg" else [])
        except typst.TypstError as error:
            if missing := re.search(r'the text `?"(.*?)"`? could not be displayed', error.diagnostic):
                source = figure.data.decode()
                line = _line(source, max(source.find(missing[1]), 0))
                raise InputError(Message("markup.no_font", label=missing[1]), Place(str(path), line)) from None
            try:
                compiler.compile(format="pdf")
            except typst.TypstError as plain_error:
                raise broken_figure(path, plain_error.message.replace(root, "")) from None
