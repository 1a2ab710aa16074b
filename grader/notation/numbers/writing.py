"""Numbers rounded and worded for people."""

import math
from decimal import Decimal

from grader.notation.numbers.reading import open_number


def rounded(value: float, digits: int) -> Decimal:
    return Decimal(f"{value:.{max(digits, 1) - 1}e}")


def shortest_between(low: float, high: float) -> tuple[float, int]:
    """The number with the fewest digits in the interval, and how many it has."""
    middle = (low + high) / 2
    for digits in range(1, 13):
        candidate = float(rounded(middle, digits))
        if low <= candidate <= high:
            return candidate, digits
    return middle, 13


def format_number(value: float, lang: str = "en", digits: int = 5) -> str:
    """At most `digits` digits, but whole numbers in full; never a text like `2.636` that reads two ways."""
    if not math.isfinite(value):
        return str(value)
    size = abs(value)
    if size and not 1e-5 <= size < 1e10:
        text = f"{rounded(value, digits).normalize():e}".replace("e+", "e")
    else:
        places = max(digits, len(str(int(size))))
        text = f"{rounded(value + 0.0, places).normalize():f}"
        if digits > 4 and open_number(text):
            text = f"{value:.4f}"
    return text.replace(".", ",") if lang == "de" else text
