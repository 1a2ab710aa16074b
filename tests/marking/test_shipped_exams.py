"""Places where a class stumbled over the shipped exams."""

import re

import pytest

from tests.support import marked, one_step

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


@pytest.mark.parametrize("full_load", ["7.5 kNm", "8.33 kNm"])  # 75 kN · 0.1 m, and that over 0.9
@pytest.mark.parametrize("part_load", ["3 kNm", "3.33 kNm"])
def test_the_cranes_drum_torque_counts_with_or_without_the_drums_losses(full_load, part_load):
    answers = {"M_Tr": full_load, "M_Tr2": part_load, "M_Mot2": "28.7 Nm"}
    assert {marked("truck-crane", answers).step(name).verdict for name in answers} == {"correct"}


def test_the_drums_losses_count_once_and_against_the_drive():
    twice = marked("truck-crane", {"M_Tr2": "3.33 kNm", "M_Mot2": "31.9 Nm"})
    assert twice.step("M_Tr2").points + twice.step("M_Mot2").points == 1
    assert marked("truck-crane", {"M_Tr": "6.75 kNm"}).step("M_Tr").points == 0


@pytest.mark.parametrize("options", [(), ("--guided",), ("--html",), ("--html", "--guided", "--lang", "de")])
def test_the_combines_handouts_do_not_name_the_tangent(grade, options):
    handout = grade("new", "combine-harvester", *options).out
    assert "mu_min" in handout
    assert not re.search(r"\btan[ _g]", handout, re.IGNORECASE)


def test_the_least_friction_is_marked_under_its_symbol():
    result = marked("combine-harvester", {"mu_min": "μ_min = tan 10° = 0.176", "slides": "no"})
    assert result.step("tan_alpha").points + result.step("slides").points == 2


@pytest.mark.parametrize(("typed", "verdict"), [("1230 mm", "correct"), ("1.23 m", "correct"), ("1200 mm", "partial")])
def test_three_digits_suffice_under_a_tolerance_as_tight_as_the_shakers(tmp_path, typed, verdict):
    assert one_step(tmp_path, typed, {"x": "1234 mm"}, tolerance="1 mm").verdict == verdict
