"""Published problems from neighbouring subjects, each a course of its own in `tests/problems`."""

from pathlib import Path

import pytest
from pypdf import PdfReader

from grader import load_course
from tests.support import ROOT, records

COURSES = sorted(path for path in (ROOT / "tests/problems").iterdir() if path.is_dir())
each_course = pytest.mark.parametrize("course", COURSES, ids=lambda path: path.name)


@each_course
def test_the_published_results_are_correct_as_printed(course):
    [sample] = course.glob("samples/*/published.yaml")
    written = [step for step in load_course(course).mark(sample).steps if step.answer]
    assert written
    assert [(step.id, step.verdict) for step in written if step.verdict != "correct"] == []


@each_course
def test_it_passes_the_check_and_prints(grade, course):
    findings = records(grade("check", course, "--json").out)
    assert [found["message"] for found in findings if found["severity"] == "error"] == []
    [exam] = load_course(course).exams
    assert grade("print", exam, "--course", course, "--solution", "--out", "out").status == 0
    assert all(PdfReader(path).pages[0].extract_text() for path in Path("out").glob("*.pdf"))
    assert "<input" in grade("new", exam, "--course", course, "--html").out
