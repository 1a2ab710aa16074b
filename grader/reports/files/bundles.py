"""All feedback together: one PDF to print, and a zip that Moodle takes as feedback files."""

import io
import re
import zipfile
from collections import Counter

from grader.classroom.gradebook import Gradebook, Line
from grader.classroom.people import Person
from grader.classroom.record.request import FEEDBACK_FOLDER
from grader.classroom.run import Run
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, read_bytes, write_atomically
from grader.messages import Language, Message, say
from grader.rendering.pdf import forget_layouts, typeset
from grader.reports.feedback import feedback_data
from grader.reports.files.feedback_files import feedback_names
from grader.reports.files.written import Written, digest

BUNDLE_NAMES = re.compile(r"feedback-all(-[0-9]+)?\.pdf|moodle-feedback\.zip")
_ZIP_NAME = "moodle-feedback.zip"
# typst holds a whole document in memory.
MOST_IN_ONE_PDF = 500


def bundle_source(run: Run, book: Gradebook, feedback: str) -> str:
    """A digest of all that the bundles are made from: the feedback, and who gets which."""
    return digest(feedback + repr([_participant(run, line) for line in book.lines]))


def write_bundles(run: Run, book: Gradebook, lang: Language, written: Written, source: str) -> list[Message]:
    """Says what was written, and who is left out. The single PDFs must be current."""
    notes = []
    for volume, start in enumerate(range(0, len(book.lines), MOST_IN_ONE_PDF), 1):
        name = "feedback-all.pdf" if volume == 1 else f"feedback-all-{volume}.pdf"
        lines = book.lines[start : start + MOST_IN_ONE_PDF]
        if not written.is_current(name, source):
            _write(written, name, _to_print(run, book, lines, lang), source)
        notes.append(Message("handback.to_print", file=written.out / name, count=len(lines)))
    if waiting := sum(line.mark is None for line in book.lines):
        notes.append(Message("handback.not_final", count=waiting))
    return notes + _write_zip(run, book, written, source)


def _write(written: Written, name: str, content: bytes, source: str) -> None:
    write_atomically(written.out / name, content)
    written.record(name, digest(content), source)


def _to_print(run: Run, book: Gradebook, lines: list[Line], lang: Language) -> bytes:
    library = run.marker.library
    papers = [feedback_data(line, book, library.printed(line.paper.result.exam).exam, lang) for line in lines]
    words = {"page": say("paper.page", lang), "blank_page": say("paper.blank_page", lang)}
    pdf = typeset("feedback_all.typ", {"lang": lang, "words": words, "papers": papers}, tagged=False)
    forget_layouts()
    return pdf


def _participant(run: Run, line: Line) -> Person:
    """A worksheet's numbers are those of this very assignment, so it has the last word."""
    if run.lists.worksheet is None:
        return line.paper.person
    found = run.lists.worksheet.people.find(line.paper.person, line.paper.id_is_sure)
    return run.lists.worksheet.people.people[found[0]] if len(found) == 1 else Person(line.name)


def _write_zip(run: Run, book: Gradebook, written: Written, source: str) -> list[Message]:
    people = [_participant(run, line) for line in book.lines]
    numbers = [person.number_on("moodle") for person in people]
    if not any(numbers):
        return []
    uses = Counter(zip(numbers, (line.paper.result.exam for line in book.lines), strict=True))
    notes, data = [], io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for line, person, number, file in zip(book.lines, people, numbers, feedback_names(book), strict=True):
            if line.mark is None:
                notes.append(Message("handback.zip_waiting", student=line.name))
            elif not number.isdecimal() or uses[number, line.paper.result.exam] > 1:
                notes.append(Message("handback.zip_no_number", student=line.name))
            elif person.group:
                notes.append(Message("handback.zip_group", student=line.name))
            else:
                # Moodle splits at underscores and reads the second piece as the number, so a name may have none.
                name = file.removesuffix(".pdf").replace("_", " ").strip(" .") or "Participant"
                pdf = read_bytes(written.out / FEEDBACK_FOLDER / file, MAX_CLASS_FILE_BYTES)
                archive.writestr(f"{name}_{number}_assignsubmission_file_Feedback {name}.pdf", pdf)
        count = len(archive.namelist())
    if not count:
        return notes
    _write(written, _ZIP_NAME, data.getvalue(), source)
    return [Message("handback.for_moodle", file=written.out / _ZIP_NAME, count=count), *notes]
