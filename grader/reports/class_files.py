"""Writes everything that `--out DIR` holds. Only the teacher's marks cannot be made again, and they are left alone."""

import re
from collections.abc import Callable
from pathlib import Path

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
from grader.reports.bundles import BUNDLE_NAMES, bundle_source, write_bundles
from grader.reports.class_report import class_report
from grader.reports.class_table import change_list
from grader.reports.feedback import feedback_line
from grader.reports.feedback_files import feedback_names, write_feedback
from grader.reports.gradebook_files import canvas_csv, gradebook_csv, gradebook_xlsx
from grader.reports.json_lines import result_line
from grader.reports.written import STALE_NOTE, STALE_PREFIX, Written, digest, digest_of_file, set_aside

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
    changes = changes_since(out / RESULTS_NAME, book, with_teachers=not after_review)
    lists = [change_list(changes, lang)] if changes else []
    if not (out / MARKS_NAME).exists():
        write_atomically(out / MARKS_NAME, empty_marks_text(say("cli.marks_heading", lang)))
    names = feedback_names(book)
    _remove_stale_feedback(out, names)
    write_atomically(out / RECORD_NAME, record_text(run.request, run.marker.library.courses, names, lang))
    written = Written(out)
    # A run that is cut short leaves some files old, and then this note.
    set_aside(out, [], lang)
    try:
        lists += _write_tables(run, book, lang, written)
        written.save()
        report = class_report(book, run.marker.library, lang)
        if digest(report) != digest_of_file(out / "report.html"):
            write_atomically(out / "report.html", report)
        source = bundle_source(run, book, write_feedback(book, run.marker.library, lang, written, progress))
        for name in sorted({path.name.removeprefix(STALE_PREFIX) for path in out.iterdir()}):
            if BUNDLE_NAMES.fullmatch(name):
                written.keep_bundle_if_current(name, source)
        if with_bundles:
            written.notes = [note for note in written.notes if note.key != "handback.bundle_removed"]
            notes = write_bundles(run, book, lang, written, source)
            lists.append((say("handback.heading", lang), [note.text(lang) for note in notes]))
    finally:
        lists += [(say("handback.files", lang), [note.text(lang) for note in written.notes])] if written.notes else []
        announce(lists)
        written.save()
    # Last, so that after a run that was cut short the next one still shows what changed.
    write_atomically(out / RESULTS_NAME, (result_line(line.paper.result, lang) + "\n" for line in book.lines))
    (out / STALE_NOTE).unlink(missing_ok=True)


def _write_tables(run: Run, book: Gradebook, lang: Language, written: Written) -> list[tuple[str, list[str]]]:
    tables: dict[str, str | bytes] = {}
    moodle: list[Message] = []
    outdated = {name for name in written.entries if _TABLE_NAMES.fullmatch(name) and Path(name).name == name}
    outdated |= {name for name in ("gradebook.csv", WORKSHEET_NAME) if (written.out / (STALE_PREFIX + name)).exists()}
    if run.lists.worksheet:
        tables[WORKSHEET_NAME], moodle = run.lists.worksheet.filled(book, feedback_line)
    elif run.earlier and run.earlier.moodle:  # An outdated worksheet must not be there to upload.
        outdated.add(WORKSHEET_NAME)
        moodle = [Message("cli.worksheet_gone", file=run.earlier.moodle, output=WORKSHEET_NAME)]
    text, canvas = canvas_csv(book, run.lists.expected, lang)
    tables |= {CANVAS_NAME: text} if text else {}
    exams = book.by_exam
    for exam, lines in exams.items():
        tables[f"gradebook-{exam}.csv" if len(exams) > 1 else "gradebook.csv"] = gradebook_csv(lines, book, lang)
    tables["gradebook.xlsx"] = gradebook_xlsx(book, lang)
    for name in sorted(outdated - tables.keys()):
        written.remove_table(name)
    for name, content in tables.items():
        written.write_table(name, content)
    platforms = {"Moodle": moodle, "Canvas": canvas}
    return [(platform, [note.text(lang) for note in notes]) for platform, notes in platforms.items() if notes]


def _remove_stale_feedback(out: Path, current: list[str]) -> None:
    """Of a student who was renamed or taken out. Only files that an earlier run wrote are touched."""
    for name in set(read_record(out).get("feedback", ())) - set(current):
        if name.endswith(".pdf") and Path(name).name == name:
            (out / FEEDBACK_FOLDER / name).unlink(missing_ok=True)
