"""The teacher's decisions, beside the commands and the files."""

import io
import re
import zipfile
from decimal import Decimal

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from grader.classroom.review_queue import ReviewQueue
from grader.classroom.run import reopened
from grader.errors import InputError
from tests.support import edit, submission, write
from tests.web.support import png, words

DRUM, TORQUE = "/mark/question?exam=hoist&step=drum", "/mark/question?exam=hoist&step=M"


@pytest.fixture
def teacher(school):
    """Student 01 has 3 points. The others halved twice and earn nothing."""
    school.students[0].does("/photos?step=drum", png())
    school.students[0].hands_in(M="1000 Nm", P="3,142 kW")
    school.students[1].hands_in(M="875 Nm", drum="on paper")
    school.students[2].hands_in(M="640 Nm", drum="on paper")
    return school.teacher


def points(school):
    return list(school.points().values())


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def test_each_slip_holds_its_students_link_as_text_and_as_a_code(school):
    slips = re.findall(r"<li>(.*?)</li>", school.teacher.get("/slips").text, re.DOTALL)
    assert len({re.search(r"<svg.*</svg>", slip)[0] for slip in slips}) == 3
    for number, (slip, student) in enumerate(zip(slips, school.students, strict=True), 1):
        assert f"Student 0{number}" in slip and f"http://127.0.0.1:8470{student.path}" in slip


def test_a_sketch_stands_beside_its_photo_checklist_and_model(teacher):
    page = teacher.get(DRUM).text
    assert all(text in words(page) for text in ("Student 01", "The rope is tangent (1.5)", "A tangent rope."))
    assert teacher.get(re.search(r'<img class="photo" src="([^"]+)"', page)[1]).data == png()


def test_points_go_to_those_who_wrote_the_same_only_when_asked_and_can_be_undone(start, tmp_path):
    roster = write(tmp_path / "roster.csv", "Name\nStudent 01\nStudent 02\nStudent 03\n")
    school = start(tmp_path / "plain", exam="hoist", roster=roster)
    for student, torque in zip(school.students, ("1200 Nmtr", "1200 Nmtr", "1300 Nmtr"), strict=True):
        student.hands_in(M=torque)
    teacher = school.teacher
    alike = re.search(r'name="alike" value="([^"]+)"', teacher.get(TORQUE).text)[1]
    teacher.decides("Student 01", "M", points="0,25")
    assert points(school) == [0.25, 0, 0]
    teacher.decides("Student 01", "M", points="2", alike=alike)
    assert points(school) == [2, 2, 0]
    assert teacher.does("/undo")["said"].startswith("Undone: Student 01 and 1 more")
    assert points(school) == [0.25, 0, 0]
    teacher.does("/undo")
    assert points(school) == [0, 0, 0] and teacher.post("/undo").status_code == 409


def test_sketches_are_never_taken_for_the_same(teacher):
    assert "wrote the same" not in teacher.reads(teacher.link_to("Student 02", on=DRUM))


@pytest.mark.parametrize("typed", ["", "2.5", "-1", "nan", "1,5,", "all"])
def test_points_that_cannot_be_are_refused(school, teacher, typed):
    address, form = teacher.form_for("Student 01", "drum")
    assert "from 0 to 2" in teacher.post(address, **form, points=typed).json["error"]
    assert points(school) == [3, 0, 0]


def test_a_group_gets_its_points_with_one_decision_and_so_does_a_late_paper(school, teacher):
    group = re.search(r'formaction="([^"]+)"', teacher.get(TORQUE).text)[1]
    teacher.does(group, points="1,5", comment="Halved twice.")
    assert points(school) == [3, 1.5, 1.5]
    school.students[0].hands_in(M="500,0 Nm", P="")
    assert points(school) == [1.5, 1.5, 1.5]
    teacher.does(group, back="")
    assert points(school) == [0, 0, 0]


def test_leafing_through_freezes_no_mark_and_keeps_nobody_out_of_a_group(school, teacher):
    assert "left as it was" in teacher.decides("Student 02", "M", points="0")["said"]
    group = re.search(r'formaction="([^"]+)"', teacher.get(TORQUE).text)[1]
    teacher.does(group, points="1", comment="Halved twice.")
    teacher.decides("Student 02", "M", points="1", comment="Halved twice.")
    teacher.does(group, points="1.5")
    assert points(school) == [3, 1.5, 1.5]


def test_a_mark_that_a_mended_rubric_contradicts_is_pointed_out_and_can_be_taken_back(school, teacher, tmp_path, grade):
    for student in ("Student 02", "Student 03"):
        teacher.decides(student, "M", points="0.5", comment="Nearly.")
    assert "It now gives" not in teacher.reads("/marks")
    edit(tmp_path / "rubrics/hoist.yaml", "formula: F * d\n", "formula: F * d / 4\n")
    assert "Student 02: You gave 0.5 for M when the rubric gave 0. It now gives 1" in teacher.reads("/marks")
    teacher.decides("Student 02", "M", back="")
    assert points(school) == [3, 1, 0.5]
    taking_back = ("review", "class", "--student", "Student 03", "--step", "M", "--points", "-")
    assert grade(*taking_back).status == 0 and points(school) == [3, 1, 1]
    assert "no mark of their own" in grade(*taking_back).err and "It now gives" not in teacher.reads("/marks")


def test_enter_on_a_page_from_before_the_rubric_was_mended_saves_nothing(school, teacher, tmp_path):
    address, form = teacher.form_for("Student 02", "M")
    edit(tmp_path / "rubrics/hoist.yaml", "formula: F * d\n", "formula: F * d / 4\n")
    assert "changed meanwhile" in teacher.post(address, **form, points="0").json["error"]
    assert points(school) == [3, 1, 1]


def test_marks_from_before_a_step_was_weighed_anew_are_pointed_out(school, teacher, tmp_path):
    teacher.decides("Student 01", "drum", points="1.5", **{"item rope": "on"})
    teacher.does(re.search(r'formaction="([^"]+)"', teacher.get(TORQUE).text)[1], points="1")
    assert "You gave" not in teacher.reads("/marks")
    rubric = tmp_path / "rubrics/hoist.yaml"
    text = rubric.read_text().replace("points: 1.5", "points: 1").replace("points: 0.5", "points: 1")
    text = text.replace("points: 5", "points: 7").replace("points: 3", "points: 5")
    rubric.write_text(text.replace("points: 2\n        expect", "points: 4\n        expect"))
    page = teacher.reads("/marks")
    assert "Student 01: You gave 1.5 for drum by a checklist that has changed" in page
    assert "Student 03: You gave 1 for M when it was worth 2. It is now worth 4" in page
    assert " checked" not in teacher.get(teacher.link_to("Student 01", on=DRUM)).text
    assert points(school) == [6.5, 1, 1]


def test_ticks_are_kept_if_they_add_up_to_the_points(teacher):
    def ticked():
        return re.findall(r'name="item (\w+)"[^>]* checked', teacher.get(teacher.link_to("Student 01", on=DRUM)).text)

    teacher.decides("Student 01", "drum", points="0.5", **{"item torque": "on"})
    assert ticked() == ["torque"]
    teacher.decides("Student 01", "drum", points="1", **{"item torque": "on"})
    assert ticked() == []


def test_neither_a_page_nor_an_open_review_writes_over_a_mark_that_it_has_not_shown(school, teacher):
    (address, form), queue = teacher.form_for("Student 01", "drum"), ReviewQueue(reopened(school.out, None))
    teacher.decides("Student 01", "drum", points="2")
    assert "changed meanwhile" in teacher.post(address, **form, points="0").json["error"]
    with pytest.raises(InputError):
        queue.decide(queue.items[0], Decimal(0), "")
    assert points(school) == [5, 0, 0] and queue.current(queue.items[0]).points == 2
    queue.decide(queue.items[0], Decimal(1), "")
    assert points(school) == [4, 0, 0]


def test_after_a_dropped_file_undo_takes_no_mark_back(school, teacher):
    teacher.decides("Student 01", "drum", points="2")
    teacher.does("/upload?name=a.csv", b"Name;Variant;M\nStudent 02;CCCCCCCCC3;1 Nm\n")
    assert teacher.post("/undo").status_code == 409


def test_whoever_has_extra_time_is_named_beside_the_release(school):
    assert "Extra time runs on" not in school.teacher.reads("/marks")
    school.teacher.does("/students/2/time", minutes="10")
    assert "release the marks: Student 02" in school.teacher.reads("/marks")


def test_a_page_that_has_grown_old_decides_nothing(school, teacher):
    address = teacher.link_to("Student 02", on=DRUM).replace("?", "/points?")
    school.students[1].hands_in(M="1750 Nm")
    assert "replaced or set aside" in teacher.post(address, points="2").json["error"]
    assert points(school) == [3, 2, 0]


def test_points_for_a_photo_do_not_pass_to_another_photo(school, teacher):
    teacher.decides("Student 01", "drum", points="2")
    student = school.students[0]
    student.ask("DELETE", student.does("/draft")["photos"][0]["url"])
    student.does("/photos?step=drum", png(shade=7))
    student.does("/hand-in")
    assert points(school) == [3, 0, 0] and "3 pending" in teacher.reads("/mark")


def test_an_answer_is_marked_as_it_was_meant_and_the_original_stays(school, teacher):
    page = teacher.link_to("Student 02", on=TORQUE)
    teacher.does(page.replace("?", "/meant?"), text="1750 Nm")
    assert points(school) == [3, 2, 0] and "875 Nm" in teacher.reads(teacher.link_to("Student 02", on="/marks"))


def test_bonus_absence_and_leaving_out(school, teacher):
    teacher.does(teacher.link_to("Student 02", on="/marks"), decided="bonus", points="0,5", comment="Neat.")
    teacher.does(teacher.link_to("Student 03", on="/marks"), decided="left_out")
    teacher.does("/students/3/attendance", decided="excused")
    assert school.points() == {"Student 01": 3, "Student 02": 0.5}
    assert re.search(r"Student 03 103 [^S]*excused", teacher.reads())


def test_a_dropped_zip_is_added_and_the_teacher_says_which_hand_in_counts(school, teacher):
    paper = submission("hoist", {"M": "1750 Nm"}, student="Student 02", variant="CCCCCCCCC3")
    assert teacher.does("/upload?name=../late.zip", zipped({"a/late.yaml": paper}))["said"] == "Papers added: 1."
    assert "needs your decision" in teacher.reads("/marks")
    teacher.does("/stage", stage="released")
    assert "no marks for you here yet" in school.students[1].reads()
    pages = set(re.findall(r'href="([^"]*/papers/\w+)"', teacher.get("/marks").text))
    [late] = [page for page in pages if "1750 Nm" in teacher.reads(page)]
    teacher.does(late, decided="counts")
    assert school.points()["Student 02"] == 2 and "1750 Nm" in school.students[1].reads()


def test_a_dropped_paper_without_a_known_name_is_given_to_its_student(school):
    paper = submission("hoist", {"M": "1280 Nm"}, student="Somebody", variant="DDDDDDDDD4")
    school.teacher.does("/upload?name=paper.yaml", paper.encode())
    [page] = re.findall(r'href="([^"]*/papers/\w+)"', school.teacher.get("/marks").text)
    school.teacher.does(page, decided="owner", owner="Student 03 (103)")
    assert school.points() == {"Student 03": 2} and "came another way" in school.teacher.reads()


def test_two_sheets_of_one_name_both_count(school):
    for row in ("Student 01;AAAAAAAAA2;1000 Nm", "Student 02;CCCCCCCCC3;1750 Nm"):
        school.teacher.does("/upload?name=answers.csv", f"Name;Variant;M\n{row}\n".encode())
    assert school.points() == {"Student 01": 2, "Student 02": 2}


@pytest.mark.parametrize("name", ["a.zip", "a.xlsx", "a.pdf", ""])
def test_a_dropped_file_that_holds_no_paper_is_refused_and_not_kept(school, name):
    assert school.teacher.post(f"/upload?name={name}", b"\0\1\2").status_code == 400
    assert "No paper has been handed in" in school.teacher.reads("/marks")


def test_an_attachment_that_is_no_picture_is_only_offered_for_saving(school):
    paper = submission("hoist", {"M": "1000 Nm"}, student="Student 01", variant="AAAAAAAAA2")
    school.teacher.does("/upload?name=a.zip", zipped({"01/a.yaml": paper, "01/a.png": "<script>alert(1)</script>"}))
    reply = school.teacher.get(school.teacher.link_to("Student 01", on="/marks") + "/attachments/0")
    assert reply.mimetype == "application/octet-stream" and "attachment" in reply.headers["Content-Disposition"]


def test_a_paper_is_typed_in_with_verdicts_and_the_next_student_follows(school):
    school.students[1].hands_in(M="1750 Nm")
    state = school.teacher.types({"M": "2000 Nm", "P": "6,283 kW"}, at="/type/1")
    assert [one["verdict"] for one in state["verdicts"].values()] == ["partial", "follow_through"]
    assert school.students[0].does("/draft")["answers"] == {}
    assert school.teacher.does("/type/1/hand-in")["go"].endswith("/type/3")
    assert school.points() == {"Student 01": 2, "Student 02": 2}


def test_what_was_typed_and_never_entered_is_pointed_out_with_the_marks(school):
    school.teacher.types({"M": "1000 Nm"}, at="/type/1")
    page = school.teacher.reads("/marks")
    assert "never handed in: 1" in page and "more than was handed in: 1" in page


def test_a_correction_is_pointed_out_until_it_is_entered_and_leaves_the_sketchs_mark(school):
    teacher = school.teacher
    teacher.types({"M": "100 Nm"}, at="/type/1")
    teacher.does("/type/1/hand-in")
    teacher.decides("Student 01", "drum", points="1.5")
    assert teacher.types({"M": "1000 Nm"}, at="/type/1")["brief"] == "Saved, not entered."
    assert "Student 01: You changed the answers under Type in" in teacher.reads("/marks")
    assert "have not entered them" in teacher.get("/files/gradebook.csv").text
    teacher.does("/type/1/hand-in")
    assert school.points() == {"Student 01": 3.5} and "Type in," not in teacher.reads("/marks")


def test_the_report_and_each_download_hold_the_class(teacher):
    assert "Rope hoist" in teacher.reads("/report")
    teacher.decides("Student 02", "drum", points="1", comment="Mind the rope.")
    printed = " ".join(
        page.extract_text() for page in PdfReader(io.BytesIO(teacher.get("/files/feedback-all.pdf").data)).pages
    )
    assert "Student 03" in printed and "Mind the rope." in printed
    singly = zipfile.ZipFile(io.BytesIO(teacher.get("/files/feedback.zip").data))
    assert singly.namelist() == ["Student 01.pdf", "Student 02.pdf", "Student 03.pdf"]
    assert any(
        "Student 02" in row
        for row in load_workbook(io.BytesIO(teacher.get("/files/gradebook.xlsx").data)).active.values
    )


def test_an_edited_rubric_takes_effect_and_a_broken_one_leaves_the_last_good(school, teacher, tmp_path):
    rubric = tmp_path / "rubrics/hoist.yaml"
    edit(rubric, "formula: F * d\n", "formula: F * d / 4\n")
    assert points(school) == [3, 1, 1]
    edit(rubric, "unit: kW", "unit: [kW")
    assert re.search(r"last good version stays in use. \S*hoist.yaml:\d+", teacher.reads("/marks"))
    school.students[1].hands_in(M="1750 Nm")
    assert points(school) == [3, 2, 1] and len(school.told) == 1
    edit(rubric, "unit: [kW", "unit: kW")
    assert "last good" not in teacher.reads("/marks")


def test_review_and_the_pages_see_each_others_marks(school, teacher, grade):
    teacher.decides("Student 01", "drum", points="2")
    outcome = grade("review", "class", "--student", "Student 02", "--step", "drum", "--points", "0.5")
    assert outcome.status == 0, outcome.err
    assert "Student 01,101,AAAAAAAAA2,3,2,5" in (school.out / "gradebook.csv").read_text()
    assert "Student 02 0.5" in teacher.reads("/marks")
    assert "decided elsewhere" in teacher.post("/undo").json["error"]
    assert points(school) == [5, 0.5, 0]


def test_a_gradebook_in_the_folder_is_set_aside_once_it_is_outdated(school, teacher):
    school.points()
    assert (school.out / "gradebook.xlsx").exists()
    teacher.decides("Student 01", "drum", points="2")
    assert not (school.out / "gradebook.xlsx").exists()
