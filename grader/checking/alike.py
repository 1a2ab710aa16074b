"""Whether a result could be earned by copying a number that stands on the paper, or another result."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.checking.findings import Finding, finding
from grader.checking.probing import probe_step, reading_with
from grader.errors import did_you_mean
from grader.messages import Message
from grader.notation.expressions.tree import Column, Node, Symbol, symbols_of
from grader.notation.shaped.forms import REAL
from grader.solution.graph import Graph, Scope
from grader.solution.solution import Solution
from grader.solution.steps import Step
from grader.solution.tables import Row, Table


class _Rival(NamedTuple):
    name: str
    """What `close_to` names it by."""
    wording: object
    value: float


def alike_values(solution: Solution) -> Iterator[Finding]:
    exam, named = solution.exam, set[frozenset[str]]()
    for step in exam.all_steps:
        if not step.is_measured or not step.points:
            continue
        reading = reading_with(solution, step)
        scope, graph = solution.scope(reading), exam.graph(reading)
        known = [*solution.stated, *exam.steps, *exam.compiler.shelf.ids]
        for name in (name for name in step.keys.close_to if name not in known):
            yield finding(
                "unknown-reference", (step.spot / "close_to").place, name=name, hint=did_you_mean(name, known)
            )
        source = _source(step.id, graph)
        for rival in _rivals(step, solution, scope, graph) if not isinstance(source, Column) else ():
            other = graph.steps.get(rival.name)
            is_known = rival.name in step.keys.close_to or (other is not None and step.id in other.keys.close_to)
            pair = frozenset((step.id, rival.name))
            if is_known or pair in named or _source(rival.name, graph) == source:
                continue
            if step.is_same(rival.value, scope[step.id]) or _passes_as_printed(rival, step, solution):
                named.add(pair)
                fields = {"step": step.id, "value": step.unit.show(scope[step.id]), "name": rival.name}
                yield finding("alike-values", step.spot.place, other=rival.wording, **fields)
                break


def _passes_as_printed(rival: _Rival, step: Step, solution: Solution) -> bool:
    """A given of 2.8 g is a rightly rounded 2.84 g."""
    given = solution.stated.get(rival.name)
    is_near = (
        given
        and given.table is None
        and step.is_same(rival.value, solution.scope(reading_with(solution, step))[step.id], 5)
    )
    result = probe_step(solution, step.id, given.text()) if given and is_near else None
    return result is not None and result.verdict == "correct"


def _source(name: str, graph: Graph) -> Node:
    """What a symbol merely stands for: `p_3 = p_2` is the same value on purpose."""
    tree = graph.formulas[name].tree if name in graph.formulas else None
    if isinstance(tree, Symbol):
        return _source(tree.name, graph)
    return tree if tree and symbols_of(tree) else Symbol(name)


def _rivals(step: Step, solution: Solution, scope: Scope, graph: Graph) -> Iterator[_Rival]:
    exam, wanted = solution.exam, step.unit.unit.dimension
    for name, given in solution.stated.items():
        if given.table is None and given.shape.form == REAL and given.shape.dimension == wanted:
            yield _Rival(name, Message("check.the_given", id=name, value=given), given.value)
    for name, table, rows in _rows_behind(step, solution, scope, graph):
        for column, unit in table.units.items():
            for row in rows if unit.unit.dimension == wanted else ():
                if column in row.cells:
                    wording = Message("check.the_cell", value=unit.show(row.cells[column]), table=name)
                    yield _Rival(name, wording, row.cells[column])
    is_asked = {other.id for other in graph.steps.values() if other.id in exam.asked or not exam.parts[other.part].asks}
    for other in graph.steps.values() if step.id in is_asked else ():
        if other.id != step.id and other.is_measured and other.id in is_asked and other.unit.unit.dimension == wanted:
            yield _Rival(other.id, Message("check.the_result", id=other.id), scope[other.id])


def _rows_behind(
    step: Step, solution: Solution, scope: Scope, graph: Graph
) -> Iterator[tuple[str, Table, Sequence[Row]]]:
    """The tables and rows that the step's own formula reads."""
    exam = solution.exam
    for name in graph.upstream(step.formula.needs, graph.steps.__contains__):
        if table := exam.tables.get(name):
            yield name, table, table.rows
        elif table := exam.table_of(name):
            yield table.id, table, [scope[name]]
