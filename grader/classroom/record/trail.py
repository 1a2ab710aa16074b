"""Follows what a decision names to today's papers, through corrected names and moved sources."""

from collections.abc import Iterable, Sequence
from pathlib import PurePath

from grader.classroom.intake.handin import SHEET_ROW
from grader.classroom.marker import Paper
from grader.classroom.people import Directory, Person, name_key
from grader.classroom.record.holdings import Source
from grader.classroom.record.receipts import is_same_students
from grader.classroom.record.rulings import Rulings
from grader.formats.rulings import Ruling


class Trail:
    def __init__(self, papers: Sequence[Paper], sources: Iterable[Source], rulings: Rulings) -> None:
        self.papers = papers
        self.assigned = {at for at, paper in enumerate(papers) if paper.prints.handin in rulings.owners}
        """Those whose owner the teacher has named."""
        self._moves = [(old, source.named) for source in sources for old in source.formerly]
        self._renamed = {name_key(ruling.text): ruling.student for ruling in rulings.of_kind("renamed")}
        self._directory = Directory(Person(paper.cover.label) for paper in papers)
        self._by_answers: dict[str, list[int]] = {}
        for index, paper in enumerate(papers):
            self._by_answers.setdefault(paper.prints.answers, []).append(index)

    def named(self, name: str) -> list[int]:
        """A former name counts only while nobody else has it."""
        for _ in range(len(self._renamed) + 1):
            if (found := self._directory.find(Person(name))) or name_key(name) not in self._renamed:
                return found
            name = self._renamed[name_key(name)]
        return []

    def is_file(self, file: str, index: int) -> bool:
        """The same file, from whichever folder the command was run."""
        moved = (
            PurePath(now, PurePath(file).relative_to(old))
            for old, now in self._moves
            if PurePath(file).is_relative_to(old)
        )
        actual = _parts(PurePath(self.papers[index].result.file))
        shared = ((written, min(len(written), len(actual))) for written in map(_parts, (PurePath(file), *moved)))
        return any(count and written[-count:] == actual[-count:] for written, count in shared)

    def successors(self, ruling: Ruling) -> list[int]:
        """What now stands where the hand-in stood. In a sheet that is the row of that name, wherever it has moved."""
        sheet, is_row = SHEET_ROW.subn("", ruling.file)
        if not is_row:
            return [
                at
                for at, paper in enumerate(self.papers)
                if self.is_file(ruling.file, at) or is_same_students(ruling.file, paper.file)
            ]
        rows = (
            at
            for at in self._directory.find(Person(ruling.text))
            if SHEET_ROW.sub("", self.papers[at].result.file) == sheet
        )
        return list(rows) or [at for at in range(len(self.papers)) if self.is_file(ruling.file, at)]

    def same_handin(self, file: str, answers: str, number: str = "") -> list[int]:
        """Under whatever name. Two students may write just the same, and a group's members share one file."""
        alike = (at for at in self._by_answers.get(answers, ()) if answers and self.is_file(file, at))
        return [at for at in alike if not self.papers[at].person.group or number in self.papers[at].person.numbers]


def _parts(path: PurePath) -> tuple[str, ...]:
    return tuple(part for part in path.parts if part != "..")
