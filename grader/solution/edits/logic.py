"""The edits of switching logic."""

from collections.abc import Iterator
from functools import reduce

from grader.notation.expressions.tree import Node, Operation, Symbol, symbols_of
from grader.solution.edits.edit import Meaning

_OTHER_GATES = {"and": ("or",), "or": ("and", "xor"), "xor": ("or",)}


def logic_edits(tree: Node) -> Iterator[tuple[Node, Meaning]]:
    yield from _edits(tree)
    if getattr(tree, "name", "") in _OTHER_GATES:
        yield Operation("not", (tree,)), Meaning("output_negated")


def _edits(node: Node) -> Iterator[tuple[Node, Meaning]]:
    if isinstance(node, Symbol):
        yield Operation("not", (node,)), Meaning("input_negated", node.name)
    elif isinstance(node, Operation) and node.name == "not":
        [inner] = node.operands
        yield inner, Meaning("input_negated", _place(inner))
        for new, meaning in _edits(inner) if isinstance(inner, Operation) else ():
            yield Operation("not", (new,)), meaning
    elif isinstance(node, Operation):
        yield from _of_gate(node.name, list(gate_inputs(node, node.name)))


def _of_gate(gate: str, inputs: list[Node]) -> Iterator[tuple[Node, Meaning]]:
    """`a and b and c` is one gate with three inputs, however its brackets fall."""
    for at, one in enumerate(inputs):
        before, after = inputs[:at], inputs[at + 1 :]
        yield _joined(gate, [*before, *after]), Meaning("input_dropped", _place(one))
        yield from ((_joined(gate, [*before, new, *after]), meaning) for new, meaning in _edits(one))
        if gate == "and" and len(inner := list(gate_inputs(one, "or"))) > 1:
            ends = (_joined(gate, [*before, inner[0]]), *inner[1:-1], _joined(gate, [inner[-1], *after]))
            yield _joined("or", list(ends)), Meaning("bracket_dropped")
    for other in _OTHER_GATES[gate]:
        yield _joined(other, inputs), Meaning("other_gate", "")
        for at in range(1, len(inputs)) if len(inputs) > 2 else ():
            meaning = Meaning("other_gate", _place(inputs[at]))
            yield _joined(other, [_joined(gate, inputs[:at]), _joined(gate, inputs[at:])]), meaning
            for first in range(at):
                pair = _joined(other, [inputs[first], inputs[at]])
                yield _joined(gate, [*inputs[:first], pair, *inputs[first + 1 : at], *inputs[at + 1 :]]), meaning


def gate_inputs(node: Node, gate: str) -> Iterator[Node]:
    if isinstance(node, Operation) and node.name == gate:
        for operand in node.operands:
            yield from gate_inputs(operand, gate)
    else:
        yield node


def _joined(gate: str, inputs: list[Node]) -> Node:
    return reduce(lambda left, right: Operation(gate, (left, right)), inputs)


def _place(node: Node) -> str:
    return next(iter(symbols_of(node)), "")
