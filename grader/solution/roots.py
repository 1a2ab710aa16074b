"""Solves one equation for one unknown, by number."""

import math
from collections.abc import Callable
from itertools import pairwise

from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Values, compile_tree
from grader.notation.expressions.tree import Node, Operation, Symbol, symbols_of

Residual = Callable[[float], float]

# Without bounds, solutions are sought from a millionth to a million of the step's unit.
_LOG_GRID = [10 ** (eighths / 8) for eighths in range(-48, 49)]
_SEGMENTS = 48


def is_linear(node: Node, unknown: str) -> bool:
    if isinstance(node, Symbol) or unknown not in symbols_of(node):
        return True
    if not isinstance(node, Operation):
        return False
    holding = [operand for operand in node.operands if unknown in symbols_of(operand)]
    if node.name in ("*", "/") and (len(holding) > 1 or (node.name == "/" and holding[0] is not node.operands[0])):
        return False
    return node.name in ("+", "-", "neg", "*", "/") and all(is_linear(operand, unknown) for operand in holding)


class Solver:
    """A linear equation has its one solution; of another's, the positive ones count unless bounds are given."""

    def __init__(self, residual: Node, unknown: str, scale: float) -> None:
        self.unknown, self.scale = unknown, scale
        self.others = tuple(name for name in symbols_of(residual) if name != unknown)
        self.compute = compile_tree(residual)
        self.linear = is_linear(residual, unknown)

    def roots(self, values: Values, bounds: tuple[float, float] | None = None) -> list[float]:
        local = {name: values[name] for name in self.others}

        def residual(at: float) -> float:
            local[self.unknown] = at
            return float(self.compute(local))

        if self.linear:
            root = _linear_root(residual, self.scale)
            return [root] if bounds is None or bounds[0] <= root <= bounds[1] else []
        if bounds is None:
            return _roots_on(residual, [self.scale * point for point in _LOG_GRID])
        low, high = bounds
        return _roots_on(residual, [low + (high - low) * index / _SEGMENTS for index in range(_SEGMENTS + 1)])


def only_root(roots: list[float]) -> float:
    if len(roots) != 1:
        raise Undefined
    return roots[0]


def _linear_root(residual: Residual, scale: float) -> float:
    at_zero, root = residual(0.0), scale
    if at_zero == 0 and residual(scale) != 0:
        return 0.0
    for _ in range(2):  # A second pass wins back the digits lost where the root is far from the scale.
        rise = residual(root) - at_zero
        if rise == 0:
            raise Undefined
        root *= -at_zero / rise
        if abs(rise) > 1e-3 * abs(at_zero):
            break
    if not math.isfinite(root):
        raise Undefined
    return root


def _roots_on(residual: Residual, grid: list[float]) -> list[float]:
    samples = []
    for point in grid:
        try:
            samples.append((point, residual(point)))
        except Undefined:
            continue
    roots = [point for point, value in samples if value == 0]
    for (left, at_left), (right, at_right) in pairwise(samples):
        if at_left * at_right < 0 and (root := _close_in(residual, left, at_left, right, at_right)) is not None:
            roots.append(root)
    return sorted(roots)


def _close_in(residual: Residual, left: float, at_left: float, right: float, at_right: float) -> float | None:
    """The Illinois method. None where the sign changes at a pole."""
    start = min(abs(at_left), abs(at_right))
    for _ in range(80):
        middle = right - at_right * (right - left) / (at_right - at_left)
        try:
            at_middle = residual(middle)
        except Undefined:
            return None
        if at_middle == 0 or abs(middle - right) <= 1e-14 * abs(middle):
            return middle if abs(at_middle) <= start else None
        left, at_left = (right, at_right) if at_middle * at_right < 0 else (left, at_left / 2)
        right, at_right = middle, at_middle
    return right if abs(at_right) <= 1e-6 * start else None
