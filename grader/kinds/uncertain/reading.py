"""Reads `14.5 ± 0.2 s`, `14.5(2) s` and their like. Each half goes through the reader of plain quantities."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from grader.notation.answers import Answer
from grader.notation.characters import plain
from grader.notation.errors import NotationError
from grader.notation.numbers.reading import MANTISSA, Number, read_number
from grader.notation.units.values import ONE
from grader.notation.values import Value

_SIGN = r" ?(?:±|\+ ?/ ?-|\+ ?-|\\pm|(?i:plus[ /-]?minus)) ?"
_POWER = r"(?:[eE][+-]?[0-9]+| ?[*xX] ?10\^(?:[({][+-]?[0-9]+[)}]|[+-]?[0-9]+))"
_VALUE = rf"(?<![\w.,^])(?P<value>-?(?:{MANTISSA}))"
_SPREAD = rf"(?P<spread>{MANTISSA})(?P<spread_power>{_POWER})?"
_UNIT = r"(?P<unit>(?: ?(?:1/|[^\s0-9.,±(=])(?:[^±=,;0-9]|(?<=[\^a-z-])[0-9]){0,20}?)?)"
_FORMS = (
    rf"{_VALUE}(?P<power>{_POWER})?{_UNIT} ?\*? ?\(1±{_SPREAD}(?P<share> ?[%‰]|)\)",
    rf"[(\[] ?{_VALUE}(?P<power>{_POWER})?{_UNIT}±{_SPREAD}(?P<own> ?[^\s()\[\]]{{1,12}})? ?[)\]](?P<common>{_POWER})?",
    rf"{_VALUE}(?P<power>{_POWER})?{_UNIT} ?\(±{_SPREAD}(?P<own> ?[^\s()]{{1,12}})?\)",
    rf"{_VALUE}(?P<power>{_POWER})?{_UNIT}±{_SPREAD}(?P<own> ?[%‰])?",
    rf"{_VALUE} ?\((?P<digits>[0-9]{{1,3}}|[0-9]+[.,][0-9]+)\)(?P<common>{_POWER})?",
)
_SHARES = {"%": 0.01, "‰": 0.001}


class Stated(NamedTuple):
    value: Value
    spread: Number | None = None
    """The uncertainty as typed, if there is one."""
    scale: float = 1.0
    """What one of it is in the value's unit."""
    is_relative: bool = False


def readings(text: str, read: Callable[[str], Answer], thousands: str, is_per_cent: bool) -> Iterator[Stated]:
    """More than one only where a power of ten may belong to both numbers."""
    text = re.sub(_SIGN, "±", plain(text))
    matches = [found for form in _FORMS for found in re.finditer(form, text)]
    if not matches:
        answer = read(text)
        has_second_value = len(re.findall(r"[=:] ?-?[0-9]", text)) > 1 and re.search("[;\n]|, ", text)
        if "±" in text or answer.others or has_second_value:
            raise NotationError("measured.uncertainty_unclear")
        yield Stated(_only(answer))
        return
    found = max(matches, key=lambda one: (one.end(), -one.start()))
    head, tail, parts = text[: found.start()], text[found.end() :], found.groupdict("")
    if (
        "±" in tail
        or re.match(r" ?[-+*/^] ?[0-9(]", tail)
        or re.search(r"±[^=≈>→⇒]*$|[-+*/^] ?$", head.removesuffix("->"))
    ):
        raise NotationError("measured.uncertainty_unclear")
    head = head.replace("±", "+")  # It is working.
    power, common, unit, own = (parts.get(name, "").rstrip() for name in ("power", "common", "unit", "own"))
    share = parts.get("share", own).strip()
    is_relative = "share" in found.re.groupindex or (share in _SHARES and not is_per_cent)
    ends_open = found.re.pattern == _FORMS[3] and not own

    def value_with(exponent: str) -> Value:
        behind = unit + ("" if ends_open else tail) if unit else tail if is_relative else own + tail
        answer = read(f"{head}{parts['value']}{exponent}{behind}")
        value = _only(answer)
        if "=" in tail and answer.others:  # It may be a second uncertainty.
            raise NotationError("measured.uncertainty_unclear")
        if value.typed is None or value.typed.value != _number(parts["value"].lstrip("-"), exponent, thousands).value:
            raise NotationError("measured.uncertainty_unclear")
        return value

    value = value_with(power or common)
    if digits := parts.get("digits"):
        yield _concise(value, digits, common)
        return
    spread = _number(parts["spread"], parts["spread_power"] or ("" if is_relative else common), thousands)
    if is_relative:
        yield Stated(value, spread, abs(value.number) * _SHARES.get(share, 1.0), is_relative=True)
        return
    second = _only(read(parts["spread"] + (tail if ends_open else own))) if unit else value._replace(unit=None)
    other = second.unit
    if second.typed is None or (other and other.dimension != (value.unit or ONE).dimension):
        raise NotationError("measured.uncertainty_unclear")
    yield Stated(value, spread, other.factor / (value.unit or ONE).factor if other else 1.0)
    if parts["spread_power"] and not (power or common or unit):
        yield Stated(value_with(parts["spread_power"]), spread)


def _only(answer: Answer) -> Value:
    if len(answer.values) != 1 or answer.overtaken or answer.has_other_sense:
        raise NotationError("measured.uncertainty_unclear")
    return answer.values[0]


def _number(mantissa: str, power: str, thousands: str) -> Number:
    return read_number(mantissa, re.findall(r"[+-]?[0-9]+", power)[-1] if power else None, thousands)


def _concise(value: Value, digits: str, power: str) -> Stated:
    """`14.54(24)` counts in the last digits, and `14.5(1.2)` as it stands."""
    assert value.typed is not None
    if not digits.isdigit():
        return Stated(value, _number(digits, power, ""))
    spread = read_number(digits, str(value.typed.magnitude - value.typed.digits + 1))
    is_filled = value.typed.sure_digits < value.typed.digits  # 1520(20)
    return Stated(value, spread if is_filled else spread._replace(sure_digits=spread.digits))
