"""Lays the teacher's own marks over the automatic ones."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.classroom.groups import Group, group_id
from grader.classroom.marker import Paper
from grader.classroom.record.receipts import is_same_students, is_typed_in
from grader.classroom.record.trail import Trail
from grader.formats.rubric import ItemKeys
from grader.formats.rulings import Ruling
from grader.formats.teacher_marks import MarkKeys, load_marks
from grader.marking.result import ZERO, StepResult, Verdict
from grader.messages import Message
from grader.solution.exam import Exam

TEACHER = "teacher"
OUTDATED = "mark_outdated"


@dataclass
class Decisions:
    by_paper: dict[int, dict[str, MarkKeys]] = field(default_factory=dict)
    notes: list[Message] = field(default_factory=list)
    """Marks that could not be placed. They stay in the file."""


def place_decisions(path: Path | None, trail: Trail, names: Sequence[str], exam_of: Callable[[str], Exam]) -> Decisions:
    """`names` are those of the class table. The points of an entry sheet count where the file has no mark."""
    decisions, papers = Decisions(), trail.papers
    document = load_marks(path) if path and path.exists() else None
    for index, entry in enumerate(document.content.marks if document else ()):
        assert document is not None
        found = _papers_meant(entry, trail, names)
        fields = {"place": (document.root / "marks" / index).place, "student": entry.student, "step": entry.step}
        if len(found) != 1:
            decisions.notes.append(
                Message("classroom.mark_for_several" if found else "classroom.mark_for_nobody", **fields)
            )
            continue
        result = papers[found[0]].result
        step = exam_of(result.exam).current_id(entry.step)
        if all(other.id != step for other in result.steps):
            decisions.notes.append(Message("classroom.mark_for_no_step", **fields))
            continue
        marks = decisions.by_paper.setdefault(found[0], {})
        earlier, judged = marks.get(step), papers[found[0]].prints.answers
        if earlier and earlier.handin == entry.handin:
            decisions.notes.append(Message("classroom.mark_twice", **fields))
        if not (earlier and earlier.handin == judged and entry.handin not in ("", judged)):
            marks[step] = entry
    for index, paper in enumerate(papers):
        for step, points in paper.handin.points if paper.handin else ():
            typed = MarkKeys.model_construct(student=names[index], step=step, points=points)
            decisions.by_paper.setdefault(index, {}).setdefault(step, typed)
    return decisions


def add_group_marks(decisions: Decisions, groups: Sequence[Group], rulings: Sequence[Ruling]) -> None:
    """A mark for the student alone goes first."""
    for group in groups:
        if ruling := group.ruling:
            mark = MarkKeys.model_construct(
                student="", step=group.step, points=ruling.points, comment=ruling.comment, out_of=ruling.out_of
            )
            for at in group.answers:
                decisions.by_paper.setdefault(at, {}).setdefault(group.step, mark)
    placed = [group.ruling for group in groups if group.ruling]
    decisions.notes += [
        Message("groups.lapsed", step=ruling.step, text=ruling.text, id=group_id(ruling.exam, ruling.step, ruling.text))
        for ruling in rulings
        if ruling not in placed
    ]


def ticks_of(entry: MarkKeys, checklist: Mapping[str, ItemKeys]) -> list[str] | None:
    """None if they no longer add up to its points."""
    ticked = entry.ticked.split(", ") if entry.ticked else []
    adds_up = (
        all(name in checklist for name in ticked) and sum(checklist[name].points for name in ticked) == entry.points
    )
    return ticked if adds_up or not ticked else None


def _notes_on_mending(paper: Paper, marks: Mapping[str, MarkKeys], exam: Exam) -> Iterator[Message]:
    """The teacher's marks outlast a change of the rubric, but never unseen."""
    for now, entry in ((step, marks[step.id]) for step in paper.result.steps if step.id in marks):
        fields = {"step": now.id, "points": entry.points}
        if entry.answer not in (None, now.answer or "") or entry.points > now.max_points:
            continue  # It is pending again.
        if entry.points and entry.out_of not in (None, now.max_points):
            yield Message("classroom.worth_changed", **fields, before=entry.out_of, now=now.max_points)
        elif ticks_of(entry, exam.steps[now.id].keys.checklist) is None:
            yield Message("classroom.checklist_changed", **fields)
        elif (
            entry.automatic is not None
            and now.verdict != "review"
            and now.points not in (entry.automatic, entry.points)
        ):
            yield Message("classroom.automatic_changed", **fields, before=entry.automatic, now=now.points)


def _papers_meant(entry: MarkKeys, trail: Trail, names: Sequence[str]) -> list[int]:
    """A mark goes with the hand-in that was judged, whatever has become of its name."""
    papers = trail.papers
    if len(given_away := trail.assigned.intersection(trail.same_handin(entry.file, entry.handin, entry.id))) == 1:
        return list(given_away)  # Its id and variant may be others now.
    named = trail.named(entry.student) or [at for at, name in enumerate(names) if name == entry.student]
    judged = [at for at in named if entry.handin and papers[at].prints.answers == entry.handin]
    found = judged or trail.same_handin(entry.file, entry.handin, entry.id)
    # Once its file is another student's paper, the name alone no longer tells which was judged.
    if not found and (
        not entry.handin
        or any(trail.is_file(entry.file, at) for at in named)
        or not any(trail.is_file(entry.file, at) for at in range(len(papers)))
    ):
        found = named
    found = [at for at in found if _may_be(entry, papers[at])]
    if not found and entry.id:
        same_id = (at for at, paper in enumerate(papers) if entry.id in paper.person.numbers)
        return [at for at in same_id if _may_be(entry, papers[at]) and trail.is_file(entry.file, at)]
    if len(found) > 1:
        found = [at for at in found if entry.id in papers[at].person.numbers] or found
    return ([at for at in found if trail.is_file(entry.file, at)] or found) if len(found) > 1 else found


def _may_be(entry: MarkKeys, paper: Paper) -> bool:
    """Not a namesake with another id or another variant."""
    differs = [(entry.exam, paper.result.exam), (entry.variant, paper.result.variant)]
    has_other_id = entry.id and paper.id_is_sure and entry.id not in paper.person.numbers
    return not has_other_id and not any(written and actual and written != actual for written, actual in differs)


def decided(paper: Paper, marks: Mapping[str, MarkKeys], exam: Exam) -> Paper:
    parts, warnings = [], []
    for part in paper.result.parts:
        steps = [
            _decided_step(step, marks[step.id], paper, exam) if step.id in marks and not part.dropped else step
            for step in part.steps
        ]
        warnings += [step.reason for step in steps if step.cause == OUTDATED]
        accepted = {step.id for step in steps if step.cause == TEACHER and step.verdict == "correct"}
        for index, step in enumerate(steps):
            if step.verdict == "missing" and (shown_by := [name for name in step.earned_by if name in accepted]):
                reason = Message("marking.implied", step=shown_by[0])
                steps[index] = step._replace(verdict="implied", points=step.max_points, reason=reason)
        parts.append(replace(part, steps=tuple(steps)))
    warnings += _notes_on_mending(paper, marks, exam)
    return replace(paper, result=replace(paper.result, parts=tuple(parts))).warned(*warnings)


def _decided_step(step: StepResult, entry: MarkKeys, paper: Paper, exam: Exam) -> StepResult:
    # A drawing is not in the answer's text, so only the rest of the hand-in can tell that it is another.
    # What the teacher types in anew is still the same sheet of paper.
    is_retyped = is_typed_in(paper.file) and is_same_students(entry.file, paper.file)
    if (
        entry.handin not in ("", paper.prints.answers)
        and not is_retyped
        and exam.steps[step.id].field.control == "drawing"
    ):
        reason = Message("classroom.handin_changed", step=step.id, points=entry.points)
        return step._replace(verdict="review", cause=OUTDATED, points=ZERO, reason=reason)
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
