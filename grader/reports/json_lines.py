"""Results as JSON, one object a line, in a stable order."""

import json
from decimal import Decimal
from functools import cache, lru_cache
from json.encoder import encode_basestring_ascii
from typing import Any

from grader.errors import InputError
from grader.formats.fields import FORMAT
from grader.marking.result import ZERO, Result, StepResult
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
    parts, points, possible, pending = [], result.bonus, ZERO, ZERO
    for part in result.parts:
        steps, earned, worth = [], ZERO, ZERO
        for step in part.steps:
            steps.append(_step(step, result, lang))
            earned, worth = earned + step.points, worth + step.max_points
            if step.verdict == "review":
                pending += step.max_points
        start, end = _part_frame(part.id, earned, worth, part.route, part.dropped)
        parts.append(f"{start}{', '.join(steps)}{end}")
        points, possible = points + earned, possible + worth
    warnings = ", ".join([_text(warning.text(lang)) for warning in result.warnings])
    bonus = f', "bonus": {_number(result.bonus)}' if result.bonus else ""
    return (
        f'{{"format": {FORMAT}, "file": {_text(result.file)}, "exam": {_text(result.exam)}, '
        f'"student": {_text(result.student)}, "variant": {_text(result.variant)}, '
        f'"points": {_number(points)}, "max_points": {_number(possible)}, '
        f'"pending_points": {_number(pending)}, "warnings": [{warnings}], "parts": [{", ".join(parts)}]{bonus}}}'
    )


@lru_cache(maxsize=8192)
def _part_frame(name: str, points: Decimal, possible: Decimal, route: str | None, dropped: bool) -> tuple[str, str]:
    """What stands before its steps, and after them."""
    more = (f', "route": {_text(route)}' if route else "") + (', "dropped": true' if dropped else "")
    sums = f'"points": {_number(points)}, "max_points": {_number(possible)}'
    return f'{{"id": {_text(name)}, {sums}, "steps": [', f"]{more}}}"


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
