"""Switching algebra as the books write it: `ab + a'c`, `AB̄`, `NAND(a, b)`, `a ↓ b`, `1`."""

import re
import unicodedata
from collections.abc import Sequence

from grader.notation.characters import fold, plain, spellings
from grader.notation.digital.truth_tables import gate
from grader.notation.errors import NotationError
from grader.notation.expressions.logic import SIGNS
from grader.notation.expressions.parser import MAX_NESTING, parse_formula
from grader.notation.expressions.tokens import MAX_EXPRESSION_LENGTH, MAX_TOKENS
from grader.notation.expressions.tree import Node, Operation, Symbol
from grader.notation.names import Names

_SIGNS = {
    **SIGNS,
    **spellings(nand="nand ↑ ⊼", nor="nor ↓ ⊽", xnor="xnor ⊙ ≡ ↔", xor="exor"),
    **spellings(**{"0": "0 false", "1": "1 true", ",": ", ;", "'": "`"}),
}
_INVERTED = {"nand": "and", "nor": "or", "xnor": "xor"}
_LEVELS = ("or", "xor", "and")
_LONGEST_NAME = 24

Token = Symbol | str


def bars_as_signs(text: str, joins_bars: bool = False) -> str:
    """Bars on neighbouring letters are one each, unless `joins_bars`."""
    text = re.sub(r"\\(?:overline|bar)\{([^{}]*)\}", r"(\1)'", text)
    text = unicodedata.normalize("NFD", text).replace("\u0304", "\u0305")
    # A bar that runs over signs covers all of them; one on `x̄₁` covers the index too.
    barred = r"(?:[^\u0305]\u0305)+(?:_?[0-9₀-₉]+(?!\u0305))?"

    def negated(found: re.Match[str]) -> str:
        bare = found[0].replace("\u0305", "")
        is_one_each = re.fullmatch(r"(?:[^\W\d_][_0-9₀-₉]*)+", bare) and not joins_bars
        return re.sub(r"[^\W\d_₀-₉][_0-9₀-₉]*", r"(\g<0>)'", bare) if is_one_each else f"({bare})'"

    return plain(unicodedata.normalize("NFC", re.sub(barred, negated, text)))


def parse_algebra(text: str, inputs: Sequence[str]) -> Node:
    names, tokens, previous = Names(inputs), list[Token](), ""
    for typed in re.findall(r"\w+|&&|\|\||\S", text[:MAX_EXPRESSION_LENGTH]):
        found = _tokens(typed, names)
        if len(found) > 1 and fold(previous) in ("not", "nicht"):  # It may mean the first or all of them.
            raise NotationError("digital.needs_brackets", text=f"{previous} {typed[:40]}")
        tokens, previous = tokens + found, typed
    if len(text) > MAX_EXPRESSION_LENGTH or len(tokens) > 4 * MAX_TOKENS:
        raise NotationError("notation.too_long", characters=MAX_EXPRESSION_LENGTH, tokens=MAX_TOKENS)
    parser = _Parser(tokens)
    tree = parser.expression(0)
    parser.expect("")
    return tree


def _tokens(typed: str, names: Names) -> list[Token]:
    if len(fitting := names.fitting(typed)) == 1:
        return [Symbol(fitting[0])]
    if fold(typed) in _SIGNS:
        return [_SIGNS[fold(typed)]]
    # Names that are run together. Two ways to cut a word are enough to refuse it.
    ways: list[list[list[Token]]] = [[[]]]
    for end in range(1, min(len(typed), MAX_TOKENS) + 1):
        cuts = [(at, names.fitting(typed[at:end])) for at in range(max(0, end - _LONGEST_NAME), end) if ways[at]]
        whole = [(at, fit) for at, fit in cuts if len(fit) == 1 and typed[end - 1] != "_"]
        ways.append([[*way, Symbol(fit[0])] for at, fit in whole for way in ways[at]][:2])
    if len(typed) > MAX_TOKENS or len(ways[-1]) != 1:
        raise NotationError("notation.unknown_word", word=typed[:40])
    return ways[-1][0]


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens: list[Token] = ["", "", *reversed(tokens)]

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def take(self, sign: str) -> bool:
        is_next = self.next == sign
        if is_next:
            self.tokens.pop()
        return is_next

    def expect(self, sign: str) -> None:
        if not self.take(sign):
            raise self.unexpected()

    def unexpected(self) -> NotationError:
        if not self.next:
            return NotationError("notation.ends_early")
        return NotationError("notation.unexpected", text=getattr(self.next, "name", self.next))

    def expression(self, depth: int) -> Node:
        """Books do not agree on how NAND and NOR bind, so they stand alone in their bracket."""
        first = self.product(depth)
        if isinstance(name := self.next, str) and name in _INVERTED:
            self.tokens.pop()
            node: Node = Operation("not", (Operation(_INVERTED[name], (first, self.product(depth))),))
        else:
            node = self.joined(0, depth, first)
        if self.next in (*_INVERTED, *_LEVELS):
            raise NotationError("digital.needs_brackets", text=str(self.next).upper())
        return node

    def joined(self, level: int, depth: int, first: Node | None = None) -> Node:
        if level == len(_LEVELS):
            return first or self.product(depth)
        operands = [self.joined(level + 1, depth, first)]
        while self.take(_LEVELS[level]):
            operands.append(self.joined(level + 1, depth))
        return gate(_LEVELS[level], operands)

    def product(self, depth: int) -> Node:
        if self.next in ("0", "1") and self.tokens[-2] != "'":
            return self.operand(depth)
        factors = [self.operand(depth)]
        while isinstance(self.next, Symbol) or self.next in ("(", "not"):
            factors.append(self.operand(depth))
        return gate("and", factors)

    def operand(self, depth: int) -> Node:
        if depth > MAX_NESTING:
            raise NotationError("notation.too_deep", limit=MAX_NESTING)
        if self.take("not"):
            return Operation("not", (self.operand(depth + 1),))
        token = self.next
        node: Node
        if self.take("("):
            node = self.expression(depth + 1)
            self.expect(")")
        elif isinstance(token, Symbol) or token in ("0", "1"):
            self.tokens.pop()
            node = token if isinstance(token, Symbol) else parse_formula(token)
        elif token in (*_INVERTED, *_LEVELS) and self.tokens[-2] == "(":
            node = self.call(token, depth)
        else:
            raise self.unexpected()
        while self.take("'"):
            node = Operation("not", (node,))
        return node

    def call(self, name: str, depth: int) -> Node:
        del self.tokens[-2:]
        operands = [self.expression(depth + 1)]
        self.expect(",")
        operands.append(self.expression(depth + 1))
        while self.take(","):
            operands.append(self.expression(depth + 1))
        self.expect(")")
        node = gate(_INVERTED.get(name, name), operands)
        return Operation("not", (node,)) if name in _INVERTED else node
