"""What must hold on every exam, with the printed givens and on variants."""

import random
from functools import cache
from statistics import mean

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.checking import guessers
from grader.checking.probing import probe
from grader.course.library import Library
from grader.formats.io.entries import Entry
from grader.formats.submission import Submission
from grader.marking.account import Account
from grader.marking.evidence.claims import Claims
from grader.marking.judge import marked_under
from grader.marking.own_work import applies
from grader.marking.script import bind
from grader.marking.search.best_account import best_work
from grader.marking.search.mistakes_in_components import mistakes_in_components
from grader.marking.search.one_slip import shared_slips
from grader.marking.search.suspects import suspects_among, with_room_for_a_slip
from grader.marking.search.unwritten_mistakes import unwritten_mistakes
from grader.variants.compile_generator import load_generator
from grader.variants.drawing import Dealer
from scripts.made_up import worked_answers
from tests.support import ALL_EXAMS, ROOT

LIBRARY = Library(ROOT)
PAPERS = [(exam, number) for exam in ALL_EXAMS for number in range(3)]


@cache
def solution_of(exam, number):
    """The printed paper, or a variant."""
    return Dealer(load_generator(LIBRARY.exam(exam)), "evidence").deal(str(number)) if number else LIBRARY.printed(exam)


def intermediate_steps(solution):
    """Each with the later steps of its part that use it."""
    graph = solution.exam.graph()
    for name, step in graph.steps.items():
        later = [other for other in graph.parts[step.part] if name in other.formula.needs and other.answer_is_value]
        if step.is_measured and name not in solution.exam.asked and later:
            yield step, later


def mistakes_of(step, solution):
    return [mistake.formula for mistake in step.mistakes if mistake.formula and applies(mistake, solution.scope())]


@pytest.mark.parametrize(("exam", "number"), PAPERS)
def test_moving_a_value_into_the_next_steps_working_keeps_the_total(exam, number):
    solution, changed = solution_of(exam, number), []
    for step, (host, *_) in intermediate_steps(solution):
        for slips in ({}, {step.id: 1.13}, *({step.id: formula} for formula in mistakes_of(step, solution))):
            answers = worked_answers(solution, slips, random.Random(0))
            if host.id in answers:
                moved = {**answers, step.id: "", host.id: f"{step.id} = {answers[step.id]} -> {answers[host.id]}"}
                if probe(solution, moved).points != probe(solution, answers).points:
                    changed.append(moved[host.id])
    assert changed == []


@pytest.mark.parametrize(("exam", "number"), PAPERS)
def test_leaving_out_a_step_whose_named_mistake_a_later_answer_shows_keeps_the_total(exam, number):
    solution, changed = solution_of(exam, number), []
    for step, later in intermediate_steps(solution):
        for formula in mistakes_of(step, solution):
            answers = worked_answers(solution, {step.id: formula}, random.Random(0), digits=4, keep_zeros=True)
            written = probe(solution, answers)
            is_shown = any(other.is_measured and written.step(other.id).verdict == "follow_through" for other in later)
            if is_shown and probe(solution, {**answers, step.id: ""}).points != written.points:
                changed.append((step.id, formula.source))
    assert changed == []


def untidy_claims(solution, draw):
    """A paper with several slips, many steps left out, and perhaps two results swapped."""
    measured = [name for name, step in solution.exam.graph().steps.items() if step.is_measured]
    answers = worked_answers(solution, dict.fromkeys(draw.sample(measured, 4)), draw)
    answers = {name: text for name, text in answers.items() if name in solution.exam.asked or draw.random() < 0.3}
    one, other = draw.sample(sorted(answers.keys() & measured), 2)
    answers[one], answers[other] = answers[other], answers[one]
    entries = tuple(Entry(name, text, line, 0) for line, (name, text) in enumerate(answers.items(), 1))
    return Claims(solution, bind(solution.exam, Submission("", entries)))


def outcome(work):
    return {name: (mark.verdict, mark.cause, mark.points) for name, mark in work.marks.items()}


@given(st.sampled_from(PAPERS), st.integers(0, 10**6))
def test_the_order_in_which_accounts_are_tried_is_irrelevant(paper, seed):
    draw = random.Random(seed)
    claims = untidy_claims(solution_of(*paper), draw)

    def shuffled(accounts):
        accounts = list(accounts)
        return draw.sample(accounts, len(accounts))

    first, second = best_work(claims), best_work(claims, shuffled)
    assert (second.account, outcome(second)) == (first.account, outcome(first))
    # Nothing is left over from the accounts that were tried and lost.
    assert outcome(marked_under(first.account, claims)) == outcome(first)


@given(st.sampled_from(PAPERS), st.integers(0, 10**6))
def test_no_slip_is_proposed_for_the_answers_without_room_for_one(paper, seed):
    solution, draw = solution_of(*paper), random.Random(seed)
    work = marked_under(Account(solution.exam.model_reading), untidy_claims(solution, draw))
    short = [name for name, mark in work.marks.items() if mark.verdict in ("wrong", "partial")]

    def proposed(names):
        suspects = suspects_among(names, work)
        slips = (*unwritten_mistakes(suspects, work), *shared_slips(suspects, work))
        return [(one.source, one.witnesses) for one in (*slips, *mistakes_in_components(short, suspects, work))]

    assert proposed(with_room_for_a_slip(short, work)) == proposed(short)


FRESH_GIVENS = {"W_perf", "M_bmax", "m_air"}


@pytest.mark.parametrize(("exam", "number"), [paper for paper in PAPERS if paper[1] < 2])
def test_guessers_earn_little(exam, number):
    solution = solution_of(exam, number)
    amounts = [step for step in solution.exam.graph().steps.values() if step.holds_numbers and step.answer_is_value]
    every_one = {step.id: f"1 {step.unit.spelling}" for step in amounts}
    [copied] = guessers.copied_givens(solution, with_admitted=True)
    copied = {name: text for name, text in copied.items() if exam != "combine-harvester" or name not in FRESH_GIVENS}

    def percent(papers):
        return mean(guessers.percent_earned(solution, paper) for paper in papers)

    assert max(percent(guessers.ones(solution)), percent([every_one])) <= 5
    assert percent([copied]) <= 8
    assert percent(guessers.random_numbers(solution, 20)) <= 6
