"""Which temperatures of a formula may stay in °C or °F, and which must count from absolute zero."""

import math
from collections.abc import Callable

from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Values, evaluate
from grader.notation.expressions.tree import COMPARISONS, Column, Node, Operation, constant, rewrite

_APART = ("and", "or", "not", "if", "curve", "interpolate", "row_for", "±")


class Scales:
    """A part of a formula may stay on its scale if the bare readings give the same, as they do in `t_1 - t_2`."""

    def __init__(self, zero_of: Callable[[Node], float], values: Values) -> None:
        self.zero_of, self.values = zero_of, values

    def absolute(self, node: Node, is_whole: bool = True) -> list[Node]:
        """The very nodes that must be converted. A whole formula may itself come to a reading on their scale."""
        if not (leaves := self.readings(node)):
            return []
        if not isinstance(node, Operation):
            return [] if is_whole else leaves
        if node.name in _APART:
            keeps = is_whole or node.name != "if"
            return [leaf for operand in node.operands for leaf in self.absolute(operand, keeps)]
        zeros = {self.zero_of(leaf) for leaf in leaves}
        if node.name in COMPARISONS:
            shift = self.shift(Operation("-", node.operands))
            stays = shift is not None and not shift
        else:
            shift = self.shift(node)
            stays = shift is not None and (not shift or (is_whole and math.isclose(shift, max(zeros), rel_tol=1e-6)))
        if stays and len(zeros) == 1:
            return []
        return [leaf for operand in node.operands for leaf in self.absolute(operand, is_whole=False)]

    def readings(self, node: Node) -> list[Node]:
        if isinstance(node, Operation):
            return [leaf for operand in node.operands for leaf in self.readings(operand)]
        return [node] if self.zero_of(node) else []

    def shift(self, node: Node) -> float | None:
        """How much less it comes to from the bare readings."""

        def as_read(leaf: Node) -> Node | None:
            if isinstance(leaf, Operation):
                return leaf if leaf.name in ("curve", "interpolate") else None
            zero = self.zero_of(leaf)
            return Operation("-", (leaf, constant(zero))) if zero else leaf if isinstance(leaf, Column) else None

        try:
            true, read = (float(evaluate(tree, self.values)) for tree in (node, rewrite(node, as_read)))
        except (Undefined, KeyError, TypeError):
            return None
        return 0.0 if math.isclose(true, read, rel_tol=1e-9) else true - read
