from pathlib import Path

import pytest

from grader import InputError
from grader.classroom.intake.patterns import expanded
from grader.classroom.people import Directory, Person
from grader.messages.safe_text import file_names
from tests.support import records, submission, write

RIGHT = submission("hoist", {"P": "3,77 kW"})
TEAMS = "Student Work/Submitted files/Student 07/Test 1"


@pytest.mark.parametrize(
    ("file", "name", "platform_id"),
    [
        ("Student 07_12_assignsubmission_file/a.yaml", "Student 07", "moodle:12"),
        ("Participant_123_assignsubmission_file_a.yaml", "Participant 123", "moodle:123"),
        ("Teilnehmer/in_123_assignsubmission_file/a.yaml", "Participant 123", "moodle:123"),
        ("Teilnehmerin_123_assignsubmission_file/a.yaml", "Participant 123", "moodle:123"),
        ("student07_4711_90210_my_test.yaml", "student07", "canvas:4711"),
        ("student07_LATE_4711_90210_a.yaml", "student07", "canvas:4711"),
        ("student07_4711_text.html", "student07", "canvas:4711"),
        ("Test 1/Abgaben/07_Student_s07_77/a.yaml", "Student 07", "ilias:77"),
        ("Test 1/Submissions/07_Student_stu_dent_77/a.yaml", "Student 07", "ilias:77"),
        (f"{TEAMS}/Version 1/a.yaml", "Student 07", ""),
    ],
)
def test_a_platform_names_the_sender_in_a_zip_a_folder_and_alone(gather, file, name, platform_id):
    sender = Person(name, platform_id=platform_id)
    for named, files in (("all.zip", {file: RIGHT}), ("all", {f"all/{file}": RIGHT}), (f"all/{file}", {})):
        (handin,), _ = gather(named, files)
        assert (handin.sender, handin.from_platform) == (sender, True)
    assert Directory([Person("Student 08"), Person(name if "Part" in name else "Student 07")]).find(sender) == [1]


@pytest.mark.parametrize(
    "names",
    [
        ("test_2026_1220_a.yaml", "test_2026_1220_b.yaml"),
        ("test_1_101_a.yaml", "test_2_102_a.yaml", "test_3_103_a.yaml"),
        ("test_1_101_a.yaml", "b.yaml", "c.yaml"),
        ("student_07_12_a.yaml",),
    ],
)
def test_files_named_like_canvas_by_chance(gather, names):
    handins, _ = gather("all.zip", dict.fromkeys(names, RIGHT))
    assert [handin.from_platform for handin in handins] == [False] * len(names)


def test_a_classs_sheet_or_zip_named_like_canvas_keeps_its_students(gather):
    rows, _ = gather("test_1_2026_a.csv", {"test_1_2026_a.csv": "Name;P\nA;3 kW\nB;4 kW"})
    papers, _ = gather("test_1_2026_a.zip", {"A/a.yaml": RIGHT, "B/a.yaml": RIGHT})
    assert [handin.sender for handin in (*rows, *papers)] == [Person("A"), Person("B")] * 2


@pytest.mark.parametrize(
    ("squeezed", "found"),
    [
        *((name, [0]) for name in ("einsstüdent", "einsstuedent", "einsstudent", "einsstdent", "stuedenteins")),
        ("vonzweidreielève", [1]),
        ("vonzweidreieleve", [1]),
        ("07student", [2, 3]),
        ("student", []),
    ],
)
def test_a_squeezed_name_finds_its_person(squeezed, found):
    people = Directory(map(Person, ("Stüdent Eins", "Elève von Zwei-Drei", "Student 07", "07, Student")))
    assert people.find(Person(squeezed, platform_id="canvas:1")) == found
    assert people.find(Person(squeezed)) == []


def test_only_the_last_version_in_teams_counts(gather):
    files = {f"{TEAMS}/Version {number}/a.yaml": RIGHT for number in (2, 10)}
    files[f"{TEAMS.replace('07', '08')}/Version 1/a.yaml"] = RIGHT
    handins, notes = gather("all.zip", files)
    assert [handin.file.split("/")[-2] for handin in handins] == ["Version 10", "Version 1"]
    assert notes == "Student 07: version 2 was passed over, since only the last one counts, version 10."


def test_photos_go_with_their_paper_and_a_photo_alone_is_not_marked(gather):
    papers = ("A/a.yaml", "b.yaml.txt", "C_3_assignsubmission_file_a.yaml")
    photos = ("A/1.jpg", "A/2.pdf", "b.JPG", "C_3_assignsubmission_file_x.png", "D_4_assignsubmission_file_a.jpg")
    handins, notes = gather("z.zip", dict.fromkeys(papers, RIGHT) | dict.fromkeys((*photos, "e.jpg"), "x"))
    assert {one.file[6:]: [file[6:] for file in one.attachments] for one in handins} == {
        papers[0]: ["A/1.jpg", "A/2.pdf"],
        papers[1]: ["b.JPG"],
        papers[2]: [photos[3]],
        photos[4]: [],
        "e.jpg": [],
    }
    assert ([one.sender.name for one in handins if isinstance(one.content, InputError)], notes) == (["D", ""], "")


def test_nothing_names_the_copy(gather):
    files = {"copy/a.yaml": "x" * 1_000_001, "copy/b.csv": "Name\nA", "copy/c.zip": "x", "copy/d.docx": "x"}
    handins, notes = gather("copy", {**files, "copy/e.md": "x"}, shown="late")
    assert (len(handins), "late" in notes, "copy" in notes) == (4, True, False)
    for handin in handins:
        with pytest.raises(InputError, match=r"^late"):
            handin.submission()


def test_patterns_that_the_shell_left(grade, hoist):
    for name in ("s10.yaml", "s11.yaml", "s2.yaml", "[a]1.yaml"):
        write(name, RIGHT)
    assert len(records(grade("s1*.yaml", "--json").out)) == 2
    assert expanded(map(Path, ("[a]?.yaml", "x*.yaml"))) == [Path("[a]1.yaml"), Path("x*.yaml")]


def test_an_exam_is_found_by_its_title_unless_two_share_it(grade, hoist):
    paper = write("a.yaml", submission("mähdrescher", {"F_H": "150,47 kN"}))
    assert records(grade(paper, "--json").out)[0]["exam"] == "combine-harvester"
    write("exams/other.yaml", "title: Mähdrescher")
    assert grade(paper, "--json").status == 2


def test_a_file_name_keeps_vowel_signs():
    assert file_names(["विद्यार्थी 07", "a/:b"]) == ["विद्यार्थी 07", "a_b"]
