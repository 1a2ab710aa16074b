"""A part's working, in the file as a student leaves it."""

import pytest

from grader.formats.teacher_marks import MARKS_NAME
from tests.support import SHIPPED, mark_of, records, submission, write


def marked_lines(*lines):
    return SHIPPED.mark_text("exam: combine-harvester\nanswers:\n" + "".join(f"  {line}\n" for line in lines))


@pytest.mark.parametrize("heading", ["working 6.1:", "#working 6.1:", "#Rechnung 6.1:", "Rechnung 6.1: |-", "working:"])
def test_working_under_own_symbols_earns_its_steps(heading):
    result = marked_lines(
        "v_a:", heading, "  F = 28 Nm / 25 mm = 1120 N", "  A = 130,3 mm²", "  τ = F / A = 8,60 N/mm²"
    )
    found = {name: mark_of(result.step(name)) for name in ("F_U", "S_key", "tau_a")}
    assert found == {"F_U": "partial/diameter-as-radius", "S_key": "correct", "tau_a": "follow_through"}
    assert result.warnings == ()


def test_an_answer_that_is_indented_too_far_is_not_lost_in_the_working():
    result = marked_lines("#working 1.2:", "  tank: leer", "  slope: 17,6 %")
    assert (result.step("tank").verdict, result.step("slope").verdict) == ("correct", "correct")


def test_working_that_fits_nothing_is_named():
    [warning] = marked_lines("working 6.1:", "  x = 987 N").warnings
    assert warning.text().startswith("Line 4: part 6.1 has working but no result")


def test_a_list_of_numbers_hits_nothing():
    result = marked_lines("working 1.2:", *(f"  {number},5 kN" for number in range(140, 160)))
    assert result.points == 0


def test_a_mark_given_to_an_unwritten_step_stays_when_the_working_turns_out_to_hold_it(grade, hoist):
    write("class/one.yaml", submission("hoist", {"P": "2π · 1200 Nm · 0,5/s = 3,77 kW"}, student="Student 07"))
    grade("class", "--out", "out")
    write(f"out/{MARKS_NAME}", 'format: 1\nmarks:\n- {student: Student 07, step: M, points: 1, answer: ""}\n')
    [record] = records(grade("class", "--out", "out", "--json").out)
    assert (record["points"], record["pending_points"]) == (2, 0)
