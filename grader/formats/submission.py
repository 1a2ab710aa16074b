"""A student's answer file."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from grader.errors import InputError, Place
from grader.formats.fields import FORMAT
from grader.formats.io.entries import Entry, read_entries
from grader.formats.io.files import MAX_FILE_BYTES, read_text, too_large
from grader.messages import Message
from grader.notation.characters import fold, spellings

HEADINGS = spellings(
    format="format",
    exam="exam pruefung klausur klassenarbeit",
    student="student name schueler schuelerin studentin",
    variant="variant variante",
    decimal="decimal dezimal dezimalzeichen dezimaltrennzeichen",
    answers="answers antworten loesung loesungen ergebnisse",
    marks="marks",
)
_TEACHERS_KEYS = frozenset({"parts", "vary", "students", "columns"})
_DECIMAL_MARKS = {",": ",", "comma": ",", "komma": ",", ".": ".", "point": ".", "punkt": ".", "dot": ".", "": ""}


@dataclass(frozen=True, slots=True)
class Submission:
    file: str
    answers: tuple[Entry, ...]
    exam: str = ""
    student: str = ""
    variant: str = ""
    decimal: str = ""
    """`,` or `.` if the file says which is its decimal mark; `?` if its numbers must not be asked either;
    `,?` or `.?` if they have been asked already."""
    marks: tuple[Entry, ...] = ()
    """In a sample: the marks that it must get."""
    lines: dict[str, int] = field(default_factory=dict)
    meant: Mapping[str, str] = field(default_factory=dict)
    """By step: what the teacher reads its answer as."""

    def place(self, heading: str) -> Place:
        return Place(self.file, self.lines.get(heading))


def load_submission(path: Path) -> Submission:
    return read_submission(read_text(path), str(path))


def read_submission(text: str, file: str) -> Submission:
    if len(text) > MAX_FILE_BYTES:
        raise too_large(file, MAX_FILE_BYTES)
    headings: dict[str, Entry] = {}
    blocks: dict[str, list[Entry]] = {"answers": [], "marks": []}
    block, block_depth = "answers", None
    for entry in read_entries(text, file):
        if block_depth is not None and entry.depth > block_depth:
            blocks[block].append(entry)
        elif (heading := HEADINGS.get(fold(entry.key))) is None:
            if entry.depth == 0 and entry.key in _TEACHERS_KEYS and "answers" not in headings:
                raise InputError(Message("input.teachers_file", key=entry.key), Place(file, entry.line))
            blocks["answers"].append(entry)
        elif heading in blocks:
            if entry.text not in ("", "~", "null"):
                raise InputError(Message("input.answers_not_listed", key=entry.key), Place(file, entry.line))
            block, block_depth = heading, entry.depth
            headings[heading] = entry
        else:
            _note_heading(headings, heading, entry, file)
    if not headings and not any(entry.key for entry in blocks["answers"]):
        key = "input.not_a_submission" if blocks["answers"] else "input.empty"
        raise InputError(Message(key), Place(file, 1))
    texts = {heading: "" if entry.text in ("~", "null") else entry.text for heading, entry in headings.items()}
    lines = {heading: entry.line for heading, entry in headings.items()}
    if texts.get("format", "") not in ("", str(FORMAT)):
        message = Message("input.unknown_format", typed=texts["format"][:40], known=FORMAT)
        raise InputError(message, Place(file, lines["format"]))
    return Submission(
        file,
        tuple(blocks["answers"]),
        texts.get("exam", ""),
        " ".join(texts.get("student", "").split())[:200],
        texts.get("variant", ""),
        decimal_mark(texts.get("decimal", ""), Place(file, lines.get("decimal"))),
        tuple(blocks["marks"]),
        lines,
    )


def decimal_mark(text: str, place: Place) -> str:
    if fold(text) not in _DECIMAL_MARKS:
        raise InputError(Message("input.unknown_decimal", typed=text[:40]), place)
    return _DECIMAL_MARKS[fold(text)]


def _note_heading(headings: dict[str, Entry], heading: str, entry: Entry, file: str) -> None:
    earlier = headings.get(heading)
    if earlier and earlier.text and entry.text and earlier.text != entry.text:
        raise InputError(Message("input.duplicate_key", key=entry.key, line=earlier.line), Place(file, entry.line))
    if entry.text or not earlier:
        headings[heading] = entry
