"""What the student's, the practice and the teacher's typing pages share: drafts, readings and checks."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from werkzeug.exceptions import BadRequest

from grader.classroom.online.desk import Desk
from grader.classroom.online.fields import answer_file
from grader.classroom.online.refusals import Refused
from grader.errors import InputError, Place
from grader.formats.submission import Submission, read_submission
from grader.marking.result import Result
from grader.marking.script import MAX_WARNINGS, bind
from grader.messages import Language, Message, say
from grader.messages.safe_text import one_line
from grader.papers.read_back import read_back
from grader.rendering.terminal import LEAST_WIDTH
from grader.reports.feedback import result_data
from grader.reports.json_lines import result_line
from grader.reports.step_report import step_report
from grader.reports.wording import renamed
from grader.solution.exam import Exam
from grader.solution.solution import Solution
from grader.solution.steps import Step
from grader.web import requests
from grader.web.replies import page

_WIDEST = 400


def submission_of(text: str, file: str = "") -> Submission:
    """What is wrong with one's own file is for oneself to read."""
    try:
        return read_submission(text, file)
    except InputError as error:
        raise Refused(error.message, error.place) from None


def save_changes(desk: Desk, exam: Exam) -> list[str]:
    """Returns the page's names of the fields in which another device has typed meanwhile."""
    changes = requests.changes(exam)
    overtaken = desk.write(changes, exam.current_id) if changes else []
    return [exam.answer_id(key, requests.language()) for key in overtaken]


def fields_state(solution: Solution, answers: Mapping[str, str], lang: Language) -> dict[str, Any]:
    """Each answer and how it is read, by its field's name on the page."""
    exam = solution.exam
    readings = read_back(exam, submission_of(answer_file(solution, "", answers)), lang)
    return {
        "answers": {exam.answer_id(exam.current_id(key), lang): text for key, text in answers.items()},
        "readings": {
            exam.answer_id(step, lang): {"is_readable": reading.is_readable, "html": reading.html}
            for step, reading in readings.items()
        },
    }


def report_html(result: Result, exam: Exam) -> str:
    return page("result", result=result_data(result, exam, requests.language()))


def sent_file() -> tuple[str, Submission]:
    text = requests.body().get("text")
    if not isinstance(text, str):
        raise BadRequest
    text = text.encode(errors="replace").decode()
    return text, submission_of(text, one_line(requests.text("file"), 300))


def for_a_terminal(result: Result, exam: Exam) -> dict[str, Any]:
    """The client has no exam to draw a report with."""
    lang, width = requests.language(), requests.body().get("width")
    width = min(max(width, LEAST_WIDTH), _WIDEST) if isinstance(width, int) else 80
    lines = step_report(result, exam, lang, width, requests.body().get("all") is True)
    return {
        "json": result_line(result, lang),
        "report": [
            {"text": line.plain, "spans": [[0, len(line), str(line.style)], *map(list, line.spans)]} for line in lines
        ],
    }


def unreadable_notes(exam: Exam, submission: Submission, lang: Language) -> list[str]:
    return [
        say("web.unreadable_step", lang, step=exam.answer_id(step, lang), why=reading.text)
        for step, reading in read_back(exam, submission, lang).items()
        if not reading.is_readable
    ]


def file_notes(exam: Exam, submission: Submission, lang: Language) -> list[str]:
    """What would not count as it stands. None of it depends on what is right."""
    script = bind(exam, submission)
    if not (submission.exam or "answers" in submission.lines or any(script.texts.values())):
        raise Refused(Message("input.not_a_submission"), Place(submission.file, 1))
    if not (script.notes or any(script.texts.values())):
        raise Refused(Message("online.nothing_written"), Place(submission.file))
    stray = [note.unless_tied for note in script.notes if note.unless_tied][:MAX_WARNINGS]
    warnings = [renamed(one, partial(exam.answer_id, lang=lang)).text(lang) for one in (*script.warnings, *stray)]
    return [*warnings, *unreadable_notes(exam, submission, lang)]


def listed_answers(exam: Exam, submission: Submission, lang: Language) -> list[tuple[str, str]]:
    """An intermediate step goes by its id, as its label would tell the way."""

    def label(step: Step) -> str:
        is_told = step.id in exam.asked or step.by_teacher or not exam.parts[step.part].asks
        return f"{step.part} {(is_told and step.keys.label.text(lang)) or exam.answer_id(step.id, lang)}"

    script = bind(exam, submission)
    written = [(label(exam.steps[name]), text) for name, text in script.texts.items() if text]
    return written + [(f"{note.part} {say('web.working', lang)}", note.text) for note in script.notes]
