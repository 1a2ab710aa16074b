"""Users' text stays text: it neither steers a terminal, nor calculates in a spreadsheet, nor names a path."""

import re
import unicodedata
from collections.abc import Iterable

_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_RESERVED_ON_WINDOWS = re.compile(r"(?:con|prn|aux|nul|com[0-9]|lpt[0-9])(?:\..*)?", re.IGNORECASE)


def printable(text: str) -> str:
    return _CONTROLS.sub("\ufffd", text).replace("\t", " ")


def one_line(text: str, most: int = 1000) -> str:
    line = text.replace("\n", " ").strip(" ")
    if "  " in line or not line.isprintable():  # Most text needs no more, and this is slow.
        line = " ".join(printable(text).split())
    return line if len(line) <= most else line[: most - 1] + "…"


def csv_cell(text: str) -> str:
    """A leading apostrophe keeps a spreadsheet from taking the text for a formula."""
    text = one_line(text)
    return "'" + text if text[:1] in ("=", "+", "-", "@") else text


def _only_marks(found: re.Match[str]) -> str:
    """Vowel signs and accents are part of a name, though not of `\\w`."""
    return re.sub("_+", "_", "".join(sign if unicodedata.category(sign)[0] == "M" else "_" for sign in found[0]))


def file_names(labels: Iterable[str]) -> list[str]:
    """One distinct name for each label, without an ending, and valid on every system."""
    names, taken = [], set()
    for label in labels:
        base = re.sub(r"[^\w ().,-]+", _only_marks, unicodedata.normalize("NFC", label))
        base = base.encode()[:120].decode(errors="ignore").strip(" .-") or "_"
        base = "_" + base if _RESERVED_ON_WINDOWS.fullmatch(base) else base
        name, number = base, 1
        while name.casefold() in taken:
            number += 1
            name = f"{base} ({number})"
        taken.add(name.casefold())
        names.append(name)
    return names
