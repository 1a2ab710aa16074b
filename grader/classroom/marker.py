"""From something handed in to a marked paper: which exam, whose numbers, what result."""

import hashlib
import math
from array import array
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING, NamedTuple

from grader.classroom.intake.handin import SHEET_ROW, Handin
from grader.classroom.people import Directory, Person, name_key
from grader.classroom.record.rulings import Rulings
from grader.course.library import Library
from grader.errors import NOWHERE, InputError, Place, our_fault
from grader.formats.submission import Submission
from grader.marking.result import Result
from grader.marking.whole_paper import Detail, mark
from grader.messages import Message
from grader.notation.errors import Undefined
from grader.solution.exam import Exam
from grader.solution.solution import Solution

if TYPE_CHECKING:
    from grader.variants.generator import Generator
    from grader.variants.manifest import Manifest

# Of a whole class. Each takes about 1 kB, and all are held in memory.
MAX_DERIVATIONS = 50_000


@dataclass(frozen=True)
class Settings:
    course: Path | None = None
    exam: str = ""
    """For files that name none."""
    manifest: Path | None = None
    reveal: bool = False
    near: Path | None = None
    """Where the search for the nearest course starts, if not in the working directory."""
    explain: bool = False


class Fingerprints(NamedTuple):
    """What the teacher's decisions know a hand-in by, wherever it lies."""

    handin: str = ""
    answers: str = ""
    """The same after the student's name or the file's has been corrected."""

    @classmethod
    def of(cls, handin: Handin, submission: Submission | None) -> "Fingerprints":
        name = SHEET_ROW.sub("", PurePosixPath(handin.file.replace("\\", "/")).name)
        if submission is None:
            return cls(_digest(name, handin.sender.name, handin.sender.platform_id))
        written = [(entry.key, entry.text) for entry in submission.answers if entry.text]
        answers = _digest(submission.variant, written, *handin.pictured.split())
        return cls(_digest(answers, submission.student, name, handin.sender.name, handin.sender.platform_id), answers)


def _digest(*fields: object) -> str:
    return "h" + hashlib.sha256(ascii(fields).encode()).hexdigest()[:12]


class Cover(NamedTuple):
    """What the checks across a class need to know of a marked paper."""

    file: str
    exam: str
    variant: str | None
    person: Person
    id_is_sure: bool
    warnings: tuple[Message, ...]

    @property
    def label(self) -> str:
        """The student's name, else the file's."""
        return self.person.name or PurePosixPath(self.file.replace("\\", "/")).name


@dataclass(frozen=True, slots=True)
class Paper:
    result: Result
    person: Person
    id_is_sure: bool = False
    truths: "array[float] | None" = None
    """The true value of each of `measured_steps`, kept for the class report."""
    handin: Handin | None = None
    """Without its content."""
    prints: Fingerprints = Fingerprints()  # noqa: RUF009 (immutable)
    stamp: str = ""
    """In a class folder: a digest of its automatic marks and of all that went into them."""

    @property
    def file(self) -> str:
        return self.result.file

    @property
    def cover(self) -> Cover:
        result = self.result
        return Cover(result.file, result.exam, result.variant, self.person, self.id_is_sure, result.warnings)

    def warned(self, *warnings: Message) -> "Paper":
        return replace(self, result=replace(self.result, warnings=(*self.result.warnings, *warnings)))


@dataclass(frozen=True, slots=True)
class Failure:
    file: str
    error: InputError
    person: Person
    prints: Fingerprints = Fingerprints()  # noqa: RUF009 (immutable)


@dataclass(slots=True)
class _Job:
    """One submission on its way through the stages."""

    handin: Handin
    person: Person
    submission: Submission = field(init=False)
    solution: Solution = field(init=False)
    warnings: list[Message] = field(default_factory=list)
    outcome: Paper | Failure | None = None
    prints: Fingerprints = Fingerprints()  # noqa: RUF009 (immutable)
    is_assigned: bool = False
    """The teacher has said whose it is."""


def measured_steps(exam: Exam) -> list[str]:
    return [name for name, step in exam.graph().steps.items() if step.is_measured]


def keeps_derivations(exam: Exam, class_size: int) -> bool:
    return class_size * len(exam.steps) <= MAX_DERIVATIONS


class Marker:
    def __init__(self, settings: Settings, library: Library | None = None) -> None:
        self.settings = settings
        self.library = library or Library(settings.course, settings.near)
        self._generators: dict[Exam, Generator] = {}
        self.rulings: Rulings | None = None
        """Of a class folder."""
        self.manifest: Manifest | None = None
        if settings.manifest:
            from grader.variants import manifest

            self.manifest = manifest.Manifest(settings.manifest)

    def __reduce__(self) -> tuple[type["Marker"], tuple[Settings], dict[str, object]]:
        """Where workers are not forked, each compiles its exams anew."""
        return Marker, (self.settings,), {"rulings": self.rulings}

    @cached_property
    def expected_people(self) -> Directory:
        entries = self.manifest.students if self.manifest else ()
        former = ((at, name) for at, entry in enumerate(entries) for name in entry.formerly.split(";") if name)
        return Directory((Person(entry.student, entry.id, entry.platform_id) for entry in entries), former)

    def printed(self, name: str, place: Place) -> Solution:
        return self.library.printed(
            name or self.settings.exam or (self.manifest.exam_id if self.manifest else ""), place
        )

    def attempt(
        self, handins: Sequence[Handin], keep_truths: bool = False, class_size: int = 1
    ) -> list[Paper | Failure]:
        """Stage by stage over all of them, which is a quarter faster than one after another: the caches stay warm."""
        jobs = [_Job(handin, handin.sender) for handin in handins]
        detail = Detail(self.settings.reveal, self.settings.explain, for_teacher=self.rulings is not None)
        for stage in (self._read, self._find_numbers, partial(self._mark, detail, keep_truths, class_size)):
            for job in jobs:
                try:
                    if job.outcome is None:
                        stage(job)
                except InputError as error:
                    job.outcome = Failure(job.handin.file, error, job.person, job.prints)
                except Exception as fault:  # One paper must not cost the class its evening.
                    job.outcome = Failure(
                        job.handin.file, our_fault(fault, Place(job.handin.file)), job.person, job.prints
                    )
        return [job.outcome for job in jobs if job.outcome]

    def mark(self, submission: Submission, reveal: bool) -> Result:
        job = _Job(Handin(submission.file, submission), Person(""))
        self._read(job)
        self._find_numbers(job)
        return self._mark(Detail(reveal), False, 1, job).result

    def _read(self, job: _Job) -> None:
        handin, sender = job.handin, job.handin.sender
        job.prints = Fingerprints.of(handin, None) if self.rulings else job.prints
        job.submission = handin.submission()
        job.person = sender if sender.group else sender._replace(name=job.submission.student or sender.name)
        if self.rulings:
            job.prints = Fingerprints.of(handin, job.submission)
            job.submission = replace(job.submission, meant=self.rulings.meant(job.prints.handin))
            if owner := self.rulings.owners.get(job.prints.handin):
                job.person, job.is_assigned = owner, True
        if handin.from_platform and not job.is_assigned and not self._are_one(job.person, sender):
            job.warnings.append(Message("classroom.other_name", typed=job.person.name, sender=sender.name))
            if self.rulings and job.prints.handin in self.rulings.seen:  # It stands as the sender's.
                job.person = sender

    def _are_one(self, typed: Person, sender: Person) -> bool:
        """A name that is only spelt otherwise on the platform is no disagreement."""
        if name_key(typed.name) == name_key(sender.name) or Directory([Person(typed.name)]).find(sender):
            return True
        listed = self.expected_people.find(Person(typed.name))
        return bool(listed) and listed == self.expected_people.find(sender)

    def _find_numbers(self, job: _Job) -> None:
        submission = job.submission
        try:
            job.solution = self.printed(submission.exam, submission.place("exam"))
        except InputError as error:
            if error.message.key != "input.unknown_exam" or not (self.settings.exam or self.manifest):
                raise
            job.solution = self.printed("", submission.place("exam"))
            job.warnings.append(
                Message("classroom.exam_taken_as", typed=submission.exam[:60], exam=job.solution.exam.id)
            )
        if self.manifest and self.manifest.exam_id == job.solution.exam.id:
            holder = self._holder(self.manifest, job)
            job.solution = self.manifest.solution(holder, job.solution.exam)
            listed = self.expected_people.people[holder]
            is_holder = holder in self.expected_people.find(job.person, job.handin.from_platform)
            if not job.person.name or (is_holder and not self.expected_people.rival(job.person)):
                job.person = job.person.as_listed(listed)
        elif submission.variant:
            job.solution = self._variant(job.solution.exam, submission.variant, submission.place("variant"))

    def _mark(self, detail: Detail, keep_truths: bool, class_size: int, job: _Job) -> Paper:
        if not keeps_derivations(job.solution.exam, class_size):
            detail = detail._replace(for_teacher=False)
        submission = job.submission
        if submission.student != job.person.name:
            submission = replace(submission, student=job.person.name)
        result = mark(job.solution, submission, detail)
        has_headings = submission.exam or "answers" in submission.lines
        if not has_headings and not any(step.answer for step in result.steps):
            raise InputError(Message("input.not_a_submission"), Place(submission.file, 1))
        truths, origin = (_truths(job.solution), job.handin._replace(content=b"")) if keep_truths else (None, None)
        paper = Paper(result, job.person, job.handin.from_platform or job.is_assigned, truths, origin, job.prints)
        job.outcome = paper.warned(*job.warnings) if job.warnings else paper
        return job.outcome

    def solution_of(self, exam: Exam, code: str | None) -> Solution:
        """For a paper that has been marked."""
        if code and self.manifest and self.manifest.exam_id == exam.id:
            return self.manifest.solution(self.manifest.holders_of(code)[0], exam)
        return self._variant(exam, code, NOWHERE) if code else self.library.printed(exam.id)

    def _variant(self, exam: Exam, code: str, place: Place) -> Solution:
        from grader.variants.codes import solution_for
        from grader.variants.compile_generator import load_generator

        if exam not in self._generators:
            self._generators[exam] = load_generator(exam, place)
        return solution_for(self._generators[exam], code, place)

    def _holder(self, manifest: "Manifest", job: _Job) -> int:
        """The manifest's entry to mark against: the student's own, whatever code the file names."""
        handin, submission, warnings = job.handin, job.submission, job.warnings
        person = handin.sender if handin.from_platform and not job.is_assigned else job.person
        own = self.expected_people.find(person, handin.from_platform or job.is_assigned)
        code = submission.variant[:30]
        holders = manifest.holders_of(code)
        if agreed := [index for index in own if index in holders]:
            return agreed[0]
        holder = manifest.students[holders[0]].student if holders else ""
        if holders and handin.was_shown_variant and job.is_assigned:
            if holder:
                warnings.append(Message("classroom.variant_of_link", code=code, holder=holder))
            return holders[0]
        if holders and person.group:  # A group works on one member's variant.
            return holders[0]
        if len(own) == 1 and not handin.can_name_variant:
            return own[0]
        if len(own) == 1:
            key = (
                "classroom.code_of_another"
                if holders
                else "classroom.code_unknown"
                if code
                else "classroom.code_absent"
            )
            warnings.append(Message(key, code=code, holder=holder, own=manifest.students[own[0]].variant))
            return own[0]
        if own or not holders:
            key = "classroom.which_namesake" if own else "classroom.not_in_manifest"
            raise InputError(Message(key, student=person.name, code=code or "–"), submission.place("variant"))
        if holder and person.name:
            warnings.append(Message("classroom.name_not_in_manifest", student=person.name, code=code, holder=holder))
        return holders[0]


def _truths(solution: Solution) -> "array[float]":
    def true(name: str) -> float:
        try:
            return float(solution.scope()[name])
        except Undefined:
            return math.nan

    return array("d", map(true, measured_steps(solution.exam)))
