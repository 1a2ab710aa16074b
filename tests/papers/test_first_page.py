import pytest

from tests.papers.test_figures import with_file
from tests.papers.test_printing import pages
from tests.papers.test_text import with_text
from tests.support import edit

TALL = b'<svg xmlns="http://www.w3.org/2000/svg" width="300" height="500"><text y="490">Spool</text></svg>'


def test_a_large_first_figure_is_on_the_first_page(grade, hoist):
    with_file(hoist, "a.svg", TALL)
    edit(hoist / "exams/hoist.yaml", "    asks:", "    lines: 14\n    asks:")
    grade("print", "hoist", "--out", ".")
    first, _ = pages("hoist.pdf")
    assert "Spool" in first


@pytest.mark.parametrize("rows", [36, 42, 60])
def test_a_long_first_table_starts_on_the_first_page(grade, hoist, rows):
    with_text(hoist, "| a |\n|-|\n" + "".join(f"| row{row}. |\n" for row in range(rows)))
    grade("print", "hoist", "--solution", "--out", ".")
    for name in ("hoist.pdf", "hoist-solution.pdf"):
        assert "row25." in pages(name)[0]
        assert f"row{rows - 1}." in "".join(pages(name))
