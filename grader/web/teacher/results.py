"""The marks of the whole class: on the page, as the report, and as files."""

import io
import re
import zipfile

from flask import Blueprint, Response
from werkzeug.exceptions import NotFound

from grader.classroom.online.grading import Grading
from grader.classroom.online.refusals import Refused
from grader.classroom.record.receipts import ONLINE, TYPED
from grader.classroom.record.request import FEEDBACK_FOLDER, WORKSHEET_NAME
from grader.messages import Language, Message
from grader.rendering.html import policy_hash
from grader.reports.class_report import class_report
from grader.reports.class_table import attention_lists, mark_text
from grader.reports.files.bundles import MOST_IN_ONE_PDF
from grader.reports.files.class_files import CANVAS_NAME, write_class_files
from grader.reports.files.feedback_files import feedback_names
from grader.web.replies import download
from grader.web.requests import grading, language, room, site
from grader.web.teacher.common import listed_names, teachers_page

routes = Blueprint("results", __name__)
_SINGLE_PDFS = "feedback.zip"


def bring_files_up_to_date(graded: Grading, lang: Language, with_bundles: bool = False) -> None:
    with graded.writing() as run:
        if run.papers:
            write_class_files(run, graded.marks().book, lang, iter, lambda _: None, True, with_bundles)


def _files() -> dict[str, Message]:
    """Those that this class has, each with what it is for."""
    run, book, _ = grading().marks()
    exams, people = book.by_exam, [line.paper.person for line in book.lines]
    tables = [f"gradebook-{exam}.csv" for exam in exams] if len(exams) > 1 else ["gradebook.csv"]
    volumes = range(2, 2 + (len(book.lines) - 1) // MOST_IN_ONE_PDF)
    has_moodle = run.lists.worksheet or any(person.number_on("moodle") for person in people)
    names = {
        "gradebook.xlsx": "workbook",
        **dict.fromkeys(tables, "table"),
        **dict.fromkeys(["feedback-all.pdf", *(f"feedback-all-{volume}.pdf" for volume in volumes)], "to_print"),
        _SINGLE_PDFS: "singly",
        **({WORKSHEET_NAME: "moodle"} if run.lists.worksheet else {}),
        **({"moodle-feedback.zip": "moodle_zip"} if has_moodle else {}),
        **({CANVAS_NAME: "canvas"} if any(person.number_on("canvas") for person in people) else {}),
    }
    return {name: Message(f"web.file_{use}") for name, use in names.items()} if book.lines else {}


@routes.get("/marks")
def gradebook() -> str:
    (run, book, _), lang = grading().marks(), language()
    return teachers_page(
        "gradebook",
        book=book,
        run=run,
        twins={run.register.names[at] for at in run.register.twins},
        lists=list(attention_lists(book.attention._replace(failures=[]), lang)),
        mark_text=lambda line: mark_text(line, book, lang),
        files=_files(),
        lapsed_groups=[note.fields["id"] for note in book.notes if note.key == "groups.lapsed"],
        listed=listed_names(run),
        has_seats=bool(room().seats),
        stage=room().seating.stage,
        drafts=sum(room().desk(seat, way).draft.has_news for seat in room().seats for way in (ONLINE, TYPED)),
    )


@routes.get("/report")
def report() -> Response:
    """The same page that the folder holds. Its one style sheet is let in by its hash."""
    run, book, _ = grading().marks()
    if not book.lines:
        raise Refused(Message("web.no_papers"))
    html = class_report(book, run.marker.library, language())
    style = re.search(r"<style>(.*?)</style>", html, re.DOTALL)
    digest = policy_hash(style[1] if style else "")
    policy = f"default-src 'none'; style-src 'sha256-{digest}'; base-uri 'none'; frame-ancestors 'none'"
    return Response(html, headers={"Content-Security-Policy": policy})


@routes.get("/files/<name>")
def file(name: str) -> Response:
    with grading().writing():
        if name not in _files():
            raise NotFound
        bring_files_up_to_date(grading(), site().lang, with_bundles=name.startswith(("feedback-", "moodle-feedback")))
        if name == _SINGLE_PDFS:
            return download(_zipped(feedback_names(grading().marks().book)), name)
        if not (room().out / name).is_file():
            raise Refused(Message("web.file_empty", file=name))
        return download((room().out / name).read_bytes(), name)


def _zipped(names: list[str]) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name in names:
            archive.write(room().out / FEEDBACK_FOLDER / name, name)
    return data.getvalue()
