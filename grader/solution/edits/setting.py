"""What the rules of editing may ask about a step's surroundings."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.dimension_rules import Shape, shape_of
from grader.notation.expressions.tree import Column, Node, Symbol, literals_of, symbols_of
from grader.notation.quantities import NO_UNIT, NamedUnit, Quantity
from grader.notation.units.dimensions import NUMBER, Dimension, describe, dimension
from grader.notation.units.values import Unit
from grader.solution.exam import Exam, Reading
from grader.solution.graph import Graph, Scope
from grader.solution.solution import Solution
from grader.solution.steps import Step

# With no more values of a dimension than this in the whole exam, any of them may be taken for another.
_FEW = 3
_ACCELERATION = dimension(m=1, s=-2)


@lru_cache(maxsize=16)
def _printed(exam: Exam) -> Solution:
    return Solution(exam, exam.givens)


@dataclass(frozen=True)
class Setting:
    exam: Exam
    reading: Reading
    step: Step
    free: Mapping[str, Shape] = field(default_factory=dict)
    """The variables of an answer that is a formula."""

    @cached_property
    def graph(self) -> Graph:
        return self.exam.graph(self.reading)

    @cached_property
    def printed(self) -> Scope:
        return _printed(self.exam).scope(self.reading)

    @cached_property
    def shapes(self) -> dict[str, Shape]:
        return {**self.exam.vocabulary.shapes, **self.free}

    def dimension_of(self, node: Node) -> Dimension | None:
        try:
            return shape_of(node, self.shapes, self.printed).dimension
        except (NotationError, KeyError):
            return None

    def stated_unit(self, node: Node) -> NamedUnit:
        """The unit in which the student meets this value."""
        if isinstance(node, Column) and isinstance(node.owner, Symbol):
            table = self.exam.table_of(node.owner.name)
            return table.units.get(node.name, NO_UNIT) if table else NO_UNIT
        name = node.name if isinstance(node, Symbol) else ""
        given = self.exam.givens.get(name) or self.exam.constants.get(name)
        if given and isinstance(given.stated, Quantity):
            return given.stated.unit.as_difference() if given.is_difference else given.stated.unit
        return self.graph.steps[name].unit if name in self.graph.steps else NO_UNIT

    def working_units(self, node: Node) -> list[NamedUnit]:
        """Where an edit spoils the dimension, its value depends on the unit that the student worked in."""
        wanted = self.dimension_of(node)
        if wanted is None or wanted == NUMBER:
            return [NO_UNIT] if wanted else []
        units = (NamedUnit(describe(wanted), Unit(1.0, wanted)), self.stated_unit(node), self.step.unit)
        plain = (one for one in units if one.unit.dimension == wanted and not (one.unit.offset or one.unit.level))
        return list({one.unit.factor: one for one in plain}.values())

    def place_of(self, node: Node) -> str:
        """The first name in it that a student knows."""
        if isinstance(node, Column):
            return node.name
        names = [name for name in symbols_of(node) if name not in (self.step.id, *self.exam.tables)]
        known = (name for name in self.graph.upstream(names[:1], self.graph.steps.__contains__))
        return next((name for name in known if name not in self.exam.values and name not in self.exam.tables), "")

    @cached_property
    def gravity(self) -> str | None:
        for name, given in (*self.exam.constants.items(), *self.exam.givens.items()):
            if given.shape == Shape(_ACCELERATION) and 9.7 < given.value < 10.1:
                return name
        return None

    @cached_property
    def works_in_degrees(self) -> bool:
        behind = self.graph.upstream([self.step.id])
        trees = filter(None, (self.graph.formulas[name].tree for name in behind if name in self.graph.formulas))
        units = [self.stated_unit(Symbol(name)).unit for name in behind]
        units += [literal.unit for tree in trees for literal in literals_of(tree)]
        return any(unit.angle and unit.factor != 1 and unit.dimension == NUMBER for unit in units)

    def look_alikes(self, node: Node) -> Iterator[Node]:
        """Values of its dimension that lie at hand: in this part and behind it, or anywhere if the exam has few."""
        if isinstance(node, Column) and isinstance(node.owner, Symbol):
            columns = self.shapes[node.owner.name].columns or {}
            alike = (name for name, found in columns.items() if found == columns[node.name] and name != node.name)
            yield from (Column(node.owner, name) for name in alike)
            yield from (Column(other, node.name) for other in self.look_alikes(node.owner))
        elif isinstance(node, Symbol) and node.name in self._families:
            family = self._families[node.name]
            others = [name for name, other in self._families.items() if other == family and name != node.name]
            yield from (Symbol(name) for name in others if name in self._at_hand or len(others) <= _FEW)

    @cached_property
    def _families(self) -> dict[str, object]:
        """Of each value that is known before this step. Angles, shares and counts are no look-alikes of each other."""
        families: dict[str, object] = {}
        later = {self.step.id}
        for name, formula in self.graph.formulas.items():
            if not later.isdisjoint(formula.needs):
                later.add(name)
        steps = (name for name, step in self.graph.steps.items() if step.answer_is_value)
        for name in (*self.exam.constants, *self.exam.givens, *steps):
            with suppress(Undefined, KeyError):
                if name not in later and isinstance(self.printed[name], float):
                    shape, table = self.shapes[name], self.exam.table_of(name)
                    kind = (
                        self.stated_unit(Symbol(name)).unit.angle,
                        shape.dimension == NUMBER and self.printed[name] < 1,
                    )
                    families[name] = (shape.dimension, table and table.id, kind)
        return families

    @cached_property
    def _at_hand(self) -> set[str]:
        beside = self.graph.parts[self.step.part]
        in_part = [name for step in beside for name in (step.id, *step.formula.needs)]
        return {
            *in_part,
            *(need for name in in_part if name in self.graph.formulas for need in self.graph.formulas[name].needs),
        }
