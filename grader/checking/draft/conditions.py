"""What holds for the printed values and should hold in every variant: orderings, signs, whole counts, agreeing ways."""

import re
from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

from grader.checking.scales_of_units import mixed_scales
from grader.errors import Problems
from grader.formats.document import Document, Spot
from grader.formats.generator import GeneratorFile
from grader.messages import Message
from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Compute, compile_tree
from grader.notation.expressions.tree import Node, Operation, Symbol, constant, symbols_of
from grader.notation.expressions.writing import written_out
from grader.notation.shaped.values import is_shaped
from grader.notation.units.dimensions import NUMBER
from grader.solution.exam import Exam
from grader.solution.formulas import Formula, FormulaCompiler, is_broken
from grader.solution.shapes import DimensionChecker
from grader.solution.solution import Solution
from grader.variants.generator import Generator

_SPOT = Spot("", {})
_SHARE_WORDS = re.compile(r"^eta|efficiency|wirkungsgrad|share|anteil|probability|wahrscheinlichkeit", re.IGNORECASE)
_INNER, _OUTER = re.compile(r"inner|inside|innen|bore"), re.compile(r"outer|outside|außen|äußer")


class Condition(NamedTuple):
    formula: Formula
    why: Message
    margin: Compute | None
    """By how much an ordering holds. None for a count, which no corner of the ranges can vouch for."""
    leeway: float = 0
    """Set if two ways to one result must agree: within this share."""


def generator_requiring(exam: Exam, formulas: tuple[Formula, ...]) -> Generator:
    """One that varies nothing, for the rules that only read the requirements."""
    return Generator(exam, Document(GeneratorFile.model_construct(), _SPOT), {}, {}, formulas, exam.tables)


def conditions_of(printed: Solution) -> list[Condition]:
    exam, truth = printed.exam, printed.scope()
    found: dict[str, Condition] = {}
    for first, second, why in _pairs(printed):
        try:
            one, other = compile_tree(first)(truth), compile_tree(second)(truth)
        except (Undefined, KeyError):  # A free variable has no value.
            continue
        if not (is_shaped(one) or is_shaped(other)) and abs(one - other) > 1e-9 * max(abs(one), abs(other)):
            greater, less = (first, second) if one > other else (second, first)
            is_named = bool(symbols_of(greater))
            text = written_out(Operation(">", (greater, less)) if is_named else Operation("<", (less, greater)))
            if text not in found and (formula := _compiled(text, printed)):
                found[text] = Condition(formula, why, compile_tree(Operation("-", (greater, less))))
    for step in exam.graph().steps.values():
        text, tree = f"{step.id} = round({step.id})", step.formula.tree
        is_rounded = isinstance(tree, Operation) and tree.name in ("round", "ceil", "floor")
        if step.is_calculated and step.is_discrete and not is_rounded and (formula := _compiled(text, printed)):
            found[text] = Condition(formula, Message("draft.whole"), None)
    return [*found.values(), *_agreeing_ways(printed)]


def _agreeing_ways(printed: Solution) -> Iterator[Condition]:
    """Within half the tolerance, which leaves the other half for the student's rounding."""
    for step in printed.exam.graph().steps.values():
        leeway = step.tolerance.relative / 2
        for way in step.also if step.is_measured and leeway and not step.tolerance.zero else ():
            if way.tree and not way.roots:
                miss = f"abs({written_out(Operation('/', (Symbol(step.id), way.tree)))} - 1)"
                if (formula := _compiled(f"{miss} < {100 * leeway:g} %", printed)) and isinstance(
                    formula.tree, Operation
                ):
                    margin = compile_tree(Operation("-", formula.tree.operands[::-1]))
                    yield Condition(formula, Message("draft.agreement"), margin, leeway)


def _pairs(printed: Solution) -> Iterator[tuple[Node, Node, Message]]:
    """Each pair should stay in its printed order."""
    exam, truth = printed.exam, printed.scope()
    ordering, graph = Message("draft.ordering"), exam.graph()
    for name, formula in graph.formulas.items():
        for first, second in _opposed(formula.tree, exam) if formula.tree else ():
            # A step that is this very difference keeps its sign anyway, but two givens say it more plainly.
            is_whole_step = name in graph.steps and formula.tree == Operation("-", (first, second))
            is_plain = all(isinstance(side, Symbol) and side.name in exam.givens for side in (first, second))
            if name not in (*symbols_of(first), *symbols_of(second)) and (is_plain or not is_whole_step):
                yield first, second, ordering
    for inner, outer in permutations(exam.givens.values(), 2):
        inner_label, outer_label = (given.label.text().lower() for given in (inner, outer))
        if _INNER.search(inner_label) and _INNER.sub("", inner_label) == _OUTER.sub("", outer_label):
            yield Symbol(outer.id), Symbol(inner.id), ordering
    for step in graph.steps.values():
        unit = step.unit.unit
        if not step.is_measured:
            continue
        # The fairness rules already keep sizes above zero, and the sign of a number of °C means nothing.
        if not unit.offset and not (step.is_never_negative and truth[step.id] > 0):
            yield Symbol(step.id), constant(0), Message("draft.sign")
        is_share = _SHARE_WORDS.search(f"{step.id} {step.keys.label.en} {step.keys.label.de}")
        if is_share and unit.dimension == NUMBER and 0 < truth[step.id] < 1:
            yield Symbol(step.id), constant(1), Message("draft.share")


def _opposed(node: Node, exam: Exam, in_sum: bool = False) -> Iterator[tuple[Node, Node]]:
    """The sides of each difference, and of each ratio of two like givens. The start of a longer sum has no meaning."""
    if not isinstance(node, Operation):
        return
    if len(node.operands) == 2:
        first, second = node.operands
        givens = [exam.givens.get(side.name) if isinstance(side, Symbol) else None for side in node.operands]
        dimensions = {given.shape.dimension for given in givens if given}
        is_ratio = node.name == "/" and all(givens) and len(dimensions) == 1 and NUMBER not in dimensions
        if is_ratio or (node.name == "-" and not in_sum):
            yield first, second
    for operand in node.operands:
        yield from _opposed(operand, exam, node.name in ("+", "-"))


def _compiled(text: str, printed: Solution) -> Formula | None:
    """None unless a generator can say it without a finding, and the printed values meet it."""
    exam, problems = printed.exam, Problems()
    steps = (name for name, step in exam.graph().steps.items() if step.has_value)
    names = {*printed.stated, *exam.values, *steps, *exam.tables}
    formula = FormulaCompiler(names, exam.compiler.shelf, problems).formula(text, _SPOT)
    checker = DimensionChecker(exam, exam.vocabulary.shapes, problems)
    checker.shapes |= {name: table.shape for name, table in exam.tables.items()}
    checker.require_condition(formula.tree, _SPOT)
    if problems.found or is_broken(formula):
        return None
    if any(found.place == _SPOT.place for found in mixed_scales(exam, generator_requiring(exam, (formula,)))):
        return None
    try:
        return formula if formula.compute(printed.scope()) else None
    except Undefined:
        return None
