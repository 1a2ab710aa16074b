"""A class while it is served: who sits where with which numbers, and what the clock and the count allow."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from grader.classroom.lists.class_lists import ClassLists
from grader.classroom.marker import Marker
from grader.classroom.online.desk import Desk
from grader.classroom.online.fields import NAME, answer_file
from grader.classroom.online.refusals import Refused
from grader.classroom.online.seating import Seat, Seating
from grader.classroom.online.watching import Watched
from grader.classroom.record.marked import course_digest, course_folders
from grader.classroom.record.receipts import ONLINE, TYPED, Receipt, folder_of
from grader.classroom.record.request import Request
from grader.course.library import Library
from grader.errors import InputError
from grader.messages import Language, Message, say
from grader.messages.safe_text import one_line
from grader.solution.solution import Solution
from grader.variants.codes import tidy_code


class Terms(NamedTuple):
    checks: int = 0
    until: float | None = None


@dataclass(frozen=True, eq=False)
class Edition:
    """The course and the class list, as they were at one moment."""

    library: Library
    digest: bytes
    solutions: dict[int, Solution]
    """By seat, in the order of the list."""


class Room:
    def __init__(self, request: Request, terms: Terms, lang: Language, tell: Callable[[InputError], None]) -> None:
        assert request.out is not None
        self.request, self.out, self.terms = request, request.out, terms
        self.lang, self.seating = lang, Seating(self.out)
        self.exams_in_use: set[str] = set()
        """Of papers that came by other ways. A course in which one of them is broken is not taken either."""
        self.handins_taken = 0
        self.after_handin: Callable[[], None] = lambda: None
        self._desks: dict[Path, Desk] = {}
        self._lock = threading.Lock()
        library = Library(request.settings.course, request.settings.near)
        self.editions = Watched([*course_folders(library), *request.own_files.values()], self._load, tell)

    def _load(self) -> Edition:
        marker = Marker(self.request.settings)
        library, manifest = marker.library, marker.manifest
        digest = course_digest(library)
        for name in sorted(self.exams_in_use):
            library.printed(name)
        if manifest:
            exam, people = library.exam(manifest.exam_id), marker.expected_people.people
            solutions = [manifest.solution(at, exam) for at in range(len(people))]
        else:
            people = ClassLists(self.request, marker).expected.people if marker.settings.exam else []
            solutions = [library.printed(marker.settings.exam) for _ in people]
        listed = [
            Seat(person.name, person.id, person.platform_id, solution.variant or "")
            for person, solution in zip(people, solutions, strict=True)
        ]
        return Edition(library, digest, dict(zip(self.seating.seat_all(listed), solutions, strict=True)))

    @property
    def seats(self) -> list[Seat]:
        return [self.seating.numbered(number) for number in self.editions.current().solutions]

    def seat_with(self, secret: str) -> Seat | None:
        listed = self.editions.current().solutions
        seat = self.seating.with_secret(secret)
        return seat if seat and seat.number in listed else None

    def solution(self, seat: Seat) -> Solution:
        return self.editions.current().solutions[seat.number]

    def desk(self, seat: Seat, way: str = ONLINE) -> Desk:
        folder = folder_of(self.out, way, seat.number)
        with self._lock:
            if folder not in self._desks:
                self._desks[folder] = Desk(folder)
            return self._desks[folder]

    def deadline(self, seat: Seat) -> float | None:
        """None if there is none. Extra time holds even after the teacher has closed the test."""
        if self.seating.stage != "open":
            return seat.until or 0.0
        return None if self.terms.until is None else max(self.terms.until, seat.until or 0.0)

    def seconds_left(self, seat: Seat) -> float | None:
        deadline = self.deadline(seat)
        return None if deadline is None else max(0.0, deadline - time.time())

    def is_open(self, seat: Seat) -> bool:
        return self.seconds_left(seat) != 0

    def require_open(self, seat: Seat) -> None:
        if not self.is_open(seat):
            raise Refused(Message("online.closed"))

    def sees_marks(self, seat: Seat) -> bool:
        return self.seating.stage == "released" and not self.is_open(seat)

    def give_time(self, seat: Seat, minutes: int) -> None:
        """Beyond the class's deadline, or from now if that has passed. 0 takes it back."""
        start = max(time.time(), self.deadline(replace(seat, until=None)) or 0.0)
        self.seating.extend(seat.number, start + 60 * minutes if minutes else None)

    def checks_left(self, seat: Seat) -> int:
        return max(0, self.terms.checks - len(self.desk(seat).draft.checked))

    def named(self, seat: Seat, way: str = ONLINE) -> Seat:
        """Where variants were drawn without names, with the name that was typed."""
        typed = "" if seat.student else one_line(self.desk(seat, way).draft.answers.get(NAME, ""), 200)
        return replace(seat, student=typed) if typed else seat

    def draft_text(self, seat: Seat, way: str = ONLINE) -> str:
        draft, solution = self.desk(seat, way).draft, self.solution(seat)
        answers = dict(draft.answers)
        for step in filter(None, map(solution.exam.current_id, draft.photos.values())):
            answers[step] = say("online.see_photo", self.lang)
        return answer_file(solution, self.named(seat, way).student, answers)

    def hand_in(self, seat: Seat, way: str = ONLINE, text: str = "", is_collected: bool = False) -> Receipt:
        """The draft, unless a file's `text` is given."""
        desk, exam = self.desk(seat, way), self.solution(seat).exam
        with desk.lock:
            if not (text or desk.draft.answers or desk.draft.photos):
                raise Refused(Message("online.nothing_written"))
            try:
                handed, named = text or self.draft_text(seat, way), self.named(seat, way)
                return desk.hand_in(handed, named, exam.id, is_collected=is_collected, is_file=bool(text))
            finally:
                with self._lock:
                    self.handins_taken += 1
                self.after_handin()

    def start_afresh(self, seat: Seat) -> None:
        """After somebody else has worked through this link. Their work is collected, to be given to them."""
        desk = self.desk(seat)
        self.seating.replace_link(seat.number)
        with desk.lock:
            if desk.draft.has_news:
                self.hand_in(seat, is_collected=True)
            desk.clear()
        self.after_handin()

    def recall(self, seat: Seat, receipt: Receipt) -> None:
        self.desk(seat).recall(receipt)
        self.after_handin()

    def state_of_drafts(self) -> list[object]:
        """All that marking says of them."""
        drafts = (self.desk(seat, way).draft for seat in self.seats for way in (ONLINE, TYPED))
        return [(draft.has_news, bool(draft.checked), draft.recalled) for draft in drafts]


def require_own_paper(solution: Solution, library: Library, exam: str, variant: str) -> None:
    """A file that was worked with other numbers must not be marked against these."""
    try:
        is_other_exam = bool(exam) and library.printed(exam).exam.id != solution.exam.id
    except InputError:
        is_other_exam = True
    if is_other_exam:
        raise Refused(Message("online.other_exam", typed=exam[:60], exam=solution.exam.id))
    if variant and tidy_code(variant) != solution.variant:
        key = "online.other_variant" if solution.variant else "online.no_variant"
        raise Refused(Message(key, typed=variant[:30], code=solution.variant))
