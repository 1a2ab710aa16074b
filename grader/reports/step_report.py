"""One student's result for a terminal."""

from collections.abc import Callable, Iterator
from functools import partial

from rich.cells import cell_len
from rich.text import Text

from grader.marking.result import FULL_VERDICTS, Result
from grader.messages import Language, say
from grader.messages.safe_text import one_line
from grader.rendering.terminal import cut, left, paragraph, right, usable, wrapped
from grader.reports.outline import Outline, Row, Section
from grader.reports.wording import renamed, total
from grader.solution.exam import Exam

VERDICT_STYLES = {
    "correct": "green",
    "follow_through": "cyan",
    "implied": "green",
    "partial": "yellow",
    "wrong": "red",
    "missing": "red",
    "review": "magenta",
}
_MOST_ANSWER_LINES = 12
_LEAST_ANSWER_WIDTH = 14
_SCREENFUL = 40


def step_report(result: Result, exam: Exam, lang: Language, width: int, every_reason: bool = False) -> list[Text]:
    name_of = partial(exam.answer_id, lang=lang)
    width, outline = usable(width), Outline(result, exam, lang, name_of)
    sections = outline.part_by_part() if every_reason else outline.losses_first()
    table = _Table([row for section in sections for row in section.rows], name_of, lang, width)
    lines = list(_head(outline, width))
    for section in sections:
        lines += [Text(), _rule(section, width), *(line for row in section.rows for line in table.lines(row))]
    notes = outline.conventions(every_reason)
    if not every_reason and any(step.verdict in ("follow_through", "implied") for step in result.steps):
        notes.append(say("report.all_hint", lang))
    if result.explains == "without results":
        notes.append(say("explain.needs_reveal", lang))
    foot = [line for note in notes for line in paragraph(note, width, style="dim")]
    if len(lines) > _SCREENFUL:  # By now the total at the top has scrolled away.
        foot += paragraph(total(result, lang), width, style="bold")
    return [*lines, Text(), *foot] if foot else lines


def _head(outline: Outline, width: int) -> Iterator[Text]:
    result, lang = outline.result, outline.lang
    variant = say("report.variant", lang, code=result.variant) if result.variant else ""
    yield from paragraph(result.title.text(lang), width, style="bold")
    yield from paragraph(" · ".join(filter(None, (result.student, variant, result.file))), width)
    yield from paragraph(total(result, lang), width, style="bold")
    for warning in result.warnings:
        yield from paragraph(renamed(warning, outline.name_of).text(lang), width, style="yellow", bullet="! ")
    verdicts = [step.verdict for step in result.steps]
    if not result.variant and verdicts.count("wrong") > max(verdicts.count("correct"), 2):
        yield from paragraph(say("report.printed_givens", lang), width, style="yellow", bullet="! ")


def _rule(section: Section, width: int) -> Text:
    heading, points = cut(section.heading, width - 20), f" {section.points}".rstrip()
    return Text.assemble(
        (heading, "bold"), (" " + "─" * (width - cell_len(heading + points) - 1), "dim"), (points, "bold")
    )


class _Table:
    """Columns that are the same for the whole report."""

    def __init__(self, rows: list[Row], name_of: Callable[[str], str], lang: Language, width: int) -> None:
        self.name_of, self.width = name_of, width
        self.words = {row.verdict: say(f"report.{row.verdict}", lang) for row in rows}
        self.verdict_width = max(map(len, self.words.values()), default=0)
        self.points_width = max((len(row.points) for row in rows), default=0) + 2
        self.end = width - self.verdict_width - self.points_width - 2
        self.name_start = 2 + min(max((cell_len(row.part) + 2 for row in rows if row.part), default=0), 10)
        longest = max((cell_len(name_of(row.step)) for row in rows), default=0)
        self.answer_start = min(self.name_start + min(longest, 16) + 2, self.end - _LEAST_ANSWER_WIDTH)

    def lines(self, row: Row) -> Iterator[Text]:
        start = self.answer_start if row.step else self.name_start
        room = self.end - start
        lead = left(f"  {one_line(row.part)} " if row.part else "", self.name_start) + self.name_of(row.step)
        if cell_len(lead) > start - bool(row.step):
            yield Text(cut(lead, self.width))
            lead = ""
        if row.notes:
            answer, *more = wrapped(row.answer, room)
        else:
            answer, more = cut(one_line(row.answer, 100_000), room, keep_end="=" in row.answer), []
        gap = "  " if answer else ""
        expected_fits = not row.notes and cell_len(answer + gap + row.expected) <= room
        aside = one_line(row.expected if row.expected and expected_fits else row.aside)
        aside = cut(gap + aside, room - cell_len(answer)) if aside else ""
        yield Text.assemble(
            left(lead, start) + answer,
            (left(aside, room - cell_len(answer) + 2), "dim"),
            (left(self.words[row.verdict], self.verdict_width), VERDICT_STYLES[row.verdict]),
            right(row.points, self.points_width),
        )
        for line in more if len(more) < _MOST_ANSWER_LINES else [*more[:_MOST_ANSWER_LINES], "…"]:
            yield Text(" " * start + line)
        # An answer's column is too narrow for sentences on a small screen.
        indent = start if self.width >= 80 else self.name_start + 2
        for note in filter(None, (*row.notes, "" if expected_fits else row.expected)):
            yield from paragraph(note, self.width, indent, "dim" if row.verdict in FULL_VERDICTS else "italic")
