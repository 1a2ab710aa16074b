"""Runs every check on a course. A fault in one file does not hide those in the others."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from grader.checking import behaviour
from grader.checking.alike import alike_values
from grader.checking.expectations import check_expectations
from grader.checking.findings import Finding, from_check, from_error
from grader.checking.guessers import play_guessers
from grader.checking.samples import check_samples
from grader.checking.scales_of_units import mixed_scales
from grader.checking.structure import check_structure, missing_translations
from grader.checking.suggestions import suggestions
from grader.course.compile_exam import compile_exam
from grader.errors import InputError, Place, Problems
from grader.formats.document import Spot, load_document
from grader.formats.folders import SCALES_FOLDER, TABLES_FOLDER, CourseFolder
from grader.formats.generator import GeneratorFile
from grader.formats.scale import ScaleFile
from grader.messages import Message
from grader.solution.solution import Solution
from grader.solution.tables import Shelf
from grader.variants.compile_generator import compile_generator


@dataclass(frozen=True)
class Checked:
    """One exam, or the course's tables."""

    name: str
    findings: list[Finding]

    @property
    def is_exam(self) -> bool:
        return self.name != TABLES_FOLDER


def check_courses(courses: Iterable[CourseFolder], suggests: bool = False) -> list[Checked]:
    distinct = {course.root.resolve(): course for course in courses}
    return [item for course in distinct.values() for item in _check_course(course, suggests)]


def _check_course(course: CourseFolder, suggests: bool) -> list[Checked]:
    names = sorted({name for folder in ("exams", "rubrics", "generators") for name in course.ids(folder)})
    if not names:
        raise InputError(Message("cli.no_exams"), Place(str(course.root / "exams")))
    found = {TABLES_FOLDER: _check_tables(course), **{name: _check_exam(course, name, suggests) for name in names}}
    seen: set[tuple[str, Place, str]] = set()
    checked = []
    for name, findings in found.items():
        by_identity = {(item.code, item.place, item.message.text()): item for item in findings}
        new = [item for identity, item in by_identity.items() if identity not in seen]
        seen.update(by_identity)
        checked.append(Checked(name, sorted(new, key=lambda item: (item.place.file, item.place.line or 0))))
    return checked


def _check_tables(course: CourseFolder) -> Iterator[Finding]:
    problems = Problems()
    shelf = Shelf(course, problems)
    for name in course.ids(TABLES_FOLDER):
        if table := shelf.get(name, Spot("", {})):
            yield from missing_translations(table.source.content, table.source.root)
    for name in course.ids(SCALES_FOLDER):
        if path := course.file(SCALES_FOLDER, name):
            load_document(path, ScaleFile, problems)
    yield from map(from_error, problems.found)


def _is_of_form(error: InputError) -> bool:
    cause = error.message.fields.get("cause")
    return isinstance(cause, Message) and cause.key.startswith("shaped.")


def _check_exam(course: CourseFolder, name: str, suggests: bool) -> Iterator[Finding]:
    problems = Problems()
    exam = compile_exam(course, name, problems)
    if exam is None:
        if path := course.file("generators", name):
            load_document(path, GeneratorFile, problems)
        yield from map(from_error, problems.found)
        return
    printed = Solution(exam, exam.givens)
    # A vector where a number belongs cannot even be worded.
    has_values = not any(map(_is_of_form, problems.found))
    findings = [*behaviour.undefined_steps(printed), *check_expectations(printed)] if has_values else []
    # With a wrong dimension even the model answer is nonsense, so marking it would only repeat that finding.
    can_mark = all(from_error(error).code != "dimension" for error in problems.found) and behaviour.is_solvable(printed)
    generator = compile_generator(exam, problems)
    findings += check_structure(exam)
    findings += [*(from_check(*doubt) for doubt in exam.doubts), *mixed_scales(exam, generator)]
    if can_mark:
        findings += [item for rule in behaviour.RULES for item in rule(printed)]
        findings += [*alike_values(printed), *play_guessers(printed)]
        findings += check_samples(printed, generator)
        findings += suggestions(printed) if suggests else ()
    if can_mark and generator:
        from grader.checking.variant_search import check_generator

        findings += check_generator(generator, {(item.code, item.place) for item in findings})
    yield from map(from_error, problems.found)
    yield from findings
