"""Unwritten steps that a later step of the same part earns."""

from collections.abc import Iterator

from grader.marking.guesses import shows_nothing
from grader.marking.own_work import Work
from grader.solution.steps import Step


def _unwritten(steps: tuple[Step, ...], work: Work) -> set[str]:
    if work.exam.policy.demand_working:
        return set()
    return {
        step.id
        for step in steps
        if step.id not in work.marks and step.id not in work.exam.asked and not step.by_teacher
    }


def implied_steps(steps: tuple[Step, ...], work: Work) -> dict[str, str]:
    """For one part: each implied step, with the written step that earns it."""
    implied: dict[str, str] = {}
    for step, shown in _shown(steps, work):
        if not implied.keys() >= shown and not shows_nothing(step, work.marks[step.id], work):
            implied = dict.fromkeys(shown, step.id) | implied
    return implied


def guessable_steps(steps: tuple[Step, ...], work: Work) -> dict[str, Step]:
    """For one part: each unwritten step, with an answer that would earn it if it could not be a guess."""
    shown = _shown(steps, work)
    return {name: step for step, names in shown if shows_nothing(step, work.marks[step.id], work) for name in names}


def _shown(steps: tuple[Step, ...], work: Work) -> Iterator[tuple[Step, set[str]]]:
    open_steps = _unwritten(steps, work)
    for step in steps if open_steps else ():
        mark = work.marks.get(step.id)
        if mark and mark.shows:
            stops = {} if mark.shows_all_behind else work.own
            if shown := open_steps.intersection(work.graph.upstream(mark.shows, stops.__contains__)):
                yield step, shown


def waiting_steps(steps: tuple[Step, ...], work: Work) -> dict[str, tuple[str, ...]]:
    """For one part: each unwritten step, with the written ones that would earn it if the teacher accepted them."""
    waiting: dict[str, tuple[str, ...]] = {}
    open_steps = _unwritten(steps, work)
    for step in steps if open_steps else ():
        if step.id in work.marks and not step.is_guessable:
            for name in work.graph.upstream(step.formula.needs, work.marks.__contains__):
                if name in open_steps:
                    waiting[name] = (*waiting.get(name, ()), step.id)
    return waiting
