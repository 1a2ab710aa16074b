"""A paper's blocks with their symbols lettered, as the plain data that the PDF and the HTML templates draw."""

from decimal import Decimal
from functools import lru_cache
from typing import Any

from grader.formats.figures.reading import read_figure
from grader.formats.markup.tree import replaced
from grader.messages import Language, decimal_text, say
from grader.messages.safe_text import one_line
from grader.papers.content import Block, Field, GivenLine, TableView
from grader.solution.exam import Exam
from grader.solution.solution import Solution
from grader.solution.worked.lettering import breakable, lettered, spans

Data = dict[str, Any]


def points_text(points: Decimal, lang: Language) -> str:
    return say("report.worth", lang, points=points)


def heading_data(solution: Solution, student: str, lang: Language) -> Data:
    exam = solution.exam
    return {
        "title": breakable(one_line(exam.title.text(lang))),
        "source": breakable(one_line(exam.paper.content.source.text(lang))),
        "total": say("paper.total", lang, points=exam.points),
        "max_points": decimal_text(exam.points, lang),
        "student": breakable(one_line(student, 200)),
        "variant": solution.variant or "",
    }


def block_data(block: Block, exam: Exam, lang: Language) -> Data:
    known = exam.symbols
    unnamed = say("paper.figure_for", lang, number=block.number) if block.number else say("paper.figure", lang)
    return {
        "number": one_line(block.number),
        "title": spans(block.title, known),
        "text": replaced(block.text, {"text": lambda text: ("text", spans(text, known))}),
        "points": None if block.points is None else points_text(block.points, lang),
        "figures": [
            {"name": path.name, "description": one_line(read_figure(path).description.text(lang)) or unnamed}
            for path in block.figures
        ],
        "givens": [_given_data(given, known) for given in block.givens],
        "tables": [_table_data(table) for table in block.tables],
        "fields": [_field_data(field, known, lang) for field in block.fields],
    }


def _given_data(given: GivenLine, known: frozenset[str]) -> Data:
    """A material goes by its name and its figures; its id would mean nothing to a student."""
    cells = [piece for column, value in given.cells for piece in (", ", lettered(column), f" = {_unbroken(value)}")]
    value = one_line(given.value)
    return {
        "label": spans(given.label or (given.symbol if cells else ""), known),
        "symbol": None if cells else lettered(given.symbol),
        "value": [value, *cells] if cells else [_unbroken(value)],
    }


def _unbroken(quantity: str) -> str:
    return quantity.replace(" ", "\N{NO-BREAK SPACE}").replace("-", "−", quantity.startswith("-"))


@lru_cache(maxsize=128)
def _table_data(table: TableView) -> Data:
    meanings = [piece for symbol, label in table.legend for piece in ("; ", lettered(symbol), ": ", *spans(label))]
    pattern = spans(table.name_pattern, frozenset(symbol for symbol, _ in table.legend))
    return {
        "title": one_line(table.title),
        "standard": one_line(table.standard),
        "heads": [
            {"symbol": [lettered(symbol)] if symbol else pattern, "unit": unit} for symbol, unit in table.columns
        ],
        "rows": [[one_line(cell, 100_000) for cell in row] for row in table.rows],
        "is_grouped": table.is_grouped,
        "legend": meanings[1:],
    }


def _field_data(field: Field, known: frozenset[str], lang: Language) -> Data:
    symbol = lettered(field.symbol)
    is_plain_word = field.symbol.isalpha() and field.symbol.islower() and not symbol.is_italic and bool(field.label)
    return {
        "id": field.id,
        "control": field.form.control,
        "is_short": field.form.is_short or bool(field.options),
        "label": spans(field.label, known),
        "symbol": symbol,
        "shows_symbol": field.form.shows_symbol and not is_plain_word,
        "options": [one_line(option) for option in field.options],
        "lettered": [
            {"letter": f"({letter})", "label": [] if option == letter else spans(option, known)}
            for letter, option in zip(field.letters, field.options, strict=False)
        ],
        "several": {"hint": say("digital.tick_all", lang), "none": say("digital.none", lang)}
        if field.form.takes_several
        else None,
        "is_optional": field.is_optional,
        "on_other_route": field.on_other_route,
    }
