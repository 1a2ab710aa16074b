"""Solves one equation for one unknown, by number."""

from collections.abc import Callable
from itertools import pairwise

from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Values, compile_tree
from grader.notation.expressions.tree import Node, Operation, Symbol, constant, symbols_of

Residual = Callable[[float], float]

# Without bounds, solutions are sought from a millionth to a million of the step's unit.
_LOG_GRID = [10 ** (eighths / 8) for eighths in range(-48, 49)]
_SEGMENTS = 48
_ONE = constant(1)


def linear_parts(node: Node, unknown: str) -> tuple[Node | None, Node | None] | None:
    """The a and b of `a · unknown + b`, each None where it is zero. None if the node is not of that form."""
    if isinstance(node, Symbol):
        return (_ONE, None) if node.name == unknown else (None, node)
    if not isinstance(node, Operation) or node.name not in ("+", "-", "neg", "*", "/"):
        return None if unknown in symbols_of(node) else (None, node)
    operands = [linear_parts(operand, unknown) for operand in node.operands]
    if operands[0] is None or operands[-1] is None:
        return None
    (slope, rest), (other_slope, other_rest) = operands[0], operands[-1]
    if node.name == "neg":
        return _sum("-", None, slope), _sum("-", None, rest)
    if node.name in ("+", "-"):
        return _sum(node.name, slope, other_slope), _sum(node.name, rest, other_rest)
    if other_slope is None:
        return _product(node.name, slope, other_rest), _product(node.name, rest, other_rest)
    if slope is None and node.name == "*":
        return _product("*", rest, other_slope), _product("*", rest, other_rest)
    return None


def _sum(sign: str, left: Node | None, right: Node | None) -> Node | None:
    if left is None or right is None:
        return left or (Operation("neg", (right,)) if right and sign == "-" else right)
    return Operation(sign, (left, right))


def _product(sign: str, left: Node | None, right: Node | None) -> Node | None:
    if left is None or right is None:
        return None
    return left if right is _ONE else right if left is _ONE and sign == "*" else Operation(sign, (left, right))


class Solver:
    """A linear equation has its one solution; of another's, the positive ones count unless bounds are given."""

    def __init__(self, residual: Node, unknown: str, scale: float) -> None:
        self.unknown, self.scale = unknown, scale
        self.others = tuple(name for name in symbols_of(residual) if name != unknown)
        slope, rest = linear_parts(residual, unknown) or (None, None)
        self.is_linear = slope is not None
        solved = slope and Operation("-", (constant(0), Operation("/", (rest or constant(0), slope))))
        self.compute = compile_tree(solved or residual)
        """The solution if it is linear, else the residual."""

    def roots(self, values: Values, bounds: tuple[float, float] | None = None) -> list[float]:
        if self.is_linear:
            root = self.compute(values)
            return [root] if bounds is None or bounds[0] <= root <= bounds[1] else []
        local = {name: values[name] for name in self.others}

        def residual(at: float) -> float:
            local[self.unknown] = at
            return float(self.compute(local))

        if bounds is None:
            return _roots_on(residual, [self.scale * point for point in _LOG_GRID])
        low, high = bounds
        return _roots_on(residual, [low + (high - low) * index / _SEGMENTS for index in range(_SEGMENTS + 1)])


def only_root(roots: list[float]) -> float:
    if len(roots) != 1:
        raise Undefined
    return roots[0]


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
