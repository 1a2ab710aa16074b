"""Proposes a named mistake in an unwritten step, where that step or the answer that shows it has components."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from grader.marking.account import Assumption
from grader.marking.own_work import Work
from grader.marking.search.suspects import MOST_SLACK, Suspect
from grader.marking.verdicts import Own, Slip
from grader.solution.exam import Exam
from grader.solution.steps import Step

_CARRIED = MOST_SLACK / 3


@lru_cache(maxsize=64)
def has_components(exam: Exam) -> bool:
    return any(step.has_components for step in exam.all_steps)


def mistakes_in_components(short: list[str], suspects: list[Suspect], work: Work) -> Iterator[Assumption]:
    """`short` are the answers that lost points, and `suspects` those of them that are one exact number."""
    numbers = {suspect.step.id: suspect for suspect in suspects}
    for name, step in work.graph.steps.items():
        if name in work.marks or step.is_discrete or not step.answer_is_value:
            continue
        later = [work.graph.steps[other] for other in short]
        later = [other for other in later if name in work.upstream(other.formula.needs)]
        later = [other for other in later if other.has_components or (step.has_components and other.id in numbers)]
        for mistake, formula in work.mistakes(step) if later else ():
            if not (value := work.value(name, formula, work.basis(formula.needs).scope)):
                continue
            if held := tuple(other.id for other in later if _follows(other, numbers.get(other.id), name, value, work)):
                own = Own(value, Slip.VALUE, (value * (1 - _CARRIED), value * (1 + _CARRIED)), (work.expected(step),))
                yield Assumption(name, own, step.worded(value, work.truth), held, name, mistake)


def _follows(step: Step, suspect: Suspect | None, source: str, mistaken: Any, work: Work) -> bool:
    result = work.value(step.id, step.formula, work.basis(step.formula.needs).with_value(source, mistaken).scope)
    if result is None:
        return False
    if suspect:
        return bool(abs(result - suspect.value) <= suspect.half + _CARRIED * abs(result))
    return step.is_written_as(result, work.claims.text_of(step.id), work)
