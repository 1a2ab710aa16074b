"""No response to a student's link holds more of the rubric than the settings allow."""

import json
import random
import re

import pytest

from grader.course.library import Library
from grader.messages import word
from scripts.made_up import worked_answers
from tests.support import ALL_EXAMS, ROOT, edit
from tests.web.support import opened, words

# Student 01 has M = 1000 Nm and P = 3.1416 kW.
OF_THE_RUBRIC = re.compile(r"F ?[*·] ?d|2 ?[*·] ?(pi|π)|\b1[ ,.]?000 ?N|3[.,]14|tangent")
VERDICTS = re.compile(r"\b(correct|(?<!result is )wrong|partial|Earned)\b|pulls at the radius")
FILE = "exam: hoist\nanswers:\n  M: 2000 Nm\n  P: 9 kW\n"


def all_that_a_link_gets(student):
    replies = [student.post("/draft", changes={"M": {"text": "2000 Nm"}, "P": {"text": "9 kW"}})]
    replies += [student.post("/check", explain=True, reveal=True)]
    replies += [student.post(f"/file/{act}", text=FILE, all=True, reveal=True) for act in ("check", "hand-in")]
    replies += [student.post("/hand-in")]
    replies += [student.get(f"{path}?guided&reveal=1") for path in ("", "/receipt", "/answers.yaml")]
    return " ".join(reply.text for reply in replies)


def test_without_checks_there_is_no_verdict_and_nothing_of_the_rubric(school):
    got = all_that_a_link_gets(school.students[0])
    assert "9 kW" in got
    assert not OF_THE_RUBRIC.search(got) and not VERDICTS.search(got)


def test_a_check_gives_verdicts_and_hints_but_no_formula_or_value(start):
    got = all_that_a_link_gets(start(checks=5).students[0])
    assert "pulls at the radius" in got and not OF_THE_RUBRIC.search(got)


def test_marks_stay_hidden_until_they_are_released(school):
    student = school.students[0]
    student.hands_in(M="2000 Nm", P="9 kW")
    school.teacher.decides("Student 01", "drum", points="1", comment="Mind the rope.")
    assert OF_THE_RUBRIC.search(school.teacher.reads("/mark/question?exam=hoist&step=M"))
    for stage, is_shown in (("open", False), ("closed", False), ("released", True), ("closed", False)):
        school.teacher.does("/stage", stage=stage)
        got = all_that_a_link_gets(student) if stage != "open" else student.get().text
        assert ("Mind the rope." in got) == bool(VERDICTS.search(got)) == is_shown
        assert not OF_THE_RUBRIC.search(got.replace("The rope is tangent", ""))


def test_whoever_still_has_time_sees_no_released_marks(school):
    school.students[0].hands_in(M="2000 Nm")
    school.teacher.does("/stage", stage="released")
    school.teacher.does("/students/1/time", minutes="10")
    assert not VERDICTS.search(school.students[0].get().text)


@pytest.mark.parametrize("typed", ["1000 Nm", "F * d / 2", "F * d / 2 = 1 kNm", "M", "P / (2 pi n)", "3,14 kW", "1000"])
def test_how_an_answer_is_read_is_the_same_for_other_numbers_and_another_rubric(school, tmp_path, typed):
    def readings(student):
        return student.types({"M": typed, "P": typed})["readings"]

    first = readings(school.students[0])
    assert first and readings(school.students[1]) == first
    edit(tmp_path / "rubrics/hoist.yaml", "2 * pi * M * n", "5 * M * n")
    assert "last good" not in school.teacher.reads()
    assert readings(school.students[0]) == first


def test_a_broken_rubric_is_not_quoted_to_a_student(school, tmp_path):
    edit(tmp_path / "rubrics/hoist.yaml", "F * d / 2", "F * d / / 2")
    assert "last good version" in school.teacher.reads()
    assert not re.search(r"rubrics|last good|F \* d", all_that_a_link_gets(school.students[0]))


def test_a_fault_of_ours_is_told_to_the_teacher_alone_and_without_the_link(school, monkeypatch):
    def fail(*_):
        raise ValueError("F * d / 2")

    monkeypatch.setattr("grader.web.answering.read_back", fail)
    reply = school.students[0].get()
    assert reply.status_code == 500 and "Tell your teacher" in words(reply.text) and "F * d" not in reply.text
    [told] = [error.text("en") for error in school.told]
    assert "F * d / 2" in told and school.students[0].path[3:] not in told


@pytest.mark.parametrize("name", ALL_EXAMS)
def test_a_shipped_exam_gives_no_formula_away_and_marks_its_model_answers_as_right(name, grade, tmp_path):
    grade("generate", name, "--count", 1, "--seed", "secrecy", "--out", "class")
    with opened(ROOT, tmp_path / "class", checks=1) as school:
        student, exam = school.students[0], Library(ROOT).exam(name)
        page = student.get().text + student.get("/answers.yaml").text
        formulas = re.findall(r"(?m)^ +formula: (.{14,})$", (ROOT / "rubrics" / f"{name}.yaml").read_text())
        assert formulas and not [formula for formula in formulas if formula in page]
        assert not [step.id for step in exam.steps.values() if step.keys.model and word(step.keys.model, "en") in page]
        solution = school.site.grading.room.solution(school.site.grading.room.seats[0])
        readings = student.types(worked_answers(solution, {}, random.Random(0), digits=5))["readings"]
        assert all(reading["is_readable"] for reading in readings.values()), json.dumps(readings)
        assert not re.search(r"verdict (wrong|partial)", student.does("/check")["html"])
