import csv
import io
import zipfile
from dataclasses import replace
from pathlib import Path

import openpyxl
import pypdf
import pytest

from grader.classroom.people import Directory, Person
from grader.classroom.run import reopened
from grader.reports.files.class_files import mark_stale
from grader.reports.files.gradebook_files import canvas_csv
from tests.support import edit, submission, write

OUT = Path("out")
OVERRIDE = ("review", "out", "--student", "Student 01", "--step", "P", "--points", "0.5")


@pytest.fixture(autouse=True)
def marked(grade, hoist):
    """The third paper is pending."""
    for number, answer in enumerate(["3.77 kW", "3.77 kW", "see <my> sheet & _x0041_"], 1):
        write(f"class/{number}.yaml", submission("hoist", {"P": answer}, student=f"Student 0{number}"))
    rows = [f"Participant 1{number},Student 0{number}," for number in (1, 2, 3)]
    write("sheet.csv", "\n".join(["Identifier,Full name,Grade", *rows]))
    assert grade("class", "--out", "out", "--moodle", "sheet.csv").status == 0


def names():
    return {path.name for path in OUT.iterdir()}


def times():
    files = [*OUT.rglob("*.pdf"), *OUT.glob("*.csv"), *OUT.glob("*.xlsx")]
    return {path.name: path.stat().st_mtime_ns for path in files}


def pages(pdf):
    return [page.extract_text() for page in pypdf.PdfReader(pdf).pages]


def test_only_what_changed_is_written_again(grade):
    before = times()
    grade("class", "--out", "out")
    assert times() == before
    grade(*OVERRIDE)
    changed = {name for name, time in times().items() if time != before[name]}
    assert changed == {"Student 01.pdf", "gradebook.csv", "gradebook.xlsx", "moodle-upload.csv"}
    edit("exams/hoist.yaml", "Rope hoist", "Cable hoist")
    grade("class", "--out", "out")
    assert "Cable hoist" in pages("out/feedback/Student 02.pdf")[0]


@pytest.mark.parametrize("digests", [None, "", "[1]", '{"gradebook.csv": 1}'])
def test_damaged_feedback_and_digests_are_made_again(grade, digests):
    before = names()
    write("out/feedback/Student 02.pdf", "half a file")
    if digests is not None:
        write("out/.written.json", digests)
    grade("class", "--out", "out")
    assert (names(), "Student 02" in pages("out/feedback/Student 02.pdf")[0]) == (before, True)


@pytest.mark.parametrize("name", ["gradebook.xlsx", "gradebook.csv", "moodle-upload.csv"])
def test_an_edited_table_is_kept_each_time(grade, name):
    write(OUT / name, "first edit")
    assert f"edited-1-{name}" in grade("class", "--out", "out").out
    write(OUT / name, "second edit")
    mark_stale(OUT, "en")
    assert f"edited-2-{name}" in grade(*OVERRIDE).out
    assert [path.read_text() for path in sorted(OUT.glob("edited-*"))] == ["first edit", "second edit"]
    assert (OUT / name).stat().st_size > 50


def test_stale_files_are_marked_until_they_are_written_again(grade):
    grade("handback", "out")
    before = names()
    mark_stale(OUT, "en")
    mark_stale(OUT, "en")
    stale = {"gradebook.xlsx", "gradebook.csv", "moodle-upload.csv", "feedback-all.pdf", "moodle-feedback.zip"}
    assert names() == before - stale | {"OUTDATED.txt", *(f"OUTDATED-{name}" for name in stale)}
    grade("review", "out", keys="q\n")
    assert names() == before
    assert "feedback-all.pdf was out of date" in grade(*OVERRIDE).out
    assert before - names() == {"feedback-all.pdf", "moodle-feedback.zip"}


def test_the_sheet_of_steps_has_numbers_and_text():
    rows = list(openpyxl.load_workbook("out/gradebook.xlsx")["Steps"].values)
    assert (len(rows), rows[2][:7]) == (7, ("Student 01", "1", "P", "3.77 kW", "correct", 1, 1))
    assert (rows[6][3].startswith("see <my> sheet & _x"), rows[6][5]) == (True, None)


def test_each_student_starts_on_a_front_page(grade):
    grade("handback", "out")
    printed = pages("out/feedback-all.pdf")
    assert ["Rope hoist" in page for page in printed] == [True, False, True, False, True]
    assert all(f"Student 0{index // 2 + 1}" in page for index, page in enumerate(printed))


def test_the_zip_has_each_final_paper_under_its_participant_number(grade):
    edit("class/2.yaml", "Student 02", "Student_11_02")
    edit("sheet.csv", "Student 02", "Student_11_02")
    grade("class", "--out", "out")
    assert "Student 03 is not in the zip" in grade("handback", "out").out
    with zipfile.ZipFile("out/moodle-feedback.zip") as archive:
        found = {tuple(name.split("_")[1:4]): pages(io.BytesIO(archive.read(name)))[0] for name in archive.namelist()}
    assert len(found) == 2
    assert "Student 01" in found["11", "assignsubmission", "file"]
    assert "Student_11_02" in found["12", "assignsubmission", "file"]


def test_no_file_for_a_platform_whose_numbers_are_not_known_or_may_be_a_groups(grade):
    grade("class", "--out", "plain")
    grade("handback", "plain")
    assert [*Path("plain").glob("*.zip"), *Path("plain").glob("canvas*")] == []
    write("sheet.csv", "Identifier,Full name,Group,Grade\nParticipant 11,Student 01,Team A,")
    grade("class", "--out", "out", "--moodle", "sheet.csv")
    assert "Student 01 is in a group" in grade("handback", "out").out
    assert "moodle-feedback.zip" not in names()


def test_canvas_gets_final_points_and_the_excused():
    book = replace(reopened(OUT, None).gradebook(), excused=[Person("=Student 04", platform_id="canvas:44")])
    roster = Directory([Person("Student 01", "1", "canvas:41"), Person("Student 03", "3", "canvas:43")])
    text, notes = canvas_csv(book, roster, "en")
    assert list(csv.reader(text.lstrip("\ufeff").splitlines())) == [
        ["Student", "ID", "Section", "Rope hoist"],
        ["Points Possible", "", "", "3"],
        ["Student 01", "41", "", "3"],
        ["'=Student 04", "44", "", "EX"],
    ]
    assert [note.key for note in notes] == ["handback.not_in_canvas", "handback.canvas_waiting"]
