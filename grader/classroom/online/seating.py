"""`links.json`: each student's secret and extra time, the teacher's secret, and how far the test has come."""

import hashlib
import json
import secrets
import threading
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Literal

from grader.classroom.people import Person, name_key
from grader.classroom.record.receipts import student_folders
from grader.errors import InputError, Place
from grader.formats.fields import FORMAT
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, read_text, sync_folder, write_atomically
from grader.messages import Message

LINKS_NAME = "links.json"
Stage = Literal["open", "closed", "released"]
STAGES: tuple[Stage, ...] = ("open", "closed", "released")
_SECRET_BYTES = 16


def new_secret() -> str:
    """In hex, which no mail program cuts short."""
    return secrets.token_hex(_SECRET_BYTES)


@dataclass(frozen=True)
class Seat:
    student: str
    id: str
    platform_id: str
    variant: str
    number: int = 0
    secret: str = field(default="", repr=False)
    until: float | None = None
    """The end of this student's extra time."""

    @property
    def person(self) -> Person:
        return Person(self.student, self.id, self.platform_id)

    @property
    def label(self) -> str:
        return self.student or self.variant


@dataclass(frozen=True)
class _Plan:
    teacher: str
    stage: Stage
    seats: tuple[Seat, ...]


# By what a listed student is recognised, the surest first. A corrected name keeps its variant or its id.
_TRAITS: tuple[Callable[[Seat], object], ...] = (
    lambda seat: (seat.variant, name_key(seat.student), seat.id, seat.platform_id),
    lambda seat: seat.variant and (seat.variant, seat.id or name_key(seat.student)),
    lambda seat: seat.variant,
    lambda seat: not seat.variant and seat.id,
    lambda seat: not seat.variant and name_key(seat.student),
)


class Seating:
    """Each change is on disk before it takes effect."""

    def __init__(self, out: Path) -> None:
        self._path, self._lock = out / LINKS_NAME, threading.Lock()
        self._adopt(self._read() if self._path.exists() else _Plan(new_secret(), "open", ()))

    @property
    def teacher(self) -> str:
        return self._plan.teacher

    @property
    def stage(self) -> Stage:
        return self._plan.stage

    def is_teachers(self, secret: str) -> bool:
        return secrets.compare_digest(_digest(secret), _digest(self.teacher))

    def with_secret(self, secret: str) -> Seat | None:
        return self._by_secret.get(_digest(secret))

    def numbered(self, number: int) -> Seat:
        return self._by_number[number]

    def seat_all(self, listed: Sequence[Seat]) -> list[int]:
        """The number of each one's seat. Whoever has left the list keeps theirs, in case they come back."""
        with self._lock:
            seats, numbers = dict(self._by_number), _recognised(listed, self._plan.seats)
            # A folder of hand-ins must never pass to somebody else, even after this file was lost.
            used = (int(folder.name) for folder in student_folders(self._path.parent) if folder.name.isdecimal())
            last = max([0, *seats, *used])
            for at, one in enumerate(listed):
                if at not in numbers:
                    numbers[at] = last = last + 1
                old = seats.get(numbers[at]) or replace(one, number=last, secret=new_secret())
                seats[old.number] = replace(one, number=old.number, secret=old.secret, until=old.until)
            self._save(replace(self._plan, seats=tuple(seats.values())))
        return [numbers[at] for at in range(len(listed))]

    def replace_link(self, number: int) -> None:
        self._change(number, lambda seat: replace(seat, secret=new_secret()))

    def extend(self, number: int, until: float | None) -> None:
        self._change(number, lambda seat: replace(seat, until=until))

    def replace_teachers_link(self) -> None:
        with self._lock:
            self._save(replace(self._plan, teacher=new_secret()))

    def move_to(self, stage: Stage) -> None:
        with self._lock:
            self._save(replace(self._plan, stage=stage))

    def _change(self, number: int, changed: Callable[[Seat], Seat]) -> None:
        with self._lock:
            seats = tuple(changed(seat) if seat.number == number else seat for seat in self._plan.seats)
            self._save(replace(self._plan, seats=seats))

    def _save(self, plan: _Plan) -> None:
        if plan != self._plan or not self._path.exists():
            write_atomically(self._path, json.dumps({"format": FORMAT, **asdict(plan)}, indent=1) + "\n", mode=0o600)
            sync_folder(self._path.parent)
            self._adopt(plan)

    def _adopt(self, plan: _Plan) -> None:
        self._plan, self._by_number = plan, {seat.number: seat for seat in plan.seats}
        self._by_secret = {_digest(seat.secret): seat for seat in plan.seats}

    def _read(self) -> _Plan:
        try:
            stored = json.loads(read_text(self._path, MAX_CLASS_FILE_BYTES))
            plan = _Plan(stored["teacher"], stored["stage"], tuple(Seat(**seat) for seat in stored["seats"]))
            held = [plan.teacher, *(seat.secret for seat in plan.seats)]
            if plan.stage in STAGES and len(set(held)) == len(held) and min(map(len, held)) >= 2 * _SECRET_BYTES:
                return plan
        except (ValueError, KeyError, TypeError):
            pass
        raise InputError(Message("online.damaged"), Place(str(self._path)))


def _recognised(listed: Sequence[Seat], known: Sequence[Seat]) -> dict[int, int]:
    """From places in the list to seats. Only the surest trait may be shared; two alike then keep their order."""
    numbers: dict[int, int] = {}
    for trait in _TRAITS:
        taken = set(numbers.values())
        free: dict[object, list[int]] = {}
        waiting: dict[object, list[int]] = {}
        for seat in (seat for seat in known if seat.number not in taken and trait(seat)):
            free.setdefault(trait(seat), []).append(seat.number)
        for at in (at for at in range(len(listed)) if at not in numbers):
            waiting.setdefault(trait(listed[at]), []).append(at)
        for shared, seats in free.items():
            places = waiting.get(shared, [])
            if trait is _TRAITS[0] or len(places) == len(seats) == 1:
                numbers.update(zip(places, seats, strict=False))
    return numbers


def _digest(secret: str) -> bytes:
    """Looked up in its place, so that the time taken tells nothing of a secret."""
    return hashlib.sha256(secret.encode(errors="replace")).digest()
