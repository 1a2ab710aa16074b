"""Cuts a student's answer into formulas and the ranges that they hold in. A range may stand before or behind."""

import re
from collections.abc import Collection
from typing import NamedTuple

from grader.notation.errors import NotationError

MAX_PIECES = 12

_OPENER = r"\b(?i:for|f(?:ü|ue)r|if|when|where|on|wenn|falls|bei|mit|im (?:bereich|intervall|feld|abschnitt))"
_HEADING = (
    r"(?<![\w.,])[1-9]\. (?i:bereich|feld|abschnitt|schnitt)\b:?|"
    r"\b(?i:bereich|feld|abschnitt|schnitt|section|segment|region|field|span|interval|part|cut)"
    r"(?: ?(?:[0-9]|[IVX]{1,4}|[A-Z]-?[A-Z]))?(?![\w.,]\w)\b[:.]?"
    r"|(?:^|(?<=[\n;])) ?(?:\(?(?:[1-9]|[IVX]{1,4}|[a-f])\)(?= [^-+*/^]| -\S)|(?:[1-9]|[IVX]{1,4})[.:](?= ))"
    r"|(?<= )(?:II|III|IV)[.:)](?= )"
)
_EDGE = r"(?:[\s,;:|&]|\b(?:and|und|gilt|ist|is|then|dann)\b|=>|->|→|\.(?![0-9])|•)+"
_MACAULAY = r"[<⟨〈]([^<>=⟨⟩;\n]{1,30})[>⟩〉](?:\^([0-9]))?"


class Piece(NamedTuple):
    formula: str
    low: str = ""
    high: str = ""
    is_rest: bool = False
    """It holds wherever no other does."""


def cut(text: str, variable: Collection[str], units: Collection[str]) -> tuple[list[Piece], str]:
    """The pieces of a plain text, and what stands beside them. `units` are the words that a limit may end in."""
    name = "(?:{})".format("|".join(map(re.escape, variable)))
    text = re.sub(_MACAULAY, lambda found: _macaulay(found, name), re.sub("[≧⩾]", ">=", re.sub("=<|[≦⩽]", "<=", text)))
    text = re.sub(_HEADING, " ", text)
    if text.count("{") > text.count("}") or re.search(r"(?:^|=) ?\{[^{}]*\}[^{}]{0,20}$", text):
        text = re.sub(r"\}(?=[^{}]*$)", " ", re.sub(r"(?<![_^])\{", " ", text))
    ranges = list(re.finditer(_range_pattern(name, units), text))
    if not ranges:
        return [Piece(text, is_rest=True)], ""
    edges = [0, *(at for found in ranges for at in found.span()), len(text)]
    between = [_trimmed(text[start:end]) for start, end in zip(edges[::2], edges[1::2], strict=True)]
    leads = not between[0] or between[0].endswith("=") or re.fullmatch(r"[^\W\d]\w*\(\w+\)", between[0])
    formulas, beside = (between[1:], "") if leads else (between[:-1], between[-1])
    if ranges[-1]["rest"] and not formulas[-1]:  # f for x < 2, else g
        formulas, beside = [*formulas[:-1], beside], ""
    if not all(formulas) or len(ranges) > MAX_PIECES:
        raise NotationError("measured.pieces_unclear")
    return [_piece(formula, found) for formula, found in zip(formulas, ranges, strict=True)], beside


def _trimmed(text: str) -> str:
    return re.sub(rf"^{_EDGE}|(?<![\s,;:|&]){_EDGE}$", "", text)


def _macaulay(found: re.Match[str], name: str) -> str:
    """`<x - 6>²` counts from 6 on."""
    if not re.fullmatch(rf" ?{name} ?-.+", inner := found[1]):
        return found[0]
    return f"((1+({inner})/abs({inner}))/2*({inner})^{found[2] or 1})"


def _range_pattern(name: str, units: Collection[str]) -> str:
    unit = "".join(f"{re.escape(word)}|" for word in sorted(units, key=len, reverse=True)) + "°"
    symbol = rf"(?!{name}\b)[^\W\d]\w*"
    atom = rf"(?:[0-9]+(?:[.,][0-9]+)?(?: ?(?:{unit})(?!\w)|{symbol})?|{symbol}|∞|\([^()<>=]{{1,20}}\))"
    limit = rf"-?{atom}(?:[-+*/]{atom}| [-+*/] {symbol}){{0,4}}"
    less, more = " ?<=? ?", " ?>=? ?"
    forms = (
        rf"(?P<low1>{limit}){less}{name}{less}(?P<high1>{limit})",
        rf"(?P<high2>{limit}){more}{name}{more}(?P<low2>{limit})",
        rf"{name}{more}(?P<low3>{limit})(?: (?:and|und) {name}{less}(?P<high3>{limit}))?",
        rf"{name}{less}(?P<high4>{limit})",
        rf"(?P<low5>{limit}){less}{name}",
        rf"{name} ?(?:∈|in) ?[\[(\]](?P<low6>{limit}) ?[;,] ?(?P<high6>{limit})[\])\[](?: ?(?P<unit>{unit})(?!\w))?",
        rf"(?:(?:{name} )?(?i:from|von|between|zwischen) (?:{name} ?= ?)?|{name} ?= ?)(?P<low7>{limit})"
        rf" ?(?:to|bis|and|und|\.{{2,3}}) ?(?:{name} ?= ?)?(?P<high7>{limit})",
        r"(?P<rest>(?i:otherwise|elsewhere|else|sonst))",
    )
    return rf"(?P<open>[(\[] ?)?(?:{_OPENER} )?(?<![\w.^*/])(?:{'|'.join(forms)})(?!\w|[.,][0-9])(?(open) ?[)\]])"


def _piece(formula: str, found: re.Match[str]) -> Piece:
    ends = {key.rstrip("1234567"): text for key, text in found.groupdict().items() if text}
    low, high = (f"{ends[end]} {ends.get('unit', '')}".strip() if end in ends else "" for end in ("low", "high"))
    return Piece(formula, low, high, "rest" in ends)
