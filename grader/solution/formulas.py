"""Compiles a teacher's formulas, and reports those that cannot be read or name nothing known."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from grader.errors import Problems, did_you_mean
from grader.formats.document import Spot
from grader.messages import Text
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import Compute, Values, compile_tree
from grader.notation.expressions.tree import (
    Literal,
    Node,
    Operation,
    Symbol,
    difference,
    literals_of,
    rewrite,
    symbols_of,
    walk,
)
from grader.notation.quantities import NamedUnit
from grader.notation.shaped.functions import IMAGINARY
from grader.notation.units.words import is_usual_unit
from grader.solution.roots import Solver, only_root
from grader.solution.tables import Shelf, Table, placeholders

if TYPE_CHECKING:
    from grader.solution.systems.system import System

Read = TypeVar("Read")
_REPORTED_AS = {
    "notation.unknown_unit": "rubric.unknown_unit",
    "notation.unit_in_doubt": "rubric.unknown_unit",
    "notation.dimensions_differ": "rubric.dimension",
    "rubric.no_such_row": "rubric.unknown_row",
}


class Unknown(NamedTuple):
    """What an equation is solved for."""

    name: str
    scale: float
    between: tuple["Formula", ...]

    def solving(self, equation: Node, spot: Spot, source: str = "") -> "Formula":
        residual, between = difference(equation), self.between
        if residual is None or self.name not in symbols_of(residual):
            return broken(spot)
        solver = Solver(residual, self.name, self.scale)

        def roots(values: Values) -> list[float]:
            return solver.roots(values, (between[0].compute(values), between[1].compute(values)) if between else None)

        needs = tuple(dict.fromkeys((*solver.others, *needs_of(between, without=self.name))))
        compute = solver.compute if solver.is_linear and not between else lambda values: only_root(roots(values))
        return Formula(needs, compute, spot, equation, source, roots, self)


@dataclass(frozen=True, eq=False, slots=True)
class Formula:
    """One way to a value. `needs` names the givens, values and steps that `compute` reads."""

    needs: tuple[str, ...]
    compute: Compute
    spot: Spot
    tree: Node | None = None
    source: str = ""
    roots: Callable[[Values], list[float]] | None = None
    """Set if `tree` is an equation: all its admissible solutions."""
    unknown: Unknown | None = None
    system: "System | None" = None
    """Set if it is solved together with others; then `step` says whose it is."""
    step: str = ""

    def edited(self, tree: Node, free: Collection[str] = ()) -> "Formula":
        """Another formula in this one's place. An equation is solved for the same unknown."""
        if self.system:
            return self.system.edited(self.step, tree, self)
        if self.unknown:
            return self.unknown.solving(tree, self.spot)
        return Formula(
            tuple(name for name in symbols_of(tree) if name not in free), compile_tree(tree), self.spot, tree
        )


def _undefined(_: Values) -> Any:
    raise Undefined


def broken(spot: Spot) -> Formula:
    """Stands in for a formula whose fault is reported, so that the rest can still be checked."""
    return Formula((), _undefined, spot)


def is_broken(formula: Formula) -> bool:
    return formula.compute is _undefined


def needs_of(formulas: Iterable[Formula | None], without: str = "") -> tuple[str, ...]:
    names = (name for formula in formulas if formula for name in formula.needs)
    return tuple(name for name in dict.fromkeys(names) if name != without)


class FormulaCompiler:
    def __init__(self, names: Collection[str], shelf: Shelf, problems: Problems) -> None:
        self.names, self.shelf, self.problems = names, shelf, problems
        self.meanings = shelf.meanings
        self.tables: dict[str, Table] = {}
        """The tables that formulas name."""

    def report_to(self, problems: Problems) -> None:
        self.problems = self.shelf.problems = problems

    def read(self, reader: Callable[[str], Read], text: str, spot: Spot) -> Read | None:
        try:
            return reader(text)
        except NotationError as error:
            key = _REPORTED_AS.get(error.message.key, "rubric.unreadable")
            self.problems.add(spot.place, key, cause=error.message)
            return None

    def unit(self, text: str, spot: Spot) -> NamedUnit | None:
        return self.read(lambda spelling: self.meanings.unit(spelling, spot), text, spot)

    def _parsed(self, text: str, spot: Spot, free: Collection[str]) -> Node:
        """An id before a bracket, or one that is also a rare unit after a number, has lost its `*`."""
        try:
            tree = self.meanings.formula(text, spot)
        except NotationError as error:
            name = error.message.fields.get("name")
            if error.message.key == "notation.unknown_function" and (name in self.names or name in free):
                raise NotationError("notation.sign_missing", text="(") from None
            raise
        for name in (literal.unit_text for literal in literals_of(tree)):
            if (name in self.names or name in free) and not is_usual_unit(name):
                raise NotationError("notation.sign_missing", text=name)
        return tree

    def formula(self, text: str, spot: Spot, free: Collection[str] = ()) -> Formula:
        tree = self.read(lambda typed: self._parsed(typed, spot, free), text, spot)
        if tree and "e" not in self.names and "e" not in free:
            tree = rewrite(tree, lambda node: Operation("euler") if node == Symbol("e") else None)
        if tree and IMAGINARY in text and IMAGINARY not in (*self.names, *free):
            tree = rewrite(tree, lambda node: Operation(IMAGINARY) if node == Symbol(IMAGINARY) else None)
        if tree is None or not self.knows_all(tree, spot, free):
            return broken(spot)
        needs = tuple(name for name in symbols_of(tree) if name not in free)
        return Formula(needs, compile_tree(tree), spot, tree, text)

    def named_rows(self, template: Text, spot: Spot) -> Formula:
        """The `{id}`s of a label, as something that a step needs."""
        formulas = [self.formula(name, spot) for name in placeholders(template)]
        return broken(spot) if any(map(is_broken, formulas)) else Formula(needs_of(formulas), lambda _: None, spot)

    def optional(self, text: str, spot: Spot) -> Formula | None:
        return self.formula(text, spot) if text else None

    def equation(
        self, text: str, spot: Spot, unknown: str, unit: NamedUnit, bounds: Sequence[str], of_bounds: Spot
    ) -> Formula:
        if len(bounds) not in (0, 2):
            self.problems.add(of_bounds.place, "rubric.bad_bounds")
            return broken(spot)
        between = [self.formula(bound, of_bounds) for bound in bounds]
        parsed = self.formula(text, spot)
        if parsed.tree is None:
            return parsed
        formula = Unknown(unknown, unit.unit.factor, tuple(between)).solving(parsed.tree, spot, text)
        if is_broken(formula):
            self.problems.add(spot.place, "rubric.not_an_equation", unknown=unknown)
        return formula

    def knows_all(self, tree: Node, spot: Spot, free: Collection[str]) -> bool:
        known = True
        for name in symbols_of(tree):
            if name in self.names or name in free:
                continue
            if name not in self.shelf.ids:
                hint = did_you_mean(name, [*self.names, *free])
                self.problems.add(spot.place, "rubric.unknown_symbol", symbol=name, hint=hint)
                known = False
            elif table := self.shelf.get(name, spot):
                self.tables[name] = table
            else:
                known = False
        return known


def has_quantities(tree: Node) -> bool:
    return any(isinstance(node, Literal) and node.unit_text for node in walk(tree))
