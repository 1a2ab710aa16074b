"""`grade serve`"""

import math
import re
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.console import tell
from grader.cli.options import CourseOption, LangOption, language
from grader.errors import InputError
from grader.messages import Language, Message, say

if TYPE_CHECKING:
    from grader.web.site import Site

USUAL_PORT = 8470
_SECONDS_BETWEEN_REPEATS = 60


def serve(
    folder: Annotated[Path | None, typer.Argument(metavar="[DIR]", help="A class folder. Without: practice.")] = None,
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="0.0.0.0 lets other machines in.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free one.")] = USUAL_PORT,
    url: Annotated[str, typer.Option("--url", metavar="URL", help="The public address, behind a proxy.")] = "",
    checks: Annotated[int, typer.Option(metavar="N", min=0, help="How often a student may check.")] = 0,
    until: Annotated[str, typer.Option(metavar="TIME", help='The deadline: 11:30, or "2027-03-01 11:30".')] = "",
    practice: Annotated[
        list[str] | None, typer.Option(metavar="EXAM", help="Offer this exam to anyone, with its solution.")
    ] = None,
    exam: Annotated[str, typer.Option("--exam", metavar="EXAM", help="With --roster: a test without variants.")] = "",
    roster: Annotated[Path | None, typer.Option(metavar="FILE", help="The class list for that test.")] = None,
    scale: Annotated[str, typer.Option(metavar="NAME", help="percent (default), kmk, ihk, or a scale's file.")] = "",
    as_json: Annotated[bool, typer.Option("--json", help="Print the links as one line of JSON.")] = False,
    course: CourseOption = None,
    lang: LangOption = None,
) -> None:
    """Let students work in a browser, and mark there.

    Example: grade serve

    Example: grade serve test-1 --host 0.0.0.0 --checks 2 --until 11:30
    """
    from grader.classroom.marker import Settings
    from grader.classroom.online.room import Terms
    from grader.classroom.record.request import Request, read_record
    from grader.web import server
    from grader.web.site import Address, checked_url
    from grader.web.starting import ClassOptions, Options, finish, opened_site

    speech = language(lang or (read_record(folder).get("lang") if folder else None))
    if folder is None and (checks or until or exam or roster or scale):
        raise typer.BadParameter(say("web.needs_folder", speech))
    request = Request((), Settings(course, exam), folder, roster, scale=scale)
    of_class = ClassOptions(request, Terms(checks, _moment(until))) if folder else None
    options = Options(course, practice or [], speech, lang is not None, _teller(speech))
    with ExitStack() as ending:
        proxy, listening = url and checked_url(url), ending.enter_context(server.listen(host, port))
        site = ending.enter_context(opened_site(Address(host, listening.getsockname()[1], proxy), options, of_class))
        server.serve(site, listening, lambda: _announce(site, as_json, speech))
        listening.close()
        if finish(site):
            tell(say("cli.written", speech, folder=folder))


def _moment(typed: str) -> float | None:
    """A time of day is today's, even if it has passed: a restart must not open the test again."""
    if not typed:
        return None
    today = f"{datetime.now():%Y-%m-%d} " * bool(re.fullmatch(r"[0-9]{1,2}:[0-9:]+", typed.strip()))
    text = re.sub(r"^([0-9]{1,2})\.([0-9]{1,2})\.([0-9]{4}),?", r"\3-\2-\1", today + typed.strip())
    with suppress(ValueError, OverflowError, OSError):
        if ":" in text:  # A bare date leaves open whether that day is included.
            return datetime.fromisoformat(re.sub(r"(?<![0-9:.])([0-9])(?![0-9])", r"0\1", text)).timestamp()
    raise InputError(Message("web.bad_time", typed=typed[:40]))


def _teller(lang: Language) -> Callable[[InputError], None]:
    """A full disk would else be told of at each key that anybody presses."""
    told_at: dict[str, float] = {}

    def tell_once(error: InputError) -> None:
        cause = error.message.text(lang)
        if time.monotonic() > told_at.get(cause, -math.inf) + _SECONDS_BETWEEN_REPEATS:
            told_at[cause] = time.monotonic()
            with suppress(OSError):
                tell(error.text(lang))

    return tell_once


def _announce(site: "Site", as_json: bool, lang: Language) -> None:
    from grader.reports.json_lines import json_line
    from grader.web.starting import links_record, notices

    if as_json:
        print(json_line(links_record(site)), flush=True)
    else:
        print(say("web.open_teachers" if site.grading else "web.open_practice", lang))
        print(f"  {site.teachers_link or site.address.url}", flush=True)
    for notice in notices(site):
        tell(notice.text(lang))
