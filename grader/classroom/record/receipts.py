"""What was handed in through `grade serve`. Each student has a folder, to which hand-ins are only ever added."""

import json
import re
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from grader.classroom.record.holdings import HANDINS_FOLDER
from grader.errors import InputError, Place
from grader.formats.fields import FORMAT
from grader.formats.io.files import read_text, sync_folder, write_atomically
from grader.formats.submission import Submission, read_submission
from grader.messages import Message

ONLINE, TYPED = "online", "typed"
"""By the student, and by the teacher from paper."""


@dataclass(frozen=True)
class Receipt:
    number: int
    code: str
    time: str
    student: str
    id: str
    platform_id: str
    exam: str
    variant: str
    photos: list[str]
    is_collected: bool = False
    """The teacher took the draft, which the student had not handed in."""
    is_file: bool = False
    """It came through `--at`, and so is not what the page shows."""

    @property
    def answers_name(self) -> str:
        return f"{self.number:02}.yaml"

    def submission(self, text: str, file: str) -> Submission:
        """The link says whose it is, whatever the text does."""
        return replace(read_submission(text, file), student=self.student, exam=self.exam, variant=self.variant)


def folder_of(out: Path, way: str, seat: int) -> Path:
    return out / HANDINS_FOLDER / way / f"{seat:03}"


def student_folders(out: Path) -> list[Path]:
    return [folder for way in (ONLINE, TYPED) for folder in sorted((out / HANDINS_FOLDER / way).glob("[0-9]*"))]


def receipt_files(folder: Path) -> list[Path]:
    """The oldest first."""
    return sorted((path for path in folder.glob("*.json") if path.stem.isdecimal()), key=lambda path: int(path.stem))


def read_receipt(path: Path) -> Receipt:
    try:
        fields = json.loads(read_text(path))
        return Receipt(**{name: value for name, value in fields.items() if name != "format"})
    except (ValueError, TypeError, AttributeError):
        raise InputError(Message("online.damaged"), Place(str(path))) from None


def save_handin(folder: Path, receipt: Receipt, text: str) -> None:
    """The receipt last: answers without one were never confirmed, and do not count."""
    write_atomically(folder / receipt.answers_name, text)
    write_atomically(folder / f"{receipt.number:02}.json", json.dumps({"format": FORMAT, **asdict(receipt)}, indent=1))
    sync_folder(folder)


def last_receipts(out: Path) -> list[Path]:
    return [files[-1] for folder in student_folders(out) if (files := receipt_files(folder))]


def is_typed_in(file: str) -> bool:
    return seat_of(file, TYPED) is not None


def seat_of(file: str, way: str = f"{ONLINE}|{TYPED}") -> int | None:
    """The number of the place that a hand-in came from, if it lies in one of these folders."""
    found = re.fullmatch(rf"{HANDINS_FOLDER}/(?:{way})/([0-9]+)/[^/]+", file)
    return int(found[1]) if found else None


def is_same_students(file: str, other: str) -> bool:
    """Whether both lie in one of these folders."""
    return seat_of(file) is not None and file.rpartition("/")[0] == other.rpartition("/")[0]
