"""An expression tree as the nested boxes that `formulas.typ` draws, with just the brackets that it needs."""

from collections.abc import Callable
from enum import IntEnum
from typing import Any, NamedTuple

from grader.messages import Language, say
from grader.notation.expressions.tree import COMPARISONS, Column, Literal, Node, Operation, Symbol
from grader.solution.worked.lettering import lettered

Box = tuple[Any, ...]
"""Its kind, then its contents."""


class Binding(IntEnum):
    """How tightly a piece holds together. It gets brackets where something tighter is needed."""

    EITHER = 0
    BOTH = 1
    COMPARISON = 2
    SUM = 3
    PRODUCT = 4
    COMPOUND = 5
    ATOM = 6


class Piece(NamedTuple):
    box: Box
    binding: Binding = Binding.ATOM

    def at_least(self, binding: Binding) -> Box:
        return self.box if self.binding >= binding else ("fenced", "(", self.box, ")")


_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_ROOT_DEGREES = {"sqrt": None, "cbrt": ("number", "3", "")}
_FUNCTION_NAMES = {"log": "ln", "log10": "lg", "log2": "ld", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_CONSTANTS = {"pi": "π", "euler": "e", "j": "j"}
_FUNCTION_NAMES |= {"re": "Re", "im": "Im"}
_BETWEEN: dict[str, Box] = {"polar": ("word", "∠"), "cross": ("word", "×"), "dot": ("sign", "*")}
_CONNECTIVES = {"or": Binding.EITHER, "xor": Binding.EITHER, "and": Binding.BOTH}


def row(*boxes: Box) -> Box:
    return ("row", *boxes)


def sign(name: str) -> Box:
    return ("sign", name)


def symbol(name: str) -> Piece:
    return Piece(("symbol", *lettered(name)))


def amount(text: str) -> Piece:
    """A worded number with its unit, such as `-1,5 kN` or `10°`."""
    number, _, unit = text.partition(" ")
    digits, _, exponent = number.removeprefix("-").partition("e")
    box: Box = ("number", digits, unit)
    if exponent:
        power = ("power", ("number", "10", ""), amount(exponent.rstrip("°")).box)
        ending = ("number", "°" * exponent.endswith("°"), unit)
        box = row(("number", digits, ""), sign("*"), power, *([ending] if any(ending[1:]) else []))
    if number.startswith("-"):
        return Piece(row(sign("neg"), box), Binding.SUM)
    if exponent:
        return Piece(box, Binding.PRODUCT)
    return Piece(box, Binding.COMPOUND if unit or digits.endswith("°") else Binding.ATOM)


def shaped_amount(text: str) -> Piece:
    """A worded complex value or vector, such as `(3 - j4) Ω`, `5 V ∠ 30°` or `(1, -2) m`."""
    box = ("number", text.replace("-", "−").replace(" ", "\N{NO-BREAK SPACE}"), "")
    return Piece(box, Binding.COMPOUND if text.startswith("(") else Binding.SUM)


class Layout:
    """`special` may answer for any node, as with a symbol's value. `is_logic` writes ∧ and ∨ in place of words."""

    def __init__(self, lang: Language, special: Callable[[Node], Piece | None], is_logic: bool = False) -> None:
        self.lang, self.special, self.is_logic = lang, special, is_logic

    def piece(self, node: Node) -> Piece:
        if found := self.special(node):
            return found
        if isinstance(node, Literal):
            number = repr(node.number).removesuffix(".0").replace("e+", "e").replace("e-0", "e-")
            number = number.replace(".", ",") if self.lang == "de" else number
            unit = node.unit_text.replace("*", "·").replace("^2", "²").replace("^3", "³")
            return amount(f"{number}{unit}" if unit == "°" else f"{number} {unit}")
        if isinstance(node, Symbol | Column):
            return symbol(node.name)
        operands = [self.piece(operand) for operand in node.operands]
        return self._operator(node, operands) or self._function(node.name, operands)

    def _operator(self, node: Operation, operands: list[Piece]) -> Piece | None:
        name, boxes = node.name, [operand.box for operand in operands]
        if name in ("+", "-"):
            left, right = operands[0].at_least(Binding.SUM), operands[1].at_least(Binding.PRODUCT)
            return Piece(row(left, sign(name), right), Binding.SUM)
        if name == "neg":
            return Piece(row(sign(name), operands[0].at_least(Binding.PRODUCT)), Binding.SUM)
        if name == "*":
            first = node.operands[0]
            leads_with_minus = isinstance(first, Operation) and first.name == "neg"
            left = boxes[0] if leads_with_minus else operands[0].at_least(Binding.PRODUCT)
            product = row(left, sign(name), operands[1].at_least(Binding.PRODUCT))
            return Piece(product, Binding.SUM if leads_with_minus else Binding.PRODUCT)
        if name == "/":
            return Piece(("fraction", *boxes), Binding.COMPOUND)
        if name == "^":
            return Piece(("power", operands[0].at_least(Binding.ATOM), boxes[1]), Binding.COMPOUND)
        if name in COMPARISONS:
            left, right = (operand.at_least(Binding.SUM) for operand in operands)
            return Piece(row(left, sign(name), right), Binding.COMPARISON)
        return self._logic(node, operands)

    def _logic(self, node: Operation, operands: list[Piece]) -> Piece | None:
        name = node.name
        if name != "not" and name not in _CONNECTIVES:
            return None
        connective = sign(name) if self.is_logic else ("word", say(f"paper.{name}", self.lang))
        if name == "not":
            return Piece(row(connective, operands[0].at_least(Binding.COMPOUND)), Binding.COMPOUND)
        # Readers do not agree on which connective binds first, so a change of connective is bracketed.
        left, right = (
            piece.box if getattr(operand, "name", "") == name else piece.at_least(Binding.COMPARISON)
            for operand, piece in zip(node.operands, operands, strict=True)
        )
        return Piece(row(left, connective, right), _CONNECTIVES[name])

    def _function(self, name: str, operands: list[Piece]) -> Piece:
        if name in _CONSTANTS:
            return Piece(("symbol", _CONSTANTS[name], "", name == "pi"))
        if shaped := self._of_shaped(name, operands):
            return shaped
        if name in _ROOT_DEGREES or name == "root":
            degree = operands[1].box if name == "root" else _ROOT_DEGREES[name]
            return Piece(("root", operands[0].box, degree), Binding.COMPOUND)
        if name in _FENCES and len(operands) == 1:
            return Piece(("fenced", _FENCES[name][0], operands[0].box, _FENCES[name][1]))
        if name == "log" and len(operands) == 2:
            return Piece(("fraction", *(self._function("ln", [operand]).box for operand in operands)), Binding.COMPOUND)
        spelt = say("paper.round", self.lang) if name == "round" else _FUNCTION_NAMES.get(name, name)
        return self.call(("symbol", spelt, "", False), operands)

    def _of_shaped(self, name: str, operands: list[Piece]) -> Piece | None:
        if name in _BETWEEN:
            left, right = (operand.at_least(Binding.COMPOUND) for operand in operands)
            return Piece(row(left, _BETWEEN[name], right), Binding.SUM)
        if name == "conj":
            return Piece(("power", operands[0].at_least(Binding.ATOM), ("number", "∗", "")), Binding.COMPOUND)
        return self.call(("number", "", ""), operands) if name == "vector" else None

    def call(self, name: Box, arguments: list[Piece]) -> Piece:
        separator = sign(";" if self.lang == "de" else ",")
        listed = [box for argument in arguments for box in (separator, argument.box)][1:]
        return Piece(row(name, ("fenced", "(", row(*listed), ")")), Binding.COMPOUND)
