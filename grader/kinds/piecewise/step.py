"""A piecewise function's keys, its fields, and its lines in the worked solution."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Self

from grader.formats.document import Spot
from grader.formats.rubric import StepKeys
from grader.kinds.formula.step import FormulaStep
from grader.kinds.piecewise.fields import Field, as_one_formula, fields_of, lines_of
from grader.marking.own_work import Work
from grader.marking.verdicts import Mark
from grader.messages import Language, Message
from grader.notation.expressions.tree import Node
from grader.solution.edits.edit import Diagnosis
from grader.solution.exam import Exam, Reading
from grader.solution.formulas import Formula, FormulaCompiler, broken
from grader.solution.solution import Solution
from grader.solution.steps import AnswerField, Understood
from grader.solution.worked.boxes import Box, row, sign
from grader.solution.worked.lines import Line, Working, chain


@dataclass(frozen=True, eq=False)
class PiecewiseStep(FormulaStep):
    field = AnswerField("text", shows_symbol=True)

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        if not self.keys.symbols:
            compiler.problems.add(self.spot.place, "rubric.step_needs", kind=self.keys.kind, keys="symbols")
            return self
        return super().compiled(compiler, others)

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        nested = compiler.read(as_one_formula, text, spot) if self.variables else None
        formula = super().way(nested, spot, compiler) if nested else broken(spot)
        fields = compiler.read(lambda _: self.fields(formula), text, spot) if formula.tree else None
        if not fields:
            return broken(spot)
        if any(one.high is None or one.high != other.low for one, other in pairwise(fields)):
            compiler.problems.add(spot.place, "rubric.unreadable", cause=Message("measured.fields_apart"))
        return replace(formula, source="; ".join(" ".join(line.split()) for line in lines_of(text)))

    def fields(self, way: Formula) -> list[Field]:
        return fields_of(way.tree, self.variables[0][0]) if way.tree else []

    def judge(self, text: str, work: Work) -> Mark:
        from grader.kinds.piecewise.judging import mark_piecewise

        return mark_piecewise(self, text, work)

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
        from grader.kinds.understood.piecewise import understood_pieces

        return understood_pieces(self, text, exam, thousands, lang)

    def diagnosis(self, text: str, mark: Mark, work: Work) -> Diagnosis:
        """The reason names the fields that are wrong, which says more than one edit could."""
        return Diagnosis()

    def model_answer(self, solution: Solution, reading: Reading | None = None) -> object:
        return self.formula.source

    def worked_lines(self, working: Working) -> list[Line]:
        name = working.symbol(self.id).box
        lines = []
        for field in self.fields(self.formula):
            members = (working.symbols(field.tree), working.numbers(field.tree, free=dict(self.variables)))
            worked = chain(name, *members, result=self._multiplied_out(field.tree, working))
            lines.append([self._range(field, working), working.text(":"), *worked])
        units = [(self.id, self.unit), *self.variables]
        said = (f"{name} in {unit.spelling}" for name, unit in units if unit.spelling)
        return [*lines, [working.text(", ".join(said))]]

    def result(self, working: Working) -> Box:
        return self.mistaken_result(self.tree, working)

    def mistaken_result(self, tree: Node, working: Working) -> Box:
        boxes = [
            box
            for field in fields_of(tree, self.variables[0][0])
            for box in (
                sign(";"),
                self._multiplied_out(field.tree, working),
                ("word", Message("measured.for").text(working.lang)),
                self._range(field, working),
            )
        ]
        return row(*boxes[1:], *([("word", f"[{self.unit.spelling}]")] if self.unit.spelling else []))

    def _multiplied_out(self, tree: Node, working: Working) -> Box:
        from grader.kinds.piecewise.polynomials import in_bare_numbers

        bare = in_bare_numbers(tree, *self.variables[0], self.unit, working) if len(self.variables) == 1 else None
        return bare or working.numbers(tree, free=dict(self.variables))

    def _range(self, field: Field, working: Working) -> Box:
        name, unit = self.variables[0]
        low = (working.worded(field.low, unit), sign("<")) if field.low else ()
        high = (sign("<"), working.worded(field.high, unit)) if field.high else ()
        return row(*low, working.symbol(name).box, *high)
