"""Practice shows solutions, so it matters which exams it has."""

import io
import re

import pytest
from pypdf import PdfReader

from grader.errors import InputError
from tests.support import ROOT
from tests.web.support import opened, words


def test_fresh_numbers_are_checked_at_will_and_have_a_worked_solution(start, tmp_path):
    anyone = start(None).anyone
    before = set(tmp_path.rglob("*"))
    papers = {anyone.get(anyone.link_to("Rope hoist", on="/")).location for _ in range(8)}
    assert len(papers) > 1
    for paper in papers:
        force, diameter = map(float, re.search(r"F = (\S+) kN d = (\S+) mm", anyone.reads(paper)).groups())
        for torque, earned in ((force * diameter / 2, 2), (force * diameter, 1)):
            checked = anyone.does(f"{paper}/check", changes={"M": {"text": f"{torque} Nm"}})
            assert f"Earned {earned}," in words(checked["html"])
    solution = PdfReader(io.BytesIO(anyone.get(f"{paper}/solution.pdf").data)).pages[0].extract_text()
    assert "A tangent rope." in solution and paper.rpartition("/")[2] in solution
    assert "Do not hand out" not in solution
    assert set(tmp_path.rglob("*")) == before


def test_a_code_that_no_variant_has_is_refused(start):
    assert "has no variant NONSENSE" in words(start(None).anyone.get("/practice/hoist/NONSENSE").text)


def test_beside_a_test_no_exam_is_offered_unasked(school):
    assert "Open your personal link" in school.anyone.reads("/")
    for rule in school.app.url_map.iter_rules():
        if "<exam>" in rule.rule:
            path = rule.rule.replace("<exam>", "hoist").replace("<code>", "printed")
            [method] = rule.methods - {"HEAD", "OPTIONS"}
            assert school.anyone.ask(method, path, json={"text": "M: 1 Nm"}).status_code == 404, path
    assert "not offered" in school.anyone.post("/file/check", text="exam: hoist\nM: 1200 Nm").json["error"]


def test_a_tests_own_exam_cannot_be_offered(start):
    with pytest.raises(InputError) as raised:
        start(practice=["hoist"])
    assert "would show its solution" in raised.value.text("en")


@pytest.mark.parametrize("reach", [{"host": "192.0.2.7"}, {"proxy": "https://exams.example.org"}])
def test_beyond_this_machine_only_named_exams_are_offered(reach):
    with pytest.raises(InputError) as raised, opened(ROOT, None, **reach):
        pass
    assert "--practice EXAM" in raised.value.text("en")
    with opened(ROOT, None, practice=["shaker"], **reach) as school:
        assert school.anyone.get("/practice/shaker/printed").status_code == 200
        assert school.anyone.get("/practice/truck-crane/printed/solution.pdf").status_code == 404
