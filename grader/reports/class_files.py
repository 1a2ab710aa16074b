"""Writes everything that `--out DIR` holds. Only the teacher's marks cannot be made again, and they are left alone."""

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
from grader.formats.io.files import write_atomically, write_file
from grader.formats.teacher_marks import MARKS_NAME, empty_marks_text
from grader.messages import Language, say
from grader.messages.safe_text import file_names
from grader.reports.class_report import class_report
from grader.reports.class_table import change_list
from grader.reports.feedback import feedback_line, feedback_pdf
from grader.reports.gradebook_files import gradebook_csv, gradebook_xlsx
from grader.reports.json_lines import result_line


def write_class_files(
    run: Run,
    book: Gradebook,
    lang: Language,
    progress: Progress,
    announce: Callable[[list[tuple[str, list[str]]]], None],
    after_review: bool = False,
) -> None:
    """`announce` gets the headed lists of what has changed, and of what could not go into the worksheet."""
    out = run.request.out
    assert out is not None
    changes = changes_since(out / RESULTS_NAME, book, with_teachers=not after_review)
    lists = [change_list(changes, lang)] if changes else []
    if not (out / MARKS_NAME).exists():
        write_atomically(out / MARKS_NAME, empty_marks_text(say("cli.marks_heading", lang)))
    exams = book.by_exam
    names = [
        f"{name}.pdf"
        for name in file_names(
            f"{line.name} {line.paper.result.exam}" if len(exams) > 1 else line.name for line in book.lines
        )
    ]
    _remove_stale_feedback(out, names)
    write_atomically(out / RECORD_NAME, record_text(run.request, run.marker.library.courses, names, lang))
    write_atomically(out / "gradebook.xlsx", gradebook_xlsx(book, lang))
    for exam, lines in exams.items():
        write_atomically(
            out / (f"gradebook-{exam}.csv" if len(exams) > 1 else "gradebook.csv"), gradebook_csv(lines, book, lang)
        )
    write_atomically(out / "report.html", class_report(book, run.marker.library, lang))
    if run.worksheet:
        text, notes = run.worksheet.filled(book, feedback_line)
        write_atomically(out / WORKSHEET_NAME, text)
        lists += [("Moodle", [note.text(lang) for note in notes])] if notes else []
    elif run.earlier and run.earlier.moodle:  # An outdated worksheet must not be there to upload.
        (out / WORKSHEET_NAME).unlink(missing_ok=True)
        lists.append(("Moodle", [say("cli.worksheet_gone", lang, file=run.earlier.moodle, output=WORKSHEET_NAME)]))
    for line, name in progress(list(zip(book.lines, names, strict=True))):
        compiled = run.marker.library.printed(line.paper.result.exam).exam
        write_file(out / FEEDBACK_FOLDER / name, feedback_pdf(line, book, compiled, lang))
    announce(lists)
    # Last, so that after a run that was cut short the next one still shows what changed.
    write_atomically(out / RESULTS_NAME, (result_line(line.paper.result, lang) + "\n" for line in book.lines))


def _remove_stale_feedback(out: Path, current: list[str]) -> None:
    """Of a student who was renamed or taken out. Only files that an earlier run wrote are touched."""
    for name in set(read_record(out).get("feedback", ())) - set(current):
        if name.endswith(".pdf") and Path(name).name == name:
            (out / FEEDBACK_FOLDER / name).unlink(missing_ok=True)
