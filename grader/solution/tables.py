"""Tables of materials and standard sizes, with their computed columns."""

import math
import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import islice, product
from types import MappingProxyType
from typing import Any

from grader.errors import Problems, did_you_mean
from grader.formats.document import Document, Spot, load_document
from grader.formats.folders import TABLES_FOLDER, CourseFolder, shipped_course
from grader.formats.table import TableFile
from grader.messages import Language, Text
from grader.notation.characters import plain
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.dimension_rules import Shape, mismatch, shape_of
from grader.notation.expressions.evaluate import Compute, compile_tree
from grader.notation.expressions.functions import FLOAT_NOISE
from grader.notation.expressions.tree import symbols_of
from grader.notation.numbers.writing import format_number
from grader.notation.phrases import Phrases, pieces
from grader.notation.quantities import NO_UNIT, NamedUnit, read_quantity, with_unit
from grader.notation.shaped.values import distance, is_shaped
from grader.notation.units.values import Unit
from grader.solution.meanings import Meanings
from grader.solution.printed_symbols import spellings_of, symbol_faults

MAX_ROWS = 5000
_CELL = re.compile(r"(\w+) ?[=:] ?([0-9]+(?:[.,][0-9]+)?(?: ?[^\W\d]+\b(?! ?[=:]))?)")
PLACEHOLDER = re.compile(r"\{([^\W\d]\w*)\}")


class Row(float):
    """A row of a table, or an option. In a formula it stands for its size, and `row.b` for a cell."""

    name: str
    cells: Mapping[str, float]
    other_names: Sequence[str]
    written: Mapping[str, str] = MappingProxyType({})
    """The cells as the table's author typed them."""

    def __new__(
        cls, size: float, name: str, cells: Mapping[str, float] | None = None, other_names: Sequence[str] = ()
    ) -> "Row":
        row = super().__new__(cls, size)
        row.name, row.cells, row.other_names = name, cells or {}, other_names
        return row

    def column(self, name: str) -> float:
        if name not in self.cells:
            raise Undefined
        return self.cells[name]

    def text(self, lang: Language = "en") -> str:
        return re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", self.name) if lang == "de" else self.name


def same_pick(one: Any, other: Any) -> bool:
    if isinstance(one, Row) and isinstance(other, Row):
        return one.name == other.name
    if type(one) is not float and is_shaped(one) and is_shaped(other):
        return distance(one, other) <= FLOAT_NOISE * abs(other)
    return math.isclose(one, other, rel_tol=FLOAT_NOISE)


@dataclass(frozen=True, eq=False)
class Table:
    id: str
    source: Document[TableFile]
    units: Mapping[str, NamedUnit]
    rows: tuple[Row, ...]

    @property
    def size(self) -> str:
        return self.source.content.size

    @cached_property
    def shape(self) -> Shape:
        columns = {name: unit.unit.dimension for name, unit in self.units.items()}
        return Shape(columns[self.size], columns) if self.size else Shape(columns=columns)

    def printed_symbol(self, column: str, lang: Language) -> str:
        return self.source.content.columns[column].symbol.text(lang) or column

    def cell_number(self, row: Row, column: str, lang: Language, digits: int = 4) -> str:
        """In the column's unit. What was typed keeps all its digits, and what a formula gives has `digits`."""
        unit = self.units[column]
        if column in row.written:
            typed = read_quantity(row.written[column], unit.unit.dimension)
            is_plain = not typed.written and (not typed.typed.value or 1e-5 <= abs(typed.typed.value) < 1e10)
            if is_plain and typed.unit.spelling in ("", unit.spelling):
                return replace(typed, unit=NO_UNIT).text(lang)
            digits = max(digits, min(typed.typed.digits, 6))
        return format_number(unit.unit.from_si(row.cells[column]), lang, digits)

    def cell_text(self, row: Row, column: str, lang: Language, digits: int = 4) -> str:
        return with_unit(self.cell_number(row, column, lang, digits), self.units[column].spelling)

    def column(self, name: str) -> list[float]:
        return [row.column(name) for row in self.rows]

    def row_for(self, size: float) -> Row:
        """The first row that is at least this large."""
        index = bisect_left(self.rows, size - FLOAT_NOISE * abs(size))
        if index == len(self.rows) or not self.size:
            raise Undefined
        return self.rows[index]

    @cached_property
    def _names(self) -> Phrases[Row]:
        return Phrases((name, row) for row in self.rows for name in (row.name, *row.other_names))

    @cached_property
    def _figures_of_names(self) -> Phrases[Row]:
        return Phrases((re.sub(r"^[^\W\d]+ +", "", row.name), row) for row in self.rows)

    @lru_cache(maxsize=1024)  # noqa: B019 (a course's few tables live as long as the program)
    def rows_in(self, text: str) -> list[Row]:
        """The rows that the text names. `36 x 4` names Fl 36 x 4, but `HEB 360` does not name IPE 360."""
        words = pieces(text)
        found = self._names.find(words) or [
            hit for hit in self._figures_of_names.find(words) if "x" in words[hit.start : hit.end] or len(words) == 1
        ]
        if not found and len(words) in (3, 4) and words[-2] == "x":  # No row is 4 x 36, so it is the 36 x 4.
            found = self._figures_of_names.find(words[:-4:-1])
        return list({hit.meaning.name: hit.meaning for hit in found}.values()) or self._rows_by_cells(text)

    def _rows_by_cells(self, text: str) -> list[Row]:
        """`D = 88,9 mm, s = 16 mm`, with every cell that a row's name is made of."""
        keys = self.source.content.columns
        column_of = {symbol: column for column in keys for symbol in spellings_of(keys[column].symbol)}
        written = {column_of.get(name, name): value for name, value in _CELL.findall(plain(text))}
        columns = PLACEHOLDER.findall(self.source.content.name)
        if not columns or not written.keys() >= {*columns}:
            return []
        try:
            cells = {name: _cell_value(written[name], name, self.units[name].unit) for name in columns}
        except NotationError:
            return []
        return [row for row in self.rows if all(same_pick(row.cells.get(name, 0), cells[name]) for name in cells)]

    def row_named(self, name: str) -> Row | None:
        return next((row for row in self.rows if pieces(name) in map(pieces, (row.name, *row.other_names))), None)


class Shelf:
    """A course's tables, loaded when first needed. They add to the shipped ones and replace those of their name."""

    def __init__(self, course: CourseFolder, problems: Problems, meanings: Meanings | None = None) -> None:
        self.meanings = meanings or Meanings()
        self._courses = (course, shipped_course())
        self.problems = problems
        self._tables: dict[str, Table | None] = {}

    @cached_property
    def ids(self) -> list[str]:
        return sorted({name for course in self._courses for name in course.ids(TABLES_FOLDER)})

    def get(self, name: str, spot: Spot) -> Table | None:
        if name not in self.ids:
            self.problems.add(spot.place, "rubric.unknown_table", table=name, hint=did_you_mean(name, self.ids))
            return None
        if name not in self._tables:
            path = next(path for course in self._courses if (path := course.file(TABLES_FOLDER, name)))
            document = load_document(path, TableFile, self.problems)
            self._tables[name] = _TableBuilder(document, self.problems, self.meanings).build(name) if document else None
        return self._tables[name]


class _TableBuilder:
    def __init__(self, document: Document[TableFile], problems: Problems, meanings: Meanings) -> None:
        self.meanings = meanings
        self.document, self.content, self.problems = document, document.content, problems
        self.units: dict[str, NamedUnit] = {}
        self.formulas: dict[str, Compute] = {}
        self.sound = True

    def fail(self, spot: Spot, key: str, /, **fields: object) -> None:
        self.problems.add(spot.place, key, **fields)
        self.sound = False

    def build(self, name: str) -> Table | None:
        root = self.document.root
        for column in self.content.columns:
            try:
                self.add_column(column)
            except NotationError as error:
                self.fail(root / "columns" / column, "rubric.bad_table", cause=error.message)
        for key, used in (("size", [self.content.size]), ("name", PLACEHOLDER.findall(self.content.name))):
            for column in used:
                if column and column not in self.content.columns:
                    self.fail(root / key, "rubric.bad_table", cause=self.unknown_column(column).message)
        spots = {column: root / "columns" / column for column in self.content.columns}
        symbols = [(column, keys.symbol, spots[column] / "symbol") for column, keys in self.content.columns.items()]
        for place, fault in symbol_faults(symbols, spots, is_typed=False):
            self.problems.add(place, fault.key, **fault.fields)
        rows: dict[str, Row] = {}
        for index, cells in enumerate(self.content.rows if self.sound else ()):
            try:
                for row in islice(self.expand(cells), MAX_ROWS + 1 - len(rows)):
                    if rows.setdefault(row.name, row) is not row:
                        raise NotationError("rubric.row_twice", row=row.name)
                if len(rows) > MAX_ROWS:
                    raise NotationError("rubric.too_many_rows", limit=MAX_ROWS)
            except NotationError as error:
                self.fail(root / "rows" / index, "rubric.bad_table", cause=error.message)
        ordered = sorted(rows.values()) if self.content.size else rows.values()
        return Table(name, self.document, self.units, tuple(ordered)) if self.sound else None

    def unknown_column(self, column: str) -> NotationError:
        return NotationError("notation.unknown_column", column=column, known=", ".join(self.units))

    def add_column(self, column: str) -> None:
        keys, spot = self.content.columns[column], self.document.root / "columns" / column
        unit = self.meanings.unit(keys.unit, spot)
        if keys.formula:
            tree = self.meanings.formula(keys.formula, spot)
            if unknown := [symbol for symbol in symbols_of(tree) if symbol not in self.units]:
                raise self.unknown_column(unknown[0])
            shapes = {name: Shape(known.unit.dimension) for name, known in self.units.items()}
            if (found := shape_of(tree, shapes, {}).dimension) != unit.unit.dimension:
                sides = mismatch(unit.unit.dimension, found)
                raise NotationError("notation.dimensions_differ", operation="unit", sides=sides)
            self.formulas[column] = compile_tree(tree)
        self.units[column] = unit

    def expand(self, written: Mapping[str, tuple[str, ...]]) -> Iterator[Row]:
        lists = {column: texts for column, texts in written.items() if texts and column not in ("name", "also")}
        if unknown := [column for column in lists if column not in self.units]:
            raise self.unknown_column(unknown[0])
        for chosen in product(*lists.values()):
            texts = dict(zip(lists, chosen, strict=True))
            cells = {column: _cell_value(text, column, self.units[column].unit) for column, text in texts.items()}
            try:
                for column, compute in self.formulas.items():
                    cells[column] = cells[column] if column in cells else compute(cells)
                name = " ".join(written.get("name", ())) or self.name_from(texts)
                size = cells[self.content.size] if self.content.size else math.nan
            except (KeyError, Undefined):
                raise NotationError("rubric.row_incomplete") from None
            if not name:
                raise NotationError("rubric.row_incomplete")
            row = Row(size, name, cells, written.get("also", ()))
            row.written = texts
            yield row

    def name_from(self, texts: Mapping[str, str]) -> str:
        return PLACEHOLDER.sub(lambda found: texts[found[1]], self.content.name)


def _cell_value(text: str, column: str, unit: Unit) -> float:
    quantity = read_quantity(text, unit.dimension)
    if not quantity.unit.spelling:
        return unit.to_si(quantity.typed.value)
    if quantity.unit.unit.dimension != unit.dimension:
        sides = mismatch(unit.dimension, quantity.unit.unit.dimension)
        raise NotationError("notation.dimensions_differ", operation=column, sides=sides)
    return quantity.si


def fill(template: Text, wording_of: Callable[[str, Language], str | None]) -> Text:
    """Puts values in for `{id}`. Braces around anything else stay as they are."""

    def filled(lang: Language) -> str:
        return PLACEHOLDER.sub(lambda found: wording_of(found[1], lang) or found[0], template.text(lang))

    return Text(filled("en"), filled("de"))


@lru_cache(maxsize=1024)
def placeholders(template: Text) -> tuple[str, ...]:
    return tuple(dict.fromkeys(PLACEHOLDER.findall(template.en + template.de)))
