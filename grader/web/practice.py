"""Practice, which needs no link. The draft stays in the browser."""

from flask import Blueprint, Response, jsonify, redirect, request, url_for
from werkzeug import Response as Redirect
from werkzeug.exceptions import NotFound

from grader.classroom.online.desk import MOST_CHARACTERS
from grader.classroom.online.fields import answer_file
from grader.classroom.online.practice import Offer
from grader.classroom.online.refusals import OverLimit, Refused
from grader.classroom.online.room import require_own_paper
from grader.marking.whole_paper import mark
from grader.messages import Message
from grader.papers.exam_pdf import Copy
from grader.papers.form import blocks_html
from grader.papers.solution_pdf import solution_pdf
from grader.papers.template_data import heading_data
from grader.solution.solution import Solution
from grader.web import answering
from grader.web.replies import download, page
from grader.web.requests import changes, language, site

routes = Blueprint("practice", __name__)
_PRINTED = "printed"


def _offer(exam: str) -> Offer:
    if (offer := site().practice.offer(exam)) is None:
        raise NotFound
    return offer


def _solution(exam: str, code: str) -> Solution:
    return _offer(exam).solution("" if code == _PRINTED else code)


def _typed(solution: Solution) -> dict[str, str]:
    answers = {key: change.text for key, change in changes(solution.exam).items() if change.text}
    if sum(map(len, answers.values())) > MOST_CHARACTERS:
        raise OverLimit(Message("online.too_much_text", limit=MOST_CHARACTERS))
    return answers


@routes.get("/")
def exams() -> str:
    offers = filter(None, map(site().practice.offer, site().practice.ids))
    return page("exams", exams=[offer.printed.exam for offer in offers])


@routes.get("/practice/<exam>")
def fresh(exam: str) -> Redirect:
    return redirect(url_for(".paper", exam=exam, code=_offer(exam).fresh_code() or _PRINTED))


@routes.get("/practice/<exam>/<code>")
def paper(exam: str, code: str) -> str:
    solution, lang, is_guided = _solution(exam, code), language(), "guided" in request.args
    return page(
        "practice",
        paper=heading_data(solution, "", lang),
        blocks=blocks_html(solution, lang, is_guided),
        storage=f"practice {exam} {code}",
        exam=solution.exam,
        code=code,
        is_guided=is_guided,
        state=None,
    )


@routes.post("/practice/<exam>/<code>/draft")
def read_draft(exam: str, code: str) -> Response:
    solution = _solution(exam, code)
    return jsonify(answering.fields_state(solution, _typed(solution), language()))


@routes.post("/practice/<exam>/<code>/check")
def check(exam: str, code: str) -> Response:
    solution = _solution(exam, code)
    result = mark(solution, answering.submission_of(answer_file(solution, "", _typed(solution))))
    return jsonify(html=answering.report_html(result, solution.exam))


@routes.get("/practice/<exam>/<code>/solution.pdf")
def worked_solution(exam: str, code: str) -> Response:
    pdf = solution_pdf([Copy(_solution(exam, code))], language(), is_secret=False)
    return download(pdf, f"{exam}-{code}.pdf", "application/pdf")


@routes.post("/file/check", defaults={"exam": "", "code": ""})
@routes.post("/practice/<exam>/<code>/file/check")
def check_file(exam: str, code: str) -> Response:
    _, submission = answering.sent_file()
    if exam:
        solution = _solution(exam, code)
        require_own_paper(solution, site().practice.library, submission.exam, submission.variant)
    elif offer := site().practice.offer_named(submission.exam):
        solution = offer.solution(submission.variant)
    else:
        raise Refused(Message("web.not_offered", exam=submission.exam[:60]), submission.place("exam"))
    return jsonify(**answering.for_a_terminal(mark(solution, submission), solution.exam), notes=[])
