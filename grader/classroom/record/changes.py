"""What a regrade changed, against the results that the run before left behind."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from grader.classroom.gradebook import Gradebook, Line
from grader.classroom.marker import Failure, Paper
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
    bearers: Counter[tuple[str, str | None]] = Counter()
    for old in _old_results(results):
        found = lines.get(name := (old["exam"], old["student"]), [])
        bearers[name] += 1
        tail = PurePath(old["file"]).parts[-2:]
        in_its_file = [line for line in found if PurePath(line.paper.result.file).parts[-2:] == tail]
        found = in_its_file if len(found) > 1 or old["student"] is None else found
        steps = list(_step_changes(old, found[0])) if len(found) == 1 else []
        if any(with_teachers or step.why.key != "classroom.by_teacher" for step in steps):
            change = Change(found[0].name, Decimal(old["points"]), found[0].paper.result.points, steps)
            changes.append((change, name, bool(in_its_file)))
    # Where two bore a name and one is left, only the file tells which.
    return [change for change, name, is_in_its_file in changes if is_in_its_file or bearers[name] == 1]


def papers_gone(results: Path, papers: Sequence[Paper], others: Iterable[Paper | Failure]) -> list[str]:
    present = {one.person.name for one in (*papers, *others)}
    # Under another name, the same answers in the same file are the same paper.
    files = {paper.result.file: paper.result for paper in papers}

    def is_there(old: Any) -> bool:
        answers = [step["answer"] for part in old["parts"] for step in part["steps"] if step["answer"]]
        now = files.get(old["file"])
        is_same = now and (not old["student"] or answers == [step.answer for step in now.steps if step.answer])
        return old["student"] in present or bool(is_same)

    return [old["student"] or old["file"] for old in _old_results(results) if not is_there(old)]


def _old_results(path: Path) -> Iterator[Any]:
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
