import json

import jsonschema
import pytest
import yaml

from tests.support import ROOT, edit, records


def test_init_starts_a_course_that_works_and_overwrites_nothing(grade, tmp_path):
    assert grade("init", "course").status == 0
    assert grade("check", "course", "--strict").status == 0
    assert records(grade("course/samples/hoist/typical.yaml", "--course", "course", "--json").out)[0]["points"] == 2
    assert not list(tmp_path.rglob(".hypothesis"))
    edit("course/exams/hoist.yaml", "Rope hoist", "Mine")
    assert grade("init", "course").status == 2
    assert "Mine" in (tmp_path / "course/exams/hoist.yaml").read_text(encoding="utf-8")


def as_an_editor_reads(path):
    return json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8"))))


def test_each_started_file_names_a_schema_that_it_meets(grade, tmp_path):
    grade("init", ".")
    paths = list(tmp_path.rglob("*.yaml"))
    assert len(paths) == 4
    for path in paths:
        named = path.read_text(encoding="utf-8").split("\n")[0].partition("$schema=")[2]
        jsonschema.validate(as_an_editor_reads(path), json.loads((path.parent / named).read_text()))


@pytest.mark.parametrize(
    ("kind", "folder"),
    [
        ("exam", "exams"),
        ("rubric", "rubrics"),
        ("generator", "generators"),
        ("table", "rubrics/tables"),
        ("scale", "rubrics/tables/scales"),
    ],
)
def test_the_shipped_files_meet_their_schemas_and_a_misspelt_key_does_not(grade, kind, folder):
    validator = jsonschema.Draft7Validator(json.loads(grade("schema", kind).out))
    for path in (ROOT / folder).glob("*.yaml"):
        validator.validate(as_an_editor_reads(path))
        assert not validator.is_valid({**as_an_editor_reads(path), "titel": "x"})
