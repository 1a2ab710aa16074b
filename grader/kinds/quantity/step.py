"""A quantity's keys, its formula or equation, and its lines in the worked solution."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, ClassVar, Literal, Self

from pydantic import model_validator

from grader.formats.fields import Keys, Scalar, Scalars, Switch, Whole, key
from grader.formats.rubric import StepKeys
from grader.kinds.equation.step import determines
from grader.kinds.families.amount import AmountStep
from grader.kinds.quantity.judging import Shortcut, mark_number
from grader.kinds.quantity.own_values import believed
from grader.kinds.quantity.published import check_published
from grader.marking.diagnosis.by_value import edits_giving
from grader.marking.own_work import Work
from grader.marking.verdicts import Mark
from grader.messages import Message
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.functions import ROUNDINGS
from grader.notation.expressions.parser import parse_formula
from grader.notation.expressions.tree import Node, Operation, Symbol, difference
from grader.notation.quantities import NO_UNIT, Figures, read_quantity
from grader.notation.units.dimensions import NEVER_NEGATIVE
from grader.solution.edits.edit import Diagnosis
from grader.solution.formulas import FormulaCompiler
from grader.solution.graph import Scope
from grader.solution.solution import Solution
from grader.solution.worked.boxes import Box, row
from grader.solution.worked.lines import Line, Working, chain
from grader.solution.worked.substitution import figure_text

if TYPE_CHECKING:
    from grader.notation.senses import Sense

# With the printed givens, a class writes the same right answers over and over.
_shared_mark = lru_cache(maxsize=8192)(Shortcut.mark)


class CalculationKeys(StepKeys):
    one_of_each = (("formula", "equation", "solves"),)
    shared: ClassVar[tuple[str, ...]] = ("formula", "equation", "between", "also", "mistakes", "expect", "erratum")

    solves: str = key("The equation step that this step is the solution of.", "")


class SenseKeys(Keys):
    short_form = "positive"

    positive: Scalars = key("A built-in sense, or your own words for the positive one.")
    negative: Scalars = key("Your own words for the negative sense.", ())

    @model_validator(mode="before")
    @classmethod
    def _from_two_lists(cls, value: Any) -> Any:
        is_pair = isinstance(value, list) and len(value) == 2
        return dict(zip(("positive", "negative"), value, strict=True)) if is_pair else value


class QuantityKeys(CalculationKeys):
    shared = (*CalculationKeys.shared, "unit", "tolerance", "either_sign", "close_to")

    difference: Switch | None = key("yes: a temperature difference, so 1 °C counts as 1 K. no: a temperature.", None)
    sense: SenseKeys | None = key(
        "The sense that counts as positive, such as `tension` or `up`; words then give the sign.", None
    )
    modulo: Scalar = key("For a direction: after how much it repeats, such as 360°.", "")
    significant_figures: Whole | None = key("The digits that the answer must be written with.", None)


class QuantityStep(AmountStep):
    keys_model: ClassVar[type[StepKeys]] = QuantityKeys
    is_calculated = True

    keys: QuantityKeys

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        keys, spot, unit = self.keys, self.spot, self.unit
        if keys.difference:
            unit = unit.as_difference()
        elif keys.difference is False:
            unit = replace(unit, is_absolute=True)
        if keys.equation:
            formula = self.equation(keys.equation, spot / "equation", compiler)
        elif not keys.solves:
            formula = compiler.formula(keys.formula, spot / "formula")
        elif determines(others.get(keys.solves), self.id):
            formula = compiler.formula(keys.solves, spot / "solves")
        else:
            compiler.problems.add((spot / "solves").place, "rubric.bad_solves", equation=keys.solves, step=self.id)
            formula = self.formula
        tolerance = self.tolerance._replace(period=self._period(compiler)) if keys.modulo else self.tolerance
        return replace(self, formula=formula, unit=unit, tolerance=tolerance, sense=self._sense(compiler))

    def _period(self, compiler: FormulaCompiler) -> float:
        spot, wanted = self.spot / "modulo", self.unit.unit.dimension
        period = compiler.read(lambda text: read_quantity(text, wanted), self.keys.modulo, spot)
        unit = period.unit.unit if period else None
        if period and unit and period.si > 0 and unit.dimension == wanted and unit.angle == self.unit.unit.angle:
            return period.si
        if period:
            compiler.problems.add(spot.place, "systems.bad_modulo", typed=self.keys.modulo)
        return 0.0

    def _sense(self, compiler: FormulaCompiler) -> "Sense | None":
        if not (keys := self.keys.sense):
            return None
        from grader.notation import senses

        if all(map(str.strip, (*keys.positive, *keys.negative))) and keys.positive and keys.negative:
            return senses.of_words(keys.positive, keys.negative)
        if len(keys.positive) != 1 or not (sense := senses.built_in(keys.positive[0])):
            compiler.problems.add((self.spot / "sense").place, "systems.bad_sense", known=", ".join(senses.NAMES))
            return None
        return sense

    @property
    def is_never_negative(self) -> bool:
        return self.unit.unit.dimension in NEVER_NEGATIVE and not (
            self.unit.is_difference or self.keys.either_sign or self.sense
        )

    def is_same(self, value: float, true: float, tolerances: float = 1) -> bool:
        miss = abs(value) - abs(true) if self.keys.either_sign else self.tolerance.nearest(value, true) - true
        return abs(miss) <= tolerances * self.tolerance.around(true)

    def check_published(self, solution: Solution) -> Literal["agrees", "drifts", "differs"]:
        return check_published(self, solution)

    def judge(self, text: str, work: Work) -> Mark | None:
        return mark_number(self, text, work)

    @cached_property
    def shortcut(self) -> Shortcut:
        return Shortcut(self)

    def plainly_right(self, text: str, work: Work) -> Mark | None:
        try:
            if work.solution.variant:
                return self.shortcut.mark(text, work.truth[self.id], work.thousands)
            return _shared_mark(self.shortcut, text, work.truth[self.id], work.thousands)
        except (Undefined, NotationError):  # Under another convention, the student's own values may lead somewhere.
            return None

    def judge_in_working(self, text: str, work: Work) -> Mark | None:
        return mark_number(self, text, work, needs_unit=False)

    def diagnosis(self, text: str, mark: Mark, work: Work) -> Diagnosis:
        values = work.read(self, text, work.thousands).values
        return edits_giving(self, believed(self, values[0], work), work) if len(values) == 1 else Diagnosis()

    def worded(self, value: float, scope: Scope) -> object:
        figures = self.keys.significant_figures
        shown = (
            Figures(self.unit.unit.from_si(value), self.unit.spelling, figures) if figures else self.unit.show(value)
        )
        if self.sense and value:
            return Message("systems.with_sense", value=shown, sense=self.sense.names[value < 0])
        return shown

    def result(self, working: Working) -> Box:
        value, box = working.scope[self.id], super().result(working)
        if not (self.sense and value):
            return box
        return row(box, ("text", [f" ({self.sense.names[value < 0].text(working.lang)})"]))

    def worked_lines(self, working: Working) -> Iterator[Line]:
        tree, name, result = self.formula.tree, working.symbol(self.id).box, self.result(working)
        assert tree is not None
        if self.formula.system:
            from grader.kinds.quantity.worked_system import system_lines

            yield from system_lines(self, self.formula.system, working)
            return
        is_equation = self.formula.roots is not None
        if is_equation:
            yield [working.symbols(tree)]
        elif isinstance(tree, Symbol) and tree.name == self.keys.solves:
            tree, is_equation = working.graph.formulas[tree.name].tree or tree, True
        solved = _solved_for(tree, self.id) if is_equation else tree
        if solved is None:
            yield [working.numbers(tree, free=[self.id])]
            yield [working.said("by_number"), *chain(name, result=result)]
            return
        members = [working.symbols(solved), working.numbers(solved)]
        if isinstance(solved, Operation) and solved.name in ROUNDINGS and len(solved.operands) == 1:
            unrounded = figure_text(evaluate(solved.operands[0], working.scope), NO_UNIT, "en")
            members.append(working.symbols(Operation(solved.name, (parse_formula(unrounded),))))
        yield chain(name, *members, result=result)

    def figure(self, working: Working) -> str:
        if self.keys.significant_figures:
            number = self.unit.unit.from_si(working.scope[self.id])
            return Figures(number, self.unit.spelling, self.keys.significant_figures).text(working.lang)
        return super().figure(working)


@lru_cache(maxsize=1024)
def _solved_for(equation: Node, unknown: str) -> Node | None:
    from grader.notation.expressions.algebra import rearranged

    residual = difference(equation)
    return rearranged(residual, unknown) if residual else None
