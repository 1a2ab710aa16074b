"""Arguments that several commands share."""

import locale
import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from grader.messages import Language


class Lang(StrEnum):
    en = "en"
    de = "de"


def language(chosen: str | None) -> Language:
    """The one asked for, else the locale's, else English."""
    if chosen is None:
        names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
        chosen = next(filter(None, names), None) or _system_locale()
    return "de" if chosen.lower().startswith(("de", "german")) else "en"


def _system_locale() -> str:
    try:
        return locale.getlocale()[0] or ""
    except ValueError:
        return ""


def _exam_ids(incomplete: str) -> list[str]:
    from grader.course.library import Library

    return [name for name in Library().ids if name.startswith(incomplete)]


ExamId = Annotated[str, typer.Argument(metavar="EXAM", help="An id from `grade list`.", autocompletion=_exam_ids)]
CourseOption = Annotated[
    Path | None,
    typer.Option("--course", metavar="DIR", help="The course. Default: the nearest one, then the shipped one."),
]
LangOption = Annotated[Lang | None, typer.Option("--lang", case_sensitive=False, help="Default: the locale's.")]
JsonFlag = Annotated[bool, typer.Option("--json", help="Print JSON, one object a line.")]
VariantOption = Annotated[
    str | None, typer.Option("--variant", metavar="CODE", help="A variant code, or `random` for a fresh variant.")
]
