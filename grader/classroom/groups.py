"""Students who made the same mistake, whatever their variants, and the teacher's decision for all of them."""

import hashlib
import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from grader.classroom.marker import Paper, measured_steps
from grader.formats.rulings import Ruling
from grader.marking.result import DIAGNOSED, StepResult
from grader.messages import Message
from grader.notation.expressions.tree import Operation, Symbol, constant, replaced
from grader.notation.expressions.writing import written_out
from grader.notation.quantities import Amount
from grader.solution.edits.edit import UNCLEAR, EditedFormula, Meaning
from grader.solution.exam import Exam

# Two answers this close count as one value: about three digits.
SAME_VALUE = 0.004
LEAST_FOR_MOST = 3

_Answers = dict[int, StepResult]
"""One step's wrong answers, by the paper's place in the class."""


@dataclass(frozen=True)
class Group:
    exam: Exam
    step: str
    edit: EditedFormula
    answers: _Answers
    class_size: int
    ratio: str = ""
    """Where no edit is known: what they share is this multiple of each student's true value."""
    ruling: Ruling | None = None

    @property
    def formula(self) -> str:
        return _formula(self.step, self.edit)

    @property
    def id(self) -> str:
        """The same as long as its formula is, whoever joins it."""
        return group_id(self.exam.id, self.step, self.formula)

    @property
    def description(self) -> Message:
        if self.ratio:
            return Message("groups.shared_value", ratio=Amount(float(self.ratio)))
        return self.edit.meaning.hint(self.edit.step if self.edit.step != self.step else "")

    @property
    def is_most_of_the_class(self) -> bool:
        return len(self.answers) >= LEAST_FOR_MOST and 2 * len(self.answers) > self.class_size


def group_id(exam: str, step: str, formula: str) -> str:
    return f"{step}-{hashlib.sha256(f'{exam} {formula}'.encode()).hexdigest()[:4]}"


def _formula(step: str, edit: EditedFormula) -> str:
    return edit.text if edit.step == step else f"{edit.step}: {edit.text}"


def is_unexplained(step: StepResult) -> bool:
    """By the rubric, that is."""
    return step.cause == DIAGNOSED or (step.verdict == "wrong" and not step.cause)


def find_groups(papers: Sequence[Paper], rulings: Sequence[Ruling], exam_of: Callable[[str], Exam]) -> list[Group]:
    """From the automatic marks; the largest first. `rulings` are the decisions in force, each once."""
    wrong: dict[tuple[str, str], _Answers] = {}
    for at, paper in enumerate(papers):
        for step in paper.result.steps:
            if step.verdict != "correct" and step.max_points and is_unexplained(step):
                wrong.setdefault((paper.result.exam, step.id), {})[at] = step
    sizes = Counter(paper.result.exam for paper in papers)
    groups: list[Group] = []
    for (name, step_id), answers in wrong.items():
        exam = exam_of(name)
        decided = [one for one in rulings if one.exam == name and exam.current_id(one.step) == step_id]
        groups += _Sorter(exam, step_id, answers, papers, sizes[name]).groups(decided)
    return sorted(groups, key=lambda group: -len(group.answers))


class _Sorter:
    """Puts each of one step's wrong answers into one group at most."""

    def __init__(self, exam: Exam, step: str, answers: _Answers, papers: Sequence[Paper], class_size: int) -> None:
        self.exam, self.step, self.left, self.class_size = exam, step, dict(answers), class_size
        self.makers: dict[EditedFormula, list[int]] = {}
        self.ratios: dict[int, float] = {}
        measured = measured_steps(exam)
        for at, answer in answers.items():
            for edit in answer.edits:
                self.makers.setdefault(edit, []).append(at)
            truths = papers[at].truths
            true = truths[measured.index(step)] if truths and step in measured else math.nan
            if answer.number and true and math.isfinite(true) and answer.cause != DIAGNOSED:
                self.ratios[at] = answer.number / true

    def groups(self, decided: list[Ruling]) -> Iterator[Group]:
        """What the teacher has decided keeps its members, however few."""
        for ruling in decided:
            edit = next((one for one in self.makers if _formula(self.step, one) == ruling.text), None)
            if edit and not ruling.ratio:
                yield from self._taken(edit, self.makers[edit], ruling=ruling)
            with suppress(ValueError):
                if ruling.ratio and self._scaled(ruling.ratio).text == ruling.text:
                    yield from self._taken(self._scaled(ruling.ratio), self._near(ruling.ratio), ruling.ratio, ruling)
        for edit in sorted(self.makers, key=lambda edit: -len(self.makers[edit])):
            members = [at for at in self.makers[edit] if at in self.left]
            if len(members) > 1 and any(self.left[at].cause == DIAGNOSED for at in members):
                yield from self._taken(edit, members)
        least = max(3 if self.class_size >= 10 else 2, self.class_size // 50)
        while ratio := self._commonest_ratio(least):
            yield from self._taken(self._scaled(ratio), self._near(ratio), ratio)

    def _taken(
        self, edit: EditedFormula, members: list[int], ratio: str = "", ruling: Ruling | None = None
    ) -> Iterator[Group]:
        if answers := {at: self.left.pop(at) for at in members if at in self.left}:
            yield Group(self.exam, self.step, edit, answers, self.class_size, ratio, ruling)

    def _near(self, ratio: str) -> list[int]:
        middle = float(ratio)
        near = (at for at, own in self.ratios.items() if abs(own - middle) <= SAME_VALUE * abs(middle))
        return [at for at in near if at in self.left]

    def _commonest_ratio(self, least: int) -> str:
        values = sorted(ratio for at, ratio in self.ratios.items() if at in self.left)
        ends = [bisect_right(values, value + 1.5 * SAME_VALUE * abs(value)) for value in values]
        start = max(range(len(values)), key=lambda at: ends[at] - at, default=None)
        ratio = "" if start is None else f"{(values[start] + values[ends[start] - 1]) / 2:.4g}"
        return ratio if ratio and len(self._near(ratio)) >= least else ""

    def _scaled(self, ratio: str) -> EditedFormula:
        formula, factor, name = self.exam.steps[self.step].formula, constant(float(ratio)), Symbol(self.step)
        tree = formula.tree or name
        scaled = (
            replaced(tree, {name: Operation("/", (name, factor))}) if formula.roots else Operation("*", (tree, factor))
        )
        return EditedFormula(self.step, written_out(scaled), Meaning(UNCLEAR))
