"""Tells revolutions from radians. In a formula both are pure numbers, and between them lies 2π."""

import math
import re
from collections.abc import Callable, Iterator

from grader.course.meanings.symbols import (
    Doubt,
    changed,
    doubt,
    is_work,
    steps_with_values,
    unit_of,
    value_of,
    written_out,
)
from grader.notation.characters import spell_greek
from grader.notation.expressions.functions import OF_ANGLES
from grader.notation.expressions.parser import parse_formula
from grader.notation.expressions.tree import (
    Node,
    Operation,
    Symbol,
    has_operation,
    literals_of,
    symbols_of,
    walk,
)
from grader.notation.units.dimensions import FORCE, LENGTH, POWER, TORQUE, dimension
from grader.notation.units.values import ONE, Unit
from grader.solution.exam import Exam
from grader.solution.graph import Scope
from grader.solution.meanings import Meanings
from grader.solution.steps import Step

_FULL_TURN = parse_formula("2 * pi")
# An author who writes one of these has converted by hand.
_CONVERSIONS = (math.pi, math.tau, 1 / math.tau, 30 / math.pi, math.pi / 30, 30_000 / math.pi)
_RADIUS = re.compile(r"[rRdD](?:_\w+|[0-9]*)|(?i:radius|diameter)")
_WITH_MINUTES = (30, 60, 30 / math.pi, math.pi / 30, 30_000 / math.pi)
_SPEED, _INERTIA = dimension(m=1, s=-1), dimension(kg=1, m=2)


def follow_turns(exam: Exam, meanings: Meanings) -> Iterator[Doubt]:
    for step, scope in steps_with_values(exam):
        if step.formula.tree is None or step.is_discrete or not (step.has_value or step.holds_numbers):
            continue
        tree = written_out(step.formula.tree, exam)
        if mend := _conversion(step, tree, exam, scope):
            for formula in (*step.ways, *(mistake.formula for mistake in step.mistakes)):
                if formula and formula.tree and _conversion(step, written_out(formula.tree, exam), exam, scope):
                    meanings.mends[formula.spot.path] = mend
        elif code := _doubt_about(step, tree, exam, scope):
            yield doubt(code, step.formula.spot, id=step.id)


def _inputs(tree: Node, exam: Exam) -> dict[Node, Unit]:
    return {node: unit for node in walk(tree) if (unit := unit_of(node, exam))}


def _converts_by_hand(tree: Node, exam: Exam) -> bool:
    stated = {**exam.givens, **exam.constants}
    constants = [
        stated[name].value for name in symbols_of(tree) if name in stated and unit_of(Symbol(name), exam) == ONE
    ]
    numbers = [*constants, *(literal.value for literal in literals_of(tree))]
    return has_operation(tree, "pi") or any(
        math.isclose(one, known, rel_tol=0.003) for one in numbers for known in _CONVERSIONS
    )


def _conversion(step: Step, tree: Node, exam: Exam, scope: Scope) -> Callable[[Node], Node] | None:
    """The intent is plain where the result is a multiple of something that counts the other way."""
    wanted, inputs = step.unit.unit, _inputs(tree, exam)
    in_radians, in_turns = ([node for node, unit in inputs.items() if test(unit)] for test in (_is_radians, _is_turns))
    other, same = (in_radians, in_turns) if wanted.counts_turns else (in_turns, in_radians)
    if (
        not (wanted.counts_turns or _is_radians(wanted))
        or not other
        or step.formula.roots
        or _converts_by_hand(tree, exam)
    ):
        return None
    value, doubled, with_same = (value_of(changed(tree, nodes, "*", 2.0), step, scope) for nodes in ((), other, same))
    if not value or not doubled or not math.isclose(doubled, 2 * value) or with_same != value:
        return None
    operator = "/" if wanted.counts_turns else "*"
    return lambda formula: Operation(operator, (formula, _FULL_TURN))


def _is_radians(unit: Unit) -> bool:
    return unit.angle == 1


def _is_turns(unit: Unit) -> bool:
    return unit.counts_turns


def _doubt_about(step: Step, tree: Node, exam: Exam, scope: Scope) -> str | None:
    inputs, wanted = _inputs(tree, exam), step.unit.unit
    units = [*inputs.values(), wanted]
    waves = [node for node in walk(tree) if isinstance(node, Operation) and node.name in OF_ANGLES]
    if any(
        inputs.get(wave.operands[0]) == ONE and (value_of(wave.operands[0], step, scope) or 0) > math.tau
        for wave in waves
        if not step.formula.roots
    ):
        return "turns_or_radians_degrees"
    if not any(map(_is_turns, units)):
        return None
    numbers = [literal.value for literal in literals_of(tree) if not literal.unit_text]
    has_minute = any(math.isclose(number, known, rel_tol=0.003) for number in numbers for known in _WITH_MINUTES)
    if has_minute and any(_is_turns(unit) and unit.factor == 1 / 60 for unit in units):
        return "turns_or_radians_minute"
    if _converts_by_hand(tree, exam):
        return None
    measured = {**inputs, Symbol(step.id): wanted}
    dimensions = {
        unit.dimension for node, unit in measured.items() if unit.dimension != TORQUE or not is_work(node, exam)
    }
    in_waves = {inner for wave in waves for inner in walk(wave)}
    has_radius = any(
        isinstance(node, Symbol) and unit.dimension == LENGTH and _RADIUS.fullmatch(node.name)
        for node, unit in inputs.items()
    )
    turning = [node for node, unit in inputs.items() if _is_turns(unit)]
    angles = [node for node, unit in inputs.items() if _is_radians(unit) and node not in in_waves]
    is_mixed = (bool(angles) or _is_radians(wanted)) and not _cancels(step, tree, angles if angles else turning, scope)
    needs_radians = (
        {TORQUE, POWER} <= dimensions
        or _INERTIA in dimensions
        or any(isinstance(node, Symbol) and spell_greek(node.name).startswith("omega") for node in turning)
        or (has_radius and bool(dimensions & {_SPEED, FORCE, dimension(m=1, s=-2)}))
        or (not turning and has_operation(tree, "sqrt"))
    )
    # A ratio of two speeds is the same in either.
    if is_mixed or in_waves.intersection(turning) or (needs_radians and not _is_ratio(step, tree, turning, scope)):
        return "turns_or_radians"
    return None


def _cancels(step: Step, tree: Node, nodes: list[Node], scope: Scope) -> bool:
    before, after = (value_of(one, step, scope) for one in (tree, changed(tree, nodes, "*", 2.0)))
    return before is not None and after is not None and math.isclose(before, after)


def _is_ratio(step: Step, tree: Node, turning: list[Node], scope: Scope) -> bool:
    return bool(turning) and (step.unit.unit.counts_turns or _cancels(step, tree, turning, scope))
