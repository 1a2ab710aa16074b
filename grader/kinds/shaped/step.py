"""The keys of a complex value and of a vector, and their lines in the worked solution."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, Self

from grader.formats.document import Spot
from grader.formats.fields import Switch, key
from grader.formats.rubric import StepKeys
from grader.marking.own_work import Work
from grader.marking.verdicts import Mark
from grader.messages import Language, Message
from grader.notation.expressions.dimension_rules import Shape, shaped
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.tree import Node
from grader.notation.shaped.forms import COMPLEX
from grader.notation.shaped.values import distance, is_shaped
from grader.notation.shaped.wording import ShapedAmount
from grader.solution.edits.edit import Diagnosis
from grader.solution.exam import Exam
from grader.solution.formulas import Formula, FormulaCompiler, is_broken
from grader.solution.graph import Scope
from grader.solution.shapes import DimensionChecker
from grader.solution.steps import AnswerField, Step, Understood
from grader.solution.worked.boxes import Box, shaped_amount
from grader.solution.worked.lines import Line, Working, chain


class VectorKeys(StepKeys):
    one_of_each = (("formula",),)
    shared = ("formula", "also", "unit", "tolerance", "mistakes", "expect", "erratum")


class ComplexKeys(VectorKeys):
    polar: Switch = key("yes: the key and the solution give amount and angle. Answers may take any form.", False)


class ShapedStep(Step):
    """It is not `is_calculated`: what searches for one number in working, or solves for one, passes it over."""

    field = AnswerField(shows_symbol=True, takes_unit=True)
    has_value = has_components = True

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        if self.unit.unit.offset or self.unit.unit.level:
            cause = Message("shaped.no_such_scale", unit=self.unit.spelling)
            compiler.problems.add((self.spot / "unit").place, "rubric.dimension", cause=cause)
        return replace(self, formula=self.way(self.keys.formula, self.spot / "formula", compiler))

    def is_same(self, value: Any, true: Any, tolerances: float = 1) -> bool:
        is_comparable = is_shaped(value) and is_shaped(true)
        return is_comparable and distance(value, true) <= tolerances * self.tolerance.around(abs(true))

    def judge(self, text: str, work: Work) -> Mark:
        from grader.kinds.shaped.judging import mark_shaped

        return mark_shaped(self, text, work)

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
        from grader.kinds.understood.components import understood_components

        return understood_components(self, text, exam, thousands, lang)

    def judge_in_working(self, text: str, work: Work) -> Mark:
        from grader.kinds.shaped.judging import mark_shaped

        return mark_shaped(self, text, work, needs_unit=False)

    def is_written_as(self, value: Any, text: str, work: Work) -> bool:
        from grader.kinds.shaped.diagnosis import gives, telling

        typed = telling(self, text, work)
        return typed is not None and gives(value, typed)

    def is_bare_guess(self, text: str, work: Work) -> bool:
        from grader.kinds.shaped.reading import is_bare_guess

        return is_bare_guess(self, text, work)

    def could_be(self, text: str, exam: Exam) -> bool:
        from grader.kinds.shaped.reading import has_components

        return has_components(self, text, exam)

    def diagnosis(self, text: str, mark: Mark, work: Work) -> Diagnosis:
        from grader.kinds.shaped.diagnosis import diagnose

        return diagnose(self, text, work)

    def worded(self, value: Any, scope: Scope) -> ShapedAmount:
        return ShapedAmount(value, self.unit)

    def worked_lines(self, working: Working) -> Iterator[Line]:
        tree = self.formula.tree
        assert tree is not None
        members = [working.symbols(tree), working.numbers(tree), *self.other_forms(working)]
        yield chain(working.symbol(self.id).box, *members, result=self.result(working))

    def other_forms(self, working: Working) -> list[Box]:
        return []

    def result(self, working: Working) -> Box:
        return self._box(working.scope[self.id], working)

    def mistaken_result(self, tree: Node, working: Working) -> Box:
        return self._box(evaluate(tree, working.scope), working)

    def short_result(self, working: Working) -> Box:
        bare = replace(self.worded(working.scope[self.id], working.scope), unit=replace(self.unit, spelling=""))
        return ("text", [bare.text(working.lang)])

    def _box(self, value: Any, working: Working) -> Box:
        return shaped_amount(self.worded(value, working.scope).text(working.lang)).box


class ComplexStep(ShapedStep):
    keys_model = ComplexKeys

    keys: ComplexKeys

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        """A real result is a complex one too, as where a mistake adds up amounts."""
        formula = compiler.formula(text, spot)

        def compute(values: Mapping[str, Any]) -> Any:
            value = formula.compute(values)
            return complex(value) if isinstance(value, float) else value

        return formula if is_broken(formula) else replace(formula, compute=compute)

    def declared_shape(self) -> Shape:
        return shaped(self.unit.unit.dimension, COMPLEX)

    def worded(self, value: Any, scope: Scope) -> ShapedAmount:
        return ShapedAmount(complex(value), self.unit, self.keys.polar)

    def other_forms(self, working: Working) -> list[Box]:
        other = ShapedAmount(working.scope[self.id], self.unit, not self.keys.polar)
        return [shaped_amount(other.text(working.lang)).box]


class VectorStep(ShapedStep):
    keys_model = VectorKeys

    def declared_shape(self) -> None:
        """Its formula says how many components it has."""

    def inferred_shape(self, checker: DimensionChecker) -> Shape | None:
        found = checker.shape(self.formula.tree, self.formula.spot)
        if found and not found.form.is_vector:
            cause = Message("shaped.no_vector", id=self.id, found=found.form)
            checker.problems.add(self.formula.spot.place, "rubric.dimension", cause=cause)
        return shaped(self.unit.unit.dimension, found.form) if found and found.form.is_vector else None

    def check_dimensions(self, checker: DimensionChecker) -> None:
        if self.id in checker.shapes:
            checker.check_ways(self)
