"""The judgement of one written answer, and what later steps may take from it."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from enum import IntEnum
from typing import Any, Literal, NamedTuple

from grader.marking.result import FULL_VERDICTS, ZERO, Verdict
from grader.messages import Message, listed
from grader.notation.values import Value
from grader.solution.edits.edit import EditedFormula
from grader.solution.formulas import Formula
from grader.solution.steps import Mistake, Step


class Slip(IntEnum):
    """How far a student's own value is from the true one."""

    NONE = 0
    NOTATION = 1
    """Written wrongly (sign, power of ten); what the student believes is open."""
    VALUE = 2
    """The student believes a wrong value."""


class Own(NamedTuple):
    """The value that a student has for a step."""

    value: Any
    slip: Slip = Slip.NONE
    span: tuple[Any, ...] | None = None
    """The ends of what the typed digits may stand for; for several components, its corners."""
    instead: tuple[Any, ...] = ()
    """Other values that the student may have gone on with."""


class Tie(NamedTuple):
    """Where a step without a line of its own was found."""

    text: str
    line: int
    by: Literal["id", "place", "value"]


class Against(NamedTuple):
    """What an answer was found to agree with."""

    formula: Formula
    own_values: Mapping[str, Any] | None = None
    """None for the true values; else those that the student went on with in place of the written ones."""


class Mark(NamedTuple):
    verdict: Verdict
    points: Decimal
    reason: Message
    cause: str | None = None
    own: Own | None = None
    shows: tuple[str, ...] = ()
    """The ids that the answer shows to have been worked out rightly."""
    shows_all_behind: bool = False
    """It agrees with the true values, so it also vouches for what lies behind a miswritten step."""
    typed: Value | None = None
    proposed: tuple[str, ...] | None = None
    follows: tuple[str, ...] = ()
    """The student's wrong values that it was worked out from."""
    tie: Tie | None = None
    against: Against | None = None
    read: object = None
    """The answer as it was understood, where that is no plain value."""
    edits: tuple[EditedFormula, ...] = ()


IN_SOME_FIELDS = "fields"
"""The cause of an answer that agrees with its formula in parts only."""
CORRECT = Message("marking.correct")
CORRECT_FROM_ROUNDED = Message("marking.correct_from_rounded")
WRONG = Message("marking.wrong")


def full_mark(
    step: Step,
    follows: Sequence[str],
    own: Own | None,
    shows: tuple[str, ...],
    by_truth: bool,
    typed: Value | None = None,
    against: Against | None = None,
) -> Mark:
    if follows:
        names = tuple(follows)
        reason = Message("marking.follow_through", steps=listed(names))
        return Mark(
            "follow_through", step.points, reason, None, own, shows, typed=typed, follows=names, against=against
        )
    reason = CORRECT if by_truth else CORRECT_FROM_ROUNDED
    return Mark("correct", step.points, reason, None, own, shows, by_truth, typed, against=against)


def lesser_mark(points: Decimal, cause: str | None, reason: Message, own: Own | None = None) -> Mark:
    return Mark("partial" if points else "wrong", points, reason, cause, own)


def mistake_mark(mistake: Mistake, own: Own | None) -> Mark:
    reason = Message("marking.mistake", hint=mistake.hint or mistake.name)
    return lesser_mark(mistake.points, mistake.name, reason, own)


def review(cause: str | None, reason: Message, own: Own | None = None) -> Mark:
    return Mark("review", ZERO, reason, cause, own)


def unreadable(why: Message) -> Mark:
    return review("unreadable", Message("marking.unreadable", why=why))


def unless_right_otherwise(mark: Mark, others: Iterable[Mark]) -> Mark:
    """`others` are the marks of other ordinary readings of the same characters."""
    if mark.verdict in FULL_VERDICTS or mark.verdict == "review":
        return mark
    right = next((other for other in others if other.verdict in FULL_VERDICTS), None)
    return review("ambiguous", Message("marking.other_reading"), either_own(right, mark)) if right else mark


def either_own(one: Mark, other: Mark) -> Own | None:
    """Later steps may go on from either reading."""
    if one.own is None or other.own is None:
        return None
    return one.own._replace(slip=max(one.own.slip, Slip.NOTATION), instead=(other.own.value,))


def several_answers(own: Own | None = None) -> Mark:
    return review("ambiguous", Message("marking.several_answers"), own)
