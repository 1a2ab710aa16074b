"""A manifest in use: it gives each student's numbers, whatever has happened to the generator since."""

from functools import cached_property
from pathlib import Path

from grader.errors import InputError
from grader.formats.document import require_document
from grader.formats.io.files import MAX_CLASS_FILE_BYTES
from grader.formats.manifest import ManifestFile
from grader.messages import Message
from grader.notation.errors import NotationError
from grader.solution.exam import Exam
from grader.solution.solution import Solution
from grader.variants.codes import tidy_code


class Manifest:
    def __init__(self, path: Path) -> None:
        document = require_document(path, ManifestFile, MAX_CLASS_FILE_BYTES)
        self.path, self.content = path, document.content
        self.exam_id, self.seed, self.students = self.content.exam, self.content.seed, self.content.students
        self._places = [(document.root / "students" / index / "givens").place for index in range(len(self.students))]

    @cached_property
    def _by_code(self) -> dict[str, list[int]]:
        indexes: dict[str, list[int]] = {}
        for index, entry in enumerate(self.students):
            indexes.setdefault(tidy_code(entry.variant), []).append(index)
        return indexes

    def holders_of(self, code: str) -> list[int]:
        return self._by_code.get(tidy_code(code), [])

    def solution(self, index: int, exam: Exam) -> Solution:
        """A given that the exam has gained since keeps its printed value; one that it has lost is an error."""
        entry, givens = self.students[index], dict(exam.givens)
        for name, text in entry.stated.items():
            template = givens.get(name)
            try:
                if template is None:
                    raise NotationError("variants.given_gone", id=name)
                givens[name] = template.restated(text)
            except NotationError as error:
                raise InputError(
                    Message("variants.manifest_misfit", cause=error.message), self._places[index]
                ) from None
        return Solution(exam, givens, tidy_code(entry.variant)).require_solvable()
