"""Proposes that two results stand in each other's place."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations

from grader.marking.guesses import could_be_guessed
from grader.marking.one_answer import judge
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS
from grader.notation.errors import NotationError, Undefined

_NEAR = 0.06  # Only a sieve, for speed.


def swapped_pairs(names: list[str], work: Work) -> Iterator[tuple[str, str]]:
    found: dict[str, tuple[float, tuple[float, float]]] = {}
    for name in names if len(names) > 1 else ():
        step, mark = work.graph.steps[name], work.marks[name]
        if step.holds_numbers and step.answer_is_value and not (mark.tie or could_be_guessed(step, mark, work)):
            with suppress(NotationError, Undefined):
                for value in work.read(step, work.claims.text_of(name), work.thousands).values[:1]:
                    found[name] = abs(value.si), (abs(work.truth[name]), abs(work.expected(step)))

    def is_result_of(name: str, other: str) -> bool:
        if all(abs(found[name][0] - wanted) > _NEAR * wanted for wanted in found[other][1]):
            return False
        there = judge(work.graph.steps[other], work.claims.text_of(name), work)
        return there is not None and there.verdict in FULL_VERDICTS

    return (
        (one, other) for one, other in combinations(found, 2) if is_result_of(one, other) and is_result_of(other, one)
    )
