"""Working that cannot lead to its right result. It keeps its points, and the teacher is told."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import product

from grader.marking.evidence.claims import Claim
from grader.marking.one_answer import judge
from grader.marking.own_work import OwnScope, Work
from grader.marking.result import FULL_VERDICTS
from grader.messages import Message
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.functions import OF_ANGLES
from grader.notation.expressions.levels import in_levels
from grader.notation.expressions.parser import parse_typed
from grader.notation.expressions.tree import (
    Literal,
    Node,
    Operation,
    has_operation,
    literals_of,
    rewrite,
    symbols_of,
    with_log_as,
)
from grader.notation.expressions.typed import unsigned
from grader.notation.quantities import Quantity
from grader.notation.units.values import Unit, unit_by_name
from grader.solution.formulas import has_quantities
from grader.solution.steps import Step

_ROUNDED_INPUTS = 0.05


def doubts_about_working(work: Work) -> Iterator[Message]:
    for claim in work.claims.of_working if work.claims.has_working else ():
        mark = work.marks.get(claim.of)
        if not (mark and mark.own and mark.verdict in FULL_VERDICTS and work.graph.steps[claim.of].is_measured):
            continue
        step = work.graph.steps[claim.of]
        if claim.host != step.id:  # Elsewhere, the name may stand for something else than the result.
            restated = judge(step, claim.statement.members[-1], work, in_working=True)
            if restated is None or restated.verdict not in FULL_VERDICTS:
                continue
        if member := _misleading(claim, step, mark.own.value, work):
            yield Message("marking.working_leads_elsewhere", line=claim.line, step=step.id, working=member[:60])


def _misleading(claim: Claim, step: Step, result: float, work: Work) -> str | None:
    """The last calculation, if none comes to the result. Under running equals signs, only the last one does."""
    misleading = None
    for member in claim.statement.members[-6:-1]:
        with suppress(NotationError, Undefined, KeyError):
            tree = parse_typed(work.claims.with_own_values(member), work.claims.dialect)
            if isinstance(unsigned(tree)[1], Operation) and step.id not in symbols_of(tree):
                levelled = in_levels(tree, work.exam.vocabulary.decibels, bare_gains=True).tree
                if any(_comes_to(one, result, step, work) for one in dict.fromkeys((tree, levelled))):
                    return None
                misleading = member
    return misleading


def _in_degrees(node: Node) -> Node | None:
    if isinstance(node, Operation) and node.name in OF_ANGLES and not (symbols_of(node) or has_quantities(node)):
        return Operation(node.name, (Operation("*", (node.operands[0], Literal(None, unit_by_name("degree"), "°"))),))
    return None


def _comes_to(tree: Node, result: float, step: Step, work: Work) -> bool:
    """But for sign, powers of ten and dropped units, and whichever way the calculator was set."""
    ways = product((tree, rewrite(tree, _in_degrees)), ("ln", "log10"), (OwnScope(work, {}), work.truth))
    values = {float(evaluate(with_log_as(log, angles), scope)) for angles, log, scope in ways}
    if not result or 0 in values:
        return not result
    units = _units_behind(step, work) if any(not literal.unit_text for literal in literals_of(tree)) else []
    odd = [unit.factor for unit in units if not _is_power_of_ten(unit.factor, 1e-9)]
    factors = {1.0, *odd, *(1 / factor for factor in odd)}
    turned = {result + turns * step.tolerance.period for turns in (-1, 0, 1)}
    results = {*turned, *map(step.unit.unit.from_si, turned), *(result - unit.offset for unit in units)} - {0.0}
    ratios = (value * one * two / wanted for value, one, two, wanted in product(values, factors, factors, results))
    return any(_is_power_of_ten(ratio, _ROUNDED_INPUTS) for ratio in ratios)


def _units_behind(step: Step, work: Work) -> list[Unit]:
    """Those that a bare number in its working may be in. An angle's is gone once its sine is taken."""
    units = []
    for name in work.graph.upstream(step.formula.needs):
        if name in work.graph.steps:
            units.append(work.graph.steps[name].unit.unit)
        elif (given := work.solution.stated.get(name)) and isinstance(given.stated, Quantity):
            units.append(given.stated.unit.unit)
    has_sines = step.formula.tree is not None and has_operation(step.formula.tree, *OF_ANGLES)
    return [step.unit.unit, *(unit for unit in units if not (unit.angle and has_sines))]


def _is_power_of_ten(ratio: float, within: float) -> bool:
    return 0 < abs(ratio) < math.inf and abs(math.remainder(math.log10(abs(ratio)), 1)) <= math.log10(1 + within)
