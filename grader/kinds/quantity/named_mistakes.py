"""Recognises the rubric's named mistakes in a numeric answer."""

from grader.kinds.quantity.closeness import comes_close, meets, targets
from grader.kinds.quantity.own_values import has_right_unit, showing
from grader.marking.own_work import Work
from grader.marking.result import ZERO
from grader.marking.targets import Target
from grader.marking.verdicts import Mark, Own, Slip, lesser_mark, mistake_mark
from grader.messages import Message
from grader.notation.values import Value
from grader.solution.steps import Step


def named_mistake(step: Step, typed: Value, own: Own, work: Work) -> Mark | None:
    unit_is_right = has_right_unit(step, typed)
    if not unit_is_right and typed.unit:
        return None
    value = typed if unit_is_right else typed._replace(unit=step.unit.unit)
    for mistake, formula in work.mistakes(step):
        for target in targets(step, (formula,), work):
            if typed.number and comes_close(step, value, target):
                mark = showing(mistake_mark(mistake, own), target)
                if unit_is_right:
                    return mark
                points = mistake.points * work.exam.shares["unit_missing"]
                return mark._replace(points=points, reason=Message("marking.and_unit_missing", reason=mark.reason))
    return None


def mistake_left_unwritten(step: Step, typed: Value, own: Own, work: Work) -> Mark | None:
    """The answer is what a named mistake in an unwritten step leads to. It pays for it, and later steps follow."""
    if not has_right_unit(step, typed) or not typed.number:
        return None
    for name in work.upstream(step.formula.needs):
        earlier = work.graph.steps.get(name)
        if earlier is None or name in work.own or name in work.marks or not earlier.is_calculated:
            continue
        basis = work.basis(step.formula.needs)
        for mistake, formula in work.mistakes(earlier):
            if (mistaken := work.value(name, formula, basis.scope)) is None:
                continue
            assumed = basis.with_value(name, mistaken)
            value = work.value(step.id, step.formula, assumed.scope)
            if value is not None and meets(step, typed, Target(value, step.formula, assumed)):
                work.believe(name, Own(mistaken, Slip.VALUE, instead=(work.expected(earlier),)))
                reason = Message("marking.mistake_before", step=name, hint=mistake.hint or mistake.name)
                points = step.points / 2 if mistake.points else ZERO
                return lesser_mark(points, mistake.name, reason, own)._replace(shows=step.formula.needs, blames=name)
    return None
