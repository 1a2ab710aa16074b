import io
import zipfile
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

from grader.course.library import Library
from grader.formats.io.cell_details import UNCALCULATED
from grader.formats.io.sheets import read_sheets
from tests.support import ALL_EXAMS, records, write

HARVESTER = "combine-harvester"


@pytest.fixture
def sketch():
    return next(step for step in Library().exam(HARVESTER).all_steps if step.by_teacher)


def verdict(grade, sheet, step="P", exam="hoist"):
    (record,) = records(grade(sheet, "--exam", exam, "--json").out)
    return next(one["verdict"] for part in record["parts"] for one in part["steps"] if one["id"] == step)


def workbook(value, number_format="General", heading="P"):
    book = openpyxl.Workbook()
    book.active.append(["Name", heading])
    book.active.append(["A", value])
    book.active["B2"].number_format = number_format
    return book


def ods(*tables):
    spaces = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "calcext", "style"))
    blank = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'
    hidden = (
        '<office:automatic-styles><style:style style:name="t2" style:family="table">'
        '<style:table-properties table:display="false"/></style:style></office:automatic-styles>'
    )
    body = "".join(
        f'<table:table table:name="S{number}" table:style-name="t{number}">'
        + "".join(f"<table:table-row>{''.join(map(ods_cell, row))}</table:table-row>" for row in rows)
        + f"{blank}</table:table>"
        for number, rows in enumerate(tables)
    )
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<m/>")
        content = f"{hidden}<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body>"
        archive.writestr("content.xml", f"<office:document-content {spaces}>{content}</office:document-content>")
    return data.getvalue()


def ods_cell(cell):
    attributes, text = ('office:value-type="string"', cell) if isinstance(cell, str) else cell
    return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("Name,Note\nA,one; two\nB,three; four", ["B", "three; four"]),
        ('Name,"a; b",P\nA,"c; d",1\nB,"e; f",2', ["B", "e; f", "2"]),
        ('Test\nName,Note,P\nA,"c; d",1\nB,"e; f",2', ["B", "e; f", "2"]),
        ("Name, first;P\nA, a;3,7\nB, b;4", ["B, b", "4"]),
        ("PKZ;Name\n1;A", ["1", "A"]),
    ],
)
def test_a_csvs_delimiter(text, last):
    assert read_sheets(text.encode(), "a.csv")[0][-1].cells == last


@pytest.mark.parametrize("cell", ["#DIV/0!", "#WERT!", "#NV", "03. Jul", "3-Jul", "Mrz 77", "03.07.2026", "3/7/2026"])
@pytest.mark.parametrize("step", ["F_H", "slides"])
def test_errors_and_dates_in_a_csv_go_to_the_teacher(grade, cell, step):
    assert verdict(grade, write("a.csv", f"Name;{step} [kN]\nA;{cell}"), step, HARVESTER) == "review"


@pytest.mark.parametrize(
    ("value", "number_format", "heading", "expected"),
    [
        ("#DIV/0!", "General", "P", "review"),
        ("=1+2", "General", "P", "review"),
        (3.77, '0.00 "kW"', "P", "correct"),
        (3770, r"#,##0\ \W;\-0\ \W", "P [kW]", "correct"),
        (3770, '0.00, "kW"', "P", "review"),
        (3.77, "#,##0.00_);(#,##0.00)", "P [kW]", "correct"),
        (3.77, "0.00E+00", "P [kW]", "correct"),
    ],
)
def test_what_a_workbooks_cell_shows(grade, hoist, value, number_format, heading, expected):
    workbook(value, number_format, heading).save("a.xlsx")
    assert verdict(grade, "a.xlsx") == expected


def test_a_hidden_sheet_and_a_formatted_cell_far_away(gather):
    book = workbook("3,77 kW")
    book.copy_worksheet(book.active).sheet_state = "hidden"
    book.active["Z1048576"].number_format = "0.00"
    book.save("a.xlsx")
    handins, notes = gather("a.xlsx")
    assert (len(handins), notes) == (1, "a.xlsx: the hidden sheet “Sheet Copy” was passed over.")


def test_an_ods_of_several_sheets_with_a_unit_and_an_error(gather):
    unit = ('office:value-type="float" office:value="3.77"', "3,8 kW")
    error = ('office:value-type="string" office:string-value="" calcext:value-type="error"', "#DIV/0!")
    tables = ([["Name", "P", "a", "b"], [name, cell]] for name, cell in (("A", unit), ("B", error), ("C", "1")))
    handins, notes = gather("a.ods", {"a.ods": ods(*tables)})
    assert [handin.submission().answers[0].text for handin in handins] == ["3.77 kW", "spreadsheet error"]
    assert "hidden sheet “S2”" in notes


@pytest.mark.parametrize("header", ["P;P [Score];P [Feedback]", "P;Points - P;Feedback - P"])
def test_a_forms_own_scores_are_passed_over(gather, header):
    (handin,), notes = gather("a.csv", {"a.csv": f"Name;{header}\nA;3,77 kW;1;Good"})
    assert ([entry.text for entry in handin.submission().answers], handin.points, notes) == (["3,77 kW"], (), "")


def test_a_quizs_export_is_named_for_what_it_is(gather):
    (handin,), _ = gather("a.csv", {"a.csv": "Last name,First name,Response 1\n07,Student,3.77 kW"})
    assert "a.csv:1: This is a quiz's export" in str(handin.content)


@pytest.mark.parametrize("lang", ["en", "de"])
def test_the_entry_sheet_is_read_back_and_never_overwritten(grade, gather, sketch, lang):
    roster = write("r.csv", "Name;ID\nStudent 01;007\nStudent 02;8")
    grade("generate", HARVESTER, "--roster", roster, "--out", "t", "--lang", lang)
    assert "No row holds" in str(gather("t/entry-sheet.xlsx")[0][0].content)
    book = openpyxl.load_workbook("t/entry-sheet.xlsx")
    steps = [cell.value.split()[1] for cell in book.active[1][4:]]
    book.active.cell(2, 5 + steps.index(sketch.id), "0,5")
    book.active.cell(2, 5 + steps.index("slides"), "nein")
    book.save("t/entry-sheet.xlsx")
    typed = Path("t/entry-sheet.xlsx").read_bytes()
    write(roster, roster.read_text() + "\nStudent 03;9")
    assert "was left as it is" in grade("generate", HARVESTER, "--roster", roster, "--out", "t").err
    assert Path("t/entry-sheet.xlsx").read_bytes() == typed
    (handin,), notes = gather("t/entry-sheet.xlsx")
    paper = handin.submission()
    assert (handin.sender.id, paper.exam, handin.points) == ("007", HARVESTER, ((sketch.id, Decimal("0.5")),))
    assert [entry[:2] for entry in paper.answers if entry.text] == [("slides", "nein")]
    assert paper.variant in Path("t/manifest.yaml").read_text(encoding="utf-8")
    assert ("such as Student 02" in notes, "name no step" in notes, handin.can_name_variant) == (True, False, True)


def test_points_in_a_sketchs_column_and_beside_an_answer(gather, sketch):
    text = f"Name;{sketch.id};F_H;F_H points\nA;1;150 kN;0,5\nB;words;;-\nC;99;;\nD;;;-1\nE;;;half"
    (first, second, *refused), _ = gather("a.csv", {"a.csv": text}, HARVESTER)
    assert (dict(first.points), first.can_name_variant) == ({sketch.id: 1, "F_H": Decimal("0.5")}, False)
    assert (second.points, second.submission().answers[0].text) == ((), "words")
    assert [str(handin.content).split(" cannot be the points")[0] for handin in refused] == [
        "a.csv:4: “99”",
        "a.csv:5: “-1”",
        "a.csv:6: “half”",
    ]


@pytest.mark.parametrize(
    ("named", "file", "more"),
    [
        ("A_1_assignsubmission_file_a.csv", "A_1_assignsubmission_file_a.csv", ""),
        ("all.zip", "a_1_234_entry-sheet.csv", ""),
        ("all", "all/a.csv", ""),
        ("a.csv", "a.csv", ";Timestamp"),
        ("a.csv", "a.csv", ";Points - F_H"),
    ],
)
def test_students_give_themselves_no_points(gather, sketch, named, file, more):
    (handin,), notes = gather(named, {file: f"Name;{sketch.id};F_H points{more}\nA;1;1"}, HARVESTER)
    assert (handin.points, "no points were taken" in notes) == ((), True)


@pytest.mark.parametrize("exam", ALL_EXAMS)
def test_no_kind_of_step_reads_a_spreadsheets_fault(grade, exam):
    steps = Library().exam(exam).graph().steps
    cells = ("#DIV/0!", "03. Jul", "3/7/2026", "2026-07-03", UNCALCULATED)
    text = "\n".join((";".join(("Name", *steps)), *(";".join(("A", *[cell] * len(steps))) for cell in cells)))
    papers = records(grade(write("a.csv", text), "--exam", exam, "--json").out)
    marks = [step for paper in papers for part in paper["parts"] for step in part["steps"]]
    assert (len(papers), [step for step in marks if step["verdict"] != "review"]) == (len(cells), [])
