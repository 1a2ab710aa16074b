"""Results as JSON, one object a line, in a stable order."""

import json
from decimal import Decimal
from functools import cache, lru_cache
from json.encoder import encode_basestring_ascii
from typing import Any

from grader.errors import InputError
from grader.formats.fields import FORMAT
from grader.marking.result import ZERO, PartResult, Result, StepResult
from grader.messages import Language, decimal_text, say, word
from grader.notation.shaped.values import Shaped
from grader.solution.exam import Exam
from grader.solution.solution import Solution
from grader.solution.tables import Row

_ENCODER = json.JSONEncoder(check_circular=False, allow_nan=False)


def json_line(record: dict[str, Any]) -> str:
    """Plain ASCII, so that it survives every pipe and code page."""
    return _ENCODER.encode(record)


@lru_cache(maxsize=1024)
def _number(points: Decimal) -> str:
    return decimal_text(points)


def _text(text: str | None) -> str:
    return "null" if text is None else encode_basestring_ascii(text)


def result_line(result: Result, lang: Language = "en") -> str:
    """Joined from pieces: most of a class's text recurs, and encoding it anew would be a fifth of the work."""
    sums = [(part.points, part.max_points) for part in result.parts]
    parts = ", ".join(
        [_part(part, *part_sums, result, lang) for part, part_sums in zip(result.parts, sums, strict=True)]
    )
    warnings = ", ".join([_text(warning.text(lang)) for warning in result.warnings])
    points, possible = (sum(column, ZERO) for column in zip(*sums, strict=True)) if sums else (ZERO, ZERO)
    points, bonus = points + result.bonus, f', "bonus": {_number(result.bonus)}' if result.bonus else ""
    return (
        f'{{"format": {FORMAT}, "file": {_text(result.file)}, "exam": {_text(result.exam)}, '
        f'"student": {_text(result.student)}, "variant": {_text(result.variant)}, '
        f'"points": {_number(points)}, "max_points": {_number(possible)}, '
        f'"pending_points": {_number(result.pending_points)}, "warnings": [{warnings}], "parts": [{parts}]{bonus}}}'
    )


def _part(part: PartResult, points: Decimal, possible: Decimal, result: Result, lang: Language) -> str:
    steps = ", ".join([_step(step, result, lang) for step in part.steps])
    more = (f', "route": {_text(part.route)}' if part.route else "") + (', "dropped": true' if part.dropped else "")
    sums = f'"points": {_number(points)}, "max_points": {_number(possible)}'
    return f'{{"id": {_text(part.id)}, {sums}, "steps": [{steps}]{more}}}'


def _step(step: StepResult, result: Result, lang: Language) -> str:
    reason = step.reason
    worded = _text(reason.text(lang)) if reason.fields else _plain_reason(reason.key, lang)
    if step.proposed is not None:
        worded += f', "proposed": [{", ".join(map(_text, step.proposed))}]'
    if step.expected:
        worded += f', "expected": {_text(word(step.expected, lang))}'
    if result.explains != "no":
        worded += f', "explanation": [{", ".join(_text(line.text(lang)) for line in result.explanation(step))}]'
    start = _step_start(step.id, step.verdict, step.cause, step.points, step.max_points)
    return f'{start}{_text(step.answer)}, "reason": {worded}}}'


@lru_cache(maxsize=8192)
def _step_start(name: str, verdict: str, cause: str | None, points: Decimal, possible: Decimal) -> str:
    return (
        f'{{"id": {_text(name)}, "verdict": "{verdict}", "cause": {_text(cause)}, '
        f'"points": {_number(points)}, "max_points": {_number(possible)}, "answer": '
    )


@cache
def _plain_reason(key: str, lang: Language) -> str:
    return _text(say(key, lang))


def error_record(file: str, error: InputError, lang: Language) -> dict[str, Any]:
    return {"format": FORMAT, "file": file, "error": error.text(lang)}


def exam_record(exam: Exam, lang: Language) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "exam": exam.id,
        "title": exam.title.text(lang),
        "max_points": float(exam.points),
        "variants": exam.has_generator,
    }


def _one_number(value: float | Shaped) -> float | None:
    return None if isinstance(value, Row | Shaped) else float(f"{value:.15g}")


def variant_record(solution: Solution, student: str) -> dict[str, Any]:
    givens = {
        name: {
            "text": given.text(),
            "si": None if isinstance(given.value, Row | Shaped) else float(f"{given.value:.15g}"),
        }
        for name, given in solution.givens.items()
    }
    return {
        "format": FORMAT,
        "exam": solution.exam.id,
        "student": student or None,
        "variant": solution.variant,
        "givens": givens,
    }
