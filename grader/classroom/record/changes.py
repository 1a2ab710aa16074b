"""What a regrade changed, against the results that the run before left behind."""

import json
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from grader.classroom.gradebook import Gradebook, Line
from grader.classroom.record.marks import OUTDATED, TEACHER
from grader.marking.result import StepResult
from grader.messages import Message


class StepChange(NamedTuple):
    step: str
    before: Decimal
    after: Decimal
    why: Message


class Change(NamedTuple):
    name: str
    before: Decimal
    after: Decimal
    steps: list[StepChange]


def changes_since(results: Path, book: Gradebook, with_teachers: bool) -> list[Change]:
    """The old results are read one line at a time, so a large class needs no second copy in memory."""
    lines: dict[tuple[str, str | None], list[Line]] = {}
    for line in book.lines:
        lines.setdefault((line.paper.result.exam, line.paper.result.student), []).append(line)
    changes = []
    for old in old_results(results):
        found = lines.get((old["exam"], old["student"]), [])
        if len(found) > 1 or old["student"] is None:
            tail = PurePath(old["file"]).parts[-2:]
            found = [line for line in found if PurePath(line.paper.result.file).parts[-2:] == tail]
        steps = list(_step_changes(old, found[0])) if len(found) == 1 else []
        if any(with_teachers or step.why.key != "classroom.by_teacher" for step in steps):
            changes.append(Change(found[0].name, Decimal(old["points"]), found[0].paper.result.points, steps))
    return changes


def old_results(path: Path) -> Iterator[Any]:
    if not path.is_file():
        return
    with path.open(encoding="utf-8", errors="replace") as lines:
        for line in lines:
            try:
                old = json.loads(line, parse_float=Decimal)
            except ValueError:
                continue
            if isinstance(old, dict) and {"exam", "student", "file", "points", "parts"} <= old.keys():
                yield old


def _step_changes(old: Any, line: Line) -> Iterator[StepChange]:
    before = {step["id"]: step for part in old["parts"] for step in part["steps"]}
    for step in line.paper.result.steps:
        was = before.pop(step.id, {"points": 0, "answer": step.answer, "cause": None, "max_points": step.max_points})
        if Decimal(was["points"]) != step.points:
            yield StepChange(step.id, Decimal(was["points"]), step.points, _why(was, step))
    for name, was in before.items():
        if was["points"]:
            yield StepChange(name, Decimal(was["points"]), Decimal(0), Message("classroom.change_step_gone"))


def _why(was: Any, step: StepResult) -> Message:
    if was["answer"] != step.answer:
        return Message("classroom.change_answer", reason=step.reason)
    if step.cause in (TEACHER, OUTDATED):
        return step.reason
    if was["cause"] == TEACHER:
        return Message("classroom.change_mark_removed", reason=step.reason)
    if Decimal(was["max_points"]) != step.max_points:
        return Message("classroom.change_worth", before=was["max_points"], after=step.max_points)
    return Message("classroom.change_judgement", reason=step.reason)
