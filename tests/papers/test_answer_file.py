"""Where the blank answer file invites working."""

import re

import pytest

from grader.formats.submission import read_submission
from tests.support import edit


def invited(text, word="working"):
    return re.findall(rf"^  #{word} (\S+):$", text, re.MULTILINE)


@pytest.mark.parametrize(("lang", "word"), [("en", "working"), ("de", "Rechnung")])
def test_working_is_invited_except_for_prose_and_sketches(grade, lang, word):
    # Parts 4 and 5.5 are prose, 2.1 has a sketch beside its numbers, and 5.1 has no intermediate step.
    crane = invited(grade("new", "truck-crane", "--lang", lang).out, word)
    assert crane == ["1", "2.1", "2.2", "3.1", "3.2", "5.1", "5.2", "5.3", "5.4"]
    assert not {"1.1", "7.1"} & set(invited(grade("new", "combine-harvester", "--lang", lang).out, word))


@pytest.mark.parametrize("part", ["1", "1 a)"])
def test_the_line_is_read_as_a_key_once_its_mark_is_removed(grade, hoist, part):
    for folder in ("exams", "rubrics"):
        edit(f"{folder}/hoist.yaml", '"1":', f'"{part}":')
    *lines, last = grade("new", "hoist").out.splitlines()
    submission = read_submission("\n".join([*lines, last.replace("#", "")]), "mine.yaml")
    assert [(entry.key, entry.depth) for entry in submission.answers] == [("P", 2), (f"working {part}", 2)]
