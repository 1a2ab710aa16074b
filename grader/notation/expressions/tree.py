"""The expression tree that every formula is read into. No text is ever run as code."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from grader.notation.numbers.reading import Number
from grader.notation.units.values import ONE, Unit


@dataclass(frozen=True, slots=True)
class Literal:
    """A number with its unit. A unit that stands alone has no `typed` number and counts once."""

    typed: Number | None
    unit: Unit = ONE
    unit_text: str = ""

    @property
    def number(self) -> float:
        return 1.0 if self.typed is None else self.typed.value

    @property
    def value(self) -> float:
        return self.unit.to_si(self.number)


@dataclass(frozen=True, slots=True)
class Symbol:
    name: str


@dataclass(frozen=True, slots=True)
class Column:
    """`steel.R_e`: one cell of a row, or a whole column of a table."""

    owner: "Node"
    name: str


@dataclass(frozen=True, slots=True)
class Operation:
    """An operator (`+`, `<=`, `and`, `neg`), a function, or a constant (`pi`, without operands)."""

    name: str
    operands: tuple["Node", ...] = ()


Node = Literal | Symbol | Column | Operation

COMPARISONS = ("<=", ">=", "!=", "<", ">", "=")


def walk(node: Node) -> Iterator[Node]:
    """Each node before its operands, from left to right."""
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        if isinstance(node, Operation):
            waiting += node.operands[::-1]
        elif isinstance(node, Column):
            waiting.append(node.owner)


def symbols_of(node: Node) -> tuple[str, ...]:
    return tuple({found.name: None for found in walk(node) if isinstance(found, Symbol)})


def rewrite(node: Node, replace: Callable[[Node], Node | None]) -> Node:
    """A copy in which each node that `replace` answers for is replaced."""
    if (replacement := replace(node)) is not None:
        return replacement
    if isinstance(node, Operation):
        return Operation(node.name, tuple(rewrite(operand, replace) for operand in node.operands))
    if isinstance(node, Column):
        return Column(rewrite(node.owner, replace), node.name)
    return node


def replaced(node: Node, by: Mapping[Node, Node]) -> Node:
    return rewrite(node, lambda found: None if isinstance(found, Operation) else by.get(found))


def has_operation(node: Node, *names: str) -> bool:
    return any(isinstance(found, Operation) and found.name in names for found in walk(node))


def literals_of(node: Node) -> list[Literal]:
    return [found for found in walk(node) if isinstance(found, Literal)]


def constant(value: float, unit: Unit = ONE) -> Literal:
    """A number that nobody typed, and so one that has no rounding."""
    return Literal(None, unit.scaled(value))


def with_log_as(function: str, node: Node) -> Node:
    """Settles the base of each `log` that names none."""

    def settled(found: Node) -> Node | None:
        if isinstance(found, Operation) and found.name == "log" and len(found.operands) == 1:
            return Operation(function, (with_log_as(function, found.operands[0]),))
        return None

    return rewrite(node, settled)


def difference(equation: Node) -> Node | None:
    """Left side minus right side, if the node is an equation."""
    if isinstance(equation, Operation) and equation.name == "=":
        return Operation("-", equation.operands)
    return None
