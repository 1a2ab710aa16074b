"""The exams that anyone may practise with. Nothing of it is stored."""

import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from grader.classroom.online.refusals import Refused
from grader.classroom.online.watching import Watched
from grader.classroom.record.marked import course_folders
from grader.course.library import Library
from grader.errors import InputError
from grader.messages import Message
from grader.solution.solution import Solution
from grader.variants.codes import solution_for
from grader.variants.compile_generator import load_generator
from grader.variants.drawing import Dealer, new_seed
from grader.variants.generator import Generator


class Offer(NamedTuple):
    printed: Solution
    generator: Generator | None

    def fresh_code(self) -> str:
        """Empty for an exam without variants."""
        return (self.generator and Dealer(self.generator, new_seed()).deal("").variant) or ""

    def solution(self, code: str) -> Solution:
        if not code:
            return self.printed
        if self.generator:
            with suppress(InputError):
                return solution_for(self.generator, code)
        raise Refused(Message("online.unknown_variant", code=code[:30]))


class Practice:
    def __init__(self, course: Path | None, names: Sequence[str] | None, tell: Callable[[InputError], None]) -> None:
        """Without `names`, every exam of the course."""
        self._course, self._tell, self._lock = course, tell, threading.Lock()
        self.library, self._watched = Library(course), dict[str, Watched[Offer]]()
        self._names = None if names is None else [self.library.exam(name).id for name in names]

    @property
    def ids(self) -> list[str]:
        return self.library.ids if self._names is None else self._names

    def offer(self, name: str) -> Offer | None:
        """None if it is not offered, or has been broken from the start."""
        if name not in self.ids:
            return None
        with self._lock:
            if name not in self._watched:
                try:
                    self._watched[name] = Watched(course_folders(self.library), partial(self._load, name), self._tell)
                except InputError as error:
                    self._tell(error)
                    return None
        return self._watched[name].current()

    def offer_named(self, typed: str) -> Offer | None:
        """As an answer file may name it."""
        with suppress(InputError):
            return self.offer(typed) or self.offer(self.library.exam(typed).id)
        return None

    def _load(self, name: str) -> Offer:
        printed = Library(self._course).printed(name)
        return Offer(printed, load_generator(printed.exam) if printed.exam.has_generator else None)
