"""A group of like mistakes in words, for the class report and for review."""

from decimal import Decimal
from typing import NamedTuple

from grader.classroom.groups import Group
from grader.messages import Language, say
from grader.messages.safe_text import one_line

_MOST_NAMES = 12


class GroupText(NamedTuple):
    id: str
    heading: str
    facts: list[str]
    formula: str
    warning: str
    edited_step: str
    yaml: str


def group_text(group: Group, names: list[str], lang: Language) -> GroupText:
    first, ruling = next(iter(group.answers.values())), group.ruling
    edited = group.exam.steps[group.edit.step]
    facts = [
        group.description.text(lang),
        say("groups.right", lang, step=edited.id, text=edited.rule(edited.formula)),
        say("groups.example", lang, answer=one_line(first.answer or "", 80)),
        ", ".join([*names[:_MOST_NAMES], *"…"[: len(names) > _MOST_NAMES]]),
        *([say("groups.decided", lang, points=ruling.points, comment=ruling.comment)] if ruling else []),
    ]
    points: Decimal | None = ruling.points if ruling and edited.id == group.step else None
    return GroupText(
        id=group.id,
        heading=say("groups.heading", lang, step=group.step, count=len(names), most=first.max_points),
        facts=facts,
        formula=group.formula,
        warning=say("groups.rubric_in_doubt", lang) if group.is_most_of_the_class else "",
        edited_step=edited.id,
        yaml=group.edit.as_named_mistake(
            edited.points / 2 if points is None else points, ruling.comment if ruling else ""
        ),
    )
