import os
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest
import yaml

from grader.classroom.scales import find_scale
from tests.support import ROOT, edit, records, submission, write

CHECKLIST = """\
      why:
        kind: prose
        points: 2
        checklist:
          lever: {text: Names the lever, points: 1.5, keywords: [lever]}
          speed: {text: Names the speed, points: 0.5, keywords: [speed]}
"""


@pytest.fixture
def marked_class(grade, hoist):
    """Three papers with 3 automatic points and 2 pending."""
    rubric = Path("rubrics/hoist.yaml")
    write(rubric, rubric.read_text().replace("points: 3", "points: 5") + CHECKLIST)
    for name, why in {"A": "a lever", "B": "lever and speed", "C": "magic"}.items():
        write(f"class/{name}.yaml", submission("hoist", {"P": "3.77 kW", "why": why}, student=name))
    assert grade("class", "--out", "out").status == 0


def totals():
    results = records(Path("out/results.jsonl").read_text())
    return {record["student"]: (record["points"], record["pending_points"]) for record in results}


def saved():
    return [(mark["student"], mark["points"]) for mark in yaml.safe_load(Path("out/marks.yaml").read_text())["marks"]]


def test_review_takes_a_key_or_two_and_can_stop_and_go_on(grade, marked_class):
    first = grade("review", "out", keys="\nq\n")
    assert "1 [x] Names the lever (1.5)\n  2 [ ] Names the speed (0.5)\n  Enter gives 1.5." in first.out
    assert totals() == {"A": (4.5, 0), "B": (3, 2), "C": (3, 2)}
    second = grade("review", "out", keys="1\nc\nTry again: no magic.\np\n9\np\n0,25\n")
    assert ("[1/2] B" in second.out, "“9” is not a number of points from 0 to 2" in second.err) == (True, True)
    assert totals() == {"A": (4.5, 0), "B": (3.5, 0), "C": (3.25, 0)}
    assert "Try again: no magic." in Path("out/results.jsonl").read_text()


def test_going_back_replaces_a_mark_and_keeps_what_the_teacher_typed_in_the_file(grade, marked_class):
    write("out/marks.yaml", "format: 1\nmarks:\n- {student: c, step: why, points: 1}  # asked orally\n# the rest\n")
    grade("review", "out", keys="a\nb\n0\ns\n")
    assert saved() == [("c", 1), ("A", 0)]
    assert all(note in Path("out/marks.yaml").read_text() for note in ("# asked orally", "# the rest"))
    assert totals() == {"A": (3, 0), "B": (3, 2), "C": (4, 0)}


def test_an_automatic_mark_is_overridden_with_a_comment(grade, marked_class):
    grade("review", "out", "--student", "b", "--step", "P", "--points", "0", "--comment", "Copied from the board.")
    grade("review", "out", "--step", "P", keys="h\nNo working.\nq\n")
    steps = [record["parts"][0]["steps"][1] for record in records(grade("class", "--out", "out", "--json").out)]
    assert [(step["points"], step["cause"]) for step in steps] == [(0.5, "teacher"), (0, "teacher"), (1, None)]
    assert steps[1]["reason"] == "Marked by the teacher. Copied from the board."


def test_accepting_an_unreadable_result_earns_the_steps_behind_it(grade, marked_class):
    edit("class/A.yaml", "3.77 kW", "on the back")
    grade("class", "--out", "out")
    grade("review", "out", "--student", "A", keys="a\n0\n")
    assert totals()["A"] == (3, 0)


def test_marks_survive_a_regrade_which_shows_whose_points_changed_and_why(grade, marked_class):
    grade("review", "out", keys="a\na\na\n")
    edit("class/C.yaml", "3.77 kW", "3.7 kW")
    edit("class/B.yaml", "lever and speed", "something else")
    report = " ".join(grade("class", "--out", "out").out.split())
    assert totals() == {"A": (5, 0), "B": (3, 2), "C": (2, 0)}
    assert "The answer to why has changed since the teacher gave 2 for “lever and speed”" in report
    edit("rubrics/hoist.yaml", "unit: kW", "unit: kW\n        tolerance: 2 %")
    report = " ".join(grade("class", "--out", "out").out.split())
    assert "Changed since the last run - C: from 2 to 5 points" in report
    assert "P, from 0 to 1: The same answer is now judged otherwise: Right." in report
    assert saved() == [("A", 2), ("B", 2), ("C", 2)]


def test_a_mark_that_fits_nobody_is_named_and_kept(grade, marked_class):
    grade("review", "out", keys="a\nq\n")
    Path("class/A.yaml").unlink()
    assert "your mark for A (why) fits no paper" in grade("class", "--out", "out").out
    assert (saved(), Path("out/feedback/A.pdf").exists()) == ([("A", 2)], False)


def test_a_broken_marks_file_stops_the_run_and_is_left_alone(grade, marked_class):
    text = "format: 1\nmarks:\n  - student: A\n    step: why\n    points: lots\n"
    write("out/marks.yaml", text)
    outcome = grade("class", "--out", "out")
    assert (outcome.status, outcome.err.split()[0], Path("out/marks.yaml").read_text()) == (
        2,
        "out/marks.yaml:5:",
        text,
    )


def test_results_are_never_written_over_submissions(grade, marked_class):
    assert grade("class", "--out", "class").status == 2
    assert sorted(path.name for path in Path("class").iterdir()) == ["A.yaml", "B.yaml", "C.yaml"]


DIE_AT_NTH_WRITE = """
import os, sys
from grader.cli import main
left = int(sys.argv[1])
def dying(real):
    def call(*arguments):
        global left
        left -= 1
        if left < 0:
            os._exit(9)
        return real(*arguments)
    return call
os.fsync, os.replace = dying(os.fsync), dying(os.replace)
main(sys.argv[2:])
"""


@pytest.mark.parametrize("writes", [0, 1, 2, 3, 5, 8, 13])
def test_being_killed_in_any_write_loses_no_mark(grade, marked_class, writes):
    grade("review", "out", keys="a\nq\n")
    command = [sys.executable, "-u", "-c", DIE_AT_NTH_WRITE, str(writes), "review", "out"]
    killed = subprocess.run(
        command, input="h\n0\n", capture_output=True, text=True, env={**os.environ, "PYTHONPATH": str(ROOT)}
    )
    assert killed.returncode == 9
    assert saved() == [("A", 2), ("B", 1), ("C", 0)][: 1 + killed.stdout.count("Saved:")]
    assert grade("class", "--out", "out").status == 0
    assert totals()["A"] == (5, 0)


@pytest.mark.parametrize(
    ("scale", "rounding", "points", "of", "mark"),
    [
        ("kmk", None, "38", 40, "15"),
        ("kmk", None, "37.99", 40, "14"),
        ("kmk", None, "8", 30, "1"),
        ("kmk", "up", "8", 30, "2"),
        ("kmk", "nearest", "7.9", 30, "1"),
        ("kmk", None, "7.9", 40, "0"),
        ("IHK", None, "26.8", 40, "3"),
        ("ihk", None, "11.9", 40, "6"),
        ("percent", None, "20", 30, "66.6"),
        ("percent", "nearest", "20", 30, "67"),
    ],
)
def test_scales(scale, rounding, points, of, mark):
    assert find_scale(scale, (), rounding).mark(Decimal(points), Decimal(of)) == mark


def test_a_teachers_own_scale_and_no_mark_while_points_are_pending(grade, marked_class):
    write("mine.yaml", "format: 1\ntitle: Result\nmarks: {passed: 70, failed: 0}")
    grade("class", "--out", "out", "--scale", "mine.yaml")
    table = grade("review", "out", keys="a\n0\nq\n").out
    assert [line.split()[-1] for line in table.partition("Result")[2].splitlines()[2:5]] == ["passed", "failed", "–"]


def test_scale_and_worksheet_are_kept_for_later_runs_and_never_go_stale(grade, marked_class):
    worksheet = write("sheet.csv", "Identifier,Full name,Grade\nParticipant 1,A,")
    grade("class", "--out", "out", "--scale", "ihk", "--moodle", worksheet)
    assert "IHK grade" in grade("class", "--out", "out").out
    grade("review", "out", keys="a\nq\n")
    assert "Participant 1,A,5.00" in Path("out/moodle-upload.csv").read_text(encoding="utf-8")
    worksheet.unlink()
    grade("review", "out", "--student", "A", "--step", "why", "--points", "1")
    assert "Participant 1,A,4.00" in Path("out/moodle-upload.csv").read_text(encoding="utf-8")


def test_review_keeps_the_language_of_the_run(grade, marked_class):
    grade("class", "--out", "out", "--lang", "de")
    assert "Gespeichert: 2 von 2." in grade("review", "out", keys="a\nq\n").out
