"""Sketches and prose wait for the teacher. Keywords only propose."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import ClassVar, Self

from grader.formats.rubric import ItemKeys, StepKeys
from grader.marking.own_work import Work
from grader.marking.verdicts import Mark
from grader.messages import word
from grader.notation.characters import fold
from grader.solution.exam import Reading
from grader.solution.formulas import Formula, FormulaCompiler
from grader.solution.solution import Solution
from grader.solution.steps import Step
from grader.solution.worked.lines import Line, Working


class ChecklistKeys(StepKeys):
    shared = ("checklist", "model")


class ChecklistStep(Step):
    keys_model = ChecklistKeys
    by_teacher = True
    pending: ClassVar[Mark]

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        total = sum((item.points for item in self.keys.checklist.values()), Decimal(0))
        if self.keys.checklist and total != self.points:
            place = (self.spot / "points").place
            compiler.problems.add(place, "rubric.checklist_points", stated=self.points, total=total)
        return replace(self, formula=Formula((), lambda _: None, self.spot))

    def judge(self, text: str, work: Work) -> Mark:
        items = self.keys.checklist
        if not text or not any(item.keywords for item in items.values()):
            return self.pending
        folded = " ".join(fold(text).split())
        return self.pending._replace(proposed=tuple(name for name, item in items.items() if _is_met(item, folded)))

    def model_answer(self, solution: Solution, reading: Reading | None = None) -> object:
        return solution.fill(self.keys.model)

    def worked_lines(self, working: Working) -> list[Line]:
        model = word(self.model_answer(working.solution), working.lang)
        return [[working.text(model)]] if model else []


def _is_met(item: ItemKeys, text: str) -> bool:
    """`a + b` needs both, and `a | b` counts once for either. A word also matches inside a longer one."""
    met = [
        all(any(word.strip() in text for word in group.split("|")) for group in fold(keyword).split("+"))
        for keyword in item.keywords
    ]
    return sum(met) >= item.at_least
