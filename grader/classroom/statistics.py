"""What a class's results say about the exam and its rubric."""

from __future__ import annotations

import statistics
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from grader.classroom.groups import SAME_VALUE, is_unexplained
from grader.classroom.marker import measured_steps
from grader.classroom.record.marks import TEACHER
from grader.classroom.scales import Scale
from grader.marking.result import DIAGNOSED, StepResult
from grader.messages import Message
from grader.solution.exam import Exam

if TYPE_CHECKING:
    from grader.classroom.gradebook import Line

LEAST_FOR_DISCRIMINATION = 5


class PartFigures(NamedTuple):
    part: str
    earned: float | None
    """The mean share of the part's points. Papers with points pending are left out."""
    discrimination: float | None
    """The correlation of the part's points with the points in all other parts."""
    papers: int


class MistakeCount(NamedTuple):
    step: str
    cause: str
    reason: Message
    students: int


class ForeignAnswers(NamedTuple):
    name: str
    other: str
    steps: list[str]


def spread(lines: Sequence[Line], scale: Scale) -> list[tuple[str, int]]:
    """Students by mark, the worst first; by tenths of the points for the percentage scale. By the points so far."""
    results = [line.paper.result for line in lines]
    if scale.marks:
        counts = Counter(scale.mark(result.points, result.max_points) for result in results)
        return [(name, counts[name]) for name, _ in reversed(scale.marks)]
    tenths = Counter(min(int(scale.percent(result.points, result.max_points) // 10), 9) for result in results)
    return [(f"{10 * tenth}–{10 * tenth + 10}", tenths[tenth]) for tenth in range(10)]


def part_figures(lines: Sequence[Line]) -> Iterator[PartFigures]:
    totals = [float(line.paper.result.points) for line in lines]
    for index, first in enumerate(lines[0].paper.result.parts):
        if not first.max_points:
            continue
        parts = [line.paper.result.parts[index] for line in lines]
        pairs = [
            (float(part.points), total) for part, total in zip(parts, totals, strict=True) if not part.pending_points
        ]
        # The few who left a sketch out are done first, and say nothing of the class.
        pairs = pairs if 2 * len(pairs) > len(lines) else []
        own, rest = [points for points, _ in pairs], [total - points for points, total in pairs]
        varies = len(pairs) >= LEAST_FOR_DISCRIMINATION and all(max(xs) - min(xs) > 1e-9 for xs in (own, rest))
        earned = statistics.fmean(own) / float(first.max_points) if own else None
        yield PartFigures(first.id, earned, statistics.correlation(own, rest) if varies else None, len(pairs))


def common_mistakes(lines: Sequence[Line]) -> list[MistakeCount]:
    counts: Counter[tuple[str, str]] = Counter()
    reasons: dict[tuple[str, str], Message] = {}
    for line in lines:
        for step in line.paper.result.steps:
            if step.verdict in ("partial", "wrong") and step.cause and step.cause not in (TEACHER, DIAGNOSED):
                counts[step.id, step.cause] += 1
                if step.reason.key != "marking.inferred_first":
                    reasons.setdefault((step.id, step.cause), step.reason)
    return [
        MistakeCount(*key, reasons.get(key, Message("marking.wrong")), count) for key, count in counts.most_common()
    ]


def _unexplained(line: Line) -> Iterator[StepResult]:
    return (step for step in line.paper.result.steps if step.number and is_unexplained(step))


def foreign_answers(lines: Sequence[Line], exam: Exam) -> list[ForeignAnswers]:
    """Wrong answers that are right for one other student's variant. One such answer may well be chance."""
    holders = {line.paper.result.variant: line for line in lines if line.paper.result.variant and line.paper.truths}
    others = list(holders.values())
    index: dict[str, tuple[list[float], list[int]]] = {}
    for column, name in enumerate(measured_steps(exam)):
        values = [line.paper.truths[column] if line.paper.truths else 0.0 for line in others]
        order = sorted(range(len(others)), key=values.__getitem__)
        index[name] = ([values[at] for at in order], order)
    # Among many variants, more must agree before chance is ruled out.
    least = 2 if len(others) <= 40 else 3 if len(others) <= 400 else 5
    notes = []
    for line in lines:
        wrong = [step for step in _unexplained(line) if step.id in index]
        fits: dict[int, list[str]] = {}
        for step in wrong if len(wrong) >= least else ():
            values, order = index[step.id]
            number = step.number or 0.0
            reach = SAME_VALUE * abs(number) / 2
            for at in order[bisect_left(values, number - reach) : bisect_right(values, number + reach)]:
                fits.setdefault(at, []).append(step.id)
        best = max(fits, key=lambda at: len(fits[at]), default=None)
        if best is not None and len(fits[best]) >= max(least, len(wrong) / 3):
            notes.append(ForeignAnswers(line.name, others[best].name, fits[best]))
    return notes
