from hypothesis import given, settings
from hypothesis import strategies as st

from grader.course.library import Library
from grader.formats.io.entries import Entry
from grader.marking.script import bound_by_line, plainly_bound
from tests.support import ROOT

EXAM = Library(ROOT).exam("combine-harvester")


def test_plain_lines_are_bound_as_any_others_are():
    taken = []
    keys = st.sampled_from([*EXAM.steps, "", "f_h", "1.2", "working 1.2", "F_1"])
    texts = st.sampled_from(["", "-", "150 kN", "150 kN +", "ja", "F_V = 3 kN"])
    entries = st.builds(Entry, keys, texts, st.integers(1, 99), st.integers(0, 4), st.sampled_from(":::::="))

    @settings(max_examples=300)
    @given(st.lists(entries, max_size=5).map(tuple))
    def compare(answers):
        if short := plainly_bound(EXAM, answers):
            taken.append(answers)
            assert short == bound_by_line(EXAM, answers)

    compare()
    assert len(taken) > 50
