"""The operations that are set otherwise than they are kept: a sum of levels, an uncertainty, a choice."""

from grader.messages import say
from grader.notation.expressions.levels import as_written
from grader.notation.expressions.tree import Node, Operation
from grader.solution.worked.boxes import Binding, Box, Layout, Piece, row, sign


def as_by_hand(node: Operation, layout: Layout) -> Piece | None:
    if levels := as_written(node):
        return layout.piece(levels)
    if node.name == "±":
        value, spread = (layout.piece(operand).at_least(Binding.PRODUCT) for operand in node.operands)
        return Piece(row(value, ("word", "±"), spread), Binding.SUM)
    return Piece(("fenced", "(", row(*_cases(node, layout)), ")")) if node.name == "if" else None


def _cases(node: Node, layout: Layout) -> list[Box]:
    if not isinstance(node, Operation) or node.name != "if":
        return [("word", say("measured.otherwise", layout.lang)), layout.piece(node).box]
    holds, then, otherwise = node.operands
    case = [layout.piece(then).box, ("word", say("measured.if", layout.lang)), _condition(holds, layout)]
    return [*case, sign(";"), *_cases(otherwise, layout)]


def _condition(node: Node, layout: Layout) -> Box:
    match node:
        case Operation("and", (Operation("<" | "<=", (_, middle)) as first, Operation("<" | "<=") as second)):
            if middle == second.operands[0]:
                return row(layout.piece(first).box, sign(second.name), layout.piece(second.operands[1]).box)
    return layout.piece(node).box
