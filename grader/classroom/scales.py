"""From points to a mark, in exact arithmetic."""

import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from grader.errors import InputError, did_you_mean
from grader.formats.document import require_document
from grader.formats.folders import SCALES_FOLDER, YAML_ENDINGS, CourseFolder, shipped_course
from grader.formats.scale import Rounding, ScaleFile
from grader.messages import Message, Text


@dataclass(frozen=True)
class Scale:
    title: Text
    marks: tuple[tuple[str, Decimal], ...]
    """With their least percentage, the best first. Empty if the mark is the percentage."""
    rounding: Rounding

    def percent(self, points: Decimal, possible: Decimal) -> Fraction:
        exact = 100 * Fraction(min(points, possible)) / Fraction(possible) if possible else Fraction(0)
        if self.rounding == "none":
            return exact
        return Fraction(math.ceil(exact) if self.rounding == "up" else math.floor(exact + Fraction(1, 2)))

    def mark(self, points: Decimal, possible: Decimal) -> str:
        percent = self.percent(points, possible)
        if not self.marks:  # Cut off, so that 49.99 % never shows as a passing 50.
            return f"{(Decimal(math.floor(percent * 10)) / 10).normalize():f}"
        return next(name for name, least in self.marks if percent >= Fraction(least))


def load_scale(path: Path, rounding: Rounding | None = None) -> Scale:
    content = require_document(path, ScaleFile).content
    marks = sorted(content.marks.items(), key=lambda item: -item[1])
    return Scale(content.title, tuple(marks), rounding or content.rounding)


def find_scale(name: str, courses: tuple[CourseFolder, ...], rounding: Rounding | None = None) -> Scale:
    """By its id in a course, or by the path of a teacher's own file."""
    if name.endswith(YAML_ENDINGS):
        return load_scale(Path(name), rounding)
    courses = (*courses, shipped_course())
    for course in courses:
        if path := course.file(SCALES_FOLDER, name) or course.file(SCALES_FOLDER, name.lower()):
            return load_scale(path, rounding)
    known = list(dict.fromkeys(scale for course in courses for scale in course.ids(SCALES_FOLDER)))
    hint = did_you_mean(name, known)
    raise InputError(Message("classroom.unknown_scale", scale=name, known=", ".join(known), hint=hint))
