"""A field's formula multiplied out, in bare numbers, as books print it: −2x² + 20.4x."""

from itertools import zip_longest

from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Values, evaluate
from grader.notation.expressions.functions import OPERATORS
from grader.notation.expressions.tree import Node, Operation, Symbol, symbols_of
from grader.notation.quantities import NO_UNIT, NamedUnit
from grader.solution.worked.boxes import Box, amount, row, sign
from grader.solution.worked.lines import Working
from grader.solution.worked.substitution import figure_text

_HIGHEST_POWER = 6


def in_bare_numbers(tree: Node, variable: str, scale: NamedUnit, unit: NamedUnit, working: Working) -> Box | None:
    """None if it is no polynomial."""
    if scale.unit.offset or unit.unit.offset or unit.unit.level:
        return None
    try:
        coefficients = _coefficients(tree, variable, working.scope)
    except Undefined:
        return None
    boxes: list[Box] = []
    for power, coefficient in reversed(list(enumerate(coefficients))):
        if coefficient:
            size = figure_text(abs(coefficient) * scale.unit.factor**power / unit.unit.factor, NO_UNIT, working.lang)
            letter = working.symbol(variable).box
            boxes += [sign("-" if boxes else "neg")] if coefficient < 0 else [sign("+")] if boxes else []
            boxes += [amount(size).box] if size != "1" or not power else []
            boxes += [("power", letter, amount(str(power)).box)] if power > 1 else [letter] * power
    return row(*boxes) if boxes else amount("0").box


def _coefficients(node: Node, variable: str, values: Values) -> list[float]:
    """From the constant upwards. It does not need sympy, which would take longer to load than a page to print."""
    if variable not in symbols_of(node):
        return [float(evaluate(node, values))]
    if isinstance(node, Symbol):
        return [0.0, 1.0]
    if not isinstance(node, Operation):
        raise Undefined
    left, *rest = (_coefficients(operand, variable, values) for operand in node.operands)
    right = rest[0] if rest else []
    if node.name == "neg":
        return [-one for one in left]
    if node.name in ("+", "-"):
        return [OPERATORS[node.name](*pair) for pair in zip_longest(left, right, fillvalue=0.0)]
    if node.name == "*":
        return _product(left, right)
    if node.name == "/" and len(right) == 1 and right[0]:
        return [one / right[0] for one in left]
    if node.name == "^" and len(right) == 1 and right[0] in range(_HIGHEST_POWER + 1):
        result = [1.0]
        for _ in range(int(right[0])):
            result = _product(result, left)
        return result
    raise Undefined


def _product(left: list[float], right: list[float]) -> list[float]:
    result = [0.0] * (len(left) + len(right) - 1)
    for power, one in enumerate(left):
        for other_power, other in enumerate(right):
            result[power + other_power] += one * other
    return result
