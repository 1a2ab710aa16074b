"""A tree as plain text, with every bracket that its reading needs."""

from dataclasses import dataclass

from grader.messages import Language
from grader.notation.expressions.levels import as_written
from grader.notation.expressions.tree import COMPARISONS, Column, Literal, Node, Operation, Symbol
from grader.notation.quantities import with_unit

_BINDING = {"or": 0, "xor": 1, "and": 2, **dict.fromkeys(COMPARISONS, 3), "+": 4, "-": 4, "*": 5, "/": 5, "^": 7}
_PREFIXES = {"neg": "-", "not": "not "}
_PREFIX_BINDING = 6


def written_out(node: Node, least_binding: int = 0) -> str:
    if isinstance(node, Symbol):
        return node.name
    if isinstance(node, Column):
        return f"{written_out(node.owner, 8)}.{node.name}"
    if isinstance(node, Literal):
        number = f"{node.number if node.unit_text else node.value:.8g}"
        text, binding = with_unit(number, node.unit_text), _PREFIX_BINDING if node.unit_text else 8
        if any(sign in node.unit_text for sign in "/*· "):  # In a product, the unit would seem to run on.
            binding = _BINDING["+"]
    else:
        text, binding = _operation(node)
    return f"({text})" if binding < least_binding else text


def _operation(node: Operation) -> tuple[str, int]:
    node = as_written(node) or node
    name, operands = node.name, node.operands
    if name in _PREFIXES:
        return _PREFIXES[name] + written_out(operands[0], _PREFIX_BINDING), _PREFIX_BINDING - 1
    if name not in _BINDING:
        called = f"{name}({', '.join(map(written_out, operands))})"
        return called if operands else {"euler": "e"}.get(name, name), 8
    binding = _BINDING[name]
    first, *rest = operands
    sides = [written_out(first, binding + (name == "^")), *(written_out(other, binding + 1) for other in rest)]
    return ("^" if name == "^" else f" {name} ").join(sides), binding


@dataclass(frozen=True, slots=True)
class Written:
    """A tree that is only written out if somebody reads it."""

    tree: Node

    def text(self, lang: Language = "en") -> str:
        return written_out(self.tree)
