"""Lays the teacher's own marks over the automatic ones."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.classroom.marker import Paper
from grader.classroom.people import Directory, Person
from grader.errors import Place
from grader.formats.teacher_marks import MarkKeys, load_marks
from grader.marking.result import ZERO, StepResult, Verdict
from grader.messages import Message

TEACHER = "teacher"
OUTDATED = "mark_outdated"


@dataclass
class Decisions:
    by_paper: dict[int, dict[str, MarkKeys]] = field(default_factory=dict)
    notes: list[Message] = field(default_factory=list)
    """Marks that could not be placed. They stay in the file."""


def place_decisions(path: Path, papers: Sequence[Paper]) -> Decisions:
    document = load_marks(path)
    directory = Directory(Person(paper.cover.label, paper.person.shown_id) for paper in papers)
    decisions = Decisions()
    for index, entry in enumerate(document.content.marks):
        place: Place = (document.root / "marks" / index).place
        found = [
            at for at in directory.find(Person(entry.student, entry.id), id_is_sure=False) if _may_be(entry, papers[at])
        ]
        if len(found) > 1 or (not found and entry.id):
            same_file = [at for at, paper in enumerate(papers) if _is_file(entry, paper) and _may_be(entry, paper)]
            found = [
                at for at in same_file if at in found or (not found and papers[at].person.shown_id == entry.id)
            ] or found
        if len(found) != 1:
            key = "classroom.mark_for_several" if found else "classroom.mark_for_nobody"
            decisions.notes.append(Message(key, place=place, student=entry.student, step=entry.step))
        elif all(step.id != entry.step for step in papers[found[0]].result.steps):
            decisions.notes.append(
                Message("classroom.mark_for_no_step", place=place, student=entry.student, step=entry.step)
            )
        else:
            marks = decisions.by_paper.setdefault(found[0], {})
            if entry.step in marks:
                decisions.notes.append(
                    Message("classroom.mark_twice", place=place, student=entry.student, step=entry.step)
                )
            marks[entry.step] = entry
    return decisions


def _may_be(entry: MarkKeys, paper: Paper) -> bool:
    """Not a namesake with another id or another variant."""
    differs = [
        (entry.exam, paper.result.exam),
        (entry.id, paper.person.shown_id if paper.id_is_sure else ""),
        (entry.variant, paper.result.variant),
    ]
    return not any(written and actual and written != actual for written, actual in differs)


def _is_file(entry: MarkKeys, paper: Paper) -> bool:
    """The same file, from whichever folder the command was run."""
    written, actual = (
        tuple(part for part in Path(file).parts if part != "..") for file in (entry.file, paper.result.file)
    )
    shared = min(len(written), len(actual))
    return shared > 0 and written[-shared:] == actual[-shared:]


def decided(paper: Paper, marks: Mapping[str, MarkKeys]) -> Paper:
    parts, warnings = [], []
    for part in paper.result.parts:
        steps = [
            _decided_step(step, marks[step.id]) if step.id in marks and not part.dropped else step
            for step in part.steps
        ]
        warnings += [step.reason for step in steps if step.cause == OUTDATED]
        accepted = {step.id for step in steps if step.cause == TEACHER and step.verdict == "correct"}
        for index, step in enumerate(steps):
            if step.verdict == "missing" and (shown_by := [name for name in step.earned_by if name in accepted]):
                reason = Message("marking.implied", step=shown_by[0])
                steps[index] = step._replace(verdict="implied", points=step.max_points, reason=reason)
        parts.append(replace(part, steps=tuple(steps)))
    return replace(paper, result=replace(paper.result, parts=tuple(parts))).warned(*warnings)


def _decided_step(step: StepResult, entry: MarkKeys) -> StepResult:
    # A mark given to a step without a line stays good when the working turns out to hold that step.
    is_comparable = entry.answer is not None and (entry.answer or not step.in_working)
    changed = is_comparable and (entry.answer or "").split() != (step.answer or "").split()
    if changed or entry.points > step.max_points:
        key = "classroom.answer_changed" if changed else "classroom.mark_too_high"
        reason = Message(key, step=step.id, points=entry.points, answer=entry.answer or "–", most=step.max_points)
        return step._replace(verdict="review", cause=OUTDATED, points=ZERO, reason=reason)
    verdict: Verdict = "correct" if entry.points == step.max_points else "partial" if entry.points else "wrong"
    reason = Message("classroom.by_teacher", comment=entry.comment)
    return step._replace(verdict=verdict, cause=TEACHER, points=entry.points, reason=reason)
