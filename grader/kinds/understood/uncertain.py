"""A value with its uncertainty as it was read, both in the value's unit."""

from functools import partial

from grader.kinds.uncertain.reading import readings
from grader.kinds.understood.amounts import read_blindly, understood_amount, unit_of
from grader.kinds.understood.figures import figure
from grader.messages import Language
from grader.solution.exam import Exam
from grader.solution.steps import Step, Understood
from grader.solution.worked.boxes import row, sign


def understood_uncertain(step: Step, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
    read = partial(read_blindly, step, exam, thousands)
    stated, *_ = readings(text, read, thousands, is_per_cent=step.unit.spelling in ("%", "‰"))
    if stated.spread is None:
        return understood_amount(step, text, exam, thousands, lang)
    value = figure(stated.value.number, stated.value.typed, "", lang)
    spread = figure(stated.spread.value * stated.scale, stated.spread if stated.scale == 1 else None, "", lang)
    box, unit = row(value.box, sign("±"), spread.box), unit_of(stated.value, exam)
    return Understood((row(("fenced", "(", box, ")"), ("number", "", unit)) if unit else box,))
