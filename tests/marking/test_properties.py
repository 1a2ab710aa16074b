import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.course.library import Library
from scripts.made_up import worked_answers
from tests.support import ALL_EXAMS, ROOT, mark_of, marked

LIBRARY = Library(ROOT)
MEASURED = [
    (exam, name) for exam in ALL_EXAMS for name, step in LIBRARY.exam(exam).graph().steps.items() if step.is_measured
]
WITH_COMPONENTS = [
    (exam, name) for exam in ALL_EXAMS for name, step in LIBRARY.exam(exam).steps.items() if step.has_components
]


def answers_with(exam, slips, lang="en", digits=5):
    return worked_answers(LIBRARY.printed(exam), slips, random.Random(0), lang, digits)


def automatic(exam, result):
    return [step for step in result.steps if not LIBRARY.exam(exam).steps[step.id].by_teacher]


@given(st.sampled_from(ALL_EXAMS), st.sampled_from(["en", "de"]), st.integers(3, 6))
def test_the_model_earns_every_automatic_point_even_going_on_from_rounded_values(exam, lang, digits):
    result = marked(exam, answers_with(exam, {}, lang, digits))
    assert {step.verdict for step in automatic(exam, result)} == {"correct"}
    assert result.points + result.pending_points == result.max_points


@pytest.mark.parametrize("exam", ALL_EXAMS)
def test_what_is_asked_earns_every_automatic_point(exam):
    asked = {name: text for name, text in answers_with(exam, {}).items() if name in LIBRARY.exam(exam).asked}
    result = marked(exam, asked)
    assert result.points + result.pending_points == result.max_points


@given(st.sampled_from(ALL_EXAMS), st.data())
def test_blanks_and_zeros_earn_nothing(exam, data):
    steps = LIBRARY.exam(exam).steps
    nothing = {
        name: data.draw(
            st.sampled_from(["", "-", "?", *([f"0 {step.unit.spelling}", "0"] if step.unit.spelling else [])])
        )
        for name, step in steps.items()
    }
    assert marked(exam, nothing).points == 0


def assert_costs_that_step_alone(exam, name, factor):
    answers = answers_with(exam, {name: factor})
    result = marked(exam, answers)
    short = {
        step.id
        for step in automatic(exam, result)
        if step.id in answers and step.verdict not in ("correct", "follow_through")
    }
    assert short == {name}, {step: mark_of(result.step(step)) for step in short}


@pytest.mark.parametrize("factor", [0.87, 1.09])
@pytest.mark.parametrize(("exam", "name"), MEASURED)
def test_a_slip_at_any_step_costs_that_step_alone(exam, name, factor):
    assert_costs_that_step_alone(exam, name, factor)


@pytest.mark.parametrize("factor", [0.87, -1])
@pytest.mark.parametrize(("exam", "name"), WITH_COMPONENTS)
def test_a_slip_in_a_complex_value_or_a_vector_costs_that_step_alone(exam, name, factor):
    assert_costs_that_step_alone(exam, name, factor)


def test_a_slip_that_a_wide_tolerance_hides_is_not_charged_further_on():
    assert_costs_that_step_alone("truck-crane", "M_Tr2", 1.1796875)


@given(st.sampled_from(MEASURED), st.floats(0.75, 0.94) | st.floats(1.06, 1.2))
def test_a_slip_of_any_size_costs_that_step_alone(step, factor):
    assert_costs_that_step_alone(*step, factor)


@pytest.mark.parametrize(
    ("exam", "slip", "later"),
    [
        ("combine-harvester", {"chopper": "fitted"}, {"F_1max": "187.03 kN", "m_1max": "18.703 t"}),
        ("truck-crane", {"z_4": "80"}, {"n_Tr2": "9.5 1/min", "v_Hub2": "0.099484 m/s"}),
        ("truck-crane", {"beam_235": "IPE 450"}, {"K_235": "349.2 €"}),
        ("truck-crane", {"d_B": "40 mm"}, {"s_erf": "14.835 mm", "s": "15 mm", "b_erf": "90.503 mm", "b": "100 mm"}),
        ("light-aircraft", {"z_2": "95"}, {"a": "214 mm"}),
        ("light-aircraft", {"d_B": "20 mm"}, {"H_erf": "36.05 mm", "flat": "Fl 40 x 4"}),
    ],
)
def test_a_slip_at_a_count_or_choice_costs_that_step_alone(exam, slip, later):
    result = marked(exam, answers_with(exam, {}) | slip | later)
    assert {step.id for step in automatic(exam, result) if step.points < step.max_points} == slip.keys()


# Each unit with others of its kind, and how many of those make one of it.
OTHER_UNITS = {
    "kN": {"N": 3, "MN": -3, "Kilonewton": 0, "KN": 0},
    "N": {"kN": -3, "Newton": 0},
    "kp": {"kgf": 0, "Mp": -3},
    "mm": {"m": -3, "cm": -1, "µm": 3},
    "Nm": {"kNm": -3, "Nmm": 3, "N·m": 0, "N m": 0},
    "N/mm²": {"MPa": 0, "N/mm2": 0, "bar": 1, "kN/cm^2": -1},
    "cm³": {"mm3": 3, "l": -3, "m^3": -6},
    "1/min": {"rpm": 0, "U/min": 0, "min⁻¹": 0},
    "kW": {"W": 3, "kJ/s": 0},
    "€": {"EUR": 0, "Euro": 0},
}
SPELLINGS = [
    lambda mantissa, power: f"{mantissa}e{power}",
    lambda mantissa, power: f"{mantissa.replace('.', ',')}·10^{power}",
    lambda mantissa, power: f"{mantissa} × 10^({power})",
    lambda mantissa, power: f"≈ {mantissa}E{power:+03}",
]
CONVERTIBLE = [(exam, name) for exam, name in MEASURED if LIBRARY.exam(exam).steps[name].unit.spelling in OTHER_UNITS]


@given(st.sampled_from(CONVERTIBLE), st.sampled_from([1, 1.008, 0.985, 1.3, -1, 10, 2]), st.integers(2, 5), st.data())
def test_an_equal_quantity_gets_the_same_verdict_in_any_unit_and_spelling(which, factor, digits, data):
    exam, name = which
    unit = LIBRARY.exam(exam).steps[name].unit
    number = unit.unit.from_si(LIBRARY.printed(exam).scope()[name]) * factor
    mantissa, _, power = f"{number:.{digits - 1}e}".partition("e")
    other, shift = data.draw(st.sampled_from(sorted(OTHER_UNITS[unit.spelling].items())))
    respelt = f"{data.draw(st.sampled_from(SPELLINGS))(mantissa, int(power) + shift)} {other}"
    plain, changed = (
        marked(exam, {name: text}).step(name) for text in (f"{mantissa}e{power} {unit.spelling}", respelt)
    )
    assert (mark_of(changed), changed.points) == (mark_of(plain), plain.points)


@given(st.sampled_from(ALL_EXAMS), st.randoms(use_true_random=False))
def test_the_order_of_answers_is_irrelevant(exam, draw):
    slips = {name: draw.uniform(0.8, 1.2) for other, name in MEASURED if other == exam and draw.random() < 0.2}
    answers = [pair for pair in answers_with(exam, slips).items() if draw.random() < 0.8]
    assert marked(exam, dict(draw.sample(answers, len(answers)))).parts == marked(exam, dict(answers)).parts


@pytest.mark.parametrize(("digits", "spread"), [(3, 0.2), (3, 0.5), (4, 0.2)])
def test_unrelated_wrong_wheel_loads_are_rarely_taken_for_one_slip(digits, spread):
    draw = random.Random(digits)

    def wrong(true):
        return f"{true * (1 + draw.choice([-1, 1]) * draw.uniform(0.03, spread)):#.{digits}g}".rstrip(".") + " kN"

    pairs = [{"F_HRad": wrong(75.235), "F_VRad": wrong(62.265)} for _ in range(1000)]
    inferred = sum(marked("combine-harvester", pair).step("F_VRad").cause == "inferred" for pair in pairs)
    assert inferred < 15
