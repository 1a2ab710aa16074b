"""An equation step's keys."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Self

from grader.errors import did_you_mean
from grader.formats.document import Spot
from grader.formats.fields import key
from grader.formats.rubric import StepKeys
from grader.kinds.equation.alone import diagnosis_alone, mark_alone
from grader.kinds.families.expression import ExpressionStep
from grader.marking.own_work import Work
from grader.marking.verdicts import (
    Mark,
    several_answers,
)
from grader.messages import Language
from grader.notation.quantities import NO_UNIT
from grader.notation.statements import offers
from grader.solution.edits.edit import Diagnosis
from grader.solution.exam import Exam
from grader.solution.formulas import Formula, FormulaCompiler
from grader.solution.steps import Understood
from grader.solution.worked.lines import Line, Working


class EquationKeys(StepKeys):
    one_of_each = (("equation",), ("unknown",))
    shared = ("equation", "between", "tolerance", "mistakes")

    unknown: str = key("For an equation step: the step that it determines.", "")


class EquationStep(ExpressionStep):
    """Its value is its solution, so that the step which solves it follows a student's own equation."""

    keys_model = EquationKeys
    has_value = holds_numbers = True

    keys: EquationKeys

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        name, spot = self.keys.unknown, self.spot / "unknown"
        if name not in others:
            compiler.problems.add(spot.place, "rubric.unknown_symbol", symbol=name, hint=did_you_mean(name, others))
            return self
        step = replace(self, unit=compiler.unit(others[name].unit, spot) or NO_UNIT)
        return replace(step, formula=step.way(self.keys.equation, self.spot / "equation", compiler))

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        return compiler.equation(text, spot, self.keys.unknown, self.unit, self.keys.between, self.spot / "between")

    equation = way

    def diagnosis(self, text: str, mark: Mark, work: Work) -> Diagnosis:
        if mark.reason.key != "marking.equation_differs":
            return Diagnosis()
        if system := self.formula.system:
            from grader.kinds.equation.in_system import diagnosis_in_system

            return diagnosis_in_system(self, system, text, work)
        return diagnosis_alone(self, text, work)

    def judge(self, text: str, work: Work) -> Mark:
        if len(offers(text)) > 1:
            return several_answers()
        if system := self.formula.system:
            from grader.kinds.equation.in_system import mark_in_system

            return mark_in_system(self, system, text, work)
        return mark_alone(self, text, work)

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
        from grader.kinds.understood.equations import understood_equation

        return understood_equation(self, text, exam, thousands, lang)

    def worked_lines(self, working: Working) -> list[Line]:
        return [[("result", self.result(working))]]


def determines(keys: StepKeys | None, unknown: str) -> bool:
    """Whether these are the keys of an equation step for that unknown."""
    return isinstance(keys, EquationKeys) and keys.kind == "equation" and keys.unknown == unknown
