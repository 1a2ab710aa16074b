"""The rules that a rubric can tune, on small courses."""

import shutil
from decimal import Decimal

import pytest

from grader import load_course, to_json
from tests.support import HOIST_RUBRIC, ROOT, edit, mark_of, marked, one_step, write_course


@pytest.fixture
def shipped_copy(tmp_path):
    for folder in ("exams", "rubrics"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    return tmp_path


def test_the_contracts_example(hoist):
    record = to_json(marked("hoist", {"M": "2,4 kNm", "P": "7,54 kW"}, load_course(hoist), student="Example 1"))
    steps = [{key: value for key, value in step.items() if key != "reason"} for step in record["parts"][0].pop("steps")]
    assert record == {
        "format": 1,
        "file": "<text>",
        "exam": "hoist",
        "student": "Example 1",
        "variant": None,
        "points": 2,
        "max_points": 3,
        "pending_points": 0,
        "warnings": [],
        "parts": [{"id": "1", "points": 2, "max_points": 3}],
    }
    assert steps == [
        {
            "id": "M",
            "verdict": "partial",
            "cause": "diameter-as-radius",
            "points": 1,
            "max_points": 2,
            "answer": "2,4 kNm",
        },
        {"id": "P", "verdict": "follow_through", "cause": None, "points": 1, "max_points": 1, "answer": "7,54 kW"},
    ]


def test_shares_are_the_policys_and_points_are_exact(tmp_path):
    step = one_step(tmp_path, "100", top="policy: {shares: {unit_missing: 10 %}}", points=3)
    assert (mark_of(step), step.points) == ("partial/unit_missing", Decimal("0.3"))


def test_the_policy_can_demand_the_working(tmp_path):
    lenient = marked("hoist", {"P": "3.77 kW"}, load_course(write_course(tmp_path)))
    write_course(tmp_path, rubric=HOIST_RUBRIC + "policy: {demand_working: yes}\n")
    strict = marked("hoist", {"P": "3.77 kW"}, load_course(tmp_path))
    assert [(result.step("M").verdict, result.points) for result in (lenient, strict)] == [
        ("implied", 3),
        ("missing", 1),
    ]


def test_what_is_asked_must_be_written():
    assert marked("truck-crane", {"K_275": "256.95 €"}).step("beam_275").verdict == "missing"


def test_the_inferred_value_is_named_and_the_policy_can_turn_that_off(shipped_copy):
    answers = {"F_HRad": "69,6 kN", "F_VRad": "67,9 kN"}
    assert "if F_H = 139.2 kN is assumed" in marked("combine-harvester", answers).step("F_VRad").reason.text()
    edit(shipped_copy / "rubrics/combine-harvester.yaml", "points: 40", "points: 40\npolicy: {infer_slips: no}")
    assert marked("combine-harvester", answers, load_course(shipped_copy)).step("F_VRad").verdict == "wrong"


def test_a_teacher_can_pin_an_edition(shipped_copy):
    edit(shipped_copy / "rubrics/hydraulic-drive.yaml", "  edition:\n", "  edition:\n    use: 48\n")
    assert (
        mark_of(marked("hydraulic-drive", {"key": "6x6x56"}, load_course(shipped_copy)).step("key"))
        == "wrong/undersized"
    )


def test_the_best_route_counts_and_never_a_sum():
    result = marked("hydraulic-drive", {"M_M": "47.7 Nm", "P_2": "25.5 kW", "n_2": "1500 1/min"})
    assert (result.points, result.parts[2].route) == (Decimal("1.5"), "power")
    assert "M_M" in result.warnings[0].text()


def test_a_teacher_can_pin_a_route(shipped_copy):
    edit(shipped_copy / "rubrics/hydraulic-drive.yaml", "    routes:\n", "    use: torque\n    routes:\n")
    assert marked("hydraulic-drive", {"P_2": "25.5 kW"}, load_course(shipped_copy)).points == 0


def test_a_dropped_part_counts_nothing(shipped_copy):
    edit(shipped_copy / "rubrics/truck-crane.yaml", '  "5.5":\n', '  "5.5":\n    dropped: yes\n')
    result = marked("truck-crane", {"electronics": "stufenlos", "free_body": "-"}, load_course(shipped_copy))
    assert (result.max_points, result.pending_points) == (37, 0)


def test_no_reason_gives_the_expected_value_away():
    result = marked("combine-harvester", {"F_H": "180,6 kN", "M_bmax": "50 kNm", "tube": "57 x 5", "s": "3 mm"})
    text = str(to_json(result))
    assert not [value for value in ("150.4", "33.75", "88.9", "7 mm") if value in text]
