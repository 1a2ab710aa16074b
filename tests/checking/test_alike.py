import pytest

from tests.cases import warnings_of

GIVENS = {"a": "100 mm", "b": "30 mm"}
CURVE = "curve(motor_curve.M, motor_curve.n, M)"


@pytest.mark.parametrize(
    ("givens", "steps", "codes"),
    [
        (GIVENS, {"x": {"formula": "a + b / 60"}}, ["alike-values"]),
        (GIVENS, {"x": {"formula": "a + b / 40", "tolerance": "0.1 mm"}}, []),
        (GIVENS, {"x": {"formula": "a + b / 60", "close_to": ["a"]}}, []),
        (GIVENS, {"x": {"formula": "a + b", "close_to": ["c"]}}, ["unknown-reference"]),
        (GIVENS, {"x": {"formula": "a + b"}, "y": {"formula": "1.31 * a"}}, ["alike-values"]),
        (GIVENS, {"x": {"formula": "a + b"}, "y": {"formula": "1.31 * a", "tolerance": "0.2 %"}}, ["alike-values"]),
        (GIVENS, {"x": {"formula": "a + b"}, "y": {"formula": "x"}, "z": {"formula": "a"}}, []),
        ({"a": "2.8 mm", "b": "1.42 mm"}, {"x": {"formula": "2 * b + 0 * a"}}, ["alike-values"]),
        ({"M": "28.7 Nm"}, {"x": {"formula": CURVE, "unit": "1/min"}}, ["alike-values"]),
    ],
)
def test_a_result_that_could_be_copied(givens, steps, codes):
    steps = {name: {"unit": "mm", **keys} for name, keys in steps.items()}
    assert warnings_of({"givens": givens, "steps": steps}) == codes
