"""A formula as an answer. Its coefficients follow through from the student's own values."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from grader.formats.document import Spot
from grader.formats.fields import Scalars, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.expression import ExpressionStep
from grader.kinds.formula.judging import edits_alike, mark_formula
from grader.marking.own_work import Work
from grader.marking.verdicts import Mark
from grader.messages import Language
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.expressions.tree import Column, walk
from grader.notation.quantities import NO_UNIT, NamedUnit
from grader.solution.edits.catalogue import edits_of
from grader.solution.edits.edit import Diagnosis
from grader.solution.exam import Exam
from grader.solution.formulas import Formula, FormulaCompiler
from grader.solution.shapes import DimensionChecker
from grader.solution.steps import AnswerField, Understood
from grader.solution.worked.boxes import Box
from grader.solution.worked.lines import Working


class FormulaKeys(StepKeys):
    one_of_each = (("formula",),)
    shared = ("formula", "also", "unit", "tolerance", "either_sign", "mistakes", "expect", "erratum")

    symbols: Scalars = key("For a formula: its free, positive variables; `x in m` gives one a unit.", ())


@dataclass(frozen=True, eq=False)
class FormulaStep(ExpressionStep):
    keys_model = FormulaKeys
    field = AnswerField(shows_symbol=True)
    holds_numbers = True

    keys: FormulaKeys
    variables: tuple[tuple[str, NamedUnit], ...] = ()

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        variables = []
        for entry in self.keys.symbols:
            name, _, unit = entry.partition(" in ")
            variables.append((name.strip(), compiler.unit(unit, self.spot / "symbols") or NO_UNIT))
        step = replace(self, variables=tuple(variables))
        return replace(step, formula=step.way(self.keys.formula, self.spot / "formula", compiler))

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        formula = compiler.formula(text, spot, free=dict(self.variables))
        if formula.tree is None:
            return formula
        if any(isinstance(node, Column) for node in walk(formula.tree)):
            compiler.problems.add(spot.place, "rubric.cell_in_answer")
        return replace(formula, compute=lambda values: {name: values[name] for name in formula.needs})

    @property
    def variable_shapes(self) -> dict[str, Shape]:
        return {name: Shape(unit.unit.dimension) for name, unit in self.variables}

    def check_dimensions(self, checker: DimensionChecker) -> None:
        checker.check_ways(self, self.variable_shapes)

    def judge(self, text: str, work: Work) -> Mark:
        return mark_formula(self, text, work)

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
        from grader.kinds.understood.formulas import understood_formula

        return understood_formula(self, text, exam, thousands, lang)

    def diagnosis(self, text: str, mark: Mark, work: Work) -> Diagnosis:
        edits = edits_of(self, work.exam, work.reading, tuple(self.variable_shapes.items()))
        return Diagnosis(edits_alike(self, text, edits, work))

    def result(self, working: Working) -> Box:
        return working.numbers(self.tree, free=dict(self.variables))
