"""Checks the dimension of every formula in a rubric, and learns that of every symbol."""

from collections.abc import Mapping

from grader.errors import Problems
from grader.formats.document import Spot
from grader.messages import Message
from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import Shape, mismatch, shape_of
from grader.notation.expressions.tree import COMPARISONS, Node, Operation, Symbol, has_operation, symbols_of
from grader.notation.expressions.typed import Vocabulary
from grader.notation.names import Names
from grader.notation.shaped.forms import REAL, Form
from grader.notation.shaped.functions import IMAGINARY, SHAPED_FUNCTIONS
from grader.notation.units.compound import stated_unit
from grader.notation.units.dimensions import Dimension
from grader.solution.exam import Exam
from grader.solution.formulas import is_broken
from grader.solution.graph import Scope
from grader.solution.steps import Step


class DimensionChecker:
    def __init__(self, exam: Exam, shapes: Mapping[str, Shape], problems: Problems) -> None:
        self.exam, self.problems = exam, problems
        printed = {**exam.givens, **exam.constants}
        self.shapes = {name: given.shape for name, given in printed.items()}
        self.shapes |= {name: table.shape for name, table in exam.tables.items()} | dict(shapes)
        self.values = Scope(exam.graph(), {**exam.tables, **{name: given.value for name, given in printed.items()}})

    def shape(self, tree: Node | None, spot: Spot, free: Mapping[str, Shape] | None = None) -> Shape | None:
        """None if it has none, or if a symbol in it has a fault of its own."""
        shapes = {**self.shapes, **free} if free else self.shapes
        if tree is None or any(name not in shapes for name in symbols_of(tree)):
            return None
        try:
            return shape_of(tree, shapes, self.values)
        except NotationError as error:
            key = "rubric.unknown_column" if error.message.key == "notation.unknown_column" else "rubric.dimension"
            self.problems.add(spot.place, key, cause=error.message)
            return None

    def parsed(self, text: str) -> Node | None:
        """Of a formula that has compiled before, and so has no fault to report."""
        return self.exam.compiler.formula(text, self.exam.rubric.root).tree

    def require(self, wanted: Dimension, found: Shape | None, spot: Spot, name: str, form: Form = REAL) -> None:
        if found and not form.takes(found.form):
            cause = Message("shaped.other_form", id=name, wanted=form, found=found.form)
            self.problems.add(spot.place, "rubric.dimension", cause=cause)
        elif found and found.dimension != wanted:
            self.problems.add(spot.place, "rubric.wrong_dimension", id=name, sides=mismatch(wanted, found.dimension))

    def require_condition(self, tree: Node | None, spot: Spot) -> None:
        is_condition = isinstance(tree, Operation) and tree.name in (*COMPARISONS, "and", "or", "not")
        is_decision = (
            isinstance(tree, Symbol) and tree.name in self.exam.steps and self.exam.steps[tree.name].is_condition
        )
        if self.shape(tree, spot) and not (is_condition or is_decision):
            self.problems.add(spot.place, "rubric.not_a_condition")

    def learn_symbols(self) -> None:
        exam = self.exam
        for step in exam.steps.values():
            if not is_broken(step.formula) and (shape := step.declared_shape()):
                self.shapes[step.id] = shape
        for name in exam.graph().formulas:
            if name in exam.values:
                shape = self.shape(exam.values[name].tree, exam.values[name].spot)
            else:
                shape = exam.steps[name].inferred_shape(self) if name in exam.steps else None
            if shape:
                self.shapes[name] = shape
        for name, keys in exam.rubric.content.values.items():
            spot = exam.rubric.root / "values" / name / "unit"
            if keys.unit and (unit := exam.compiler.unit(keys.unit, spot)):
                self.require(unit.unit.dimension, self.shapes.get(name), spot, name, self.form(name))

    def form(self, name: str) -> Form:
        return self.shapes[name].form if name in self.shapes else REAL

    def wanted(self, step: Step) -> Dimension:
        return self.shapes.get(step.id, Shape(step.unit.unit.dimension)).dimension

    def check_step(self, step: Step) -> None:
        for mistake in step.mistakes:
            if mistake.when:
                self.require_condition(mistake.when.tree, mistake.when.spot)
        step.check_dimensions(self)
        for formula in step.all_formulas if step.holds_numbers and not step.answer_is_value else ():
            has_shaped = formula.tree and has_operation(formula.tree, IMAGINARY, *SHAPED_FUNCTIONS)
            if has_shaped or any(self.form(name) != REAL for name in formula.needs):
                self.problems.add(formula.spot.place, "rubric.dimension", cause=Message("shaped.only_real"))

    def check_ways(self, step: Step, free: Mapping[str, Shape] | None = None) -> None:
        """Its formulas and mistakes give the step's dimension, and so do the bounds of its equation."""
        wanted = self.wanted(step)
        for formula in (*step.ways, *(mistake.formula for mistake in step.mistakes if mistake.formula)):
            shape = self.shape(formula.tree, formula.spot, free)
            if not formula.roots:
                dimension = step.unit.unit.dimension if step.unit.spelling else wanted
                self.require(dimension, shape, formula.spot, step.id, self.form(step.id))
        for bound in step.keys.between if not is_broken(step.formula) else ():
            self.require(wanted, self.shape(self.parsed(bound), step.spot / "between"), step.spot / "between", step.id)

    def check_conventions(self) -> None:
        for switch in self.exam.switches:
            for alternative in switch.alternatives:
                for name, formula in alternative.formulas.items():
                    if name in self.shapes:
                        found = self.shape(formula.tree, formula.spot)
                        self.require(self.shapes[name].dimension, found, formula.spot, name, self.form(name))


def check_dimensions(exam: Exam) -> Vocabulary:
    """Reports what does not fit, and returns the symbols that a student's working may use."""
    checker = DimensionChecker(exam, {}, exam.compiler.problems)
    checker.learn_symbols()
    for step in exam.all_steps:
        checker.check_step(step)
    checker.check_conventions()
    aliases = []
    for word, text in exam.paper.content.unit_meanings.items():
        if unit := exam.compiler.read(stated_unit, text, exam.paper.root / "unit_meanings" / word):
            aliases.append((word, unit))
    unspoken = {*exam.tables, *(step.id for step in exam.all_steps if step.is_guessable or not step.answer_is_value)}
    unspoken |= {name for name, shape in checker.shapes.items() if shape.form != REAL}
    names = Names((name for name in checker.shapes if name not in unspoken), exam.printed_ids)
    return Vocabulary(names, checker.shapes, tuple(aliases), exam.compiler.meanings.decibels)
