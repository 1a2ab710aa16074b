"""The bridge to sympy. Its objects are built from our own tree; it never sees a file's text.

Importing this module imports sympy, so import it late.
"""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import sympy

from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.tree import Column, Literal, Node, Operation, Symbol, symbols_of, walk
from grader.notation.numbers.reading import read_number

PRECISION = 60
# Past this size a further power or sine would take unbounded time and memory.
_LARGEST = sympy.Float("1e5000")
_LARGEST_ARGUMENT = 1e5

_BUILDERS: dict[str, Callable[..., Any]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": lambda a, b: a**b,
    "neg": lambda a: -a,
    "pi": lambda: sympy.pi,
    "euler": lambda: sympy.E,
    "log10": lambda a: sympy.log(a, 10),
    "log2": lambda a: sympy.log(a, 2),
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
}
_NOT_ALGEBRA = ("round", "ceil", "floor", "curve", "row_for", "factorial")
_GROWS_SLOWLY = ("+", "-", "*", "/", "neg", "abs", "sqrt", "cbrt", "ln", "log", "log2", "log10", "min", "max")


def _builder(name: str) -> Callable[..., Any]:
    builder: Callable[..., Any] | None = _BUILDERS.get(name) or getattr(sympy, name, None)
    if builder is None or name in _NOT_ALGEBRA:
        raise Undefined
    return builder


def precise_value(node: Node, values: Mapping[str, Any]) -> Any:
    """The value to 60 digits, through complex and huge intermediate values where floats give up."""
    if not isinstance(node, Operation):
        number = node.value if isinstance(node, Literal) else float(evaluate(node, values))
        return sympy.Integer(number) if number.is_integer() and abs(number) < 1e15 else _decimal(number)
    operands = [precise_value(operand, values) for operand in node.operands]
    if node.name not in _GROWS_SLOWLY and operands:
        argument = abs(operands[-1])
        if argument > _LARGEST_ARGUMENT or (node.name == "root" and argument < 1 / _LARGEST_ARGUMENT):
            raise Undefined
    if node.name == "^":
        operands[0] = operands[0].evalf(PRECISION)
    try:
        result = _builder(node.name)(*operands).evalf(PRECISION)
        if not result.is_number or not result.is_finite or abs(result) > _LARGEST:
            raise Undefined
    except (ArithmeticError, ValueError, TypeError) as error:
        raise Undefined from error
    return result


def _decimal(number: float) -> Any:
    return sympy.Float(repr(number), PRECISION)


def rearranged(residual: Node, unknown: str) -> Node | None:
    """`residual = 0` solved for the unknown where the four basic operations suffice; else None."""
    if sum(node == Symbol(unknown) for node in walk(residual)) == 1:
        return _isolated(residual, [], unknown)
    leaves = [node for node in walk(residual) if _is_opaque(node)]
    if any(isinstance(leaf, Operation) and unknown in symbols_of(leaf) for leaf in leaves):
        return None
    stand_ins = {leaf: sympy.Symbol(f"x{index:03}") for index, leaf in enumerate(dict.fromkeys(leaves))}
    try:
        numerator, _ = sympy.fraction(sympy.together(_to_sympy(residual, stand_ins)))
        polynomial = numerator.as_poly(stand_ins[Symbol(unknown)])
        if polynomial is None or polynomial.degree() != 1:
            return None
        slope, rest = (sympy.expand(term) for term in polynomial.all_coeffs())
        if slope.could_extract_minus_sign():
            slope, rest = -slope, -rest
        back = {symbol: leaf for leaf, symbol in stand_ins.items()}
        above = _from_sympy(sympy.Add(*(-term for term in sympy.Add.make_args(rest))), back)
        return above if slope == 1 else Operation("/", (above, _from_sympy(slope, back)))
    except (Undefined, KeyError):
        return None


def _isolated(side: Node, other_terms: list[tuple[bool, Node]], unknown: str) -> Node | None:
    """Undoes what is done to the unknown, as by hand. Unlike sympy, this keeps the author's brackets and order."""
    terms = _opened(side, "+", "-")
    is_added, held = terms.pop(next(index for index, (_, term) in enumerate(terms) if unknown in symbols_of(term)))
    moved = [*other_terms, *((not plus, term) for plus, term in terms)]
    other = _sum([(plus == is_added, term) for plus, term in moved if not _is_zero(term)])
    if held == Symbol(unknown):
        return other
    factors = _opened(held, "*", "/")
    if len(factors) == 1:
        return None
    is_above, held = factors.pop(next(index for index, (_, part) in enumerate(factors) if unknown in symbols_of(part)))
    moved = [*((not above, factor) for above, factor in factors), *_opened(other, "*", "/")]
    return _isolated(held, [(True, _quotient([(above == is_above, factor) for above, factor in moved]))], unknown)


def _opened(node: Node, operator: str, inverse: str, upright: bool = True) -> list[tuple[bool, Node]]:
    """The terms of a sum or the factors of a product, each with False if it is subtracted or divided by."""
    if isinstance(node, Operation) and node.name in (operator, inverse):
        left, right = node.operands
        right_upright = upright == (node.name == operator)
        return _opened(left, operator, inverse, upright) + _opened(right, operator, inverse, right_upright)
    if isinstance(node, Operation) and node.name == "neg" and inverse == "-":
        return _opened(node.operands[0], operator, inverse, not upright)
    return [(upright, node)]


def _is_zero(node: Node) -> bool:
    return isinstance(node, Literal) and node.value == 0


def _sum(terms: list[tuple[bool, Node]]) -> Node:
    """What is added comes first."""
    (plus, first), *others = sorted(terms, key=lambda term: not term[0]) or [(True, Literal(read_number("0")))]
    total = first if plus else Operation("neg", (first,))
    for plus, term in others:
        total = Operation("+" if plus else "-", (total, term))
    return total


def _product(factors: list[Node]) -> Node:
    return reduce(lambda left, right: Operation("*", (left, right)), factors or [Literal(read_number("1"))])


def _quotient(factors: list[tuple[bool, Node]]) -> Node:
    """Without the factors that cancel."""
    above, below = [factor for is_above, factor in factors if is_above], []
    for factor in (factor for is_above, factor in factors if not is_above):
        if factor in above:
            above.remove(factor)
        else:
            below.append(factor)
    return Operation("/", (_product(above), _product(below))) if below else _product(above)


def _is_opaque(node: Node) -> bool:
    """What sympy need not look into: symbols, cells, quantities, and functions."""
    if isinstance(node, Operation):
        return node.name not in ("+", "-", "*", "/", "neg") and not _is_whole_power(node)
    return not isinstance(node, Literal) or bool(node.unit_text) or not node.value.is_integer()


def _is_whole_power(node: Operation) -> bool:
    exponent = node.operands[1] if node.name == "^" else None
    return isinstance(exponent, Literal) and exponent.value in (2, 3, 4)


def _to_sympy(node: Node, stand_ins: Mapping[Node, Any]) -> Any:
    if node in stand_ins:
        return stand_ins[node]
    if isinstance(node, Literal):
        return sympy.Integer(int(node.value))
    assert not isinstance(node, Symbol | Column)
    return _builder(node.name)(*(_to_sympy(operand, stand_ins) for operand in node.operands))


def _from_sympy(expression: Any, back: Mapping[Any, Node]) -> Node:
    if expression in back:
        return back[expression]
    if expression.is_Add:
        first, *others = sorted(expression.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        node = _from_sympy(first, back)
        for term in others:
            negative = term.could_extract_minus_sign()
            node = Operation("-" if negative else "+", (node, _from_sympy(-term if negative else term, back)))
        return node
    if expression.could_extract_minus_sign():
        return Operation("neg", (_from_sympy(-expression, back),))
    if expression.is_Integer:
        return Literal(read_number(str(expression)))
    if expression.is_Pow:
        return Operation("^", tuple(_from_sympy(part, back) for part in expression.args))
    if expression.is_Mul:
        return _product([_from_sympy(factor, back) for factor in expression.as_ordered_factors()])
    raise Undefined
