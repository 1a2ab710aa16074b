"""What the request in hand says, checked."""

from typing import Any

from flask import current_app, request
from werkzeug.exceptions import BadRequest, NotFound

from grader.classroom.online.desk import Change
from grader.classroom.online.fields import field_key
from grader.classroom.online.grading import Grading
from grader.classroom.online.room import Room
from grader.messages import LANGUAGES, Language
from grader.messages.safe_text import printable
from grader.solution.exam import Exam
from grader.web.site import Site

LANGUAGE_COOKIE = "stepgrade-lang"


def site() -> Site:
    found: Site = current_app.extensions["site"]
    return found


def grading() -> Grading:
    if (found := site().grading) is None:
        raise NotFound
    return found


def room() -> Room:
    return grading().room


def language() -> Language:
    of_browser = None if site().insists_on_lang else next(iter(request.accept_languages.values()), "")[:2]
    wishes = (request.args.get("lang"), request.cookies.get(LANGUAGE_COOKIE), of_browser)
    return next((lang for wish in wishes for lang in LANGUAGES if lang == wish), site().lang)


def body() -> dict[str, Any]:
    try:
        sent = request.get_json()
    except RecursionError:
        raise BadRequest from None
    if not isinstance(sent, dict):
        raise BadRequest
    return sent


def text(name: str) -> str:
    """A field of the body; empty if it is missing."""
    return _as_text(body().get(name, ""))


def changes(exam: Exam) -> dict[str, Change]:
    sent = body().get("changes", {})
    if not isinstance(sent, dict) or not all(isinstance(one, dict) for one in sent.values()):
        raise BadRequest
    return {
        field_key(exam, name): Change(_as_text(one.get("text")), _as_text(one.get("over", "")))
        for name, one in sent.items()
    }


def _as_text(value: object) -> str:
    if not isinstance(value, str):
        raise BadRequest
    return printable(value.replace("\r\n", "\n"))
