"""Turns a tree into a function of its symbols' values, built from closures."""

import operator
from collections.abc import Callable, Mapping
from math import isfinite
from typing import Any

from grader.notation.errors import Undefined
from grader.notation.expressions.functions import FUNCTIONS, OPERATORS
from grader.notation.expressions.tree import Column, Literal, Node, Symbol
from grader.notation.shaped.functions import SHAPED_FUNCTIONS, WIDENED
from grader.notation.shaped.values import Shaped, Vector, is_shaped

Values = Mapping[str, Any]
Compute = Callable[[Values], Any]


def compile_tree(node: Node) -> Compute:
    """The function raises `Undefined` unless the result is finite, and real where its operands are."""
    unguarded = _compile(node, {})

    def compute(values: Values) -> Any:
        try:
            result = unguarded(values)
        except TypeError:  # Real numbers pay nothing for the functions that also take complex ones.
            result = _with_complex_values(node, values)
        except (ArithmeticError, ValueError, AttributeError) as error:
            raise Undefined from error
        if type(result) is float:
            if isfinite(result):
                return result
            raise Undefined
        if type(result) is not bool and is_shaped(result) and not all(map(isfinite, _parts(result))):
            raise Undefined
        return result

    return compute


def _parts(value: Shaped) -> tuple[float, ...]:
    return value.parts if isinstance(value, Vector) else (value.real, value.imag)


def _with_complex_values(node: Node, values: Values) -> Any:
    try:
        return _compile(node, WIDENED)(values)
    except (ArithmeticError, ValueError, TypeError, AttributeError) as error:
        raise Undefined from error


def evaluate(node: Node, values: Values) -> Any:
    return compile_tree(node)(values)


def _compile(node: Node, instead: Mapping[str, Callable[..., Any]]) -> Compute:
    if isinstance(node, Literal):
        constant = node.value
        return lambda _: constant
    if isinstance(node, Symbol):
        name = node.name
        return lambda values: values[name]
    if isinstance(node, Column):
        owner, column = _compile(node.owner, instead), node.name
        return lambda values: owner(values).column(column)
    if node.name == "if":  # The branch that is not taken may have no value.
        holds, then, otherwise = map(compile_tree, node.operands)
        return lambda values: then(values) if holds(values) else otherwise(values)
    name = node.name
    function = instead.get(name) or OPERATORS.get(name) or SHAPED_FUNCTIONS.get(name) or FUNCTIONS[name]
    if len(node.operands) == 2:
        left, right = node.operands
        of_left, of_right = _compile(left, instead), _compile(right, instead)
        if function is operator.mul:
            return _product(left, right, of_left, of_right)
        if function is operator.truediv:
            return _quotient(left, right, of_left, of_right)
        return _binary(function, left, right, of_left, of_right)
    operands = [_compile(operand, instead) for operand in node.operands]
    if not operands:
        return lambda _: function()
    if len(operands) == 1:
        only = operands[0]
        return lambda values: function(only(values))
    return lambda values: function(*[operand(values) for operand in operands])


def _product(left: Node, right: Node, of_left: Compute, of_right: Compute) -> Compute:
    """Products and quotients are most of a formula. Each operand that is read in place saves a call."""
    if isinstance(right, Symbol):
        second = right.name
        if isinstance(left, Symbol):
            first = left.name
            return lambda values: values[first] * values[second]
        return lambda values: of_left(values) * values[second]
    if isinstance(left, Symbol):
        name = left.name
        return lambda values: values[name] * of_right(values)
    if isinstance(left, Literal):
        factor = left.value
        return lambda values: factor * of_right(values)
    return lambda values: of_left(values) * of_right(values)


def _quotient(left: Node, right: Node, of_left: Compute, of_right: Compute) -> Compute:
    if isinstance(right, Symbol):
        second = right.name
        if isinstance(left, Symbol):
            first = left.name
            return lambda values: values[first] / values[second]
        return lambda values: of_left(values) / values[second]
    if isinstance(right, Literal):
        divisor = right.value
        return lambda values: of_left(values) / divisor
    return lambda values: of_left(values) / of_right(values)


def _binary(function: Callable[..., Any], left: Node, right: Node, of_left: Compute, of_right: Compute) -> Compute:
    if isinstance(right, Symbol):
        second = right.name
        if isinstance(left, Symbol):
            first = left.name
            return lambda values: function(values[first], values[second])
        return lambda values: function(of_left(values), values[second])
    if isinstance(left, Symbol):
        name = left.name
        return lambda values: function(values[name], of_right(values))
    if isinstance(left, Literal):
        number = left.value
        return lambda values: function(number, of_right(values))
    if isinstance(right, Literal):
        constant = right.value
        return lambda values: function(of_left(values), constant)
    return lambda values: function(of_left(values), of_right(values))
