"""Published results (`expect`) against the computed ones."""

from collections.abc import Iterator

from grader.checking.findings import Finding, finding
from grader.checking.probing import probe_step, reading_with
from grader.notation.errors import Undefined
from grader.solution.solution import Solution
from grader.solution.steps import Step


def check_expectations(solution: Solution) -> Iterator[Finding]:
    is_solvable = solution.undefined_step() is None
    for step in solution.exam.all_steps:
        keys = step.keys
        if keys.expect and (step.is_calculated or is_solvable):
            try:
                computed = step.model_answer(solution, reading_with(solution, step))
            except Undefined:
                continue
            code = _fault(step, solution)
            if code and not keys.erratum:
                yield finding(code, (step.spot / "expect").place, step=step.id, expected=keys.expect, computed=computed)
            elif keys.erratum and not code:
                yield finding("stale-erratum", (step.spot / "erratum").place, step=step.id)
        elif keys.erratum and not keys.expect:
            yield finding("stale-erratum", (step.spot / "erratum").place, step=step.id)


def _fault(step: Step, solution: Solution) -> str | None:
    if standing := step.check_published(solution):
        return None if standing == "agrees" else f"expect-{standing}"
    result = probe_step(solution, step.id, step.keys.expect)
    return None if result and result.verdict == "correct" else "expect-differs"
