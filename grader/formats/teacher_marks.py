"""`marks.yaml`: the teacher's own decisions. The program edits one entry at a time and leaves the rest as typed."""

import re
from collections.abc import Sequence
from pathlib import Path

from grader.errors import InputError, Place
from grader.formats.document import Document, record_document
from grader.formats.fields import FORMAT, Format, Keys, ListOf, Points, Scalar, key
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, read_text, write_atomically
from grader.formats.io.yaml_tree import yaml_scalar
from grader.messages import Message

MARKS_NAME = "marks.yaml"


class MarkKeys(Keys):
    student: Scalar = key("The student's name, as in the class table.")
    step: Scalar = key("The step's id.")
    points: Points = key("The points given.")
    comment: Scalar = key("Why. The student sees it.", "")
    answer: Scalar | None = key("The answer that was judged. If it changes, the step is pending again.", None)
    exam: Scalar = key("The exam, where a class has several.", "")
    id: Scalar = key("The student's id, which tells two of one name apart.", "")
    variant: Scalar = key("The student's variant, which does so too.", "")
    file: Scalar = key("The submission, which tells two of one student apart.", "")
    handin: Scalar = key("A digest of all its answers. A sketch is pending again if they change.", "")
    ticked: Scalar = key("The items of the checklist that were given, parted by commas.", "")
    automatic: Points | None = key("The points that this mark replaced. You are told if those change.", None)
    out_of: Points | None = key("What the step was worth. You are told if that changes.", None)


class MarksFile(Keys):
    format: Format = key("The version of this file format.")
    marks: ListOf[MarkKeys] = key("One entry for each decision.", ())


def empty_marks_text(heading: str) -> str:
    return "".join(f"# {line}\n" for line in heading.split("\n")) + f"format: {FORMAT}\nmarks:\n"


def load_marks(path: Path) -> Document[MarksFile]:
    return record_document(read_text(path, MAX_CLASS_FILE_BYTES), str(path), MarksFile)


def save_marks(path: Path, given: Sequence[tuple[MarkKeys | None, MarkKeys | None]]) -> None:
    """Each with the one that it replaces; None only removes that.

    Reads the file afresh, so that an edit by hand in the meantime is kept.
    """
    document = load_marks(path)
    marks = list(document.content.marks)
    lines = re.sub(r"(?m)^marks: *\[\]", "marks:", read_text(path, MAX_CLASS_FILE_BYTES)).rstrip("\n").split("\n")
    starts = [*((document.root.lines["marks", index]) - 1 for index in range(len(marks))), len(lines)]
    indent = " " * (len(lines[starts[0]]) - len(lines[starts[0]].lstrip())) if marks else "  "
    replacing = {marks.index(earlier): mark for mark, earlier in given if earlier in marks}
    added = [mark for mark, earlier in given if mark and earlier not in marks]
    for index in sorted(replacing, reverse=True):
        old, mark = slice(starts[index], starts[index + 1]), replacing[index]
        marks[index : index + 1] = [mark] if mark else []
        comments = [line for line in lines[old] if line.strip()[:1] in ("", "#")]
        lines[old] = (_entry_lines(mark, indent) if mark else []) + comments
    lines += [] if ("marks",) in document.root.lines else ["marks:"]
    lines += [line for mark in added for line in _entry_lines(mark, indent)]
    text = "\n".join(lines) + "\n"
    if not _reads_back(text, path, [*marks, *added]):
        raise InputError(Message("input.marks_layout"), Place(str(path)))
    write_atomically(path, text)


def _entry_lines(mark: MarkKeys, indent: str) -> list[str]:
    written = {name: value for name, value in mark if value is not None and (value != "" or name == "answer")}
    pairs = [f"{name}: {yaml_scalar(value) if isinstance(value, str) else value}" for name, value in written.items()]
    return [f"{indent}{'  ' if index else '- '}{pair}" for index, pair in enumerate(pairs)]


def _reads_back(text: str, path: Path, marks: list[MarkKeys]) -> bool:
    try:
        return list(record_document(text, str(path), MarksFile).content.marks) == marks
    except InputError:
        return False
