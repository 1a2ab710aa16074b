import pytest

from grader.notation.expressions.algebra import rearranged
from grader.notation.expressions.parser import parse_formula
from grader.notation.expressions.tree import difference
from grader.solution.worked.lettering import Lettered, lettered, spans


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("F_HRad", ("F", "HRad", True)),
        ("tau_tzul", ("τ", "tzul", True)),
        ("Theta", ("Θ", "", True)),
        ("price_1", ("price", "1", False)),
        ("F_A_x", ("F", "A,x", True)),
        ("tan_alpha", ("tan α", "", False)),
    ],
)
def test_an_id_is_lettered_as_by_hand(name, expected):
    assert lettered(name) == expected


@pytest.mark.parametrize(
    ("text", "known", "symbols"),
    [
        ("W_p = π · (D_a⁴ − d_i⁴) / 16", (), ["W|p", "π|", "D|a", "d|i"]),
        ("P_0 = m · r · ω²", (), ["P|0", "m|", "r|", "ω|"]),
        ("a bar of thickness s, 2 m long, at 3 m/s", ("a", "s", "m"), ["s|"]),
        ("the motor's angle alpha, z. B. in my_file", ("s", "z", "alpha"), ["α|"]),
        ("a beta version", (), []),
    ],
)
def test_running_text_keeps_its_words_and_units(text, known, symbols):
    found = [piece for piece in spans(text, frozenset(known)) if isinstance(piece, Lettered)]
    assert [f"{symbol.base}|{symbol.subscript}" for symbol in found] == symbols


@pytest.mark.parametrize(
    ("equation", "solved"),
    [
        ("a * b - c * d + x * e - f * (e + g) = 0", "(c * d + f * (e + g) - a * b) / e"),
        ("M = x * d / 2", "2 * M / d"),
        ("S = s * (x - d)", "S / s + d"),
        ("x * l - F * l / 2 = 0", "F / 2"),
        ("a = b / (c - x)", "c - b / a"),
        ("-x + a = 0 N", "a"),
        ("x + a = 0", "-a"),
        ("x * a + x * b = c", "c / (a + b)"),
        ("W = s * (x^3 - d^3) / (6 * x)", None),
        ("sin(x) = a", None),
    ],
)
def test_an_equation_is_rearranged_in_the_authors_own_terms(equation, solved):
    assert rearranged(difference(parse_formula(equation)), "x") == (solved and parse_formula(solved))
