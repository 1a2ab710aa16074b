import shutil
from xml.etree import ElementTree

import pytest
import yaml

from tests.support import ROOT, edit, records


@pytest.fixture
def faulty(hoist):
    edit("rubrics/hoist.yaml", "expect: 1200 Nm", "expect: 2400 Nm")
    edit("rubrics/hoist.yaml", "unit: kW", "unit: kN\n        lable: 100 % <Power>")
    edit("exams/hoist.yaml", "title: Rope hoist", "title: {de: Winde}")
    edit("generators/hoist.yaml", "step: 0.5 kN", "step: 0.5 m")
    edit("generators/hoist.yaml", "P < 7 kW", "M < 7 kW")
    return hoist


def test_all_findings_come_in_one_run(grade, faulty):
    assert [(record["file"], record["line"], record["code"]) for record in records(grade("check", "--json").out)] == [
        ("exams/hoist.yaml", 2, "missing-translation"),
        ("generators/hoist.yaml", 3, "dimension"),
        ("generators/hoist.yaml", 6, "dimension"),
        ("rubrics/hoist.yaml", 11, "expect-differs"),
        ("rubrics/hoist.yaml", 18, "dimension"),
        ("rubrics/hoist.yaml", 20, "unknown-key"),
    ]


def test_the_terminal_shows_place_code_line_and_mend(grade, faulty):
    assert "rubrics/hoist.yaml:11: error expect-differs\n  | expect: 2400 Nm\n  M is expected" in grade("check").out


def test_github_annotations(grade, faulty):
    lines = grade("check", "--format", "github").out.splitlines()
    assert lines[0].startswith("::warning file=exams/hoist.yaml,line=2,title=missing-translation::This text")
    assert [line.split()[0] for line in lines[1:]] == ["::error"] * 5


@pytest.mark.parametrize(("flags", "failures"), [((), 5), (("--strict",), 6)])
def test_junit(grade, faulty, flags, failures):
    suites = ElementTree.fromstring(grade("check", "--format", "junit", *flags).out)
    assert len(suites.findall(".//failure")) == sum(int(suite.get("failures")) for suite in suites) == failures
    assert "100 % <Power>" in suites.findall(".//failure")[-1].text


def test_marking_refuses_a_faulty_rubric(grade, faulty):
    outcome = grade("solve", "hoist")
    assert (outcome.status, outcome.out, outcome.err.split()[0]) == (2, "", "rubrics/hoist.yaml:20:")


def without_errata(value):
    if isinstance(value, dict):
        return {key: without_errata(inner) for key, inner in value.items() if key != "erratum"}
    return value


def test_without_their_errata_the_papers_printed_errors_are_reported(grade, tmp_path):
    for folder in ("exams", "rubrics"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for path in (tmp_path / "rubrics").glob("*.yaml"):
        rubric = without_errata(yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader))
        path.write_text(yaml.safe_dump(rubric, sort_keys=False), encoding="utf-8")
    outcome = grade("check", "--json")
    found = {(record["code"], record["message"].split()[0]) for record in records(outcome.out)}
    differing = ("F_HRad", "F_V", "F_VRad", "s_erf", "s", "b_erf", "b", "n_Tr2", "M_max")
    assert found == {("expect-differs", step) for step in differing} | {
        ("expect-drifts", step) for step in ("K_235", "F", "mu_K")
    }
    assert outcome.status == 1


def test_the_contracts_example_passes_strictly(grade, hoist):
    assert grade("check", "--strict").status == 0
