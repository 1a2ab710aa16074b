"""Marks a complex value or a vector."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from grader.kinds.quantity.closeness import tens_between
from grader.kinds.quantity.own_values import NEGLIGIBLE, showing
from grader.kinds.shaped.closeness import Aim, extremes
from grader.kinds.shaped.reading import Typed, read_typed
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.targets import targets
from grader.marking.verdicts import (
    WRONG,
    Mark,
    Own,
    Slip,
    either_own,
    full_mark,
    lesser_mark,
    mistake_mark,
    review,
    unless_right_otherwise,
)
from grader.messages import Message
from grader.notation.errors import NotationError
from grader.notation.numbers.reading import open_number
from grader.notation.shaped.parts import Part, Spelt
from grader.notation.shaped.values import Shaped, components, distance
from grader.notation.shaped.wording import ShapedAmount

if TYPE_CHECKING:
    from grader.kinds.shaped.step import ShapedStep


def mark_shaped(step: "ShapedStep", text: str, work: Work, needs_unit: bool = True) -> Mark:
    line = read_typed(step, text, work.exam, work.thousands)
    others = line.readings[1:]
    if open_number(re.sub("[ij]", " ", text)) and not work.script.states_decimal:
        with suppress(NotationError):
            others += read_typed(step, text, work.exam, "" if work.thousands else ".,").readings
    first = line.readings[0]
    if first.unit_slip == "unit_missing" and not needs_unit:
        first = Typed(_believed(first, work.truth[step.id]))
    mark = unless_right_otherwise(_mark(step, first, work), (_mark(step, other, work) for other in others))
    for readings in line.restated:
        marks = [_mark(step, reading, work) for reading in readings]
        if any(other.verdict in FULL_VERDICTS for other in marks) != (mark.verdict in FULL_VERDICTS):
            mark = review("ambiguous", Message("shaped.forms_differ"), either_own(mark, marks[0]))
            break
    if first.unit_slip or len(first.spelt.parts) == 1:
        return mark
    return mark._replace(read=ShapedAmount(first.spelt.value, step.unit, first.spelt.layout == "polar", 8))


def _mark(step: "ShapedStep", typed: Typed, work: Work) -> Mark:
    spelt, length = typed.spelt, len(components(work.truth[step.id]))
    if len(spelt.parts) == 1 and not spelt.value:
        spelt = spelt._replace(parts=spelt.parts * length)
        typed = typed._replace(spelt=spelt)
    if len(spelt.parts) != length:
        return _of_other_length(step, typed, length, work)
    aims = []
    for aim in (Aim(step, target) for target in targets(step, step.ways, work)):
        if not typed.unit_slip and aim.is_met(spelt):
            target = aim.target
            mark = full_mark(step, target.slipped, _own_matched(spelt, aim), target.formula.needs, not target.basis)
            return mark._replace(against=target.against)
        aims.append(aim)
    own = _own_wrong(step, _believed(typed, work.truth[step.id]), work)
    if lesser := _named_mistake(step, typed, own, work) or _slip(step, typed, aims, own, work):
        return lesser
    if not typed.unit_slip and any(step.is_same(spelt.value, aim.value) for aim in aims):
        return review("ambiguous", Message("shaped.small_part_off"), own)
    if typed.unit_slip == "unit_wrong":
        return lesser_mark(ZERO, None, Message("marking.wrong_with_unit"), own)
    slipped = ", ".join(name for aim in aims[-1:] for name in aim.target.slipped if name not in work.assumed)
    return lesser_mark(ZERO, None, Message("marking.wrong_also_from_own", steps=slipped) if slipped else WRONG, own)


def _of_other_length(step: "ShapedStep", typed: Typed, length: int, work: Work) -> Mark:
    """A zero may have been left out or added, and a lone number may be the one component that is not zero."""
    reason = Message("shaped.other_length", count=length)
    given = [part for part in typed.spelt.parts if part.number]
    wanted = [index for index, part in enumerate(components(work.expected(step))) if part]
    if len(given) == len(wanted):
        placed = dict(zip(wanted, given, strict=True))
        filled = typed.spelt._replace(parts=tuple(placed.get(index, Part(0)) for index in range(length)))
        if (mark := _mark(step, typed._replace(spelt=filled), work)).points:
            return review("ambiguous", reason, mark.own)
    return review("ambiguous", reason) if len(typed.spelt.parts) > length else lesser_mark(ZERO, None, reason)


def _own_matched(typed: Spelt, aim: Aim) -> Own:
    """Right, so the student holds the value typed or the unrounded one."""
    value, slip = typed.value, aim.target.slip
    if not value:
        return Own(aim.value, slip)
    if slip:
        return Own(value, slip, (*extremes(typed), aim.value))
    has_span = aim.target.basis or distance(value, aim.value) > NEGLIGIBLE**2 * abs(value)
    return Own(value, slip, (value, aim.value) if has_span else None)


def _own_wrong(step: "ShapedStep", typed: Spelt, work: Work) -> Own | None:
    """Nothing follows from a zero."""
    return Own(typed.value, Slip.VALUE, extremes(typed), (work.expected(step),)) if typed.value else None


def _believed(typed: Typed, true: Shaped) -> Spelt:
    """A value whose unit is missing or wrong, in the likeliest multiple of the step's."""
    tens = tens_between(abs(typed.spelt.value), abs(true)) if typed.unit_slip else None
    return typed.spelt.times(1000.0 ** round(tens / 3)) if tens else typed.spelt


def _named_mistake(step: "ShapedStep", typed: Typed, own: Own | None, work: Work) -> Mark | None:
    for mistake, formula in work.mistakes(step) if own and typed.unit_slip != "unit_wrong" else ():
        for target in targets(step, (formula,), work):
            if Aim(step, target).is_met(typed.spelt):
                mark = showing(mistake_mark(mistake, own), target)
                if not typed.unit_slip:
                    return mark
                points = mistake.points * work.exam.shares["unit_missing"]
                return mark._replace(points=points, reason=Message("marking.and_unit_missing", reason=mark.reason))
    return None


def _slip(step: "ShapedStep", typed: Typed, aims: list[Aim], own: Own | None, work: Work) -> Mark | None:
    for cause, repaired, aim in _repairs(step, typed.spelt, typed.unit_slip, aims) if own else ():
        if aim.is_met(repaired, least_digits=1 if cause == "rounding" else 2):
            meant = _own_matched(repaired, aim)
            if own and cause != typed.unit_slip:
                meant = own._replace(slip=Slip.NOTATION, instead=(aim.value if cause == "rounding" else meant.value,))
            return showing(work.share_mark(step, cause, meant), aim.target)
    return None


def _repairs(step: "ShapedStep", typed: Spelt, unit_slip: str, aims: list[Aim]) -> Iterator[tuple[str, Spelt, Aim]]:
    """The slips that the answer may hold, in the order they are tried, each undone."""
    is_length = not any(step.unit.unit.dimension[1:])
    for aim in aims:
        tens = tens_between(abs(typed.value), abs(aim.value)) or 0
        if unit_slip and (tens % 3 == 0 or is_length):
            yield unit_slip, typed.times(10.0**tens), aim
        # Among all mixtures of own and true values, some digits always fit.
        elif tens and not unit_slip and not (aim.target.basis and aim.target.basis.replaced):
            yield "power_of_ten", typed.times(10.0**tens), aim
    for aim in aims if not unit_slip else ():
        yield "sign", typed.times(-1), aim
        for at, part in enumerate(typed.parts):
            yield "sign", typed._replace(parts=(*typed.parts[:at], part.times(-1), *typed.parts[at + 1 :])), aim
    for aim in aims if not unit_slip else ():
        if distance(typed.value, aim.value) <= 0.15 * abs(aim.value):
            yield "rounding", typed, aim
