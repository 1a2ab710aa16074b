import re

import pytest
import yaml

from tests.support import ROOT, edit, write, write_course

[HOOK] = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())


@pytest.fixture
def commit(grade, tmp_path):
    """Calls the hook as pre-commit does, in a repository with a sound and a broken course in subfolders."""
    for name in ("sound", "term 2/broken"):
        write_course(tmp_path / name, generator=None)
    edit("term 2/broken/rubrics/hoist.yaml", "points: 3", "points: 4")

    def run(*changed):
        passed = [file for file in changed if re.search(HOOK["files"], file) and HOOK.get("pass_filenames", True)]
        return grade(*HOOK["entry"].split()[1:], *passed)

    return run


def test_only_the_course_that_changed_is_checked_and_once(commit):
    outcome = commit("sound/exams/hoist.yaml", "sound/rubrics/hoist.yaml", "README.md")
    assert (outcome.status, outcome.out.splitlines()[-1]) == (0, "Exams checked: 1. Errors: 0. Warnings: 0.")


def test_a_broken_course_in_a_subfolder_fails(commit):
    write("term 2/broken/exams/figures/drum.svg", "<svg/>")
    outcome = commit("sound/exams/hoist.yaml", "term 2/broken/exams/figures/drum.svg")
    assert outcome.status == 1
    assert "term 2/broken/rubrics/hoist.yaml:2: error points-sum" in outcome.out
    assert "Exams checked: 2." in outcome.out


def test_a_file_of_no_course_fails_even_below_a_sound_one(commit):
    outcome = commit(str(write("sound/new/exams/hoist.yaml", "format: 1")))
    assert outcome.status == 2
    assert "sound/new/exams/hoist.yaml: This file belongs to no course" in outcome.err


def test_a_file_named_from_inside_its_folder(grade, commit, monkeypatch):
    monkeypatch.chdir("term 2/broken/rubrics")
    assert grade("check", "hoist.yaml").status == 1
