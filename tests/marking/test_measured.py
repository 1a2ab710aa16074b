import re
import shutil

import pytest

from grader.checking.all_rules import check_courses
from grader.errors import InputError
from grader.formats.folders import CourseFolder
from grader.notation.errors import Undefined
from grader.notation.expressions.interpolation import interpolated
from tests.cases import faults, name_of, papers
from tests.support import ROOT, course_of_steps, marked


@pytest.mark.parametrize("paper", papers("measured"), ids=name_of)
def test_a_case(paper):
    assert faults(paper) == []


STEAM = ROOT / "tests/problems/superheated_steam"
FIELDS = {"kind": "piecewise", "symbols": ["x in m"], "unit": "m"}


def test_a_cell_within_the_tolerance_is_warned_of(tmp_path):
    rubric = shutil.copytree(STEAM, tmp_path / "steam") / "rubrics/superheated_steam.yaml"
    rubric.write_text(rubric.read_text(encoding="utf-8").replace("tolerance: 1 kJ/kg", ""), encoding="utf-8")
    findings = [found for item in check_courses([CourseFolder(tmp_path / "steam")]) for found in item.findings]
    assert any(found.code == "alike-values" and "2901.8" in found.message.text("en") for found in findings)


@pytest.mark.parametrize(("p", "t", "h"), [(1, 15, 150), (2, 30, 500), (1.5, 20, 300), (1, 10, 100)])
def test_each_line_of_a_table_may_have_places_of_its_own(p, t, h):
    assert interpolated([100, 200, 350, 550], [1, 1, 2, 2], p, [10, 20, 15, 35], t).value == pytest.approx(h)


@pytest.mark.parametrize("places", [([1, 1, 2, 2], 3, [1, 2, 1, 2], 1), ([1, 1, 2, 2], 1.5)])
def test_nothing_is_read_outside_a_table_or_from_two_cells_for_one_place(places):
    with pytest.raises(Undefined):
        interpolated([1, 2, 3, 4], *places)


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ({**FIELDS, "formula": "x"}, "each field on a line"),
        ({**FIELDS, "formula": "x for a > 0"}, "each field on a line"),
        ({**FIELDS, "formula": "x for 0 < x < a; a for 2 * a < x"}, "the very limit"),
        ({**FIELDS, "formula": "x for 0 < x < a; x * a for x > a"}, "m²"),
        ({**FIELDS, "symbols": [], "formula": "x for 0 < x < a"}, "symbols"),
        ({"kind": "uncertain", "formula": "a", "unit": "m"}, "then the uncertainty"),
        ({"kind": "uncertain", "formula": "a ± ratio", "unit": "m"}, "±"),
        ({"formula": "if(2, a, a)", "unit": "m"}, "condition first"),
        ({"formula": "if(a, a, a)", "unit": "m"}, "condition first"),
        ({"formula": "interpolate(a, a, a)", "unit": "m"}, "one table"),
        ({"formula": "interpolate(ipe, ipe, a)", "unit": "m"}, "one table"),
        ({"formula": "P + ratio", "unit": "dBm"}, "+"),
    ],
)
def test_a_faulty_rubric_is_refused_with_its_cause(tmp_path, step, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        marked("hoist", {}, course_of_steps(tmp_path, {"y": step}, {"a": "2 m", "P": "3 dBm", "ratio": "1000"}))
