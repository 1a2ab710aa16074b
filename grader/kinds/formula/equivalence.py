"""Whether two expressions are the same function, by seeded sample points."""

import math
import random
from collections import ChainMap
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Compute, Values, compile_tree
from grader.notation.expressions.tree import Literal, Node, Operation, rewrite, symbols_of
from grader.notation.quantities import NamedUnit
from grader.solution.formulas import has_quantities
from grader.solution.steps import Tolerance

POINTS = 24
LEAST_POINTS = 5
MAX_ROUNDED_NUMBERS = 12
_FLOAT_AGREEMENT = 1e-9


def sample_points(variables: Sequence[tuple[str, NamedUnit]]) -> list[dict[str, float]]:
    """Spread evenly in the logarithm from 0.1 to 13, so past two full turns of an angle."""
    draw = random.Random(1958)
    columns = []
    for _, unit in variables:
        column = [unit.unit.factor * 0.1 * 130 ** ((index + draw.random()) / POINTS) for index in range(POINTS)]
        columns.append(sorted(column, key=lambda _: draw.random()))
    names = [name for name, _ in variables]
    return [dict(zip(names, point, strict=True)) for point in zip(*columns, strict=True)] or [{}]


def rounded_numbers(tree: Node, integers_too: bool) -> list[Literal]:
    """The numbers that may be rounded values: decimals and quantities, but no exponents."""
    if isinstance(tree, Literal):
        rounded = tree.typed and (
            not tree.number.is_integer() or tree.unit_text or (integers_too and tree.number >= 10)
        )
        return [tree] if rounded else []
    if not isinstance(tree, Operation):
        return []
    operands = tree.operands[:1] if tree.name == "^" else tree.operands
    return [number for operand in operands for number in rounded_numbers(operand, integers_too)]


def nudged(tree: Node, number: Literal, tolerance: Tolerance) -> Node:
    """The tree with this one number moved as far as it may be off."""
    assert number.typed is not None
    digits = number.typed
    slack = max(tolerance.relative * abs(digits.value), digits.half_step(3) if digits.digits >= 2 else 0.0)
    moved = replace(number, typed=digits._replace(value=digits.value + slack))
    return rewrite(tree, lambda node: moved if node is number else None)


class Comparison:
    """A typed expression, ready to be compared. Each rounded number in it may be off by the tolerance."""

    def __init__(
        self, typed: Node, variables: Sequence[tuple[str, NamedUnit]], tolerance: Tolerance, numeric: bool
    ) -> None:
        self.typed, self.tolerance = typed, tolerance
        self.points = sample_points(variables)
        self.compute = compile_tree(typed)
        numbers = rounded_numbers(typed, integers_too=numeric)[:MAX_ROUNDED_NUMBERS]
        self.nudges = [compile_tree(nudged(typed, number, tolerance)) for number in numbers]

    def same_as(self, reference: Node, values: Values, factor: float = 1.0) -> bool | None:
        """Whether typed · factor is the reference. None if the reference has too few values to tell."""
        free = self.points[0]
        try:
            fixed = {
                name: values[name] for name in (*symbols_of(reference), *symbols_of(self.typed)) if name not in free
            }
        except (Undefined, KeyError):
            return False
        compute = compile_tree(reference)
        agreed = 0
        for point in self.points:
            at: Mapping[str, Any] = ChainMap(point, fixed)
            if (wanted := _value(compute, at)) is None:
                continue
            if not self._agrees(wanted, at, factor) and not self._agrees_precisely(reference, at, factor):
                return False
            agreed += 1
        return True if agreed >= min(LEAST_POINTS, len(self.points)) else None

    def _agrees(self, wanted: float, at: Values, factor: float) -> bool:
        if (value := _value(self.compute, at)) is None:
            return False
        slack = sum(abs((_value(nudge, at) or value) - value) for nudge in self.nudges) * abs(factor)
        return abs(value * factor - wanted) <= slack + self.tolerance.absolute + _FLOAT_AGREEMENT * abs(wanted)

    def _agrees_precisely(self, reference: Node, at: Values, factor: float) -> bool:
        """Floats lose digits where large terms cancel, and give up at complex intermediate values."""
        if has_quantities(self.typed):  # Measured values have too few digits for that to matter.
            return False
        from grader.notation.expressions.algebra import precise_value

        try:
            value, wanted = precise_value(self.typed, at) * factor, precise_value(reference, at)
        except Undefined:
            return False
        return bool(abs(value - wanted) <= 1e-12 * abs(wanted) + 1e-40)


def _value(compute: Compute, at: Values) -> float | None:
    try:
        value = float(compute(at))
    except Undefined:
        return None
    return value if math.isfinite(value) else None
