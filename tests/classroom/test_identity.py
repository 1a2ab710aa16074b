"""Whose paper it is: ids, corrected names, groups, and papers that wait for the teacher."""

import shutil
from pathlib import Path

import yaml

from tests.classroom.support import HALF, add_sketch, hand_in, marks, rows, said, totals
from tests.support import ROOT, edit, records, write


def dealt(grade, roster, exam="hoist"):
    """Each student's code."""
    outcome = grade("generate", exam, "--roster", write("roster.csv", roster), "--seed", "s", "--out", "out", "--json")
    return {record["student"]: record["variant"] for record in records(outcome.out)}


def solved(grade, path, code, student="", names_code=True, exam="hoist"):
    text = grade("solve", exam, "--variant", code).out
    kept = [
        line for line in text.splitlines() if not line.startswith(("student:", *([] if names_code else ["variant:"])))
    ]
    return write(path, "\n".join([f"student: {student}", *kept]))


def test_an_id_keeps_its_variant_when_the_name_is_corrected(grade, hoist):
    codes = dealt(grade, "Name,ID\nStudnet 01,11\nStudent 02,12\n")
    solved(grade, "class/a.yaml", codes["Studnet 01"], "Studnet 01")
    grade("class", "--out", "out")
    grade("review", "out", "--student", "Studnet 01", "--step", "P", "--points", "0.5")
    assert dealt(grade, "Name,ID\nStudent 01,11\nStudent 02,12\n")["Student 01"] == codes["Studnet 01"]
    grade("class", "--out", "out")
    assert len(yaml.safe_load(Path("out/manifest.yaml").read_text())["students"]) == 2
    assert (totals(), rows()["Student 01"]["Id"], marks()["Student 01"]) == ({"Student 01": (2.5, 0)}, "11", "83.3")


def test_the_schools_ids_never_meet_moodles_numbers(grade, hoist):
    worksheet = "Identifier,Full name,ID number,Grade\nParticipant 2,Student 01,1,\nParticipant 1,Student 02,2,\n"
    for roster in ("Name,ID\nStudent 01,1\nStudent 02,2\n", worksheet):
        shutil.rmtree("out", ignore_errors=True)
        for (name, code), number in zip(dealt(grade, roster).items(), (2, 1), strict=True):
            solved(grade, f"class/{name}_{number}_assignsubmission_file/a.yaml", code, names_code=False)
        grade("class", "--out", "out")
        assert {name: (row["Id"], row["Per cent"]) for name, row in rows().items()} == {
            "Student 01": ("1", "100"),
            "Student 02": ("2", "100"),
        }


def test_a_groups_paper_goes_to_its_members(grade, hoist):
    lines = [
        "Identifier,Full name,Group,Grade",
        "Participant 11,Student 01,Team A,",
        "Participant 13,Student 03,Team A,",
    ]
    worksheet = write("sheet.csv", "\n".join([*lines, "Participant 12,Student 02,Team B,"]))
    hand_in("class/Team A_12_assignsubmission_file/a.yaml", "Student 01")
    grade("class", "--out", "out", "--moodle", worksheet)
    grade("review", "out", "--student", "Student 03", "--step", "P", "--points", "0")
    upload = rows(name="moodle-upload.csv", by="Full name")
    assert {name: row["Grade"] for name, row in upload.items()} == {
        "Student 01": "3.00",
        "Student 02": "",
        "Student 03": "2.00",
    }


def test_a_blind_marking_worksheet_is_a_roster(grade, hoist):
    assert list(dealt(grade, "Identifier,Status,Grade\nParticipant 7,Submitted,\nParticipant 9,Submitted,\n")) == [
        "Participant 7",
        "Participant 9",
    ]


def test_anothers_code_waits_for_the_teacher_who_may_give_the_paper_to_its_owner(grade, hoist):
    codes = dealt(grade, "Name\nStudent 01\nStudent 02\n")
    solved(grade, "class/a.yaml", codes["Student 02"], "Student 01")
    assert "no mark until you have seen this" in said(grade("class", "--out", "out"))
    assert marks()["Student 01"] == ""
    grade("review", "out", keys="Student 99\nStudent 02\n")
    assert marks() == {"Student 02": "100", "Student 01": ""}
    assert rows()["Student 01"]["Notes"] == "Nothing handed in"


def test_a_paper_without_name_or_code_is_given_to_a_student_by_its_file(grade, hoist):
    codes = dealt(grade, "Name\nStudent 01\nStudent 02\n")
    solved(grade, "class/a.yaml", codes["Student 01"], "Student 01")
    solved(grade, "class/b.yaml", codes["Student 02"], names_code=False)
    assert grade("class", "--out", "out").status == 1
    grade("review", "out", "--student", "b.yaml", "--belongs-to", "student 02")
    assert marks() == {"Student 01": "100", "Student 02": "100"}


def test_answers_that_fit_a_neighbours_variant_hold_the_mark_back(grade, tmp_path):
    for folder in ("exams", "rubrics", "generators"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    codes = dealt(grade, "Name\nStudent 01\nStudent 02\n", "shaker")
    solved(grade, "class/a.yaml", codes["Student 01"], "Student 01", exam="shaker")
    edit(
        solved(grade, "class/b.yaml", codes["Student 01"], "Student 02", exam="shaker"),
        codes["Student 01"],
        codes["Student 02"],
    )
    assert "fit the variant of Student 01" in said(grade("class", "--out", "out")).partition("To look at")[2]
    assert marks() == {"Student 01": "100", "Student 02": ""}
    grade("review", "out", "--student", "Student 02", "--seen")
    assert marks()["Student 02"] != ""


def test_a_mark_by_hand_may_name_a_student_as_the_table_does(grade, hoist):
    for number in (112, 113):
        hand_in(f"class/Student 12_{number}_assignsubmission_file/a.yaml", "Student 12", HALF)
    grade("class", "--out", "out")
    write("out/marks.yaml", "format: 1\nmarks:\n- {student: Student 12 (112), step: P, points: 1}\n")
    grade("review", "out")
    assert marks() == {"Student 12 (112)": "100", "Student 12 (113)": "66.6"}


def test_a_mistyped_exam_is_the_one_that_the_class_sits(grade, hoist):
    edit(hand_in("class/a.yaml", "Student 01"), "hoist", "winde")
    assert "so the file was marked as hoist" in said(grade("class", "--out", "out", "--exam", "hoist"))
    assert totals() == {"Student 01": (3, 0)}


def test_a_sheet_typed_from_paper_gives_the_teachers_points_and_no_warning(grade, hoist):
    add_sketch()
    dealt(grade, "Name\nStudent 01\nStudent 02\n")
    grade(write("typed.csv", 'Name,P,drawing\nStudent 01,?,"1,5"\nStudent 02,,\n'), "--out", "out")
    assert (totals(), rows()["Student 01"]["Notes"]) == ({"Student 01": (1.5, 0)}, "")
    assert rows()["Student 02"]["Notes"] == "Nothing handed in"


def test_a_canvas_file_gets_the_rosters_name_and_a_typed_one_is_no_disagreement(grade, hoist):
    hand_in("class/01student_77_905_a.yaml", "")
    hand_in("class/02student_78_906_a.yaml", "Student 02")
    grade("class", "--out", "out", "--roster", write("roster.txt", "Student 01\nStudent 02\n"))
    assert marks() == {"Student 01": "100", "Student 02": "100"}


def test_a_paper_under_anothers_name_stands_as_its_senders(grade, hoist):
    hand_in("class/Student 01_1_assignsubmission_file/a.yaml", "Student 02")
    grade("class", "--out", "out")
    assert marks() == {"Student 02": ""}
    grade("review", "out", keys="ok\n")
    assert marks() == {"Student 01": "100"}


def test_numbers_from_another_assignments_worksheet_give_nobody_anothers_mark(grade, hoist):
    codes = dealt(grade, "Identifier,Full name,Grade\nParticipant 1,Student 01,\nParticipant 2,Student 02,\n")
    solved(grade, "class/Student 01_2_assignsubmission_file/a.yaml", codes["Student 01"], names_code=False)
    hand_in("class/b.yaml", "Student 02", {"M": "7 Nm"}, variant=codes["Student 02"])
    sheet = write("new.csv", "Identifier,Full name,Grade\nParticipant 2,Student 01,\nParticipant 1,Student 02,\n")
    assert "The name and the id disagree" in said(grade("class", "--out", "out", "--moodle", sheet))
    grade("review", "out", keys="ok\nok\n")
    upload = rows(name="moodle-upload.csv", by="Full name")
    assert {name: row["Grade"] for name, row in upload.items()} == {"Student 01": "3.00", "Student 02": "0.00"}


def test_one_number_in_two_assignments_is_two_students(grade, hoist):
    for name in ("Student 01", "Student 02"):
        grade(hand_in(f"{name}/{name}_11_assignsubmission_file/a.yaml", name), "--out", "out")
    assert marks() == {"Student 01": "100", "Student 02": "100"}


def test_of_namesakes_a_decision_must_say_which(grade, hoist):
    hand_in("class/a.yaml", "Student 12", HALF)
    roster = write("roster.csv", "Name,ID\nStudent 12,3\nStudent 12,4\n")
    assert "Student 12 (4)" in grade("class", "--out", "out", "--roster", roster).out
    refused = grade("review", "out", "--student", "Student 12", "--bonus", "1")
    assert (refused.status, "Student 12 (3), Student 12 (4)" in said(refused)) == (2, True)
