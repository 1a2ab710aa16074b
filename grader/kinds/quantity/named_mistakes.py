"""Recognises the rubric's named mistakes in a numeric answer."""

from grader.kinds.quantity.closeness import comes_close
from grader.kinds.quantity.own_values import has_right_unit, showing
from grader.marking.own_work import Work
from grader.marking.targets import targets
from grader.marking.verdicts import Mark, Own, mistake_mark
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
