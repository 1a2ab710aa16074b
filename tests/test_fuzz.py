"""No text crashes a reader. `scripts/fuzz.py` runs the same texts for longer; what it has found stands in FINDS."""

import contextlib

import pytest
from hypothesis import given, settings

from grader import InputError
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.parser import parse_formula
from grader.notation.expressions.tree import symbols_of
from grader.notation.quantities import read_quantity
from scripts.fuzz import STEPS, answer_texts, file_texts, mark_answer
from tests.support import SHIPPED

# Three took seconds, or for ever; the first is a unit that only some releases of pint know.
FINDS = ["section", "1" + "\n" * 3990 + "1", "ψ" * 990, "1" + " " * 3990 + "x"]


@settings(max_examples=300)
@given(answer_texts)
def test_any_answer_gets_a_verdict(text):
    for exam, step in STEPS:
        mark_answer(SHIPPED, exam, step, text)


@pytest.mark.parametrize("text", FINDS, ids=lambda text: repr(text[:3]))
def test_earlier_finds(text):
    for exam, step in STEPS:
        mark_answer(SHIPPED, exam, step, text)


@settings(max_examples=300)
@given(answer_texts)
def test_a_teachers_text_is_read_or_refused(text):
    with contextlib.suppress(NotationError):
        assert read_quantity(text).text()
    with contextlib.suppress(NotationError, Undefined):
        tree = parse_formula(text)
        assert isinstance(evaluate(tree, dict.fromkeys(symbols_of(tree), 2.0)), int | float)


@settings(max_examples=300)
@given(file_texts)
def test_any_file_is_marked_or_refused_with_its_name(text):
    try:
        result = SHIPPED.mark_text(text, file="mine.yaml")
    except InputError as error:
        assert error.text("de").startswith("mine.yaml")
    else:
        assert 0 <= result.points <= result.max_points
