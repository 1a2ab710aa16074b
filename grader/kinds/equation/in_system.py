"""In a system, any true equation counts that says something which the ones before it do not."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from grader.kinds.equation.reading import in_bare_numbers, is_a_result, read_residual, shaken
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.verdicts import Against, Mark, Own, Slip, full_mark, lesser_mark, mistake_mark, review
from grader.messages import Message, listed
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import Compute, Values, compile_tree
from grader.notation.expressions.tree import (
    Node,
    Operation,
    Symbol,
    constant,
    literals_of,
    replaced,
    rewrite,
    symbols_of,
)
from grader.notation.expressions.writing import Written
from grader.solution.edits.catalogue import edits_of
from grader.solution.edits.edit import Diagnosis
from grader.solution.formulas import Formula
from grader.solution.steps import Step
from grader.solution.systems.newton import Point, jacobian
from grader.solution.systems.system import Relation, System

TRIALS = 3
_SHORT_NUMBER = 0.005  # `49` may be 49.05, but `12` is not 12.4.
# The sine of the angle below which an equation is a combination of others, as far as three digits tell, and floats.
_LEAST_NEW, _NOISE = 0.005, 1e-6


def mark_in_system(step: Step, system: System, text: str, work: Work) -> Mark:
    readings = _readings(text, system, work)
    if any(is_a_result(one.tree) for one in readings):
        return lesser_mark(ZERO, None, Message("marking.result_for_equation"))
    return _mark(step, system, readings, work)._replace(read=Written(replace(readings[-1].tree, name="=")))


def diagnosis_in_system(step: Step, system: System, text: str, work: Work) -> Diagnosis:
    readings, edits = _readings(text, system, work), edits_of(step, work.exam, work.reading)
    return Diagnosis([edit for edit in edits if any(one.agrees_with(edit.formula, work.truth) for one in readings)])


def _mark(step: Step, system: System, readings: list["_Typed"], work: Work) -> Mark:
    right = step.formula
    for basis in (None, *work.bases(right.needs)):
        scope = basis.scope if basis else work.truth
        for typed in (typed for typed in readings if typed.agrees_with(right, scope)):
            if repeated := _repeated(step, typed, scope, work):
                return repeated
            is_chance = typed.is_general and not all(typed.agrees_with(right, shaken(work, at)) for at in range(TRIALS))
            # `2 I = 13.3` may be a loop with one current in it, or the result in disguise.
            if is_chance or len(symbols_of(typed.tree)) == 1:
                return review("other_equation", Message("marking.other_equation"))
            own = Own(Relation(work.truth[step.id], typed.residual), basis.slip if basis else Slip.NONE)
            return full_mark(step, basis.slipped if basis else (), own, right.needs, by_truth=basis is None)
    if any(other.agrees_with(right, work.truth) for other in readings[-1].in_other_multiples()):
        return review("ambiguous", Message("marking.other_reading"))
    nearest = min(readings, key=lambda typed: typed.distance)
    own = Own(Relation(work.truth[step.id], nearest.residual), Slip.VALUE, instead=(work.truth[step.id],))
    for mistake, formula in work.mistakes(step):
        if any(typed.agrees_with(formula, work.truth) for typed in readings):
            return mistake_mark(mistake, own)._replace(against=Against(formula))
    return lesser_mark(ZERO, None, Message("marking.equation_differs"), own)


def _readings(text: str, system: System, work: Work) -> list["_Typed"]:
    names = [*system.unknowns, *system.following]
    try:
        return [_Typed(read_residual(text, names, work), system, work, is_bare=False)]
    except NotationError:
        if not (trees := in_bare_numbers(text, names, work)):
            raise
    return [_Typed(tree, system, work, is_bare=True) for tree in trees]


class _Typed:
    def __init__(self, tree: Operation, system: System, work: Work, is_bare: bool) -> None:
        self.tree, self.system, self.work, self.is_bare = tree, system, work, is_bare
        self.residual = compile_tree(tree)
        has_quantities = any(literal.unit_text for literal in literals_of(tree))
        self.is_general = not (is_bare or has_quantities or set(system.inputs).isdisjoint(symbols_of(tree)))
        """It is written in the exam's symbols, and so claims to hold whatever their values."""

    def agrees_with(self, formula: Formula, scope: Values) -> bool:
        """Whether it holds at the solution of that formula's system, as far as its numbers are rounded."""
        system = formula.system
        assert system is not None
        with suppress(Undefined, KeyError, TypeError):
            solution = system.solution(scope)
            at = system.at(solution, scope)
            miss, size = self.residual(at), sum(map(abs, _sensitivities(self.residual, system, solution, scope)))
            return bool(abs(miss) <= 1e-6 * size + sum(abs(nudged(at) - miss) for nudged in self._nudged))
        return False

    @cached_property
    def _nudged(self) -> list[Compute]:
        """With each number that may be rounded, in turn, half a digit larger. One digit is exact."""
        nudged = []
        for literal in literals_of(self.tree)[:40]:
            if (typed := literal.typed) and typed.digits >= 2:
                is_short = typed.digits == 2 and typed.value.is_integer()
                by = _SHORT_NUMBER * typed.value if is_short else typed.half_step(3)
                moved = replace(literal, typed=typed._replace(value=typed.value + by))
                nudged.append(compile_tree(rewrite(self.tree, lambda node: moved if node is literal else None)))  # noqa: B023
        return nudged

    @property
    def is_rounded(self) -> bool:
        return bool(self._nudged)

    @property
    def distance(self) -> float:
        """How far it is from true. Of a wrong equation's readings, the student's is taken to be the nearest."""
        truth, system = self.work.truth, self.system
        with suppress(Undefined, KeyError, TypeError, ZeroDivisionError):
            solution = {name: truth[name] for name in system.unknowns}
            miss, size = (
                abs(self.residual(truth)),
                sum(map(abs, _sensitivities(self.residual, system, solution, truth))),
            )
            return float(miss / (size + abs(self.residual(system.at(dict.fromkeys(solution, 0.0), truth)))))
        return math.inf

    def in_other_multiples(self) -> Iterator["_Typed"]:
        """Bare numbers may be for milliamperes where the rubric has amperes."""
        for factor in (1e-6, 1e-3, 1e3) if self.is_bare else ():
            scaled: dict[Node, Node] = {
                Symbol(name): Operation("*", (Symbol(name), constant(factor))) for name in self.system.unknowns
            }
            tree = Operation("-", tuple(replaced(side, scaled) for side in self.tree.operands))
            yield _Typed(tree, self.system, self.work, is_bare=True)


def _sensitivities(equation: Compute, system: System, solution: dict[str, float], scope: Values) -> Point:
    """How much it moves with each unknown. Those of one scale are measured alike, so that none is too small."""
    sizes = [
        max(abs(solution[other.unknown.name]) for other in system.definitions if other.unknown.scale == scale) or scale
        for scale in system.scales
    ]
    [slopes] = jacobian(system.misses([equation], scope, {}), [solution[name] for name in system.unknowns], sizes)
    return [slope * size for slope, size in zip(slopes, sizes, strict=True)]


def _repeated(step: Step, typed: _Typed, scope: Values, work: Work) -> Mark | None:
    system = typed.system
    solution = system.solution(scope)
    earlier = {
        one.step: mark.own.value.residual
        for one in system.definitions
        if one.is_answered and one.step != step.id and (mark := work.marks.get(one.step)) and mark.own
        if mark.verdict in FULL_VERDICTS
    }
    directions: list[Point] = []
    for equation in (*earlier.values(), typed.residual):
        row = _sensitivities(equation, system, solution, scope)
        length = math.hypot(*row)
        if not length:
            return lesser_mark(ZERO, "says_nothing", Message("systems.says_nothing"))
        for direction in directions:
            along = sum(a * b for a, b in zip(row, direction, strict=True))
            row = [value - along * part for value, part in zip(row, direction, strict=True)]
        if (new := math.hypot(*row) / length) < _NOISE:
            return lesser_mark(ZERO, "dependent", Message("systems.dependent", steps=listed(earlier)))
        if new < _LEAST_NEW and equation is typed.residual and typed.is_rounded:
            return review("ambiguous", Message("systems.nearly_dependent", steps=listed(earlier)))
        directions.append([value / (new * length) for value in row])
    return None
