"""A PDF for each paper. Only those whose content has changed are typeset, and on every core."""

import json
import os
from collections import deque
from concurrent.futures import Future, ThreadPoolExecutor

from grader.classroom.batch import Progress
from grader.classroom.gradebook import Gradebook, Line
from grader.classroom.record.request import FEEDBACK_FOLDER
from grader.course.library import Library
from grader.formats.io.files import write_file
from grader.messages import Language
from grader.messages.safe_text import file_names
from grader.rendering.pdf import TEMPLATES, forget_layouts, typeset
from grader.reports.class_table import mark_text
from grader.reports.feedback import feedback_data
from grader.reports.json_lines import result_line
from grader.reports.written import Written, digest

_MOST_THREADS = 4
_MANY_STEPS = 100
_STATE = " state"
_TEMPLATES = ("feedback.typ", "feedback_pages.typ")


def feedback_names(book: Gradebook) -> list[str]:
    has_several = len(book.by_exam) > 1
    labels = (f"{line.name} {line.paper.result.exam}" if has_several else line.name for line in book.lines)
    return [f"{name}.pdf" for name in file_names(labels)]


def write_feedback(book: Gradebook, library: Library, lang: Language, written: Written, progress: Progress) -> str:
    """Returns a digest of all the feedback together."""
    design = digest(b"".join((TEMPLATES / name).read_bytes() for name in _TEMPLATES))
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    threads = min(cores, _MOST_THREADS)
    sources: dict[str, str] = {}
    running: deque[tuple[str, Future[str]]] = deque()

    def write(name: str, data: object, is_long: bool) -> str:
        pdf = typeset("feedback.typ", data)
        if is_long:
            forget_layouts()
        write_file(written.out / name, pdf)
        return digest(pdf)

    def wait_until(left: int) -> None:
        while len(running) > left:
            name, job = running.popleft()
            written.record(name, job.result(), sources[name])

    # typst releases the interpreter's lock, so threads fill the cores without a second copy of the class.
    with ThreadPoolExecutor(threads) as pool:
        for line, file in progress(list(zip(book.lines, feedback_names(book), strict=True))):
            name, result = f"{FEEDBACK_FOLDER}/{file}", line.paper.result
            # Most lines are as they were, which is quicker to see than whether their pages are.
            quick = digest(design + _line_state(line, book, lang))
            sources[name] = written.entries.get(name, "").rpartition(" ")[2]
            if written.entries.get(name + _STATE) == f"{quick} {sources[name]}" and written.is_current(
                name, sources[name]
            ):
                continue
            data = feedback_data(line, book, library.printed(result.exam).exam, lang)
            sources[name] = digest(design + json.dumps(data))
            written.entries[name + _STATE] = f"{quick} {sources[name]}"
            if not written.is_current(name, sources[name]):
                is_long = sum(len(part.steps) for part in result.parts) > _MANY_STEPS
                running.append((name, pool.submit(write, name, data, is_long)))
                wait_until(4 * threads)
        wait_until(0)
    for name in [name for name in written.entries if name.startswith(f"{FEEDBACK_FOLDER}/")]:
        if name.removesuffix(_STATE) not in sources:
            del written.entries[name]
    return digest("".join(sources.values()))


def _line_state(line: Line, book: Gradebook, lang: Language) -> str:
    """The stamp of the automatic marks, and all that the teacher or the rest of the class has added to them."""
    added = (line.name, mark_text(line, book, lang), book.scale.title, lang, result_line(line.paper.result, lang))
    return ascii((line.paper.stamp, *added))
