import math

import pytest

from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.dimension_rules import Shape, shape_of
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.logic import parse_logic, states
from grader.notation.expressions.parser import parse_formula
from grader.notation.units.compound import stated_unit

VALUES = {"m": 2.0, "s": 3.0, "l": 5.0, "N": 7.0, "E": 11.0}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("m * s + l * N", 41),
        ("-m^2", -4),
        ("m^s^m", 512),
        ("l / m / s", 5 / 6),
        ("100 mm / l", 0.02),
        ("3 m * m", 6),
        ("1,5 * E", 16.5),
        ("sin(30°) + root(-8, 3)", -1.5),
        ("ceil(6.06 mm, 1 mm)", 0.007),
        ("ceil(0.1 * 3 * 10)", 3),
        ("round(2.5)", 3),
        ("2 * π", math.tau),
        ("m < s < l and not s > l", True),
        ("0.1 + 0.2 <= 0.3", True),
    ],
)
def test_a_teachers_formula(text, value):
    assert evaluate(parse_formula(text), VALUES) == pytest.approx(value)


@pytest.mark.parametrize(
    "text",
    ["2 (m + s)", "m s", "m +", "(m", "max(1)", "__import__('os')", "(" * 100 + "1" + ")" * 100, "1+" * 600 + "1"],
)
def test_what_is_no_formula(text):
    with pytest.raises(NotationError):
        parse_formula(text)


@pytest.mark.parametrize("text", ["1 / 0", "sqrt(-1)", "9^9^9^9", "m.__class__"])
def test_what_has_no_value(text):
    with pytest.raises(Undefined):
        evaluate(parse_formula(text), VALUES)


def test_a_dimension_error_shows_both_sides_and_the_factor():
    shapes = {"M": Shape(stated_unit("Nm").dimension), "F": Shape(stated_unit("N").dimension)}
    with pytest.raises(NotationError) as raised:
        shape_of(parse_formula("M + F"), shapes, {})
    assert "N·m on one side, N on the other. The second lacks a factor of m." in raised.value.message.text()


@pytest.mark.parametrize(
    "text", ["A or B and not C", "a ODER b UND NICHT c", "A ∨ B ∧ ¬C", "A + B*C'", "Q = A || (B && !C)", "A + B·C̅"]
)
def test_logic_in_words_and_signs(text):
    tree = parse_logic(text, "ABC")
    assert all(evaluate(tree, state) == (state["A"] or (state["B"] and not state["C"])) for state in states("ABC"))
