"""The exams that can be found from here, each compiled once."""

import unicodedata
from functools import cached_property
from pathlib import Path

from grader.course.compile_exam import compile_exam
from grader.errors import NOWHERE, InputError, Place, Problems, did_you_mean
from grader.formats.folders import CourseFolder, find_courses
from grader.formats.io.files import read_text
from grader.formats.io.yaml_tree import parse_yaml
from grader.messages import Message
from grader.notation.characters import fold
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
        if len(titled := self._by_title.get(_title_key(name), {})) == 1:
            ((exam_id, course),) = titled.items()
            return course, exam_id
        hint = did_you_mean(name, self.ids) or Message("input.see_list")
        raise InputError(Message("input.unknown_exam", exam=name[:60], hint=hint), place)

    @cached_property
    def _by_title(self) -> dict[str, dict[str, CourseFolder]]:
        """Across all courses, so that a title which two exams share names neither."""
        found: dict[str, dict[str, CourseFolder]] = {}
        for exam_id in self.ids:
            course = next(course for course in self.courses if exam_id in course.ids("exams"))
            for title in _titles(course.file("exams", exam_id)):
                found.setdefault(_title_key(title), {})[exam_id] = course
        return found


def _titles(path: Path | None) -> list[str]:
    try:
        root = parse_yaml(read_text(path), str(path)) if path else None
    except InputError:
        return []
    titles = [value for key, value in root.pairs() if key.text == "title"] if root and root.is_mapping else []
    return [node.text for title in titles for node in (title, *title.children[1::2]) if node.text]


def _title_key(title: str) -> str:
    return _spelt(fold(unicodedata.normalize("NFC", title)))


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
