"""What would not be printed as its author means it: mathematics in a text, and figures."""

import re
from collections.abc import Iterator
from pathlib import Path

from grader.checking.findings import Finding
from grader.errors import InputError, Place
from grader.formats.document import Spot
from grader.formats.figures.proof import printable_figure
from grader.formats.io.files import read_text
from grader.formats.markup.dollars import free_braces, pieces
from grader.formats.markup.reading import faults
from grader.messages import LANGUAGES, Message, Text
from grader.messages.safe_text import one_line
from grader.solution.tables import PLACEHOLDER


def named_givens(text: Text, stated: frozenset[str]) -> list[str]:
    """The placeholders, right or misspelt. `{x}^2` is good LaTeX where x is no given."""
    names: list[str] = []
    for piece in (*pieces(text.en), *pieces(text.de)):
        if isinstance(piece, str):
            names += PLACEHOLDER.findall(piece)
        else:
            is_set = not any(faults(piece.typed, stated))
            for found in free_braces(piece.latex):
                if found["name"] in stated or (is_set and not piece.latex.startswith("^", found.end())):
                    names.append(found["name"])
    return list(dict.fromkeys(names))


def unset_mathematics(text: Text, stated: frozenset[str], spot: Spot) -> Iterator[Finding]:
    for wording, lang in {getattr(text, lang): lang for lang in reversed(LANGUAGES)}.items():
        for typed, cause in faults(wording, stated):
            message = Message("markup.not_set", latex=one_line(typed, 60), cause=cause)
            yield Finding("bad-latex", _place_of(typed, wording, (spot / lang).place), message)


def _place_of(typed: str, wording: str, key: Place) -> Place:
    """The formula's own line in a text of several. YAML may have folded them, so blanks do not count."""
    below = read_text(Path(key.file)).split("\n")[(key.line or 1) - 1 :]
    squeezed = "\n".join("".join(line.split()) for line in below)
    start = "".join(typed.split())[:200]
    found = re.search("\n*".join(map(re.escape, start)), squeezed)
    if not found or found.start() > 2 * len(wording) + len(below[0]):
        return key
    return Place(key.file, (key.line or 1) + squeezed.count("\n", 0, found.start()))


def unprintable_figure(path: Path) -> Iterator[Finding]:
    try:
        printable_figure(path)
    except InputError as error:
        yield Finding("bad-figure", Place(error.file, error.line or 1), error.message)
