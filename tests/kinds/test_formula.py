import pytest

from tests.support import course_of_steps, marked


@pytest.mark.parametrize(
    ("typed", "reference", "verdict"),
    [
        ("(x + 2)(x - 2)", "x^2 - 4", "correct"),
        ("2xy + y²", "y * (2 * x + y)", "correct"),
        ("2 sin x cos x", "sin(2 * x)", "correct"),
        ("0.333 x", "x / 3", "correct"),
        ("((x + 10^9)^2 - 10^18 - x^2) / (2·10^9)", "x", "correct"),
        ("exp(2x)", "e^(2 * x)", "correct"),
        ("E N S", "S * N * E", "correct"),
        ("|x - 3|", "x - 3", "wrong"),
        ("x + 1001", "x + 1000", "wrong"),
        ("x^y", "y^x", "wrong"),
        ("x^x^x^x^x^x^x", "x", "wrong"),
        ("-x y", "x * y", "partial"),
        ("x + q", "x", "review"),
        ("x", "sqrt(-x)", "review"),
    ],
)
def test_formulas_are_compared_as_functions(tmp_path, typed, reference, verdict):
    course = course_of_steps(tmp_path, {"f": {"kind": "formula", "formula": reference, "symbols": list("xyENS")}})
    assert marked("hoist", {"f": typed}, course).step("f").verdict == verdict
