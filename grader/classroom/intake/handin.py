"""One thing handed in, before it is read."""

import re
import unicodedata
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from grader.classroom.people import Person
from grader.errors import InputError, Place
from grader.formats.io.files import decode, read_bytes
from grader.formats.submission import Submission, read_submission
from grader.solution.solution import Solution

ExamFinder = Callable[[str, Place], Solution]
SHEET_ROW = re.compile(r":[0-9]+$")
"""How the `file` of a sheet's row ends."""


class Handin(NamedTuple):
    file: str
    content: Path | bytes | Submission | InputError
    sender: Person = Person("")
    """Who the folder or the sheet's row says it is from."""
    from_platform: bool = False
    """Then the sender is the platform's word, not the student's."""
    attachments: tuple[str, ...] = ()
    """The photos and PDFs that came with it, named as `file` is."""
    points: tuple[tuple[str, Decimal], ...] = ()
    """By step: what the teacher gave in a sheet that was typed from paper."""
    can_name_variant: bool = True
    """False for the row of a sheet that has no column for it."""
    pictured: str = ""
    """Digests of its photos, where they are known: with another photo it is another hand-in."""
    was_shown_variant: bool = False
    """It came through a link, so whoever wrote it had that link's numbers."""

    def submission(self) -> Submission:
        if isinstance(self.content, InputError):
            raise self.content
        if isinstance(self.content, Path):
            return read_submission(decode(read_bytes(self.content, shown=self.file), self.file), self.file)
        if isinstance(self.content, bytes):
            return read_submission(decode(self.content, self.file), self.file)
        return self.content


def tidy_name(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name).split())
