"""Works out the dimension of a tree, and says where it has none."""

from collections.abc import Mapping
from typing import NamedTuple

from grader.messages import Message
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import Values, evaluate
from grader.notation.expressions.functions import OF_NUMBERS
from grader.notation.expressions.rubric_functions import RUBRIC_ARGUMENT_COUNTS, operands_alike
from grader.notation.expressions.tree import COMPARISONS, Column, Literal, Node, Operation, Symbol
from grader.notation.shaped.forms import REAL, Form, form_of
from grader.notation.shaped.values import AXES
from grader.notation.units.dimensions import NUMBER, Dimension, describe, product, raised


class Shape(NamedTuple):
    """What a symbol is: its dimension as a number, and its columns if it is a row or a table."""

    dimension: Dimension = NUMBER
    columns: Mapping[str, Dimension] | None = None
    form: Form = REAL


def shaped(dimension: Dimension, form: Form) -> Shape:
    """A vector's components are its columns."""
    return Shape(dimension, dict.fromkeys(AXES[: form.length], dimension) if form.is_vector else None, form)


def mismatch(left: Dimension, right: Dimension) -> Message:
    factor = describe(product(left, right, -1))
    return Message("notation.both_sides", left=describe(left), right=describe(right), factor=factor)


def shape_of(node: Node, shapes: Mapping[str, Shape], values: Values) -> Shape:
    """`values` serve the exponents of quantities that have a dimension."""
    if isinstance(node, Literal):
        return Shape(node.unit.dimension)
    if isinstance(node, Symbol):
        return shapes[node.name]
    if isinstance(node, Column):
        columns = shape_of(node.owner, shapes, values).columns or {}
        if node.name not in columns:
            raise NotationError("notation.unknown_column", column=node.name, known=", ".join(columns) or "–")
        return Shape(columns[node.name])
    operands = [shape_of(operand, shapes, values) for operand in node.operands]
    if node.name == "row_for":
        form_of(node.name, [operand.form for operand in operands])
        _require_equal(node, operands[0].dimension, operands[1].dimension)
        return operands[0]
    form = form_of(node.name, [operand.form for operand in operands])
    return shaped(_of_operation(node, [operand.dimension for operand in operands], values), form)


def _of_operation(node: Operation, operands: list[Dimension], values: Values) -> Dimension:
    name = node.name
    if name in ("*", "/", "dot", "cross"):
        return product(operands[0], operands[1], -1 if name == "/" else 1)
    if name in ("arg", "count"):
        return NUMBER
    if name == "polar":
        _require_equal(node, NUMBER, operands[1])
        return operands[0]
    if name in ("sqrt", "cbrt"):
        return raised(operands[0], 1 / 2 if name == "sqrt" else 1 / 3)
    if name in ("^", "root"):
        _require_equal(node, NUMBER, operands[1])
        return NUMBER if operands[0] == NUMBER else raised(operands[0], _exponent(node, values))
    if name in RUBRIC_ARGUMENT_COUNTS:
        groups = operands_alike(node, is_first_pure=operands[0] == NUMBER)
        for group in groups:
            _require_equal(node, operands[group[0]], operands[group[-1]])
        return operands[groups[0][0]]
    if name == "curve":
        _require_equal(node, operands[0], operands[2])
        return operands[1]
    if name in ("ln", "log", "log10") and operands[0] != NUMBER:
        raise NotationError("notation.needs_pure_number", function=name, unit=describe(operands[0]))
    if name in OF_NUMBERS or (name in ("round", "ceil", "floor") and len(operands) == 1):
        _require_equal(node, NUMBER, operands[0])
    # A bare zero fits any dimension: `F_H > 0`.
    sized = [found for found, operand in zip(operands, node.operands, strict=True) if not _is_bare_zero(operand)]
    for other in sized[1:]:
        _require_equal(node, sized[0], other)
    return sized[0] if sized and name not in (*COMPARISONS, "atan2") else NUMBER


def _exponent(node: Operation, values: Values) -> float:
    try:
        exponent = float(evaluate(node.operands[1], values))
        return exponent if node.name == "^" else 1 / exponent
    except (KeyError, Undefined, ZeroDivisionError, TypeError):
        raise NotationError("notation.exponent_varies") from None


def _is_bare_zero(node: Node) -> bool:
    return isinstance(node, Literal) and node.number == 0 and not node.unit_text


def _require_equal(node: Operation, left: Dimension, right: Dimension) -> None:
    if left != right:
        raise NotationError("notation.dimensions_differ", operation=node.name, sides=mismatch(left, right))
