"""A switching function by its rows: an output column, a whole table, or a list of minterms or maxterms.

Row 0 has all inputs at 0, and the first input is the highest bit.
"""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from grader.notation.errors import NotationError
from grader.notation.expressions.evaluate import compile_tree
from grader.notation.expressions.logic import states
from grader.notation.expressions.parser import parse_formula
from grader.notation.expressions.tree import Node, Operation, Symbol
from grader.notation.names import Names

Rows = frozenset[int]

_NUMBERS = r" ?[({] ?((?:[0-9]{1,4}[ ,;]*)*+)[)}]"
_OPEN_ROWS = rf"(?: ?[+*,;]? ?(?:[Σ∑Π∏] ?)?_?(?i:dc?|x){_NUMBERS})?"
_MINTERMS = r"(?:[Σ∑]|(?i:sum|sigma|summe)) ?_?m?|(?i:minterm[se]?)|m"
_MAXTERMS = r"(?:[Π∏π]|(?i:prod(?:u[ck]t)?|pi)) ?_?M?|(?i:maxterm[se]?)|M"


class Switching(NamedTuple):
    ones: Rows
    form: Literal["expression", "table", "terms"]
    tree: Node | None = None
    open: Rows = frozenset()
    """The rows that it leaves open."""

    def column(self, inputs: Sequence[str]) -> str:
        return "".join("x" if row in self.open else f"{row in self.ones:d}" for row in range(1 << len(inputs)))


def state_of(row: int, inputs: Sequence[str]) -> dict[str, bool]:
    return {name: bool(row >> place & 1) for name, place in zip(inputs, reversed(range(len(inputs))), strict=True)}


def of_tree(tree: Node, inputs: Sequence[str]) -> Switching:
    output = compile_tree(tree)
    rows = frozenset(row for row, state in enumerate(reversed(list(states(inputs)))) if output(state))
    return Switching(rows, "expression", tree)


def gate(name: str, operands: Sequence[Node]) -> Node:
    """`and` of nothing is 1, and `or` of nothing 0. Long ones are halved, to keep the tree shallow."""
    if len(operands) < 2:
        return operands[0] if operands else parse_formula("1" if name == "and" else "0")
    cut = len(operands) // 2 if len(operands) > 16 else -1
    return Operation(name, (gate(name, operands[:cut]), gate(name, operands[cut:])))


def literal(name: str, is_true: bool) -> Node:
    return Symbol(name) if is_true else Operation("not", (Symbol(name),))


def sum_of_minterms(ones: Rows, inputs: Sequence[str]) -> Node:
    return gate("or", [gate("and", [literal(*one) for one in state_of(row, inputs).items()]) for row in sorted(ones)])


def _row(bits: str, order: Sequence[str], inputs: Sequence[str]) -> int:
    return int("".join(bits[order.index(name)] for name in inputs), 2)


def read_terms(text: str, order: Sequence[str], inputs: Sequence[str]) -> Switching | None:
    """`Σm(3,5) + d(7)`, `ΠM(0,1)` or `m3 + m5`, numbered with the inputs in `order`."""
    if re.fullmatch(r"m_?[0-9]+(?: ?[+∨] ?m_?[0-9]+)*|M_?[0-9]+(?: ?[*∧]? ?M_?[0-9]+)*", text):
        text = f"{text[0]}({','.join(re.findall('[0-9]+', text))})"
    found = re.fullmatch(rf"(?:({_MINTERMS})|{_MAXTERMS}){_NUMBERS}{_OPEN_ROWS}", text)
    if not found:
        return None
    size = 1 << len(inputs)
    numbers = [[int(number) for number in re.findall("[0-9]+", part or "")] for part in (found[2], found[3])]
    if any(number >= size for part in numbers for number in part):
        raise NotationError("digital.no_such_row", last=size - 1)
    named, open_rows = (
        frozenset(_row(f"{number:0{len(inputs)}b}", order, inputs) for number in part) for part in numbers
    )
    return Switching((named if found[1] else frozenset(range(size)) - named) - open_rows, "terms", open=open_rows)


def read_table(text: str, order: Sequence[str], inputs: Sequence[str]) -> Switching | None:
    """The output column, or all rows in any order, under a heading or none. The last column is the output."""
    text = re.sub(r"->|=>|-{3,}[-+]*|[→|:=&\[\]()]", " ", text).strip()
    start = re.search(r"(?<![\w'])[01][01xX]*\b|^[-xX ,]+[01]", text)
    if not start or not re.fullmatch(r"[-01xXdD*\s,;/]{2,}", body := text[start.start() :]):
        return None
    groups = re.findall(r"[-01xXdD*]+", body)
    cells, size, heads = "".join(groups), 1 << len(inputs), re.findall(r"[^\s,;/]+", text[: start.start()])
    if heads:
        names = Names(inputs)
        if len(names.fitting(heads[0])) != 1:
            heads = [*heads[0], *heads[1:]]
        order = [name for head in heads[: len(inputs)] for name in names.fitting(head)]
        if sorted(order) != sorted(inputs):
            return None
    width = len(cells) // size
    if len(cells) == size and not heads and len(set(map(len, groups))) == 1:
        lines = [f"{row:0{len(inputs)}b}{cell}" for row, cell in enumerate(cells)]
    elif len(cells) % size == 0 and (width == len(inputs) + 1 or len(heads) >= width > len(inputs)):
        lines = [cells[at : at + width] for at in range(0, len(cells), width)]
    else:
        lines = []
    outputs = {_row(line, order, inputs): line[-1] for line in lines if set(line[: len(inputs)]) <= {"0", "1"}}
    if len(outputs) != size:
        raise NotationError("digital.table_rows", rows=size)
    ones = frozenset(row for row, cell in outputs.items() if cell == "1")
    return Switching(ones, "table", open=frozenset(row for row, cell in outputs.items() if cell not in "01"))
