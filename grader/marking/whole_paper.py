"""One submission to its Result."""

from functools import lru_cache

from grader.formats.submission import Submission
from grader.marking.implied import implied_steps, waiting_steps
from grader.marking.own_work import Work
from grader.marking.result import ZERO, PartResult, Result, StepResult
from grader.marking.routes import best_work
from grader.marking.script import bind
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
    work = best_work(solution, script)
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
    results = []
    implied: dict[str, str] | None = None
    for step in steps:
        answer = work.script.texts.get(step.id) or None
        found = work.marks.get(step.id)
        if found and found.reason is CORRECT:
            result = _correct_result(step, answer)
        elif found:
            number = found.typed.si if found.typed else None
            result = StepResult(
                step.id, found.verdict, found.cause, found.points, step.points, answer, found.reason, step.keys.label,
                None, found.proposed, number,
            )  # fmt: skip
        else:
            if implied is None:
                implied, waiting = implied_steps(steps, work), waiting_steps(steps, work)
            result = _unwritten_result(step, answer, implied.get(step.id), waiting.get(step.id, ()), work)
        if reveal:
            result = result._replace(expected=_model_answer(step, work))
        results.append(result._replace(points=ZERO, max_points=ZERO) if part.dropped else result)
    return PartResult(part.id, tuple(results), route, part.dropped)


@lru_cache(maxsize=8192)
def _correct_result(step: Step, answer: str | None) -> StepResult:
    """Shared between the students who wrote the same, which keeps a large class small."""
    return StepResult(step.id, "correct", None, step.points, step.points, answer, CORRECT, step.keys.label)


def _unwritten_result(
    step: Step, answer: str | None, shown_by: str | None, later: tuple[str, ...], work: Work
) -> StepResult:
    if shown_by:
        reason = Message("marking.implied", step=shown_by)
        return StepResult(step.id, "implied", None, step.points, step.points, answer, reason, step.keys.label)
    reason = _MISSING
    if pending := [name for name in later if work.marks[name].verdict == "review"]:
        reason = Message("marking.missing_but_waiting", steps=listed(pending))
    elif later:
        reason = Message("marking.missing_working")
    elif work.exam.policy.demand_working and step.id not in work.exam.asked:
        reason = _WORKING_DEMANDED
    return StepResult(step.id, "missing", None, ZERO, step.points, answer, reason, step.keys.label, earned_by=later)


def _model_answer(step: Step, work: Work) -> object:
    try:
        return step.model_answer(work.solution, work.reading)
    except Undefined:
        return None
