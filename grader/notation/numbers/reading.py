"""Numbers as people type them, with the digits they typed."""

import re
from typing import NamedTuple

from grader.notation.errors import NotationError

MAX_EXPONENT = 200
MAX_DIGITS = 60

MANTISSA = (
    r"[1-9][0-9]{0,2}(?:[ '][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?"
    r"|[1-9][0-9]{0,2}(?:\.[0-9]{3})+,[0-9]+|[1-9][0-9]{0,2}(?:,[0-9]{3})+\.[0-9]+"
    r"|[1-9][0-9]{0,2}(?:(?:\.[0-9]{3}){2,}|(?:,[0-9]{3}){2,})(?![0-9])"
    r"|[0-9]+[.,][0-9]{3}(?:(?: [0-9]{3})+(?![0-9])(?: [0-9]{1,2}(?![0-9.,/^]))?| [0-9]{1,2}(?![0-9.,/^]))"
    r"|[0-9]*[.,][0-9]+|[0-9]+\.?"
)
NUMBER = re.compile(rf"({MANTISSA})(?:[eE]([+-]?[0-9]+))?")
TIMES_TEN = re.compile(r" *[*xX] *10 *\^ *(?:[({] *([+-]?[0-9]+) *[)}]|([+-]?[0-9]+))(?![.,]?[0-9]| *\^)")
_OPEN = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[.,][0-9]+[.,][0-9]")
_PLAINLY_DECIMAL = re.compile(r"(?<![\w.,])[0-9]+[.,][0-9]{1,2}(?![0-9])")
_PUNCTUATED = re.compile(r"(?<![\w.,])[0-9]*(?:[.,][0-9]+)+")


class Number(NamedTuple):
    value: float
    digits: int
    """Digits typed, from the first that is not zero: `1.0000` has five, `1500` four."""
    sure_digits: int
    """Without the zeros that only fill a whole number: `1500` has two."""
    magnitude: int
    """The power of ten of the first digit."""

    def half_step(self, at_least_digits: int) -> float:
        """Half a unit of the last digit. Filling zeros count as digits only up to `at_least_digits`."""
        digits = max(self.sure_digits, min(self.digits, at_least_digits))
        return 0.5 * 10.0 ** (self.magnitude - digits + 1)


def read_number(mantissa: str, exponent: str | None = None, thousands: str = "") -> Number:
    """`thousands` holds the marks that group digits where the text alone cannot tell, as in `2.636`."""
    if len(mantissa) > MAX_DIGITS or (exponent and (len(exponent) > 5 or abs(int(exponent)) > MAX_EXPONENT)):
        raise NotationError("notation.number_too_large", limit=MAX_EXPONENT)
    whole, fraction = _split(mantissa, "" if exponent else thousands)
    power = int(exponent or 0)
    typed = (whole + fraction).lstrip("0")
    if not typed:
        return Number(0.0, 1, 1, power - len(fraction))
    sure = len(typed) if fraction else len(typed.rstrip("0"))
    return Number(float(f"{whole}.{fraction}e{power}"), len(typed), sure, len(typed) - len(fraction) - 1 + power)


def _split(mantissa: str, thousands: str) -> tuple[str, str]:
    if mantissa.isdigit():
        return mantissa, ""
    text = mantissa.replace(" ", "").replace("'", "")
    at = max(text.rfind("."), text.rfind(","))
    if at < 0:
        return text, ""
    mark = text[at]
    if text.count(mark) > 1 or (mark in thousands and _OPEN.fullmatch(mantissa)):
        return text.replace(mark, ""), ""
    return text[:at].replace(".", "").replace(",", ""), text[at + 1 :]


def open_number(text: str) -> str | None:
    """The first number in the text that may be a decimal or a thousand."""
    if not _OPEN.search(text):
        return None
    return next((found for found in _PUNCTUATED.findall(text) if _OPEN.fullmatch(found)), None)


def decimal_marks(text: str) -> set[str]:
    """The decimal marks that the text's unambiguous numbers show."""
    if "." not in text or "," not in text:
        mark = "," if "," in text else "."
        if not _GROUPED.search(text) and _PLAINLY_DECIMAL.search(text):  # The usual file, with one mark throughout.
            return {mark}
    marks = set()
    for found in _PUNCTUATED.findall(text):
        last = found.rstrip("0123456789")[-1]
        if found.count(last) == 1:
            if not _OPEN.fullmatch(found):
                marks.add(last)
        elif NUMBER.fullmatch(found):
            marks.add("," if last == "." else ".")
    return marks
