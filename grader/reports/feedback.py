"""A student's feedback: what its PDF says, and a line for Moodle."""

import html
import re
from functools import lru_cache, partial

from grader.classroom.gradebook import Gradebook, Line
from grader.marking.result import Result
from grader.messages import Language, say
from grader.messages.safe_text import one_line
from grader.reports.class_table import mark_text
from grader.reports.outline import Outline, Row
from grader.reports.wording import out_of, renamed, total
from grader.solution.exam import Exam
from grader.solution.worked.lettering import Spans, lettered, spans

_MOST_ANSWER_CHARACTERS = 1500
_LINE_CHARACTERS = 52
# These name other students, and are for the teacher alone.
_CLASS_MATTERS = "classroom."
_LEGEND = {"follow_through": "report.follow_through_means", "implied": "report.implied_means"}


def feedback_data(line: Line, book: Gradebook, exam: Exam, lang: Language) -> dict[str, object]:
    mark = mark_text(line, book, lang)
    return {
        **result_data(line.paper.result, exam, lang),
        "student": one_line(line.name),
        "mark": f"{book.scale.title.text(lang)}: {mark}" if mark else say("report.no_mark_yet", lang),
    }


def result_data(result: Result, exam: Exam, lang: Language) -> dict[str, object]:
    outline = Outline(result, exam, lang, partial(exam.printed_symbol, lang=lang))
    # A warning is about the file, and so names a step as it is typed there.
    warnings = [
        renamed(warning, partial(exam.answer_id, lang=lang)).text(lang)
        for warning in result.warnings
        if not warning.key.startswith(_CLASS_MATTERS)
    ]
    verdicts = {step.verdict for step in result.steps}
    legend = " ".join(say(key, lang) for verdict, key in _LEGEND.items() if verdict in verdicts)
    return {
        "lang": lang,
        "title": one_line(result.title.text(lang)),
        "variant": say("report.variant", lang, code=result.variant) if result.variant else "",
        "total": total(result, lang),
        "warnings": [_breakable(warning, 1000) for warning in warnings],
        "parts": [
            (
                _breakable(say("report.part", lang, part=part.id), 60, run=14),
                out_of(part.points, part.max_points, lang) + (" ?" if part.pending_points else ""),
            )
            for part in result.parts
            if not part.dropped
        ],
        "sections": [
            {"heading": section.heading, "rows": [_row_data(row, exam, lang) for row in section.rows]}
            for section in outline.losses_first()
        ],
        "notes": [_breakable(note, 1000) for note in (*outline.conventions(), legend) if note],
    }


def _row_data(row: Row, exam: Exam, lang: Language) -> dict[str, object]:
    def rich(text: str, most: int = 3000) -> Spans:
        return _spans(text, most, exam, lang)

    answer = one_line(row.answer, _MOST_ANSWER_CHARACTERS)
    if not row.notes and len(answer) > _LINE_CHARACTERS:
        # The result of a chain of working stands at its end.
        answer = "…" + answer[1 - _LINE_CHARACTERS :] if "=" in answer else one_line(answer, _LINE_CHARACTERS)
    expected_fits = not row.notes and len(answer + row.expected) < _LINE_CHARACTERS
    aside = row.expected if row.expected and expected_fits else row.aside
    return {
        "part": _breakable(row.part, 40, run=6),
        "name": _name_spans(row.step, exam, lang) if row.step else None,
        "answer": _breakable(answer, _MOST_ANSWER_CHARACTERS),
        "aside": rich(aside, _LINE_CHARACTERS if row.step else _LINE_CHARACTERS + 20),
        "verdict": row.verdict,
        "word": say(f"report.{row.verdict}", lang),
        "points": row.points,
        "notes": [rich(note) for note in (*row.notes, "" if expected_fits else row.expected) if note],
    }


@lru_cache(maxsize=1024)
def _spans(text: str, most: int, exam: Exam, lang: Language) -> Spans:
    return spans(exam.printed_text(one_line(text, most), lang), _symbols(exam))


@lru_cache(maxsize=1024)
def _name_spans(step: str, exam: Exam, lang: Language) -> Spans:
    name = exam.printed_symbol(step, lang)
    return (lettered(name),) if name in _symbols(exam) and len(name) <= 14 else (_breakable(name, 40, run=14),)


@lru_cache(maxsize=16)
def _symbols(exam: Exam) -> frozenset[str]:
    """Without the ids that are words, such as `free_body`."""
    return exam.symbols - {
        name for name, step in exam.steps.items() if not step.field.shows_symbol and not lettered(name).is_italic
    }


@lru_cache(maxsize=1024)
def _breakable(text: str, most: int, run: int = 40) -> str:
    """A long run without blanks gets places to break at, instead of leaving the page."""
    line = one_line(text, most)
    return re.sub(rf"(\S{{{run}}})(?=\S)", "\\1\u200b", line) if len(line) > run else line


def feedback_line(line: Line, lang: Language) -> str:
    """Points alone: Moodle shows this field as HTML, so nothing that a student typed goes into it."""
    result = line.paper.result
    parts = "; ".join(
        f"{part.id}: {out_of(part.points, part.max_points, lang)}" for part in result.parts if not part.dropped
    )
    return html.escape(f"{say('report.points', lang)}: {out_of(result.points, result.max_points, lang)} ({parts})")
