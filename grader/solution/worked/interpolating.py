"""An interpolation written out with the cells that it uses."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from grader.messages import say
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.interpolation import Between, Cell, interpolated
from grader.notation.expressions.tree import Column, Node, Operation, Symbol
from grader.solution.worked.boxes import Box, Layout, Piece, amount, row, sign, symbol

if TYPE_CHECKING:
    from grader.solution.worked.lines import Line, Working

_LOW, _HIGH, _AT, _FIRST, _LAST = map(Symbol, ("low", "high", "at", "first", "last"))
_SHARE = Operation("/", (Operation("-", (_AT, _LOW)), Operation("-", (_HIGH, _LOW))))
_STRAIGHT_LINE = Operation("+", (_FIRST, Operation("*", (_SHARE, Operation("-", (_LAST, _FIRST))))))


class Interpolating:
    def __init__(self, node: Operation, working: "Working") -> None:
        self.node, self.working = node, working
        self.result, *self.columns = (
            one for one in (node.operands[0], *node.operands[1::2]) if isinstance(one, Column)
        )
        self.places = [evaluate(place, working.scope) for place in node.operands[2::2]]
        table = working.table_of(self.result.owner)
        assert table is not None
        self.table = table

    def lines(self) -> Iterator["Line"]:
        title = self.table.source.content.title or self.table.id
        yield [self.working.text(say("measured.interpolated", self.working.lang, table=title))]
        yield from self._lines(interpolated(*(evaluate(one, self.working.scope) for one in self.node.operands)), [])

    def _lines(self, found: Between | Cell, fixed: list[float]) -> Iterator["Line"]:
        """`fixed` are the table's lines that it lies on."""
        if isinstance(found, Cell):
            yield [self._name(fixed), row(sign("="), self._value(found).box)]
            return
        for line, side in found.sides:
            yield from self._lines(side, [*fixed, line])
        if len(found.sides) == 2:
            column, ((low, first), (high, last)) = self.columns[len(fixed)], found.sides
            places = {_LOW: low, _HIGH: high, _AT: self.places[len(fixed)]}
            pieces: dict[Node, Piece] = {name: self._figure(place, column) for name, place in places.items()}
            pieces |= {_FIRST: self._value(first), _LAST: self._value(last)}
            worked = Layout(self.working.lang, pieces.get).piece(_STRAIGHT_LINE).box
            yield [self._name(fixed), row(sign("="), worked), row(sign("="), self._value(found).box)]

    def _name(self, fixed: list[float]) -> Box:
        places = zip([*fixed, *self.places[len(fixed) :]], self.columns, strict=True)
        name = symbol(self.table.printed_symbol(self.result.name, self.working.lang)).box
        return Layout(self.working.lang, lambda _: None).call(name, [self._figure(*place) for place in places]).box

    def _value(self, found: Between | Cell) -> Piece:
        if isinstance(found, Cell):
            return amount(self.table.cell_text(self.table.rows[found.row], self.result.name, self.working.lang))
        return self._value(found.sides[0][1]) if len(found.sides) == 1 else self._figure(found.value, self.result)

    def _figure(self, value: float, column: Column) -> Piece:
        return self.working.figure(value, self.table.units[column.name])
