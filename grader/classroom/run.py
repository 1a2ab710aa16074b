"""One marking run over a class."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from grader.classroom.batch import Batch, Kept, Progress
from grader.classroom.changes import old_results
from grader.classroom.decisions import Decisions, decided, place_decisions
from grader.classroom.gradebook import Gradebook, assemble
from grader.classroom.intake.sources import Intake
from grader.classroom.marker import Cover, Failure, Marker, Paper
from grader.classroom.moodle_worksheet import Worksheet
from grader.classroom.people import Directory
from grader.classroom.register import Attention, Register, take_register
from grader.classroom.request import (
    RECORD_NAME,
    RESULTS_NAME,
    Request,
    read_record,
    recorded_request,
    require_room_for_output,
    with_earlier_options,
)
from grader.classroom.roster import load_roster
from grader.classroom.scales import Scale, find_scale
from grader.errors import InputError, Place
from grader.formats.manifest import MANIFEST_NAME
from grader.formats.teacher_marks import MARKS_NAME
from grader.messages import Message, listed


def reopened(folder: Path, course: Path | None) -> "Run":
    """The run that wrote this class folder, marked again."""
    run = Run(replace(recorded_request(folder, course), roster=None, moodle=None))  # Kept if they still exist.
    run.mark_all()
    if not run.papers:
        raise run.failures[0].error
    return run


class Run:
    """Reads the teacher's own files first, so that a fault in one of them stops the run before it starts."""

    def __init__(self, request: Request) -> None:
        if request.out and not request.settings.manifest and (request.out / MANIFEST_NAME).is_file():
            request = replace(request, settings=replace(request.settings, manifest=request.out / MANIFEST_NAME))
        self.earlier = recorded_request(request.out, None) if request.out and read_record(request.out) else None
        request = with_earlier_options(request, self.earlier) if self.earlier else request
        require_room_for_output(request)
        self.request = request
        self.marker = Marker(request.settings)
        if request.settings.exam:
            self.marker.library.exam(request.settings.exam)
        self.worksheet = Worksheet(request.moodle) if request.moodle else None
        self.expected, self.codes = self._expected_people()
        own_files = (request.out, request.roster, request.moodle, request.settings.manifest)
        self.intake = Intake(self.marker.printed, filter(None, own_files))
        self.handins = [handin for path in request.paths for handin in self.intake.gather(path)]
        self.papers: list[Paper] = []
        """With the automatic marks alone."""
        self.covers: list[Cover] = []
        self.failures: list[Failure] = []

    def _expected_people(self) -> tuple[Directory, list[str]]:
        if self.request.roster:
            return Directory(load_roster(self.request.roster)), []
        if self.marker.manifest:
            return self.marker.expected_people, [entry.variant for entry in self.marker.manifest.students]
        return self.worksheet.people if self.worksheet else Directory(()), []

    @cached_property
    def scale(self) -> Scale:
        return find_scale(self.request.scale or "percent", self.marker.library.courses, self.request.rounding)

    @property
    def marks_file(self) -> Path | None:
        return self.request.out / MARKS_NAME if self.request.out else None

    def mark_all(self, progress: Progress = iter) -> None:
        """Keeps the papers whole."""
        batch = Batch(self.marker, self.handins, lambda paper: paper, keep_truths=self.request.out is not None)
        self.papers = [paper for paper in self._noted(batch.on_one_core(progress)) if isinstance(paper, Paper)]

    def mark_each(self, keep: Callable[[Paper], Kept]) -> Iterator[Kept | Failure]:
        """Passes on what `keep` makes of each paper, and holds only its cover."""
        return self._noted(Batch(self.marker, self.handins, keep).on_all_cores())

    def _noted(self, outcomes: Iterable[tuple[Cover, Kept] | Failure]) -> Iterator[Kept | Failure]:
        for outcome in outcomes:
            if isinstance(outcome, Failure):
                self.failures.append(outcome)
                yield outcome
            else:
                self.covers.append(outcome[0])
                yield outcome[1]
        self.handins = []

    @cached_property
    def register(self) -> Register:
        """Once all is marked."""
        return take_register(self.covers, self.failures, self.expected, self.codes)

    def attention(self) -> Attention:
        """Without the teacher's marks, which only a gradebook has."""
        register = self.register
        papers = zip(register.names, self.covers, register.warnings, strict=True)
        warnings = [(name, warning) for name, cover, more in papers for warning in (*cover.warnings, *more)]
        warnings.sort(key=lambda named: named[0].casefold())
        return Attention(self.failures, register.absent, warnings, self.intake.notes)

    def require_earlier_papers(self) -> None:
        """Marking one late paper into a class's folder must not replace the class."""
        if self.request.out is None or self.earlier is None or not self.papers:
            return
        named = [path.resolve() for path in self.request.paths]
        left_out = [
            path for path in self.earlier.paths if path.exists() and not any(map(path.resolve().is_relative_to, named))
        ]
        present = {paper.result.student for paper in self.papers} | {failure.person.name for failure in self.failures}
        if left_out and any(old["student"] not in present for old in old_results(self.request.out / RESULTS_NAME)):
            message = Message("classroom.earlier_papers_left_out", paths=listed(left_out[:5]), record=RECORD_NAME)
            raise InputError(message, Place(str(self.request.out)))

    def decisions(self) -> Decisions:
        path = self.marks_file
        return place_decisions(path, self.papers) if path and path.exists() else Decisions()

    def gradebook(self) -> Gradebook:
        decisions = self.decisions()
        papers = [
            decided(paper, decisions.by_paper[index]) if index in decisions.by_paper else paper
            for index, paper in enumerate(self.papers)
        ]
        lines = assemble(papers, self.register, self.scale)
        return Gradebook(lines, self.failures, self.register.absent, self.scale, [*self.intake.notes, *decisions.notes])
