"""From the command's options to a site, and what is said and done at its start and its end."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import NamedTuple

from grader.classroom.online.grading import Grading
from grader.classroom.online.opening import opened_class
from grader.classroom.online.practice import Practice
from grader.classroom.online.room import Room, Terms
from grader.classroom.record.holdings import locked
from grader.classroom.record.request import Request
from grader.errors import InputError
from grader.formats.fields import FORMAT
from grader.messages import Language, Message
from grader.reports.files.class_files import mark_stale
from grader.reports.files.written import STALE_NOTE
from grader.web.site import Address, Site
from grader.web.teacher.results import bring_files_up_to_date


class Options(NamedTuple):
    course: Path | None
    practice: list[str]
    lang: Language
    insists_on_lang: bool
    tell: Callable[[InputError], None]


class ClassOptions(NamedTuple):
    request: Request
    terms: Terms


@contextmanager
def opened_site(address: Address, options: Options, of_class: ClassOptions | None) -> Iterator[Site]:
    """Practice shows solutions, so beyond this machine and beside a test it has only the exams that are named."""
    site = partial(Site, address, lang=options.lang, tell=options.tell, insists_on_lang=options.insists_on_lang)
    if of_class is None:
        if not (address.is_private or options.practice):
            raise InputError(Message("web.name_practice"))
        yield site(Practice(options.course, options.practice or None, options.tell), None)
        return
    with opened_class(of_class.request, options.lang) as request:
        room = Room(request, of_class.terms, options.lang, options.tell)
        practice = Practice(request.settings.course, options.practice, options.tell)
        for name in {room.solution(seat).exam.id for seat in room.seats}.intersection(practice.ids):
            raise InputError(Message("web.practice_is_test", exam=name))
        room.after_handin = _Outdater(room.out, options.lang)
        yield site(practice, Grading(room, partial(mark_stale, room.out, options.lang)))


class _Outdater:
    """Sets an old gradebook aside after a hand-in, which itself must not wait for the folder's lock."""

    def __init__(self, out: Path, lang: Language) -> None:
        self._out, self._lang, self._waiting = out, lang, threading.Lock()

    def __call__(self) -> None:
        if self._waiting.acquire(blocking=False):
            threading.Thread(target=self._set_aside, daemon=True).start()

    def _set_aside(self) -> None:
        with suppress(InputError, OSError), ExitStack() as holding:
            try:
                holding.enter_context(locked(self._out))
            finally:
                self._waiting.release()
            if (self._out / "gradebook.xlsx").exists():
                mark_stale(self._out, self._lang)


def links_record(site: Site) -> dict[str, object]:
    seats = site.grading.room.seats if site.grading else []
    students = [{"student": seat.label, "link": site.link_of(seat)} for seat in seats]
    return {"format": FORMAT, "url": site.address.url, "teacher": site.teachers_link, "students": students}


def notices(site: Site) -> Iterator[Message]:
    if site.grading:
        room = site.grading.room
        until = room.terms.until
        yield Message("web.serving" if room.seats else "web.no_seats", count=len(room.seats), checks=room.terms.checks)
        if room.seating.stage != "open":
            yield Message(f"web.now_{room.seating.stage}")
        elif until is None:
            yield Message("web.no_deadline")
        else:
            key = "web.deadline_is" if until > time.time() else "web.deadline_passed"
            yield Message(key, time=f"{datetime.fromtimestamp(until):%Y-%m-%d %H:%M}")
    if site.address.lacks_tls:
        yield Message("web.no_tls")
    elif site.address.is_private:
        yield Message("web.only_here")
    yield Message("web.how_to_stop")


def finish(site: Site) -> bool:
    """Leaves the folder's files as `grade review` would. Whether there was anything to write."""
    graded = site.grading
    if graded is None or not (graded.room.handins_taken or (graded.out / STALE_NOTE).exists()):
        return False
    bring_files_up_to_date(graded, site.lang)
    return True
