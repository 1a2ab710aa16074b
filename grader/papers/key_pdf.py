"""A class's results on a few pages, a row for each variant, for marking on paper."""

from collections.abc import Sequence

from grader.messages import Language, word
from grader.messages.safe_text import one_line
from grader.papers.content import paper_blocks
from grader.papers.exam_pdf import Copy, words
from grader.papers.solution_pdf import routes_of
from grader.rendering.pdf import typeset
from grader.solution.solution import Solution
from grader.solution.steps import TEACHER_KINDS, Step
from grader.solution.worked.boxes import Box, amount
from grader.solution.worked.lettering import lettered
from grader.solution.worked.lines import AMOUNT_KINDS, Working

_WORDS = ("name", "variant", "page", "key", "key_explained", "teacher_only")
_NO_RESULT: Box = ("text", ["–"])


def key_pdf(copies: Sequence[Copy], lang: Language) -> bytes:
    exam = copies[0].solution.exam
    steps = [
        exam.steps[field.id]
        for block in paper_blocks(copies[0].solution, lang)
        for field in block.fields
        if not field.is_optional and field.kind not in TEACHER_KINDS
    ]
    results = [_results(solution, steps, lang) for solution, _ in copies]
    columns = [
        {
            "part": one_line(step.part),
            "symbol": lettered(step.id),
            "unit": "" if step.kind in ("formula", "equation") else step.unit.spelling,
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
            results |= {step.id: _cell(step, working) for step in steps if step.id in names}
    return results


def _cell(step: Step, working: Working) -> Box:
    """The unit stands in the column's head, and a row goes by its short name."""
    value = working.scope[step.id]
    if step.kind == "choice":
        return ("text", [word(value, working.lang)])
    if step.kind in AMOUNT_KINDS:
        return amount(working.answer_text(step).removesuffix(step.unit.spelling).strip()).box
    return working.answer(step)
