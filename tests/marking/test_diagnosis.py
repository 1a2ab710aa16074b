"""What a diagnosis says and earns. Which answers get one is in `tests/data/diagnosis.yaml`."""

import re
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

import pytest

from benchmarks.diagnosis import named_mistakes, random_answers, without_named_mistakes
from grader.course.library import Library
from grader.messages import LANGUAGES, catalogue
from grader.notation.errors import Undefined
from grader.solution.edits.catalogue import edits_of
from grader.solution.edits.rules import RANKS
from grader.solution.shapes import DimensionChecker
from tests.support import ALL_EXAMS, ROOT, course_of_steps, mark_of, marked, one_step, submission, write

ENERGY = {"givens": {"m": "3.2 kg", "v": "4.5 m/s"}, "formula": "m * v^2 / 2", "unit": "J"}


def test_the_hint_is_a_question_that_points_at_the_place():
    reason = marked("combine-harvester", {"F_H": "125,8 kN"}).step("F_H").reason
    assert (reason.text("en"), reason.text("de")) == (
        "Look at where F_3 comes in. Is a term missing?",
        "Sehen Sie sich an, wo F_3 eingeht. Fehlt ein Summand?",
    )


def test_every_rule_has_a_question_without_a_number_or_formula():
    for rule in (rule.__name__ for rules in RANKS for rule in rules):
        for lang in LANGUAGES:
            assert re.fullmatch(r"[^0-9=*/]+\?", catalogue("diagnosis")[rule][lang])


@pytest.mark.parametrize("typed", ["65 J", "64.70 J", "64.9 J", "64.801 J"])
def test_the_match_is_to_the_digits_typed_and_at_least_three(tmp_path, typed):
    assert mark_of(one_step(tmp_path, typed, **ENERGY)) == "wrong"


def test_named_mistakes_and_built_in_slips_go_first(tmp_path):
    named = one_step(tmp_path, "64.80 J", mistakes={"no-half": {"formula": "m * v^2"}}, **ENERGY)
    assert (mark_of(named), mark_of(marked("combine-harvester", {"F_x": "-50,36 kN"}).step("F_x"))) == (
        "partial/no-half",
        "partial/sign",
    )


def test_it_earns_its_share_but_not_for_a_given_repeated(tmp_path):
    top = "policy: {shares: {diagnosed: 25 %}}"
    earned = one_step(tmp_path, "64.80 J", top=top, **ENERGY)
    copied = one_step(tmp_path, "137 mm", {"x": "137 mm"}, top, formula="x / 2")
    assert [(mark_of(step), step.points) for step in (earned, copied)] == [
        ("partial/diagnosed", Decimal("0.25")),
        ("wrong/diagnosed", 0),
    ]


def test_it_shows_the_steps_that_the_edit_leaves_alone(tmp_path):
    steps = {
        "A": {"formula": "a * b", "unit": "m²"},
        "B": {"formula": "c^2", "unit": "m²"},
        "S": {"formula": "A + B + d * d", "unit": "m²"},
    }
    course = course_of_steps(tmp_path, steps, {"a": "1.37 m", "b": "2.91 m", "c": "1.63 m", "d": "0.77 m"})
    result = marked("hoist", {"S": "4.580 m²"}, course)  # 3.9867 + 0.5929
    assert [mark_of(step) for step in result.steps] == ["implied", "missing", "wrong/diagnosed"]


def test_it_starts_from_the_students_own_values_and_later_steps_follow(tmp_path):
    steps = {
        "v": {"formula": "s / t", "unit": "m/s"},
        "E": {"formula": "m * v^2 / 2", "unit": "J"},
        "P": {"formula": "E / t", "unit": "W"},
    }
    course = course_of_steps(tmp_path, steps, {"s": "31 m", "t": "7 s", "m": "3.2 kg"})
    result = marked("hoist", {"v": "5.13 m/s", "E": "84.21 J", "P": "12.03 W"}, course)
    assert [mark_of(step) for step in result.steps] == ["wrong", "wrong/diagnosed", "follow_through"]


@pytest.mark.parametrize(
    ("typed", "question"),
    [
        ("271.4 N", "Is there one factor too many or too few?"),
        ("2 * 0,59 * 460 N / 2 = 271.4 N", "Did you take a whole for a half, or a half for a whole?"),
        ("0,59 * 460 N = 271.4 N", "Look at where S comes in. Is a factor missing?"),
    ],
)
def test_of_two_meanings_it_says_what_they_share_unless_the_working_tells(tmp_path, typed, question):
    givens = {"F": "460 N", "mu": "0.59", "S": "2"}
    assert one_step(tmp_path, typed, givens, formula="mu * F / S", unit="N").reason.text() == question


def test_only_explain_shows_the_edited_formula(grade):
    paper = write("mine.yaml", submission("hydraulic-drive", {"M_2": "224,7 Nm"}))
    plain, explained = (" ".join(grade(paper, *flags).out.split()) for flags in ((), ("--explain",)))
    assert ("M_M * i_1 / eta" in plain, "M_M * i_1 / eta" in explained, "162" in explained) == (False, True, False)


def test_most_named_mistakes_are_found_again_and_few_random_answers(tmp_path):
    bare = without_named_mistakes(tmp_path)
    found = [result.cause == "diagnosed" for _, result in named_mistakes(bare, 4)]
    by_chance = [result.cause == "diagnosed" for result in random_answers(bare, 3, 8)]
    assert (len(found) > 95, sum(found) >= 0.8 * len(found), sum(by_chance) <= 0.02 * len(by_chance)) == (True,) * 3


@pytest.mark.parametrize("name", ALL_EXAMS)
def test_each_edit_reads_back_as_a_named_mistake_with_its_value(name):
    printed = Library(ROOT).printed(name)
    exam, scope = printed.exam, printed.scope()
    checker = DimensionChecker(exam, exam.vocabulary.shapes, exam.compiler.problems)
    for step in (step for step in exam.graph().steps.values() if step.is_calculated):
        for edit in edits_of(step, exam, exam.model_reading):
            read = (step.equation if edit.formula.roots else step.way)(edit.kept.text, step.spot / "x", exam.compiler)
            checker.check_ways(replace(step, formula=read))
            assert (edit.kept.text, exam.compiler.problems.found) == (edit.kept.text, [])
            with suppress(Undefined):
                value = edit.formula.compute(scope)
                assert read.compute(scope) == pytest.approx(value, rel=1e-5, abs=1e-12), edit.kept.text


def test_right_working_keeps_its_share_and_gets_the_hint(tmp_path):
    givens = {"G": "412 N", "alpha": "27°"}
    step = one_step(tmp_path, "G * cos(alpha) = -120.4 N", givens, formula="G * cos(alpha)", unit="N")
    assert (mark_of(step), step.reason.text().endswith("degrees or to radians?")) == ("partial/arithmetic", True)
