"""What the names, labels and units of an exam's symbols give away."""

import re
from collections.abc import Collection, Iterator

from grader.errors import Place
from grader.formats.document import Spot
from grader.messages import Message
from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.tree import (
    Column,
    Literal,
    Node,
    Operation,
    Symbol,
    constant,
    difference,
    rewrite,
    symbols_of,
)
from grader.notation.quantities import Quantity
from grader.notation.units.values import Unit
from grader.solution.exam import Exam
from grader.solution.graph import Scope
from grader.solution.roots import Solver
from grader.solution.solution import Solution
from grader.solution.steps import Step

Doubt = tuple[Message, Place]


def doubt(code: str, spot: Spot, /, **fields: object) -> Doubt:
    return Message("check." + code, **fields), spot.place


def unit_of(node: Node, exam: Exam) -> Unit | None:
    """Of a quantity in a formula, a given, a step or a cell."""
    if isinstance(node, Literal):
        return node.unit
    if isinstance(node, Column) and isinstance(node.owner, Symbol) and (table := exam.table_of(node.owner.name)):
        return table.units[node.name].unit if node.name in table.units else None
    if not isinstance(node, Symbol):
        return None
    if given := exam.givens.get(node.name) or exam.constants.get(node.name):
        return given.stated.unit.unit if isinstance(given.stated, Quantity) else None
    return exam.steps[node.name].unit.unit if node.name in exam.steps else None


def is_work(node: Node, exam: Exam) -> bool:
    """It has the dimension of a torque, and only its unit tells the two apart."""
    if isinstance(node, Literal):
        spelling = node.unit_text
    elif isinstance(node, Symbol) and node.name in exam.steps:
        spelling = exam.steps[node.name].unit.spelling
    else:
        given = {**exam.givens, **exam.constants}.get(getattr(node, "name", ""))
        spelling = given.text() if given else ""
    return re.search("J|W|cal|B[tT][uU]|eV|oule", spelling) is not None


def written_out(tree: Node, exam: Exam, depth: int = 4) -> Node:
    """With the formulas of the named values put in, since these declare no unit that could be followed."""

    def inner(node: Node) -> Node | None:
        value = exam.values.get(node.name) if isinstance(node, Symbol) and depth else None
        return written_out(value.tree, exam, depth - 1) if value and value.tree else None

    return rewrite(tree, inner)


def steps_with_values(exam: Exam) -> Iterator[tuple[Step, Scope]]:
    """Those of every route, each after the steps it needs, with the true values of its route."""
    printed, seen = Solution(exam, exam.givens), set()
    for reading in exam.readings if any(switch.part for switch in exam.switches) else [exam.model_reading]:
        for step in exam.graph(reading).steps.values():
            if step.spot.path not in seen:
                seen.add(step.spot.path)
                yield step, printed.scope(reading)


def value_of(tree: Node, step: Step, scope: Scope) -> float | None:
    """Of a formula, or of the unknown of an equation."""
    try:
        residual = difference(tree) if step.formula.roots else None
        if residual is None:
            return float(evaluate(tree, scope))
        [unknown] = [name for name in symbols_of(tree) if name not in step.formula.needs]
        roots = Solver(residual, unknown, step.unit.unit.factor).roots(scope)
        return min(roots, key=lambda root: abs(root - scope[step.id]))
    except (Undefined, KeyError, ValueError, TypeError):
        return None


def changed(tree: Node, leaves: Collection[Node], operator: str, by: float) -> Node:
    return rewrite(tree, lambda node: Operation(operator, (node, constant(by))) if node in leaves else None)
