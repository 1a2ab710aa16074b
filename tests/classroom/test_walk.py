"""The walk of the teacher's guide, from roster to gradebook, with the commands as the guide prints them."""

import csv
import re
import shlex
import shutil
from decimal import Decimal
from pathlib import Path

import openpyxl
import pypdf
import pytest

from tests.support import ROOT, records


def guide_commands():
    guide = (ROOT / "docs/teacher.md").read_text(encoding="utf-8")
    blocks = "\n".join(re.findall(r"```sh\n(.*?)```", guide, re.DOTALL)).replace("\\\n", "")
    return [shlex.split(line)[1:] for line in blocks.splitlines() if line.startswith("grade ")]


def csv_rows(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_from_roster_to_gradebook(grade, tmp_path):
    shutil.copytree(ROOT / "samples/class", tmp_path / "samples/class")
    outcomes = [(command, grade(*command, keys="h\n" * 100)) for command in guide_commands()]
    assert {outcome.status for _, outcome in outcomes} == {0}
    marking = next(command for command, _ in outcomes if command[0].startswith("samples"))
    terminal = grade(*marking).out
    results = records(grade(*marking, "--json").out)
    sheet = list(openpyxl.load_workbook("test-1/gradebook.xlsx").worksheets[0].values)
    book = {row["Student"]: row for row in csv_rows("test-1/gradebook.csv")}
    moodle = {row["Identifier"].split()[1]: row["Grade"] for row in csv_rows("test-1/moodle-upload.csv")}
    assert (len(results), len(book), len(moodle)) == (24, 25, 25)
    assert (moodle["124"], book["Student 24"]["Notes"]) == ("", "Nothing handed in")
    for result, cells in zip(results, sheet[1:], strict=False):
        row, points = book[cells[0]], result["points"]
        pdf = pypdf.PdfReader(f"test-1/feedback/{cells[0]}.pdf").pages[0].extract_text()
        assert (result["pending_points"], sum(part["points"] for part in result["parts"])) == (0, points)
        assert cells[sheet[0].index("Points")] == Decimal(row["Points"]) == Decimal(moodle[row["Id"]]) == points
        assert f"Earned {points}, pending 0, possible 40 points" in pdf
        assert re.search(rf"^{re.escape(cells[0])} +{points} +{row['KMK points']}\b", terminal, re.MULTILINE)
    report = " ".join(Path("test-1/report.html").read_text(encoding="utf-8").split())
    assert re.search(
        r"<h3>p_key .{0,200} \* 0\.58\d*</code>.{0,400}Student 03, Student 09, Student 13, Student 20", report
    )
    assert re.findall(r"<li>(Student \d+): the answers to [^<]* fit the variant of (Student \d+)", report) == [
        ("Student 21", "Student 22")
    ]
    assert "the code of Student 16" in report
    assert not re.search(r"<script|<link|src=|href=", report)


@pytest.mark.parametrize(
    ("header", "row", "filled"),
    [
        (
            "Identifier,Full name,Grade,Maximum Grade,Last modified (grade)",
            "Participant 7,X,,6.00,-",
            "Participant 7,X,4.00,6.00,-",
        ),
        (
            "ID,Vollständiger Name,ID-Nummer,Bewertung,Bestwertung",
            'Teilnehmer/in7,X,99,,"3,00"',
            'Teilnehmer/in7,X,99,"2,00","3,00"',
        ),
    ],
)
def test_the_worksheet_is_joined_by_id_scaled_and_otherwise_untouched(grade, hoist, header, row, filled):
    Path("Other Name_7_assignsubmission_file_a.yaml").write_text("exam: hoist\nanswers:\n  M: 1200 Nm")
    Path("sheet.csv").write_text(f"{header}\n{row}\n", encoding="utf-8-sig")
    grade("Other Name_7_assignsubmission_file_a.yaml", "--out", "out", "--moodle", "sheet.csv")
    assert Path("out/moodle-upload.csv").read_text(encoding="utf-8-sig") == f"{header}\n{filled}\n"
