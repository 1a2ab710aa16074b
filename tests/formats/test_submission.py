import json

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from grader import InputError
from grader.formats.io.yaml_tree import yaml_scalar
from grader.formats.submission import read_submission
from tests.support import SHIPPED, mark_of

HEAD = "exam: combine-harvester\n"
CLEAN = HEAD + "student: Müller\nanswers:\n  F_HRad: 75,2 kN\n  tau_tzul: 157,5 N/mm²\n"


def written(result):
    return {step.id: (step.answer, step.verdict) for step in result.steps if step.answer}


RIGHT = {"F_HRad": ("75,2 kN", "correct"), "tau_tzul": ("157,5 N/mm²", "correct")}


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_any_encoding_and_line_end(tmp_path, encoding, ending):
    (tmp_path / "a.yaml.txt").write_bytes(CLEAN.replace("\n", ending).encode(encoding))
    result = SHIPPED.mark(tmp_path / "a.yaml.txt")
    assert (result.student, written(result)) == ("Müller", RIGHT)


@pytest.mark.parametrize(
    "text",
    [
        HEAD + "answers:\n\tF_HRad: 75,2 kN\n\ttau_tzul: 157,5 N/mm²",
        HEAD + "answers:\nF_HRad: 75,2 kN\ntau_tzul: 157,5 N/mm²",
        HEAD + "answers:\n  F_HRad: 75,2 kN\n     tau_tzul: 157,5 N/mm²",
        "exam: Combine Harvester\nanswers:\n  1.2 F_HRad = 75,2 kN\n  4.1 tau_tzul: 157,5 N/mm²",
        HEAD + "F_HRad = 75,2 kN\ntau_tzul=157,5 N/mm²",
        HEAD + "answers:\n  F_HRad:75,2 kN  # sicher\n  tau_tzul 157,5 N/mm²",
        HEAD + "answers:\n  F_HRad: „75,2 kN“\n  “tau_tzul”: ‘157,5 N/mm²’",
        HEAD + "answers: {F_HRad: 75,2 kN, tau_tzul:157,5 N/mm²}",
        HEAD + "answers: {\n  F_HRad: 75,2 kN,\n  tau_tzul: '157,5 N/mm²'\n}",
        HEAD + 'answers:\n  "1.2":\n    F_HRad: 75,2 kN\n  4.1: {tau_tzul: "157,5 N/mm\\u00b2"}',
        HEAD + "answers:\n  - F_HRad: 75,2 kN\n  - tau_tzul: >-\n      157,5\n      N/mm²",
        HEAD + "answers:\n  F_HRad:\n    75,2 kN\n  tau_tzul: 157,5\n    N/mm²",
        HEAD + "answers:\n  f_hrad: 75,2 kN\n  τ_tzul: 157,5 N/mm²",
        HEAD + "answers:\n  F_H,Rad: 75,2 kN\n  τ_{t,zul}: 157,5 N/mm²\n  F_HRad: 75,2 kN",
        HEAD + "answers:\n  F_HRad: &load 75,2 kN\n  tau_tzul: 157,5 N/mm²\nstudent: *load",
        "---\nPrüfung: Combine-Harvester\nAntworten:\n  F_HRad: 75,2 kN\n  tau_tzul: 157,5 N/mm²\n...",
        "ANSWERS:\n  F_HRad: 75,2 kN\n  tau_tzul: 157,5 N/mm²\nExam: combine-harvester",
        json.dumps(
            {"exam": "combine-harvester", "answers": {"F_HRad": "75,2 kN", "tau_tzul": "157,5 N/mm²"}}, indent=1
        ),
    ],
)
def test_what_is_plain_is_forgiven(text):
    result = SHIPPED.mark_text(text)
    assert (written(result), result.warnings) == (RIGHT, ())


@pytest.mark.parametrize("logic", ["!BG3 & SF1 & BG1 & BG2", "-SF1 & -BG1 & -BG2 & !-BG3"])
def test_logic_needs_no_quotes(logic):
    assert SHIPPED.mark_text(f"exam: hydraulic-drive\nanswers:\n  KF1: {logic}\n").step("KF1").verdict == "correct"


def test_prose_keeps_its_colons_lines_and_lists():
    text = "exam: hydraulic-drive\nanswers:\n  contacts: Öffner: trennt\n    Schließer: leitet, siehe #2\n"
    text += "  criteria:\n    - Platz\n    - Service\n  z_4: 90"
    assert {name: answer for name, (answer, _) in written(SHIPPED.mark_text(text)).items()} == {
        "contacts": "Öffner: trennt\nSchließer: leitet, siehe #2",
        "criteria": "Platz\nService",
        "z_4": "90",
    }


def test_an_open_quote_costs_only_its_own_line():
    result = SHIPPED.mark_text(HEAD + 'answers:\n  F_H: "150 kN\n  F_HRad: 75,2 kN\n  F_V: "124,5 kN"\n')
    assert [result.step(name).verdict for name in ("F_HRad", "F_V")] == ["correct", "correct"]


def test_one_id_with_two_answers_is_left_to_the_teacher():
    result = SHIPPED.mark_text(HEAD + "answers:\n  F_H: 150 kN\n  F_V: 125 kN\n  f_h: 139 kN\n")
    assert mark_of(result.step("F_H")) == "review/ambiguous"
    assert result.warnings[0].text().startswith("Line 5: F_H already has another answer on line 3")


def test_ids_that_differ_only_in_case():
    result = SHIPPED.mark_text("exam: hydraulic-drive\nanswers:\n  k1: 211,25 €\n  K_2: 600000 €\n")
    assert written(result).keys() == {"k_1", "K_2"}
    assert "Line 3: “k1” was read as k_1" in result.warnings[0].text()


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("F_Hrd: 75 kN", "Did you mean “F_HRad”?"),
        ("F_1: 20 kN", "is given, not asked"),
        ("75 kN", "belongs to no step"),
    ],
)
def test_a_line_that_is_not_marked_is_named(line, said):
    result = SHIPPED.mark_text(HEAD + f"answers:\n  F_H: 150 kN\n  {line}\n")
    assert result.step("F_H").verdict == "correct"
    assert result.warnings[0].text().startswith("Line 4")
    assert said in result.warnings[0].text()


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("", 1, "is empty"),
        ("Dear teacher", 1, "not an answer file"),
        ("answers:\n  F_H: 1 kN", None, "does not name its exam"),
        ("student: A\nexam: combine-harvestor", 2, "Did you mean “combine-harvester”?"),
        ("exam: ../rubrics/shaker", 1, "There is no exam"),
        (HEAD + "exam: shaker", 2, "already stands on line 1"),
        (HEAD + "format: 2", 2, "reads format 1"),
        (HEAD + "decimal: dash", 2, "no decimal mark"),
        (HEAD + "answers: 150 kN", 2, "on a line of its own"),
        (HEAD + "answers: {F_H: 150 kN", 2, "Close the quote or bracket"),
        ("format: 1\nparts:\n  F_H: 150 kN", 2, "a teacher's files"),
    ],
)
def test_errors_name_line_and_mend(text, line, said):
    with pytest.raises(InputError) as raised:
        SHIPPED.mark_text(text, file="mine.yaml")
    assert (raised.value.file, raised.value.line) == ("mine.yaml", line)
    assert said in str(raised.value)


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b"PK\x03\x04word", "not a text file"),
        ("ä".encode() + b"\n\xe4", ":2: The characters"),
        ("student: Студент".encode("cp1251"), "Save the file as UTF-8"),
    ],
)
def test_what_is_not_text(tmp_path, data, said):
    (tmp_path / "a.yaml").write_bytes(data)
    with pytest.raises(InputError, match=said):
        SHIPPED.mark(tmp_path / "a.yaml")


TEXTS = (
    st.text(st.characters(exclude_categories=["Cs"], exclude_characters="\ue000"), min_size=1)
    .map(str.strip)
    .filter(bool)
)


@given(TEXTS)
def test_text_that_we_write_reads_back(text):
    source = f"answers:\n  F: {yaml_scalar(text)}\n"
    assert yaml.safe_load(source)["answers"]["F"] == text
    assert read_submission(source, "a").answers[0].text == text


@pytest.mark.parametrize(
    "working", ["275 kN -\n    F_H = 124,5 kN", "275 kN\n    - F_H = 124,5 kN", "423,4 kNm /\n    3,4 m = 124,5 kN"]
)
def test_a_wrapped_chain_stays_one_answer(working):
    result = SHIPPED.mark_text(HEAD + f"answers:\n  F_V: {working}\n")
    assert written(result) == {"F_V": (" ".join(working.split()), "correct")}
