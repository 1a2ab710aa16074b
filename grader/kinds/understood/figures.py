"""A number that was read. Thousands are never grouped by a point or a comma, so it reads only one way."""

import re
from decimal import Decimal

from grader.messages import Language, Message
from grader.notation.numbers.reading import Number
from grader.notation.numbers.writing import rounded
from grader.solution.steps import Understood
from grader.solution.worked.boxes import Binding, Box, Piece, amount

_WORKED_DIGITS = 6
_MOST_DIGITS = 15


def figure(number: float, typed: Number | None, unit: str, lang: Language) -> Piece:
    """With the digits typed. Without `typed` it is the result of arithmetic."""
    digits = _digits(number + 0.0, typed)
    digits = digits.replace(".", ",") if lang == "de" else digits
    piece = amount(f"{digits}{unit}" if unit == "°" else f"{digits} {unit}")
    is_compound_unit = re.search("[/·]", unit)  # In a product, it would seem to run on.
    return piece._replace(binding=min(piece.binding, Binding.SUM)) if is_compound_unit else piece


def _digits(number: float, typed: Number | None) -> str:
    exact = rounded(number, min(typed.digits, _MOST_DIGITS) if typed else _WORKED_DIGITS) if number else Decimal(0)
    if number and not 1e-5 <= abs(number) < 1e10:
        return f"{exact if typed else exact.normalize():e}".replace("e+", "e")
    text = f"{exact if typed else exact.normalize():f}"
    whole, point, fraction = text.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = f"{int(whole):,}".replace(",", "\N{NARROW NO-BREAK SPACE}")
    return whole + point + fraction


def words(text: str) -> Box:
    return ("text", [text])


def several(*boxes: Box) -> Understood:
    return Understood(boxes, Message("read_back.several"))
