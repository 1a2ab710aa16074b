"""`kind: options`: the one of several whose condition holds, or that costs least."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import ClassVar, Self

from grader.formats.document import Spot
from grader.formats.fields import NO_TEXT, ById, Keys, Scalar, Scalars, Switch, Wording, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.decision import DecisionStep, Option, RightKeys
from grader.kinds.families.ticks import MAX_OPTIONS
from grader.messages import Text
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.units.dimensions import NUMBER
from grader.solution.formulas import Formula, FormulaCompiler
from grader.solution.shapes import DimensionChecker
from grader.solution.worked.lines import Line, Working, chain

_ALWAYS, _NEVER = ("always", "immer"), ("never", "nie", "niemals")


class OptionKeys(Keys):
    short_form = "label"

    label: Wording = key("The option in words. {step} stands for the row chosen in that step.", NO_TEXT)
    says: Scalars = key("Other words that name this option.", ())
    when: Scalar = key("The condition under which this option is right, `always` or `never`.", "")
    least: Scalar = key("The option with the least such value is right.", "")
    value: Scalar = key("What the step stands for in later formulas if this option is taken.", "")


class OptionListKeys(RightKeys):
    one_of_each = (("options",),)
    shared: ClassVar[tuple[str, ...]] = ("expect", "erratum")

    options: ById[OptionKeys] = key("The options to decide between.", {})


class OptionsKeys(OptionListKeys):
    lettered: Switch | None = key("Print letters, in this order. Default: with `right` or `never`.", None)


class OptionsStep(DecisionStep):
    keys_model = OptionsKeys

    keys: OptionsKeys

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        written, spot = self.keys.options, self.spot / "options"
        is_plain = bool(self.keys.right) or any(_is_never(keys, compiler) for keys in written.values())
        is_lettered = is_plain if self.keys.lettered is None else self.keys.lettered
        options = compile_options(self.keys, self.spot, compiler, is_lettered)
        if options is None:
            return self
        if self.keys.right and (len(self.keys.right) > 1 or self.keys.right[0] not in written):
            compiler.problems.add((self.spot / "right").place, "digital.one_right")
            return self
        by_least = [bool(option.least) for option in options]
        if any(by_least) != all(by_least) or all(by_least) == any(option.when for option in options):
            compiler.problems.add(spot.place, "rubric.options_need")
            return self
        says = {name: keys.says for name, keys in written.items()}
        return replace(self, is_lettered=is_lettered).with_options(options, says, compiler)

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


def compile_options(
    keys: OptionListKeys, spot: Spot, compiler: FormulaCompiler, is_lettered: bool
) -> tuple[Option, ...] | None:
    written, add = keys.options, compiler.problems.add
    right = [name.strip() for names in keys.right for name in names.split(",")]
    if unknown := [name for name in right if name not in (*written, "none", "keine")]:
        add((spot / "right").place, "input.wants_one_of", key="right", typed=unknown[0], known=", ".join(written))
    elif right and any(option.when or option.least for option in written.values()):
        add((spot / "right").place, "digital.right_or_when")
    elif is_lettered and len(written) > MAX_OPTIONS:
        add((spot / "options").place, "digital.too_many_options", limit=MAX_OPTIONS)
    else:
        fixed = {name: "1 = 1" if name in right else "1 = 0" for name in written if right}
        return tuple(
            _option(name, one, fixed.get(name), spot / "options" / name, compiler) for name, one in written.items()
        )
    return None


def _is_never(keys: OptionKeys, compiler: FormulaCompiler) -> bool:
    return keys.when in _NEVER and keys.when not in compiler.names


def _option(name: str, keys: OptionKeys, fixed: str | None, spot: Spot, compiler: FormulaCompiler) -> Option:
    condition = fixed or ("1 = 1" if keys.when in _ALWAYS else "1 = 0" if _is_never(keys, compiler) else keys.when)
    when = compiler.optional(condition, spot / "when")
    least, value = compiler.optional(keys.least, spot / "least"), compiler.optional(keys.value, spot / "value")
    return Option(name, keys.label or Text(name, name), when, least, value)
