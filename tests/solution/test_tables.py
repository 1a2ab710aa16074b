import math

import pytest

from grader.errors import Problems
from grader.formats.document import Spot
from grader.formats.folders import CourseFolder
from grader.notation.expressions.parser import parse_formula
from grader.notation.expressions.tree import difference
from grader.solution.roots import Solver
from grader.solution.tables import Shelf
from scripts.plot_motor_curve import FIGURE, TABLE, plot
from tests.support import ROOT, course_of_steps, marked, write

SHELF = Shelf(CourseFolder(ROOT), Problems())


def table(name):
    return SHELF.get(name, Spot("", {}))


@pytest.mark.parametrize("name", SHELF.ids)
def test_each_table_names_its_standard_and_where_it_was_checked(name):
    content = table(name).source.content
    assert content.standard
    assert len(content.checked.text()) > 40


def test_ipe_figures_fit_their_geometry():
    rows = table("ipe").rows
    assert (rows[0].name, rows[-1].name, len(rows)) == ("IPE 80", "IPE 600", 18)
    for row in rows:
        h, b, web, flange, r = (row.cells[column] for column in ("h", "b", "t_w", "t_f", "r"))
        fillets = (4 - math.pi) * r**2
        inertia = (b * h**3 - (b - web) * (h - 2 * flange) ** 3) / 12 + fillets * (h / 2 - flange - 0.2234 * r) ** 2
        assert row.cells["mass"] == pytest.approx(7850 * (2 * b * flange + (h - 2 * flange) * web + fillets), rel=0.006)
        assert row.cells["W_x"] == pytest.approx(2 * inertia / h, rel=0.006)


def test_a_computed_column():
    assert table("tubes").row_named("88,9×16").cells["W_x"] == pytest.approx(57.4e-6, rel=1e-3)


@pytest.mark.parametrize(("diameter", "section"), [(0.022, "6 x 6"), (0.0221, "8 x 7"), (0.030, "8 x 7")])
def test_a_key_section_holds_up_to_and_including_its_diameter(diameter, section):
    assert table("key_sections").row_for(diameter).name == section


def test_a_course_replaces_a_table_and_keeps_the_others(tmp_path):
    write(
        tmp_path / "rubrics/tables/bolts.yaml",
        "format: 1\nname: M{d}\nsize: d\ncolumns: {d: mm}\nrows: [{d: [24, 27]}]",
    )
    steps = {
        "bolt": {"kind": "choice", "table": "bolts", "at_least": "26 mm"},
        "beam": {"kind": "choice", "table": "ipe", "at_least": "850 cm³"},
    }
    assert marked("hoist", {"bolt": "M27", "beam": "IPE 360"}, course_of_steps(tmp_path, steps)).points == 2


@pytest.mark.parametrize(
    ("equation", "bounds", "roots"),
    [
        ("3 * x - 6e9 = 0", None, [2e9]),
        ("x / 4 + 1 = 0", None, [-4]),
        ("x^2 = 9", None, [3]),
        ("(x - 1) * (x - 5) = 0", None, [1, 5]),
        ("(x - 1) * (x - 5) = 0", (2, 9), [5]),
        ("1 / (x - 2) = 0", None, []),
    ],
)
def test_equations_are_solved_by_number(equation, bounds, roots):
    assert Solver(difference(parse_formula(equation)), "x", 1.0).roots({}, bounds) == pytest.approx(roots)


def test_the_motor_curves_figure_is_plotted_from_todays_table():
    assert plot(TABLE) == FIGURE.read_text(encoding="utf-8")
