import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.notation.errors import NotationError
from grader.notation.numbers.reading import decimal_marks, open_number, read_number
from grader.notation.numbers.writing import format_number, shortest_between


@pytest.mark.parametrize(
    ("text", "value", "digits", "sure_digits"),
    [
        ("12,5", 12.5, 3, 3),
        ("1.0000", 1, 5, 5),
        ("0,0028", 0.0028, 2, 2),
        ("1500", 1500, 4, 2),
        ("12 500", 12500, 5, 3),
        ("12'500.5", 12500.5, 6, 6),
        ("12.500,5", 12500.5, 6, 6),
        ("12,500,000", 12.5e6, 8, 3),
        ("010", 10, 2, 1),
        (".5", 0.5, 1, 1),
    ],
)
def test_value_and_digits(text, value, digits, sure_digits):
    assert read_number(text)[:3] == (value, digits, sure_digits)


@pytest.mark.parametrize(
    ("text", "thousands", "value"),
    [("2.636", "", 2.636), ("2.636", ".", 2636), ("2,636", ".", 2.636), ("0.636", ".", 0.636)],
)
def test_only_an_open_number_follows_the_files_style(text, thousands, value):
    assert read_number(text, None, thousands).value == value


@pytest.mark.parametrize(
    ("text", "marks"),
    [
        ("663,9 N", {","}),
        ("2.636 N", set()),
        ("0.636", {"."}),
        ("1.200.000 €", {","}),
        ("1,5 and 2.25", {",", "."}),
        ("F_1,2", set()),
    ],
)
def test_what_numbers_show_of_the_decimal_mark(text, marks):
    assert decimal_marks(text) == marks


def test_a_huge_exponent_is_refused():
    with pytest.raises(NotationError):
        read_number("1", "201")


def test_the_shortest_number_in_an_interval():
    assert shortest_between(139.14, 139.26) == (139.2, 4)
    assert shortest_between(19.95, 20.01) == (20, 1)


@given(st.floats(1e-4, 1e9), st.sampled_from(["en", "de"]))
def test_a_formatted_number_reads_back_one_way(value, lang):
    text = format_number(value, lang)
    assert open_number(text) is None
    assert read_number(text).value == pytest.approx(value, rel=6e-5)
