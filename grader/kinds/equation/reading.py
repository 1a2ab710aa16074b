"""Reads a student's equation as its left side less its right."""

import random
import re
from collections.abc import Collection
from contextlib import suppress
from itertools import pairwise

from grader.marking.own_work import Work
from grader.notation.characters import plain
from grader.notation.errors import NotationError
from grader.notation.expressions.parser import parse_typed
from grader.notation.expressions.tokens import Clash
from grader.notation.expressions.tree import (
    Literal,
    Node,
    Operation,
    Symbol,
    constant,
    literals_of,
    rewrite,
    symbols_of,
)
from grader.notation.expressions.typed import Vocabulary, expression_readings, in_degrees, unsigned
from grader.notation.quantities import NO_UNIT, Quantity
from grader.notation.statements import members
from grader.solution.graph import Scope

_SUM_OF = re.compile(r"(?:[Σ∑]|sum(?:me)?)[ _]*[MFIU][\w(){} ]*(?::\s*(.*))?", re.IGNORECASE)
# `Loop 1:`, `KCL at A:` or `(II)` before an equation, and `(2)` behind it.
_LABEL = re.compile(
    r"^(?:\((?:[0-9]|[IVX]{1,4})\) (?=[\w-])|(?:(?![Ss]um)[^\W\d_]{3,}[\w .]*|[IVXMK]{1,4}[0-9]?|[0-9]|[→←↑↓↺↻]\+?): )"
    r"|(?<=\w) \((?:Gl\. ?|Eq\. ?)?[IVX]{2,4}\)$"
)


def sides_of(text: str, unknown: str) -> list[str]:
    """`ΣM_A = 0 = …` and `ΣM_A = 0: … = …` both end in the two sides."""
    text = _LABEL.sub("", plain(text).replace("\n", " "))
    if re.search("[<>]", re.sub("[=-]>", "", text)):
        raise NotationError("marking.needs_equation", unknown=unknown)
    sides: list[str] = []
    for member in members(text):
        heading = _SUM_OF.fullmatch(member)
        sides += [heading[1]] if heading and heading[1] else [] if heading else [re.sub(r"^0 *: *", "", member)]
    if len(sides) == 1 and _SUM_OF.match(text.strip()):
        sides.append("0")
    if len(sides) < 2:
        raise NotationError("marking.needs_equation", unknown=unknown)
    return sides


def read_residual(text: str, unknowns: Collection[str], work: Work) -> Operation:
    """With all its dimensions right. It must hold one of the unknowns."""
    return residual_of(sides_of(text, next(iter(unknowns))), unknowns, work.exam.vocabulary, work.thousands)


def residual_of(sides: list[str], unknowns: Collection[str], vocabulary: Vocabulary, thousands: str) -> Operation:
    dialect = vocabulary.dialect(thousands, Clash.UNIT_AFTER_NUMBER)
    for pair in reversed(list(pairwise(sides))):
        try:
            readings = expression_readings("({}) - ({})".format(*pair), None, vocabulary, dialect)
            tree = next((found.tree for found in readings if set(unknowns) & set(symbols_of(found.tree))), None)
        except NotationError:
            if pair == tuple(sides[-2:]):
                raise
            continue
        if isinstance(tree, Operation):
            return rewritten if isinstance(rewritten := rewrite(tree, in_degrees), Operation) else tree
    raise NotationError("marking.needs_equation", unknown=next(iter(unknowns)))


def in_bare_numbers(text: str, unknowns: Collection[str], work: Work) -> list[Operation]:
    """`4 I_1 + 3 I_3 = 12`: its symbols count in the exam's units, or in base units. Empty if it is no such."""
    with suppress(NotationError):
        dialect = work.exam.vocabulary.dialect(work.thousands, Clash.SYMBOL)
        sides = [rewrite(parse_typed(side, dialect), in_degrees) for side in sides_of(text, next(iter(unknowns)))[-2:]]
        tree = Operation("-", tuple(sides))
        # A unit that stands alone is rather a symbol of the student's own.
        has_numbers = any(one.number for one in literals_of(tree)) and all(one.typed for one in literals_of(tree))
        if has_numbers and set(unknowns) & set(symbols_of(tree)):
            as_stated = Operation("-", tuple(rewrite(side, lambda node: _as_stated(node, work)) for side in sides))
            return list(dict.fromkeys([as_stated, tree]))
    return []


def _as_stated(node: Node, work: Work) -> Node | None:
    if isinstance(node, Literal) and node.unit_text and not node.unit.angle:
        return Literal(node.typed)
    if not isinstance(node, Symbol):
        return None
    given, step = work.solution.stated.get(node.name), work.graph.steps.get(node.name)
    unit = (given.stated.unit if given and isinstance(given.stated, Quantity) else step.unit if step else NO_UNIT).unit
    return node if unit.factor == 1 or unit.angle else Operation("/", (node, constant(unit.factor)))


def is_a_result(residual: Operation) -> bool:
    """`F = 150 kN` is what an equation leads to."""
    return {type(unsigned(side)[1]) for side in residual.operands} == {Symbol, Literal}


def shaken(work: Work, seed: int) -> Scope:
    """Every given moved a little, and what depends on them worked out again."""
    draw = random.Random(seed)
    givens = work.truth.known.items()
    return Scope(
        work.graph, {name: value * draw.uniform(0.8, 1.25) if type(value) is float else value for name, value in givens}
    )
