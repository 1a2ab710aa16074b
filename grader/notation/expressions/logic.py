"""Switching logic in English, German or signs, read into the common tree."""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from grader.notation.characters import fold, plain, spellings
from grader.notation.errors import NotationError
from grader.notation.expressions.parser import MAX_NESTING
from grader.notation.expressions.tokens import MAX_EXPRESSION_LENGTH, MAX_TOKENS
from grader.notation.expressions.tree import Node, Operation, Symbol
from grader.notation.names import Names

MAX_INPUTS = 12

SIGNS = spellings(
    **{"and": "and und & && ∧ * .", "or": "or oder | || ∨ + v", "xor": "xor ⊕ ⊻", "not": "not nicht ! ¬ ~ /"},
    **{"(": "( [", ")": ") ]", "'": "' =0"},
)
_TOKEN = re.compile(r"-?[^\W\d]\w*|&&|\|\||= *[01]\b|\S")
_OVERLINED = re.compile(r"(?:\w[\u0304\u0305])+")
_OUTPUT = re.compile(r"^-?([^\W\d]\w*) *(?::?=|:) *|(?:=>?|->|→) *-?([^\W\d]\w*)$")
_LEVELS = ("or", "xor", "and")


def parse_logic(text: str, inputs: Sequence[str], dash_negates: bool = False) -> Node:
    """A dash before a name is part of the device's designation (`-BG1`), unless `dash_negates`."""
    if len(text) > MAX_EXPRESSION_LENGTH:
        raise NotationError("notation.too_long", characters=MAX_EXPRESSION_LENGTH, tokens=MAX_TOKENS)
    text = plain(_OVERLINED.sub(lambda found: f" !{found[0][::2]} ", text)).rstrip(".; ")
    names = Names(inputs)
    # Whatever stands before `=` or after `→` and is no input names the output.
    text = _OUTPUT.sub(lambda found: found[0] if names.fitting(found[1] or found[2]) else "", text)
    tokens = [token for typed in _TOKEN.findall(text) for token in _classify(typed, names, dash_negates)]
    if len(tokens) > MAX_TOKENS:
        raise NotationError("notation.too_long", characters=MAX_EXPRESSION_LENGTH, tokens=MAX_TOKENS)
    tokens.reverse()
    tree = _joined(tokens, 0, 0)
    if tokens:
        raise _unexpected(tokens)
    return tree


def states(inputs: Sequence[str]) -> Iterator[dict[str, bool]]:
    for signals in product((True, False), repeat=len(inputs)):
        yield dict(zip(inputs, signals, strict=True))


def _classify(typed: str, names: Names, dash_negates: bool) -> list[Symbol | str]:
    fitting = names.fitting(typed.removeprefix("-"))
    if len(fitting) == 1:
        return ["not", Symbol(fitting[0])] if dash_negates and typed.startswith("-") else [Symbol(fitting[0])]
    sign = fold(typed).replace(" ", "")
    if sign == "=1":
        return []
    if sign not in SIGNS:
        raise NotationError("notation.unknown_word", word=typed[:40])
    return [SIGNS[sign]]


def _unexpected(tokens: list[Symbol | str]) -> NotationError:
    if not tokens:
        return NotationError("notation.ends_early")
    return NotationError("notation.unexpected", text=getattr(tokens[-1], "name", tokens[-1]))


def _joined(tokens: list[Symbol | str], level: int, depth: int) -> Node:
    if level == len(_LEVELS):
        return _operand(tokens, depth)
    node = _joined(tokens, level + 1, depth)
    while tokens and tokens[-1] == _LEVELS[level]:
        tokens.pop()
        node = Operation(_LEVELS[level], (node, _joined(tokens, level + 1, depth)))
    return node


def _operand(tokens: list[Symbol | str], depth: int) -> Node:
    if depth > MAX_NESTING:
        raise NotationError("notation.too_deep", limit=MAX_NESTING)
    if not tokens or (isinstance(tokens[-1], str) and tokens[-1] not in ("not", "(")):
        raise _unexpected(tokens)
    token = tokens.pop()
    node: Node
    if isinstance(token, Symbol):
        node = token
    elif token == "not":
        return Operation("not", (_operand(tokens, depth + 1),))
    else:
        node = _joined(tokens, 0, depth + 1)
        if not tokens or tokens[-1] != ")":
            raise _unexpected(tokens)
        tokens.pop()
    while tokens and tokens[-1] == "'":
        tokens.pop()
        node = Operation("not", (node,))
    return node
