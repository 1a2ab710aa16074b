"""LaTeX to our own nodes, by way of latex2mathml. What is not listed here reaches no page.

("row", *node), ("letter", str), ("upright", str), ("words", str), ("name", str), ("sign", str), ("space", ems),
("fraction", node, node), ("stack", node, node), ("root", node, degree), ("scripts", node, below, above),
("limits", node, below, above), ("accent", node, name), ("fenced", open, node, close), ("large", node),
("boxed", node), ("matrix", side, *("row", *node)), and ("given", id), which becomes ("value", str).
"""

import html
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element

from grader.formats.markup.dollars import free_braces
from grader.formats.markup.tree import Node
from grader.messages import Message

_MOST_CHARACTERS = 3000
_MOST_DEPTH = 24
_FIRST_STAND_IN = 0xF0000  # A given passes through the converter as one private character.
_STAND_IN = re.compile("([\U000f0000-\U000f0fff])")
_RESPELT = (
    (r"(?<!\\)%", r"\\%"),  # Not the start of a comment, which would swallow the rest.
    (r"(?<=[0-9]),(?=[0-9])", "{,}"),
    (r"\\(begin|end)\{(?:aligned|align|split)\}", r"\\\1{align*}"),
    (r"\\(begin|end)\{(?:gathered|gather\*?)\}", r"\\\1{matrix}"),
    (r"\\(?:begin|end)\{equation\*?\}", ""),
    (r"\\not\s*=", r"\\neq "),
    (r"\^\s*(?:\\circ\b|\{\s*\\circ\s*\})|\\degree\b", "°"),
    (
        r"\\mathrm\s*(?:\{\s*(\w|\\[A-Za-z]+)\s*\}|(\w))",
        r"\\mathrm{\1\2{}}",
    ),  # The converter leaves one letter slanted.
    (r"\\ohm\b", r"\\Omega "),
    (r"\\celsius\b", r"\\text{°C}"),
    (r"\\bm\b", r"\\boldsymbol"),
)
# These define commands, refer to other things, or would be set without a part of what they say.
_REFUSED = re.compile(
    r"\\(?:(?:re)?new[a-z]+|def|let|Declare[A-Za-z]+|href|url|style|class|unicode|tag|ref|eqref|not|hline)(?![A-Za-z])"
    r"|\\begin\{(?!(?:[pbBvV]?matrix|smallmatrix|array|cases|align\*)\})[^}]*\}"
)
_ACCENTS = {
    "→": "arrow", "˙": "dot", "¨": "dots", "^": "hat", "~": "tilde", "˜": "tilde", "ˇ": "check",
    "¯": "overline", "―": "overline", "⏞": "overbrace",
}  # fmt: skip
_ACCENTS_BELOW = {"―": "underline", "⏟": "underbrace"}
_CLOSING = {"(": ")", "[": "]", "{": "}", "|": "|", "‖": "‖"}
_ALPHABETS = ("bold", "bold-italic", "double-struck", "script", "fraktur", "sans-serif", "monospace")
_EMPTY: Node = ("row",)


class CannotSet(Exception):
    def __init__(self, cause: Message) -> None:
        self.cause = cause


@lru_cache(maxsize=1024)
def formula_tree(latex: str, givens: frozenset[str]) -> Node:
    from latex2mathml.converter import convert_to_element

    _require_well_formed(latex)
    places = [found for found in free_braces(latex) if found["name"] in givens]
    for index, found in reversed(list(enumerate(places))):
        latex = latex[: found.start()] + chr(_FIRST_STAND_IN + index) + latex[found.end() :]
    for pattern, replacement in _RESPELT:
        latex = re.sub(pattern, replacement, latex)
    if refused := _REFUSED.search(latex):
        raise _unknown(refused[0])
    try:
        root = convert_to_element(latex)
    except Exception:  # It has a dozen errors of its own without a common base, and lets built-in ones through.
        raise CannotSet(Message("markup.incomplete")) from None
    return _Reader([found["name"] for found in places]).node(root, 0)


def _unknown(command: str) -> CannotSet:
    return CannotSet(Message("markup.unknown_command", command=command))


def _require_well_formed(latex: str) -> None:
    """The converter passes over these faults."""
    if len(latex) > _MOST_CHARACTERS:
        raise CannotSet(Message("markup.too_long"))
    if re.search(r"[\x00-\x08\x0b-\x1f]|\t[a-z]", latex) or _STAND_IN.search(latex):
        raise CannotSet(Message("markup.double_quotes"))
    depth = 0
    for token in re.findall(r"\\.|[{}]", latex):
        depth += (token == "{") - (token == "}")
        if depth < 0:
            break
    if depth:
        raise CannotSet(Message("markup.braces"))


class _Reader:
    def __init__(self, givens: list[str]) -> None:
        self.givens = givens

    def node(self, element: Element, depth: int) -> Node:
        if depth > _MOST_DEPTH:
            raise CannotSet(Message("markup.too_long"))
        tag = element.tag
        if tag in ("mi", "mn", "mo", "mtext"):
            return _row(list(self.leaves(element)))
        if tag == "mspace":
            return ("break",) if element.get("linebreak") else ("space", _ems(element.get("width", "")))
        parts = [self.node(child, depth + 1) for child in element]
        match tag, parts:
            case "mrow", [*_] if len(parts) > 1 and element[0].get("fence") and element[0].get("form") == "prefix":
                is_closed = element[-1].get("form") == "postfix"
                close = _text(element[-1]) if is_closed else ""
                return ("fenced", _fence(_text(element[0])), _row(parts[1 : -1 if is_closed else None]), _fence(close))
            case "mrow", [("sign", ",")]:
                return ("upright", ",")
            case "mstyle", _ if element.get("displaystyle") == "true":
                return ("large", _row(parts))
            case "math" | "mrow" | "mstyle" | "mpadded" | "mtd", _:
                return _row(parts)
            case "mfrac", [top, bottom]:
                return ("stack" if element.get("linethickness") == "0" else "fraction", top, bottom)
            case "msqrt", [_, *_]:
                return ("root", _row(parts), None)
            case "mroot", [radicand, degree]:
                return ("root", radicand, degree)
            case "mover", [base, ("sign", sign)] if sign in _ACCENTS:
                return ("accent", base, _ACCENTS[sign])
            case "munder", [base, ("sign", sign)] if sign in _ACCENTS_BELOW:
                return ("accent", base, _ACCENTS_BELOW[sign])
            case "msub" | "munder", [base, below]:
                return ("scripts" if tag == "msub" else "limits", base, below, None)
            case "msup", [base, ("sign", "′" | "″" | "‴" as primes)]:
                return ("row", base, ("upright", primes))
            case "msup" | "mover", [base, above]:
                return ("scripts" if tag == "msup" else "limits", base, None, above)
            case "msubsup" | "munderover", [base, below, above]:
                return ("scripts" if tag == "msubsup" else "limits", base, below, above)
            case "menclose", _ if element.get("notation") == "box":
                return ("boxed", _row(parts))
            case "mtr", _:
                return ("row", *parts)
            case "mtable", [_, *_]:
                sides = [cell.get("columnalign", "center") for cell in element[0]]
                side = "left" if set(sides) == {"left"} else "center"
                width = max(map(len, parts))
                rows = (row + (_EMPTY,) * (width - len(row)) for row in parts)
                return ("matrix", "aligned" if element.get("displaystyle") == "true" else side, *rows)
        raise CannotSet(Message("markup.unsupported" if tag in ("menclose", "mphantom") else "markup.incomplete"))

    def leaves(self, element: Element) -> Iterator[Node]:
        text, variant = _text(element), element.get("mathvariant", "")
        if element.tag == "mtext":
            text = re.sub(r"\\([%&#_$ \xa0])", r"\1", text.replace("\\,", "\N{THIN SPACE}"))
        if command := re.search(r"\\[A-Za-z]+" if element.tag == "mo" else r"\\[A-Za-z]*", text):
            raise _unknown(command[0])
        if element.tag == "mi" and element.text == "&":
            raise _unknown("&")
        for piece in filter(None, _STAND_IN.split(text)):
            if _STAND_IN.fullmatch(piece) and ord(piece) - _FIRST_STAND_IN < len(self.givens):
                yield ("given", self.givens[ord(piece) - _FIRST_STAND_IN])
            elif variant in _ALPHABETS:
                yield ("upright", "".join(_in_alphabet(letter, variant) for letter in piece))
            else:
                yield (_kind_of(piece, element.tag, variant), piece)


def _text(element: Element) -> str:
    """The converter leaves its own characters as references."""
    return re.sub("&#x[0-9A-Fa-f]{1,6};", lambda found: html.unescape(found[0]), element.text or "")


def _ems(width: str) -> float:
    if found := re.fullmatch(r"([0-9]*\.?[0-9]+)em", width):
        return min(float(found[1]), 10)
    return 0 if width.startswith(("-", "negative")) else 0.25


def _fence(sign: str) -> str:
    if len(sign) > 1 or sign.isalnum():
        raise _unknown(sign)
    return sign


def _kind_of(text: str, tag: str, variant: str) -> str:
    if tag == "mtext":
        return "words"
    if tag == "mn" or text in ("°", "%", ".", "/", "∞"):
        return "upright"
    if len(text) > 1:
        return "name" if text[0].isalpha() else "upright"
    if not text.isalpha():
        return "sign"
    return "upright" if variant == "normal" or "Α" <= text <= "Ω" else "letter"


def _in_alphabet(letter: str, variant: str) -> str:
    """Browsers know bold and the like only as characters of their own."""
    name, alphabet = re.sub("LATIN |GREEK |LETTER |LUNATE ", "", unicodedata.name(letter, "")), variant.upper()
    for full in (f"MATHEMATICAL {alphabet.replace('D-I', 'D I')} {name}", f"{alphabet} {name}"):
        try:
            return unicodedata.lookup(full)
        except KeyError:
            continue
    return letter


def _row(parts: list[Node]) -> Node:
    if ("break",) in parts:
        lines: list[list[Node]] = [[]]
        for part in parts:
            if part == ("break",):
                lines.append([])
            else:
                lines[-1].append(part)
        return ("matrix", "center", *(("row", _row(line)) for line in lines))
    row: list[Node] = []
    for part in (part for part in parts if part != _EMPTY):
        match row[-2:], part:
            case [("sign", opening), ("matrix" | "stack", *_) as inner], ("sign", close) if (
                _CLOSING.get(opening) == close
            ):
                row[-2:] = [("fenced", opening, inner, close)]
            case [*_, ("upright", before)], ("upright", after):
                row[-1] = ("upright", before + after)
            case [*_, ("given" | "upright" as kind, before)], ("given", _) | ("scripts", ("given", _), _, _) if (
                kind == "given" or before[-1].isdigit()
            ):
                row += [("sign", "⋅"), part]  # Else `2{F}` would read as 212 kN.
            case [*_, ("sign", before)], ("sign", "−" | "+" | "±" as sign) if before not in ")]}|!′″":
                row.append(("upright", sign))  # It belongs to what follows, and takes no space.
            case _:
                row.append(part)
    return row[0] if len(row) == 1 else ("row", *row)
