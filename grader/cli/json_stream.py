"""`--json` without `--out`: each result is printed and forgotten, and a large batch uses every core."""

import gc
import json
import os
import sys
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.classroom.gradebook import Namesakes, absent_people
from grader.classroom.intake.handin import Handin
from grader.classroom.marker import BATCH, Failure, Marker, Paper, Settings
from grader.classroom.people import Person
from grader.classroom.run import Run
from grader.cli.console import tell
from grader.messages import Language, Message, listed, say
from grader.reports.json_lines import error_record, json_line, result_line

# Below this, starting processes costs more than it saves.
LEAST_FOR_WORKERS = 150
_MOST_WORKERS = 4

_worker: tuple[Marker, Sequence[Handin], Language] | None = None


class _Marked(NamedTuple):
    line: str
    person: Person
    id_is_sure: bool = True
    exam: str = ""
    variant: str | None = None
    error: str = ""


def _marked(outcome: Paper | Failure, lang: Language) -> _Marked:
    if isinstance(outcome, Failure):
        return _Marked(
            json_line(error_record(outcome.file, outcome.error, lang)), outcome.person, error=outcome.error.text(lang)
        )
    result = outcome.result
    return _Marked(result_line(result, lang), outcome.person, outcome.id_is_sure, result.exam, result.variant)


def _start_worker(settings: Settings, handins: Sequence[Handin], lang: Language) -> None:
    global _worker
    _worker = _worker or (Marker(settings), handins, lang)  # A forked worker has inherited the compiled exam.


def _mark_chunk(chunk: slice) -> list[_Marked]:
    assert _worker is not None
    marker, handins, lang = _worker
    return [_marked(outcome, lang) for outcome in marker.attempt(handins[chunk])]


def _all_marked(run: Run, lang: Language) -> Iterator[_Marked]:
    global _worker
    _worker = (run.marker, run.handins, lang)
    chunks = [slice(start, start + BATCH) for start in range(1, len(run.handins), BATCH)]
    yield from _mark_chunk(slice(1))
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if cores > 1 and len(run.handins) >= LEAST_FOR_WORKERS:
        import multiprocessing

        sys.stdout.flush()
        gc.freeze()  # Or each worker's collector would copy every page that it inherits.
        try:
            pool = multiprocessing.Pool(
                min(cores, _MOST_WORKERS), _start_worker, (run.request.settings, run.handins, lang)
            )
        except OSError:  # Some sandboxes have no semaphores.
            pass
        else:
            with pool:
                for marked in pool.imap(_mark_chunk, chunks):
                    yield from marked
            return
    for chunk in chunks:
        yield from _mark_chunk(chunk)


def stream_json(run: Run, lang: Language) -> tuple[int, int]:
    """How many were marked, and how many could not be."""
    namesakes, present, errors = Namesakes(run.expected), [], []
    for handin, marked in zip(run.handins, _all_marked(run, lang), strict=True):
        present.append((marked.person, marked.id_is_sure, marked.variant))
        if marked.error:
            errors.append(marked.error)
        elif earlier := namesakes.earlier_file(
            marked.exam, marked.person, marked.id_is_sure, marked.variant, handin.file
        ):
            warning = Message("classroom.handed_in_twice", other=earlier).text(lang)
            marked = marked._replace(line=_with_warning(marked.line, warning))
            tell(f"{handin.file}: {warning}")
        sys.stdout.write(marked.line + "\n")
    for text in (*dict.fromkeys(errors), *(note.text(lang) for note in run.intake.notes)):
        tell(text)
    if absent := absent_people(run.expected, present, run.codes):
        tell(f"{say('report.absent', lang)}: {listed(person.name for person in absent).text(lang)}")
    return len(present) - len(errors), len(errors)


def _with_warning(line: str, warning: str) -> str:
    record = json.loads(line)
    record["warnings"].append(warning)
    return json_line(record)
