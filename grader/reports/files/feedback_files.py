"""A PDF for each paper. Only those whose content has changed are typeset, and on every core."""

import json
from collections import deque
from concurrent.futures import Future
from functools import cache

from grader.classroom.batch import Progress
from grader.classroom.gradebook import Gradebook, Line
from grader.classroom.record.request import FEEDBACK_FOLDER
from grader.course.library import Library
from grader.messages import Language
from grader.messages.safe_text import file_names
from grader.rendering.pdf import TEMPLATES, Json
from grader.rendering.pdf_series import typesetters, write_pdf
from grader.reports.class_table import mark_text
from grader.reports.feedback import feedback_data
from grader.reports.files.written import DIGEST_LENGTH, Written, digest

_MOST_WAITING = 32
_MANY_STEPS = 100
_STATE = " state"
_TEMPLATES = ("feedback.typ", "feedback_pages.typ")


def feedback_names(book: Gradebook) -> list[str]:
    has_several = len(book.by_exam) > 1
    labels = (f"{line.name} {line.paper.result.exam}" if has_several else line.name for line in book.lines)
    return [f"{name}.pdf" for name in file_names(labels)]


def write_feedback(
    book: Gradebook, states: list[str], library: Library, lang: Language, written: Written, progress: Progress
) -> str:
    """Returns a digest of all the feedback together."""
    lines = dict(zip((f"{FEEDBACK_FOLDER}/{file}" for file in feedback_names(book)), book.lines, strict=True))
    sources: dict[str, str] = {}
    running: deque[tuple[str, Future[str]]] = deque()

    def wait_until(left: int) -> None:
        while len(running) > left:
            name, job = running.popleft()
            written.record(name, job.result()[:DIGEST_LENGTH], sources[name])

    with typesetters(len(lines.keys() - written.entries.keys())) as pool:
        for (name, line), state in zip(progress(list(lines.items())), states, strict=True):
            # Most lines are as they were, which is quicker to see than whether their pages are.
            was, _, sources[name] = written.entries.get(name + _STATE, "").partition(" ")
            if state == was and written.is_current(name, sources[name]):
                continue
            result = line.paper.result
            data = Json(json.dumps(feedback_data(line, book, library.printed(result.exam).exam, lang)))
            sources[name] = digest(_design() + data)
            written.entries[name + _STATE] = f"{state} {sources[name]}"
            if not written.is_current(name, sources[name]):
                is_long = sum(len(part.steps) for part in result.parts) > _MANY_STEPS
                running.append((name, pool.submit(write_pdf, written.out / name, "feedback.typ", data, is_long)))
                wait_until(_MOST_WAITING)
        wait_until(0)
    for name in [name for name in written.entries if name.startswith(f"{FEEDBACK_FOLDER}/")]:
        if name.removesuffix(_STATE) not in sources:
            del written.entries[name]
    return digest("".join(sources.values()))


def line_state(line: Line, result_line: str, book: Gradebook, lang: Language) -> str:
    """A digest of its automatic marks, and of all that the teacher or the rest of the class has added."""
    added = (line.name, mark_text(line, book, lang), book.scale.title, lang)
    return digest(_design() + line.paper.stamp + ascii(added) + result_line)


@cache
def _design() -> str:
    return digest(b"".join((TEMPLATES / name).read_bytes() for name in _TEMPLATES))
