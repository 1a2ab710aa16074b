import pytest

from tests.support import mark_of, marked, one_step


@pytest.mark.parametrize(
    ("typed", "tolerance", "verdict"),
    [
        ("101.0 mm", {}, "correct"),
        ("0.0990 m", {}, "correct"),
        ("101.01 mm", {}, "wrong"),
        ("105.0 mm", {"tolerance": "5 %"}, "correct"),
        ("105.1 mm", {"tolerance": "5 %"}, "wrong"),
        ("9.98 cm", {"tolerance": "0.2 mm"}, "correct"),
        ("99.7 mm", {"tolerance": "0.2 mm"}, "wrong"),
    ],
)
def test_tolerances_are_inclusive(tmp_path, typed, tolerance, verdict):
    assert one_step(tmp_path, typed, **tolerance).verdict == verdict


def test_96_does_not_round_to_100_at_two_digits(tmp_path):
    assert mark_of(one_step(tmp_path, "100 mm", {"x": "96 mm"})) == "partial/rounding"


@pytest.mark.parametrize(
    ("typed", "figures", "mark"),
    [
        ("1.0000 m", 5, "correct"),
        ("1.00 m", 5, "partial/rounding"),
        ("1.0000 m", 3, "partial/rounding"),
        ("1000 mm", 3, "correct"),
    ],
)
def test_significant_figures_are_counted_as_typed(tmp_path, typed, figures, mark):
    assert mark_of(one_step(tmp_path, typed, {"x": "1 m"}, significant_figures=figures)) == mark


def test_a_temperature_difference_in_celsius(tmp_path):
    givens = {"x": "80 °C", "y": "20 °C"}
    assert one_step(tmp_path, "60 °C", givens, formula="x - y", unit="K", difference=True).verdict == "correct"


def test_zero_is_right_where_terms_cancel(tmp_path):
    assert one_step(tmp_path, "0 mm", formula="x * (0.1 + 0.2 - 0.3) + x * cos(90°)").verdict == "correct"


@pytest.mark.parametrize(("decimal", "mark"), [("comma", "correct"), ("point", "partial/power_of_ten")])
def test_the_decimal_key_settles_a_thousands_mark(decimal, mark):
    assert mark_of(marked("light-aircraft", {"F_A": "2.636 N"}, decimal=decimal).step("F_A")) == mark


@pytest.mark.parametrize(
    ("other", "mark"),
    [
        ({"working 2.1": "Werte aus 1.1"}, "correct"),
        ({"F_B": "664 N (wie in 1.1)"}, "correct"),
        ({"F_B": "663.9 N"}, "review/ambiguous"),
    ],
)
def test_a_decimal_mark_that_is_only_inferred_never_costs_a_right_answer(other, mark):
    assert mark_of(marked("light-aircraft", {"F_A": "2,636 kN", **other}).step("F_A")) == mark


@pytest.mark.parametrize(
    ("typed", "mark"),
    [
        ("FA +2636 N", "correct"),
        ("F_A -2636 N", "partial/sign"),
        ("F_A - 2636 N", "review/unreadable"),
        ("4,636kN-2kN", "correct"),
        ("4636 N-2 kN", "correct"),
        ("2636 N m-1 m", "correct"),
        ("5,636kN-2kN", "wrong"),
    ],
)
def test_a_sign_behind_a_name_or_a_unit(typed, mark):
    assert mark_of(marked("light-aircraft", {"F_A": typed}, decimal="comma").step("F_A")) == mark


def test_a_near_miss_whose_second_digit_is_a_filling_zero_earns_no_unwritten_step():
    result = marked("combine-harvester", {"F_HRad": "80 kN"})  # For 75.2 kN.
    assert [mark_of(result.step(name)) for name in ("F_HRad", "F_H")] == ["partial/rounding", "missing"]


@pytest.mark.parametrize(("typed", "mark"), [("-300 400 500 N", "review/ambiguous"), ("-300 400 900 N", "wrong")])
def test_a_vector_without_brackets_is_not_lost_as_one_long_number(tmp_path, typed, mark):
    step = one_step(tmp_path, typed, {"x": "100 N"}, kind="vector", formula="vector(-3 * x, 4 * x, 5 * x)", unit="N")
    assert mark_of(step) == mark
