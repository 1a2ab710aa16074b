"""One submission to its Result."""

from functools import cached_property, lru_cache

from grader.formats.submission import Submission
from grader.marking.doubtful_working import doubts_about_working
from grader.marking.evidence.claims import Claims
from grader.marking.guesses import is_copied
from grader.marking.implied import guessable_steps, implied_steps, waiting_steps
from grader.marking.own_work import Work
from grader.marking.result import ZERO, PartResult, Result, StepResult
from grader.marking.script import bind
from grader.marking.search.best_account import best_work
from grader.marking.verdicts import CORRECT
from grader.messages import Message, listed
from grader.notation.errors import Undefined
from grader.notation.statements import is_blank
from grader.solution.exam import Part
from grader.solution.solution import Solution
from grader.solution.steps import Step

_MISSING = Message("marking.missing")
_WORKING_DEMANDED = Message("marking.working_demanded")


def mark(solution: Solution, submission: Submission, reveal: bool = False) -> Result:
    """With `reveal`, each step carries its model answer."""
    exam = solution.exam
    script = bind(exam, submission)
    work = best_work(Claims(solution, script))
    tied = {mark.tie.line for mark in work.marks.values() if mark.tie} if script.notes else ()
    for warning in (*(note.unless_tied for note in script.notes if note.line not in tied), *doubts_about_working(work)):
        if warning:
            script.warn(warning.key, **warning.fields)
    taken = [
        (switch, switch.alternatives[index], index) for switch, index in zip(exam.switches, work.reading, strict=True)
    ]
    routes = {switch.part: alternative.name for switch, alternative, _ in taken if switch.part}
    if routes:
        aside = [name for name, text in script.texts.items() if name not in work.graph.steps and not is_blank(text)]
        if aside:
            script.warn("marking.other_route", steps=listed(aside))
    return Result(
        submission.file,
        exam.id,
        exam.title,
        submission.student or None,
        solution.variant,
        tuple([_part_result(part, routes.get(part.id), work, reveal) for part in exam.parts.values()]),
        tuple(script.warnings),
        tuple(
            (alternative.label or switch.name, alternative.name)
            for switch, alternative, index in taken
            if index and not switch.part
        ),
    )


def _part_result(part: Part, route: str | None, work: Work, reveal: bool) -> PartResult:
    steps = work.graph.parts[part.id]
    unwritten = None
    results = []
    for step in steps:
        found = work.marks.get(step.id)
        answer = found.tie.text if found and found.tie else work.script.texts.get(step.id) or None
        if found and found.reason is CORRECT and not found.tie:
            result = _correct_result(step, answer)
        elif found:
            number = found.typed.si if found.typed else None
            result = StepResult(
                step.id, found.verdict, found.cause, found.points, step.points, answer, found.reason, step.keys.label,
                None, found.proposed, number, in_working=found.tie is not None,
            )  # fmt: skip
        else:
            unwritten = unwritten or _Unwritten(steps, work)
            result = unwritten.result(step, answer)
        if reveal:
            result = result._replace(expected=_model_answer(step, work))
        results.append(result._replace(points=ZERO, max_points=ZERO) if part.dropped else result)
    return PartResult(part.id, tuple(results), route, part.dropped)


@lru_cache(maxsize=8192)
def _correct_result(step: Step, answer: str | None) -> StepResult:
    """Shared between the students who wrote the same, which keeps a large class small."""
    return StepResult(step.id, "correct", None, step.points, step.points, answer, CORRECT, step.keys.label)


class _Unwritten:
    """What becomes of one part's unwritten steps."""

    def __init__(self, steps: tuple[Step, ...], work: Work) -> None:
        self.steps, self.work = steps, work
        self.implied = implied_steps(steps, work)

    @cached_property
    def waiting(self) -> dict[str, tuple[str, ...]]:
        return waiting_steps(self.steps, self.work)

    @cached_property
    def guessable(self) -> dict[str, Step]:
        return guessable_steps(self.steps, self.work)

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


def _model_answer(step: Step, work: Work) -> object:
    try:
        return step.model_answer(work.solution, work.reading)
    except Undefined:
        return None
