"""The functions that only a teacher writes. In a student's answer `if` stays a word, or i · f."""

from collections.abc import Callable
from typing import Any

from grader.notation.errors import NotationError
from grader.notation.expressions.interpolation import interpolated
from grader.notation.expressions.tree import COMPARISONS, Column, Literal, Node, Operation, Symbol
from grader.notation.expressions.uncertain import Uncertain

RUBRIC_ARGUMENT_COUNTS = {"if": range(3, 4), "interpolate": range(3, 6, 2)}
RUBRIC_OPERATORS: dict[str, Callable[..., Any]] = {
    "interpolate": lambda *arguments: interpolated(*arguments).value,
    "±": Uncertain,
}


def operands_alike(node: Operation, is_first_pure: bool) -> list[tuple[int, ...]]:
    """The groups of operands that must share a dimension. That of the first is the result's."""
    first = node.operands[0]
    if node.name == "if":
        is_decision = isinstance(first, Symbol) and is_first_pure
        if not is_decision and getattr(first, "name", "") not in (*COMPARISONS, "and", "or", "not"):
            raise NotationError("measured.if_form")
        return [tuple(index for index in (1, 2) if not _is_bare_zero(node.operands[index])) or (1,)]
    columns = [first, *node.operands[1::2]]
    if not all(isinstance(one, Column) for one in columns) or len({getattr(one, "owner", "") for one in columns}) > 1:
        raise NotationError("measured.interpolate_form")
    return [(0,), *((index, index + 1) for index in range(1, len(node.operands), 2))]


def _is_bare_zero(node: Node) -> bool:
    """It fits any dimension, and so does a choice between such."""
    if isinstance(node, Operation) and node.name == "if":
        return all(map(_is_bare_zero, node.operands[1:]))
    return isinstance(node, Literal) and node.number == 0 and not node.unit_text
