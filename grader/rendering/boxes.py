"""The boxes of a formula as the nodes that `form_text.html` draws in MathML, and as one line of plain text."""

from collections.abc import Iterator

from grader.solution.worked.boxes import Box

_SIGNS = {
    "-": "−",
    "neg": "−",
    "*": "·",
    "!=": "≠",
    "<=": "≤",
    ">=": "≥",
    "and": "∧",
    "or": "∨",
    "xor": "⊕",
    "not": "¬",
}
_TEXT_AROUND = {"neg": "{}", "not": "{}", ",": "{} ", ";": "{} ", "*": " {} "}
_GAP, _WORD_GAP = ("space", 0.25), ("space", 0.45)


def as_math(box: Box) -> Box:
    kind, *parts = box
    if kind == "row":
        return ("row", *map(as_math, _in_a_row(box)))
    if kind == "sign":
        sign = _SIGNS.get(parts[0], parts[0])
        return ("upright", sign) if parts[0] in ("neg", "not") else ("sign", sign)
    if kind == "symbol":
        base, subscript, is_italic = parts
        letter = ("letter" if is_italic else "upright", base)
        return ("scripts", letter, ("upright", subscript), None) if subscript else letter
    if kind == "number":
        digits, unit = parts
        return ("row", ("upright", digits), _GAP, ("words", unit)) if unit else ("upright", digits)
    if kind == "fraction":
        return ("fraction", *map(_under_a_longer_bar, parts))
    if kind == "power":
        return ("scripts", as_math(parts[0]), None, as_math(parts[1]))
    if kind == "root":
        return ("root", as_math(parts[0]), parts[1] and as_math(parts[1]))
    if kind == "fenced":
        return ("fenced", parts[0], as_math(parts[1]), parts[2])
    return ("row", _WORD_GAP, ("words", as_text(box).strip()), _WORD_GAP)


def _under_a_longer_bar(box: Box) -> Box:
    """Of two bars, the main one must be the longer."""
    return ("row", _GAP, as_math(box), _GAP) if box[0] == "fraction" else as_math(box)


def _in_a_row(box: Box) -> Iterator[Box]:
    """A long sum is rows in rows, and a page can break only the outermost."""
    waiting = [box]
    while waiting:
        if (box := waiting.pop())[0] == "row":
            waiting += box[:0:-1]
        else:
            yield box


def as_text(box: Box) -> str:
    kind, *parts = box
    if kind == "row":
        items = list(_in_a_row(box))
        # `1/2 · x` is what the student must not have to wonder about.
        is_product = ("sign", "*") in items
        return "".join(_enclosed(one) if is_product and one[0] == "fraction" else as_text(one) for one in items)
    if kind == "sign":
        return _TEXT_AROUND.get(parts[0], " {} ").format(_SIGNS.get(parts[0], parts[0]))
    if kind == "symbol":
        return "_".join(filter(None, parts[:2]))
    if kind == "number":
        return " ".join(parts) if parts[1] else str(parts[0])
    if kind in ("fraction", "power"):
        return ("/" if kind == "fraction" else "^").join(map(_enclosed, parts))
    if kind == "root":
        return f"root({as_text(parts[0])}; {as_text(parts[1])})" if parts[1] else f"√({as_text(parts[0])})"
    if kind == "fenced":
        return f"{parts[0]}{as_text(parts[1])}{parts[2]}"
    return f" {parts[0]} " if kind == "word" else "".join(parts[0])


def _enclosed(box: Box) -> str:
    stands_alone = box[0] in ("symbol", "fenced", "root") or (box[0] == "number" and not box[2])
    return as_text(box) if stands_alone else f"({as_text(box)})"
