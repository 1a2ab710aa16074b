"""The exams that can be found from here, each compiled once."""

from pathlib import Path

from grader.course.compile_exam import compile_exam
from grader.errors import NOWHERE, InputError, Place, Problems, did_you_mean
from grader.formats.folders import CourseFolder, find_courses
from grader.messages import Message
from grader.solution.exam import Exam
from grader.solution.solution import Solution


class Library:
    def __init__(self, course: Path | None = None, near: Path | None = None) -> None:
        self.courses = find_courses(course, near)
        self._solutions: dict[str, Solution | InputError] = {}

    @property
    def ids(self) -> list[str]:
        return list(dict.fromkeys(name for course in self.courses for name in course.ids("exams")))

    def exam(self, name: str, place: Place = NOWHERE) -> Exam:
        return self.printed(name, place).exam

    def printed(self, name: str, place: Place = NOWHERE) -> Solution:
        """The solution for the givens as printed. `place` is where the name was typed."""
        if name not in self._solutions:
            course, exam_id = self._locate(name, place)
            if exam_id not in self._solutions:
                self._solutions[exam_id] = _solve(course, exam_id)
            self._solutions[name] = self._solutions[exam_id]
        found = self._solutions[name]
        if isinstance(found, InputError):
            raise InputError(found.message, found.place)
        return found

    def _locate(self, name: str, place: Place) -> tuple[CourseFolder, str]:
        for course in self.courses:
            ids = course.ids("exams")
            fitting = [name] if name in ids else [other for other in ids if _spelt(other) == _spelt(name)]
            if len(fitting) == 1:
                return course, fitting[0]
        if not name:
            raise InputError(Message("input.no_exam_named", example=next(iter(self.ids), "…")), place)
        hint = did_you_mean(name, self.ids) or Message("input.see_list")
        raise InputError(Message("input.unknown_exam", exam=name[:60], hint=hint), place)


def _spelt(name: str) -> str:
    return name.lower().replace(" ", "-").replace("_", "-")


def _solve(course: CourseFolder, name: str) -> Solution | InputError:
    problems = Problems()
    exam = compile_exam(course, name, problems)
    try:
        problems.raise_first()
        assert exam is not None
        return Solution(exam, exam.givens).require_solvable()
    except InputError as error:
        return error
