"""Proposes that two results stand in each other's place."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations

from grader.marking.guesses import could_be_guessed
from grader.marking.one_answer import judge
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS
from grader.notation.errors import NotationError, Undefined
from grader.solution.steps import Step

_NEAR = 0.06  # Only a sieve, for speed.


def swapped_pairs(names: list[str], work: Work) -> Iterator[tuple[str, str]]:
    if len(names) > 1:
        values = {name: abs(value) for name in names if (value := _value_of(work.graph.steps[name], work))}
        for one, other in combinations(values, 2):
            if _is_result_of(one, values[one], other, work) and _is_result_of(other, values[other], one, work):
                yield one, other


def _value_of(step: Step, work: Work) -> float | None:
    mark = work.marks[step.id]
    if mark.tie or not (step.holds_numbers and step.answer_is_value):
        return None
    with suppress(NotationError):
        values = (mark.typed,) if mark.typed else work.read(step, work.claims.text_of(step.id), work.thousands).values
        return values[0].si if values else None
    return None


def _is_result_of(name: str, value: float, other: str, work: Work) -> bool:
    own = work.own.get(other)
    with suppress(Undefined):
        results = (work.truth[other], *(own.instead if own else ()))
        if any(abs(value - abs(result)) <= _NEAR * abs(result) for result in results):
            there = judge(work.graph.steps[other], work.claims.text_of(name), work)
            is_right = there is not None and there.verdict in FULL_VERDICTS
            return is_right and not could_be_guessed(work.graph.steps[name], work.marks[name], work)
    return False
