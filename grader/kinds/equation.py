"""`kind: equation`: an equation in any rearranged form: it must give the same unknown for any other values."""

import random
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any, Self

from grader.errors import did_you_mean
from grader.formats.document import Spot
from grader.formats.fields import key
from grader.formats.rubric import StepKeys
from grader.kinds.families.expression import ExpressionStep
from grader.marking.own_work import OwnScope, Work
from grader.marking.result import ZERO
from grader.marking.verdicts import (
    Against,
    Mark,
    Own,
    Slip,
    full_mark,
    lesser_mark,
    mistake_mark,
    review,
    several_answers,
)
from grader.messages import Message
from grader.notation.characters import plain
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.tokens import Clash
from grader.notation.expressions.tree import Literal, Node, Operation, Symbol, literals_of, symbols_of, walk
from grader.notation.expressions.typed import expression_readings
from grader.notation.expressions.writing import Written
from grader.notation.quantities import NO_UNIT
from grader.notation.statements import members, offers
from grader.solution.edits.catalogue import edits_of
from grader.solution.edits.edit import Diagnosis
from grader.solution.formulas import Formula, FormulaCompiler
from grader.solution.graph import Scope
from grader.solution.roots import Solver
from grader.solution.steps import Tolerance
from grader.solution.worked.lines import Line, Working

TRIALS = 4
_EXACT = Tolerance(relative=0.002)  # As near as numbers of three or four digits come.
_SUM_OF = re.compile(r"(?:[Σ∑]|sum(?:me)?)[ _]*[MF][\w(){} ]*(?::\s*(.*))?", re.IGNORECASE)


class EquationKeys(StepKeys):
    one_of_each = (("equation",), ("unknown",))
    shared = ("equation", "between", "tolerance", "mistakes")

    unknown: str = key("For an equation step: the step that it determines.", "")


class EquationStep(ExpressionStep):
    """Its value is its solution, so that the step which solves it follows a student's own equation."""

    keys_model = EquationKeys
    has_value = holds_numbers = True

    keys: EquationKeys

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        name, spot = self.keys.unknown, self.spot / "unknown"
        if name not in others:
            compiler.problems.add(spot.place, "rubric.unknown_symbol", symbol=name, hint=did_you_mean(name, others))
            return self
        step = replace(self, unit=compiler.unit(others[name].unit, spot) or NO_UNIT)
        return replace(step, formula=step.way(self.keys.equation, self.spot / "equation", compiler))

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        return compiler.equation(text, spot, self.keys.unknown, self.unit, self.keys.between, self.spot / "between")

    equation = way

    def diagnosis(self, text: str, mark: Mark, work: Work) -> Diagnosis:
        if mark.reason.key != "marking.equation_differs":
            return Diagnosis()
        typed = _Typed(self, _read_residual(text, self.keys.unknown, work), work)
        scopes = [work.truth, *(basis.scope for basis in work.bases(self.formula.needs) if typed.has_numbers)]
        edits = edits_of(self, work.exam, work.reading) if not typed.is_circular else ()
        return Diagnosis(
            [edit for edit in edits if any(typed.is_same(edit.formula, scope, _EXACT) for scope in scopes)]
        )

    def judge(self, text: str, work: Work) -> Mark:
        if len(offers(text)) > 1:
            return several_answers()
        residual = _read_residual(text, self.keys.unknown, work)
        return _mark_equation(self, residual, work)._replace(read=Written(replace(residual, name="=")))

    def worked_lines(self, working: Working) -> list[Line]:
        return [[("result", self.result(working))]]


def determines(keys: StepKeys | None, unknown: str) -> bool:
    """Whether these are the keys of an equation step for that unknown."""
    return isinstance(keys, EquationKeys) and keys.kind == "equation" and keys.unknown == unknown


class _Typed:
    """A student's equation, ready to be compared."""

    def __init__(self, step: EquationStep, residual: Operation, work: Work) -> None:
        self.step, self.work = step, work
        self.solver = Solver(residual, step.keys.unknown, step.unit.unit.factor)
        self.has_numbers = any(literal.unit_text or literal.number > 20 for literal in literals_of(residual))
        """Then it can only hold for this paper's values."""
        self.is_circular = any(step.id in work.graph.upstream([name]) for name in self.solver.others)
        # `F_B = 1328 N / 2` comes to the right value without being the equation.
        is_too_short = self.has_numbers and 2 * _leaves(residual) < _leaves(step.formula.tree or residual)
        self.stands_alone = not self.is_circular and not is_too_short

    @cached_property
    def _trials(self) -> list[Scope]:
        return [_shaken(self.work, seed) for seed in range(TRIALS)]

    def is_same(self, formula: Formula, scope: Any, tolerance: Tolerance | None = None) -> bool:
        agreed, tolerance = False, tolerance or self.step.tolerance
        for trial in [scope] if self.has_numbers else self._trials:
            if (true := self.work.value(self.step.id, formula, trial)) is not None:
                own = _root(self.solver, trial)
                if own is None or abs(own - true) > tolerance.around(true):
                    return False
                agreed = True
        return agreed


def _mark_equation(step: EquationStep, residual: Operation, work: Work) -> Mark:
    sides = residual.operands
    if Symbol(step.keys.unknown) in sides and any(isinstance(side, Literal) for side in sides):
        return lesser_mark(ZERO, None, Message("marking.result_for_equation"))
    typed = _Typed(step, residual, work)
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


def _read_residual(text: str, unknown: str, work: Work) -> Operation:
    """`ΣM_A = 0 = …` and `ΣM_A = 0: … = …` both end in the two sides."""
    if re.search("[<>]", re.sub("[=-]>", "", plain(text))):
        raise NotationError("marking.needs_equation", unknown=unknown)
    sides: list[str] = []
    for member in members(plain(text).replace("\n", " ")):
        heading = _SUM_OF.fullmatch(member)
        sides += [heading[1]] if heading and heading[1] else [] if heading else [re.sub(r"^0 *: *", "", member)]
    if len(sides) == 1 and _SUM_OF.match(text.strip()):
        sides.append("0")
    if len(sides) < 2:
        raise NotationError("marking.needs_equation", unknown=unknown)
    vocabulary = work.exam.vocabulary
    dialect = vocabulary.dialect(work.thousands, Clash.UNIT_AFTER_NUMBER)
    for pair in reversed(list(pairwise(sides))):
        try:
            readings = expression_readings("({}) - ({})".format(*pair), None, vocabulary, dialect)
            tree = next((found.tree for found in readings if unknown in symbols_of(found.tree)), None)
        except NotationError:
            if pair == tuple(sides[-2:]):
                raise
            continue
        if isinstance(tree, Operation):
            return tree
    raise NotationError("marking.needs_equation", unknown=unknown)


def _leaves(tree: Node) -> int:
    return sum(not isinstance(node, Operation) for node in walk(tree))


def _root(solver: Solver, scope: Any) -> float | None:
    try:
        roots = solver.roots(scope)
    except (Undefined, KeyError):
        return None
    return roots[0] if len(roots) == 1 else None


def _shaken(work: Work, seed: int) -> Scope:
    """Every given moved a little, and what depends on them worked out again."""
    draw = random.Random(seed)
    givens = work.truth.known.items()
    return Scope(
        work.graph, {name: value * draw.uniform(0.8, 1.25) if type(value) is float else value for name, value in givens}
    )
