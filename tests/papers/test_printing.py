import math
import re
import unicodedata
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.support import EXAMS, course_of_steps, edit, records, write

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40"><text y="20">Drum</text></svg>'
A4_WIDTH = 595


def pages(path):
    """Each page's text without blanks, and with mathematical letters as plain ones."""
    texts = (unicodedata.normalize("NFKC", page.extract_text()) for page in PdfReader(path).pages)
    return [re.sub(r"[\s\u200b]", "", text) for text in texts]


def text_of(path):
    return "".join(pages(path))


def deal(grade, exam="hoist", count=3):
    write("class.csv", "name\n" + "".join(f"Student {number:02}\n" for number in range(1, count + 1)))
    return records(grade("generate", exam, "--roster", "class.csv", "--seed", "1", "--out", "test", "--json").out)


def with_figure(hoist, source):
    write(hoist / "exams/figures/drum.svg", source)
    edit(hoist / "exams/hoist.yaml", "    asks:", "    figures: drum.svg\n    asks:")


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize(
    ("exam", "result"), list(zip(EXAMS, ["150.47kN", "162.34Nm", "298.35€", "663.87N", "573.9kp"], strict=True))
)
def test_a_result_is_in_the_solution_and_not_on_the_paper(grade, exam, result, lang):
    outcome = grade("print", exam, "--out", "out", "--solution", "--lang", lang)
    paper, solution = map(Path, outcome.out.split())
    assert (paper.name, solution.name) == (f"{exam}.pdf", f"{exam}-solution.pdf")
    result = result.replace(".", ",") if lang == "de" else result
    assert result in text_of(solution)
    assert result not in text_of(paper)
    assert all(("LÖSUNG" if lang == "de" else "SOLUTION") in page for page in pages(solution))


def test_the_paper_has_what_is_needed_to_solve_it(grade):
    grade("print", "combine-harvester", "--out", ".", "--lang", "de")
    paper = text_of("combine-harvester.pdf")
    for expected in ("Mähdrescher", "40Punkte", "L5=2,1m", "17Cr3,Re=450N/mm2", "τtF=0,7·Re", "88,9x16", "F_HRad"):
        assert expected in paper
    assert "Hinterachse" in paper
    assert "KraftanderHinterachse" not in paper, "an intermediate step is not asked for"
    assert [path.name for path in Path().glob("*.pdf")] == ["combine-harvester.pdf"]


def test_the_solution_shows_routes_conventions_checklists_and_errata(grade):
    grade("print", "combine-harvester", "--out", ".", "--solution")
    solution = text_of("combine-harvester-solution.pdf")
    assert "Route2:Bythetangent" in solution
    assert "m1max=15.482t" in solution, "151.875 kN / 9.81 m/s²"
    assert "Allfourchangesofstatearenamed" in solution
    assert "3000Nmearns0.25P" in solution
    assert solution.count("goesonwith139.2kN") == 1


def test_a_random_variant_and_its_solution_share_their_code_and_omit_errata(grade):
    paper, solution = grade("print", "combine-harvester", "--variant", "random", "--solution", "--out", ".").out.split()
    code = Path(paper).stem.removeprefix("combine-harvester-")
    assert all(f"Variant{code}" in page for page in (*pages(paper), *pages(solution)))
    assert "Erratum" not in text_of(solution)


def test_each_student_starts_on_a_new_sheet_with_own_numbers(grade, hoist):
    edit(hoist / "exams/hoist.yaml", "    asks:", "    lines: 60\n    asks:")
    students = deal(grade)
    grade("print", "hoist", "--manifest", "test/manifest.yaml", "--out", "test")
    printed = pages("test/hoist-class.pdf")
    assert len(printed) == 12
    for index, student in enumerate(students):
        own = printed[4 * index : 4 * index + 4]
        assert f"F={student['givens']['F']['text']}".replace(" ", "") in own[0]
        assert all(f"Student0{index + 1}·Variant{student['variant']}" in page for page in own)
        assert [page[-7:] for page in own] == ["Page1/3", "Page2/3", "Page3/3", "sblank."]


def test_the_key_has_a_row_of_results_for_each_student(grade, hoist):
    students = deal(grade)
    grade("print", "hoist", "--manifest", "test/manifest.yaml", "--solution", "--out", "test")
    [key] = pages("test/hoist-class-solution-key.pdf")
    for student in students:
        force, diameter = (student["givens"][name]["si"] for name in ("F", "d"))
        kilowatts = force * diameter / 2 * 2 * math.pi * 0.5 / 1000
        assert f"{student['student'].replace(' ', '')}{student['variant']}{kilowatts:.5g}" in key
    assert {path.suffix for path in Path("test/handout").iterdir()} == {".yaml", ".html"}


def test_a_lost_paper_is_printed_again_from_the_manifest(grade, hoist):
    code = deal(grade)[1]["variant"]
    (hoist / "generators/hoist.yaml").unlink()
    grade("print", "hoist", "--manifest", "test/manifest.yaml", "--variant", code.lower(), "--out", ".")
    [page] = pages(f"hoist-{code}.pdf")
    assert "Student02" in page


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("hoist", "--solution", "--out", "test/handout"), "for handouts"),
        (("hoist", "--solution", "--out", "test/handout/more"), "for handouts"),
        (("shaker", "--manifest", "test/manifest.yaml", "--out", "."), "for the exam hoist, not for shaker"),
        (("hoist", "--manifest", "test/manifest.yaml", "--variant", "random", "--out", "."), "Leave out one"),
        (("hoist", "--manifest", "test/manifest.yaml", "--variant", "AAAA", "--out", "."), "has the variant AAAA"),
        (("hoist", "--out", "class.csv"), "class.csv"),
    ],
)
def test_a_wrong_call_prints_nothing(grade, hoist, arguments, message):
    deal(grade)
    outcome = grade("print", *arguments)
    assert outcome.status == 2
    assert message in outcome.err
    assert not list(Path().rglob("*.pdf"))


def test_a_courses_own_figure_is_drawn(grade, hoist):
    with_figure(hoist, SVG)
    grade("print", "hoist", "--out", ".")
    assert "Drum" in text_of("hoist.pdf")


@pytest.mark.parametrize("source", [SVG[:-3], "<html/>", SVG.replace('width="90"', 'width="0"')])
def test_a_broken_figure_is_named(grade, hoist, source):
    with_figure(hoist, source)
    outcome = grade("print", "hoist", "--out", ".")
    assert outcome.status == 2
    assert re.search(r"drum\.svg(:1)?: This figure cannot be drawn", outcome.err)


def test_an_authors_text_is_never_markup(grade, hoist):
    text = '#panic("x") 5 $ 2*a*b _x_ @ref // <end>'
    edit(hoist / "exams/hoist.yaml", "Find the torque at the drum and the power it takes.", f"'{text}'")
    grade("print", "hoist", "--solution", "--out", ".")
    assert text.replace(" ", "") in text_of("hoist.pdf")
    assert text.replace(" ", "") in text_of("hoist-solution.pdf")


def test_a_dropped_part_is_not_printed(grade, hoist):
    write(hoist / "exams/hoist.yaml", (hoist / "exams/hoist.yaml").read_text() + '  "2": {text: Name the rope.}\n')
    dropped = '  "2": {points: 1, dropped: yes, steps: {rope: {kind: prose, points: 1}}}\n'
    rubric = hoist / "rubrics/hoist.yaml"
    write(rubric, rubric.read_text().replace("points: 3", "points: 4", 1) + dropped)
    grade("print", "hoist", "--solution", "--out", ".")
    assert "3points" in text_of("hoist.pdf")
    assert "Nametherope" not in text_of("hoist.pdf") + text_of("hoist-solution.pdf")


@pytest.mark.parametrize("terms", [7, 9, 40])
def test_a_long_formula_stays_on_the_page(grade, tmp_path, terms):
    givens = {f"F_{index}": "1000.5 kN" for index in range(terms)}
    course_of_steps(tmp_path, {"S": {"formula": f"({' + '.join(givens)}) / 2", "unit": "kN"}}, givens)
    grade("print", "hoist", "--solution", "--out", ".")
    starts = []

    def note(operator, operands, matrix, text_matrix):
        if operator in (b"Tj", b"TJ"):
            starts.append(matrix[4] + matrix[0] * text_matrix[4])

    for page in PdfReader("hoist-solution.pdf").pages:
        page.extract_text(visitor_operand_before=note)
    assert A4_WIDTH / 2 < max(starts) < A4_WIDTH - 55
    assert text_of("hoist-solution.pdf").count("1000.5kN") == 2 * terms, "among the givens, and put in"


def test_a_mistake_that_is_an_equation_is_printed_as_one(grade, hoist):
    edit("rubrics/hoist.yaml", "formula: F * d\n", "equation: M / d = F\n")
    grade("print", "hoist", "--solution", "--out", "out")
    text = "".join(PdfReader("out/hoist-solution.pdf").pages[0].extract_text().split())
    assert ("Mistake:" in text, "Mistake:0Nm" in text) == (True, False)
