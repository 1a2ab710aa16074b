"""One word of a unit (`kNm`, `Kilonewton`, `mpa`) and everything it may mean."""

from enum import IntEnum
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from grader.notation.characters import fold, plain
from grader.notation.units import spelling
from grader.notation.units.values import ONE, OWN_UNITS, Unit, prefix_factor, snapshot, unit_by_name

MAX_JOINED = 3
MAX_WORD_LENGTH = 50

Aliases = tuple[tuple[str, Unit], ...]
"""An exam's own meanings for unit words, such as `kg` for the kilopond."""


class Standing(IntEnum):
    """How readily a word is taken for a unit. All but the first count only where their dimension is wanted."""

    USUAL = 0
    RARE = 1
    MENDED = 2
    """The letter case had to change."""
    RARE_PREFIXED = 3
    """Nearly any two letters are one of these, so a mended case goes first: `PF` is no petafarad."""


class Meaning(NamedTuple):
    factors: tuple[Unit, ...]
    standing: Standing = Standing.USUAL


class _Symbol(NamedTuple):
    text: str
    name: str
    unit: Unit


@cache
def unit_called(name: str) -> Unit:
    """By a name of pint's or our own, perhaps with a prefix or `square_` before it."""
    if name in OWN_UNITS or name in snapshot()["units"]:
        return unit_by_name(name)
    if name.startswith("square_"):
        return ONE.times(unit_called(name.removeprefix("square_")), 2)
    return _with_prefix(name)[0]


def _prefixed(prefix: str, name: str) -> Unit:
    return unit_called(name).scaled(prefix_factor(prefix))


@cache
def _symbols() -> dict[str, list[_Symbol]]:
    """Every symbol, by its lower-case spelling."""
    plain = {**spelling.SYMBOLS, **spelling.PLAIN_SYMBOLS}
    found = {text: _Symbol(text, name, unit_called(name)) for text, name in plain.items()}
    for (mark, prefix), (text, name) in product(spelling.PREFIXES.items(), spelling.SYMBOLS.items()):
        found.setdefault(mark + text, _Symbol(mark + text, name, _prefixed(prefix, name)))
    by_lower_case: dict[str, list[_Symbol]] = {}
    for symbol in found.values():
        by_lower_case.setdefault(symbol.text.lower(), []).append(symbol)
    return by_lower_case


def symbols_for(unit: Unit) -> list[str]:
    return [symbol.text for alike in _symbols().values() for symbol in alike if symbol.unit == unit]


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
    for mark, prefix in (*spelling.PREFIX_WORDS.items(), ("", "")):
        for text, name in spelling.WORDS.items() if word.startswith(mark) else ():
            if word.startswith(text, len(mark)):
                unit = _prefixed(prefix, name) if prefix else unit_called(name)
                ending = word[len(mark + text) :]
                if ending in ("", "s", "n", "e", "en", "es"):
                    return (unit,)
                if rest := _in_words(ending):
                    return (unit, *rest)
    return None


@cache
def rare_spellings(block: str) -> dict[str, str]:
    """The name for each of pint's spellings of its `units` or `prefixes`."""
    spelt = {text: name for name, record in snapshot()[block].items() for text in (name, *record.get("also", ()))}
    return {plain(text): name for text, name in spelt.items()}


def _rare(word: str) -> list[Unit]:
    """A name may be capitalised or in the plural; a symbol may not."""
    singulars = (word[:-1] if word.endswith("s") else "", word[:-2] if word.endswith("es") else "")
    names = [text for singular in (word, *singulars) if len(singular) > 2 for text in (singular, singular.lower())]
    known = rare_spellings("units")
    found = [known[text] for text in (word, *names) if text in known][:1]
    return [unit_by_name(name) for name in (*found, spelling.RARE_SYMBOLS.get(word)) if name]


def _with_prefix(word: str) -> list[Unit]:
    return [
        unit.scaled(prefix_factor(prefix))
        for mark, prefix in rare_spellings("prefixes").items()
        if (word.lower() if len(mark) > 2 else word).startswith(mark)
        for unit in _rare(word[len(mark) :])
        if not unit.offset and not unit.level
    ]


def _plurals(word: str) -> list[Meaning]:
    """`kgs`, `kOhms`, `mins`."""
    singulars = _symbols().get(word[:-1].lower(), []) if word.endswith("s") and len(word) > 2 else []
    return [
        Meaning((symbol.unit,))
        for symbol in singulars
        if symbol.text == word[:-1] and (symbol.name in spelling.TAKE_A_PLURAL or symbol.name not in spelling.JOINABLE)
    ]


def _of_two_words(first: str, second: str) -> tuple[Meaning, ...]:
    """`mm Hg`, `k Ω`, `kilo ohms`, `nautical miles`."""
    is_prefix = fold(first) in spelling.PREFIX_WORDS or (first in spelling.PREFIXES and first not in "mhdTa")
    if is_prefix or second in ("Hg", "WS", "H2O") or (first, second) in (("per", "cent"), ("m", "Ω")):
        return tuple(meaning for meaning in meanings(first + second) if len(meaning.factors) == 1)
    return meanings(f"{first}_{second}")


@lru_cache(maxsize=8192)
def meanings(word: str, aliases: Aliases = ()) -> tuple[Meaning, ...]:
    """The usual meaning first. Empty if the word, or the pair of words, is no unit."""
    if len(word) > MAX_WORD_LENGTH:
        return ()
    if " " in word:
        return _of_two_words(*word.split(" ", 1))
    own = dict(aliases)
    as_typed, aliased, mended = [], [], []
    for split in _splits(word, MAX_JOINED) if len(word) <= 8 else []:
        units = tuple(symbol.unit for symbol in split)
        if "".join(symbol.text for symbol in split) == word:
            as_typed.append(Meaning(units))
            if any(symbol.text in own for symbol in split):
                aliased.append(Meaning(tuple(own.get(symbol.text, symbol.unit) for symbol in split)))
        elif _keeps_meant_case(word, split):
            mended.append(Meaning(units, Standing.MENDED))
    as_typed = sorted(as_typed + _plurals(word), key=lambda meaning: len(meaning.factors))
    is_symbol, rare = bool(as_typed), [Meaning((unit,), Standing.RARE) for unit in _rare(word)]
    in_words = _in_words(fold(word)) if not is_symbol and len(word) > 2 else None
    if in_words and not (rare and len(in_words) > 1):  # `decibelwatt` is no product.
        as_typed.append(Meaning(in_words))
    if word in spelling.SECOND_MEANINGS:
        second = (unit_called(spelling.SECOND_MEANINGS[word]),)
        (as_typed if as_typed else rare).append(Meaning(second, Standing.USUAL if as_typed else Standing.RARE))
    if word in own:
        aliased.append(Meaning((own[word],)))
    prefixed = [] if rare or is_symbol else _with_prefix(word)  # `min` is no milli-inch.
    rare_prefixed = [Meaning((unit,), Standing.RARE_PREFIXED) for unit in prefixed]
    found: dict[tuple[Unit, ...], Meaning] = {}
    for meaning in (*as_typed, *aliased, *rare, *mended, *rare_prefixed):
        found.setdefault(meaning.factors, meaning)
    return tuple(found.values())


def is_usual_unit(word: str) -> bool:
    return any(meaning.standing is Standing.USUAL for meaning in meanings(word))
