"""Marks a value with its uncertainty. The uncertainty says how many digits of either matter."""

from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from grader.formats.rubric import HALF
from grader.kinds.quantity.own_values import believed, has_right_unit, own_matched, own_wrong, showing
from grader.kinds.uncertain.reading import Stated, readings
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.targets import Target, targets
from grader.marking.verdicts import WRONG, Mark, full_mark, lesser_mark, mistake_mark, unless_right_otherwise
from grader.messages import Joined, Message
from grader.notation.errors import Undefined
from grader.notation.expressions.functions import FLOAT_NOISE
from grader.notation.numbers.reading import open_number
from grader.notation.quantities import Amount
from grader.notation.units.values import ONE

if TYPE_CHECKING:
    from grader.kinds.uncertain.step import UncertainStep

_SPREAD_TOLERANCE = 0.02
_MOST_ROUNDED_UP = 1.5  # Many labs always round an uncertainty up, but none makes 0.2 of 0.11.
_SHARE_OF_SPREAD = 0.25  # How far the value may be off, where 1 % would be more.


class _Fit(NamedTuple):
    target: Target
    value: bool
    spread: bool
    is_coarse: bool
    """The value is rightly rounded, but to fewer places than its uncertainty has."""


def mark_uncertain(step: "UncertainStep", text: str, work: Work) -> Mark:
    def marks(thousands: str) -> Iterator[Mark]:
        for stated in readings(text, lambda part: work.read(step, part, thousands), thousands, is_per_cent):
            yield _mark_stated(step, stated, work)._replace(read=_as_read(stated))

    is_per_cent = step.unit.spelling in ("%", "‰")
    mark = max(marks(work.thousands), key=lambda one: one.points)
    is_open = open_number(text) and not work.script.states_decimal
    return unless_right_otherwise(mark, marks("" if work.thousands else ".,") if is_open else ())


def _as_read(stated: Stated) -> Joined:
    numbers = (stated.value.number, *([stated.spread.value * stated.scale] if stated.spread else []))
    return Joined(tuple(Amount(number, stated.value.unit_text, 8) for number in numbers), " ± ")


def _mark_stated(step: "UncertainStep", stated: Stated, work: Work) -> Mark:
    typed = stated.value
    if has_right_unit(step, typed):
        mark = _mark_numbers(step, stated, work)
        if mark.points or typed.unit or not step.unit.spelling:
            return mark
    mark = _mark_numbers(step, stated._replace(value=believed(step, typed, work)), work)
    cause = "unit_wrong" if typed.unit else "unit_missing"
    if mark.verdict in FULL_VERDICTS:
        return work.share_mark(step, cause, mark.own)._replace(shows=mark.shows, against=mark.against)
    return lesser_mark(mark.points * work.exam.shares[cause], mark.cause, mark.reason, mark.own)


def _mark_numbers(step: "UncertainStep", stated: Stated, work: Work) -> Mark:
    typed, half = stated.value, step.points * HALF
    fits = [_fit(step, stated, target) for target in targets(step, step.ways, work)]
    for fit in fits:
        if fit.spread and (fit.value or fit.is_coarse):
            target, own = fit.target, own_matched(step, typed, fit.target)
            if not fit.value or (step.keys.matching_digits and not _ends_alike(stated)):
                mark = work.share_mark(step, "rounding", own)._replace(reason=Message("measured.digits_differ"))
                return showing(mark, target)
            mark = full_mark(step, target.slipped, own, target.formula.needs, by_truth=target.basis is None)
            return mark._replace(against=target.against)
    matched = next((fit.target for fit in fits if fit.value), None)
    own = own_matched(step, typed, matched) if matched else own_wrong(step, typed, work)
    for mistake, formula in work.mistakes(step):
        for target in targets(step, (formula,), work):
            if (fit := _fit(step, stated, target)).value and fit.spread:
                return mistake_mark(mistake, own)._replace(against=target.against)
    # One digit of either could be a guess.
    if matched and not (matched.slipped and typed.typed and typed.typed.digits == 1):
        cause = "uncertainty_wrong" if stated.spread else "uncertainty_missing"
        return lesser_mark(half, cause, Message(f"measured.{cause}"), own)
    turned = stated._replace(value=typed._replace(number=-typed.number))
    if any((other := _fit(step, turned, fit.target)).value and other.spread for fit in fits):
        return work.share_mark(step, "sign", own)
    if stated.spread and stated.spread.sure_digits > 1 and any(fit.spread for fit in fits):
        return lesser_mark(half, "value_wrong", Message("measured.value_wrong"), own)
    return lesser_mark(ZERO, None, WRONG, own)


def _fit(step: "UncertainStep", stated: Stated, target: Target) -> _Fit:
    typed, unit = stated.value, stated.value.unit or ONE
    spreads = _spreads(target)
    low, high = target.span
    miss = max(low - typed.si, typed.si - high, 0.0)
    allowed = step.tolerance.around(target.value)
    allowed = allowed if step.keys.tolerance else min(allowed, _SHARE_OF_SPREAD * spreads[0] * (1 + FLOAT_NOISE))
    if typed.typed is None:
        return _Fit(target, miss <= allowed, False, False)
    # The zeros of `1500 ± 20` fill up no further than the uncertainty reaches.
    last = 10.0 ** (typed.typed.magnitude - typed.typed.digits + 1) * unit.factor
    filled = 2 * typed.typed.half_step(1) * unit.factor
    while last < filled / 2 and 10 * last <= _MOST_ROUNDED_UP * spreads[0]:
        last *= 10
    is_rounded = miss <= last / 2 * (1 + 1e-6)
    is_fine_enough = last <= _MOST_ROUNDED_UP * spreads[0]
    has_value = miss <= allowed or (is_rounded and is_fine_enough)
    return _Fit(target, has_value, _has_spread(stated, min(spreads), max(spreads)), is_rounded and not has_value)


def _spreads(target: Target) -> list[float]:
    """The target's own first; then those from the ends of what the student's typed digits stand for."""
    values = [target.value]
    for corner in target.basis.corners() if target.basis else ():
        with suppress(Undefined):
            values.append(target.formula.compute(corner))
    return [getattr(value, "uncertainty", 0.0) for value in values]


def _has_spread(stated: Stated, low: float, high: float) -> bool:
    if stated.spread is None or not stated.spread.value or not high:
        return False
    scale = stated.scale * (stated.value.unit or ONE).factor
    typed, place = stated.spread.value * scale, 2 * stated.spread.half_step(1) * scale
    true = min(max(typed, low), high)
    if typed <= true:
        return true - typed <= max(place / 2 * (1 + 1e-6), _SPREAD_TOLERANCE * true)
    is_rounded_up = typed - true < place * (1 - 1e-6) and typed <= _MOST_ROUNDED_UP * true
    return is_rounded_up or typed - true <= _SPREAD_TOLERANCE * true


def _ends_alike(stated: Stated) -> bool:
    """At most two digits of uncertainty, and the value down to the same place."""
    value, spread = stated.value.typed, stated.spread
    if value is None or spread is None or spread.sure_digits > 2:
        return False
    places = (2 * spread.half_step(digits) * stated.scale for digits in (1, 2))
    ends = [2 * value.half_step(digits) for digits in range(1, value.digits + 1)]
    return stated.is_relative or any(abs(end / place - 1) < 1e-6 for place in places for end in ends)
