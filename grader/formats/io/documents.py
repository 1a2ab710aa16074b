"""The text of a web page, an RTF file or a Word file. Raised and lowered text keeps its meaning: 10^3 is not 103."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from html.parser import HTMLParser
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element

from grader.errors import InputError, Place
from grader.formats.io.archives import open_zip
from grader.formats.io.endings import PAGE_ENDINGS
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, decode
from grader.formats.io.xml_tree import read_xml
from grader.messages import Message

_Run = tuple[str, str]
"""`^`, `_` or nothing, and the text that is so placed."""
_CELL, _ROW, _PICTURE = "\x1f", "\x1e", "\x1d"


class Prose(NamedTuple):
    text: str
    has_pictures: bool


def read_document(data: bytes, ending: str, file: str) -> Prose:
    """Struck-out text is left out, and a table's row becomes `first cell: the others`."""
    if data.startswith(b"{\\rtf"):
        runs = list(_rtf_runs(data.decode("latin-1"), file))
    elif ending == ".docx":
        runs = _word_runs(data, file)
    elif ending in PAGE_ENDINGS:
        runs = _Page(file).read(decode(data, file))
    else:
        return Prose(decode(data, file), has_pictures=False)
    text = "".join(_placed(sign, "".join(run[1] for run in alike)) for sign, alike in groupby(runs, lambda run: run[0]))
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    before, *rows = text.replace(_PICTURE, "").replace("\xa0", " ").split(_ROW)
    return Prose("\n".join(map(_with_row, (before, *rows))), _PICTURE in text)


def _placed(sign: str, text: str) -> str:
    core = text.strip()
    if not sign or not core:
        return text
    is_simple = sign == "_" or re.fullmatch(r"[-−]?\w+", core)
    return sign + (core if is_simple else f"({core})") + text[len(text.rstrip()) :]


def _with_row(text: str) -> str:
    """For text that ends in a table's row."""
    first, *others = text.split(_CELL)
    if not (rest := " ".join(" ".join(others).split())):
        return first
    return f"{first.rstrip().rstrip(':=')}: {rest}"


def _formula(file: str) -> InputError:
    return InputError(Message("intake.formula_object"), Place(file))


class _Page(HTMLParser):
    _BLOCKS = frozenset(("p", "div", "li", "pre", "table", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6"))
    _UNSEEN = frozenset(("title", "style", "script", "s", "del", "strike"))
    _NOT_CLOSED = frozenset(("br", "img", "meta", "link", "hr", "col"))

    def __init__(self, file: str) -> None:
        super().__init__()
        self.file = file
        self.runs: list[_Run] = []
        self.open: list[tuple[str, str]] = []
        """Each tag with what it does to its text."""

    def read(self, text: str) -> list[_Run]:
        try:
            self.feed(text)
            self.close()
        except AssertionError:  # The parser's way of refusing a malformed declaration.
            raise InputError(Message("input.not_text"), Place(self.file)) from None
        return self.runs

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("input", "textarea"):
            raise InputError(Message("intake.form_page"), Place(self.file))
        if tag == "math":
            raise _formula(self.file)
        if tag in self._BLOCKS:
            self._end_line()
        self.runs += [("", "\n")] if tag == "br" else [("", _PICTURE)] if tag == "img" else []
        if tag not in self._NOT_CLOSED:
            style = (dict(attrs).get("style") or "").replace(" ", "")
            effect = "unseen" if tag in self._UNSEEN or "line-through" in style else tag
            effect = "sup" if "align:super" in style else "sub" if "align:sub" in style else effect
            self.open = [*self.open[-100:], (tag, effect)]

    def handle_endtag(self, tag: str) -> None:
        tags = [name for name, _ in self.open]
        if tag in tags:
            del self.open[len(tags) - 1 - tags[::-1].index(tag) :]
        if tag in self._BLOCKS:
            self._end_line()
        self.runs += [("", _CELL)] if tag in ("td", "th") else [("", _ROW)] if tag == "tr" else []

    def handle_data(self, data: str) -> None:
        effects = {effect for _, effect in self.open}
        if "pre" not in effects:
            data = re.sub(r"[ \t\n]+", " ", data)
            data = data.lstrip(" ") if self._at_line_start() else data
        if data and "unseen" not in effects:
            self.runs.append(("^" if "sup" in effects else "_" if "sub" in effects else "", data))

    def _at_line_start(self) -> bool:
        return not self.runs or self.runs[-1][1].endswith(("\n", _ROW))

    def _end_line(self) -> None:
        self.runs += [] if self._at_line_start() else [("", "\n")]


def _word_runs(data: bytes, file: str) -> list[_Run]:
    not_text = InputError(Message("input.not_text"), Place(file))
    if not data.startswith(b"PK\x03\x04"):
        raise not_text
    with open_zip(data, file) as archive:
        body = read_xml(archive, "word/document.xml", file, MAX_CLASS_FILE_BYTES).find("body")
    if body is None:
        raise not_text
    try:
        return list(_within(body, "", file))
    except RecursionError:
        raise not_text from None


_WORD_SIGNS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "drawing": _PICTURE, "pict": _PICTURE}
_WORD_ENDS = {"p": "\n", "tc": _CELL, "tr": _ROW}


def _within(element: Element, sign: str, file: str) -> Iterator[_Run]:
    if element.tag in ("oMath", "object", "sym"):
        raise _formula(file)
    if element.tag in ("del", "moveFrom", "pPr", "Fallback"):
        return
    if element.tag == "r":
        looks = {look.tag: look.get("val", "1") for look in element.iterfind("rPr/*")}
        if any(looks.get(name) in ("1", "true", "on") for name in ("strike", "dstrike", "vanish")):
            return
        if any(font.get("ascii") == "Symbol" for font in element.iterfind("rPr/rFonts")):
            raise _formula(file)  # Its `m` shows as µ.
        sign = {"superscript": "^", "subscript": "_"}.get(looks.get("vertAlign", ""), "")
    if element.tag == "t":
        yield sign, element.text or ""
    elif element.tag in _WORD_SIGNS:
        yield "", _WORD_SIGNS[element.tag]
    for child in element:
        yield from _within(child, sign, file)
    if element.tag in _WORD_ENDS:
        yield "", _WORD_ENDS[element.tag]


_RTF_TOKEN = re.compile(r"\\([a-zA-Z]+)(-?[0-9]{1,9})? ?|\\'([0-9a-fA-F]{2})|\\(.)|([{}])|([^\\{}\r\n]+)", re.DOTALL)
_RTF_UNSEEN = re.compile(r"\*|fonttbl|colortbl|stylesheet|info|pict|(?:header|footer)[lrf]?|listtext|pntext|deleted")
_RTF_SIGNS = {
    **dict.fromkeys(("par", "line", "page", "\n", "\r"), "\n"),
    **dict.fromkeys(("tab", "~", "emspace", "enspace"), " "),
    **{sign: sign for sign in "\\{}"},
    "cell": _CELL,
    "row": _ROW,
    "_": "-",
    "endash": "–",
    "emdash": "—",
    "bullet": "•",
    "lquote": "‘",
    "rquote": "’",
    "ldblquote": "“",
    "rdblquote": "”",
}


@dataclass(frozen=True)
class _Look:
    sign: str = ""
    unseen: bool = False
    struck: bool = False
    stand_ins: int = 1
    """How many characters follow a Unicode one, for readers that know none."""
    font: str = ""

    def after(self, word: str, number: str) -> "_Look":
        if _RTF_UNSEEN.fullmatch(word):
            return replace(self, unseen=True)
        if word in ("super", "sub", "nosupersub", "up", "dn"):
            return replace(
                self, sign="" if number == "0" else {"super": "^", "up": "^", "nosupersub": ""}.get(word, "_")
            )
        if word in ("strike", "striked", "v"):
            return replace(self, struck=number != "0")
        if word == "plain":
            return replace(self, sign="", struck=False, font="")
        if word == "f":
            return replace(self, font=number)
        return replace(self, stand_ins=max(int(number or 1), 0)) if word == "uc" else self


def _rtf_runs(source: str, file: str) -> Iterator[_Run]:
    looks, skip = [_Look()], 0
    symbol_fonts = re.findall(r"\\f([0-9]+)\\[^;]{0,120}[ }]Symbol;", source)
    is_western = not re.search(r"\\ansicpg(?!1252)|\\mac\b|\\pca?\b", source[:200])
    for found in _RTF_TOKEN.finditer(source):
        word, number, code, symbol, brace, text = found.groups("")
        if brace:
            looks.append(looks[-1]) if brace == "{" else looks.pop()
            if not looks:
                return
            skip = 0
            continue
        if word in ("object", "mmath"):
            raise _formula(file)
        if word in ("pict", "NeXTGraphic"):
            yield "", _PICTURE
        look = looks[-1] = looks[-1].after(word or symbol, number) if word or symbol else looks[-1]
        if word == "u" and number:
            text, skip = chr(int(number) % 65536), look.stand_ins
        elif word or symbol:
            text = _RTF_SIGNS.get(word or symbol, "")
        else:
            text = (bytes.fromhex(code) if code else text.encode("latin-1")).decode("cp1252", "replace")
            text, skip = text[skip:], max(skip - len(text), 0)
            if not look.unseen and not is_western and not text.isascii():
                raise InputError(Message("input.bad_encoding"), Place(file))
        if text in ("\n", _CELL, _ROW) and not look.unseen:
            yield "", text
        elif text and not look.unseen and not look.struck:
            if look.font in symbol_fonts and text.strip():
                raise _formula(file)
            yield look.sign, text
