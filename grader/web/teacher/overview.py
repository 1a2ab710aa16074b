"""The class during the test: who has handed in, each one's link and time, and more hand-ins by upload."""

from typing import NamedTuple

import segno
from flask import Blueprint, Response, request, url_for
from werkzeug.exceptions import BadRequest

from grader.classroom import deciding
from grader.classroom.online.grading import MOST_UPLOAD_BYTES
from grader.classroom.online.refusals import Refused
from grader.classroom.online.seating import STAGES, Seat
from grader.classroom.people import Person
from grader.classroom.record.receipts import TYPED, Receipt, seat_of
from grader.messages import Message
from grader.web import answering
from grader.web.replies import go
from grader.web.requests import grading, language, room, site, text
from grader.web.teacher.common import decision, seat_numbered, teachers_page

routes = Blueprint("overview", __name__)
_MOST_MINUTES = 60 * 24 * 60


class Standing(NamedTuple):
    seat: Seat
    receipt: Receipt | None
    typed: Receipt | None
    answers: int
    has_news: bool
    """The draft holds what is not handed in."""
    checks: int
    is_open: bool
    has_other_paper: bool
    attendance: str

    @property
    def has_paper(self) -> bool:
        return bool(self.receipt or self.typed or self.has_other_paper)

    @property
    def is_left_behind(self) -> bool:
        return self.has_news and not (self.is_open or self.has_paper)

    @property
    def has_changed_in_vain(self) -> bool:
        return self.has_news and self.has_paper and not self.is_open


def _standings(seats: list[Seat]) -> list[Standing]:
    """Nothing is marked for it, unless papers have come by other ways."""
    with_papers = grading().marks().by_seat if grading().has_other_sources else {}
    attendance = grading().attendance()
    standings = []
    for seat in seats:
        desk, typed = room().desk(seat), room().desk(seat, TYPED).receipt
        standing = Standing(
            seat=room().named(seat),
            receipt=desk.receipt,
            typed=typed,
            answers=len(desk.draft.answers) + len(desk.draft.photos),
            has_news=desk.draft.has_news,
            checks=len(desk.draft.checked),
            is_open=room().is_open(seat),
            has_other_paper=any(seat_of(line.paper.file) != seat.number for line in with_papers.get(seat.number, ())),
            attendance=attendance.get(seat.number, ""),
        )
        standings.append(standing)
    return standings


@routes.get("")
def the_class() -> str:
    seats = room().seats
    return teachers_page(
        "class",
        title=room().solution(seats[0]).exam.title if seats else room().out.resolve().name,
        standings=_standings(seats),
        stage=room().seating.stage,
        terms=room().terms,
        most_bytes=MOST_UPLOAD_BYTES,
    )


def _qr_code(link: str) -> str:
    return segno.make(link, error="m").svg_inline(omitsize=True, svgclass=None, lineclass=None, light="#fff")


@routes.get("/slips")
def slips() -> str:
    seats = [seat for seat in room().seats if request.args.get("seat", type=int) in (None, seat.number)]
    return teachers_page(
        "slips", slips=[(seat, room().solution(seat).exam.title, _qr_code(site().link_of(seat))) for seat in seats]
    )


@routes.get("/students/<int:number>")
def student(number: int) -> str:
    seat = seat_numbered(number)
    return teachers_page(
        "seat",
        standing=_standings([seat])[0],
        qr_code=_qr_code(site().link_of(seat)),
        deadline=room().deadline(seat),
        lines=grading().marks().by_seat.get(number, []),
        earlier=[(receipt, _answers_of(seat, receipt)) for receipt in _displaced(seat)],
    )


def _displaced(seat: Seat) -> list[Receipt]:
    desk = room().desk(seat)
    return [receipt for receipt in desk.own_receipts[:-1] if receipt.number not in desk.draft.recalled]


def _answers_of(seat: Seat, receipt: Receipt) -> list[tuple[str, str]]:
    submission = answering.submission_of(room().desk(seat).handed_in_text(receipt))
    return answering.listed_answers(room().solution(seat).exam, submission, language())


@routes.post("/students/<int:number>/recall")
def recall(number: int) -> Response:
    seat = seat_numbered(number)
    for receipt in _displaced(seat):
        if str(receipt.number) == text("receipt"):
            room().recall(seat, receipt)
            return go(url_for("results.gradebook"), Message("web.recalled"))
    raise BadRequest


@routes.post("/students/<int:number>/link")
def replace_link(number: int) -> Response:
    room().seating.replace_link(seat_numbered(number).number)
    return go(said=Message("web.link_replaced"))


@routes.post("/students/<int:number>/afresh")
def start_afresh(number: int) -> Response:
    room().start_afresh(seat_numbered(number))
    return go(said=Message("web.started_afresh"))


@routes.post("/students/<int:number>/time")
def give_time(number: int) -> Response:
    minutes = text("minutes").strip()
    if not (minutes.isascii() and minutes.isdecimal() and len(minutes) < 7 and int(minutes) <= _MOST_MINUTES):
        raise Refused(Message("web.bad_minutes", most=_MOST_MINUTES))
    room().give_time(seat_numbered(number), int(minutes))
    return go(said=Message("web.saved"))


@routes.post("/students/<int:number>/attendance")
def note_attendance(number: int) -> Response:
    seat = room().named(seat_numbered(number))
    return _noted(seat.person._replace(name=seat.label), url_for(".student", number=number))


@routes.post("/attendance")
def note_attendance_by_name() -> Response:
    return _noted(deciding.student_named(grading().run(), text("student")), url_for("results.gradebook"))


def _noted(person: Person, page_url: str) -> Response:
    if (decided := text("decided")) not in ("absent", "excused", "present") or not person.name:
        raise BadRequest
    with decision(page_url) as taken:
        deciding.note_attendance_of(taken.run, person, decided)
        taken.what = Message("web.about", student=person.name, what=Message(f"web.is_{decided}"))
    return go(said=taken.what)


@routes.post("/collect", defaults={"number": None})
@routes.post("/students/<int:number>/collect")
def collect(number: int | None) -> Response:
    """For the whole class, only from those whose time is over and who have handed nothing in."""
    if number is None:
        seats = [one.seat for one in _standings(room().seats) if one.is_left_behind]
    else:
        seats = [seat_numbered(number)]
    for seat in seats:
        room().hand_in(seat, is_collected=True)
    return go(said=Message("web.collected", count=len(seats)))


@routes.post("/stage")
def move_on() -> Response:
    for stage in STAGES:
        if stage == text("stage"):
            room().seating.move_to(stage)
            return go(said=Message(f"web.now_{stage}"))
    raise BadRequest


@routes.post("/link")
def replace_own_link() -> Response:
    room().seating.replace_teachers_link()
    return go(url_for(".the_class", secret=room().seating.teacher), Message("web.own_link_replaced"))


@routes.post("/upload")
def upload() -> Response:
    count = grading().add(request.args.get("name", ""), request.get_data())
    return go(url_for("results.gradebook"), Message("web.uploaded", count=count))
