"""What a student is shown of an exam, in one language and for one set of givens. It holds nothing of the solution."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from grader.formats.document import Spot
from grader.formats.exam import BlockKeys
from grader.messages import Language, Text
from grader.solution.exam import Exam, Part
from grader.solution.givens import Given
from grader.solution.solution import Solution, given_text
from grader.solution.steps import AnswerField
from grader.solution.tables import PLACEHOLDER, Row, Table

if TYPE_CHECKING:
    from grader.formats.markup.tree import Node


@dataclass(frozen=True)
class GivenLine:
    id: str
    symbol: str
    label: str
    value: str
    cells: tuple[tuple[str, str], ...] = ()
    """For a material: its figures from the table, each as column and value."""
    stored: str = ""
    """The value as a manifest has it, without zeros added for print."""


@dataclass(frozen=True)
class TableView:
    title: str
    standard: str
    columns: tuple[tuple[str, str], ...]
    """Symbol and unit. The first is empty where the rows are shown by name."""
    rows: tuple[tuple[str, ...], ...]
    is_grouped: bool
    """The last cell of each row lists all the values that go with the cells before it."""
    name_pattern: str = ""
    """What the names of the rows are made of, such as `D x s`."""
    legend: tuple[tuple[str, str], ...] = ()
    """Symbol and meaning."""


@dataclass(frozen=True)
class Field:
    step: str
    id: str
    """What the answer is written under: the step's id, unless that is hidden."""
    symbol: str
    label: str
    form: AnswerField
    is_optional: bool
    """An intermediate step, which the exam does not ask for."""
    on_other_route: bool
    options: tuple[str, ...] = ()
    letters: tuple[str, ...] = ()
    """One for each option, or none."""


@dataclass(frozen=True)
class Block:
    """The introduction (no number), a section (no points) or a part."""

    number: str
    title: str
    text: "Node"
    figures: tuple[Path, ...]
    givens: tuple[GivenLine, ...]
    tables: tuple[TableView, ...]
    points: Decimal | None = None
    fields: tuple[Field, ...] = ()
    lines: int | None = None

    @property
    def takes_working(self) -> bool:
        """Goes by what is asked alone, so that it does not tell which parts have intermediate steps."""
        return any(field.form.control == "line" and not field.is_optional for field in self.fields)


@lru_cache(maxsize=1)
def paper_blocks(solution: Solution, lang: Language) -> tuple[Block, ...]:
    """In the order they are printed, without dropped parts. Kept, as a handout is made in two forms in a row."""
    exam, content = solution.exam, solution.exam.paper.content
    parts = [part for part in exam.parts.values() if not part.dropped]
    sections = dict(content.sections)
    blocks: list[tuple[str, Text, BlockKeys, Part | None]] = []
    for part in exam.parts.values():
        for number in [number for number in sections if part.id == number or part.id.startswith(number + ".")]:
            section = sections.pop(number)
            blocks.append((number, section.title, section, None))
        blocks += [(part.id, Text(), content.parts[part.id], part)] if part in parts else []
    placed = {name for _, _, keys, _ in blocks for name in keys.givens}
    unplaced = tuple(name for name in (*exam.givens, *exam.constants) if name not in placed)
    opening = BlockKeys.model_construct(text=content.text, givens=unplaced)
    return tuple(_block(solution, lang, *block) for block in [("", Text(), opening, None), *blocks])


def _block(solution: Solution, lang: Language, number: str, title: Text, keys: BlockKeys, part: Part | None) -> Block:
    exam = solution.exam
    return Block(
        number,
        exam.printed_text(title.text(lang), lang),
        _filled_text(solution, keys.text, lang),
        tuple(filter(None, map(exam.course.figure, keys.figures))),
        tuple(_given_line(exam, solution.stated[name], lang) for name in keys.givens if name in solution.stated),
        tuple(_table_views(exam, keys, exam.paper.root, lang)),
        part.points if part else None,
        tuple(_fields(solution, part, lang)) if part else (),
        getattr(keys, "lines", None),
    )


def _filled_text(solution: Solution, text: Text, lang: Language) -> "Node":
    from grader.formats.markup.reading import filled, text_tree  # A self-check imports this module, but prints no text.

    return filled(
        text_tree(text.text(lang), frozenset(solution.stated)),
        lambda words: solution.exam.printed_text(solution.fill(Text(words, words)).text(lang), lang),
        lambda name: solution.stated[name].text(lang),
    )


def _given_line(exam: Exam, given: Given, lang: Language) -> GivenLine:
    cells: tuple[tuple[str, str], ...] = ()
    if (table := given.table) and isinstance(given.stated, Row):
        cells = tuple(
            (table.printed_symbol(column, lang), table.cell_text(given.stated, column, lang))
            for column in given.stated.cells
        )
    label = exam.printed_text(given.label.text(lang), lang)
    return GivenLine(
        given.id, exam.printed_symbol(given.id, lang), label, given_text(exam, given, lang), cells, given.text(lang)
    )


def _table_views(exam: Exam, keys: BlockKeys, spot: Spot, lang: Language) -> Iterator[TableView]:
    for name, columns in keys.tables.items():
        if table := exam.compiler.shelf.get(name, spot):
            shown = tuple(column for column in columns or table.units if column in table.units)
            yield _table_view(table, shown, lang)


@lru_cache(maxsize=128)
def _table_view(table: Table, columns: tuple[str, ...], lang: Language) -> TableView:
    """The whole table, since an extract would give the choice away."""

    def cell(row: Row, column: str) -> str:
        return table.cell_number(row, column, lang) if column in row.cells else "–"

    content = table.source.content
    named_by = [column for column in table.units if f"{{{column}}}" in content.name]
    by_name = not named_by or not set(named_by) <= set(columns)
    is_grouped = not by_name and set(named_by) == set(columns)
    rows = [(*([row.text(lang)] if by_name else []), *(cell(row, column) for column in columns)) for row in table.rows]
    if is_grouped:
        groups: dict[tuple[str, ...], list[str]] = {}
        for row in sorted(table.rows, key=lambda row: [row.cells[column] for column in columns]):
            *leading, last = (cell(row, column) for column in columns)
            groups.setdefault(tuple(leading), []).append(last)
        rows = [(*leading, ("; " if lang == "de" else ", ").join(values)) for leading, values in groups.items()]
    printed = {column: table.printed_symbol(column, lang) for column in table.units}
    heads = (*([("", "")] if by_name else []), *((printed[column], table.units[column].spelling) for column in columns))
    standard = "" if content.standard == "none" else content.standard
    pattern = PLACEHOLDER.sub(lambda found: printed[found[1]], content.name) if by_name else ""
    labels = {column: content.columns[column].label.text(lang) for column in (*(named_by if by_name else ()), *columns)}
    legend = tuple((printed[column], label) for column, label in labels.items() if label)
    return TableView(content.title.text(lang) or table.id, standard, heads, tuple(rows), is_grouped, pattern, legend)


def _fields(solution: Solution, part: Part, lang: Language) -> Iterator[Field]:
    """Every step of the part. If the exam names none to ask for, it asks for all."""
    exam = solution.exam
    on_model_route = [step.id for step in exam.graph().parts[part.id]]
    others = [name for name, step in exam.steps.items() if step.part == part.id and name not in on_model_route]
    for name in (*on_model_route, *others):
        step = exam.steps[name]
        labels = [label.text(lang) for label in step.offered]
        is_asked = name in part.asks or not part.asks or step.by_teacher or exam.policy.demand_working
        options = () if any("{" in label for label in labels) else tuple(sorted(labels))
        if step.letters:
            options = tuple(exam.printed_text(solution.fill(label).text(lang), lang) for label in step.offered)
        symbol, label = exam.printed_symbol(name, lang), exam.printed_text(step.keys.label.text(lang), lang)
        asked_as = exam.answer_id(name, lang)
        yield Field(name, asked_as, symbol, label, step.field, not is_asked, name in others, options, step.letters)
