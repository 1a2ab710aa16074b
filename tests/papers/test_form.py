"""What the page holds. test_form_in_browser.py has what it does."""

import re
from pathlib import Path

import pytest

from grader.course.library import Library
from grader.papers.form import form_page
from tests.support import ALL_EXAMS, ROOT, edit, write

LIBRARY = Library(ROOT)


def visible(page):
    return re.sub(r"\s+", " ", re.sub(r"<[^>]*>", "", page[page.index("<main>") : page.index("</main>")]))


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize("exam", ALL_EXAMS)
def test_the_page_has_a_field_for_each_step_and_nothing_of_the_rubric(exam, lang):
    solution = LIBRARY.printed(exam)
    page = form_page(solution, lang, guided=True)
    asked_as = ["mu_min" if name == "tan_alpha" else name for name in solution.exam.steps]
    assert sorted(re.findall(r'data-step="(\w+)"', page)) == sorted(asked_as)
    secrets = []
    for step in solution.exam.all_steps:
        secrets += [formula.source for formula in step.all_formulas if " " in formula.source]
        texts = [step.keys.model, step.keys.erratum, *(mistake.hint for mistake in step.mistakes)]
        secrets += [text.text(lang) for text in (*texts, *(item.text for item in step.keys.checklist.values())) if text]
    assert secrets
    assert [secret for secret in secrets if secret in page[: page.index("<script>")]] == []
    assert not re.search(r'(?:src|href)="(?!data:)', page)


def test_only_a_guided_page_names_the_intermediate_steps():
    plain, guided = (form_page(LIBRARY.printed("combine-harvester"), "en", guided) for guided in (False, True))
    assert 'data-step="M_t"' in plain
    assert "Torque in one shaft" not in plain
    assert "<details open>" not in plain
    assert "Torque in one shaft" in guided
    assert "<details open>" in guided


def test_the_page_has_the_givens_in_the_languages_style_and_no_result():
    text = visible(form_page(LIBRARY.printed("combine-harvester"), "de"))
    assert "L5&nbsp;=&nbsp;2,1 m" in text
    assert "150,4" not in text


def test_new_puts_the_variant_on_the_page(grade, hoist):
    code = grade("generate", "hoist", "--count", "1", "--seed", "1").out.strip()
    [force] = re.findall(r"F = (\S+ kN)", grade("new", "hoist", "--variant", code).out)
    page = grade("new", "hoist", "--html", "--variant", code).out
    assert f'data-variant="{code}"' in page
    assert f"F&nbsp;=&nbsp;{force}" in visible(page)


def test_generate_adds_missing_pages_and_overwrites_none(grade, hoist):
    write("class.csv", "name\nStudent 07\nStudent 08\n")
    command = ("generate", "hoist", "--roster", "class.csv", "--out", "test")
    grade(*command)
    kept, lost = (Path(f"test/handout/Student {number}.html") for number in ("07", "08"))
    write(kept, "changed")
    first = lost.read_bytes()
    lost.unlink()
    grade(*command)
    assert kept.read_text() == "changed"
    assert lost.read_bytes() == first
    assert b'value="Student 08" readonly' in first


def test_a_broken_figure_is_named_in_place_of_a_page(grade, hoist):
    write(hoist / "exams/figures/drum.svg", "<svg>\n<g>\n</svg>")
    edit(hoist / "exams/hoist.yaml", "    asks:", "    figures: drum.svg\n    asks:")
    outcome = grade("new", "hoist", "--html")
    assert (outcome.status, outcome.out) == (2, "")
    assert "drum.svg:3: This figure cannot be drawn" in outcome.err
