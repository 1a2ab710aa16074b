"""A rubric's fields. They are kept as one formula of nested `if`s, so all that reads formulas can read them."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.notation.errors import NotationError
from grader.notation.expressions.evaluate import Values, evaluate
from grader.notation.expressions.tree import Node, Operation, Symbol, symbols_of

_RISING, _FALLING = ("<", "<="), (">", ">=")


class Span(NamedTuple):
    low: float
    high: float

    @property
    def width(self) -> float:
        return self.high - self.low

    def shared_with(self, other: "Span") -> "Span":
        return Span(max(self.low, other.low), min(self.high, other.high))


class Field(NamedTuple):
    tree: Node
    low: Node | None
    high: Node | None

    def span(self, values: Values) -> Span:
        low = evaluate(self.low, values) if self.low else -math.inf
        return Span(low, evaluate(self.high, values) if self.high else math.inf)


def lines_of(text: str) -> list[str]:
    return [line for line in re.split(r"[;\n]", text) if line.strip()]


def as_one_formula(text: str) -> str:
    """Of `f for 0 < x < a; g for a < x < b`, or the same in lines."""
    lines = [re.split(r",? +(?:for|für) +", line) for line in lines_of(text)]
    if not lines or any(len(line) != 2 for line in lines):
        raise NotationError("measured.field_form")
    return "".join(f"if({where}, {formula}, " for formula, where in lines) + "0" + ")" * len(lines)


def fields_of(tree: Node, variable: str) -> list[Field]:
    fields = []
    while isinstance(tree, Operation) and tree.name == "if":
        where, formula, tree = tree.operands
        limits = list(_limits(where, Symbol(variable)))
        ends = dict(limits)
        if len(ends) < len(limits) or any(variable in symbols_of(end) for end in ends.values()):
            raise NotationError("measured.field_form")
        fields.append(Field(formula, ends.get("low"), ends.get("high")))
    return fields


def _limits(where: Node, variable: Symbol) -> Iterator[tuple[str, Node]]:
    if isinstance(where, Operation) and where.name == "and":
        for side in where.operands:
            yield from _limits(side, variable)
    elif isinstance(where, Operation) and where.name in (*_RISING, *_FALLING) and variable in where.operands:
        less, more = where.operands if where.name in _RISING else where.operands[::-1]
        yield ("high", more) if less == variable else ("low", less)
    else:
        raise NotationError("measured.field_form")
