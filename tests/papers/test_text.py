import json
import re

from tests.papers.test_printing import text_of
from tests.support import edit, records

TEXT = r"""With $F = {F}$ find **both**:
1. $M = \frac{F}{2} d$
2. $\text{<script> #panic("x")}$ <img src=x> $\foo$

| Drum | $\omega$ |
|---|--:|
| small | {d} |
"""


def with_text(hoist, text):
    edit(hoist / "exams/hoist.yaml", "Find the torque at the drum and the power it takes.", json.dumps(text))


def test_paper_and_solution_set_the_text(grade, hoist):
    with_text(hoist, TEXT)
    grade("print", "hoist", "--solution", "--out", ".")
    for name in ("hoist.pdf", "hoist-solution.pdf"):
        expected = 'WithF=12kNfindboth:1.M=F2d2.<script>#panic("x")<imgsrc=x>$\\foo$Drumωsmall200mm'
        assert expected in text_of(name)


def test_the_form_has_only_our_own_tags(grade, hoist):
    with_text(hoist, TEXT)
    page = grade("new", "hoist", "--html").out
    assert "<mfrac><mi>F</mi><mn>2</mn></mfrac>" in page
    assert "<strong>both</strong>" in page
    assert re.search(r'<td class="right">200.mm</td>', page)
    assert (page.count("<script"), page.count("<img")) == (1, 0)


def test_the_answer_file_keeps_lists_and_tables(grade, hoist):
    with_text(hoist, TEXT)
    lines = grade("new", "hoist").out.split("\n")
    assert {"  # 1 (3 P) With F = 12 kN find both:", "  # 1. M = (F/2)d", "  #   small | 200 mm"} <= set(lines)


def test_check_tells_a_misspelt_given_from_an_argument(grade, hoist):
    with_text(hoist, r"$\frac{a}{b} + {x}^2 = {Fx}$")
    found = [record for record in records(grade("check", "--json").out) if record["severity"] != "note"]
    assert [(record["code"], record["message"][:4]) for record in found] == [("unknown-reference", "“Fx”")]
