"""A class as lines of JSON."""

import json
from collections.abc import Iterator
from functools import partial
from tempfile import SpooledTemporaryFile

from grader.classroom.gradebook import Gradebook
from grader.classroom.marker import Failure, Paper
from grader.classroom.run import Run
from grader.messages import Language, Message
from grader.reports.json_lines import error_record, json_line, result_line

_HELD_IN_MEMORY = 4_000_000


def book_lines(book: Gradebook, lang: Language) -> Iterator[str]:
    """By name, with the teacher's marks."""
    yield from (_line(lang, line.paper) for line in book.lines)
    yield from (_line(lang, failure) for failure in book.failures)


def run_lines(run: Run, lang: Language) -> Iterator[str]:
    """Marks the run, in the order of its paths. The lines wait on disk until the whole class has been seen."""
    is_marked = []
    with SpooledTemporaryFile(_HELD_IN_MEMORY, "w+", encoding="ascii", newline="") as waiting:
        for outcome in run.mark_each(partial(_line, lang)):
            is_marked.append(isinstance(outcome, str))
            waiting.write(outcome if isinstance(outcome, str) else _line(lang, outcome))
        waiting.seek(0)
        of_papers = iter(run.register.warnings)
        for line, has_result in zip(waiting, is_marked, strict=True):
            warnings = next(of_papers) if has_result else None
            yield _with_warnings(line, warnings, lang) if warnings else line


def _line(lang: Language, outcome: Paper | Failure) -> str:
    if isinstance(outcome, Failure):
        return json_line(error_record(outcome.file, outcome.error, lang)) + "\n"
    return result_line(outcome.result, lang) + "\n"


def _with_warnings(line: str, warnings: list[Message], lang: Language) -> str:
    record = json.loads(line)
    record["warnings"] += [warning.text(lang) for warning in warnings]
    return json_line(record) + "\n"
