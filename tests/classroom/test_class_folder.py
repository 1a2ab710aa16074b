"""The class folder owns its hand-ins, its options and the teacher's decisions."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from tests.classroom.support import HALF, add_sketch, hand_in, marks, rows, said, totals
from tests.support import ROOT, edit, records, write, write_course


@pytest.fixture
def two(grade, hoist):
    hand_in("class/a.yaml", "Student 01")
    hand_in("class/b.yaml", "Student 02", HALF)
    assert grade("class", "--out", "out").status == 0
    return {"Student 01": (3, 0), "Student 02": (2, 0)}


def test_a_late_paper_is_named_alone_and_stays_when_its_folder_is_renamed(grade, two):
    hand_in("late/c.yaml", "Student 03")
    grade("late", "--out", "out")
    Path("late").rename("later")
    shutil.rmtree("class")
    grade("review", "out")
    assert (totals(), Path("out/feedback/Student 03.pdf").exists()) == (two | {"Student 03": (3, 0)}, True)
    grade("later", "--out", "out")
    assert marks() == {"Student 01": "100", "Student 02": "66.6", "Student 03": "100"}


def test_the_folder_can_be_moved_away_from_its_course(grade, two, tmp_path_factory, monkeypatch):
    elsewhere = tmp_path_factory.mktemp("elsewhere")
    shutil.move("out", elsewhere / "moved")
    monkeypatch.chdir(elsewhere)
    assert (grade("review", "moved").status, totals("moved")) == (0, two)


def test_naming_a_source_again_replaces_it_and_keeps_the_old_copy(grade, two):
    Path("class/a.yaml").unlink()
    assert "has changed since it was marked" in said(grade("review", "out"))
    assert totals() == two
    assert "no longer holds the papers of Student 01" in said(grade("class", "--out", "out"))
    assert list(totals()) == ["Student 02"]
    grade("out/handins/001/class/a.yaml", "--out", "out")
    assert totals() == two


def test_a_file_of_a_folder_that_is_corrected_and_named_alone_replaces_itself(grade, two):
    grade(hand_in("class/b.yaml", "Student 02"), "--out", "out")
    assert marks() == {"Student 01": "100", "Student 02": "100"}


def test_all_options_last_and_another_rubric_is_announced(grade, two):
    edit(write_course(Path("mended")) / "rubrics/hoist.yaml", "F * d / 2", "F * d / 3")
    assert "The rubric now comes from mended" in said(grade("class", "--out", "out", "--course", "mended", "--reveal"))
    grade("class", "--out", "out", "--lang", "de")
    outcome = grade("class", "--out", "out", "--json")
    first = records(outcome.out)[1]["parts"][0]["steps"][0]
    assert (first["expected"], first["reason"], "stammt jetzt" in outcome.err) == ("800 Nm", "Nicht richtig.", False)
    assert "expected" not in grade("class", "--out", "out", "--json", "--no-reveal").out


def test_of_a_zip_and_a_corrected_copy_the_teacher_picks_one_and_that_lasts(grade, hoist):
    with zipfile.ZipFile("all.zip", "w") as archive:
        archive.write(hand_in("sent.yaml", "Student 01", HALF), "Student 01_5_assignsubmission_file/a.yaml")
    grade("all.zip", hand_in("corrected.yaml", "Student 01"), "--out", "out")
    assert list(marks().values()) == ["", ""]
    grade("review", "out", keys="2\n")
    grade("all.zip", "--out", "out")
    assert marks() == {"Student 01": "100"}
    grade("review", "out", "--student", "all.zip", "--counts")
    assert marks() == {"Student 01": "66.6"}
    grade(hand_in("third.yaml", "Student 01", {"M": "5 Nm"}), "--out", "out")
    assert list(marks().values()) == ["", ""]


def test_a_retake_does_not_inherit_the_sketchs_points(grade, hoist):
    add_sketch()
    hand_in("class/a.yaml", "Student 01", HALF)
    grade("class", "--out", "out")
    grade("review", "out", keys="a\n")
    edit("class/a.yaml", "Student 01", "Student 10")
    grade("class", "--out", "out")
    assert totals() == {"Student 10": (4, 0)}
    hand_in("class/a.yaml", "Student 01")
    grade("class", "--out", "out")
    assert totals() == {"Student 01": (3, 2)}


def test_an_answer_is_marked_as_it_was_meant_and_the_original_stays(grade, hoist):
    hand_in("class/a.yaml", "Student 01", {"M": "2400 Mn", "P": "7.54 kW"})
    grade("class", "--out", "out")
    grade("review", "out", "--student", "Student 01", "--step", "M", "--meant", "2400 Nm")
    moment, power = records(Path("out/results.jsonl").read_text())[0]["parts"][0]["steps"]
    assert (moment["answer"], moment["cause"], power["verdict"]) == ("2400 Mn", "diameter-as-radius", "follow_through")
    assert moment["reason"].startswith("The teacher reads “2400 Mn” as “2400 Nm”.")


def test_bonus_points_count_and_can_be_taken_back(grade, two):
    for student, bonus in (("Student 01", "1"), ("Student 02", "0,5")):
        grade("review", "out", "--student", student, "--bonus", bonus)
    assert (totals(), marks()) == (
        {"Student 01": (4, 0), "Student 02": (2.5, 0)},
        {"Student 01": "100", "Student 02": "83.3"},
    )
    grade("review", "out", "--student", "Student 01", "--bonus", "0")
    assert totals()["Student 01"] == (3, 0)


def test_an_excused_student_is_not_missed_and_a_paper_is_never_dropped_for_it(grade, two):
    grade("class", "--out", "out", "--roster", write("roster.txt", "Student 01\nStudent 02\nStudent 03\n"))
    outcome = said(grade("review", "out", "--student", "Student 03", "--excused"))
    assert ("Student 03 is excused" in outcome, "Nothing handed in" in outcome) == (True, False)
    assert rows()["Student 03"]["Notes"] == "Excused"
    grade(hand_in("c.yaml", "Student 03"), "--out", "out")
    assert (totals()["Student 03"], marks()["Student 03"]) == ((3, 0), "")
    grade("review", "out", "--student", "Student 03", "--present")
    assert marks()["Student 03"] == "100"


def test_answers_and_marks_follow_a_renamed_step(grade, two):
    grade("review", "out", "--student", "Student 02", "--step", "M", "--points", "1.5")
    edit("rubrics/hoist.yaml", "      M:\n", "      M_drum:\n        formerly: [M]\n")
    edit("rubrics/hoist.yaml", "pi * M * n", "pi * M_drum * n")
    grade("review", "out")
    step = records(Path("out/results.jsonl").read_text())[1]["parts"][0]["steps"][0]
    assert (step["id"], step["answer"], step["points"], step["cause"]) == ("M_drum", "1200 Nm", 1.5, "teacher")


def test_eight_decisions_at_once_are_all_kept(grade, hoist):
    names = [f"Student 0{number}" for number in range(1, 9)]
    for name in names:
        hand_in(f"class/{name}.yaml", name)
    grade("class", "--out", "out")
    command = [sys.executable, "-m", "grader", "review", "out", "--step", "P", "--points", "0", "--student"]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    running = [subprocess.Popen([*command, name], stdout=subprocess.DEVNULL, env=environment) for name in names]
    assert [process.wait() for process in running] == [0] * 8
    assert totals() == dict.fromkeys(names, (2, 0))


def test_a_file_that_was_named_by_mistake_can_be_left_out_and_a_paper_let_in_again(grade, two):
    assert grade(write("notes.txt", "buy chalk"), "--out", "out").status == 1
    grade("review", "out", "--student", "notes.txt", "--leave-out")
    grade("review", "out", "--student", "Student 01", "--leave-out")
    assert (grade("class", "--out", "out").status, list(totals())) == (0, ["Student 02"])
    grade("review", "out", "--student", "a.yaml", "--counts")
    assert totals() == two


def test_two_students_who_send_just_the_same_stay_two(grade, hoist):
    for number in (1, 2):
        folder = hand_in(f"Student 0{number}_{number}_assignsubmission_file/a.yaml", "").parent
        grade(folder, "--out", "out")
        shutil.rmtree(folder)
    assert list(totals()) == ["Student 01", "Student 02"]


def test_review_names_the_photo_at_the_sketch(grade, hoist):
    add_sketch()
    hand_in("class/mine.yaml", "Student 01")
    Path("class/mine.jpg").write_bytes(b"\xff\xd8\xff")
    grade("class", "--out", "out")
    shutil.rmtree("class")
    assert "Attached: out/handins/001/class/mine.jpg" in grade("review", "out", keys="q\n").out
    assert Path("out/handins/001/class/mine.jpg").exists()


def test_tables_are_marked_as_outdated_when_a_review_ends_before_they_are_written(grade, two, monkeypatch):
    monkeypatch.setattr("grader.cli.review._bring_up_to_date", lambda *_: None)
    for decision in (("--step", "P", "--points", "0"), ("--bonus", "1")):
        grade("review", "out", "--student", "Student 01", *decision)
        assert (Path("out/OUTDATED.txt").exists(), Path("out/gradebook.csv").exists()) == (True, False)
        grade("class", "--out", "out")
        assert (Path("out/OUTDATED.txt").exists(), Path("out/gradebook.csv").exists()) == (False, True)


@pytest.mark.parametrize("decision", [("--belongs-to", "Student 03"), ("--leave-out",)])
@pytest.mark.parametrize("in_a_sheet", [False, True])
def test_a_correction_does_not_silently_undo_a_decision_about_the_paper(grade, hoist, decision, in_a_sheet):
    hand_in("class/b.yaml", "Student 02")
    sheet = "exam,Name,P\nhoist,Student 01,3.77 kW\n"
    paper = write("class/a.csv", sheet) if in_a_sheet else hand_in("class/a.yaml", "Student 01")
    grade("class", "--out", "out")
    grade("review", "out", "--student", "Student 01", *decision)
    edit(paper, "3.77", "3.770")
    assert "an earlier version of this paper" in said(grade("class", "--out", "out"))
    assert marks() == {"Student 01": "", "Student 02": "100"}
    grade("review", "out", "--student", "Student 01", "--belongs-to", "Student 03")
    assert marks() == {"Student 02": "100", "Student 03": "100"}


def test_anothers_paper_under_the_same_file_name_is_announced(grade, two):
    hand_in("class/a.yaml", "Student 03", {"M": "5 Nm"})
    assert "no longer holds the papers of Student 01" in said(grade("class", "--out", "out"))


def test_a_paper_that_is_left_out_is_named_and_comes_back_by_its_students_name(grade, two):
    outcome = grade("review", "out", "--student", "Student 01", "--leave-out")
    assert "Not counted, as you decided: Student 01 (class/a.yaml)" in said(outcome)
    grade("review", "out", "--student", "Student 01", "--counts")
    assert totals() == two


def test_a_photo_that_is_named_by_itself_goes_with_the_answer_file_of_its_name(grade, hoist):
    add_sketch()
    hand_in("a.yaml", "Student 01")
    for name in ("a.JPG", "other.jpg"):
        Path(name).write_bytes(b"\xff\xd8\xff")
    outcome = grade("a.JPG", "a.yaml", "other.jpg", "--out", "out")
    assert ("other.jpg" in said(outcome), "a.JPG" in said(outcome)) == (True, False)
    assert "a.JPG" in grade("review", "out", "--step", "drawing", keys="q\n").out


def test_the_paper_of_a_namesake_who_is_gone_is_no_change_to_the_other(grade, hoist):
    hand_in("class/a.yaml", "Student 01")
    hand_in("class/b.yaml", "Student 01", HALF)
    grade("class", "--out", "out")
    Path("class/b.yaml").unlink()
    assert "from 2 to 3" not in said(grade("class", "--out", "out"))


def test_the_teachers_marks_go_with_a_paper_that_is_given_to_another_student(grade, hoist):
    grade("generate", "hoist", "--roster", write("roster.csv", "Name,ID\nStudent 01,1\nStudent 02,2\n"), "--out", "out")
    grade(hand_in("a.yaml", "Student 01", {"P": "1 W"}), "--out", "out")
    grade("review", "out", "--student", "Student 01", "--step", "P", "--points", "0.5")
    outcome = grade("review", "out", "--student", "a.yaml", "--belongs-to", "Student 02")
    assert (totals(), "fits no paper" in said(outcome)) == ({"Student 02": (0.5, 0)}, False)


def test_a_comment_is_never_dropped_without_a_word(grade, two):
    override = ("review", "out", "--student", "Student 02", "--step", "P")
    assert "needs --points" in said(grade(*override, "--comment", "Seen on paper."))
    grade(*override, "--points", "1", "--comment", "Seen on paper.")
    assert said(grade(*override, "--points", "1")).endswith("Saved: 1 of 1.")
    assert "Seen on paper." in Path("out/results.jsonl").read_text()
