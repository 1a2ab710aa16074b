"""A class's results on a few pages, a row for each variant, for marking on paper."""

from collections.abc import Sequence

from grader.messages import Language
from grader.messages.safe_text import one_line
from grader.papers.content import paper_blocks
from grader.papers.exam_pdf import Copy, words
from grader.papers.solution_pdf import routes_of
from grader.rendering.pdf import typeset
from grader.solution.solution import Solution
from grader.solution.steps import Step
from grader.solution.worked.boxes import Box
from grader.solution.worked.lettering import lettered

_WORDS = ("name", "variant", "page", "key", "key_explained", "teacher_only")
_NO_RESULT: Box = ("text", ["–"])


def key_pdf(copies: Sequence[Copy], lang: Language) -> bytes:
    exam = copies[0].solution.exam
    steps = [
        exam.steps[field.step]
        for block in paper_blocks(copies[0].solution, lang)
        for field in block.fields
        if not field.is_optional and not exam.steps[field.step].by_teacher
    ]
    results = [_results(solution, steps, lang) for solution, _ in copies]
    columns = [
        {
            "part": one_line(step.part),
            "symbol": lettered(exam.printed_symbol(step.id, lang)),
            "unit": step.unit.spelling if step.field.takes_unit else "",
            "cells": [found.get(step.id, _NO_RESULT) for found in results],
        }
        for step in steps
    ]
    data = {
        "lang": lang,
        "words": words(lang, _WORDS),
        "title": one_line(exam.title.text(lang)),
        "students": [(one_line(student, 40), solution.variant or "") for solution, student in copies],
        "columns": columns,
    }
    return typeset("key.typ", data, tagged=False)


def _results(solution: Solution, wanted: Sequence[Step], lang: Language) -> dict[str, Box]:
    """Each from the first route that has it."""
    names, results = {step.id for step in wanted}, dict[str, Box]()
    for part in dict.fromkeys(step.part for step in wanted):
        for _, working, steps in reversed(routes_of(solution, part, lang)):
            results |= {step.id: step.short_result(working) for step in steps if step.id in names}
    return results
