"""Reads one vector, as a tuple or as a sum over unit vectors, and a list of readings."""

import re
from contextlib import suppress
from itertools import combinations, pairwise

from grader.notation.errors import NotationError
from grader.notation.shaped.parts import (
    Part,
    Spelt,
    not_understood,
    read_bracketed,
    read_part,
    read_terms,
    sharing_the_unit,
    split_outside,
)
from grader.notation.shaped.values import AXES

_HAT = "\N{COMBINING CIRCUMFLEX ACCENT}"
_UNIT_VECTOR = re.compile(
    "|".join(
        rf"(?P<{axis}>(?<![A-Za-z_])(?:[eêau]_?{axis}|[eê]_{index}|(?<![0-9.])e{index}|{axis}{_HAT}|{composed}"
        rf"|{letter}(?:{_HAT}|\^(?![-0-9(])|[-_ ]?hat)?)(?![^\W\d]))"
        for index, (axis, letter, composed) in enumerate(zip(AXES, "ijk", ("î", "ĵ|ŷ", "ẑ"), strict=True), 1)
    )
)
_TRANSPOSED = re.compile(r"(?<=\))(?: ?\^ ?[TtᵀT⊤]|[T⊤'](?= \S))(?![^\W\d])")
_MOST_COMMAS = 6


def with_tuple_brackets(text: str) -> str:
    """`<3, 4>` is `(3, 4)`, and LaTeX's `\\hat{i}` is `i`."""
    text = re.sub(r"\\(?:hat|vec|mathbf) ?\((\w+)\)", r"\1", text).replace("\N{COMBINING RIGHT ARROW ABOVE}", "")
    return _TRANSPOSED.sub("", re.sub(r"[<⟨〈‹]([^<>=]*)[>⟩〉›]", r"(\1)", text))


def read_vector(text: str, length: int | None, thousands: str) -> list[Spelt]:
    """The text is plain, with round brackets. `length` is the number of components wanted, if that is known."""
    doubts: list[NotationError] = []

    def inside(inner: str) -> list[Spelt]:
        if _UNIT_VECTOR.search(inner):
            return _over_unit_vectors(inner, length, thousands)
        try:
            return _tuple(inner.strip(), length, thousands)
        except NotationError as error:
            doubts.extend([error] if error.message.key == "shaped.commas" else [])
            raise

    if bracketed := read_bracketed(text, inside, thousands):
        return bracketed
    if doubts and not _UNIT_VECTOR.search(text):
        raise doubts[0]
    # Without brackets, blanks and slashes may as well be one number's.
    if _UNIT_VECTOR.search(text) or re.search(r"[;|]|, |,.*,", text):
        return inside(text)
    readings = [Spelt("vector", (read_part(text, thousands),))]
    with suppress(NotationError):
        readings += _tuple(text, length, thousands) if " " in text else []
    return readings


def _over_unit_vectors(text: str, length: int | None, thousands: str) -> list[Spelt]:
    terms = read_terms(text, _UNIT_VECTOR, thousands)
    if "" in terms:
        raise not_understood(text)
    has_depth = "z" in terms and (length != 2 or bool(terms["z"].number))
    readings = sharing_the_unit(Spelt("vector", tuple(terms.get(axis, Part(0)) for axis in AXES)))
    return [one._replace(parts=one.parts[: 3 if has_depth else length or 3]) for one in readings]


def _tuple(text: str, length: int | None, thousands: str) -> list[Spelt]:
    pieces = _pieces(text, length)
    if len(pieces) < 2:
        raise not_understood(text)
    return sharing_the_unit(Spelt("vector", tuple(read_part(piece, thousands) for piece in pieces)))


def _pieces(text: str, length: int | None) -> list[str]:
    for separator in (";", r"\|", "\n"):
        if len(pieces := split_outside(text, separator)) > 1:
            return pieces
    # A comma between two digits may be a decimal one. Any other separates.
    pieces = split_outside(text, r"(?<![0-9]),|,(?![0-9])")
    if len(pieces) == length or (len(pieces) > 1 and length is None and "," not in "".join(pieces)):
        return pieces
    if len(pieces) == 1:
        for separator in (" / ", r"(?<![-+*/^]) (?=[-+]?[0-9.])", "/"):
            found = split_outside(text, separator)
            if len(found) > 1 and length in (None, len(found)) and all(piece.count(",") < 2 for piece in found):
                return found
    every = split_outside(text, ",")
    if every == pieces or "." in text:
        return every
    cuts = _cuts(every, length) if length and len(every) <= _MOST_COMMAS else []
    # In `(1,5, 2)` the blank says two components, however many are wanted.
    if len(cuts) != 1 or ", " in text:
        raise NotationError("shaped.commas", text=text[:40])
    return cuts[0]


def _cuts(every: list[str], length: int) -> list[list[str]]:
    """The ways to take some commas for decimal ones, so that `length` numbers are left."""
    found = []
    for kept in combinations(range(1, len(every)), length - 1):
        pieces = [",".join(every[start:end]) for start, end in pairwise((0, *kept, len(every)))]
        with suppress(NotationError):
            if all(piece.count(",") < 2 and not re.match("-?0[0-9]", piece) for piece in pieces):
                found += [pieces] if all(read_part(piece, "") for piece in pieces) else []
    return found
