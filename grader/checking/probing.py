"""Puts made-up answers through the real marking."""

from collections.abc import Mapping

from grader.formats.io.entries import Entry
from grader.formats.submission import Submission
from grader.marking.result import Result, StepResult
from grader.marking.whole_paper import mark
from grader.solution.exam import Reading
from grader.solution.solution import Solution
from grader.solution.steps import Step


def probe(solution: Solution, answers: Mapping[str, str]) -> Result:
    entries = tuple(Entry(name, text, line, 0) for line, (name, text) in enumerate(answers.items(), 1))
    return mark(solution, Submission("", entries))


def probe_step(solution: Solution, step: str, text: str) -> StepResult | None:
    """None if another route than the step's is taken."""
    return next((result for result in probe(solution, {step: text}).steps if result.id == step), None)


def reading_with(solution: Solution, step: Step) -> Reading:
    """The first reading in which this very step is taken."""
    exam = solution.exam
    return next(
        reading
        for reading in exam.readings
        if getattr(exam.graph(reading).steps.get(step.id), "spot", None) is step.spot
    )
