"""Reads one complex value in rectangular, polar, exponential or trigonometric form."""

import math
import re
from functools import partial

from grader.notation.numbers.reading import MANTISSA
from grader.notation.shaped.parts import (
    Part,
    Spelt,
    not_understood,
    read_bracketed,
    read_part,
    read_terms,
    read_unit,
    sharing_the_unit,
)

_IMAGINARY = re.compile(r"(?P<j>(?<![A-Za-z_])(?:j|i(?![a-z])|J(?= ?[0-9])))")
_ANGLE_SIGN = re.compile(r"[∠∡∢⦟<@]|/_|\|_|(?<![^\W\d])(?:\\?angle|cis|[wW]inkel|at an angle of|at)(?![^\W\d])")
_TRIGONOMETRIC = re.compile(r"\( ?cos ?(.+?) ?([-+]) ?[ij] ?\*? ?sin ?\1 ?\)")
_EXPONENTIAL = re.compile(r"(?<![A-Za-z])(?:e ?\^|exp) ?")
_DEGREES = r"°|(?i:deg(?:rees?)?|grad)(?![a-z])"
_SIZE = rf"(?:(?:{MANTISSA})(?: ?\*? ?(?:π|pi))?|π|pi)(?: ?\*? ?(?:π|pi))?(?: ?/ ?[0-9]+)?"
_ANGLE = re.compile(rf" ?(\()? ?([-+]?) ?({_SIZE}) ?({_DEGREES}|rad)? ?(?(1)\)) ?({_DEGREES}|rad)?")
_EXPONENT = re.compile(r"\( ?([-+]?) ?(?:[ij] ?\*?(.+?)|([^ij]+|.*pi.*?)\*? ?[ij]) ?\)(?![^(]*\))|([-+]?) ?[ij] ?\*?")
_PREFIX = re.compile(r"[kMmμu]")


def read_complex(text: str, thousands: str) -> list[Spelt]:
    """The likeliest reading first. The text is plain, with round brackets."""
    text = re.sub(r" ?\(?(?:rms|RMS|eff)\)?(?= ?[∠<])", "", text)
    text = _TRIGONOMETRIC.sub(lambda found: _as_polar(found[1], found[2] == "-"), text)
    if bracketed := read_bracketed(text, partial(_inside_brackets, thousands=thousands), thousands):
        return bracketed
    if sign := _ANGLE_SIGN.search(text):
        return _polar(text[: sign.start()], text[sign.end() :], thousands, in_degrees=True)
    if (power := _EXPONENTIAL.search(text)) and (exponent := _EXPONENT.match(text, power.end())):
        angle, is_negative = (exponent[2] or exponent[3] or "").strip(" *"), "-" in (exponent[1], exponent[4])
        rest = f"{angle} {text[exponent.end() :]}".strip()
        readings = _polar(text[: power.start()].strip(" *") or "1", rest, thousands, in_degrees=False)
        return [conjugate(one) for one in readings] if is_negative else readings
    terms = read_terms(text, _IMAGINARY, thousands)
    return sharing_the_unit(_with_prefixes(Spelt("rectangular", (terms.get("", Part(0)), terms.get("j", Part(0))))))


def conjugate(spelt: Spelt) -> Spelt:
    return spelt._replace(parts=(spelt.parts[0], spelt.parts[1].times(-1)))


def _as_polar(angle: str, is_negative: bool) -> str:
    angle = angle.strip("() ")
    return "∠" + ((angle[1:] if angle[:1] == "-" else f"-{angle}") if is_negative else angle)


def _inside_brackets(text: str, thousands: str) -> list[Spelt]:
    if not (_IMAGINARY.search(text) or _ANGLE_SIGN.search(text)):
        raise not_understood(text)
    return read_complex(text, thousands)


def _with_prefixes(spelt: Spelt) -> Spelt:
    """`3k + j4k Ω`"""
    real, imaginary = spelt.parts
    if _PREFIX.fullmatch(real.unit_text) and len(imaginary.unit_text) > 1 and imaginary.unit_text[0] == real.unit_text:
        return spelt.with_amounts(lambda part: part._replace(unit_text=imaginary.unit_text.replace(" ", "")))
    return spelt


def _polar(before: str, after: str, thousands: str, in_degrees: bool) -> list[Spelt]:
    """An angle without its unit is in degrees after ∠ and in radians in an exponent, but may be meant otherwise."""
    found = _ANGLE.match(after)
    if found is None or _IMAGINARY.search(before):
        raise not_understood(after or before)
    amount, unit_text = read_part(before, thousands), read_unit(after[found.end() :])
    if amount.typed is None and re.search(r"[^*/^(] ?[-+]", before.strip()):  # `3 + 4∠30°` is a sum.
        raise not_understood(before)
    if unit_text and amount.unit_text:
        if not _PREFIX.fullmatch(amount.unit_text):
            raise not_understood(unit_text)
        amount = amount._replace(unit_text=read_unit(amount.unit_text + unit_text))
    angle, degree = read_part(found[2] + found[3], ""), math.pi / 180
    if named := found[4] or found[5]:
        scales = [1.0 if named == "rad" else degree]
    elif re.search("π|pi", found[3]):
        scales = [1.0]
    elif abs(angle.number) > math.tau:
        scales = [degree]
    else:
        scales = [degree, 1.0] if in_degrees else [1.0, degree]
    return [Spelt("polar", (amount, angle.times(scale))).with_unit(unit_text) for scale in scales]
