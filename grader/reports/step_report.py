"""One student's result, step by step, for a terminal."""

from collections.abc import Iterator
from decimal import Decimal

from rich.cells import cell_len
from rich.text import Text

from grader.marking.result import PartResult, Result, StepResult
from grader.messages import Language, decimal_text, say, word
from grader.rendering.terminal import left, paragraph, right, usable, wrapped

VERDICT_STYLES = {
    "correct": "green",
    "follow_through": "cyan",
    "implied": "green",
    "partial": "yellow",
    "wrong": "red",
    "missing": "red",
    "review": "magenta",
}
_POINTS_WIDTH = 11
_MOST_ANSWER_LINES = 12


def out_of(points: Decimal, possible: Decimal, lang: Language) -> str:
    return f"{decimal_text(points, lang)} / {decimal_text(possible, lang)}"


def step_points(step: StepResult, lang: Language) -> str:
    if step.verdict == "review":
        return f"? / {decimal_text(step.max_points, lang)}"
    return out_of(step.points, step.max_points, lang)


def verdict_word(step: StepResult, lang: Language) -> str:
    return say(f"report.{step.verdict}", lang)


def shown_steps(part: PartResult) -> list[StepResult]:
    """A step that is worth nothing and was not written is not worth a line."""
    return [step for step in part.steps if step.max_points or step.answer or part.dropped]


def part_heading(part: PartResult, lang: Language) -> str:
    return say("report.part_dropped" if part.dropped else "report.part", lang, part=part.id)


def explanation(step: StepResult, lang: Language) -> str:
    """The step in words, the reason for its mark, and the model answer if that was asked for."""
    label = step.label.text(lang)
    reason = f"{label}: {step.reason.text(lang)}" if label else step.reason.text(lang)
    if step.expected and word(step.expected, lang):
        return f"{reason} {say('report.expected', lang, value=step.expected)}"
    return reason


def byline(result: Result, lang: Language) -> str:
    variant = say("report.variant", lang, code=result.variant) if result.variant else ""
    return " · ".join(filter(None, (result.student, variant, result.file)))


def closing(result: Result, lang: Language) -> str:
    return say("report.total", lang, points=result.points, pending=result.pending_points, possible=result.max_points)


def step_report(result: Result, lang: Language, width: int) -> Iterator[Text]:
    width = usable(width)
    yield from paragraph(result.title.text(lang), width, style="bold")
    yield from paragraph(byline(result, lang), width)
    id_width = min(max((cell_len(step.id) for step in result.steps), default=0), 16)
    verdict_width = max(len(say(f"report.{verdict}", lang)) for verdict in VERDICT_STYLES)
    for part in result.parts:
        heading, total = wrapped(part_heading(part, lang), width - 20)[0], out_of(part.points, part.max_points, lang)
        yield Text()
        yield Text.assemble(
            (heading, "bold"), (f" {'─' * (width - cell_len(heading + total) - 2)} ", "dim"), (total, "bold")
        )
        for step in shown_steps(part):
            yield from _step_lines(step, lang, width, id_width, verdict_width)
    yield Text()
    for name, option in result.conventions:
        yield from paragraph(say("report.convention", lang, name=name, option=option), width)
    verdicts = [step.verdict for step in result.steps]
    if not result.variant and verdicts.count("wrong") > max(verdicts.count("correct"), 2):
        yield from paragraph(say("report.printed_givens", lang), width)
    for warning in result.warnings:
        yield from paragraph(warning.text(lang), width, style="yellow", bullet="! ")
    yield from paragraph(closing(result, lang), width, style="bold")


def _step_lines(step: StepResult, lang: Language, width: int, id_width: int, verdict_width: int) -> Iterator[Text]:
    indent = id_width + 4
    room = width - indent - verdict_width - _POINTS_WIDTH - 2
    first, *more = wrapped(step.answer or "–", room)
    name = step.id
    if cell_len(name) > id_width:
        yield Text(f"  {name}")
        name = ""
    verdict = (left(verdict_word(step, lang), verdict_width), VERDICT_STYLES[step.verdict])
    yield Text.assemble(
        f"  {left(name, id_width)}  {left(first, room)}  ", verdict, right(step_points(step, lang), _POINTS_WIDTH)
    )
    for line in more if len(more) < _MOST_ANSWER_LINES else [*more[:_MOST_ANSWER_LINES], "…"]:
        yield Text(" " * indent + line)
    yield from paragraph(explanation(step, lang), width, indent, "dim" if step.verdict == "correct" else "italic")
