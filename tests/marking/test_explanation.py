import io
import json

import openpyxl
import pytest

from grader.notation.expressions.parser import parse_formula
from grader.notation.expressions.writing import written_out
from tests.support import ALL_EXAMS, ROOT, records, submission, write

# M = 12 kN · 0.2 m with the diameter for the radius, and P = 2π · 2400 Nm · 0.5 /s.
PAPER = submission("hoist", {"P": "M = 2,4 kNm; P = 7540 W"}, student="Student 07")


def explanations(grade, text, *flags):
    write("mine.yaml", text)
    [record] = records(grade("mine.yaml", "--json", *flags).out)
    return {step["id"]: step.get("explanation") for part in record["parts"] for step in part["steps"]}


def test_the_derivation_names_reading_values_lines_and_comparison(grade, hoist):
    assert explanations(grade, PAPER, "--explain", "--reveal") == {
        "M": [
            "Line 4 names it, and is read as 2.4 kNm = 2400 Nm.",
            "From F = 12 kN (given); d = 200 mm (given).",
            "The mistake “diameter-as-radius”, F * d, gives 2400 Nm.",
            "The true result is 1200 Nm.",
            "The answer is 0 % off; 1 % is allowed.",
        ],
        "P": [
            "Line 4 is read as 7540 W = 7.54 kW.",
            "From M = 2400 Nm (line 4); n = 30 1/min (given).",
            "2 * pi * M * n gives 7.5398 kW.",
            "The true result is 3.7699 kW.",
            "The answer is 0 % off; 1 % is allowed.",
        ],
    }


def test_without_reveal_it_gives_nothing_away(grade, hoist):
    found = explanations(grade, submission("hoist", {"P": "7,54 kW"}), "--explain")
    assert found["P"] == [
        "Line 3 is read as 7.54 kW.",
        "Assumed, not written: M = 2400 Nm. It fits P to the last digit.",
    ]
    report = grade("mine.yaml", "--explain").out
    assert "Line 3 is read as" in report
    assert not [secret for secret in ("1200", "3.7", "2 * pi") if secret in report]
    assert explanations(grade, PAPER) == {"M": None, "P": None}


def test_the_workbook_and_the_review_show_it_and_the_results_do_not(grade, hoist, tmp_path):
    write("class/one.yaml", PAPER)
    grade("class", "--out", "out")
    sheet = openpyxl.load_workbook(io.BytesIO((tmp_path / "out/gradebook.xlsx").read_bytes()))["Steps"]
    assert "From M = 2400 Nm (line 4)" in list(sheet.values)[-1][-1]
    assert "2 * pi * M * n gives 7.5398 kW." in grade("review", "out", "--step", "P", keys="q\n").out
    assert "explanation" not in (tmp_path / "out/results.jsonl").read_text()


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize("exam", ALL_EXAMS)
def test_every_automatic_mark_of_the_samples_is_explained(grade, exam, lang):
    outcome = grade(str(ROOT / f"samples/{exam}/typical.yaml"), "--json", "--explain", "--reveal", "--lang", lang)
    steps = [step for part in json.loads(outcome.out)["parts"] for step in part["steps"]]
    assert [step["id"] for step in steps if step["points"] and not step["explanation"]] == []


@pytest.mark.parametrize(
    "text", ["a - (b - c)", "a / (b * c)", "(a + b)^2", "-a^2", "(-a)^2", "a * sin(2 * pi * t)", "a^(b^c)", "(3 mm)^2"]
)
def test_a_tree_is_written_with_the_brackets_it_needs(text):
    assert written_out(parse_formula(text)) == text


def test_a_very_large_class_does_without_it_unless_it_is_asked_for(grade, hoist, monkeypatch):
    monkeypatch.setattr("grader.classroom.marker.MAX_DERIVATIONS", 1)
    write("class/one.yaml", PAPER)
    grade("class", "--out", "out")
    assert "M * n gives" not in grade("review", "out", "--step", "P", keys="q\n").out
    assert "M * n gives" in grade("class", "--out", "out", "--explain", "--reveal").out
