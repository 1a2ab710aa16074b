import datetime
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from grader import InputError
from grader.classroom.lists.roster import load_roster
from grader.classroom.people import Person
from tests.support import HOIST_RUBRIC, records, submission, write

RIGHT = submission("hoist", {"P": "3,77 kW"})


def zip_of(path, entries):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return path


def summary(outcome):
    return [(record.get("student"), record.get("points", "error")) for record in records(outcome.out)]


def test_moodles_three_namings_litter_and_a_smuggled_rubric(grade, hoist):
    entries = {
        "Student 01_11_assignsubmission_file/a.yaml": RIGHT,
        "Student 01_11_assignsubmission_file/sketch.jpg": "x",
        "Student 02_12_assignsubmission_file_/a.yml": RIGHT,
        "Stüdent 03_13_assignsubmission_file_a.yaml.txt": submission("hoist", {"P": "9 kW"}),
        "Student 04_14_assignsubmission_file/scan.pdf": "%PDF",
        "Student 05_15_assignsubmission_file/own.zip": zip_of(hoist / "own.zip", {"../a.yaml": RIGHT}).read_bytes(),
        "__MACOSX/._a.yaml": "\0",
        ".DS_Store": "\0",
        "Thumbs.db": "\0",
        "rubrics/hoist.yaml": HOIST_RUBRIC.replace("2 * pi * M * n", "9 kW"),
    }
    zip_of(hoist / "all.zip", entries)
    before = {path: path.read_bytes() for path in hoist.rglob("*") if path.is_file()}
    outcome = grade("all.zip", "--json")
    assert summary(outcome) == [
        ("Student 01", 3),
        ("Student 02", 3),
        (None, "error"),
        ("Student 05", 3),
        ("Stüdent 03", 0),
        (None, "error"),
    ]
    assert outcome.status == 1
    assert {path: path.read_bytes() for path in hoist.rglob("*") if path.is_file()} == before
    assert "Student 04: all.zip/Student 04_14" in grade("all.zip").out


def test_a_rubric_beside_the_submission_is_not_used(grade, hoist):
    write("handin/exams/hoist.yaml", Path("exams/hoist.yaml").read_text())
    write("handin/rubrics/hoist.yaml", HOIST_RUBRIC.replace("2 * pi * M * n", "9 kW"))
    assert summary(grade(write("handin/a.yaml", submission("hoist", {"P": "9 kW"})), "--json")) == [(None, 0)]


def test_folders_several_exams_and_a_file_named_twice(grade, hoist):
    write("class/Student 01/mine.yaml", RIGHT)
    write("class/b.yaml", submission("shaker", {"P_0": "574 kp"}, student="Student 02"))
    write("class/c.txt", "P = 3,77 kW")
    outcome = grade("class", "class/b.yaml", "--exam", "hoist", "--json")
    assert (outcome.status, summary(outcome)) == (0, [("Student 02", 2), (None, 3), ("Student 01", 3)])


def test_twice_handed_in_is_flagged_and_namesakes_stay_two(grade, hoist):
    for name in (
        "A_1_assignsubmission_file/a.yaml",
        "A_1_assignsubmission_file/b.yaml",
        "B_2_assignsubmission_file/a.yaml",
        "B_3_assignsubmission_file/a.yaml",
    ):
        write(f"class/{name}", RIGHT)
    grade("class", "--out", "out", "--roster", write("roster.csv", "Name;ID\nA;1\nB;2\nB;3\nB;4\nC;5"))
    rows = [line.split(",") for line in Path("out/gradebook.csv").read_text(encoding="utf-8").splitlines()[1:]]
    assert [(row[0], row[1], row[7]) for row in rows] == [
        *[("A (1)", "1", ""), ("A (2)", "1", ""), ("B (2)", "2", "100"), ("B (3)", "3", "100")],
        *[("B", "4", ""), ("C", "5", "")],
    ]
    assert [row[8].strip('"')[:15] for row in rows] == ["Handed in twice"] * 2 + [""] * 2 + ["Nothing handed "] * 2
    assert [len(record["warnings"]) for record in records(grade("class", "--json").out)] == [1, 1, 0, 0]


def test_a_batch_on_several_cores_gives_what_one_core_gives(grade, hoist, monkeypatch):
    for number in range(160):
        write(f"class/{number:03}.yaml", submission("hoist", {"M": f"{number}0 Nm"}) if number != 77 else "")
    together = grade("class", "--json")
    monkeypatch.setattr("grader.classroom.batch.LEAST_FOR_WORKERS", 1000)
    assert (together, len(records(together.out))) == (grade("class", "--json"), 160)


SHEET = [["Test 3, class 12b"], [], ["Vorname", "Nachname", "1.2 F_H [kN]", "slope (%)", "v_a", "slides", "τ_tzul"]]
EXPECTED = [("Student 01", 2 + 1 + 3 + 0.5 + 1), ("Student 02", 2 + 1)]


def test_a_csv_as_a_german_spreadsheet_saves_it(grade, tmp_path):
    rows = [
        *SHEET,
        ["Student", "01", "150,47", "17,6", "10,29", "nein", "157,5 N/mm²"],
        [""] * 7,
        ["Student", "02", "150470 N", "17,6 %"],
    ]
    (tmp_path / "a.csv").write_bytes("\r\n".join(";".join(row) for row in rows).replace("τ", "tau").encode("cp1252"))
    assert summary(grade("a.csv", "--exam", "combine-harvester", "--json")) == EXPECTED


def test_a_workbook_with_numbers_percentages_and_a_date(grade, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        for index, row in enumerate(
            [*SHEET, ["Student", "01", 150.471, None, 10.293, False, "157,5 MPa"], [], ["Student", "02", 150.471, 17.6]]
        ):
            sheet.write_row(index, 0, row)
        sheet.write(3, 3, 0.176, workbook.add_format({"num_format": "0.0%"}))
        sheet.write(5, 4, datetime.date(2026, 3, 10), workbook.add_format({"num_format": "d.m"}))
    outcome = grade("a.xlsx", "--exam", "combine-harvester", "--json")
    assert summary(outcome) == EXPECTED
    assert records(outcome.out)[1]["pending_points"] == 4 + 0.5


def test_an_ods_sheet(grade, hoist):
    def cell(value):
        kind = f'"string"><text:p>{value}</text:p>' if isinstance(value, str) else f'"float" office:value="{value}">'
        return f"<table:table-cell office:value-type={kind}</table:table-cell>"

    rows = "".join(
        f"<table:table-row>{''.join(map(cell, row))}</table:table-row>"
        for row in (["Name", "exam", "P in kW"], ["A", "hoist", 3.771])
    )
    blank_rest = '<table:table-row table:number-rows-repeated="1048000">'
    blank_rest += '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    table = f'<office:spreadsheet><table:table table:name="S">{rows}{blank_rest}</table:table></office:spreadsheet>'
    content = f"<office:document-content {spaces}><office:body>{table}</office:body></office:document-content>"
    zip_of(
        "a.ods",
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<m/>",
            "content.xml": content,
        },
    )
    assert summary(grade("a.ods", "--json")) == [("A", 3)]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Name,P\nA,3,77 kW\nB,3.77 kW", "a.csv:2: This row has more cells"),
        ('Name,P\nA,"3,77 kW\nB,3.77 kW', "a.csv:2: A quotation mark"),
        ("Name,Power\nA,3.77 kW", "a.csv:1: No column is headed by a step"),
        ("Name,P,Torque\nA,3.77 kW,1 Nm", "were not marked: “Torque”"),
    ],
)
def test_a_sheet_is_never_misread_silently(grade, hoist, text, said):
    assert said in grade(write("a.csv", text), "--exam", "hoist", "--json").err


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "Stüdent 01\n\n  Stüdent 02 \n"),
        ("a.csv", "Stüdent 01\nStüdent 02"),
        ("a.csv", "Name\nStüdent 01\nStüdent 02"),
        ("a.csv", "Klasse 12b;;\n;;\nNr;Name;Vorname\n1;01;Stüdent\n2;02;Stüdent"),
        ("a.csv", 'sep=,\n"First name","Last name",Email\nStüdent,01,x\nStüdent,02,y'),
        ("a.tsv", "student\troom\nStüdent 01\ta\nStüdent 02\tb"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_rosters(tmp_path, name, text, encoding):
    (tmp_path / name).write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert load_roster(tmp_path / name) == [Person("Stüdent 01"), Person("Stüdent 02")]


@pytest.mark.parametrize(
    ("text", "said"), [("A;1\nB;2", "which column"), ("Name;ID\nA;1\nB;1", "already stands"), ("Name", "nobody")]
)
def test_a_roster_that_is_not_plain(tmp_path, text, said):
    with pytest.raises(InputError, match=said):
        load_roster(write(tmp_path / "a.csv", text))


def test_a_first_student_is_not_taken_for_a_heading(tmp_path):
    assert len(load_roster(write(tmp_path / "a.csv", "Student 01\nStudent 02"))) == 2


def test_a_row_of_units_and_a_row_of_totals_are_no_students(grade, hoist):
    outcome = grade(write("a.csv", "Name;M;P\n;[kNm];kW\nA;1,2;3,77\nSumme;1,2;3,77"), "--exam", "hoist", "--json")
    assert (summary(outcome), "a.csv:4: the last row" in outcome.err) == ([("A", 3)], True)


def test_a_roster_of_numbers_alone(tmp_path):
    assert [person.id for person in load_roster(write(tmp_path / "a.csv", "Matrikelnummer\n101\n102.0"))] == [
        "101",
        "102",
    ]


def test_the_headings_unit_serves_a_number_with_a_remark(grade, hoist):
    sheet = write("a.csv", "Name;M [Nm];P [kW]\nA;ca. 1200;3,77 (gerundet)")
    assert summary(grade(sheet, "--exam", "hoist", "--json")) == [("A", 3)]
