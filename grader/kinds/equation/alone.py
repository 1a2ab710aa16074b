"""An equation that settles its unknown alone must give the same unknown for any other values."""

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from grader.kinds.equation.reading import in_bare_numbers, is_a_result, read_residual, shaken
from grader.marking.own_work import OwnScope, Work
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.verdicts import Against, Mark, Own, Slip, full_mark, lesser_mark, mistake_mark, review
from grader.messages import Message
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.tree import (
    Literal,
    Node,
    Operation,
    Symbol,
    literals_of,
    walk,
)
from grader.notation.expressions.writing import Written
from grader.solution.edits.catalogue import edits_of
from grader.solution.edits.edit import Diagnosis
from grader.solution.formulas import Formula
from grader.solution.graph import Scope
from grader.solution.roots import Solver
from grader.solution.steps import Tolerance

if TYPE_CHECKING:
    from grader.kinds.equation.step import EquationStep

TRIALS = 4
_EXACT = Tolerance(relative=0.002)  # As near as numbers of three or four digits come.


def mark_alone(step: "EquationStep", text: str, work: Work) -> Mark:
    """In bare numbers it can be seen to be right, but not to be wrong: the student's units are not known."""
    try:
        residual = read_residual(text, [step.keys.unknown], work)
    except NotationError:
        readings = in_bare_numbers(text, [step.keys.unknown], work)
        for bare in readings if not any(map(is_a_result, readings)) else ():
            if (mark := _mark_equation(step, bare, work, is_bare=True)).verdict in FULL_VERDICTS:
                return mark._replace(read=Written(replace(readings[-1], name="=")))
        raise
    return _mark_equation(step, residual, work)._replace(read=Written(replace(residual, name="=")))


def diagnosis_alone(step: "EquationStep", text: str, work: Work) -> Diagnosis:
    typed = _Typed(step, read_residual(text, [step.keys.unknown], work), work)
    scopes = [work.truth, *(basis.scope for basis in work.bases(step.formula.needs) if typed.has_numbers)]
    edits = edits_of(step, work.exam, work.reading) if not typed.is_circular else ()
    return Diagnosis([edit for edit in edits if any(typed.is_same(edit.formula, scope, _EXACT) for scope in scopes)])


class _Typed:
    """A student's equation, ready to be compared."""

    def __init__(self, step: "EquationStep", residual: Operation, work: Work, is_bare: bool = False) -> None:
        self.step, self.work = step, work
        self.solver = Solver(residual, step.keys.unknown, step.unit.unit.factor)
        self.has_numbers = is_bare or any(literal.unit_text or literal.number > 20 for literal in literals_of(residual))
        """Then it can only hold for this paper's values."""
        self.is_circular = any(step.id in work.graph.upstream([name]) for name in self.solver.others)
        # `F_B = 1328 N / 2` comes to the right value without being the equation.
        is_too_short = self.has_numbers and 2 * _leaves(residual) < _leaves(step.formula.tree or residual)
        self.stands_alone = not self.is_circular and not is_too_short

    @cached_property
    def _trials(self) -> list[Scope]:
        return [shaken(self.work, seed) for seed in range(TRIALS)]

    def is_same(self, formula: Formula, scope: Any, tolerance: Tolerance | None = None) -> bool:
        agreed, tolerance = False, tolerance or self.step.tolerance
        for trial in [scope] if self.has_numbers else self._trials:
            if (true := self.work.value(self.step.id, formula, trial)) is not None:
                own = _root(self.solver, trial)
                if own is None or abs(own - true) > tolerance.around(true):
                    return False
                agreed = True
        return agreed


def _mark_equation(step: "EquationStep", residual: Operation, work: Work, is_bare: bool = False) -> Mark:
    sides = residual.operands
    if Symbol(step.keys.unknown) in sides and any(isinstance(side, Literal) for side in sides):
        return lesser_mark(ZERO, None, Message("marking.result_for_equation"))
    typed = _Typed(step, residual, work, is_bare)
    solver, has_numbers, circular, same = typed.solver, typed.has_numbers, typed.is_circular, typed.is_same
    root = None if circular else _root(solver, OwnScope(work, {}))
    if typed.stands_alone:
        if same(step.formula, work.truth):
            return full_mark(step, (), None, step.formula.needs, by_truth=True)
        for basis in work.bases(step.formula.needs) if has_numbers else ():
            if same(step.formula, basis.scope):
                return full_mark(step, basis.slipped, None, step.formula.needs, by_truth=False)
    true, found = work.truth[step.id], _root(solver, work.truth)
    if found is not None and abs(found - true) <= (step.tolerance.around(true) if has_numbers else 1e-6 * abs(true)):
        return review("other_equation", Message("marking.other_equation"))
    own = None if root is None else Own(root, Slip.VALUE, instead=(work.expected(step),))
    for mistake, formula in work.mistakes(step) if not circular else ():
        if same(formula, work.truth):
            return mistake_mark(mistake, own)._replace(against=Against(formula))
    return lesser_mark(ZERO, None, Message("marking.equation_differs"), own)


def _leaves(tree: Node) -> int:
    return sum(not isinstance(node, Operation) for node in walk(tree))


def _root(solver: Solver, scope: Any) -> float | None:
    try:
        roots = solver.roots(scope)
    except (Undefined, KeyError):
        return None
    return roots[0] if len(roots) == 1 else None
