"""One thing handed in, before it is read."""

from pathlib import Path
from typing import NamedTuple

from grader.classroom.people import Person
from grader.errors import InputError
from grader.formats.io.files import decode
from grader.formats.submission import Submission, load_submission, read_submission


class Handin(NamedTuple):
    file: str
    content: Path | bytes | Submission | InputError
    sender: Person = Person("")
    """Who the folder or the sheet's row says it is from."""
    from_moodle: bool = False
    """Then the sender is the platform's word, not the student's."""

    def submission(self) -> Submission:
        if isinstance(self.content, InputError):
            raise self.content
        if isinstance(self.content, Path):
            return load_submission(self.content)
        if isinstance(self.content, bytes):
            return read_submission(decode(self.content, self.file), self.file)
        return self.content
