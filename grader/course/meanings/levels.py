"""Lets an author add gains to a level. A formula whose dimensions fit as it stands keeps its meaning."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from grader.course.meanings.spellings import Compiling
from grader.errors import Problems
from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import Shape, shape_of
from grader.notation.expressions.levels import Decibels, in_levels
from grader.notation.expressions.tree import Column, Node, Symbol
from grader.notation.quantities import NamedUnit, Quantity, named_unit
from grader.notation.units.dimensions import NUMBER, Dimension
from grader.solution.exam import Exam
from grader.solution.formulas import Formula
from grader.solution.meanings import Meanings


def with_levels(compile_with: Compiling, meanings: Meanings, problems: Problems) -> Exam:
    """An exam that states anything in decibels is compiled twice."""
    exam = compile_with(meanings, problems)
    if meanings.decibels or not (known := {node: one.unit.level for node, one in _units(exam) if "dB" in one.spelling}):
        return exam
    _follow_levels(exam, known, meanings)
    return compile_with(meanings, Problems())


def _follow_levels(exam: Exam, known: dict[Node, float], meanings: Meanings) -> None:
    shapes = dict(exam.vocabulary.shapes)

    def settle(formula: Formula, wanted: Dimension | None) -> tuple[Dimension, float] | None:
        """Its dimension and its level, after the first reading that fits has been noted."""
        if formula.tree is None:
            return None
        plain = in_levels(formula.tree, known)
        for mend in (None, partial(_mended, known, True), partial(_mended, known, False)):
            with suppress(NotationError, KeyError):
                dimension = shape_of(mend(formula.tree) if mend else formula.tree, shapes, {}).dimension
                if wanted in (None, dimension):
                    meanings.level_mends |= {formula.spot.path: mend} if mend else {}
                    return dimension, plain.level
        return None

    for name in (name for name in exam.graph().formulas if name in exam.values):
        formula, is_gain = exam.values[name], known.get(Symbol(name)) == 0
        if found := settle(formula, NUMBER if is_gain else None):
            shapes[name] = shapes.get(name, Shape())._replace(dimension=found[0])
            if found[1] or (
                found[0] == NUMBER and ("dB" in formula.source or known.keys() & map(Symbol, formula.needs))
            ):
                known.setdefault(Symbol(name), found[1])
    for step in exam.all_steps:
        for formula in step.all_formulas:
            is_value = (
                step.is_calculated and not formula.roots and all(one.when is not formula for one in step.mistakes)
            )
            settle(formula, step.unit.unit.dimension if is_value else None)
    for switch in exam.switches:
        for name, formula in (item for other in switch.alternatives for item in other.formulas.items()):
            settle(formula, shapes[name].dimension if name in shapes else None)
    meanings.decibels = known


def _mended(known: Decibels, subtracts: bool, tree: Node) -> Node:
    return in_levels(tree, known, subtracts=subtracts).tree


def _units(exam: Exam) -> Iterator[tuple[Node, NamedUnit]]:
    for name, given in {**exam.constants, **exam.givens}.items():
        if isinstance(given.stated, Quantity):
            yield Symbol(name), given.stated.unit
    for name, step in exam.steps.items():
        yield Symbol(name), step.unit
    for name, keys in exam.rubric.content.values.items():
        with suppress(NotationError):  # It is reported where the value is checked.
            yield Symbol(name), named_unit(keys.unit)
    for name in (*exam.tables, *exam.constants, *exam.givens, *exam.steps):
        if table := exam.tables.get(name) or exam.table_of(name):
            yield from ((Column(Symbol(name), column), unit) for column, unit in table.units.items())
