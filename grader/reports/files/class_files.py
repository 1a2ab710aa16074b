"""Writes everything that `--out DIR` holds. Only the teacher's marks cannot be made again, and they are left alone."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import NamedTuple

from grader.classroom.batch import Progress
from grader.classroom.gradebook import Gradebook
from grader.classroom.record.changes import changes_since
from grader.classroom.record.request import (
    FEEDBACK_FOLDER,
    RECORD_NAME,
    RESULTS_NAME,
    WORKSHEET_NAME,
    read_record,
    record_text,
)
from grader.classroom.run import Run
from grader.formats.io.files import write_atomically
from grader.formats.teacher_marks import MARKS_NAME, empty_marks_text
from grader.messages import Language, Message, say
from grader.reports.class_report import class_report
from grader.reports.class_table import change_list
from grader.reports.feedback import feedback_line
from grader.reports.files.beside import made_beside
from grader.reports.files.bundles import BUNDLE_NAMES, bundle_source, write_bundles
from grader.reports.files.feedback_files import feedback_names, line_state, write_feedback
from grader.reports.files.gradebook_files import canvas_csv, gradebook_csv, gradebook_xlsx
from grader.reports.files.written import STALE_NOTE, STALE_PREFIX, Written, digest, digest_of_file, set_aside
from grader.reports.json_lines import result_line

_LARGE_CLASS = 100
_HELD_IN_MEMORY = 4_000_000
CANVAS_NAME = "canvas-upload.csv"
_TABLE_NAMES = re.compile(rf"gradebook\.xlsx|gradebook(-.+)?\.csv|{WORKSHEET_NAME}|{CANVAS_NAME}")


def mark_stale(out: Path, lang: Language) -> None:
    """Before a decision is saved, in case the files are never written after it. `write_class_files` undoes it."""
    ours = {"gradebook.xlsx", "gradebook.csv", WORKSHEET_NAME, *Written(out).entries}
    names = [path.name for path in out.iterdir() if path.name in ours]
    set_aside(out, [name for name in names if _TABLE_NAMES.fullmatch(name) or BUNDLE_NAMES.fullmatch(name)], lang)


def write_class_files(
    run: Run,
    book: Gradebook,
    lang: Language,
    progress: Progress,
    announce: Callable[[list[tuple[str, list[str]]]], None],
    after_review: bool = False,
    with_bundles: bool = False,
) -> None:
    """`announce` gets the headed lists of what has changed, and of what could not go into the worksheet."""
    out = run.request.out
    assert out is not None
    with SpooledTemporaryFile(_HELD_IN_MEMORY, "w+", encoding="ascii", newline="") as results:
        with made_beside(partial(gradebook_xlsx, book, lang), len(book.lines) >= _LARGE_CLASS) as workbook:
            changes = changes_since(out / RESULTS_NAME, book, with_teachers=not after_review)
            report = class_report(book, run.marker.library, lang)
            states = []
            for line in book.lines:
                results.write(text := result_line(line.paper.result, lang) + "\n")
                states.append(line_state(line, text, book, lang))
            tables, lists = _tables(run, book, lang)
            tables["gradebook.xlsx"] = workbook()
        lists = [change_list(changes, lang), *lists] if changes else lists
        try:
            _write(run, book, lang, _Made(tables, report, states, with_bundles), progress, lists)
        finally:
            announce(lists)
        # Last, so that after a run that was cut short the next one still shows what changed.
        results.seek(0)
        write_atomically(out / RESULTS_NAME, iter(results))
    (out / STALE_NOTE).unlink(missing_ok=True)


class _Made(NamedTuple):
    tables: dict[str, str | bytes]
    report: str
    states: list[str]
    with_bundles: bool


def _write(
    run: Run, book: Gradebook, lang: Language, made: _Made, progress: Progress, lists: list[tuple[str, list[str]]]
) -> None:
    """Adds to `lists` what the teacher should know of the files."""
    out, (tables, report, states, with_bundles) = run.request.out, made
    assert out is not None
    if not (out / MARKS_NAME).exists():
        write_atomically(out / MARKS_NAME, empty_marks_text(say("cli.marks_heading", lang)))
    names = feedback_names(book)
    _remove_stale_feedback(out, names)
    write_atomically(out / RECORD_NAME, record_text(run.request, run.marker.library.courses, names, lang))
    written = Written(out)
    # A run that is cut short leaves some files old, and then this note.
    set_aside(out, [], lang)
    try:
        _write_tables(run, tables, written)
        if digest(report) != digest_of_file(out / "report.html"):
            write_atomically(out / "report.html", report)
        source = bundle_source(run, book, write_feedback(book, states, run.marker.library, lang, written, progress))
        for name in sorted({path.name.removeprefix(STALE_PREFIX) for path in out.iterdir()}):
            if BUNDLE_NAMES.fullmatch(name):
                written.keep_bundle_if_current(name, source)
        if with_bundles:
            written.notes = [note for note in written.notes if note.key != "handback.bundle_removed"]
            notes = write_bundles(run, book, lang, written, source)
            lists.append((say("handback.heading", lang), [note.text(lang) for note in notes]))
    finally:
        lists += [(say("handback.files", lang), [note.text(lang) for note in written.notes])] if written.notes else []
        written.save()


def _tables(run: Run, book: Gradebook, lang: Language) -> tuple[dict[str, str | bytes], list[tuple[str, list[str]]]]:
    """The CSV files by name, and for each platform what could not go into its file."""
    tables: dict[str, str | bytes] = {}
    moodle: list[Message] = []
    if run.lists.worksheet:
        tables[WORKSHEET_NAME], moodle = run.lists.worksheet.filled(book, feedback_line)
    elif run.earlier and run.earlier.moodle:
        moodle = [Message("cli.worksheet_gone", file=run.earlier.moodle, output=WORKSHEET_NAME)]
    text, canvas = canvas_csv(book, run.lists.expected, lang)
    tables |= {CANVAS_NAME: text} if text else {}
    exams = book.by_exam
    for exam, lines in exams.items():
        tables[f"gradebook-{exam}.csv" if len(exams) > 1 else "gradebook.csv"] = gradebook_csv(lines, book, lang)
    platforms = {"Moodle": moodle, "Canvas": canvas}
    return tables, [(platform, [note.text(lang) for note in notes]) for platform, notes in platforms.items() if notes]


def _write_tables(run: Run, tables: dict[str, str | bytes], written: Written) -> None:
    """An outdated table must not be there to upload."""
    earlier = {name for name in written.entries if _TABLE_NAMES.fullmatch(name) and Path(name).name == name}
    earlier |= {name for name in ("gradebook.csv", WORKSHEET_NAME) if (written.out / (STALE_PREFIX + name)).exists()}
    earlier |= {WORKSHEET_NAME} if run.earlier and run.earlier.moodle else set()
    for name in sorted(earlier - tables.keys()):
        written.remove_table(name)
    for name, content in tables.items():
        written.write_table(name, content)
    written.save()


def _remove_stale_feedback(out: Path, current: list[str]) -> None:
    """Of a student who was renamed or taken out. Only files that an earlier run wrote are touched."""
    for name in set(read_record(out).get("feedback", ())) - set(current):
        if name.endswith(".pdf") and Path(name).name == name:
            (out / FEEDBACK_FOLDER / name).unlink(missing_ok=True)
