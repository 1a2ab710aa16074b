"""Unwritten steps that a later step of the same part earns."""

from collections.abc import Iterator
from functools import cached_property

from grader.marking.guesses import is_copied, shows_nothing
from grader.marking.own_work import Work
from grader.marking.result import ZERO, StepResult
from grader.messages import Message, listed
from grader.solution.steps import Step

_MISSING = Message("marking.missing")
_WORKING_DEMANDED = Message("marking.working_demanded")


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


def _guessable_steps(steps: tuple[Step, ...], work: Work) -> dict[str, Step]:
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


def _waiting_steps(steps: tuple[Step, ...], work: Work) -> dict[str, tuple[str, ...]]:
    """For one part: each unwritten step, with the written ones that would earn it if the teacher accepted them."""
    waiting: dict[str, tuple[str, ...]] = {}
    open_steps = _unwritten(steps, work)
    for step in steps if open_steps else ():
        if step.id in work.marks and not step.is_guessable:
            for name in work.graph.upstream(step.formula.needs, work.marks.__contains__):
                if name in open_steps:
                    waiting[name] = (*waiting.get(name, ()), step.id)
    return waiting


class Unwritten:
    """What becomes of one part's unwritten steps."""

    def __init__(self, steps: tuple[Step, ...], work: Work) -> None:
        self.steps, self.work = steps, work
        self.implied = implied_steps(steps, work)

    @cached_property
    def waiting(self) -> dict[str, tuple[str, ...]]:
        return _waiting_steps(self.steps, self.work)

    @cached_property
    def guessable(self) -> dict[str, Step]:
        return _guessable_steps(self.steps, self.work)

    def result(self, step: Step, answer: str | None) -> StepResult:
        work, label = self.work, step.keys.label
        if shown_by := self.implied.get(step.id):
            reason = Message("marking.implied", step=shown_by)
            return StepResult(step.id, "implied", None, step.points, step.points, answer, reason, label)
        reason, later = _MISSING, self.waiting.get(step.id, ())
        if pending := [name for name in later if work.marks[name].verdict == "review"]:
            reason = Message("marking.missing_but_waiting", steps=listed(pending))
        elif guess := self.guessable.get(step.id):
            if _cannot_differ_from_a_given(guess, work):
                reason = Message("marking.could_be_copied", step=guess.id)
                return StepResult(step.id, "review", "could_be_copied", ZERO, step.points, answer, reason, label)
            reason = Message("marking.shows_nothing", step=guess.id)
        elif later:
            reason = Message("marking.missing_working")
        elif work.exam.policy.demand_working and step.id not in work.exam.asked:
            reason = _WORKING_DEMANDED
        return StepResult(step.id, "missing", None, ZERO, step.points, answer, reason, label, earned_by=later)


def _cannot_differ_from_a_given(step: Step, work: Work) -> bool:
    """The true result is the very number of a given, so whoever worked it out wrote the same as whoever copied it."""
    mark = work.marks[step.id]
    return (
        mark.verdict == "correct" and is_copied(step, mark, work) and work.claims.is_stated(step, work.truth[step.id])
    )
