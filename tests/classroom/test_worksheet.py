import csv
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest

from grader import load_course
from grader.classroom.gradebook import Gradebook, Line
from grader.classroom.lists.moodle_worksheet import Worksheet
from grader.classroom.marker import Paper
from grader.classroom.people import Person
from grader.classroom.scales import find_scale
from grader.reports.feedback import feedback_line
from tests.support import submission, write

KMK = "\n".join(map(str, range(16)))


def sheet(columns):
    row = {"Identifier": "Participant 7", "Full name": "Student 07", "Grade": "", **columns}
    with Path("sheet.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([row, row.values()])
    return Path("sheet.csv")


@pytest.fixture
def filled(grade, hoist):
    """The row of a paper with 2 of 3 points, and what was said."""

    def fill(columns, *options):
        write("a.yaml", submission("hoist", {"M": "1200 Nm"}, student="Student 07"))
        said = grade("a.yaml", "--out", "out", "--moodle", sheet(columns), *options).out
        with Path("out/moodle-upload.csv").open(encoding="utf-8-sig", newline="") as file:
            return next(csv.DictReader(file)), " ".join(said.split())

    return fill


@pytest.mark.parametrize(
    ("items", "scale", "mark", "note"),
    [
        (KMK, "kmk", "9", ""),
        (KMK, "ihk", "", "No grade is filled in"),
        (KMK, "percent", "", "No grade is filled in"),
        ("14\n15", "kmk", "", "The mark 9 of Student 07 is not in Moodle's scale"),
    ],
)
def test_a_scale_takes_the_mark_or_nothing(filled, items, scale, mark, note):
    row, said = filled({"Scale": items}, "--scale", scale)
    assert (row["Grade"], row["Scale"], note in said) == (mark, items, True)


@pytest.mark.parametrize(
    ("maximum", "points"),
    [("2,000.00", "1333.33"), ("1.000,00", "666,67"), ("1\xa0000,00", "666,67"), ("1,000", ""), ("many", "")],
)
def test_a_maximum_with_thousands(filled, maximum, points):
    row, said = filled({"Maximum grade": maximum})
    assert (row["Grade"], "not plainly one number" in said) == (points, not points)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Points: 1 / 3 (1: 1 / 3)", "Points: 2 / 3 (1: 2 / 3)"),
        ("<p>Good. Punkte: 0,5 / 3 (1: 0,5 / 3) (See me.)</p>", "<p>Good. Points: 2 / 3 (1: 2 / 3) (See me.)</p>"),
        ("Points: see me", "Points: see me"),
    ],
)
def test_our_old_comment_is_replaced_and_the_teachers_stays(filled, old, new):
    row, said = filled({"Grade": "1.00", "Feedback comments": old})
    assert (row["Grade"], row["Feedback comments"], "Allow updating records" in said) == ("2.00", new, True)


def test_bonus_points_stop_at_the_maximum(grade, hoist):
    result = load_course(hoist).mark_text(submission("hoist", {"P": "3.77 kW"}))
    part = replace(result.parts[0], steps=tuple(step._replace(points=Decimal(2)) for step in result.steps))
    line = Line(Paper(replace(result, parts=(part,)), Person("Student 07")), "Student 07", "100")
    book = Gradebook([line], [], [], find_scale("percent", ()), [])
    text, notes = Worksheet(sheet({"Maximum grade": "30.00"})).filled(book, feedback_line)
    assert (text.splitlines()[1], notes[-1].key) == ("Participant 7,Student 07,30.00,30.00", "handback.capped")
