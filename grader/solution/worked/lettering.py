"""Symbols as they are written by hand: `tau_tzul` is a τ with a subscript, alone and inside running text."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from grader.messages.safe_text import printable
from grader.notation.characters import GREEK
from grader.solution.printed_symbols import PRIMES

_LETTER_OF = {name: letter for letter, name in GREEK.items()}
# Not `\w`, which would take the ² of D_a² into the subscript.
_ALPHANUMERIC = "0-9A-Za-zÀ-ÖØ-öø-ÿΑ-ϑ"
_WORD = re.compile(rf"[{_ALPHANUMERIC}]+(?:_[{_ALPHANUMERIC}]+)*")
_AFTER_OPERATOR = re.compile(r"[=·/+−<>≤≥] [(\[]?$")
_BEFORE_OPERATOR = re.compile(r"[²³⁴]?[)\]]? [=·/+−<>≤≥] ")
_AS_UNIT_OR_SUFFIX = re.compile(r"(?:[0-9] |\S[/·]|['’°.-])$")
_TIGHT_OPERATOR = re.compile(" ([=·/]) ")
_LONG_RUN = re.compile(r"\S{36,}")
_ALSO_WORDS = frozenset("aAI")


class Lettered(NamedTuple):
    base: str
    subscript: str
    is_italic: bool
    """A single letter is; a name such as `price` stays upright."""


Spans = tuple[str | Lettered, ...]


def lettered(name: str) -> Lettered:
    base, *subscripts = (_LETTER_OF.get(piece, piece) for piece in name.split("_"))
    if base in ("sin", "cos", "tan") and len(subscripts) == 1:
        return Lettered(f"{base} {subscripts[0]}", "", False)
    return Lettered(base, ",".join(subscripts), len(base.rstrip(PRIMES)) == 1) if base else Lettered(name, "", False)


@lru_cache(maxsize=4096)
def spans(text: str, known: frozenset[str] = frozenset()) -> Spans:
    """The text, cut into plain pieces and symbols, with no line break at =, · or /. `known` are the exam's ids."""
    pieces = (piece for piece in _pieces(printable(text), known) if piece)
    return tuple(
        _TIGHT_OPERATOR.sub("\u00a0\\1\u00a0", breakable(piece)) if isinstance(piece, str) else piece
        for piece in pieces
    )


def breakable(text: str) -> str:
    """A long run without blanks may break anywhere instead of leaving the page."""
    return _LONG_RUN.sub(lambda found: "\N{ZERO WIDTH SPACE}".join(found[0]), text)


def with_symbols(text: str, known: frozenset[str], printed: Callable[[str], str]) -> str:
    """Replaces what would be set as a symbol, and so leaves the word in `half the price` alone."""
    return _WORD.sub(lambda found: printed(found[0]) if _is_symbol(found, known) else found[0], text)


def _pieces(text: str, known: frozenset[str]) -> Iterator[str | Lettered]:
    done = 0
    for found in _WORD.finditer(text):
        if _is_symbol(found, known):
            yield text[done : found.start()]
            yield lettered(found[0])
            done = found.end()
    yield text[done:]


def _is_symbol(found: re.Match[str], known: frozenset[str]) -> bool:
    word, text = found[0], found.string
    before, after = text[max(0, found.start() - 3) : found.start()], text[found.end() : found.end() + 6]
    symbol = lettered(word)
    if "_" in word:
        return symbol.is_italic or word in known
    if len(word) > 1:
        return word in _LETTER_OF and word in known
    if not word.isalpha() or _AS_UNIT_OR_SUFFIX.search(before):
        return False
    if word in GREEK or _AFTER_OPERATOR.search(before) or _BEFORE_OPERATOR.match(after):
        return True
    return word in known and word not in _ALSO_WORDS and not after.startswith((".", "-"))
