"""Typing in a test that was written on paper, student by student."""

from typing import Any

from flask import Blueprint, Response, jsonify, url_for

from grader.classroom.online.seating import Seat
from grader.classroom.record.receipts import TYPED
from grader.marking.whole_paper import mark
from grader.messages import Message, say
from grader.papers.form import fields_html
from grader.papers.template_data import heading_data
from grader.reports.wording import step_points, total, verdict_word
from grader.web import answering
from grader.web.replies import clock, go
from grader.web.requests import language, room
from grader.web.teacher.common import seat_numbered, teachers_page

routes = Blueprint("entry", __name__)


@routes.get("/type")
def students() -> str:
    return teachers_page("typing", desks=[(seat, room().desk(seat, TYPED)) for seat in room().seats])


@routes.get("/type/<int:number>")
def paper(number: int) -> str:
    seat, lang = seat_numbered(number), language()
    solution = room().solution(seat)
    return teachers_page(
        "entry",
        seat=seat,
        paper=heading_data(solution, seat.student, lang),
        blocks=fields_html(solution, lang),
        storage=f"typed {solution.exam.id} {seat.variant} {seat.number} {seat.student}",
        has_own=room().desk(seat).receipt is not None,
        state=_state(seat),
    )


def _state(seat: Seat) -> dict[str, Any]:
    desk, solution, lang = room().desk(seat, TYPED), room().solution(seat), language()
    result = mark(solution, answering.submission_of(room().draft_text(seat, TYPED)))
    verdicts = {
        solution.exam.answer_id(step.id, lang): {
            "verdict": step.verdict,
            "text": f"{verdict_word(step, lang)}, {step_points(step, lang)}",
            "reason": "" if step.verdict == "correct" else step.reason.text(lang),
        }
        for step in result.steps
        if step.answer
    }
    standing = "web.typed_changed" if desk.draft.has_news else "web.typed_at"
    return {
        **answering.fields_state(solution, desk.draft.answers, lang),
        "verdicts": verdicts,
        "total": total(result, lang),
        "brief": say("web.brief_typed" if desk.draft.has_news else "web.was_typed", lang) if desk.draft.answers else "",
        "warns_on_leaving": desk.draft.has_news,
        "standing": say(standing, lang, time=clock(desk.receipt.time)) if desk.receipt else "",
    }


@routes.post("/type/<int:number>/draft")
def save_draft(number: int) -> Response:
    seat = seat_numbered(number)
    not_taken = answering.save_changes(room().desk(seat, TYPED), room().solution(seat).exam)
    return jsonify({**_state(seat), "not_taken": not_taken})


@routes.post("/type/<int:number>/hand-in")
def enter(number: int) -> Response:
    seat, seats = seat_numbered(number), room().seats
    room().hand_in(seat, TYPED)
    later = seats[[one.number for one in seats].index(number) + 1 :]
    following = next((one for one in later if not (room().desk(one, TYPED).receipt or room().desk(one).receipt)), None)
    url = url_for(".paper", number=following.number) if following else url_for(".students")
    return go(url, Message("web.entered", student=room().named(seat, TYPED).label))
