"""A marked paper as plain JSON, and back. What recurs across a class is read once and shared."""

import json
from array import array
from decimal import Decimal
from functools import lru_cache
from sys import intern
from typing import Any

from grader.classroom.intake.handin import Handin
from grader.classroom.marker import Fingerprints, Paper
from grader.classroom.people import Person
from grader.marking.result import Explained, PartResult, Result, StepResult
from grader.messages import LANGUAGES, Joined, Message, Text, word
from grader.messages.safe_text import printable
from grader.solution.edits.edit import EditedFormula, Meaning
from grader.solution.exam import Exam


def paper_record(paper: Paper) -> dict[str, Any]:
    result = paper.result
    is_shown = result.explains != "no"
    return {
        "exam": result.exam,
        "student": result.student,
        "variant": result.variant,
        "parts": [
            [part.id, part.route, part.dropped, [_step_record(step, is_shown) for step in part.steps]]
            for part in result.parts
        ],
        "warnings": [_plain(warning) for warning in result.warnings],
        "conventions": [[_plain(name), option] for name, option in result.conventions],
        "explains": result.explains,
        "person": paper.person,
        "id_is_sure": paper.id_is_sure,
        "truths": list(paper.truths or ()),
        "prints": paper.prints,
    }


def paper_from(record: dict[str, Any], handin: Handin, exam: Exam) -> Paper:
    parts = [
        PartResult(intern(name), tuple([_step_from(exam, *step) for step in steps]), route, dropped)
        for name, route, dropped, steps in record["parts"]
    ]
    result = Result(
        file=handin.file,
        exam=exam.id,
        title=exam.title,
        student=record["student"],
        variant=record["variant"],
        parts=tuple(parts),
        warnings=tuple(map(_wordable, record["warnings"])),
        conventions=tuple((_wordable(name), option) for name, option in record["conventions"]),
        explains=record["explains"],
    )
    return Paper(
        result,
        Person(*record["person"]),
        record["id_is_sure"],
        array("d", record["truths"]),
        handin._replace(content=b""),
        Fingerprints(*record["prints"]),
    )


def _step_record(step: StepResult, is_shown: bool) -> list[object]:
    """First, as one text, all that many students have in common."""
    encode = _common.__wrapped__ if step.reason.fields else _common  # Equal fields may be worded differently.
    common = encode(*step[:5], step.reason, step.proposed, step.earned_by, step.in_working, step.edits)
    lines = step.derivation if is_shown or not step.derivation else (_worded(step.derivation),)
    derivation = [[_plain(line.message), line.gives_away] for line in lines]
    return [common, step.answer, step.number, _plain(step.expected), derivation]


@lru_cache(maxsize=4096)
def _common(name: str, verdict: str, cause: str | None, points: Decimal, most: Decimal, *rest: object) -> str:
    return json.dumps([name, verdict, cause, str(points), str(most), _plain(rest[0]), *rest[1:]])


def _worded(derivation: tuple[Explained, ...]) -> Explained:
    """Wording takes longer than marking, so what only the teacher reads is worded once."""
    en, de = ("\n".join(printable(line.message.text(lang)) for line in derivation) for lang in LANGUAGES)
    return Explained(Message("explain.worded", text=Text(en, de)), gives_away=True)


def _step_from(
    exam: Exam, common: str, answer: str | None, number: float | None, expected: object, derivation: list[Any]
) -> StepResult:
    name, verdict, cause, points, most, reason, label, proposed, earned_by, in_working, edits = _common_from(
        exam, common
    )
    lines = tuple([Explained(_wordable(message), gives_away) for message, gives_away in derivation])
    return StepResult(
        name, verdict, cause, points, most, answer, reason, label,
        expected and _wordable(expected), proposed, number, earned_by, in_working, lines, edits,
    )  # fmt: skip


@lru_cache(maxsize=4096)
def _common_from(exam: Exam, common: str) -> tuple[Any, ...]:
    name, verdict, cause, points, most, reason, proposed, earned_by, in_working, edits = json.loads(common)
    step, proposed = exam.steps[name], None if proposed is None else tuple(proposed)
    mark = (step.id, intern(verdict), cause, Decimal(points), Decimal(most), _wordable(reason))
    return (
        *mark,
        step.keys.label,
        proposed,
        tuple(earned_by),
        in_working,
        tuple(EditedFormula(source, text, Meaning(*meaning)) for source, text, meaning in edits),
    )


def _plain(value: object) -> object:
    """Messages keep their fields, since reports rename the ids among them. Amounts and the like are worded."""
    if value is None or type(value) in (str, int, float):  # A table's row is a float with a wording of its own.
        return value
    if isinstance(value, Message):
        return ["message", value.key, {name: _plain(field) for name, field in value.fields.items()}]
    if isinstance(value, Joined):
        return ["joined", list(map(_plain, value.pieces)), value.separator]
    return ["text", word(value, "en"), word(value, "de")]


def _wordable(plain: Any) -> Any:
    if not isinstance(plain, list):
        return plain
    kind, first, second = plain
    if kind == "message":
        return Message(intern(first), **{name: _wordable(field) for name, field in second.items()})
    return Joined(tuple(map(_wordable, first)), second) if kind == "joined" else Text(first, second)
