"""How the reports word points and verdicts, and what they call a step."""

from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache

from grader.marking.result import Result, StepResult
from grader.messages import Joined, Language, Message, decimal_text, say

# These fields quote what somebody wrote.
_QUOTED = frozenset({"typed", "text", "answer", "comment", "working", "comparison"})


@lru_cache(maxsize=1024)
def out_of(points: Decimal, possible: Decimal, lang: Language) -> str:
    return f"{decimal_text(points, lang)} / {decimal_text(possible, lang)}"


def step_points(step: StepResult, lang: Language) -> str:
    if step.verdict == "review":
        return f"? / {decimal_text(step.max_points, lang)}"
    return out_of(step.points, step.max_points, lang)


def verdict_word(step: StepResult, lang: Language) -> str:
    return say(f"report.{step.verdict}", lang)


def total(result: Result, lang: Language) -> str:
    return say("report.total", lang, points=result.points, pending=result.pending_points, possible=result.max_points)


def renamed(message: Message, name_of: Callable[[str], str]) -> Message:
    """The message with another name for each id among its fields. Its own words stay, even if one is an id too."""

    def field(value: object) -> object:
        if isinstance(value, Message):
            return renamed(value, name_of)
        if isinstance(value, Joined):
            return Joined(tuple(map(field, value.pieces)), value.separator)
        return ", ".join(map(name_of, value.split(", "))) if isinstance(value, str) else value

    fields = {name: value if name in _QUOTED else field(value) for name, value in message.fields.items()}
    return Message(message.key, **fields)
