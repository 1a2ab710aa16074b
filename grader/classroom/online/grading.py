"""The teacher's side of a served class: its marks kept up to date, whoever changed the folder, and undo."""

import tempfile
import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from grader.classroom.gradebook import Gradebook, Line
from grader.classroom.intake.handin import Handin
from grader.classroom.marker import Failure, Paper
from grader.classroom.online.refusals import Refused
from grader.classroom.online.room import Room
from grader.classroom.online.seating import Seat
from grader.classroom.online.watching import state_of
from grader.classroom.people import Directory
from grader.classroom.record.holdings import HANDINS_FOLDER, INDEX_NAME, Holdings, locked
from grader.classroom.record.receipts import ONLINE, seat_of
from grader.classroom.record.request import RECORD_NAME, recorded_request
from grader.classroom.record.rulings import Rulings, person_of
from grader.classroom.run import Run
from grader.errors import InputError, Place
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, cannot_write, read_bytes, write_atomically, write_file
from grader.formats.rulings import RULINGS_NAME, load_rulings
from grader.formats.teacher_marks import MARKS_NAME
from grader.marking.script import Note, bind
from grader.messages import Message
from grader.messages.safe_text import file_names
from grader.solution.exam import Exam

MOST_UPLOAD_BYTES = 200_000_000
_MOST_UNDONE = 50


@dataclass
class Decision:
    """One that is being made."""

    run: Run
    what: Message | None = None
    """In words, for undoing it."""


class _Made(NamedTuple):
    what: Message
    page: str
    before: dict[Path, bytes | None]
    after: dict[Path, bytes | None]


class Marks(NamedTuple):
    run: Run
    book: Gradebook
    by_seat: dict[int, list[Line]]


class Grading:
    def __init__(self, room: Room, before_deciding: Callable[[], None]) -> None:
        self.room, self.out, self._before_deciding = room, room.out, before_deciding
        self._lock = threading.RLock()
        self._run: tuple[object, Run] | None = None
        self._marks: tuple[object, Marks] | None = None
        self._handins: dict[str, Handin] = {}
        self._decisions: deque[_Made] = deque(maxlen=_MOST_UNDONE)

    def run(self) -> Run:
        """With the automatic marks."""
        with self._lock:
            edition = self.room.editions.current(wait=True)
            files = (self.out / HANDINS_FOLDER / INDEX_NAME, self.out / RULINGS_NAME, self.out / RECORD_NAME)
            state = (edition, self.room.handins_taken, self.room.state_of_drafts(), state_of(files))
            if self._run is None or self._run[0] != state:
                request = recorded_request(self.out, self.room.request.settings.course)
                run = Run(replace(request, paths=(), roster=None, moodle=None), edition.library, edition.digest)
                self._handins = {handin.file: handin for handin in run.handins}
                run.mark_all()
                run.before_deciding = self._before_deciding
                self.room.exams_in_use = {paper.result.exam for paper in run.papers}
                self._run = state, run
            return self._run[1]

    def marks(self) -> Marks:
        with self._lock:
            run = self.run()
            state = (run, state_of([self.out / MARKS_NAME]))
            if self._marks is None or self._marks[0] != state:
                book = run.gradebook()
                self._marks = state, Marks(run, book, self._by_seat(book, run.rulings))
            return self._marks[1]

    def _by_seat(self, book: Gradebook, rulings: Rulings) -> dict[int, list[Line]]:
        """Only where exam, name and variant all agree on one seat, or the teacher has named the student."""
        seats = self.room.seats
        people = Directory(seat.person for seat in seats)
        nameless = [at for at, seat in enumerate(seats) if not seat.student]
        found: dict[int, list[Line]] = {}
        for line in book.lines:
            result, named = line.paper.result, people.find(line.paper.person, line.paper.id_is_sure)
            is_assigned = len(named) == 1 and line.paper.prints.handin in rulings.owners
            fitting = [
                seat
                for seat in (seats[at] for at in named or nameless)
                if (is_assigned or seat.variant in ("", result.variant))
                and self.room.solution(seat).exam.id == result.exam
            ]
            if len(fitting) == 1:
                found.setdefault(fitting[0].number, []).append(line)
        return found

    def working_of(self, paper: Paper, exam: Exam) -> list[Note]:
        """The lines that answer no step. A marked paper keeps only what it found in them."""
        with self._lock:
            handin = self._handins.get(paper.file)
        return bind(exam, handin.submission()).notes if handin else []

    @property
    def has_other_sources(self) -> bool:
        """Or a paper may have been given to another student."""
        return (self.out / HANDINS_FOLDER / INDEX_NAME).exists() or (self.out / RULINGS_NAME).exists()

    def is_given_away(self, seat: Seat) -> bool:
        """The hand-in that this link shows is another student's paper."""
        receipt, marks = self.room.desk(seat).receipt, self.marks()
        own = {line.paper.file for line in marks.by_seat.get(seat.number, ())}
        return receipt is not None and any(
            seat_of(paper.file, ONLINE) == seat.number
            and paper.file.endswith(f"/{receipt.answers_name}")
            and paper.prints.handin in marks.run.rulings.owners
            and paper.file not in own
            for paper in marks.run.papers
        )

    def attendance(self) -> dict[int, str]:
        """By seat: `absent`, `excused` or `present`, where the teacher has said so."""
        seats, rulings = self.room.seats, Rulings(load_rulings(self.out / RULINGS_NAME))
        people = Directory(seat.person._replace(name=self.room.named(seat).label) for seat in seats)
        found = ((people.find(person_of(one)), one.decided) for one in rulings.of_kind("absent", "excused", "present"))
        return {seats[places[0]].number: decided for places, decided in found if len(places) == 1}

    @contextmanager
    def writing(self) -> Iterator[Run]:
        with self._lock, locked(self.out):
            yield self.run()

    @contextmanager
    def deciding(self, page: str) -> Iterator[Decision]:
        """What is decided inside can be undone. `page` is where it is done."""
        with self.writing() as run:
            before, decision = self._decided(), Decision(run)
            yield decision
            if decision.what and (after := self._decided()) != before:
                self._decisions.append(_Made(decision.what, page, before, after))

    @property
    def last_decision(self) -> Message | None:
        return self._decisions[-1].what if self._decisions else None

    def undo(self) -> tuple[Message, str]:
        """What was undone, and its page. Never over what somebody else has decided since."""
        with self._lock, locked(self.out):
            if not self._decisions:
                raise Refused(Message("online.nothing_to_undo"))
            last, now = self._decisions[-1], self._decided()
            changed = [path for path in now if last.before[path] != last.after[path]]
            if any(now[path] != last.after[path] for path in changed):
                self._decisions.clear()
                raise Refused(Message("online.cannot_undo"))
            self._before_deciding()
            for path in changed:
                if (content := last.before[path]) is None:
                    path.unlink()
                else:
                    write_atomically(path, content)
            self._decisions.pop()
            return last.what, last.page

    def _decided(self) -> dict[Path, bytes | None]:
        paths = (self.out / MARKS_NAME, self.out / RULINGS_NAME)
        return {path: read_bytes(path, MAX_CLASS_FILE_BYTES) if path.exists() else None for path in paths}

    def add(self, name: str, data: bytes) -> int:
        """Takes in a file that was dropped on the page, and counts its papers. It replaces no earlier one."""
        stem, dot, ending = name.replace("\\", "/").rpartition("/")[2].rpartition(".")
        name = f"{file_names([stem])[0]}.{file_names([ending])[0][:10]}" if dot else file_names([ending])[0]
        with self.writing() as run, _scratch_in(self.out) as scratch:
            write_file(path := scratch / name, data)
            outcomes = run.marker.attempt(run.new_intake().gather(path, Path(name)))
            failures = [one.error for one in outcomes if isinstance(one, Failure)]
            if len(failures) == len(outcomes):
                raise failures[0] if failures else InputError(Message("classroom.nothing_inside"), Place(name))
            self._before_deciding()
            holdings = Holdings(self.out)
            names = {source.named for source in holdings.sources}
            named = next(one for count in range(len(names) + 1) if (one := f"upload-{count + 1}/{name}") not in names)
            holdings.take(path, run.new_intake(), named)
            self._decisions.clear()  # Else Undo would seem to take the file back, and undo a mark.
            return len(outcomes)


@contextmanager
def _scratch_in(out: Path) -> Iterator[Path]:
    try:
        scratch = tempfile.TemporaryDirectory(dir=out, prefix=".upload-")
    except OSError as error:
        raise cannot_write(out, error) from None
    with scratch as folder:
        yield Path(folder)
