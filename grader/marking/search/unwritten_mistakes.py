"""Proposes a named mistake in a step that was not written, where a later answer is just what it leads to."""

import math
from collections.abc import Iterator

from grader.marking.account import Assumption
from grader.marking.own_work import OwnScope, Work
from grader.marking.search.suspects import LEAST_DIGITS, Suspect
from grader.marking.targets import Target
from grader.marking.verdicts import Own, Slip
from grader.notation.errors import Undefined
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
            held = [suspect for suspect in later if _follows(suspect, name, value, work)]
            # Three digits fit by chance too often to outweigh another answer that does not fit.
            digits = [suspect.digits for suspect in held]
            if held and (len(held) == len(later) or digits != [LEAST_DIGITS]):
                values = [value, *(_rounded(step, value, count) for count in digits)]
                own = Own(value, Slip.VALUE, (min(values), max(values)), (work.expected(step),))
                yield Assumption(
                    name, own, step.unit.show(value, 4), tuple(suspect.step.id for suspect in held), name, mistake
                )


def _follows(suspect: Suspect, source: str, mistaken: float, work: Work) -> bool:
    """To the digits typed, whether the student kept the unwritten values whole or rounded them like the answer."""
    step, basis = suspect.step, work.basis(suspect.step.formula.needs).with_value(source, mistaken)
    typed = suspect.value
    whole = work.value(step.id, step.formula, basis.scope)
    if whole is None or abs(abs(whole) - abs(typed)) > 0.1 * abs(whole):
        return False
    rounding = OwnScope(work, {source: _rounded(work.graph.steps[source], mistaken, suspect.digits)})
    try:
        for name, earlier in work.graph.steps.items():
            if name in suspect.sources and name not in work.own and earlier.is_measured:
                rounding[name] = _rounded(earlier, rounding[name], suspect.digits)
        results = (whole, step.formula.compute(rounding))
    except Undefined:
        results = (whole, whole)
    reach = suspect.reach(Target(whole, step.formula, basis)) * (1 + FLOAT_NOISE)
    typed = math.copysign(typed, whole) if step.keys.either_sign else typed
    return bool(min(results) - reach <= typed <= max(results) + reach)


def _rounded(step: Step, value: float, digits: int) -> float:
    unit = step.unit.unit
    return unit.to_si(float(f"{unit.from_si(value):.{digits}g}"))
