"""Whether two expressions are the same function, by seeded sample points."""

import math
import random
from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Compute, Values, compile_tree
from grader.notation.expressions.functions import OF_ANGLES
from grader.notation.expressions.tree import Literal, Node, Operation, has_operation, rewrite, symbols_of, walk
from grader.notation.expressions.typed import unsigned
from grader.notation.quantities import NamedUnit
from grader.solution.formulas import has_quantities
from grader.solution.steps import Tolerance

POINTS = 24
LEAST_POINTS = 5
MAX_ROUNDED_NUMBERS = 12
_FLOAT_AGREEMENT = 1e-9
_LEAST_SWING, _MOST_SWING = 1.0, 60.0


class Samples:
    """The points to compare at: for each variable from 0.1 to 13 of its unit, so past two full turns of an angle."""

    def __init__(self, variables: Sequence[tuple[str, NamedUnit]], reference: Node, values: Values) -> None:
        units = {name: unit.unit.factor for name, unit in variables}
        fixed = {name: values[name] for name in symbols_of(reference) if name not in units}
        arguments = [compile_tree(argument) for argument in _arguments(reference)]
        scales = {name: _natural_scale(name, arguments, units | fixed) for name in units}
        self.natural = _points(scales)
        """On the scale on which the reference swings or decays: `sin(314/s · t)` does so in milliseconds."""
        self.plain = _points(units) if scales != units else []
        self.swings = has_operation(reference, *OF_ANGLES)


def _arguments(tree: Node) -> Iterator[Node]:
    for node in walk(tree):
        if isinstance(node, Operation) and node.name in ("^", "exp", "sinh", "cosh", "tanh", *OF_ANGLES):
            yield node.operands[-1]


def _natural_scale(name: str, arguments: list[Compute], at: dict[str, Any]) -> float:
    def swing(scale: float) -> float:
        ends = ([_value(argument, {**at, name: scale * end}) for end in (0.1, 13)] for argument in arguments)
        return max((abs(high - low) for low, high in ends if low is not None and high is not None), default=0.0)

    unit: float = at[name]
    if not swing(unit) or _LEAST_SWING <= swing(unit) <= _MOST_SWING:
        return unit
    scales = (unit * 10 ** (sign * halves / 2) for halves in range(1, 30) for sign in (-1, 1))
    return next((scale for scale in scales if 2 * _LEAST_SWING <= swing(scale) <= _MOST_SWING / 2), unit)


def _points(scales: Mapping[str, float]) -> list[dict[str, float]]:
    """Spread evenly in the logarithm."""
    draw = random.Random(1958)
    columns = []
    for scale in scales.values():
        column = [scale * 0.1 * 130 ** ((index + draw.random()) / POINTS) for index in range(POINTS)]
        columns.append(sorted(column, key=lambda _: draw.random()))
    return [dict(zip(scales, point, strict=True)) for point in zip(*columns, strict=True)] or [{}]


def rounded_numbers(tree: Node, integers_too: bool) -> list[Literal]:
    """The numbers that may be rounded values: decimals and quantities, but no whole exponents."""
    if isinstance(tree, Literal):
        rounded = tree.typed and (
            not tree.number.is_integer() or tree.unit_text or (integers_too and tree.number >= 10)
        )
        return [tree] if rounded else []
    if not isinstance(tree, Operation):
        return []
    exponent = unsigned(tree.operands[1])[1] if tree.name == "^" else None
    operands = tree.operands[:1] if isinstance(exponent, Literal) and exponent.number.is_integer() else tree.operands
    return [number for operand in operands for number in rounded_numbers(operand, integers_too)]


def nudged(tree: Node, number: Literal, tolerance: Tolerance, sign: int) -> Node:
    """The tree with this one number moved as far as it may be off."""
    assert number.typed is not None
    digits = number.typed
    slack = max(tolerance.relative * abs(digits.value), digits.half_step(3) if digits.digits >= 2 else 0.0)
    moved = replace(number, typed=digits._replace(value=digits.value + sign * slack))
    return rewrite(tree, lambda node: moved if node is number else None)


class Comparison:
    """A typed expression, ready to be compared. Each rounded number in it may be off by the tolerance."""

    def __init__(
        self, typed: Node, samples: Samples, tolerance: Tolerance, rounds_integers: bool, floats_suffice: bool = False
    ) -> None:
        self.typed, self.tolerance = typed, tolerance
        # Measured values have too few digits for the precision of floats to matter.
        self.floats_suffice = floats_suffice or has_quantities(typed)
        self.compute = compile_tree(typed)
        numbers = rounded_numbers(typed, integers_too=rounds_integers)[:MAX_ROUNDED_NUMBERS]
        self.nudges = [[compile_tree(nudged(typed, number, tolerance, sign)) for sign in (1, -1)] for number in numbers]
        # After a thousand swings, a rounded frequency has lost the phase.
        self.points = samples.natural + ([] if numbers and samples.swings else samples.plain)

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
        moves = (max(abs((_value(nudge, at) or value) - value) for nudge in both) for both in self.nudges)
        slack = sum(moves) * abs(factor)
        return abs(value * factor - wanted) <= slack + self.tolerance.absolute + _FLOAT_AGREEMENT * abs(wanted)

    def _agrees_precisely(self, reference: Node, at: Values, factor: float) -> bool:
        """Floats lose digits where large terms cancel, and give up at complex intermediate values."""
        if self.floats_suffice:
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
