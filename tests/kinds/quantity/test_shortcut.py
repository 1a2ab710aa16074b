from hypothesis import given, settings
from hypothesis import strategies as st

from grader.course.library import Library
from grader.kinds.quantity.judging import mark_number
from grader.marking.account import Account
from grader.marking.evidence.claims import Claims
from grader.marking.own_work import Work
from grader.marking.script import Script
from tests.support import ALL_EXAMS, ROOT

LIBRARY = Library(ROOT)
MEASURED = [
    (exam, step) for exam in ALL_EXAMS for step in LIBRARY.exam(exam).graph().steps.values() if step.is_measured
]


def test_the_shortcut_marks_as_the_full_rule_does():
    taken = []

    @settings(max_examples=400)
    @given(st.sampled_from(MEASURED), st.floats(0.985, 1.015), st.integers(2, 6), st.sampled_from(["", ".", ","]))
    def compare(which, factor, digits, decimal):
        (exam, step), script = which, Script(decimal=decimal)
        work = Work(Claims(LIBRARY.printed(exam), script), Account(LIBRARY.exam(exam).model_reading))
        true = work.truth[step.id]
        text = step.unit.show(true * factor, digits).text("de" if decimal == "," else "en")
        if short := step.plainly_right(text, work):
            taken.append(text)
            assert short == mark_number(step, text, work)._replace(against=None)

    compare()
    assert len(taken) > 100
