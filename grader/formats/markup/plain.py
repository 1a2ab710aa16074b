"""A text without typesetting, for answer files and the terminal: `\\frac{F}{A^2}` reads F/A²."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from grader.formats.markup.dollars import free_braces
from grader.formats.markup.reading import filled, text_tree
from grader.formats.markup.tree import Node

_RAISED = str.maketrans("0123456789−+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺")
_SPACED = frozenset("=≠≈≡<>≤≥+−±∓·⋅×→⇒⇔∈∧∨≪≫∝")
_WORD = re.compile(r"[\w.,′″°∞]+")
_ACCENT_NAMES = {"arrow": "vec", "dots": "ddot", "overline": "bar", "underbrace": "", "overbrace": ""}


class Line(NamedTuple):
    text: str
    start: str = ""
    """The indent and the marker of a list."""
    is_row: bool = False
    """Of a table, whose blanks keep the columns in line."""


def readable(text: str, givens: frozenset[str] | None = None) -> str:
    """With the placeholders left standing."""
    givens = frozenset(found["name"] for found in free_braces(text)) if givens is None else givens
    tree = filled(text_tree(text, givens), str, lambda name: f"{{{name}}}")
    return "\n".join(line.start + line.text for line in plain_lines(tree[1:]))


def plain_lines(blocks: Iterable[Node]) -> Iterator[Line]:
    for kind, *parts in blocks:
        if kind == "paragraph":
            yield from _paragraph(parts)
        elif kind == "table":
            rows = [[_inline(cell[2:]) for cell in row[1:]] for row in parts]
            widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
            yield from (Line(" | ".join(map(str.ljust, row, widths)).rstrip(), "  ", True) for row in rows)
        else:
            for _, marker, *inner in parts:
                for index, line in enumerate(list(plain_lines(inner)) or [Line("")]):
                    start = " " * len(marker) if index else marker
                    yield line._replace(start=f"{start} {line.start}")


def _paragraph(nodes: list[Node]) -> Iterator[Line]:
    start = 0
    for index, node in enumerate([*nodes, None]):
        if node is None or node[0] == "display":
            yield from [Line(_inline(nodes[start:index]))] if index > start else []
            yield from [Line(_inline([node]), "    ")] if node else []
            start = index + 1


def _inline(nodes: Iterable[Node]) -> str:
    return "".join(
        " ".join(_math(parts[0]).split())
        if kind in ("math", "display")
        else parts[0]
        if kind in ("text", "words", "value")
        else _inline(parts)
        for kind, *parts in nodes
    )


def _enclosed(node: Node) -> str:
    text = _math(node).strip()
    return text if node[0] in ("fenced", "root") or (node[0] != "row" and _WORD.fullmatch(text)) else f"({text})"


def _scripts(base: Node, below: Node | None, above: Node | None) -> str:
    text = _enclosed(base) if base[0] in ("fraction", "row") and len(base) > 1 else _math(base).strip()
    if below:
        index = _math(below).replace(" ", "")
        text += f"_{index}" if _WORD.fullmatch(index) else f"_({index})"
    if above:
        power = _math(above).replace(" ", "")
        text += power.translate(_RAISED) if re.fullmatch("[−+]?[0-9]+|[′″‴]", power) else f"^{_enclosed(above)}"
    return text


def _row(parts: list[Node]) -> str:
    text = ""
    parts = [_bracketed(part, parts[at - 1 : at], parts[at + 1 : at + 2]) for at, part in enumerate(parts)]
    for before, part in zip([None, *parts], parts, strict=False):
        piece = _math(part)
        is_prefix = before is None or (before[0] == "sign" and before[1] not in ")]}|′″!")
        if part[0] == "sign" and part[1] in _SPACED:
            piece = piece if is_prefix and piece in "−+±∓" else f" {piece} "
        elif before and _stand_apart(before, part):
            piece = " " + piece
        text += piece
    return text


def _stand_apart(before: Node, after: Node) -> bool:
    if after[0] == "sign" or after[0] == "fenced" or (before[0] == "sign" and before[1] not in ",;∑∫∏"):
        return False
    return bool({before[0], after[0]} & {"name", "value", "root", "accent"}) or before[0] in (
        "scripts",
        "limits",
        "sign",
    )


def _math(node: Node) -> str:
    kind, *parts = node
    match kind:
        case "row":
            return _row(parts)
        case "space":
            return " " if parts[0] else ""
        case "fraction":
            return "/".join(map(_enclosed, parts))
        case "stack":
            return "; ".join(map(_math, parts))
        case "root":
            return f"({_math(parts[0])})^(1/{_enclosed(parts[1])})" if parts[1] else f"√({_math(parts[0])})"
        case "scripts" | "limits":
            return _scripts(*parts)
        case "accent" if parts[1] == "underline" and len(letter := _math(parts[0])) == 1:
            return letter + "\N{COMBINING LOW LINE}"
        case "accent":
            return f"{_ACCENT_NAMES.get(parts[1], parts[1])}({_math(parts[0])})"
        case "fenced":
            return f"{parts[0]}{_math(parts[1])}{parts[2]}"
        case "large" | "boxed":
            return _math(parts[0])
        case "matrix":
            between = " " if parts[0] == "aligned" else ", "
            return "; ".join(between.join(_math(cell).strip(" ,") for cell in row[1:]) for row in parts[1:])
    return "".join(unicodedata.normalize("NFKC", sign) if sign >= "\U0001d400" else sign for sign in parts[0])


def _bracketed(node: Node, before: list[Node], after: list[Node]) -> Node:
    """On one level, `1/2 x` would leave open what is divided by."""
    node = node[1] if node[0] == "large" else node
    has_factor = any(other[0] != "sign" or other[1] in "·⋅×(" for other in after) or any(
        other[0] not in ("sign", "space") for other in before
    )
    return ("upright", f"({_math(node)})") if node[0] == "fraction" and has_factor else node
