"""The groups of like mistakes in `grade review`."""

import sys
from collections.abc import Iterator
from pathlib import Path

from rich.text import Text

from grader.classroom import deciding
from grader.classroom.gradebook import Gradebook
from grader.classroom.groups import Group
from grader.classroom.run import Run
from grader.cli.console import console, show, show_lists, tell
from grader.errors import InputError
from grader.messages import Language, say
from grader.rendering.terminal import paragraph, usable
from grader.reports.group_text import GroupText, group_text

_MOST_LISTED = 8


def list_groups(book: Gradebook, folder: Path, lang: Language) -> None:
    """Those that are still undecided."""
    texts = [group_text(group, names, lang) for group, names in book.groups if not group.ruling]
    if items := [f"{text.heading}: {text.formula}" for text in texts[:_MOST_LISTED]]:
        show_lists([(say("groups.title", lang), [*items, *"…"[: len(texts) > _MOST_LISTED]])])
        tell(say("groups.next", lang, folder=folder))


def ask_about_groups(run: Run, only: str, lang: Language) -> None:
    """Each answer is a line, and an empty one leaves the group as it is."""
    chosen = deciding.group_named(run, only) if only else None
    groups = [(group, names) for group, names in run.gradebook().groups if chosen is None or group is chosen]
    if not groups:
        tell(say("groups.none", lang))
    try:
        for group, names in groups:
            show(_shown(group_text(group, names, lang)))
            while not _settle(run, group, lang):
                pass
    except (KeyboardInterrupt, EOFError):
        tell("\n" + say("cli.review_stopped", lang))


def _shown(text: GroupText) -> Iterator[Text]:
    width = usable(console().width)
    yield Text()
    yield from paragraph(f"{text.heading} [{text.id}]", width, style="bold")
    yield from paragraph(text.formula, width, 2, "cyan")
    for fact in text.facts:
        yield from paragraph(fact, width, 2)
    if text.warning:
        yield from paragraph(text.warning, width, 2, "bold yellow")


def _settle(run: Run, group: Group, lang: Language) -> bool:
    typed = input(say("groups.ask_points", lang) + " ").strip()
    if typed.lower() == "q":
        raise EOFError
    if typed.lower() in ("", "s"):
        return True
    most = max(answer.max_points for answer in group.answers.values())
    points = str({"a": most, "h": most / 2}.get(typed.lower(), typed))
    try:
        if points != "-":
            deciding.points_up_to(most, points)
        comment = "" if points == "-" else input(say("cli.review_comment", lang) + " ")
        deciding.decide_group(run, group, points, comment)
    except InputError as error:
        tell(error.text(lang))
        if not sys.stdin.isatty():  # A script's next line was meant for something else.
            raise EOFError from None
        return False
    return True
