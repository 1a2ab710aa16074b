"""The class report: one HTML page that needs nothing beside it."""

import statistics
from typing import Any

from grader.classroom import statistics as figures
from grader.classroom.gradebook import Gradebook, Line
from grader.course.library import Library
from grader.messages import Language
from grader.notation.quantities import Amount
from grader.rendering.html import render_page
from grader.reports.class_table import attention_lists
from grader.reports.group_text import group_text
from grader.solution.exam import Exam

_MOST_MISTAKES = 12
_MOST_ROWS = 100


def class_report(book: Gradebook, library: Library, lang: Language) -> str:
    exams = [_exam_section(lines, library.exam(name), book, lang) for name, lines in book.by_exam.items()]
    lists = [(heading, items[:_MOST_ROWS], len(items)) for heading, items in attention_lists(book.attention, lang)]

    def number(value: float, digits: int = 3) -> str:
        return Amount(value, digits=digits).text(lang)

    return render_page("class_report.html", lang, exams=exams, lists=lists, scale=book.scale, number=number)


def _exam_section(lines: list[Line], exam: Exam, book: Gradebook, lang: Language) -> dict[str, Any]:
    totals = [float(line.paper.result.points) for line in lines]
    return {
        "title": exam.title,
        "papers": len(lines),
        "possible": exam.points,
        "mean": statistics.fmean(totals),
        "median": statistics.median(totals),
        "unfinished": sum(bool(line.paper.result.pending_points) for line in lines),
        "spread": figures.spread(lines, book.scale),
        "parts": list(figures.part_figures(lines)),
        "mistakes": figures.common_mistakes(lines)[:_MOST_MISTAKES],
        "groups": [group_text(*entry, lang) for entry in book.groups if entry[0].exam is exam][:_MOST_ROWS],
        "foreign": figures.foreign_answers(lines, exam)[:_MOST_ROWS],
    }
