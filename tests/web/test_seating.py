"""A link and its hand-ins stay with their student, whatever happens to the list."""

import pytest

from grader.errors import InputError
from tests.support import edit, write
from tests.web.support import opened


def links_by_name(school):
    school.teacher.reads()  # Waits for the files to be read again.
    return {seat.student: seat.secret for seat in school.site.grading.room.seats}


def test_a_corrected_name_keeps_link_and_hand_in(school):
    school.students[1].hands_in(M="1750 Nm")
    before = links_by_name(school)
    edit(school.out / "manifest.yaml", "Student 02", "Student 20")
    assert links_by_name(school)["Student 20"] == before["Student 02"]
    assert school.points() == {"Student 20": 2}


def test_whoever_leaves_the_list_is_locked_out_and_finds_their_work_on_return(school):
    student, manifest = school.students[0], school.out / "manifest.yaml"
    student.types({"M": "1 Nm"})
    edit(manifest, "  - {student: Student 01", "#  - {student: Student 01")
    assert list(links_by_name(school)) == ["Student 02", "Student 03"] and student.get().status_code == 404
    edit(manifest, "#  - {", "  - {")
    assert len(links_by_name(school)) == 3 and student.does("/draft")["answers"] == {"M": "1 Nm"}


def test_without_variants_a_roster_may_be_reordered_and_namesakes_keep_apart(start, tmp_path):
    roster = write(tmp_path / "roster.csv", "Name,Id\nStudent 07,1\nStudent 07,2\nStudent 08,3\n")
    school = start(tmp_path / "plain", exam="hoist", roster=roster)
    for number, student in enumerate(school.students, 1):
        student.types({"M": f"{number} Nm"})
    write(roster, "Name,Id\nStudent 09,4\nStudent 80,3\nStudent 07,2\nStudent 07,1\n")
    school = start(tmp_path / "plain", exam="hoist", roster=roster)
    assert [one.does("/draft")["answers"].get("M") for one in school.students] == [None, "3 Nm", "2 Nm", "1 Nm"]


def test_an_unmarked_row_of_one_of_two_namesakes_takes_neither_off_the_missing(school):
    edit(school.out / "manifest.yaml", "Student 02", "Student 01")
    school.teacher.does("/upload?name=a.csv", b"Name;M\nStudent 01;1 Nm\nStudent 03;1 Nm\n")
    assert "Nothing handed in Student 01 (101) Student 01 (102)" in school.teacher.reads("/marks")


def test_after_the_links_are_lost_nobody_inherits_a_desk_and_hand_ins_still_count(start):
    school = start()
    school.students[0].hands_in(M="1000 Nm")
    (school.out / "links.json").unlink()
    school = start()
    assert [student.does("/draft")["answers"] for student in school.students] == [{}, {}, {}]
    assert school.points() == {"Student 01": 2}


def test_damaged_links_are_not_written_over(start):
    links = start().out / "links.json"
    links.write_text("{")
    with pytest.raises(InputError) as raised:
        start()
    assert "damaged" in raised.value.text("en") and links.read_text() == "{"


def test_a_folder_has_one_server(school, tmp_path):
    with pytest.raises(InputError) as raised, opened(tmp_path, school.out):
        pass
    assert "Another grade serve" in raised.value.text("en")


def test_with_variants_drawn_without_names_the_typed_name_counts(start, grade, tmp_path):
    grade("generate", "hoist", "--count", 2, "--out", "nameless")
    school = start(tmp_path / "nameless")
    school.students[1].hands_in(**{"your name": "Student 07", "M": "1 Nm"})
    assert school.points() == {"Student 07": 0}
