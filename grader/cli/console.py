"""Data goes to standard output and the rest to standard error, on any terminal."""

import codecs
import io
import sys
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, TypeVar

from grader.messages.safe_text import printable
from grader.notation.characters import GREEK

if TYPE_CHECKING:
    from rich.console import Console
    from rich.text import Text

Item = TypeVar("Item")

# What a terminal cannot show is spelt so that it still reads, to people and to `grade`.
_SPELT = {
    **GREEK,
    **dict(zip("äöüÄÖÜß", ("ae", "oe", "ue", "Ae", "Oe", "Ue", "ss"), strict=True)),
    "²": "^2",
    "³": "^3",
    "⁴": "^4",
    "°": " deg",
    "€": "EUR",
    "·": "*",
    "×": "x",
    "…": "...",
    "→": "->",
    "µ": "u",
    **dict.fromkeys("–—−─━", "-"),
    **dict.fromkeys("“”„", '"'),
    **dict.fromkeys("‘’", "'"),
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    spelt = (
        _SPELT.get(character) or unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"
        for character in error.object[error.start : error.end]
    )
    return "".join(spelt), error.end


def prepare_streams() -> None:
    codecs.register_error("stepgrade", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="stepgrade")


def emit_file(text: str) -> None:
    """A file's content is UTF-8 wherever it is sent, and spelt out only for a terminal that cannot show it."""
    if sys.stdout.isatty() or not hasattr(sys.stdout, "buffer"):
        sys.stdout.write(text)
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode("utf-8", "replace"))


def tell(text: str) -> None:
    print(printable(text), file=sys.stderr)


def console(stderr: bool = False) -> "Console":
    from rich.console import Console

    return Console(stderr=stderr, markup=False, emoji=False, highlight=False, soft_wrap=True)


def show(lines: Iterable["Text"], stderr: bool = False) -> None:
    from rich.text import Text

    target = console(stderr)
    remaining = iter(lines)
    while chunk := list(islice(remaining, 500)):
        if target.is_terminal:
            target.print(Text("\n").join(chunk))
        else:
            target.file.write("".join(line.plain + "\n" for line in chunk))


def show_lists(lists: Iterable[tuple[str, list[str]]], stderr: bool = False) -> None:
    from grader.rendering.terminal import headed_lists

    show(headed_lists(lists, console().width), stderr)


def with_progress(items: Sequence[Item], description: str) -> Iterator[Item]:
    if len(items) < 2 or not sys.stderr.isatty():
        return iter(items)
    from rich.progress import track

    return iter(track(items, description, console=console(stderr=True), transient=True))
