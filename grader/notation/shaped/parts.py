"""What complex values and vectors are written with: numbers that may each have a unit, and brackets around them."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Literal, NamedTuple

from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.parser import parse_typed
from grader.notation.expressions.tokens import Dialect
from grader.notation.expressions.tree import rewrite
from grader.notation.expressions.typed import in_degrees
from grader.notation.numbers.reading import NUMBER, TIMES_TEN, Number, read_number
from grader.notation.shaped.values import Shaped, Vector, phasor
from grader.notation.units.compound import unit_readings

_ARITHMETIC = re.compile(r"(?:(?:sin|cos|tan) ?\(?[0-9.,]+°|sqrt|pi|[-+*/^()√π0-9., ])+")
_TERM_START = re.compile(r"(?<![0-9.][eE])(?<![*/^])(?<![*/^] )[-+]")
_ONE_BRACKETED_TERM = re.compile(r"\( ?[-+]?(?:[^()+-]|(?<=[0-9][eE])[-+]|(?<=\^)-)*\)[^()^]*")
_BRACKETS = str.maketrans("[]{}", "()()")

Layout = Literal["rectangular", "polar", "vector"]


class Part(NamedTuple):
    number: float
    typed: Number | None = None
    """None for arithmetic, which has no last digit."""
    unit_text: str = ""
    scale: float = 1.0
    """What the number is multiplied by: a factor before the bracket, and its unit once that is known."""

    @property
    def value(self) -> float:
        return self.number * self.scale

    def times(self, factor: float) -> "Part":
        return self._replace(scale=self.scale * factor)


class Spelt(NamedTuple):
    """One reading of a text. A polar one has the amount and the angle, whose value is in radians."""

    layout: Layout
    parts: tuple[Part, ...]

    @property
    def amounts(self) -> tuple[Part, ...]:
        """The parts that the unit belongs to."""
        return self.parts[:1] if self.layout == "polar" else self.parts

    @property
    def value(self) -> Shaped:
        values = [part.value for part in self.parts]
        return Vector(values) if self.layout == "vector" else (phasor if self.layout == "polar" else complex)(*values)

    @property
    def has_unit(self) -> bool:
        return any(part.unit_text for part in self.amounts)

    def with_amounts(self, change: Callable[[Part], Part]) -> "Spelt":
        return self._replace(parts=(*map(change, self.amounts), *self.parts[len(self.amounts) :]))

    def times(self, factor: float) -> "Spelt":
        return self.with_amounts(lambda part: part.times(factor))

    def with_unit(self, unit_text: str) -> "Spelt":
        """For the parts that have none."""
        return self.with_amounts(lambda part: part if part.unit_text else part._replace(unit_text=unit_text))


def not_understood(text: str) -> NotationError:
    return NotationError("notation.unexpected", text=text.strip()[:30])


def with_round_brackets(text: str) -> str:
    return text.translate(_BRACKETS)


def read_unit(text: str) -> str:
    """Also `(kN)` and `in kN`."""
    text = re.sub(r"^in (?=\S)|^\(([^()]*)\)$", r"\1", text.strip(" *"))
    if text and (not re.match(r"(?!j\b)[^\W\d]|[°%/]|1/", text) or not unit_readings(text)):  # j is no joule.
        raise not_understood(text)
    return text


def read_part(text: str, thousands: str) -> Part:
    """`-1,5 kN`, `3/13`, `120/√2 V`."""
    text = text.strip(" *")
    if signed := re.fullmatch(r"\(([^()]*)\)", text):
        text = signed[1].strip()
    bare = re.sub(r"^[-+] ?", "", text)
    if found := NUMBER.match(bare):
        power = None if found[2] else TIMES_TEN.match(bare, found.end())
        number = read_number(found[1], (power[1] or power[2]) if power else found[2], thousands)
        with suppress(NotationError):
            unit_text = read_unit(bare[(power or found).end() :])
            return Part(-number.value if text[0] == "-" else number.value, number, unit_text)
    if worked := _ARITHMETIC.match(text):
        with suppress(Undefined):
            tree = parse_typed(worked[0].strip(" *"), Dialect(thousands=thousands))
            return Part(float(evaluate(rewrite(tree, in_degrees), {})), None, read_unit(text[worked.end() :]))
    raise not_understood(text)


def split_outside(text: str, separator: str | re.Pattern[str], keep: bool = False) -> list[str]:
    """Outside round brackets. With `keep`, each piece starts with its separator."""
    pieces, start = [], 0
    for found in re.finditer(separator, text):
        if text.count("(", 0, found.start()) == text.count(")", 0, found.start()):
            pieces.append(text[start : found.start()])
            start = found.start() if keep else found.end()
    return [*pieces, text[start:]]


def read_terms(text: str, marker: re.Pattern[str], thousands: str) -> dict[str, Part]:
    """A sum such as `3 - j4` or `2i + k`: each term under the group of `marker` that it holds, or under ""."""
    terms: dict[str, Part] = {}
    text = re.sub(r"\+ ?-", "-", text)
    for term in filter(None, map(str.strip, split_outside(text, _TERM_START, keep=True))):
        sign, body = -1.0 if term[0] == "-" else 1.0, term.lstrip("+-").strip()
        found = marker.search(body)
        if found:
            is_bracketed = body.count("(", 0, found.start()) > body.count(")", 0, found.start())
            if is_bracketed and not _ONE_BRACKETED_TERM.fullmatch(body):  # In `1/(3 + 4j)` it is no factor.
                raise not_understood(term)
            before, after = body[: found.start()].strip(" *"), body[found.end() :].strip(" *")
            if re.search("[0-9]", before) and re.match(r"\(?[-0-9.,/^]", after) and not TIMES_TEN.match("*" + after):
                raise not_understood(term)
            body = f"{before}*{after}" if before and after.startswith("10^") else f"{before} {after}".strip()
            body = body if re.match(r"[-(0-9.,√π]|sqrt|pi", body) else f"1 {body}"
        part, name = read_part(body, thousands), (found and found.lastgroup) or ""
        if name in terms:
            raise not_understood(term)
        terms[name] = part._replace(number=sign * part.number)
    if not terms:
        raise NotationError("notation.no_value")
    return terms


def sharing_the_unit(spelt: Spelt) -> list[Spelt]:
    """`3 + 4j kΩ` is all in kΩ, though `250 - j1.5 kΩ` may be meant otherwise."""
    units = list(dict.fromkeys(part.unit_text for part in spelt.amounts if part.unit_text))
    if not units or all(part.unit_text or not part.number for part in spelt.amounts):
        return [spelt.with_unit(units[0]) if units else spelt]
    if len(units) > 1:
        raise NotationError("shaped.unit_open")
    unprefixed = [units[0][1:]] if re.fullmatch(r"[kMmμu].+", units[0]) and unit_readings(units[0][1:]) else []
    return [spelt.with_unit(unit) for unit in (units[0], *unprefixed)]


def read_bracketed(text: str, inside: Callable[[str], list[Spelt]], thousands: str) -> list[Spelt]:
    """`(…) kN`, `kN (…)`, `260 N · (…)/13`, `-(…) · 10³ N`. Nothing if no bracket holds such a value."""
    for opening in re.finditer(r"\(", text):
        inner, *_ = split_outside(text[opening.end() :], r"\)")
        lead, tail = text[: opening.start()], text[opening.end() + len(inner) + 1 :].strip()
        if re.match(r"\*(?: |$)", text[opening.end() + len(inner) + 1 :]):  # The star of a conjugate.
            raise not_understood(text)
        if lead.count("(") != lead.count(")") or opening.end() + len(inner) == len(text):
            continue
        with suppress(NotationError):
            factors = [_factor_before(lead.strip(" *"), thousands), _factor_after(tail, thousands)]
            readings = inside(inner)
            units = [factor.unit_text for factor in factors if factor.unit_text]
            if len(units) + any(one.has_unit for one in readings) > 1:
                raise not_understood(units[0])
            scaled = (one.times(factors[0].number * factors[1].number) for one in readings)
            return [one.with_unit(units[0]) if units else one for one in scaled]
    return []


def _factor_before(text: str, thousands: str) -> Part:
    if text in ("", "+", "-"):
        return Part(-1.0 if text == "-" else 1.0)
    if len(split_outside(text.lstrip("+-"), _TERM_START)) > 1 or text[-1] in "/^":
        raise not_understood(text)
    return read_part(text, thousands) if re.match(r"[-+(0-9.,√]|sqrt", text) else Part(1.0, None, read_unit(text))


def _factor_after(text: str, thousands: str) -> Part:
    if re.match(r"[*/x] ?(?:[0-9√]|sqrt)", text) and len(split_outside(text, _TERM_START)) == 1:
        return read_part("1" + text, thousands)
    return Part(1.0, None, read_unit(text))
