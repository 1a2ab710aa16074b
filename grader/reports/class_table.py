"""A class's points and marks, and all that needs the teacher's eye, for a terminal."""

from collections.abc import Iterator

from rich.cells import cell_len
from rich.text import Text

from grader.classroom.gradebook import Gradebook, Line
from grader.classroom.marker import Failure
from grader.classroom.record.changes import Change
from grader.classroom.register import Attention
from grader.messages import Language, decimal_text, say
from grader.messages.safe_text import one_line
from grader.rendering.terminal import LEAST_WIDTH, left, paragraph, right

_NAME_WIDTH = 30


def mark_text(line: Line, book: Gradebook, lang: Language) -> str:
    """Empty while there is no final mark."""
    mark = line.mark or ""
    return mark.replace(".", ",") if lang == "de" and not book.scale.marks else mark


def class_table(book: Gradebook, lang: Language, width: int) -> Iterator[Text]:
    width = max(width, LEAST_WIDTH)
    for lines in book.by_exam.values():
        first = lines[0].paper.result
        yield from paragraph(
            say("report.class_heading", lang, title=first.title, count=len(lines)), width, style="bold"
        )
        names = [
            say("report.student", lang),
            say("report.possible", lang),
            *(one_line(line.name, _NAME_WIDTH) for line in lines),
        ]
        name_width = max(map(cell_len, names))
        for block in (*_fitted(_part_columns(lines, lang), width - name_width), _total_columns(lines, book, lang)):
            yield Text()
            widths = [max(map(cell_len, column)) + 2 for column in block]
            for index, name in enumerate(names):
                cells = "".join(right(column[index], room) for column, room in zip(block, widths, strict=True))
                yield Text((left(name, name_width) + cells).rstrip(), ("bold", "dim", "")[min(index, 2)])
        yield Text()
    if any(line.paper.result.pending_points for line in book.lines):
        yield from paragraph(say("report.pending_legend", lang), width)


def _part_columns(lines: list[Line], lang: Language) -> list[list[str]]:
    columns = []
    for index, first in enumerate(lines[0].paper.result.parts):
        parts = (line.paper.result.parts[index] for line in lines)
        cells = [decimal_text(part.points, lang) + ("?" if part.pending_points else "") for part in parts]
        columns += [] if first.dropped else [[one_line(first.id, 12), decimal_text(first.max_points, lang), *cells]]
    return columns


def _total_columns(lines: list[Line], book: Gradebook, lang: Language) -> list[list[str]]:
    results = [line.paper.result for line in lines]
    pending = [decimal_text(result.pending_points, lang) if result.pending_points else "" for result in results]
    return [
        [
            say("report.points", lang),
            decimal_text(results[0].max_points, lang),
            *(decimal_text(r.points, lang) for r in results),
        ],
        [say("report.pending", lang), "", *pending],
        [
            one_line(book.scale.title.text(lang), 20),
            "",
            *(one_line(mark_text(line, book, lang), 20) or "–" for line in lines),
        ],
        ["", "", *("!" if result.warnings else "" for result in results)],
    ]


def _fitted(columns: list[list[str]], room: int) -> Iterator[list[list[str]]]:
    """As many columns as fit side by side, then the next ones."""
    block: list[list[str]] = []
    used = 0
    for column in columns:
        needed = max(map(cell_len, column)) + 2
        if block and used + needed > room:
            yield block
            block, used = [], 0
        block.append(column)
        used += needed
    if block:
        yield block


def attention_lists(found: Attention, lang: Language, with_warnings: bool = True) -> Iterator[tuple[str, list[str]]]:
    """Headed lists of what is not in the table. Empty ones are left out."""
    failures = [": ".join(filter(None, (failure.person.name, _located(failure, lang)))) for failure in found.failures]
    warnings = [f"{name}: {warning.text(lang)}" for name, warning in found.warnings]
    lists = {
        "report.not_marked": failures,
        "report.absent": [f"{one.name} ({one.id})" if one.id else one.name for one in found.absent],
        "report.to_look_at": [*(warnings if with_warnings else ()), *(note.text(lang) for note in found.notes)],
    }
    return ((say(key, lang), items) for key, items in lists.items() if items)


def _located(failure: Failure, lang: Language) -> str:
    """A fault in the rubric names the rubric, so the submission must be named too."""
    text = failure.error.text(lang)
    return text if failure.error.file and failure.file.startswith(failure.error.file) else f"{failure.file}: {text}"


def change_list(changes: list[Change], lang: Language) -> tuple[str, list[str]]:
    items = [
        "\n".join(
            [
                say("report.change", lang, name=change.name, before=change.before, after=change.after),
                *(say("report.step_change", lang, **step._asdict()) for step in change.steps),
            ]
        )
        for change in changes
    ]
    return say("report.changed", lang), items
