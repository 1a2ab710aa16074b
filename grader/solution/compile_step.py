"""One step of a rubric, from its keys to a `Step`."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal

from grader.errors import did_you_mean
from grader.formats.document import Spot
from grader.formats.rubric import HALF, MistakeKeys, OptionKeys, StepKeys
from grader.messages import LANGUAGES, Text
from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Values, compile_tree
from grader.notation.expressions.logic import MAX_INPUTS, parse_logic
from grader.notation.expressions.tree import Column, Operation, walk
from grader.notation.phrases import Phrases
from grader.notation.quantities import NO_UNIT, NamedUnit, named_unit, read_quantity
from grader.solution.choosing import Chooser
from grader.solution.formulas import FormulaCompiler, broken, is_broken, needs_of
from grader.solution.steps import Formula, Mistake, Option, Step, Tolerance
from grader.solution.tables import Row, placeholders

_ALWAYS_ALLOWED = {"kind", "label", "points"}
_CHECKED = {"mistakes", "expect", "erratum"}
_CALCULATED = {"formula", "equation", "solves", "between", "also", *_CHECKED}
_CHOSEN = {"table", "at_least", "holds", "only", *_CHECKED}
KEYS_OF_KIND = {
    "quantity": {*_CALCULATED, "unit", "difference", "tolerance", "significant_figures", "either_sign"},
    "count": _CALCULATED,
    "yes_no": {"formula", "says", "expect", "erratum"},
    "options": {"options", "expect", "erratum"},
    "size": {*_CHOSEN, "every", "unit"},
    "choice": {*_CHOSEN, "designation"},
    "formula": {"formula", "also", "symbols", "unit", "tolerance", "either_sign", *_CHECKED},
    "equation": {"equation", "unknown", "between", "tolerance", "mistakes"},
    "logic": {"formula", "inputs", *_CHECKED},
    "sketch": {"checklist", "model"},
    "prose": {"checklist", "model"},
}
# Exactly one key of each group.
_NEEDED: dict[str, list[tuple[str, ...]]] = {
    "quantity": [("formula", "equation", "solves")],
    "count": [("formula", "equation", "solves")],
    "yes_no": [("formula",)],
    "options": [("options",)],
    "size": [("table", "every"), ("unit",)],
    "choice": [("table",)],
    "formula": [("formula",)],
    "equation": [("equation",), ("unknown",)],
    "logic": [("formula",), ("inputs",)],
}
_YES_NO = {
    "yes": (Text("yes", "ja"), ("true", "wahr", "y", "j", "stimmt")),
    "no": (Text("no", "nein"), ("false", "falsch", "n", "nö")),
}


def read_tolerance(text: str, unit: NamedUnit, spot: Spot, compiler: FormulaCompiler) -> Tolerance | None:
    quantity = compiler.read(read_quantity, text, spot)
    if quantity is None:
        return None
    size = quantity.typed.value * quantity.unit.unit.factor
    if quantity.unit.spelling in ("%", "‰") and 0 <= size < 1:
        return Tolerance(relative=size)
    same_kind = quantity.unit.unit.dimension == unit.unit.dimension
    if size >= 0 and same_kind and bool(quantity.unit.spelling) == bool(unit.spelling):
        return Tolerance(absolute=size)
    compiler.problems.add(spot.place, "rubric.bad_tolerance", typed=text)
    return None


class StepCompiler:
    def __init__(self, compiler: FormulaCompiler, tolerance: Tolerance, all_steps: Mapping[str, StepKeys]) -> None:
        self.compiler, self.problems = compiler, compiler.problems
        self.tolerance, self.all_steps = tolerance, all_steps

    def compile(self, name: str, part: str, keys: StepKeys, spot: Spot) -> Step:
        unit = self.compiler.read(named_unit, keys.unit, spot / "unit")
        step = Step(name, part, keys.kind, keys.points, broken(spot), keys, spot, self.tolerance, unit or NO_UNIT)
        if not self.has_right_keys(keys, spot) or unit is None:
            return step
        if keys.difference:
            step = replace(step, unit=NamedUnit(unit.spelling, unit.unit._replace(offset=0.0)))
        build: Callable[[Step], Step] = getattr(self, f"_{keys.kind}")
        step = build(step)
        if keys.tolerance and (own := read_tolerance(keys.tolerance, step.unit, spot / "tolerance", self.compiler)):
            step = replace(step, tolerance=own)
        also = (self.way(step, text, spot / "also" / index) for index, text in enumerate(keys.also))
        mistakes = (self.mistake(step, name, mistake) for name, mistake in keys.mistakes.items())
        return replace(step, also=tuple(also), mistakes=tuple(mistakes))

    def has_right_keys(self, keys: StepKeys, spot: Spot) -> bool:
        for name in sorted(keys.model_fields_set - _ALWAYS_ALLOWED - KEYS_OF_KIND[keys.kind]):
            kinds = ", ".join(kind for kind, allowed in KEYS_OF_KIND.items() if name in allowed)
            self.problems.add((spot / name).place, "rubric.key_not_for_kind", key=name, kind=keys.kind, kinds=kinds)
        unmet = [group for group in _NEEDED.get(keys.kind, []) if sum(bool(getattr(keys, key)) for key in group) != 1]
        if keys.kind in ("size", "choice") and not (keys.at_least or keys.holds):
            unmet.append(("at_least", "holds"))
        for group in unmet:
            self.problems.add(spot.place, "rubric.step_needs", kind=keys.kind, keys=" / ".join(group))
        return not unmet

    def way(self, step: Step, text: str, spot: Spot) -> Formula:
        """A formula written as the step's own kind is written."""
        if step.kind == "logic":
            tree = self.compiler.read(lambda typed: parse_logic(typed, step.keys.inputs), text, spot)
            return broken(spot) if tree is None else Formula((), lambda _: tree, spot, tree, text)
        if step.kind == "equation":
            return self.equation(step, text, spot, step.keys.unknown)
        formula = self.compiler.formula(text, spot, free=dict(step.variables))
        if step.kind != "formula" or formula.tree is None:
            return formula
        if any(isinstance(node, Column) for node in walk(formula.tree)):
            self.problems.add(spot.place, "rubric.cell_in_answer")
        needs = formula.needs
        return replace(formula, compute=lambda values: {name: values[name] for name in needs})

    def equation(self, step: Step, text: str, spot: Spot, unknown: str) -> Formula:
        bounds = step.keys.between
        if len(bounds) not in (0, 2):
            self.problems.add((step.spot / "between").place, "rubric.bad_bounds")
            return broken(spot)
        between = [self.compiler.formula(bound, step.spot / "between") for bound in bounds]
        return self.compiler.equation(text, spot, unknown, step.unit, between)

    def mistake(self, step: Step, name: str, keys: MistakeKeys) -> Mistake:
        spot = step.spot / "mistakes" / name
        points = step.points * HALF if keys.points is None else keys.points
        if points > step.points:
            self.problems.add((spot / "points").place, "rubric.mistake_points", points=points, most=step.points)
        if bool(keys.formula) == bool(keys.says) or (keys.says and step.kind != "choice"):
            self.problems.add(spot.place, "rubric.mistake_needs")
        return Mistake(
            name,
            points,
            keys.hint,
            spot,
            self.way(step, keys.formula, spot / "formula") if keys.formula else None,
            self.compiler.optional(keys.when, spot / "when"),
            Phrases((words, True) for words in keys.says) if keys.says else None,
        )

    def _quantity(self, step: Step) -> Step:
        keys, spot = step.keys, step.spot
        if keys.equation:
            return replace(step, formula=self.equation(step, keys.equation, spot / "equation", step.id))
        if not keys.solves:
            return replace(step, formula=self.compiler.formula(keys.formula, spot / "formula"))
        solved = self.all_steps.get(keys.solves)
        if solved is None or solved.kind != "equation" or solved.unknown != step.id:
            self.problems.add((spot / "solves").place, "rubric.bad_solves", equation=keys.solves, step=step.id)
            return step
        return replace(step, formula=self.compiler.formula(keys.solves, spot / "solves"))

    def _count(self, step: Step) -> Step:
        return replace(self._quantity(step), tolerance=Tolerance(relative=1e-9))

    def _equation(self, step: Step) -> Step:
        """Its value is its solution, so that the step which solves it follows a student's own equation."""
        unknown = self.all_steps.get(step.keys.unknown)
        if unknown is None:
            hint = did_you_mean(step.keys.unknown, self.all_steps)
            self.problems.add(
                (step.spot / "unknown").place, "rubric.unknown_symbol", symbol=step.keys.unknown, hint=hint
            )
            return step
        step = replace(step, unit=self.compiler.read(named_unit, unknown.unit, step.spot / "unknown") or NO_UNIT)
        return replace(step, formula=self.way(step, step.keys.equation, step.spot / "equation"))

    def _formula(self, step: Step) -> Step:
        variables = []
        for entry in step.keys.symbols:
            name, _, unit = entry.partition(" in ")
            variables.append((name.strip(), self.compiler.read(named_unit, unit, step.spot / "symbols") or NO_UNIT))
        step = replace(step, variables=tuple(variables))
        return replace(step, formula=self.way(step, step.keys.formula, step.spot / "formula"))

    def _logic(self, step: Step) -> Step:
        if len(step.keys.inputs) > MAX_INPUTS:
            self.problems.add((step.spot / "inputs").place, "rubric.too_many_inputs", limit=MAX_INPUTS)
            return step
        return replace(step, formula=self.way(step, step.keys.formula, step.spot / "formula"))

    def _prose(self, step: Step) -> Step:
        total = sum((item.points for item in step.keys.checklist.values()), Decimal(0))
        if step.keys.checklist and total != step.points:
            self.problems.add((step.spot / "points").place, "rubric.checklist_points", stated=step.points, total=total)
        return replace(step, formula=Formula((), lambda _: None, step.spot))

    _sketch = _prose

    def _yes_no(self, step: Step) -> Step:
        for word in step.keys.says.keys() - _YES_NO.keys():
            self.problems.add(
                (step.spot / "says" / word).place, "input.wants_one_of", key="says", typed=word, known="yes, no"
            )
        condition = self.compiler.formula(step.keys.formula, step.spot / "formula")
        if condition.tree is None:
            return step
        opposite = replace(condition, compute=compile_tree(Operation("not", (condition.tree,))))
        options = tuple(
            Option(name, _YES_NO[name][0], when, value=self.compiler.formula(signal, step.spot))
            for name, when, signal in (("yes", condition, "1"), ("no", opposite, "0"))
        )
        says = {name: (*words, *step.keys.says.get(name, ())) for name, (_, words) in _YES_NO.items()}
        step = self.with_options(step, options, says)
        return replace(step, formula=replace(step.formula, tree=condition.tree, spot=condition.spot))

    def _options(self, step: Step) -> Step:
        keys = step.keys.options
        options = tuple(self.option(name, option, step.spot / "options" / name) for name, option in keys.items())
        by_least = [bool(option.least) for option in options]
        if any(by_least) != all(by_least) or all(by_least) == any(option.when for option in options):
            self.problems.add((step.spot / "options").place, "rubric.options_need")
            return step
        return self.with_options(step, options, {name: option.says for name, option in keys.items()})

    def option(self, name: str, keys: OptionKeys, spot: Spot) -> Option:
        optional = self.compiler.optional
        when = optional("1 = 1" if keys.when in ("always", "immer") else keys.when, spot / "when")
        least, value = optional(keys.least, spot / "least"), optional(keys.value, spot / "value")
        return Option(name, keys.label or Text(name, name), when, least, value)

    def with_options(self, step: Step, options: tuple[Option, ...], says: Mapping[str, tuple[str, ...]]) -> Step:
        formulas = [formula for option in options for formula in (option.when, option.least, option.value) if formula]
        formulas += [self.named_rows(option.label, step.spot / "options" / option.id) for option in options]
        if any(map(is_broken, formulas)):
            return step
        words = [
            (text, option.id)
            for option in options
            for text in (*says[option.id], *([] if placeholders(option.label) else option_names(option)))
        ]
        formula = Formula(needs_of(formulas), lambda values: _right_option(options, values), step.spot)
        return replace(step, formula=formula, options=options, option_words=Phrases(words))

    def named_rows(self, template: Text, spot: Spot) -> Formula:
        """The `{id}`s of a label, as something that the step needs."""
        formulas = [self.compiler.formula(name, spot) for name in placeholders(template)]
        return broken(spot) if any(map(is_broken, formulas)) else Formula(needs_of(formulas), lambda _: None, spot)

    def _choice(self, step: Step) -> Step:
        keys, spot = step.keys, step.spot
        table = self.compiler.shelf.get(keys.table, spot / "table") if keys.table else None
        every = self.compiler.read(read_quantity, keys.every, spot / "every") if keys.every else None
        if table is None and every is None:
            return step
        if (every and every.si <= 0) or (table and not table.size and (keys.at_least or step.kind == "size")):
            self.problems.add(spot.place, "rubric.no_sizes")
            return step
        conditions = [self.compiler.optional(getattr(keys, key), spot / key) for key in ("at_least", "holds", "only")]
        formulas = [*conditions, self.named_rows(keys.designation, spot / "designation")]
        if any(is_broken(formula) for formula in formulas if formula):
            return step
        at_least, holds, only = (formula.compute if formula else None for formula in conditions)
        needs = needs_of(conditions[1:], without=step.id)
        chooser = Chooser(step.id, needs, table, every.si if every else 0.0, at_least, holds, only)
        all_needs = needs_of([conditions[0]]) + needs_of(formulas[1:], without=step.id)
        return replace(step, chooser=chooser, formula=Formula(tuple(dict.fromkeys(all_needs)), chooser.best, spot))

    _size = _choice


def option_names(option: Option) -> list[str]:
    return [option.id, *(option.label.text(lang) for lang in LANGUAGES)]


def option_row(option: Option, values: Values) -> Row:
    return Row(option.value.compute(values) if option.value else math.nan, option.id)


def _right_option(options: tuple[Option, ...], values: Values) -> Row:
    costs = [option.least.compute(values) for option in options if option.least]
    if costs:
        right = [option for option, cost in zip(options, costs, strict=True) if math.isclose(cost, min(costs))]
    else:
        right = [option for option in options if option.when and option.when.compute(values)]
    if len(right) != 1:
        raise Undefined
    return option_row(right[0], values)
