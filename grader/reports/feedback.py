"""A student's feedback: as a PDF, and in a line for Moodle."""

import html
import re

from grader.classroom.gradebook import Gradebook, Line
from grader.messages import Language, say
from grader.messages.safe_text import one_line, printable
from grader.rendering.pdf import forget_layouts, typeset
from grader.reports.class_table import mark_text
from grader.reports.step_report import (
    closing,
    explanation,
    out_of,
    part_heading,
    shown_steps,
    step_points,
    verdict_word,
)

_MOST_ANSWER_CHARACTERS = 1500
_MANY_STEPS = 100
# These name other students, and are for the teacher alone.
_CLASS_MATTERS = "classroom."


def feedback_pdf(line: Line, book: Gradebook, lang: Language) -> bytes:
    result, mark = line.paper.result, mark_text(line, book, lang)
    parts = [
        {
            "heading": printable(part_heading(part, lang)),
            "points": out_of(part.points, part.max_points, lang),
            "steps": [
                {
                    "id": _breakable(step.id, 40, run=14),
                    "answer": _breakable(step.answer or "–", _MOST_ANSWER_CHARACTERS),
                    "verdict": step.verdict,
                    "word": verdict_word(step, lang),
                    "points": step_points(step, lang),
                    "reason": _breakable(explanation(step, lang), 3000),
                }
                for step in shown_steps(part)
            ],
        }
        for part in result.parts
    ]
    notes = [say("report.convention", lang, name=name, option=option) for name, option in result.conventions]
    notes += [
        _breakable(warning.text(lang), 1000)
        for warning in result.warnings
        if not warning.key.startswith(_CLASS_MATTERS)
    ]
    data = {
        "lang": lang,
        "title": one_line(result.title.text(lang)),
        "student": one_line(line.name),
        "variant": say("report.variant", lang, code=result.variant) if result.variant else "",
        "total": closing(result, lang),
        "mark": f"{book.scale.title.text(lang)}: {mark}" if mark else say("report.no_mark_yet", lang),
        "notes": notes,
        "parts": parts,
    }
    pdf = typeset("feedback.typ", data)
    if sum(len(part.steps) for part in result.parts) > _MANY_STEPS:
        forget_layouts()
    return pdf


def _breakable(text: str, most: int, run: int = 40) -> str:
    """A long run without blanks gets places to break at, instead of leaving the page."""
    return re.sub(rf"(\S{{{run}}})(?=\S)", "\\1\u200b", one_line(text, most))


def feedback_line(line: Line, lang: Language) -> str:
    """Points alone: Moodle shows this field as HTML, so nothing that a student typed goes into it."""
    result = line.paper.result
    parts = "; ".join(
        f"{part.id}: {out_of(part.points, part.max_points, lang)}" for part in result.parts if not part.dropped
    )
    return html.escape(f"{say('report.points', lang)}: {out_of(result.points, result.max_points, lang)} ({parts})")
