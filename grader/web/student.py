"""What a student's link reaches."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from flask import Blueprint, Response, g, jsonify, request, url_for
from werkzeug.exceptions import NotFound

from grader.classroom.online.fields import field_key
from grader.classroom.online.refusals import Refused
from grader.classroom.online.room import require_own_paper
from grader.classroom.online.seating import Seat
from grader.classroom.people import name_key
from grader.classroom.record.receipts import Receipt
from grader.formats.submission import Submission
from grader.marking.result import Result
from grader.marking.whole_paper import mark
from grader.messages import Language, say
from grader.papers.answer_file import blank_file
from grader.papers.form import blocks_html, questions_html
from grader.papers.template_data import heading_data
from grader.reports.feedback import feedback_data
from grader.web import answering
from grader.web.replies import clock, download, go, page, upload
from grader.web.requests import grading, language, room, site

routes = Blueprint("student", __name__)


def _seat() -> Seat:
    if (seat := site().seat_with(g.secret)) is None:
        raise NotFound
    return seat


@routes.get("")
def paper() -> str:
    seat, lang = _seat(), language()
    if room().sees_marks(seat):
        return _marks_page(seat, lang)
    solution, cleared_after = room().solution(seat), room().desk(seat).draft.cleared_after
    return page(
        "student",
        paper=heading_data(solution, seat.student, lang),
        blocks=blocks_html(solution, lang),
        storage=f"student {solution.exam.id} {seat.variant} {seat.number}.{cleared_after} {seat.student}",
        checks=room().terms.checks,
        state=_state(seat),
    )


def _marks_page(seat: Seat, lang: Language) -> str:
    """Without marks while there is any doubt which paper is theirs. That may have had another link's numbers."""
    run, book, by_seat = grading().marks()
    solution, result, lines = room().solution(seat), None, by_seat.get(seat.number, [])
    if len(lines) == 1 and not lines[0].doubts and (lines[0].mark is not None or lines[0].paper.result.pending_points):
        solution = run.marker.solution_of(solution.exam, lines[0].paper.result.variant)
        result = feedback_data(lines[0], book, solution.exam, lang)
    return page(
        "marks",
        paper=heading_data(solution, seat.student, lang),
        result=result,
        receipt=None if grading().is_given_away(seat) else room().desk(seat).receipt,
        blocks=questions_html(solution, lang),
    )


def _state(seat: Seat) -> dict[str, Any]:
    desk, solution, lang = room().desk(seat), room().solution(seat), language()
    draft, receipt = desk.draft, desk.receipt
    photos = [
        {"step": solution.exam.answer_id(solution.exam.current_id(step), lang), "url": url_for(".photo", name=name)}
        for name, step in draft.photos.items()
    ]
    is_open, is_file = room().is_open(seat), bool(receipt and receipt.is_file)
    changed = "changed_since" if is_open else "changed_too_late"
    standing = "handed_in_file" if is_file else changed if draft.has_news else "handed_in_at"
    brief = "brief_draft" if draft.has_news else "brief_file" if is_file else "brief_handed_in" if receipt else "saved"
    return {
        **answering.fields_state(solution, draft.answers, lang),
        "photos": photos,
        "is_open": is_open,
        "replaces_file": is_file,
        "sees_marks": room().sees_marks(seat),
        "seconds_left": room().seconds_left(seat),
        "checks_left": room().checks_left(seat),
        "standing": say(f"web.{standing}", lang, time=clock(receipt.time)) if receipt else "",
        "brief": say(f"web.{brief}", lang) + ("" if is_open else f" {say('web.time_is_over', lang)}"),
    }


@routes.post("/draft")
def save_draft() -> Response:
    """Once time is up it saves nothing, and says so in the state."""
    seat = _seat()
    if not room().is_open(seat):
        return jsonify({**_state(seat), "is_open": False})
    not_taken = answering.save_changes(room().desk(seat), room().solution(seat).exam)
    return jsonify({**_state(seat), "is_open": True, "not_taken": not_taken})


@routes.post("/photos")
def add_photo() -> Response:
    """One whose step has gone from the paper is kept with the others."""
    room().require_open(seat := _seat())
    exam, step = room().solution(seat).exam, ""
    with suppress(Refused):
        step = field_key(exam, request.args["step"]) if request.args.get("step") else ""
    is_drawing = step in exam.steps and exam.steps[step].field.control == "drawing"
    room().desk(seat).add_photo(request.get_data(), step if is_drawing else "")
    return go()


@routes.get("/photos/<name>")
def photo(name: str) -> Response:
    if (path := room().desk(_seat()).photo(name)) is None:
        raise NotFound
    return upload(path.read_bytes(), name)


@routes.delete("/photos/<name>")
def remove_photo(name: str) -> Response:
    room().require_open(seat := _seat())
    room().desk(seat).remove_photo(name)
    return go()


def _checked(seat: Seat, text: str, submission: Submission) -> Result:
    room().require_open(seat)
    room().desk(seat).spend_check(text, room().terms.checks)
    return mark(room().solution(seat), replace(submission, student=seat.student or submission.student))


@routes.post("/check")
def check() -> Response:
    text = room().draft_text(seat := _seat())
    result = _checked(seat, text, answering.submission_of(text))
    return jsonify(html=answering.report_html(result, room().solution(seat).exam))


@routes.post("/hand-in")
def hand_in() -> Response:
    room().require_open(seat := _seat())
    room().hand_in(seat)
    return go(url_for(".receipt"))


@routes.get("/receipt")
def receipt() -> str:
    seat, lang = _seat(), language()
    desk, solution = room().desk(seat), room().solution(seat)
    if (last := desk.receipt) is None:
        raise NotFound
    text = desk.handed_in_text(last)
    submission = answering.submission_of(text)
    return page(
        "receipt",
        paper=heading_data(solution, last.student, lang),
        receipt=last,
        answers=answering.listed_answers(solution.exam, submission, lang),
        notes=answering.unreadable_notes(solution.exam, submission, lang),
        is_open=room().is_open(seat),
    )


@routes.get("/answers.yaml")
def answer_file() -> Response:
    solution = room().solution(seat := _seat())
    return download(blank_file(solution, language(), student=seat.student).encode(), f"{solution.exam.id}.yaml")


def _own_file(seat: Seat) -> tuple[str, Submission]:
    text, submission = answering.sent_file()
    require_own_paper(room().solution(seat), room().editions.current().library, submission.exam, submission.variant)
    return text, submission


def _of_the_name(seat: Seat, submission: Submission) -> list[str]:
    is_other = seat.student and submission.student and name_key(submission.student) != name_key(seat.student)
    return [say("web.counts_for", language(), typed=submission.student, student=seat.student)] if is_other else []


@routes.post("/file/check")
def check_file() -> Response:
    text, submission = _own_file(seat := _seat())
    shown = answering.for_a_terminal(_checked(seat, text, submission), room().solution(seat).exam)
    left = say("web.checks_left_at", language(), count=room().checks_left(seat))
    return jsonify(**shown, notes=[*_of_the_name(seat, submission), left])


@routes.post("/file/hand-in")
def hand_in_file() -> Response:
    text, submission = _own_file(seat := _seat())
    room().require_open(seat)
    exam, lang = room().solution(seat).exam, language()
    notes = [*_of_the_name(seat, submission), *answering.file_notes(exam, submission, lang)]
    given = room().hand_in(seat if seat.student else replace(seat, student=submission.student), text=text)
    return jsonify(receipt=_receipt_record(given), said=_receipt_text(given, lang), notes=notes)


def _receipt_record(given: Receipt) -> dict[str, object]:
    fields = {"student": given.student, "exam": given.exam, "variant": given.variant or None, "time": given.time}
    return {"receipt": given.code, **fields, "photos": len(given.photos)}


def _receipt_text(given: Receipt, lang: Language) -> str:
    time = clock(given.time, in_full=True)
    return say("web.receipt_line", lang, student=given.student, time=time, code=given.code, photos=len(given.photos))
