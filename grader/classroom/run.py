"""One marking run over a class."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from grader.classroom.batch import Batch, Kept, Progress, one_by_one
from grader.classroom.gradebook import Gradebook, assemble
from grader.classroom.groups import Group, find_groups
from grader.classroom.intake.sources import Intake
from grader.classroom.lists.class_lists import ClassLists
from grader.classroom.marker import Cover, Failure, Marker, Paper
from grader.classroom.record.changes import papers_gone
from grader.classroom.record.holdings import HANDINS_FOLDER, Holdings, locked
from grader.classroom.record.marked import Marked
from grader.classroom.record.marks import Decisions, add_group_marks, decided, place_decisions
from grader.classroom.record.receipts import last_receipts
from grader.classroom.record.request import (
    RESULTS_NAME,
    Request,
    read_record,
    recorded_request,
    require_room_for_output,
    with_earlier_options,
)
from grader.classroom.record.rulings import Rulings
from grader.classroom.record.taking_in import gather
from grader.classroom.record.trail import Trail
from grader.classroom.register import Attention, Register, take_register
from grader.classroom.scales import Scale, find_scale
from grader.classroom.standing import with_absences, with_bonus
from grader.course.library import Library
from grader.errors import InputError, Place
from grader.formats.manifest import MANIFEST_NAME
from grader.formats.rulings import RULINGS_NAME, Ruling, load_rulings, save_ruling
from grader.formats.teacher_marks import MARKS_NAME, load_marks
from grader.messages import Message, listed


def reopened(folder: Path, course: Path | None) -> "Run":
    """The class that this folder holds, marked again."""
    run = Run(replace(recorded_request(folder, course), paths=(), roster=None, moodle=None))  # Kept if they exist.
    run.mark_all()
    if not run.papers:
        raise run.failures[0].error if run.failures else InputError(Message("classroom.no_run"), Place(str(folder)))
    return run


class Run:
    """Reads the teacher's own files first, so that a fault in one of them stops the run before it starts."""

    def __init__(self, request: Request, library: Library | None = None, compiled_from: bytes = b"") -> None:
        """A server brings the last exams that were sound, with the `course_digest` that they had."""
        if request.out and not request.settings.manifest and (request.out / MANIFEST_NAME).is_file():
            request = replace(request, settings=replace(request.settings, manifest=request.out / MANIFEST_NAME))
        self.earlier = recorded_request(request.out, None) if request.out and read_record(request.out) else None
        request = with_earlier_options(request, self.earlier) if self.earlier else request
        require_room_for_output(request)
        self.request = request
        self.marker = Marker(request.settings, library)
        self._marked = Marked(request.out, self.marker, compiled_from) if request.out else None
        if request.settings.exam:
            self.marker.library.exam(request.settings.exam)
        self.lists = ClassLists(request, self.marker)
        self.before_deciding: Callable[[], None] = lambda: None
        """Called under the lock, before each decision is saved."""
        self.rulings = Rulings()
        if request.out:
            self.marker.rulings = self.rulings = Rulings(load_rulings(request.out / RULINGS_NAME))
        handins, self._sources, self.notes, self._served = gather(request, self.earlier, self.rulings, self.new_intake)
        self.handins = [one for handin in handins for one in self.lists.for_each_member(handin)]
        self.set_aside: list[Paper | Failure] = []
        """Those in place of which the teacher has chosen another."""
        self.papers: list[Paper] = []
        """With the automatic marks alone."""
        self.covers: list[Cover] = []
        self.failures: list[Failure] = []

    def new_intake(self) -> Intake:
        return Intake(self.marker.printed, filter(None, (self.request.out, *self.request.own_files.values())))

    @property
    def is_outdated(self) -> bool:
        """A hand-in or a decision has come in since it was marked."""
        out = self.request.out
        assert out is not None
        has_others = Holdings(out).current != self._sources or last_receipts(out) != self._served.last_receipts
        return has_others or load_rulings(out / RULINGS_NAME) != self.rulings.all

    @cached_property
    def scale(self) -> Scale:
        return find_scale(self.request.scale or "percent", self.marker.library.courses, self.request.rounding)

    @property
    def marks_file(self) -> Path | None:
        return self.request.out / MARKS_NAME if self.request.out else None

    def mark_all(self, progress: Progress = iter) -> None:
        """Keeps the papers whole."""
        marked = (
            self._marked.outcomes(self.handins, progress)
            if self._marked
            else one_by_one(self.marker, self.handins, progress)
        )
        outcomes = [one if isinstance(one, Failure) else self.lists.as_listed(one) for one in marked]
        aside = self.rulings.set_aside({one.prints.handin for one in outcomes})
        self.handins, self.set_aside = [], [one for one in outcomes if one.prints.handin in aside]
        # The very same hand-in of a named student may have come by two ways, as in a zip and unpacked.
        last = {one.prints.handin: one for one in outcomes if one.prints.handin and one.person.name}
        counted = [
            one for one in outcomes if one.prints.handin not in aside and last.get(one.prints.handin, one) is one
        ]
        self.failures = [one for one in counted if isinstance(one, Failure)]
        self.papers = [one for one in counted if isinstance(one, Paper)]
        self._warn_of_changes({one.prints.handin for one in outcomes if one.file not in self._served.followed})
        self.covers = [paper.cover for paper in self.papers]
        if self.request.out:
            self._note_corrected_names()

    def _warn_of_changes(self, latest: set[str]) -> None:
        for at, paper in enumerate(self.papers):
            warning = self._served.warnings.get(paper.file)
            if warning and not (warning.key == "classroom.recalled" and paper.prints.handin in self.rulings.seen):
                self.papers[at] = paper.warned(warning)
        for ruling in self.rulings.lapsed(latest):
            key = "classroom.owner_lapsed" if ruling.decided == "owner" else "classroom.leaving_out_lapsed"
            for at in self.trail.successors(ruling):
                if self.papers[at].prints.handin not in self.rulings.seen:
                    self.papers[at] = self.papers[at].warned(Message(key, student=ruling.student))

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
        return take_register(self.covers, self.failures, self.lists.expected, self.lists.codes)

    def attention(self) -> Attention:
        """Without the teacher's marks, which only a gradebook has."""
        register = self.register
        papers = zip(register.names, self.covers, register.warnings, strict=True)
        warnings = [(name, warning) for name, cover, more in papers for warning in (*cover.warnings, *more)]
        warnings.sort(key=lambda named: named[0].casefold())
        return Attention(self.failures, register.absent, warnings, self.notes)

    def _notes_on_changes(self) -> Iterator[Message]:
        """Against the last run into the folder."""
        if self.request.out is None or self.earlier is None:
            return
        before, now = self.earlier.settings.course or self.earlier.settings.near, self.marker.library.courses[0].root
        if before and before.resolve() != now.resolve():
            yield Message("classroom.other_course", now=now, before=before)
        others = (*self.failures, *self.set_aside)
        if gone := self.request.paths and papers_gone(self.request.out / RESULTS_NAME, self.papers, others):
            yield Message("classroom.papers_gone", students=listed(gone[:20]), folder=self.request.out / HANDINS_FOLDER)

    @cached_property
    def trail(self) -> Trail:
        return Trail(self.papers, self._sources, self.rulings)

    def _note_corrected_names(self) -> None:
        """Only now, while the answers are as they were, can it be seen that a new name is an old student's."""
        out = self.request.out
        assert out is not None
        marks = load_marks(out / MARKS_NAME).content.marks if (out / MARKS_NAME).exists() else ()
        decided_at = [(one.student, one.file, one.handin, one.id) for one in marks]
        decided_at += [(one.student, one.file, one.answers, one.id) for one in self.rulings.of_kind("bonus")]
        renamed = {
            name: self.papers[found[0]]
            for name, *handin in decided_at
            if not self.trail.named(name) and len(found := self.trail.same_handin(*handin)) == 1
        }
        for name, paper in renamed.items():
            if paper.prints.handin not in self.rulings.owners:
                with locked(out):
                    ruling = Ruling.model_validate({"student": paper.cover.label, "decided": "renamed", "text": name})
                    save_ruling(out / RULINGS_NAME, ruling)
                self.rulings = Rulings((*self.rulings.all, ruling))
        vars(self).pop("trail", None)

    def decisions(self) -> Decisions:
        decisions = place_decisions(self.marks_file, self.trail, self.register.names, self.marker.library.exam)
        add_group_marks(decisions, self.groups, self.rulings.for_groups)
        return decisions

    @cached_property
    def groups(self) -> list[Group]:
        return find_groups(self.papers, self.rulings.for_groups, self.marker.library.exam)

    def gradebook(self) -> Gradebook:
        decisions, exam_of = self.decisions(), self.marker.library.exam
        aside = [f"{one.person.name} ({one.file})" for one in self.set_aside]
        notes = [
            *([Message("classroom.set_aside", papers=listed(aside[:20]))] if aside else []),
            *self.notes,
            *self._notes_on_changes(),
            *decisions.notes,
            *(
                Message("groups.most", count=len(group.answers), step=group.step, text=group.formula)
                for group in self.groups
                if group.is_most_of_the_class and not group.ruling
            ),
        ]
        papers = [
            decided(paper, decisions.by_paper[index], exam_of(paper.result.exam))
            if index in decisions.by_paper
            else paper
            for index, paper in enumerate(self.papers)
        ]
        lines = assemble(
            with_bonus(papers, self.rulings, self.trail, notes), self.register, self.scale, exam_of, self.rulings.seen
        )
        book = Gradebook(lines, self.failures, list(self.register.absent), self.scale, notes)
        book.groups = [(group, sorted(self.register.names[at] for at in group.answers)) for group in self.groups]
        with_absences(book, self.rulings, self.trail).lines.sort(key=lambda line: line.name.casefold())
        return book
