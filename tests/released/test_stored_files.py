"""What release 0.1.0 stored keeps its meaning. If a test here fails, mend the program, never the data."""

import csv
import json
import re
import shutil
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.support import EXAMS, records, submission, write

STORED = Path(__file__).parent / "format_1"
OWN_EXAMS = ("hoist", "winch")


@pytest.fixture
def course(grade, tmp_path):
    """A copy of the stored course, as the working directory."""
    return shutil.copytree(STORED / "course", tmp_path, dirs_exist_ok=True)


def stored(file, exam):
    found = [record for record in records((STORED / file).read_text(encoding="utf-8")) if record["exam"] == exam]
    assert found
    return found


def output(outcome):
    assert outcome.status == 0, outcome.out + outcome.err
    return outcome.out


def not_shown(givens, paper):
    lines = [f"{name} = {given['text']}" for name, given in givens.items()]
    return [line for line in lines if not re.search(rf"(?<!\w){re.escape(line)}(?![\w./])", paper)]


def write_manifest(exam, givens_by_code):
    students = [
        {"student": code, "variant": code, "givens": "; ".join(f"{name} = {givens[name]['text']}" for name in givens)}
        for code, givens in givens_by_code.items()
    ]
    manifest = {"format": 1, "exam": exam, "seed": "any", "students": students}
    return write("dealt/manifest.yaml", json.dumps(manifest, ensure_ascii=False))


def assert_dealt_again(grade, exam, givens_by_code):
    """Whoever is in the manifest keeps their givens, and `--json` tells their values."""
    roster = write("names.txt", "\n".join(givens_by_code))
    dealt = records(output(grade("generate", exam, "--roster", roster, "--out", "dealt", "--json")))
    found = {record["variant"]: record["givens"] for record in dealt}
    for code, givens in givens_by_code.items():
        for name, given in givens.items():
            now = found[code][name]
            assert (name, now["text"], now["si"]) == (name, given["text"], given["si"])


def expected_values(grade, *options):
    results = records(output(grade("papers", "--json", "--reveal", *options)))
    return {
        (result["variant"], step["id"]): step["expected"]
        for result in results
        for part in result["parts"]
        for step in part["steps"]
        if "expected" in step
    }


def test_the_course_has_no_errors_and_its_samples_keep_their_marks(grade, course):
    outcome = grade("check", "--json")
    assert [record for record in records(outcome.out) if record["severity"] == "error"] == []
    assert outcome.status == 0
    marked = records(output(grade("samples", "--json")))
    # hoist: a named mistake costs 1, and the sketch waits. winch: 24, less 3 dropped and 0.25 for a missing unit.
    assert {result["exam"]: (result["points"], result["max_points"]) for result in marked} == {
        "hoist": (2, 5),
        "winch": (20.75, 21),
    }


@pytest.mark.parametrize("exam", [*EXAMS, *OWN_EXAMS])
def test_a_code_rebuilds_its_givens(grade, course, exam):
    givens_by_code = {record["variant"]: record["givens"] for record in stored("variants.jsonl", exam)}
    for code, givens in givens_by_code.items():
        assert not_shown(givens, output(grade("new", exam, "--variant", code))) == []
        write(f"papers/{code}.yaml", submission(exam, {}, student=code, variant=code))
    # No command prints the values behind a bare code, so it must lead to the same results as the stored givens.
    manifest = write_manifest(exam, givens_by_code)
    assert_dealt_again(grade, exam, givens_by_code)
    from_codes = expected_values(grade)
    assert {code for code, _ in from_codes} == givens_by_code.keys()
    assert from_codes == expected_values(grade, "--manifest", manifest)


@pytest.mark.parametrize("exam", EXAMS)
def test_the_printed_givens_stay(grade, exam):
    [printed] = stored("printed.jsonl", exam)
    assert not_shown(printed["givens"], output(grade("new", exam))) == []
    # A given that a manifest does not state has its printed value.
    code = stored("variants.jsonl", exam)[0]["variant"]
    write_manifest(exam, {code: dict([next(iter(printed["givens"].items()))])})
    assert_dealt_again(grade, exam, {code: printed["givens"]})


# M = F · d / 2 earns 2, P = 2π · M · n earns 1, and the sketch 2. The scale gives merit from 80 % and pass from 50 %.
CLASS = {
    # 16.5 kN, 250 mm, 37/min: 2062.5 Nm and 7.991 kW, both right.
    "Student 01": ("2YAM59PJAW", {"M": 2, "P": 1, "drawing": 2}, "merit"),
    # 19 kN, 250 mm, 28/min: 4750 Nm takes the diameter, which the rubric gives 1 for, and 13.93 kW follows from it.
    "Student 02": ("J4RTJN56JR", {"M": 1, "P": 1, "drawing": 0}, "fail"),
    # 10.5 kN, 200 mm, 41/min: 1050 Nm is right; for 4.058 kW in place of 4.508 kW the teacher gave 0.5.
    "Student 03": ("DKFX2P36YF", {"M": 2, "P": 0.5, "drawing": 1}, "pass"),
    # 25 kN, 200 mm, 28/min, known from the manifest alone: 2500 Nm and 7.330 kW, both right.
    "Student 04": ("J8M3R22753", {"M": 2, "P": 1, "drawing": 1.5}, "merit"),
}
COMMENT = "Right on paper, mistyped here."
REVIEW = ("review", "class/test-1")
MARK = ("class/submissions", "--out", "class/test-1")


def rows_by(column, path):
    return {row[column]: row for row in csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines())}


def pdf_text(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.mark.parametrize("calls", [(REVIEW, MARK), (MARK, REVIEW)], ids=["review first", "marking first"])
def test_the_class_folder_opens_whole(grade, course, calls):
    """The second call opens what the first has made of the folder."""
    out = course / "class/test-1"
    totals = {student: sum(points.values()) for student, (_, points, _) in CLASS.items()}
    for call in calls:
        outcome = grade(*call)
        assert "Student 05" in output(outcome) + outcome.err

        results = records((out / "results.jsonl").read_text(encoding="utf-8"))
        assert sorted(result["student"] for result in results) == list(CLASS)
        gradebook = rows_by("Student", out / "gradebook.csv")
        for result in results:
            student = result["student"]
            steps = {step["id"]: step["points"] for part in result["parts"] for step in part["steps"]}
            assert (result["variant"], steps, gradebook[student]["Result"]) == CLASS[student]
            assert (float(gradebook[student]["Points"]), result["pending_points"]) == (totals[student], 0)
        assert [name for name in CLASS if COMMENT in pdf_text(out / f"feedback/{name}.pdf")] == ["Student 03"]
        upload = rows_by("Full name", out / "moodle-upload.csv")
        assert {student: float(row["Grade"]) for student, row in upload.items()} == totals
