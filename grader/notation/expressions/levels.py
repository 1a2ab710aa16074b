"""Sums of levels and gains, as in `3 dBm - 0.8 dB + 30 dB`.

A level is kept as the power or voltage that it stands for. So a gain added to it becomes a factor, and the difference
of two levels the logarithm of their ratio.
"""

from collections.abc import Mapping
from typing import NamedTuple

from grader.notation.expressions.tree import Column, Literal, Node, Operation, Symbol, constant, walk
from grader.notation.units.values import Unit

Decibels = Mapping[Node, float]
"""What is stated in decibels. For a level, how many make ten times as much; 0 for a gain or a loss."""

_TEN = constant(10)
_PER_DECADE = {count: Literal(None, Unit(count), "dB") for count in (10.0, 20.0)}


class Levelled(NamedTuple):
    tree: Node
    level: float = 0
    """0 unless it comes to a level."""


def in_levels(node: Node, known: Decibels, bare_gains: bool = False, subtracts: bool = True) -> Levelled:
    """With `bare_gains` a gain may have lost its `dB`. With `subtracts` two levels are a gain apart."""
    if not isinstance(node, Operation):
        return Levelled(node, node.unit.level if isinstance(node, Literal) else known.get(node, 0))
    if node.name in ("+", "-", "neg") and (found := _sum(node, known, bare_gains, subtracts)):
        return found
    operands = [in_levels(operand, known, bare_gains, subtracts) for operand in node.operands]
    picked = {operand.level for operand in operands[node.name == "if" :]} if node.name in ("min", "max", "if") else {0}
    return Levelled(Operation(node.name, tuple(one.tree for one in operands)), picked.pop() if len(picked) == 1 else 0)


def _terms(node: Node, sign: int = 1) -> list[tuple[int, Node]]:
    """The minus of `-30 dBm` is part of the number."""
    if not isinstance(node, Operation) or node.name not in ("+", "-", "neg"):
        return [(sign, node)]
    first = node.operands[0]
    if node.name != "neg":
        return _terms(first, sign) + _terms(node.operands[1], sign if node.name == "+" else -sign)
    if isinstance(first, Literal) and first.unit.level and first.typed:
        return [(sign, Literal(first.typed._replace(value=-first.number), first.unit, first.unit_text))]
    return _terms(first, -sign)


def _sum(node: Node, known: Decibels, bare_gains: bool, subtracts: bool) -> Levelled | None:
    terms = [(sign, term, in_levels(term, known, bare_gains, subtracts)) for sign, term in _terms(node)]
    levels = sorted(((sign, one) for sign, _, one in terms if one.level), key=lambda pair: -pair[0])
    gains = [(sign, one.tree) for sign, _, one in terms if not one.level]
    signs, scales = [sign for sign, _ in levels], {one.level for _, one in levels}
    if len(scales) != 1 or not (bare_gains or all(_is_gain(gain, known) for _, gain in gains)):
        return None
    scale, tree = scales.pop(), levels[0][1].tree
    if signs == [1]:
        for sign, gain in gains:
            factor = Operation("^", (_TEN, Operation("/", (gain, _PER_DECADE[scale]))))
            tree = Operation("*" if sign > 0 else "/", (tree, factor))
        return Levelled(tree, scale)
    if signs != [1, -1] or not subtracts:
        return None
    tree = Operation("*", (_PER_DECADE[scale], Operation("log10", (Operation("/", (tree, levels[1][1].tree)),))))
    for sign, gain in gains:
        tree = Operation("+" if sign > 0 else "-", (tree, gain))
    return Levelled(tree)


def _is_gain(tree: Node, known: Decibels) -> bool:
    """A plain ratio added to a level is a fault, and must stay one."""
    return any(
        known.get(node) == 0
        if isinstance(node, Symbol | Column)
        else "dB" in node.unit_text and not node.unit.level
        if isinstance(node, Literal)
        else node.name in ("log", "log10")
        for node in walk(tree)
    )


def as_written(node: Node) -> Operation | None:
    """The sum or difference that `in_levels` made this node of."""
    match node:
        case Operation("*" | "/" as name, (level, Operation("^", (_, Operation("/", (gain, Literal(None, _, "dB"))))))):
            return Operation("+" if name == "*" else "-", (level, gain))
        case Operation("*", (Literal(None, _, "dB"), Operation("log10", (Operation("/", levels),)))):
            return Operation("-", levels)
    return None


def is_sum_of_levels(tree: Node) -> bool:
    """Every level in it takes part in such a sum."""
    if written := as_written(tree):
        return all(isinstance(operand, Literal) or is_sum_of_levels(operand) for operand in written.operands)
    if isinstance(tree, Operation):
        return all(map(is_sum_of_levels, tree.operands))
    return not (isinstance(tree, Literal) and tree.unit.level)
