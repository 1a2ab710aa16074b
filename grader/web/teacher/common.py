"""What the teacher's pages share: their frame, and how they name a seat and a paper."""

import hashlib
import time
from contextlib import AbstractContextManager
from functools import partial

from flask import request, url_for
from werkzeug.exceptions import NotFound

from grader.classroom.marker import Failure, Paper
from grader.classroom.online.grading import Decision
from grader.classroom.online.refusals import Refused
from grader.classroom.online.seating import Seat
from grader.classroom.run import Run
from grader.messages import Message
from grader.reports.wording import step_points, total
from grader.web.replies import page
from grader.web.requests import grading, language, room


def teachers_page(template: str, **values: object) -> str:
    room().editions.current(wait=True)
    return page(
        template,
        section=request.blueprint,
        problem=room().editions.problem,
        last_decision=grading().last_decision,
        with_extra_time=[seat.label for seat in room().seats if (seat.until or 0) > time.time()],
        key_of=key_of,
        total=partial(total, lang=language()),
        step_points=partial(step_points, lang=language()),
        **values,
    )


def decision(page_url: str) -> AbstractContextManager[Decision]:
    """Undo leads back to the page. It is kept without the link, which may be replaced meanwhile."""
    return grading().deciding(page_url.removeprefix(url_for("overview.the_class")))


def seat_numbered(number: int) -> Seat:
    if number not in room().editions.current().solutions:
        raise NotFound
    return room().seating.numbered(number)


def key_of(paper: Paper | Failure) -> str:
    """It changes with the paper, so a page that has grown old cannot decide about another."""
    return hashlib.sha256(ascii((paper.prints.handin, paper.file)).encode()).hexdigest()[:16]


def paper_with(run: Run, key: str) -> Paper | Failure:
    everything: list[Paper | Failure] = [*run.papers, *run.failures, *run.set_aside]
    if found := [one for one in everything if key_of(one) == key]:
        return found[0]
    raise Refused(Message("web.paper_gone"))


def listed_names(run: Run) -> list[str]:
    """As a decision may name them."""
    return [f"{one.name} ({one.shown_id})" if one.shown_id else one.name for one in run.lists.expected.people]
