"""Symbols that are printed in place of ids."""

import re

import pytest

from grader import load_course
from tests.papers.test_printing import text_of
from tests.support import edit, mark_of, marked, records, write, write_course

EXAM = """\
format: 1
title: Rope hoist
givens:
  load:
    value: 12 kN
    symbol:
      en: F_L
      de: F_Last
  d_drum: {value: 200 mm, symbol: D}
constants:
  loss: {value: 0.2, symbol: ζ}
parts:
  "1":
    text: A load of {load} hangs from a drum of diameter d_drum.
    tables: {ropes: [mass]}
"""
# 12 kN · 0.1 m / 0.8 = 1500 Nm
RUBRIC = """\
format: 1
points: 4
parts:
  "1":
    points: 4
    steps:
      torque_in: {formula: load * d_drum / 2 / (1 - loss), unit: Nm, points: 2, symbol: M_1}
      M_x: {kind: formula, formula: load * d_drum * sin(phi), symbols: [phi], unit: Nm, points: 1}
      rope: {kind: choice, table: ropes, at_least: d_drum / 25, points: 0.5}
      m: {formula: rope.mass * 10 m, unit: kg, points: 0.5}
"""
TABLE = """\
format: 1
name: "Rope {thickness}"
size: thickness
columns:
  thickness: {unit: mm, symbol: d}
  mass: {unit: kg/m, symbol: {en: w, de: m′}}
rows:
  - {thickness: 6, mass: 0.15}
  - {thickness: 9, mass: 0.3}
"""


@pytest.fixture
def course(tmp_path):
    write(tmp_path / "rubrics/tables/ropes.yaml", TABLE)
    return write_course(tmp_path, EXAM, RUBRIC, None)


def test_the_paper_and_the_solution_show_symbols(grade, course):
    grade("print", "hoist", "--solution", "--out", ".", "--lang", "de")
    paper, solution = text_of("hoist.pdf"), text_of("hoist-solution.pdf")
    for expected in ("FLast=12kN", "ζ=0,2", "Aloadof12kN", "diameterD.", "m′(kg/m)", "Roped", "M1=", "torque_in"):
        assert expected in paper
    assert "FLast" in solution.partition("torque_in")[2]
    assert not re.search("loss|mass|ddrum", paper + solution)


def test_the_answer_file_and_the_form_show_symbols(grade, course):
    blank, form = grade("new", "hoist").out, grade("new", "hoist", "--html").out
    for expected in ("F_L = load = 12 kN", "D = d_drum = 200 mm", "diameter D.", "w [kg/m]", "  torque_in:"):
        assert expected in blank
    assert "<var>F</var><sub>L</sub>" in form
    assert 'data-step="torque_in"' in form


@pytest.mark.parametrize(
    ("step", "typed", "mark"),
    [
        ("M_x", "F_L * D * sin(phi)", "correct"),
        ("M_x", "F_Last · Dsinφ", "correct"),
        ("M_x", "load * d_drum * sin(phi)", "correct"),
        ("M_x", "F_L * D * ζ * sin(phi)", "wrong"),
        ("torque_in", "M_1 = F_L · D / 2 / (1 − ζ) = 1500 Nm", "correct"),
        ("torque_in", "FL * D / 2 / (1 - zeta) = 1700 Nm", "partial/arithmetic"),
        ("rope", "d = 9 mm", "correct"),
    ],
)
def test_a_student_may_write_the_symbols(course, step, typed, mark):
    assert mark_of(marked("hoist", {step: typed}, load_course(course)).step(step)) == mark


def test_a_hidden_id_is_nowhere_and_both_names_are_marked(grade, course):
    edit("rubrics/hoist.yaml", "symbol: M_1", "symbol: μ_1, hide_id: yes")
    grade("print", "hoist", "--out", ".")
    for shown in (text_of("hoist.pdf"), grade("new", "hoist").out, grade("new", "hoist", "--html").out):
        assert ("torque_in" in shown, "mu_1" in shown) == (False, True)
    for name in ("mu_1", "μ_1", "torque_in"):
        assert marked("hoist", {name: "1500 Nm"}, load_course(course)).step("torque_in").verdict == "correct"


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("exams/hoist.yaml", "de: F_Last", "de: Mx", "would be read as M_x"),
        ("exams/hoist.yaml", "symbol: D", "symbol: F_Last", "would be read as load"),
        ("exams/hoist.yaml", "symbol: D", "symbol: φ", "would be read as phi"),
        *(
            ("exams/hoist.yaml", "symbol: D", f"symbol: {symbol}", "cannot be a symbol")
            for symbol in ("2D", "D 1", "D_", "D²", "D′", "π", "sin", "D" * 41)
        ),
        ("rubrics/hoist.yaml", "symbol: M_1", "symbol: zeta", "would be read as loss"),
        ("rubrics/hoist.yaml", "symbol: M_1", "hide_id: yes", "needs a symbol"),
        ("rubrics/tables/ropes.yaml", "symbol: d", "symbol: mass", "would be read as mass"),
        ("rubrics/tables/ropes.yaml", "symbol: d", "symbol: d/2", "cannot be a symbol"),
    ],
)
def test_a_bad_symbol_is_an_error_at_its_line(grade, course, file, old, new, said):
    edit(file, old, new)
    [found] = [record for record in records(grade("check", "--json").out) if record["severity"] == "error"]
    assert said in found["message"]
    assert new in found["source"]
