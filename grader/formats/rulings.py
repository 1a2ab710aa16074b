"""`decisions.yaml`: what the teacher has ruled about papers and students. Entries are only added; the last counts."""

from pathlib import Path
from typing import Literal

from grader.errors import InputError, Place, Problems
from grader.formats.document import parse_document, record_document
from grader.formats.fields import FORMAT, Format, Keys, ListOf, Points, Scalar, key
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, read_text, write_atomically
from grader.formats.io.yaml_tree import yaml_scalar
from grader.messages import Message

RULINGS_NAME = "decisions.yaml"


class Ruling(Keys):
    student: Scalar = key("The student's name.", "")
    id: Scalar = key("The student's id at the school.", "")
    platform_id: Scalar = key("The student's id on a platform, as `moodle:12`.", "")
    file: Scalar = key("The hand-in's name, for the reader.", "")
    handin: Scalar = key("The hand-in, by a digest of what it holds.", "")
    answers: Scalar = key("A digest of its answers alone.", "")
    decided: Literal[
        "owner", "counts", "seen", "meant", "bonus", "absent", "excused", "present", "renamed", "left out", "group"
    ] = key("What is ruled.")
    instead_of: Scalar = key("For `counts`: the other hand-ins, with blanks between.", "")
    step: Scalar = key("For `meant` and `group`: the step.", "")
    exam: Scalar = key("For `group`: the exam.", "")
    ratio: Scalar = key("For a `group` that shares a wrong value: how many times the true one it is.", "")
    text: Scalar = key(
        "What a `meant` answer is read as, a `group`'s formula, or else the name that the paper bore.",
        "",
    )
    points: Points | None = key("For `bonus` and `group`: the points. A `group` without any is taken back.", None)
    out_of: Points | None = key("For `group`: what the step was worth.", None)
    comment: Scalar = key("Why.", "")


class RulingsFile(Keys):
    format: Format = key("The version of this file format.")
    decisions: ListOf[Ruling] = key("In the order in which they were made.", ())


def load_rulings(path: Path) -> tuple[Ruling, ...]:
    if not path.exists():
        return ()
    return tuple(record_document(read_text(path, MAX_CLASS_FILE_BYTES), str(path), RulingsFile).content.decisions)


def save_ruling(path: Path, ruling: Ruling) -> None:
    earlier = load_rulings(path)
    text = read_text(path, MAX_CLASS_FILE_BYTES).rstrip("\n") if path.exists() else f"format: {FORMAT}\ndecisions:"
    pairs = [f"{name}: {yaml_scalar(str(value))}" for name, value in ruling if value not in ("", None)]
    text += "\n  - " + "\n    ".join(pairs) + "\n"
    document = parse_document(text, RULINGS_NAME, RulingsFile, Problems())
    if document is None or tuple(document.content.decisions) != (*earlier, ruling):
        raise InputError(Message("input.marks_layout"), Place(str(path)))
    write_atomically(path, text)
