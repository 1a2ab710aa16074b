"""What dimensions cannot tell. The expected values are worked out by hand."""

import pytest

from grader import InputError
from tests.cases import result_of, warnings_of
from tests.support import course_of_steps, edit, mark_of, records, write, write_course

WATER = {"m": "2 kg", "c": "4190 J/(kg*K)"}
AIR = {"p": "1 bar", "V": "1 m³", "R": "287 J/(kg*K)"}


def paper(givens, formula, unit, typed="", **keys):
    return {"givens": givens, "steps": {"x": {"formula": formula, "unit": unit, **keys}}, "answers": {"x": typed}}


@pytest.mark.parametrize(
    ("givens", "formula", "unit", "right"),
    [
        ({"t_1": "22 °C", "t_2": "4 °C"}, "t_1 - t_2", "°C", "18 K"),
        ({"t_1": "22 °C", "t_2": "4 °C"}, "t_1 - t_2", "K", "18 °C"),
        ({"t_1": "72 °F", "t_2": "36 °F"}, "t_1 - t_2", "°F", "20 K"),
        ({"t_1": "22 °C", "t_2": "4 °C"}, "(t_1 + t_2) / 2", "°C", "286.15 K"),
        ({"a": "80 °C", "b": "50 °C", "w": "20 °C"}, "(a - b) / ln((a - w) / (b - w))", "°C", "43.3 K"),
        ({"t": "20 °C", "dT": "15 °C"}, "t + dT", "°C", "35 °C"),
        ({"t": "20 °C", "k": "15 K"}, "t + k", "°C", "35 °C"),
        ({"T": "300 K"}, "T", "°C", "26.85 °C"),
        ({**WATER, "dT": "30 °C"}, "m * c * dT", "kJ", "251.4 kJ"),
        ({**WATER, "dT": "30 °C"}, "m * c * (dT - 0 °C)", "kJ", "251.4 kJ"),
        ({**WATER, "t": {"value": "54 °F", "label": "Temperature rise"}}, "m * c * t", "kJ", "251.4 kJ"),
        ({**WATER, "t": {"value": "30 °C", "difference": "yes"}}, "m * c * t", "kJ", "251.4 kJ"),
        ({**WATER, "t": {"value": "30 °C", "difference": "no"}}, "m * c * t", "kJ", "2540 kJ"),
        ({**WATER, "a": "20 °C", "b": "50 °C"}, "m * c * (b - a)", "kJ", "251.4 kJ"),
        ({**AIR, "t": "20 °C"}, "p * V / (R * t)", "kg", "1.189 kg"),
        ({**AIR, "m": "2 kg"}, "p * V / (R * m)", "°C", "-98.9 °C"),
        ({"a": "20 °C", "b": "600 °C"}, "1 - a / b", "%", "66.4 %"),
        ({"t": "20 °C", "k": "8"}, "t * k^0.4", "K", "673.5 K"),
        ({"w": "1 rad/s"}, "w", "rpm", "9.549 rpm"),
        ({"w": "314.16 rad/s", "i": "5"}, "w / i", "Hz", "10 Hz"),
        ({"n": "60 rpm"}, "n", "rad/s", "6.283 rad/s"),
        ({"n": "60 1/min", "t": "2 s"}, "n * t", "°", "720°"),
        ({"w": "10 rad/s", "t": "2 s"}, "w * t", "rev", "3.183 rev"),
        ({"w": "1 rad/s"}, "w / (2 * pi)", "rpm", "9.549 rpm"),
        ({"n": "60 rpm"}, "6.283 * n", "rad/s", "6.283 rad/s"),
        ({"n": "60 rpm", "M": "10 Nm"}, "2 * pi * n * M", "W", "62.83 W"),
        ({"n": "60 rpm", "W": "10 J"}, "n * W", "W", "10 W"),
        ({"n": "60 rpm", "V": "2 l"}, "n * V", "l/min", "120 l/min"),
        ({"T": "20 ms"}, "1 / T", "Hz", "50 Hz"),
        ({"a": "100"}, "20 * log(a)", "dB", "40 dB"),
        ({"a": "100"}, "8.686 * log(a)", "dB", "40 dB"),
        ({"a": "8"}, "log(a) / log(2)", "", "3"),
        ({"a": "8"}, "log(a, 2)", "", "3"),
        ({"F": "50 lb", "L": "7 ft"}, "F * L", "Nm", "474.5 Nm"),
        ({"m": "50 lb", "g": "32.17 ft/s²"}, "m * g", "lbf", "222.4 N"),
        ({"F": "50 lbf", "L": "7 ft"}, "F * L", "lb·ft", "474.5 Nm"),
        ({"F": "12 KN", "A": "100 mm²"}, "F / A", "MPa", "120 MPa"),
        ({"c": "4.19 kJ/kg·K"}, "2 * c", "kJ/kg·K", "8380 J/(kg K)"),
        ({"a": "25 C", "b": "5 K"}, "a + b", "°C", "30 °C"),
        ({"P": "3 dBm"}, "1000 * P", "dBW", "2 W"),
    ],
)
def test_where_the_intent_is_plain_the_right_thing_is_done_without_a_word(givens, formula, unit, right):
    case = paper(givens, formula, unit, right)
    assert (result_of(case).step("x").verdict, warnings_of(case)) == ("correct", [])


@pytest.mark.parametrize(
    ("givens", "formula", "unit", "code"),
    [
        ({**WATER, "t": "30 °C"}, "m * c * t", "kJ", "temperature-or-difference"),
        (WATER, "m * c * 30 °C", "kJ", "temperature-or-difference"),
        ({"t": "20 °C"}, "t + 273.15 K", "K", "temperature-or-difference"),
        ({"T": "300 K"}, "T - 273.15 K", "°C", "temperature-or-difference"),
        ({"t": "20 °C", "k": "15 °C"}, "t + k", "°C", "temperature-or-difference"),
        ({**WATER, "Q": "100 kJ"}, "Q / (m * c)", "°C", "temperature-or-difference"),
        ({"a": "350 K", "b": "300 K"}, "a - b", "°C", "temperature-or-difference"),
        ({"v": "2 m/s", "r": "0.5 m"}, "v / r", "rpm", "turns-or-radians"),
        ({"n": "60 rpm", "r": "0.5 m"}, "n * r", "m/s", "turns-or-radians"),
        ({"P": "2 kW", "n": "60 1/min"}, "P / n", "Nm", "turns-or-radians"),
        ({"k": "100 N/m", "m": "2 kg"}, "sqrt(k / m)", "Hz", "turns-or-radians"),
        ({"f": "50 Hz", "t": "3 ms"}, "sin(f * t)", "", "turns-or-radians"),
        ({"a": "90°", "n": "3000 rpm"}, "a / n", "ms", "turns-or-radians"),
        ({"n": "60 rpm"}, "2 * pi * n / 60", "rad/s", "turns-or-radians"),
        ({"J": "2 kg m²", "n": "3000 rpm"}, "J * n^2 / 2", "kJ", "turns-or-radians"),
        ({"f": "50 Hz", "p": "2"}, "60 * f / p", "rpm", "turns-or-radians"),
        ({"P": "10 kW", "n": "1450 rpm"}, "9550 * P / n", "Nm", "turns-or-radians"),
        ({"F": "10 kN", "a": "30"}, "F * sin(a)", "kN", "turns-or-radians"),
        ({"a": "20 °C", "b": "75 °C"}, "(235 °C + b) / (235 °C + a)", "", "temperature-or-difference"),
        ({"p": "2 barg", "a": "20 °C", "b": "60 °C"}, "p * b / a", "bar", "open-unit"),
        ({"a": "1 W", "b": "100 W"}, "b / a", "dB", "log-base"),
        ({"c": "0.001"}, "-log(c)", "", "log-base"),
        ({"F": "50 lb", "L": "7 ft"}, "F * L", "lb·ft", "open-unit"),
        ({"m": "5 Kg"}, "2 * m", "Kg", "open-unit"),
        ({"a": "100 mm", "b": "0.5 mm"}, "a + b", "mm", "alike-values"),
    ],
)
def test_where_it_is_not_the_author_is_warned(givens, formula, unit, code):
    assert set(warnings_of(paper(givens, formula, unit))) == {code}


def test_a_step_in_kelvin_that_may_be_a_difference_leaves_celsius_to_the_teacher():
    givens = {"a": "350 K", "b": "300 K"}
    marks = [mark_of(result_of(paper(givens, "a - b", "K", typed)).step("x")) for typed in ("50 °C", "40 °C")]
    assert marks == ["review/ambiguous", "wrong"]


def test_pounds_that_the_exam_leaves_open_count_either_way():
    cases = (
        paper({"F": "50 lb", "L": "7 ft"}, "F * L", "lb·ft", typed) for typed in ("350 ft-lbf", "474.5 Nm", "350 Nm")
    )
    assert [result_of(case).step("x").verdict for case in cases] == ["correct", "correct", "partial"]


def test_a_mistake_is_converted_with_its_step_and_not_alone():
    def cause(formula, mistake, typed):
        case = paper({"w": "10 rad/s", "i": "4"}, formula, "rpm", typed, mistakes={"a-slip": {"formula": mistake}})
        return result_of(case).step("x").cause

    assert cause("w / i", "w * i", "382 rpm") == cause("w / i / (2 * pi)", "w / i", "150 rpm") == "a-slip"


@pytest.mark.parametrize(
    ("givens", "formula", "said"),
    [
        ({"p": "5 mpa"}, "p", "exams/hoist.yaml:1: The letter case of “mpa” leaves its meaning open"),
        ({"p": "5 MPa"}, "p * sqr(2)", "“sqr” is not a known function. Did you mean “sqrt”?"),
        ({"p": "5 MPa"}, "p (1 + 2)", "A sign is missing before “(”"),
        ({"p": "5 MPa", "Sv": "2"}, "p * 2 Sv", "A sign is missing before “Sv”"),
    ],
)
def test_an_error_says_what_is_wrong(tmp_path, givens, formula, said):
    with pytest.raises(InputError) as raised:
        course_of_steps(tmp_path, {"x": {"formula": formula, "unit": "MPa"}}, givens).mark_text("exam: hoist")
    assert said in raised.value.text()


def test_a_spelling_that_no_one_reading_suits_is_named_at_its_line(grade, hoist):
    edit("exams/hoist.yaml", "F: 12 kN", "F: 2700 lb\n  m: 20 lb")
    edit("rubrics/hoist.yaml", "formula: 2 * pi * M * n", "formula: 2 * pi * M * n * m / 1 kg")
    found = [record for record in records(grade("check", "--json").out) if record["file"] == "exams/hoist.yaml"]
    assert [(record["line"], "lbm or lbf" in record["message"]) for record in found] == [(4, True)]


def test_declaring_a_difference_keeps_the_codes_that_are_out(grade, tmp_path):
    exam = 'format: 1\ntitle: T\ngivens:\n  t: 30 °C\n  C: 2 kJ/K\nparts: {"1": {text: Q}}\n'
    rubric = 'format: 1\npoints: 1\nparts: {"1": {points: 1, steps: {Q: {formula: C * t, unit: kJ, points: 1}}}}\n'
    write_course(tmp_path, exam, rubric, "format: 1\nvary:\n  t: {one_of: [40 °C]}\n")
    code = grade("generate", "hoist", "--count", "1").out.strip()
    assert "Q: 626.3 kJ" in grade("solve", "hoist", "--variant", code).out
    write("exams/hoist.yaml", exam.replace("t: 30 °C", "t: {value: 30 °C, difference: yes}"))
    assert "Q: 80 kJ" in grade("solve", "hoist", "--variant", code).out


def test_derive_warns_of_a_difference_that_only_the_rubric_knows(grade, tmp_path):
    exam = 'format: 1\ntitle: T\ngivens:\n  dT: 30 °C\n  Q: 60 kJ\nparts: {"1": {text: C}}\n'
    rubric = 'format: 1\npoints: 1\nparts: {"1": {points: 1, steps: {C: {formula: Q / dT, unit: kJ/K, points: 1}}}}\n'
    generator = "format: 1\nvary:\n  dT: {one_of: [40 °C]}\nderive:\n  Q: {formula: 2 kJ/K * dT, step: 1 kJ}\n"
    write_course(tmp_path, exam, rubric, generator)
    assert [record["code"] for record in records(grade("check", "--json").out)] == ["temperature-or-difference"]
    write("exams/hoist.yaml", exam.replace("dT: 30 °C", "dT: {value: 30 °C, difference: yes}"))
    assert grade("check", "--json").out == ""
    assert records(grade("generate", "hoist", "--count", "1", "--json").out)[0]["givens"]["Q"]["text"] == "80 kJ"


@pytest.mark.parametrize(
    ("generator", "code"),
    [
        ("vary: {up: {one_of: [40 °C]}}\nderive: {b: {formula: a + up, step: 1 °C}}", "temperature-or-difference"),
        ("vary: {b: {one_of: [70 °C]}}\nrequire: [b - a < 90 °C]", "temperature-or-difference"),
        ("vary: {w: {one_of: [100 rad/s]}}\nderive: {n: {formula: w, step: 1 rpm}}", "turns-or-radians"),
    ],
)
def test_a_generator_is_warned_of_too(grade, tmp_path, generator, code):
    exam = 'format: 1\ntitle: T\ngivens: {a: 20 °C, b: 60 °C, n: 50 rpm}\nparts: {"1": {text: x}}\n'
    step = "x: {formula: (b - a) * n, unit: K/s, points: 1}"
    write_course(
        tmp_path,
        exam,
        f'format: 1\npoints: 1\nparts: {{"1": {{points: 1, steps: {{{step}}}}}}}',
        f"format: 1\n{generator}",
    )
    assert [one["code"] for one in records(grade("check", "--json").out) if one["severity"] != "note"] == [code]
