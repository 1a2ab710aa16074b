"""Proposes a named mistake in a step that was not written, where a later answer is just what it leads to."""

from collections.abc import Iterator

from grader.marking.account import Assumption
from grader.marking.own_work import Work
from grader.marking.search.suspects import LEAST_DIGITS, Suspect
from grader.marking.targets import Target
from grader.marking.verdicts import Own, Slip
from grader.notation.expressions.functions import FLOAT_NOISE
from grader.solution.steps import Step


def unwritten_mistakes(suspects: list[Suspect], work: Work) -> Iterator[Assumption]:
    sharing: dict[str, list[Suspect]] = {}
    for suspect in suspects:
        for name in suspect.sources:
            step = work.graph.steps.get(name)
            if step and step.mistakes and not step.is_discrete and name not in work.marks:
                sharing.setdefault(name, []).append(suspect)
    for name, later in sharing.items():
        step = work.graph.steps[name]
        for mistake, formula in work.mistakes(step):
            value = work.value(name, formula, work.basis(formula.needs).scope)
            if type(value) is not float:
                continue
            held = {suspect.step.id: used for suspect in later if (used := _value_used(step, value, suspect, work))}
            # Three digits fit by chance too often to outweigh another answer that does not fit.
            digits = [suspect.digits for suspect in later if suspect.step.id in held]
            if held and (len(held) == len(later) or digits != [LEAST_DIGITS]):
                values = [value, *held.values()]
                own = Own(value, Slip.VALUE, (min(values), max(values)), (work.expected(step),))
                yield Assumption(name, own, step.unit.show(value, 4), tuple(held), name, mistake)


def _value_used(step: Step, mistaken: float, suspect: Suspect, work: Work) -> float | None:
    """The mistaken value if the answer follows from it, be it whole or rounded like the answer."""
    unit = step.unit.unit
    rounded = unit.to_si(float(f"{unit.from_si(mistaken):.{suspect.digits}g}"))
    for value in (mistaken, rounded):
        basis = suspect.basis.with_value(step.id, value)
        result = work.value(suspect.step.id, suspect.step.formula, basis.scope)
        if result is None:
            return None
        miss = abs(abs(result) - abs(suspect.value)) if suspect.step.keys.either_sign else abs(result - suspect.value)
        if miss > 0.1 * abs(result):
            return None
        if miss <= suspect.reach(Target(result, suspect.step.formula, basis)) * (1 + FLOAT_NOISE):
            return value
    return None
