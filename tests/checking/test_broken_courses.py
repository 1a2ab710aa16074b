"""Each folder of `broken/` is laid over `sound/`, and must give the finding it is named after, at `# here`."""

import shutil
from pathlib import Path

import pytest

from grader.checking.findings import CODES
from tests.support import records

HERE = Path(__file__).parent
IN_JSON = [code for code in CODES if code not in ("guesser-earns", "would-pass", "worth-naming")]


@pytest.fixture
def sound(tmp_path):
    return Path(shutil.copytree(HERE / "sound", tmp_path, dirs_exist_ok=True))


def test_the_sound_course_has_no_finding(grade, sound):
    assert grade("check", "--strict", "--json")[:2] == (0, "")


def test_there_is_a_broken_course_for_every_code():
    assert {folder.name for folder in (HERE / "broken").iterdir()} == set(IN_JSON)


@pytest.mark.parametrize("code", IN_JSON)
def test_a_broken_course(grade, sound, code):
    shutil.copytree(HERE / "broken" / code, sound, dirs_exist_ok=True)
    if (sound / "remove").exists():
        (sound / (sound / "remove").read_text().strip()).unlink()
    outcome = grade("check", "--json")
    others = [record for record in records(outcome.out) if record["severity"] != "note" or CODES[code] == "note"]
    # In an exam of one step, several of these faults also let a guesser earn it.
    [found] = [record for record in others if record["code"] != "guessing-pays"] or others
    line = Path(found["file"]).read_text(encoding="utf-8").split("\n")[found["line"] - 1]
    assert (found["code"], line.endswith("# here")) == (code, True)
    assert found["source"] == ("" if code == "unreadable-file" else line)
    assert found["message"] + "\n" == (sound / "message.txt").read_text(encoding="utf-8")
    assert outcome.status == (CODES[code] == "error")
    assert grade("check", "--strict", "--lang", "de").status == (CODES[code] != "note")
