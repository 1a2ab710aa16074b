"""Results as JSON, one object a line, in a stable order."""

import json
from decimal import Decimal
from functools import cache, lru_cache
from json.encoder import encode_basestring_ascii
from operator import itemgetter
from typing import Any

from grader.errors import InputError
from grader.formats.fields import FORMAT
from grader.marking.result import ZERO, Result, StepResult
from grader.marking.verdicts import CORRECT
from grader.messages import Language, decimal_text, say, word
from grader.notation.shaped.values import Shaped
from grader.solution.exam import Exam
from grader.solution.solution import Solution
from grader.solution.tables import Row

_ENCODER = json.JSONEncoder(check_circular=False, allow_nan=False)

_Outcome = tuple[str, str, str | None, Decimal, Decimal]
_outcome = itemgetter(slice(5))  # A StepResult starts with its id, verdict, cause, points and possible points.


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
    explains, right = result.explains != "no", _plain_reason(CORRECT.key, lang)
    for part in result.parts:
        frame = _part_frame(part.id, part.route, part.dropped, *map(_outcome, part.steps))
        steps = []
        for at, step in enumerate(part.steps):
            is_just_right = step.reason is CORRECT and step.proposed is None and not (explains or step.expected)
            reason = right if is_just_right else _reason_and_details(step, result, lang)
            steps.append(f'{frame.step_starts[at]}{_text(step.answer)}, "reason": {reason}}}')
        parts.append(f"{frame.start}{', '.join(steps)}{frame.end}")
        points, possible = points + frame.points, possible + frame.possible
        if frame.pending:
            pending += frame.pending
    warnings = ", ".join([_text(warning.text(lang)) for warning in result.warnings])
    bonus = f', "bonus": {_number(result.bonus)}' if result.bonus else ""
    return (
        f'{{"format": {FORMAT}, "file": {_text(result.file)}, "exam": {_text(result.exam)}, '
        f'"student": {_text(result.student)}, "variant": {_text(result.variant)}, '
        f'"points": {_number(points)}, "max_points": {_number(possible)}, '
        f'"pending_points": {_number(pending)}, "warnings": [{warnings}], "parts": [{", ".join(parts)}]{bonus}}}'
    )


class _PartFrame:
    """A part's sums, and its text without the answers and reasons. Few outcomes of a part occur in a class."""

    def __init__(self, name: str, route: str | None, dropped: bool, *steps: _Outcome) -> None:
        self.points = self.possible = self.pending = ZERO
        self.step_starts: list[str] = []
        for step, verdict, cause, points, possible in steps:
            self.points += points
            self.possible += possible
            self.pending += possible if verdict == "review" else ZERO
            self.step_starts.append(
                f'{{"id": {_text(step)}, "verdict": "{verdict}", "cause": {_text(cause)}, '
                f'"points": {_number(points)}, "max_points": {_number(possible)}, "answer": '
            )
        sums = f'"points": {_number(self.points)}, "max_points": {_number(self.possible)}'
        more = (f', "route": {_text(route)}' if route else "") + (', "dropped": true' if dropped else "")
        self.start, self.end = f'{{"id": {_text(name)}, {sums}, "steps": [', f"]{more}}}"


_part_frame = lru_cache(maxsize=4096)(_PartFrame)


def _reason_and_details(step: StepResult, result: Result, lang: Language) -> str:
    reason = step.reason
    worded = _text(reason.text(lang)) if reason.fields else _plain_reason(reason.key, lang)
    if step.proposed is not None:
        worded += f', "proposed": [{", ".join(map(_text, step.proposed))}]'
    if step.expected:
        worded += f', "expected": {_text(word(step.expected, lang))}'
    if result.explains != "no":
        worded += f', "explanation": [{", ".join(_text(line.text(lang)) for line in result.explanation(step))}]'
    return worded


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
