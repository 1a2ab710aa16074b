"""A worked solution keeps to the exam's units and digits."""

import pytest

from grader.course.library import Library
from grader.papers.content import paper_blocks
from grader.solution.solution import Solution
from grader.solution.worked.lines import Working
from tests.support import ROOT, course_of_steps

GIVENS = {"f_1": "70 °F", "f_2": "180 °F", "c_1": "20 °C", "c_2": "85 °C", "dT": "5 °C", "T": "300 K", "p": "30 psi"}
IMPERIAL = {"F": "2 kip", "l": "6 ft", "d": "3 in", "f_1": "70 °F", "f_2": "180 °F"}


def flat(box):
    kind, *parts = box
    if kind in ("sign", "word"):
        return parts[0].replace("neg", "-")
    if kind == "symbol":
        return "_".join(filter(None, parts[:2]))
    if kind == "number":
        return "".join(parts)
    if kind == "text":
        return "".join(span if isinstance(span, str) else span.base for span in parts[0])
    joint = {"fraction": "/", "power": "^"}.get(kind, "")
    return joint.join(part if isinstance(part, str) else flat(part) for part in parts)


def working_of(folder, step, givens, top=""):
    course_of_steps(folder, {"y": step}, givens, top)
    return Working(Library(folder).printed("hoist"), "en")


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("f_2 - f_1", "°F", "180°F-70°F"),
        ("(f_1 + f_2) / 2", "°F", "70°F+180°F/2"),
        ("c_1 + dT", "°C", "20°C+5°C"),
        ("p * f_2 / f_1", "psi", "30psi*(180+459.67)°R/(70+459.67)°R"),
        ("(c_2 - c_1) / c_2", "", "85°C-20°C/(85+273.15)K"),
        ("T - c_1", "K", "300K-(20+273.15)K"),
        ("p * (c_2 - 15 °C) / T", "psi", "30psi*(85°C-15°C)/300K"),
        ("if(c_1 > c_2, c_1, c_2)", "°C", "85°C"),
    ],
)
def test_a_temperature_is_converted_only_where_it_must_be(tmp_path, formula, unit, expected):
    working = working_of(tmp_path, {"formula": formula, "unit": unit}, GIVENS)
    assert flat(working.numbers(working.graph.formulas["y"].tree)) == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("F * l", "12kip·ft"),
        ("d^3 / 6", "4.5in³"),
        ("F / d^2", "0.22222kip/in²"),
        ("2 * l", "12ft"),
        ("f_2 - f_1", "110°F"),
        ("(f_1 + f_2) / 2", "125°F"),
    ],
)
def test_a_value_without_a_unit_gets_one_of_the_exams(tmp_path, formula, expected):
    working = working_of(tmp_path, {"formula": "z / z"}, IMPERIAL, f"values: {{z: {formula}}}")
    assert flat(working.value_line("z")[-1]) == "=" + expected


def test_levels_are_added_as_they_were_written(tmp_path):
    working = working_of(tmp_path, {"formula": "P - a + G", "unit": "dBm"}, {"P": "3 dBm", "a": "1 dB", "G": "30 dB"})
    assert flat(working.numbers(working.graph.formulas["y"].tree)) == "3dBm-1dB+30dB"


def test_an_interpolation_shows_its_cells_as_the_paper_does():
    solution = Library(ROOT / "tests/problems/superheated_steam").printed("superheated_steam")
    working = Working(solution, "en")
    results = [flat(line[-1]) for line in working.preliminaries(working.graph.formulas["h"].tree)][1:]
    assert results == [f"={h}kJ/kg" for h in (2901.8, 3015.4, 2958.6, 2804.2, 2952.6, 2878.4, 2908.5)]
    assert paper_blocks(solution, "de")[1].tables[0].rows[0] == ("4", "280", "2901,8")


def test_a_piecewise_function_is_multiplied_out():
    working = Working(Library(ROOT / "tests/problems/simple_beam").printed("simple_beam"), "en")
    lines = working.graph.steps["M"].worked_lines(working)
    assert [flat(line[-1]) for line in lines[:3]] == ["=-2x^2+20.4x", "=-3.6x+72", "=-21.6x+216"]


@pytest.mark.parametrize(
    ("printed", "drawn", "shown"),
    [
        ("2.00 g", "2.5 g", "2.50 g"),
        ("2.00 g", "12 g", "12.00 g"),
        ("2.0 g", "2.25 g", "2.25 g"),
        ("2.5 g", "3 g", "3 g"),
    ],
)
def test_a_variant_keeps_trailing_zeros_on_paper_only(tmp_path, printed, drawn, shown):
    exam = working_of(tmp_path, {"formula": "m", "unit": "g"}, {"m": printed}).exam
    variant = Solution(exam, {"m": exam.givens["m"].restated(drawn)})
    assert paper_blocks(variant, "en")[0].givens[0].value == shown
    assert variant.givens["m"].text() == drawn
