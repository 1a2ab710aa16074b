"""One paper as a whole: its marks, whose it is, and whether it counts."""

from pathlib import PurePosixPath

from flask import Blueprint, Response, url_for
from werkzeug.exceptions import BadRequest, NotFound

from grader.classroom import deciding
from grader.classroom.marker import Failure, Paper
from grader.classroom.online.seating import Seat
from grader.classroom.record.attachments import read_attachment
from grader.classroom.record.receipts import ONLINE, seat_of
from grader.messages import Message
from grader.reports.feedback import feedback_data, result_data
from grader.web.replies import go, upload
from grader.web.requests import grading, language, room, text
from grader.web.teacher.common import decision, key_of, listed_names, paper_with, teachers_page

routes = Blueprint("papers", __name__)
_WITHOUT_MORE = {"seen": deciding.accept, "counts": deciding.let_count, "left_out": deciding.leave_out}


def _attachments(paper: Paper | Failure) -> tuple[str, ...]:
    return paper.handin.attachments if isinstance(paper, Paper) and paper.handin else ()


def _link_to_clear(paper: Paper | Failure) -> Seat | None:
    came_from = (seat for seat in room().seats if seat.number == seat_of(paper.file, ONLINE))
    return next(filter(grading().is_given_away, came_from), None)


@routes.get("/papers/<key>")
def paper(key: str) -> str:
    (run, book, _), lang = grading().marks(), language()
    found = paper_with(run, key)
    line = next((line for line in book.lines if key_of(line.paper) == key), None)
    at = next((at for at, one in enumerate(run.papers) if one is found), -1)
    result = None
    if isinstance(found, Paper):
        exam = run.marker.library.exam(found.result.exam)
        result = feedback_data(line, book, exam, lang) if line else result_data(found.result, exam, lang)
    warnings = line.paper.result.warnings if line else ()
    return teachers_page(
        "paper",
        paper=found,
        line=line,
        result=result,
        name=line.name if line else found.person.name or PurePosixPath(found.file).name,
        error=found.error if isinstance(found, Failure) else None,
        is_set_aside=any(one is found for one in run.set_aside),
        doubts=dict.fromkeys(
            [*(line.doubts if line else ()), *(w for w in warnings if w.key.startswith("classroom."))]
        ),
        twins=[run.papers[other] for other in run.register.twins.get(at, ())],
        attachments=[PurePosixPath(file).name for file in _attachments(found)],
        listed=listed_names(run),
        wrong_link=_link_to_clear(found),
    )


@routes.get("/papers/<key>/attachments/<int:number>")
def attachment(key: str, number: int) -> Response:
    files = _attachments(paper_with(grading().run(), key))
    if number >= len(files):
        raise NotFound
    return upload(read_attachment(room().out, files[number]), PurePosixPath(files[number]).name)


@routes.post("/papers/<key>")
def decide(key: str) -> Response:
    decided = text("decided")
    with decision(url_for(".paper", key=key)) as taken:
        found = paper_with(taken.run, key)
        if decided == "owner" and text("owner").strip():
            deciding.assign(taken.run, found, text("owner"))
        elif decided == "bonus":
            deciding.give_bonus(taken.run, found, text("points"), text("comment"))
        elif decided in _WITHOUT_MORE:
            _WITHOUT_MORE[decided](taken.run, found)
        else:
            raise BadRequest
        what = Message(f"web.ruled_{decided}", owner=text("owner"), points=text("points"))
        taken.what = Message("web.about", student=found.person.name or found.file, what=what)
    return go(said=taken.what)
