"""A rubric's formulas for one student: in symbols, and with the numbers put in."""

from collections.abc import Collection
from contextlib import suppress
from copy import copy
from typing import Any

from grader.messages import Language, decimal_text, word
from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.functions import FLOAT_NOISE
from grader.notation.expressions.tree import Column, Literal, Node, Operation, Symbol, rewrite, symbols_of, walk
from grader.notation.numbers.writing import rounded
from grader.notation.quantities import NO_UNIT, NamedUnit, Quantity, named_unit, with_unit
from grader.notation.shaped.stated import ShapedQuantity
from grader.notation.shaped.values import is_shaped
from grader.notation.shaped.wording import ShapedAmount
from grader.notation.units.dimensions import Dimension, describe
from grader.solution.exam import Reading
from grader.solution.solution import Solution, given_text
from grader.solution.tables import Row, Table
from grader.solution.worked.boxes import Binding, Box, Layout, Piece, amount, row, shaped_amount, sign, symbol
from grader.solution.worked.by_hand import as_by_hand
from grader.solution.worked.scales import Scales
from grader.solution.worked.usual_units import usual_unit

_ABSOLUTE_SCALES = {273.15: "K", 459.67: "°R"}
_DIGITS = 5


def figure_text(value: float, unit: NamedUnit, lang: Language) -> str:
    """Five digits. A typed answer gets a sixth so that 2.636 reads one way; in print the language settles that."""
    number = unit.unit.from_si(value) * (1 + FLOAT_NOISE)  # so that a half goes up, as by hand
    if not 1 <= abs(number) < 1000:
        return unit.show(value, _DIGITS).text(lang)
    return with_unit(decimal_text(rounded(number, _DIGITS), lang), unit.spelling)


class Substitution:
    def __init__(self, solution: Solution, lang: Language, reading: Reading | None = None) -> None:
        self.solution, self.lang, self.reading, self.exam = solution, lang, reading, solution.exam
        self.graph, self.scope = self.exam.graph(reading), solution.scope(reading)
        self._givens = solution.stated
        self._scales = Scales(self._zero_of, self.scope)

    def symbol(self, name: str) -> Piece:
        """An id as the paper prints it."""
        return symbol(self.exam.printed_symbol(name, self.lang))

    def symbols(self, tree: Node, is_logic: bool = False) -> Box:
        def special(node: Node) -> Piece | None:
            if isinstance(node, Symbol):
                return self.symbol(node.name)
            return self._lookup(node, layout) or (self._cell_symbol(node, tree) if isinstance(node, Column) else None)

        layout = Layout(self.lang, special, is_logic)
        return layout.piece(tree).box

    def numbers(self, tree: Node, free: Collection[str] = ()) -> Box:
        """The symbols in `free` stay symbols."""
        # A copy, so that a symbol which stands twice can be converted in one place only.
        tree = rewrite(self.decided(tree, free), lambda node: None if isinstance(node, Operation) else copy(node))
        absolute = {id(node) for node in self._scales.absolute(tree)}

        def special(node: Node) -> Piece | None:
            if isinstance(node, Symbol) and node.name in free:
                return self.symbol(node.name)
            if id(node) in absolute and (converted := self._from_absolute_zero(node)):
                return converted
            if isinstance(node, Column | Symbol):
                return self._value(node)
            if isinstance(node, Operation) and node.name == "interpolate" and not {*free} & {*symbols_of(node)}:
                return self.figure(evaluate(node, self.scope), self.unit_of(node.operands[0]))
            return self._lookup(node, layout)

        layout = Layout(self.lang, special)
        return layout.piece(tree).box

    def decided(self, tree: Node, free: Collection[str] = ()) -> Node:
        """With each `if` replaced by the branch that is taken, where the values tell."""

        def taken(node: Node) -> Node | None:
            if isinstance(node, Operation) and node.name == "if" and not {*free} & {*symbols_of(node.operands[0])}:
                with suppress(KeyError, Undefined):
                    return self.decided(node.operands[1 if evaluate(node.operands[0], self.scope) else 2], free)
            return None

        return rewrite(tree, taken)

    def figure(self, value: float, unit: NamedUnit) -> Piece:
        return amount(figure_text(value, unit, self.lang))

    def worded(self, tree: Node, unit: NamedUnit) -> Box:
        if is_shaped(value := evaluate(tree, self.scope)):
            return shaped_amount(ShapedAmount(value, unit).text(self.lang)).box
        return amount(figure_text(value, unit, self.lang)).box

    def table_of(self, node: Node) -> Table | None:
        """The table that the node is, or is a row of."""
        if isinstance(node, Operation):
            return self.table_of(node.operands[0]) if node.name == "row_for" else None
        if not isinstance(node, Symbol):
            return None
        if node.name in self.exam.values and (tree := self.graph.formulas[node.name].tree):
            return self.table_of(tree)
        return self.exam.tables.get(node.name) or self.exam.table_of(node.name)

    def unit_of(self, node: Node) -> NamedUnit:
        """The unit that the author chose for a symbol or a cell, else base units."""
        if isinstance(node, Column) and (table := self.table_of(node.owner)):
            return table.units[node.name]
        if not isinstance(node, Symbol):
            return self.unit_of(node.owner) if isinstance(node, Column) else NO_UNIT
        name, named = node.name, self.exam.rubric.content.values
        if name in self.graph.steps and self.graph.steps[name].unit.spelling:
            return self.graph.steps[name].unit
        if name in named and named[name].unit:
            return named_unit(named[name].unit, self.exam.vocabulary.shapes[name].dimension)
        if name in self._givens and isinstance(stated := self._givens[name].stated, Quantity | ShapedQuantity):
            return stated.unit
        if (table := self.table_of(node)) and table.size:
            return table.units[table.size]
        shape = self.exam.vocabulary.shapes.get(name)
        return self._unnamed_unit(name, shape.dimension) if shape else NO_UNIT

    def _unnamed_unit(self, name: str, dimension: Dimension) -> NamedUnit:
        tree = self.graph.formulas[name].tree if name in self.graph.formulas else None
        leaves = [node for node in walk(tree) if node != Symbol(name)] if tree else []
        near = [unit for node in leaves if (unit := self._unit_written(node)).spelling]
        if (level := self.exam.vocabulary.decibels.get(Symbol(name))) is not None:
            return next((unit for unit in near if level and unit.unit.level), NO_UNIT if level else named_unit("dB"))
        scale = next((unit for unit in near if unit.unit.offset and unit.unit.dimension == dimension), None)
        if tree and scale and not self._scales.absolute(tree):
            return scale.as_difference() if self._scales.shift(tree) == 0 else scale
        stated = (given.stated.unit for given in self._givens.values() if isinstance(given.stated, Quantity))
        return usual_unit(dimension, near, [*stated, *(step.unit for step in self.graph.steps.values())])

    def _unit_written(self, node: Node) -> NamedUnit:
        return NamedUnit(node.unit_text, node.unit) if isinstance(node, Literal) else self.unit_of(node)

    def _zero_of(self, node: Node) -> float:
        """Where the scale starts that it is shown on."""
        given = self._givens.get(node.name) if isinstance(node, Symbol) else None
        is_whole_column = isinstance(node, Column) and getattr(node.owner, "name", "") in self.exam.tables
        return 0.0 if is_whole_column or (given and given.is_difference) else self._unit_written(node).unit.offset

    def _from_absolute_zero(self, node: Node) -> Piece | None:
        """`(20 + 273.15) K`, and in degrees Rankine for °F. A gauge pressure gets its atmosphere in the same way."""
        unit = self._unit_written(node).unit
        spelling = _ABSOLUTE_SCALES.get(round(unit.offset / unit.factor, 2))
        value = evaluate(node, self.scope)
        if not isinstance(value, float):
            return None
        if spelling is None:
            return self.figure(value, NamedUnit(describe(unit.dimension)))
        reading, zero = (self.figure(one, NO_UNIT).box for one in (unit.from_si(value), unit.offset / unit.factor))
        return Piece(
            row(("fenced", "(", row(reading, sign("+"), zero), ")"), ("number", "", spelling)), Binding.COMPOUND
        )

    def _value(self, node: Symbol | Column) -> Piece:
        value, unit = evaluate(node, self.scope), self.unit_of(node)
        if is_shaped(value):
            return self._shaped(node.name, value, unit)
        step = self.graph.steps.get(node.name) if isinstance(node, Symbol) else None
        if step and (tree := step.stands_for(value)):
            return Layout(self.lang, self._value_if_named).piece(tree)
        if not isinstance(value, float | int):
            return self.symbol(node.name)
        is_as_stated = isinstance(node, Symbol) and node.name in self._givens and node.name not in self.graph.formulas
        if is_as_stated and not isinstance(value, Row):
            return amount(given_text(self.exam, self._givens[node.name], self.lang))
        if isinstance(node, Column) and (table := self.table_of(node.owner)):
            return amount(table.cell_text(evaluate(node.owner, self.scope), node.name, self.lang, _DIGITS))
        return self.figure(value, unit)

    def _shaped(self, name: str, value: Any, unit: NamedUnit) -> Piece:
        if step := self.graph.steps.get(name):
            return shaped_amount(word(step.worded(value, self.scope), self.lang))
        worded = ShapedAmount(value, unit) if name in self.graph.formulas else self._givens[name]
        return shaped_amount(worded.text(self.lang))

    def _value_if_named(self, node: Node) -> Piece | None:
        return self._value(node) if isinstance(node, Symbol | Column) else None

    def _lookup(self, node: Node, layout: Layout) -> Piece | None:
        """What is read off a curve or out of a table is written as a function: n(M), t_1(d)."""
        if isinstance(node, Column) and isinstance(node.owner, Operation) and node.owner.name == "row_for":
            return layout.call(symbol(self._column_symbol(node)).box, [layout.piece(node.owner.operands[1])])
        if not isinstance(node, Operation):
            return None
        if node.name in ("curve", "interpolate"):
            column = node.operands[node.name == "curve"]
            name = symbol(self._column_symbol(column)) if isinstance(column, Column) else layout.piece(column)
            return layout.call(name.box, [layout.piece(place) for place in node.operands[2::2]])
        return as_by_hand(node, layout)
        if isinstance(node, Operation) and node.name == "curve":
            return layout.call(layout.piece(node.operands[1]).box, [layout.piece(node.operands[2])])
        if isinstance(node, Column) and isinstance(node.owner, Operation):
            inner = node.owner.operands[1] if node.owner.name == "row_for" else node.owner
            return layout.call(symbol(self._column_symbol(node)).box, [layout.piece(inner)])
        return None

    def _cell_symbol(self, cell: Column, tree: Node) -> Piece:
        """The column's symbol, with its owner's name only where it could be taken for something else."""
        own = self._column_symbol(cell)
        if not self.table_of(cell.owner) and isinstance(cell.owner, Symbol):  # A vector's component.
            return symbol(f"{self.exam.printed_symbol(cell.owner.name, self.lang)}_{own}")
        namesakes = {
            node
            for node in walk(tree)
            if (isinstance(node, Column) and self._column_symbol(node) == own)
            or (isinstance(node, Symbol) and self.exam.printed_symbol(node.name, self.lang) == own)
        }
        if len(namesakes) > 1 and isinstance(cell.owner, Symbol):
            return symbol(f"{own}_{self.exam.printed_symbol(cell.owner.name, self.lang)}")
        return symbol(own)

    def _column_symbol(self, cell: Column) -> str:
        table = self.table_of(cell.owner)
        return table.printed_symbol(cell.name, self.lang) if table else cell.name
