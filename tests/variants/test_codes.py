import hashlib
import shutil

import pytest

from grader import InputError
from grader.course.library import Library
from grader.variants.codes import ALPHABET, solution_for
from grader.variants.compile_generator import load_generator
from tests.support import HOIST_EXAM, HOIST_RUBRIC, ROOT, edit, records, submission, write, write_course


def givens_of(course, exam, code):
    solution = solution_for(load_generator(Library(course).exam(exam)), code)
    return {name: given.text() for name, given in solution.givens.items()}


def generate(grade, *arguments, exam="hoist"):
    return records(grade("generate", exam, "--json", *arguments).out)


# Codes that have been handed out must mean the same for ever. Never update these to make a test pass.
PINNED = [
    ("combine-harvester", "P8XRMYCRTJ", {"F_1": "26 kN", "steel_shaft": "42CrMo4", "D_a": "38 mm", "T_4": "891 K"}),
    ("hydraulic-drive", "35D8Y9Y823", {"P_M": "44 kW", "n_M": "7605 1/min", "d_W2": "25 mm"}),
    ("truck-crane", "F4APX8T34N", {"l": "8.25 m", "v_Hub": "0.1 m/s", "F_G": "5600 N"}),
    ("light-aircraft", "KJA3XYJ8TP", {"m_1": "95 kg", "l_2": "1450 mm", "F_R": "795 N"}),
    ("shaker", "Y23CDPNKF9", {"r": "24 mm", "d": "590 mm", "Theta": "0.77 kp·m·s²"}),
]


@pytest.mark.parametrize(("exam", "code", "some_givens"), PINNED)
def test_pinned_codes(exam, code, some_givens):
    assert some_givens.items() <= givens_of(ROOT, exam, code).items()


def test_a_code_means_what_the_architecture_page_says(grade, hoist):
    for record in generate(grade, "--count", 5, "--seed", "a"):
        number = sum(ALPHABET.index(letter) * 23**place for place, letter in enumerate(reversed(record["variant"][:5])))
        stream = hashlib.shake_256(f"stepgrade 1 {number}".encode()).digest(16)
        force, diameter = int.from_bytes(stream[:8]) % 25, int.from_bytes(stream[8:]) % 3
        assert [given["si"] for given in record["givens"].values()] == [
            8000 + 500 * force,
            [0.16, 0.2, 0.25][diameter],
            0.5,
        ]


def test_case_blanks_and_dashes_do_not_matter():
    exam, code, _ = PINNED[0]
    assert givens_of(ROOT, exam, f"{code[:5].lower()} - {code[5:]}") == givens_of(ROOT, exam, code)


def test_every_wrong_or_swapped_character_is_caught():
    exam, code, _ = PINNED[-1]
    generator = load_generator(Library(ROOT).exam(exam))
    typos = {code[:at] + letter + code[at + 1 :] for at in range(10) for letter in ALPHABET + "O0"}
    typos |= {code[:at] + code[at + 1] + code[at] + code[at + 2 :] for at in range(9)} | {code[:-1], code + "2"}
    for typo in typos - {code}:
        with pytest.raises(InputError, match="is not a variant code"):
            solution_for(generator, typo)


def test_a_mended_rubric_or_constraint_leaves_codes_alone(grade, hoist):
    [record] = generate(grade, "--count", 1)
    before = givens_of(hoist, "hoist", record["variant"])
    edit(hoist / "rubrics/hoist.yaml", "2 * pi * M * n", "20 * pi * M * n")
    edit(hoist / "generators/hoist.yaml", "P < 7 kW", "P < 1 kW  # tighter")
    assert givens_of(hoist, "hoist", record["variant"]) == before


@pytest.mark.parametrize(
    ("file", "old", "new"), [("generators", "to: 20 kN", "to: 20.5 kN"), ("exams", "30 1/min", "31 1/min")]
)
def test_an_edited_generator_or_given_voids_a_code_but_not_the_manifest(grade, hoist, file, old, new):
    [record] = generate(grade, "--count", 1, "--out", "test")
    model = write("model.yaml", grade("solve", "hoist", "--variant", record["variant"]).out)
    edit(hoist / file / "hoist.yaml", old, new)
    refused = grade(model)
    assert (refused.status, "was edited since" in refused.err) == (2, True)
    assert records(grade(model, "--manifest", "test/manifest.yaml", "--json").out)[0]["points"] == 3


def test_adding_a_student_anywhere_changes_nobody_else(grade):
    names = [f"Student {number:02}" for number in range(20)]
    before = generate(grade, "--roster", write("a.txt", "\n".join(names)), "--seed", "x", exam="shaker")
    after = generate(
        grade, "--roster", write("b.txt", "\n".join(["Student 99", *names[::-1]])), "--seed", "x", exam="shaker"
    )
    assert after[:0:-1] == before
    assert generate(grade, "--roster", "a.txt", "--seed", "y", exam="shaker") != before


def test_a_secret_seed_is_drawn_and_recorded(grade):
    first, second = (grade("generate", "shaker", "--count", 3) for _ in range(2))
    assert first.out != second.out
    assert grade("generate", "shaker", "--count", 3, "--seed", first.err.split()[3].rstrip(".")).out == first.out


def test_a_manifest_grows_and_is_never_overwritten(grade, hoist):
    first = generate(grade, "--roster", write("a.txt", "Student 01\nStudent 02"), "--out", "test")
    edit("test/handout/Student 01.yaml", "P:", "P: 1 kW")
    second = generate(grade, "--roster", write("a.txt", "Student 03\nStudent 01"), "--out", "test")
    manifest = (hoist / "test/manifest.yaml").read_text()
    assert second[1] == first[0]
    assert all(record["variant"] in manifest for record in first + second)
    assert "P: 1 kW" in (hoist / "test/handout/Student 01.yaml").read_text(encoding="utf-8")
    assert grade("generate", "hoist", "--count", 2, "--seed", "other", "--out", "test").status == 2
    assert (hoist / "test/manifest.yaml").read_text() == manifest


def test_anothers_code_is_flagged_and_marked_against_ones_own(grade, hoist):
    own, other = generate(grade, "--roster", write("a.txt", "Student 01\nStudent 02"), "--out", "test", "--seed", "a")
    copied = grade("solve", "hoist", "--variant", other["variant"]).out.replace(
        "student: Model solution", "student: student 01"
    )
    [result] = records(grade(write("copied.yaml", copied), "--manifest", "test/manifest.yaml", "--json").out)
    assert (result["variant"], result["parts"][0]["steps"][0]["verdict"] != "correct") == (own["variant"], True)
    assert "the code of Student 02" in result["warnings"][0]


def test_with_a_manifest_a_stranger_is_not_marked_against_printed_givens(grade, hoist):
    generate(grade, "--count", 2, "--out", "test")
    outcome = grade(
        write("a.yaml", submission("hoist", {"P": "3.77 kW"}, student="Student 09")), "--manifest", "test/manifest.yaml"
    )
    assert (outcome.status, "givens are unknown" in outcome.err) == (2, True)


def test_constraints_that_nothing_meets_name_the_worst(grade, hoist):
    edit(hoist / "generators/hoist.yaml", "  - P < 7 kW", "  - F > 10 kN\n  - P > 70 kW")
    outcome = grade("generate", "hoist", "--count", 1)
    assert outcome.status == 2
    assert "hoist.yaml:7: No draw gives a valid variant. Most (100 %) fail on the constraint “P > 70 kW”" in outcome.err


def test_too_few_variants_are_said_so(grade, hoist):
    assert "too few variants" in grade("generate", "hoist", "--count", 100, "--seed", "a").err


@pytest.mark.parametrize(
    ("step", "forces"),
    [
        ("{kind: yes_no, formula: M > 1200 Nm, points: 0}", {10, 14}),
        ("{kind: size, every: 300 Nm, at_least: M, unit: Nm, points: 0}", {10, 14}),
        ("{formula: sqrt(F / 1 kN - 11), points: 0}", {12, 14}),
        ("{formula: F - 11 kN, unit: kN, points: 0, mistakes: {other: {formula: 17 kN - F}}}", {10, 12}),
        ("{formula: (F / 1 kN - 11) * d, unit: mm, points: 0}", {12, 14}),
    ],
)
def test_unfair_draws_are_rejected_without_the_author_asking(grade, tmp_path, step, forces):
    generator = "format: 1\nvary:\n  F: {one_of: [10 kN, 12 kN, 14 kN]}\n"
    write_course(tmp_path, HOIST_EXAM, f"{HOIST_RUBRIC}      extra: {step}\n", generator)
    assert {record["givens"]["F"]["si"] / 1000 for record in generate(grade, "--count", 4, "--seed", "a")} == forces


def test_a_practice_paper_holds_its_givens_and_questions(grade, tmp_path):
    text = grade("new", "shaker", "--variant", "random").out
    [result] = records(grade(write("mine.yaml", text), "--json").out)
    assert all(f"{name} = {value}" in text for name, value in givens_of(ROOT, "shaker", result["variant"]).items())
    assert ("radius of gyration" in text, result["points"], result["warnings"]) == (True, 0, [])


def test_a_derived_given_cannot_use_the_rubric(grade, tmp_path):
    for folder in ("exams", "rubrics", "generators"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    edit("generators/shaker.yaml", "along * l", "along * k")
    assert "k is not known yet" in grade("generate", "shaker", "--count", 1).err
