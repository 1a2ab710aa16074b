"""Marks a quantity or a count."""

import math
import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from grader.kinds.quantity.closeness import meets, turned_towards
from grader.kinds.quantity.named_mistakes import named_mistake
from grader.kinds.quantity.notation_slips import slip_of_notation
from grader.kinds.quantity.own_values import NEGLIGIBLE, believed, has_right_unit, own_matched, own_wrong, showing
from grader.kinds.quantity.working import working_is_right
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.targets import Target, targets
from grader.marking.verdicts import (
    WRONG,
    Mark,
    Own,
    Slip,
    either_own,
    full_mark,
    lesser_mark,
    review,
    several_answers,
    unless_right_otherwise,
)
from grader.messages import Message
from grader.notation.answers import Answer, read_answer
from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.numbers.reading import open_number
from grader.notation.units.dimensions import NUMBER
from grader.notation.values import Value

if TYPE_CHECKING:
    from grader.kinds.quantity.step import QuantityStep


_NOISE = 1e-12
_NO_SLIP = Slip.NONE  # Looking a member up in its enum is slow.
_NAME_AND_VALUE = re.compile(r"(\w+) ?[-+] ?[0-9]")  # In `I2 - 0,46 A` the sign may be a dash.
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,12}+(?:[.,][0-9]{1,12}+|)")


class Shortcut:
    """Marks the commonest case by far in few steps: a number and the step's own unit, within the tolerance."""

    __slots__ = ("after_own", "before_own", "factor", "spelling", "tolerance")

    def __init__(self, step: "QuantityStep") -> None:
        unit = step.unit.unit
        has_rules = unit.offset or unit.level or step.keys.significant_figures or step.tolerance.period
        self.spelling = None if has_rules or step.is_discrete else step.unit.spelling
        """None unless the tolerance alone decides about a number in this unit."""
        self.factor, self.tolerance = unit.factor, step.tolerance.relative
        right, at = full_mark(step, (), None, step.formula.needs, by_truth=True), Mark._fields.index("own")
        self.before_own, self.after_own = right[:at], right[at + 1 :]

    def mark(self, text: str, true: float, thousands: str) -> Mark | None:
        typed, _, unit_text = text.partition(" ")
        if unit_text != self.spelling or not _PLAIN_NUMBER.fullmatch(typed):
            return None
        if thousands and typed[-4:-3] == thousands:
            return None
        value = float(typed.replace(",", ".")) * self.factor
        miss = abs(value - true)
        if miss > self.tolerance * abs(true):
            return None
        span = None if miss <= NEGLIGIBLE * abs(value) else (value, true) if value < true else (true, value)
        # A NamedTuple's own constructor takes twice as long.
        own = tuple.__new__(Own, (value, _NO_SLIP, span, ()))
        return tuple.__new__(Mark, (*self.before_own, own, *self.after_own))


def mark_number(step: "QuantityStep", text: str, work: Work, needs_unit: bool = True) -> Mark | None:
    answer = work.read(step, text, work.thousands)
    if len(answer.values) > 1:
        first, *others = (believed(step, value, work).si for value in answer.values)
        return several_answers(Own(first, Slip.NOTATION, instead=(*others, work.expected(step))))
    if not answer.values:
        return _mark_bare_formula(step, answer, work)
    [typed] = answer.values
    if typed.unit is None and not needs_unit:
        typed = believed(step, typed, work)
    if answer.overtaken and answer.is_overtaken(typed, step.is_discrete):
        return several_answers()
    if answer.is_rejected and step.is_discrete:
        raise NotationError("marking.rejected")
    mark = _mark_value(step, typed, answer, work)
    if answer.has_other_sense and not step.keys.either_sign:
        turned = _mark_value(step, typed._replace(number=-typed.number), answer, work)
        # `-15 kN (tension)` contradicts itself, and `15 kN (compression)` may mean either sign.
        if turned.points != mark.points:
            return review("ambiguous", Message("marking.other_sense"), either_own(mark, turned))
    if mark.verdict in FULL_VERDICTS:
        return mark
    if readings := (*answer.others, *_restated(step, typed, work)):
        mark = unless_right_otherwise(mark, (_mark_value(step, other, answer, work) for other in readings))
    if mark.verdict == "review" or not (number := open_number(text)):
        return mark
    return _with_thousands_in_mind(step, text, number, mark, work)


def _restated(step: "QuantityStep", typed: Value, work: Work) -> Iterator[Value]:
    """What the student may have meant by the very same value: 18 °C as a difference, -45° as a direction."""
    if typed.unit and typed.unit.offset and step.unit.may_be_difference:
        yield typed._replace(unit=typed.unit._replace(offset=0.0))
    if typed.unit and typed.unit.angle == 1 and typed.unit.dimension == NUMBER and abs(typed.si) <= math.tau:
        yield typed._replace(
            number=typed.number - math.copysign(math.tau / typed.unit.factor, typed.number), typed=None
        )


def _mark_bare_formula(step: "QuantityStep", answer: Answer, work: Work) -> Mark | None:
    id_of = work.exam.vocabulary.names.symbol
    if all(id_of(member) == step.id for member in answer.working):
        return None  # F_H = ?
    if found := working_is_right(step, answer.working, list(targets(step, step.ways, work)), work):
        return work.share_mark(step, "arithmetic", None)._replace(against=found.target.against)
    if (start := _NAME_AND_VALUE.match(answer.working[-1])) and id_of(start[1]) == step.id:
        raise NotationError("notation.no_value")
    return lesser_mark(ZERO, None, Message("marking.no_number"))


def _with_thousands_in_mind(step: "QuantityStep", text: str, number: str, mark: Mark, work: Work) -> Mark:
    """`2.636` was not right as it was read. Would it be right the other way?"""
    try:
        other = work.read(step, text, "" if work.thousands else ".,")
    except NotationError:
        return mark
    if len(other.values) != 1:
        return mark
    other_mark = _mark_value(step, other.values[0], other, work)
    if other_mark.verdict not in FULL_VERDICTS:
        return mark
    if work.script.states_decimal:
        return mark._replace(reason=Message("marking.read_as_thousands", reason=mark.reason, number=number))
    own = other_mark.own._replace(instead=(mark.own.value,)) if other_mark.own and mark.own else None
    return review("ambiguous", Message("marking.decimal_or_thousands", number=number), own)


def _mark_value(step: "QuantityStep", typed: Value, answer: Answer, work: Work) -> Mark:
    typed = _exact_zero(step, typed, work) or typed
    right: list[Target] = []
    comparable = has_right_unit(step, typed)
    if comparable and step.tolerance.period:
        typed = turned_towards(step, typed, work.expected(step))
    for target in targets(step, step.ways, work):
        if comparable and meets(step, typed, target):
            return _right_mark(step, typed, target, work)
        right.append(target)
    own = own_wrong(step, typed if comparable and typed.unit else believed(step, typed, work), work)
    mark = named_mistake(step, typed, own, work) or slip_of_notation(step, typed, right, work)
    if mark is None and answer.working and (worked := working_is_right(step, answer.working, right, work)):
        mark = showing(work.share_mark(step, "arithmetic", own), worked.target)
        mark = mark if worked.has_values else mark._replace(shows=())
    if mark is None and typed.unit and not comparable and _has_right_member(step, answer, right, work):
        return review("ambiguous", Message("marking.earlier_member_right"))
    kept = typed if comparable else None
    if mark:
        return mark._replace(typed=kept)
    return Mark("wrong", ZERO, _why_wrong(step, typed, right, work), None, own, typed=kept)


def _exact_zero(step: "QuantityStep", typed: Value, work: Work) -> Value | None:
    """`0` is zero in any unit, while `0.0` is a rounded value. And what a calculator leaves of a zero is one."""
    unit = step.unit.unit
    if unit.offset or unit.level or (typed.unit and not has_right_unit(step, typed)):
        return None
    if typed.unit is None and not typed.number:
        return typed._replace(unit=unit) if typed.typed and typed.typed.magnitude == 0 else None
    if work.truth[step.id] != 0:
        return None
    shapes = work.exam.vocabulary.shapes
    alike = [name for name in step.formula.needs if name in shapes and shapes[name] == Shape(unit.dimension)]
    scale = max((abs(work.truth[name]) for name in alike), default=unit.factor)
    return typed._replace(number=0.0) if abs(typed.si) <= _NOISE * scale else None


def _has_right_member(step: "QuantityStep", answer: Answer, right: list[Target], work: Work) -> bool:
    """`17.6 % = 10°` gives the slope, and then restates it as something else."""
    for member in answer.working[-2:]:
        try:
            values = read_answer(member, work.claims.reader(step, work.thousands)).values
        except NotationError:
            continue
        if any(has_right_unit(step, value) and meets(step, value, target) for value in values for target in right):
            return True
    return False


def _why_wrong(step: "QuantityStep", typed: Value, right: list[Target], work: Work) -> Message:
    if typed.unit and not has_right_unit(step, typed):
        return Message("marking.wrong_with_unit")
    if slipped := [name for target in right[-1:] for name in target.slipped if name not in work.assumed]:
        return Message("marking.wrong_also_from_own", steps=", ".join(slipped))
    return WRONG


def _right_mark(step: "QuantityStep", typed: Value, target: Target, work: Work) -> Mark:
    own = own_matched(step, typed, target)
    figures, digits = step.keys.significant_figures, typed.typed
    if figures and not (digits and (not digits.value or digits.sure_digits <= figures <= digits.digits)):
        mark = work.share_mark(step, "rounding", own)
        return showing(mark._replace(reason=Message("marking.figures_demanded", count=figures)), target)
    follows = target.slipped
    if step.is_discrete and target.basis and not follows:
        follows = target.basis.written
    by_truth, kept = target.basis is None, typed if follows else None
    return full_mark(step, follows, own, target.formula.needs, by_truth, kept, target.against)
