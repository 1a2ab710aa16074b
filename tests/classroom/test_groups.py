"""Students who made the same mistake are one group, and one decision marks them all."""

import html
import math
import re
import textwrap
from pathlib import Path

import pytest

from tests.classroom.support import hand_in, said, totals
from tests.support import edit, records, write


@pytest.fixture
def power(grade, hoist):
    """Hands in student `number`'s own power times a factor, and nothing else."""
    variants = records(grade("generate", "hoist", "--count", "8", "--seed", "groups", "--json").out)

    def hand(number, factor, folder="class"):
        givens = {name: given["si"] for name, given in variants[number]["givens"].items()}
        watts = math.pi * givens["F"] * givens["d"] * givens["n"]
        answers = {"P": f"{watts * factor:.5g} W"}
        return hand_in(f"{folder}/{number}.yaml", f"Student {number:02}", answers, variant=variants[number]["variant"])

    return hand


def marked_class(grade, power, factors):
    for number, factor in enumerate(factors):
        power(number, factor)
    outcome = grade("class", "--out", "out")
    return outcome, html.unescape(Path("out/report.html").read_text(encoding="utf-8"))


def points():
    return [earned for earned, _ in totals().values()]


NO_TWO_PI = 1 / math.tau


def test_one_decision_marks_the_group_and_late_papers_but_not_over_a_mark_of_ones_own(grade, power):
    _, report = marked_class(grade, power, [NO_TWO_PI, NO_TWO_PI, 1, 1, 0.7131])
    [group] = re.findall(r"P-[0-9a-f]{4}", report)
    assert '<code class="long">M * n</code>' in report and "Student 00, Student 01" in report
    assert "students: 2: M * n" in said(grade("review", "out"))
    assert points() == [2, 2, 3, 3, 0]
    grade("review", "out", "--student", "Student 01", "--step", "P", "--points", "0.25")
    grade("review", "out", "--group", group, "--points", "0,5", "--comment", "A turn is 2π.")
    grade(power(5, NO_TWO_PI, "late"), "--out", "out")
    assert points() == [2.5, 2.25, 3, 3, 0, 2.5]
    assert Path("out/results.jsonl").read_text().count("A turn is") == 2
    grade("review", "out", "--group", group, "--points", "-")
    assert points() == [2, 2.25, 3, 3, 0, 2]


def test_a_wrong_value_that_several_share_is_a_group_with_a_formula(grade, power):
    _, report = marked_class(grade, power, [0.7131, 0.7131, 1, 1, 0.77])
    assert "2 * pi * M * n * 0.7131" in report
    assert "0.7131 times" in said(grade("review", "out", "--groups", keys="h\nHalf.\n"))
    grade(power(5, 0.7135, "late"), "--out", "out")
    assert points() == [0.5, 0.5, 3, 3, 0, 0.5]


def test_points_that_cannot_be_are_refused(grade, power):
    _, report = marked_class(grade, power, [NO_TWO_PI] * 2)
    [group] = re.findall(r"P-[0-9a-f]{4}", report)
    assert grade("review", "out", "--group", group, "--points", "2").status == 2
    assert grade("review", "out", "--group", "P-0", "--points", "1").status == 2
    grade("review", "out", "--groups", keys="7\n1\n\n")
    assert points() == [2, 2]


def test_the_reports_yaml_makes_it_a_named_mistake(grade, power):
    outcome, report = marked_class(grade, power, [NO_TWO_PI] * 3 + [1])
    assert "Most of the class (3) worked P out as M * n" in said(outcome)
    assert "the rubric may be what is wrong" in report
    grade("review", "out", "--groups", keys="0\n\n")
    rubric = Path("rubrics/hoist.yaml")
    write(rubric, rubric.read_text() + textwrap.indent(re.search(r"<pre>(.*)</pre>", report, re.DOTALL)[1], " " * 8))
    assert grade("check").status == 0
    assert "now fit no paper" in said(grade("review", "out"))
    assert points() == [2.5, 2.5, 2.5, 3]
    group = re.search(r"P-[0-9a-f]{4}", report)[0]
    assert "now fit no paper" not in said(grade("review", "out", "--group", group, "--points", "-"))


def test_a_mistake_may_be_written_as_an_equation(grade, hoist):
    edit("rubrics/hoist.yaml", "formula: F * d\n", "equation: M / d = F\n")
    [result] = records(grade(hand_in("a.yaml", "Student 01", {"M": "2400 Nm"}), "--json").out)
    assert result["parts"][0]["steps"][0]["cause"] == "diameter-as-radius"
