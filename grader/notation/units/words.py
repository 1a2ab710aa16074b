"""One word of a unit (`kNm`, `Kilonewton`, `mpa`) and everything it may mean."""

from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from grader.notation.characters import fold
from grader.notation.units import spelling
from grader.notation.units.values import ONE, Unit, prefix_factor, rare_unit, unit_by_name

MAX_JOINED = 3
MAX_WORD_LENGTH = 40

Aliases = tuple[tuple[str, Unit], ...]
"""An exam's own meanings for unit words, such as `kg` for the kilopond."""


class Meaning(NamedTuple):
    factors: tuple[Unit, ...]
    mended: bool = False
    """Whether the letter case had to change."""


class _Symbol(NamedTuple):
    text: str
    name: str
    unit: Unit


def _prefixed(prefix: str, name: str) -> Unit:
    unit = unit_by_name(name)
    return unit._replace(factor=unit.factor * prefix_factor(prefix))


@cache
def _symbols() -> dict[str, list[_Symbol]]:
    """Every symbol, by its lower-case spelling."""
    plain = {**spelling.SYMBOLS, **spelling.PLAIN_SYMBOLS}
    found = {text: _Symbol(text, name, unit_by_name(name)) for text, name in plain.items()}
    for (mark, prefix), (text, name) in product(spelling.PREFIXES.items(), spelling.SYMBOLS.items()):
        found.setdefault(mark + text, _Symbol(mark + text, name, _prefixed(prefix, name)))
    by_lower_case: dict[str, list[_Symbol]] = {}
    for symbol in found.values():
        by_lower_case.setdefault(symbol.text.lower(), []).append(symbol)
    return by_lower_case


def _splits(word: str, parts_left: int) -> list[tuple[_Symbol, ...]]:
    """Every way to read the word as different symbols in a row, in any letter case, the fewest symbols first."""
    whole = _symbols().get(word.lower(), [])
    splits: list[tuple[_Symbol, ...]] = [(symbol,) for symbol in whole]
    if parts_left > 1:
        for cut in range(min(len(word) - 1, 4), 0, -1):
            for head in _symbols().get(word[:cut].lower(), []):
                joined = ((head, *rest) for rest in _splits(word[cut:], parts_left - 1))
                splits += [split for split in joined if all(map(_joinable, split)) and head.name != split[1].name]
    return sorted(splits, key=len)


def _joinable(symbol: _Symbol) -> bool:
    prefix = symbol.text[0] if symbol.text[1:] in spelling.SYMBOLS else ""
    return symbol.name in spelling.JOINABLE and (prefix in "GMkcmμ" or symbol.text in ("dm", "daN", "ft"))


def _keeps_meant_case(word: str, split: tuple[_Symbol, ...]) -> bool:
    """Who types `Mpa` uses the shift key, so that `M` is meant. In `mpa` or `MPA` it says nothing."""
    spelt = "".join(symbol.text for symbol in split)
    if any(symbol.text in spelling.NEVER_MEANT for symbol in split):
        return False
    first_is_prefix = word[0] in "mM" and len(split[0].text) > 1
    return not first_is_prefix or word.islower() or word.isupper() or spelt[0] == word[0]


def _in_words(word: str) -> tuple[Unit, ...] | None:
    """`kilonewtonmeter`, `quadratmillimetern`, `seconds`."""
    for mark, power in spelling.POWER_WORDS.items():
        if word.startswith(mark) and (rest := _in_words(word.removeprefix(mark))):
            return (ONE.times(rest[0], power), *rest[1:])
    for mark, prefix in (("", ""), *spelling.PREFIX_WORDS.items()):
        for text, name in spelling.WORDS.items() if word.startswith(mark) else ():
            if word.startswith(text, len(mark)):
                unit = _prefixed(prefix, name) if prefix else unit_by_name(name)
                ending = word[len(mark + text) :]
                if ending in ("", "s", "n", "e", "en", "es"):
                    return (unit,)
                if rest := _in_words(ending):
                    return (unit, *rest)
    return None


@lru_cache(maxsize=8192)
def meanings(word: str, aliases: Aliases = ()) -> tuple[Meaning, ...]:
    """The usual meaning first. Empty if the word is no unit."""
    if len(word) > MAX_WORD_LENGTH:
        return ()
    own = dict(aliases)
    as_typed, aliased, mended = [], [], []
    for split in _splits(word, MAX_JOINED) if len(word) <= 8 else []:
        units = tuple(symbol.unit for symbol in split)
        if "".join(symbol.text for symbol in split) == word:
            as_typed.append(Meaning(units))
            if any(symbol.text in own for symbol in split):
                aliased.append(Meaning(tuple(own.get(symbol.text, symbol.unit) for symbol in split)))
        elif _keeps_meant_case(word, split):
            mended.append(Meaning(units, mended=True))
    if not as_typed and len(word) > 2:
        if in_words := _in_words(fold(word)):
            as_typed.append(Meaning(in_words))
        elif rare := rare_unit(word):
            as_typed.append(Meaning((rare,)))
    if word in spelling.SECOND_MEANINGS:
        as_typed.append(Meaning((unit_by_name(spelling.SECOND_MEANINGS[word]),)))
    if word in own:
        aliased.append(Meaning((own[word],)))
    return tuple(dict.fromkeys(as_typed + aliased + mended))
