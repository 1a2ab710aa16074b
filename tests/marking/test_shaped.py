"""Complex values, vectors and lists: marking, what `grade check` rejects, and variants."""

import json

import pytest

from grader import load_course
from grader.checking.all_rules import check_courses
from grader.errors import InputError
from grader.formats.folders import CourseFolder
from grader.messages import Text
from grader.notation.quantities import named_unit, read_quantity
from grader.notation.shaped.stated import read_stated
from grader.notation.shaped.values import components
from grader.solution.givens import Given
from tests.cases import faults, name_of, papers
from tests.support import write_course

GIVENS = {"Z": "(3 + 4j) Ω", "a": "(1, 2) m", "b": "(1, 2, 3) m", "t": "(1, 2, 3, 4) s", "x": "2 m"}


@pytest.mark.parametrize("paper", papers("shaped"), ids=name_of)
def test_a_case(paper):
    assert faults(paper) == []


@pytest.mark.parametrize(
    "step",
    [
        {"formula": "Z", "unit": "Ω", "expect": "5 Ω"},
        {"formula": "j * x", "unit": "m"},
        {"formula": "b", "unit": "m", "expect": "5 m"},
        {"formula": "t", "unit": "°C"},
        {"formula": "abs(t)", "unit": "s"},
        {"formula": "mean(x)", "unit": "m"},
        {"formula": "max(x)", "unit": "m"},
        {"formula": "dot(a, b)", "unit": "m²"},
        {"formula": "x", "unit": "m", "mistakes": {"whole": {"formula": "a"}}},
        {"equation": "ans * 1 A = Z * 1 A", "unit": "Ω"},
        {"kind": "count", "formula": "Z / 1 Ω"},
        {"kind": "vector", "formula": "a + b", "unit": "m", "expect": "(1, 2) m"},
        {"kind": "vector", "formula": "a * a", "unit": "m²"},
        {"kind": "vector", "formula": "x", "unit": "m", "expect": "(1, 2) m"},
        {"kind": "vector", "formula": "Z", "unit": "Ω", "expect": "(3, 4) Ω"},
        {"kind": "vector", "formula": "a", "unit": "N", "expect": "(1, 2) N"},
        {"kind": "vector", "formula": "a", "also": ["b"], "unit": "m"},
        {"kind": "vector", "formula": "vector(x, Z)", "unit": "m"},
        {"kind": "complex", "formula": "a", "unit": "m", "expect": "1 + 2j m"},
        {"kind": "complex", "formula": "polar(x, x)", "unit": "m"},
        {"kind": "yes_no", "formula": "Z > 1 Ω"},
        {"kind": "size", "every": "1 m", "at_least": "a", "unit": "m", "expect": "3 m"},
        {"kind": "formula", "formula": "abs(a) * s", "symbols": ["s"], "unit": "m"},
    ],
    ids=json.dumps,
)
def test_a_value_of_another_form_is_an_error_with_its_line(step, tmp_path):
    exam = {"format": 1, "title": "Test", "givens": GIVENS, "parts": {"1": {"text": "Solve."}}}
    keys = json.dumps({"points": 1, **step})
    rubric = f"format: 1\npoints: 1\nparts:\n  '1':\n    points: 1\n    steps:\n      ans: {keys}\n"
    folder = write_course(tmp_path, json.dumps(exam, ensure_ascii=False), rubric, None)
    findings = [found for item in check_courses([CourseFolder(tmp_path)]) for found in item.findings]
    assert ("dimension", 7) in {(found.code, found.place.line) for found in findings}
    with pytest.raises(InputError):
        load_course(folder).mark_text("exam: hoist\nanswers:\n  ans: 1\n")


@pytest.mark.parametrize(
    ("text", "parts", "german"),
    [
        ("120 V ∠ 30°", (103.92305, 60), "120 V ∠ 30°"),
        ("2,0 kV e^(jπ/2)", (0, 2000), "2,0 kV ∠ 90°"),
        ("(3 - 4.50j) Ω", (3, -4.5), "(3 - j4,50) Ω"),
        ("-j4 Ω", (0, -4), "(0 - j4) Ω"),
        ("(1,5; 2; 0) mm", (0.0015, 0.002, 0), "(1,5; 2; 0) mm"),
        ("(0, -9.81) m/s²", (0, -9.81), "(0; -9,81) m/s²"),
        ("(1, 2, 3, 4) min", (60, 120, 180, 240), "(1; 2; 3; 4) min"),
    ],
)
def test_a_given_is_printed_so_that_a_manifest_reads_it_back(text, parts, german):
    given = Given("g", Text(), read_stated(text, read_quantity, named_unit))
    assert components(given.value) == pytest.approx(parts)
    assert given.text("de") == german
    assert ";" not in given.text()
    assert {given.restated(given.text(lang)).fingerprint for lang in ("en", "de")} == {given.fingerprint}
