"""`kind: options`: the one of several whose condition holds, or that costs least."""

from collections.abc import Iterator, Mapping
from typing import Self

from grader.formats.document import Spot
from grader.formats.fields import NO_TEXT, ById, Keys, Scalar, Scalars, Wording, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.decision import DecisionStep, Option
from grader.messages import Text
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.units.dimensions import NUMBER
from grader.solution.formulas import Formula, FormulaCompiler
from grader.solution.shapes import DimensionChecker
from grader.solution.worked.lines import Line, Working, chain


class OptionKeys(Keys):
    label: Wording = key("The option in words. {step} stands for the row chosen in that step.", NO_TEXT)
    says: Scalars = key("Other words that name this option.", ())
    when: Scalar = key("The condition under which this option is right, or `always`.", "")
    least: Scalar = key("The option with the least such value is right.", "")
    value: Scalar = key("What the step stands for in later formulas if this option is taken.", "")


class OptionsKeys(StepKeys):
    one_of_each = (("options",),)
    shared = ("expect", "erratum")

    options: ById[OptionKeys] = key("The options to decide between.", {})


class OptionsStep(DecisionStep):
    keys_model = OptionsKeys

    keys: OptionsKeys

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        written, spot = self.keys.options, self.spot / "options"
        options = tuple(_option(name, keys, spot / name, compiler) for name, keys in written.items())
        by_least = [bool(option.least) for option in options]
        if any(by_least) != all(by_least) or all(by_least) == any(option.when for option in options):
            compiler.problems.add(spot.place, "rubric.options_need")
            return self
        return self.with_options(options, {name: keys.says for name, keys in written.items()}, compiler)

    def declared_shape(self) -> None:
        return None

    def inferred_shape(self, checker: DimensionChecker) -> Shape:
        self._common_shape([option.least for option in self.options if option.least], checker)
        return self._common_shape([option.value for option in self.options if option.value], checker)

    def worked_lines(self, working: Working) -> Iterator[Line]:
        for option in self.options:
            label = option.id if "{" in option.label.text(working.lang) else option.label.text(working.lang)
            if option.least and (tree := option.least.tree):
                yield [working.text(f"{label}:"), *chain(working.symbols(tree), working.numbers(tree))]
            elif option.when and option.when.tree and option.when.needs:
                yield [working.text(f"{label}:"), *working.condition(option.when.tree)]
        yield self.answer_line(working)

    def _common_shape(self, formulas: list[Formula], checker: DimensionChecker) -> Shape:
        shapes = [checker.shape(formula.tree, formula.spot) for formula in formulas]
        if not shapes or shapes[0] is None:
            return Shape(NUMBER)
        for formula, shape in zip(formulas, shapes, strict=True):
            checker.require(shapes[0].dimension, shape, formula.spot, self.id)
        return Shape(shapes[0].dimension)


def _option(name: str, keys: OptionKeys, spot: Spot, compiler: FormulaCompiler) -> Option:
    when = compiler.optional("1 = 1" if keys.when in ("always", "immer") else keys.when, spot / "when")
    least, value = compiler.optional(keys.least, spot / "least"), compiler.optional(keys.value, spot / "value")
    return Option(name, keys.label or Text(name, name), when, least, value)
