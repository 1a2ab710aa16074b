"""One step of a rubric, from its keys to a `Step`."""

from collections.abc import Mapping
from dataclasses import replace

from grader.formats.document import Spot
from grader.formats.rubric import HALF, MistakeKeys, StepKeys
from grader.kinds import KINDS
from grader.notation.phrases import Phrases
from grader.notation.quantities import NO_UNIT, NamedUnit, read_quantity
from grader.solution.formulas import FormulaCompiler, broken
from grader.solution.steps import Mistake, Step, Tolerance


def read_tolerance(text: str, unit: NamedUnit, spot: Spot, compiler: FormulaCompiler) -> Tolerance | None:
    quantity = compiler.read(lambda typed: read_quantity(typed, unit.unit.dimension), text, spot)
    if quantity is None:
        return None
    size = quantity.typed.value * quantity.unit.unit.factor
    if quantity.unit.spelling in ("%", "‰") and 0 <= size < 1:
        return Tolerance(relative=size)
    if unit.unit.level and quantity.unit.spelling == "dB" and size >= 0:
        return Tolerance(unit.unit.to_si(size) / unit.unit.factor - 1, is_ratio=True)
    same_kind = quantity.unit.unit.dimension == unit.unit.dimension
    if size >= 0 and same_kind and bool(quantity.unit.spelling) == bool(unit.spelling):
        return Tolerance(absolute=size)
    compiler.problems.add(spot.place, "rubric.bad_tolerance", typed=text)
    return None


class StepCompiler:
    """Does what all kinds share, and leaves the rest to the step's kind."""

    def __init__(self, compiler: FormulaCompiler, tolerance: Tolerance, all_steps: Mapping[str, StepKeys]) -> None:
        self.compiler, self.problems = compiler, compiler.problems
        self.tolerance, self.all_steps = tolerance, all_steps

    def compile(self, name: str, part: str, keys: StepKeys, spot: Spot) -> Step:
        unit = self.compiler.unit(keys.unit, spot / "unit")
        unit = unit and self.compiler.meanings.of_step(name, unit)
        step = KINDS[keys.kind](name, part, keys.points, broken(spot), keys, spot, self.tolerance, unit or NO_UNIT)
        if not self.has_right_keys(step) or unit is None:
            return step
        step = step.compiled(self.compiler, self.all_steps)
        if keys.tolerance and (own := read_tolerance(keys.tolerance, step.unit, spot / "tolerance", self.compiler)):
            step = replace(step, tolerance=own._replace(period=step.tolerance.period))
        if zero := step.unit.unit.offset:
            step = replace(step, tolerance=step.tolerance._replace(zero=zero))
        also = (step.way(text, spot / "also" / index, self.compiler) for index, text in enumerate(keys.also))
        mistakes = (self.mistake(step, name, mistake) for name, mistake in keys.mistakes.items())
        return replace(step, also=tuple(also), mistakes=tuple(mistakes))

    def has_right_keys(self, step: Step) -> bool:
        keys, spot = step.keys, step.spot
        for name in sorted(keys.model_fields_set - step.keys_model.taken()):
            kinds = ", ".join(kind for kind, other in KINDS.items() if name in other.keys_model.taken())
            self.problems.add((spot / name).place, "rubric.key_not_for_kind", key=name, kind=keys.kind, kinds=kinds)
        unmet = step.keys_model.unmet(keys)
        for group in unmet:
            self.problems.add(spot.place, "rubric.step_needs", kind=keys.kind, keys=" / ".join(group))
        return not unmet

    def mistake(self, step: Step, name: str, keys: MistakeKeys) -> Mistake:
        spot = step.spot / "mistakes" / name
        points = step.points * HALF if keys.points is None else keys.points
        if points > step.points:
            self.problems.add((spot / "points").place, "rubric.mistake_points", points=points, most=step.points)
        is_possible = (not keys.says or step.keys_model.mistakes_in_words) and (
            not keys.equation or "equation" in step.keys_model.shared
        )
        if sum(map(bool, (keys.formula, keys.equation, keys.says))) != 1 or not is_possible:
            self.problems.add(spot.place, "rubric.mistake_needs")
        formula = step.way(keys.formula, spot / "formula", self.compiler) if keys.formula else None
        if keys.equation and is_possible:
            formula = step.equation(keys.equation, spot / "equation", self.compiler)
        return Mistake(
            name,
            points,
            keys.hint,
            spot,
            formula=formula,
            when=self.compiler.optional(keys.when, spot / "when"),
            says=Phrases((words, True) for words in keys.says) if keys.says else None,
        )
