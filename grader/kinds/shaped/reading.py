"""A student's complex value or vector in base units."""

from typing import NamedTuple

from grader.marking.own_work import Work
from grader.notation.errors import NotationError
from grader.notation.shaped.lines import read_shaped
from grader.notation.shaped.parts import Part, Spelt
from grader.notation.units.values import Unit
from grader.notation.values import ValueReader
from grader.solution.exam import Exam
from grader.solution.steps import Step
from grader.solution.tables import same_pick


class Typed(NamedTuple):
    spelt: Spelt
    """In base units. Where the unit is missing or of another kind, the step's stands in."""
    unit_slip: str = ""


class TypedLine(NamedTuple):
    readings: list[Typed]
    restated: list[list[Typed]]


def read_members(step: Step, text: str, exam: Exam, thousands: str) -> list[list[Spelt]]:
    """The readings of the result, then of each restatement, in the units typed."""

    def is_own(name: str) -> bool:
        return exam.step_names.symbol(name) == step.id

    answer = read_shaped(text, exam.vocabulary.shapes[step.id].form, is_own, thousands)
    # In `3 + 4j = 5 Ω ∠ 53°` one unit serves both forms.
    members = [answer.readings, *answer.restated]
    unit_text = next((part.unit_text for one in members for part in one[0].amounts if part.unit_text), "")
    return [[one.with_unit(unit_text) for one in member] for member in members]


def read_typed(step: Step, text: str, exam: Exam, thousands: str) -> TypedLine:
    members, reader = read_members(step, text, exam, thousands), ValueReader(step.unit, exam.vocabulary, thousands)
    result, *restated = ([_in_base_units(one, reader) for one in member] for member in members)
    return TypedLine(result, restated)


def has_components(step: Step, text: str, exam: Exam) -> bool:
    try:
        typed = read_typed(step, text, exam, "").readings[0]
    except NotationError:
        return False
    return typed.unit_slip != "unit_wrong" and any(part.typed for part in typed.spelt.parts[1:])


def is_bare_guess(step: Step, text: str, work: Work) -> bool:
    try:
        typed = read_typed(step, text, work.exam, work.thousands).readings[0].spelt
    except NotationError:
        return False
    shape = work.exam.vocabulary.shapes[step.id]
    givens = (given.value for given in work.solution.stated.values() if given.shape == shape)
    is_short = all(not part.number or (part.typed and part.typed.digits == 1) for part in typed.parts)
    return text.count("=") < 2 and (is_short or any(same_pick(typed.value, value) for value in givens))


def unit_of_part(part: Part, reader: ValueReader) -> Unit:
    value, *others = reader.in_unit(1.0, None, part.unit_text)
    if others or value.unit is None or value.unit.offset or value.unit.level:
        raise NotationError("notation.may_change_it", text=part.unit_text)
    return value.unit


def _in_base_units(spelt: Spelt, reader: ValueReader) -> Typed:
    wanted = reader.wanted.unit
    if not spelt.has_unit:
        is_needed = reader.wanted.spelling and any(part.number for part in spelt.amounts)
        return Typed(spelt.times(wanted.factor), "unit_missing" if is_needed else "")
    slips = []

    def converted(part: Part) -> Part:
        unit = unit_of_part(part, reader)
        if unit.dimension == wanted.dimension:
            return part.times(unit.factor)
        slips.append("unit_wrong")
        return part.times(wanted.factor)

    return Typed(spelt.with_amounts(converted), slips[0] if slips else "")
