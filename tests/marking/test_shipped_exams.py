"""Places where a class stumbled over the shipped exams."""

import pytest

from tests.support import marked

THREE_DIGITS = {"P_0": "574 kp", "D": "0.612", "E": "0.197"}
PUBLISHED = {"P_0": "573 kp", "D": "0.612", "E": "0.195"}


@pytest.mark.parametrize("before", [{}, THREE_DIGITS, PUBLISHED])
@pytest.mark.parametrize(
    ("in_x", "resultant"), [("585 kp", "587 kp"), ("584.91 kp", "586.74 kp"), ("5740 N", "5750 N")]
)
def test_the_shakers_peaks_are_right_in_their_own_places(before, in_x, resultant):
    result = marked("shaker", {**before, "P_xmax": in_x, "P_rmax": resultant})
    assert [result.step(name).verdict for name in ("P_xmax", "P_rmax")] == ["correct", "correct"]


@pytest.mark.parametrize(
    ("before", "step", "typed"),
    [
        ({}, "P_rmax", "584.91 kp"),
        ({}, "P_rmax", "5736 N"),
        ({}, "P_xmax", "586.74 kp"),
        (THREE_DIGITS, "P_rmax", "585 kp"),
        (THREE_DIGITS, "P_rmax", "5740 N"),
        (THREE_DIGITS, "P_xmax", "587 kp"),
        (PUBLISHED, "P_rmax", "584 kp"),
    ],
)
def test_one_of_the_shakers_peaks_earns_nothing_for_the_other(before, step, typed):
    assert marked("shaker", {**before, step: typed}).step(step).points == 0
