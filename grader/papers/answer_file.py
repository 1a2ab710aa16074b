"""Answer files: a blank one with the questions in it, and the model submission."""

import json
import re
import textwrap
from collections.abc import Iterator

from grader.formats.io.yaml_tree import yaml_scalar
from grader.formats.markup.plain import plain_lines
from grader.messages import Language, say, word
from grader.messages.safe_text import one_line, printable
from grader.notation.quantities import with_unit
from grader.papers.content import Block, Field, TableView, paper_blocks
from grader.solution.solution import Solution

_WIDTH = 79


def _comment(text: str, indent: str = "  ", hanging: str = "") -> list[str]:
    lines = textwrap.wrap(
        one_line(text, 5000), _WIDTH - len(indent) - 2, subsequent_indent=hanging, break_on_hyphens=False
    )
    return [f"{indent}# {line}" for line in lines]


def _heading(solution: Solution, student: str) -> list[str]:
    return [
        f"exam: {yaml_scalar(solution.exam.id)}",
        f"student: {yaml_scalar(student)}" if student else "student:",
        *([f"variant: {solution.variant}"] if solution.variant else []),
        "answers:",
    ]


def blank_file(solution: Solution, lang: Language, guided: bool = False, student: str = "") -> str:
    opening, *blocks = paper_blocks(solution, lang)
    lines = [*_comment(solution.exam.title.text(lang), ""), *_comment(say("report.how_to_answer", lang), "")]
    if any(block.takes_working for block in blocks):
        lines += _comment(say("report.how_to_show_working", lang), "")
    lines += [*_heading(solution, student), *_block_lines(opening, lang)]
    for block in blocks:
        lines += ["", *_block_lines(block, lang)]
        for field in block.fields:
            lines += _field_lines(field, lang) if guided or not field.is_optional else []
        if block.takes_working:
            # A comment, because programs rely on the keys of a blank file being step ids.
            lines.append(f"  #{_working_key(block, lang)}:")
    return "\n".join(lines) + "\n"


def _working_key(block: Block, lang: Language) -> str:
    key = say("report.working_key", lang, part=block.number)
    return key if re.fullmatch(r"[\w.]{1,20}", block.number) else json.dumps(one_line(key), ensure_ascii=False)


def _block_lines(block: Block, lang: Language) -> Iterator[str]:
    if block.points is not None:
        yield from _text_lines(block, f"{block.number} ({say('report.worth', lang, points=block.points)})")
    else:
        yield from _comment(f"=== {block.number} {block.title} ===") if block.number else ()
        yield from _text_lines(block, "")
    if block.figures:
        yield from _comment(say("report.see_figure", lang))
    for given in block.givens:
        cells = "".join(f", {column} = {value}" for column, value in given.cells)
        names = given.id if given.symbol == given.id else f"{given.symbol} = {given.id}"
        yield "  #   " + one_line(f"{names} = {given.stored}{cells}" + (f"  ({given.label})" if given.label else ""))
    for table in block.tables:
        yield from _table_lines(table)


def _text_lines(block: Block, heading: str) -> Iterator[str]:
    lines = list(plain_lines(block.text[1:]))
    yield from _comment(f"{heading} {lines.pop(0).text}" if lines and not lines[0].start else heading)
    for text, start, is_row in lines:
        if is_row:
            yield printable(f"  # {start}{text}").replace("\n", " ")
            continue
        for index, line in enumerate(
            textwrap.wrap(one_line(text, 5000), max(_WIDTH - 4 - len(start), 30), break_on_hyphens=False) or [""]
        ):
            yield f"  # {' ' * len(start) if index else start}{line}"


def _table_lines(table: TableView) -> Iterator[str]:
    heads = [f"{symbol} [{unit}]" if unit else symbol for symbol, unit in table.columns if symbol]
    yield from _comment(f"{with_unit(table.title, table.standard)}: {' | '.join(heads)}")
    rows = [one_line(" | ".join(row)) for row in table.rows]
    cell_width = max(map(len, rows), default=0) + 4
    across = max(1, (_WIDTH - 6) // cell_width)
    if table.is_grouped:
        yield from (line.replace("#", "#  ", 1) for row in rows for line in _comment(row, hanging="    "))
        return
    down = -(-len(rows) // across)
    for start in range(down):
        yield ("  #   " + "".join(row.ljust(cell_width) for row in rows[start::down])).rstrip()


def _field_lines(field: Field, lang: Language) -> list[str]:
    if field.letters and not field.on_other_route:
        texts = [field.label, *(f"({letter}) {one}" for letter, one in zip(field.letters, field.options, strict=True))]
        texts += [say("digital.name_letters", lang, letters=", ".join(field.letters))] * field.form.takes_several
        return [*(line for text in texts for line in _comment(text)), f"  {field.id}:"]
    hint = say("report.sketch_on_paper", lang) if field.form.control == "drawing" else " / ".join(field.options)
    label = f"{field.label} ({hint})" if field.label and hint else field.label or hint
    if field.on_other_route:
        return _comment(say("report.on_other_route", lang, step=field.id, label=field.label or field.id))
    return [*_comment(label), f"  {field.id}:"]


def model_file(solution: Solution, lang: Language) -> str:
    lines = [
        *_comment(say("report.model_solution", lang, title=solution.exam.title), ""),
        *_heading(solution, say("report.model_student", lang)),
    ]
    for part, steps in solution.exam.graph().parts.items():
        lines += _comment(part)
        for step in steps:
            answer = word(step.model_answer(solution), lang) or say("report.see_paper", lang)
            lines.append(f"  {step.id}: {yaml_scalar(answer)}")
    return "\n".join(lines) + "\n"
