"""Writes `docs/units.md` from the data that the reader uses."""

from collections.abc import Mapping
from pathlib import Path

from grader.notation.numbers.writing import format_number
from grader.notation.units import spelling
from grader.notation.units.dimensions import describe
from grader.notation.units.values import OWN_UNITS, snapshot, unit_by_name
from grader.notation.units.words import unit_called

PAGE = Path(__file__).parents[1] / "docs/units.md"
_TEXT = """\
# Units

Answers, givens, tables, formulas and `unit` all read the same units. `python -m scripts.list_units` writes this page.

| Write | As |
|---|---|
| Products | `kN·m`, `kN m`, `kN-m`, `kNm` |
| Quotients | `N/mm²`, `N/mm2`, `N mm^-2`, `metres per second`, `1/min`, `min-1` |
| Several below the line | `W/(m²·K)`, `W/m²K`, `W/m^2/K`, `J/kg·K`, `J/kg°C` |
| Squares and cubes | `m²`, `m^2`, `m2`, `sq m`, `Quadratmeter`, `cubic feet` |
| Compound values | `1 h 30 min`, `1:30 h`, `6 ft 9 in`, `6'9"`, `10°45'`, `4k7` |

## Everyday units

Symbols marked * take the prefixes {prefixes}. Words take any letter case, a plural ending and a prefix
word. A second meaning counts where only its dimension fits, as `lb` does for a force.

| Unit | Is | Symbols | Words | Second meaning of |
|---|---|---|---|---|
{everyday}

## All others

These are the other units of [pint](https://pint.readthedocs.io), with its symbols in brackets and any of its prefixes,
from `q` to `Q` and `Ki` to `Yi`. A blank may stand for a single `_`. Many are also ordinary words, so in an answer they
count only where their dimension is asked for. Unlike in pint, a revolution counts one and not 2π, `dB` is a plain
number, `dBu` is a voltage, the gauss converts to the tesla, and the bit is a dimension.

| Dimension | Units |
|---|---|
{others}
"""


def _spellings(table: Mapping[str, str], name: str, mark: str = "") -> list[str]:
    return [f"`{text}`{mark}" for text, meant in table.items() if meant == name]


def _worth(name: str) -> str:
    unit = unit_called(name)
    amount = f"{format_number(unit.factor, digits=4)} {describe(unit.dimension)}".removesuffix(" 1")
    if unit.level:
        return f"a level, 0 at {amount}"
    return f"{amount}, 0 at {unit.offset:g}" if unit.offset else amount + " rad" * (unit.angle == 1)


def page() -> str:
    tables = (spelling.SYMBOLS, spelling.PLAIN_SYMBOLS, spelling.WORDS, spelling.SECOND_MEANINGS)
    everyday = sorted({name for table in tables for name in table.values()})
    rows = []
    for name in everyday:
        symbols = [*_spellings(spelling.SYMBOLS, name, "*"), *_spellings(spelling.PLAIN_SYMBOLS, name)]
        symbols += _spellings(spelling.RARE_SYMBOLS, name)
        cells = (symbols, _spellings(spelling.WORDS, name), _spellings(spelling.SECOND_MEANINGS, name))
        rows.append(f"| {name.replace('_', ' ')} | {_worth(name)} | {' | '.join(map(' '.join, cells))} |")
    others: dict[str, list[str]] = {}
    for name, record in snapshot()["units"].items():
        if name not in everyday:
            short = [text for text in record.get("also", ()) if len(text) <= 5 and text not in spelling.PLAIN_SYMBOLS]
            short += [text for text, meant in spelling.RARE_SYMBOLS.items() if meant == name]
            listed = f"`{name}`" + (f" ({', '.join(short)})" if short else "")
            others.setdefault(describe(unit_by_name(name).dimension), []).append(listed)
    assert OWN_UNITS.keys() <= {*everyday, *snapshot()["units"]}
    return _TEXT.format(
        prefixes=" ".join(f"`{mark}`" for mark in spelling.PREFIXES),
        everyday="\n".join(rows),
        others="\n".join(f"| {dimension} | {', '.join(names)} |" for dimension, names in sorted(others.items())),
    )


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
