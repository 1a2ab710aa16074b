"""One submission to its Result."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from grader.formats.submission import Submission
from grader.marking.diagnosis.verdict import with_diagnoses
from grader.marking.doubtful_working import doubts_about_working
from grader.marking.evidence.claims import Claims
from grader.marking.explanation import explanation
from grader.marking.implied import Unwritten
from grader.marking.own_work import Work
from grader.marking.result import ZERO, PartResult, Result, StepResult
from grader.marking.script import bind
from grader.marking.search.best_account import best_work
from grader.marking.verdicts import CORRECT, Mark
from grader.messages import Message, listed
from grader.notation.errors import Undefined
from grader.notation.statements import is_blank
from grader.solution.exam import Part
from grader.solution.solution import Solution
from grader.solution.steps import Step

_RESULT_DEFAULTS = tuple(StepResult._field_defaults.values())


class Detail(NamedTuple):
    reveal: bool = False
    """Each step carries its model answer."""
    explain: bool = False
    """The student sees each mark's derivation, as far as `reveal` allows."""
    for_teacher: bool = False
    """Each step carries its derivation, whether or not the student sees it."""


def mark(solution: Solution, submission: Submission, detail: Detail = Detail()) -> Result:  # noqa: B008 (immutable)
    exam = solution.exam
    script = bind(exam, submission)
    work = with_diagnoses(best_work(Claims(solution, script)))
    for warning in (*_of_unused_notes(work), *doubts_about_working(work)):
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
        tuple(_part_results(work, routes, detail)),
        tuple(script.warnings),
        tuple(
            (alternative.label or switch.name, alternative.name)
            for switch, alternative, index in taken
            if index and not switch.part
        ),
        "no" if not detail.explain else "all" if detail.reveal else "without results",
    )


def _of_unused_notes(work: Work) -> Iterator[Message]:
    """Nothing that a student wrote goes unmarked without a word."""
    notes = work.script.notes
    tied = {mark.tie.line for mark in work.marks.values() if mark.tie} if notes else ()
    yield from (note.unless_tied for note in notes if note.unless_tied and note.line not in tied)
    for part, line in {note.part: note.line for note in reversed(notes) if note.part}.items():
        if not any(step.id in work.marks for step in work.graph.parts[part]):
            yield Message("marking.working_unmatched", line=line, part=part)


def _part_results(work: Work, routes: dict[str, str], detail: Detail) -> Iterator[PartResult]:
    marks, texts = work.marks, work.script.texts
    correct_result = _correct_result if work.solution.variant else _shared_correct_result
    has_details = work.script.originals or any(detail)
    for part in work.exam.parts.values():
        steps, unwritten, results = work.graph.parts[part.id], None, []
        for step in steps:
            found, text = marks.get(step.id), texts.get(step.id) or None
            if found is None:
                unwritten = unwritten or Unwritten(steps, work)
                results.append(unwritten.result(step, text))
            elif found.reason is CORRECT and not found.tie:
                results.append(correct_result(step, text))
            else:
                results.append(_written_result(step, found, found.tie.text if found.tie else text))
        if has_details or part.dropped:
            results = [_with_details(step, one, part, work, detail) for step, one in zip(steps, results, strict=True)]
        yield PartResult(part.id, tuple(results), routes.get(part.id), part.dropped)


def _written_result(step: Step, mark: Mark, answer: str | None) -> StepResult:
    return StepResult(
        step.id, mark.verdict, mark.cause, mark.points, step.points, answer, mark.reason, step.keys.label,
        proposed=mark.proposed, number=mark.typed.si if mark.typed else None, in_working=mark.tie is not None,
        edits=mark.edits,
    )  # fmt: skip


def _with_details(step: Step, result: StepResult, part: Part, work: Work, detail: Detail) -> StepResult:
    if step.id in work.script.originals:
        original = work.script.originals[step.id]
        said = Message("marking.meant_as", answer=original or "–", text=result.answer, reason=result.reason)
        result = result._replace(answer=original or None, reason=said)
    if detail.explain or detail.for_teacher:
        result = result._replace(derivation=explanation(step, result, work))
    if detail.reveal:
        result = result._replace(expected=_model_answer(step, work))
    return result._replace(points=ZERO, max_points=ZERO) if part.dropped else result


def _correct_result(step: Step, answer: str | None) -> StepResult:
    """Most results are made here, and `tuple.__new__` takes half the time of a NamedTuple's own constructor."""
    fields = step.id, "correct", None, step.points, step.points, answer, CORRECT, step.keys.label
    return tuple.__new__(StepResult, fields + _RESULT_DEFAULTS)


# With the printed givens many students write the same, and sharing that keeps a large class small.
_shared_correct_result = lru_cache(maxsize=8192)(_correct_result)


def _model_answer(step: Step, work: Work) -> object:
    try:
        return step.model_answer(work.solution, work.reading)
    except Undefined:
        return None
