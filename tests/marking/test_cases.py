import csv
import re

import pytest

from tests.cases import faults, name_of, papers, result_of
from tests.support import EXAMS, ROOT, marked

with (ROOT / "tests/data/key.tsv").open(encoding="utf-8") as file:
    KEY = [row for row in csv.DictReader(file, delimiter="\t") if row["role"] == "step"]


@pytest.mark.parametrize(
    "paper",
    [one for name in ("marking", "evidence", "reading", "students", "diagnosis", "systems") for one in papers(name)],
    ids=name_of,
)
def test_a_case(paper):
    assert faults(paper) == []


def test_few_right_answers_go_to_the_teacher():
    verdicts = [result_of(paper).step("ans").verdict for paper in papers("students") if paper["list"] == "meant_right"]
    assert len(verdicts) >= 150
    assert verdicts.count("review") < 0.03 * len(verdicts)


def to_three_digits(text):
    found = re.fullmatch(r"(-?[0-9]+(?:\.[0-9]+)?)( [^x]\S*)?", text)
    return f"{float(found[1]):.3g}{found[2] or ''}" if found else text


@pytest.mark.parametrize("spelt", [str, to_three_digits])
@pytest.mark.parametrize("exam", EXAMS)
def test_the_independent_key_is_correct_together_and_alone(exam, spelt):
    answers = {row["id"]: spelt(row["value"]) for row in KEY if row["exam"] == exam}
    together = marked(exam, answers)
    assert {name: together.step(name).verdict for name in answers} == dict.fromkeys(answers, "correct")
    assert [name for name, text in answers.items() if marked(exam, {name: text}).step(name).verdict != "correct"] == []


def test_the_key_is_whole_and_its_steps_stand_in_their_parts():
    parts = {(exam, step.id): part.id for exam in EXAMS for part in marked(exam, {}).parts for step in part.steps}
    assert len(KEY) == 147
    assert [row for row in KEY if parts[row["exam"], row["id"]] != row["part"]] == []


@pytest.mark.parametrize(("exam", "points"), list(zip(EXAMS, (40, 30, 40, 30, 30), strict=True)))
def test_totals_are_the_papers(exam, points):
    assert marked(exam, {}).max_points == points
