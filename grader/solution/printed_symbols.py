"""Symbols that are printed in place of ids: each must be one that can be set and typed, and mean one thing."""

import re
from collections.abc import Iterable, Iterator, Mapping

from grader.errors import Place
from grader.formats.document import Spot
from grader.messages import Message, Text
from grader.notation.characters import spell_greek
from grader.notation.expressions.functions import function_named
from grader.notation.names import bare

RESERVED = frozenset({"pi", "and", "or", "not", "und", "oder", "nicht"})
PRIMES = "′'"
_LETTERS = "A-Za-zÀ-ÖØ-öø-ÿΑ-Ωα-ϑ"
_SYMBOL = re.compile(rf"[{_LETTERS}][0-9{_LETTERS}]*(?:_[0-9{_LETTERS}]+)*")
_MAX_LENGTH = 40


def spellings_of(symbol: Text) -> list[str]:
    return [text for text in dict.fromkeys((symbol.en, symbol.de)) if text]


def symbol_faults(
    symbols: Iterable[tuple[str, Text, Spot]], ids: Mapping[str, Spot], is_typed: bool = True
) -> Iterator[tuple[Place, Message]]:
    """Across both languages, as an answer does not say which paper it is for. What is never typed may have a prime."""
    taken: dict[str, dict[str, Spot]] = {}
    for name, spot in ids.items():
        taken.setdefault(bare(name), {})[name] = spot
    for name, symbol, spot in symbols:
        for text in spellings_of(symbol):
            place = (spot / ("en" if text == symbol.en else "de")).place
            owners = taken.setdefault(bare(text), {})
            if not is_usable(text if is_typed else text.rstrip(PRIMES)):
                yield place, Message("rubric.bad_symbol", symbol=text[:_MAX_LENGTH])
            elif other := next((other for other in owners if other != name), None):
                yield place, Message("rubric.symbol_taken", symbol=text, id=other, other=owners[other].place)
            else:
                owners.setdefault(name, spot)


def is_usable(text: str) -> bool:
    is_reserved = spell_greek(text) in RESERVED or function_named(text)
    return len(text) <= _MAX_LENGTH and bool(_SYMBOL.fullmatch(text)) and not is_reserved
