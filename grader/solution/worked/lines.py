"""What the lines of a worked solution are made of. Each kind of step puts its own together."""

from collections.abc import Iterator
from contextlib import suppress

from grader.messages import say
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.tree import Node, Operation, Symbol
from grader.solution.tables import Row
from grader.solution.worked.boxes import Box, row, sign
from grader.solution.worked.interpolating import Interpolating
from grader.solution.worked.lettering import spans
from grader.solution.worked.substitution import Substitution

Line = list[Box]
"""It may break between its boxes."""

_OPPOSITE = {"<": ">=", ">": "<=", "<=": ">", ">=": "<", "=": "!=", "!=": "="}


def _denied(condition: Node) -> Node:
    if isinstance(condition, Operation) and condition.name in _OPPOSITE:
        return Operation(_OPPOSITE[condition.name], condition.operands)
    return Operation("not", (condition,))


def chain(first: Box, *members: Box, result: Box | None = None, relation: str = "=") -> Line:
    """`a = b = c`, without a member that only repeats another."""
    shown = list(dict.fromkeys(member for member in members if member not in (first, result)))
    shown += [("result", result)] if result else []
    return [first, *(row(sign("=" if index else relation), member) for index, member in enumerate(shown))]


class Working(Substitution):
    def text(self, text: str) -> Box:
        return ("text", spans(self.exam.printed_text(text, self.lang), self.exam.symbols))

    def said(self, key: str, /, **fields: object) -> Box:
        return self.text(say(f"paper.{key}", self.lang, **fields))

    def preliminaries(self, tree: Node | None) -> Iterator[Line]:
        """What a formula settles before its numbers go in: which case holds, and what lies between a table's cells."""
        if not isinstance(tree, Operation):
            return
        with suppress(KeyError):  # It depends on a free variable.
            if tree.name == "if":
                holds = tree.operands[0]
                yield from self.preliminaries(holds)
                yield self.condition(holds)
                yield from self.preliminaries(tree.operands[1 if evaluate(holds, self.scope) else 2])
                return
            for operand in tree.operands:
                yield from self.preliminaries(operand)
            if tree.name == "interpolate":
                yield from Interpolating(tree, self).lines()

    def value_line(self, name: str) -> Line:
        """A named value, or a constant that a convention replaces."""
        tree, value = self.graph.formulas[name].tree, self.scope[name]
        assert tree is not None
        if isinstance(value, Row) and (table := self.table_of(tree)):
            size = tree.operands[1] if isinstance(tree, Operation) else None
            line = [self.said("row_of", table=table.source.content.title or table.id)]
            line += [*chain(self.symbols(size), self.numbers(size)), sign("=>")] if size else []
            cells = (
                f"{table.printed_symbol(column, self.lang)} = {table.cell_text(value, column, self.lang, 5)}"
                for column in value.cells
            )
            return [*line, ("text", spans("; ".join(cells), self.exam.symbols))]
        worded = self.worded(Symbol(name), self.unit_of(Symbol(name)))
        return chain(self.symbol(name).box, self.symbols(tree), self.numbers(tree), worded)

    def condition(self, tree: Node) -> Line:
        """The question in symbols, then what is true of the numbers."""
        found = tree if evaluate(tree, self.scope) else _denied(tree)
        return [row(self.symbols(tree), sign("?")), self.numbers(found)]
