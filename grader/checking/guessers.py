"""Plays students who know nothing, and says what each earns."""

import random
from collections.abc import Callable, Iterator
from decimal import Decimal
from statistics import mean

from grader.checking.findings import Finding, finding
from grader.checking.probing import probe
from grader.messages import Message, listed, word
from grader.notation.quantities import Quantity
from grader.solution.solution import Solution
from grader.solution.steps import Step

MOST_PERCENT = 10
# A short exam gets more papers, or one lucky hit would decide.
RANDOM_ANSWERS, LEAST_RANDOM_PAPERS = 240, 12

Paper = dict[str, str]


def _fields(solution: Solution) -> list[Step]:
    """What the blank file has a line for. A decision is left out: a coin gets half of those right in any exam."""
    exam = solution.exam
    steps = (step for step in exam.graph().steps.values() if step.id in exam.asked or not exam.parts[step.part].asks)
    return [step for step in steps if step.answer_is_value and not step.is_guessable]


def ones(solution: Solution) -> list[Paper]:
    return [{step.id: f"1 {step.unit.spelling}" for step in _fields(solution) if step.holds_numbers}]


def copied_givens(solution: Solution, with_admitted: bool = False) -> list[Paper]:
    """Each time the given that comes nearest. Those that the author admits in `close_to` are left out."""
    paper, truth = {}, solution.scope()
    for step in _fields(solution):
        alike = [
            given
            for name, given in solution.stated.items()
            if isinstance(given.stated, Quantity)
            and given.shape.dimension == step.unit.unit.dimension
            and (with_admitted or name not in step.keys.close_to)
        ]
        if alike and step.holds_numbers:
            paper[step.id] = min(alike, key=lambda given: abs(given.value - abs(truth[step.id]))).text()
    return [paper]


def random_numbers(solution: Solution, least: int = LEAST_RANDOM_PAPERS) -> list[Paper]:
    """Of three digits, within a factor of four."""
    draw, truth = random.Random(0), solution.scope()

    def guess(step: Step) -> str:
        number = step.unit.unit.from_si(truth[step.id]) * 4 ** draw.uniform(-1, 1)
        return f"{round(number) if step.is_discrete else f'{number:.2e}'} {step.unit.spelling}"

    steps = [step for step in _fields(solution) if step.holds_numbers]
    return [{step.id: guess(step) for step in steps} for _ in range(max(least, RANDOM_ANSWERS // (len(steps) or 1)))]


def table_ends(solution: Solution) -> list[Paper]:
    steps = [(step, step.table) for step in _fields(solution) if step.table]
    return [
        {step.id: word(step.worded(table.rows[end], solution.scope()), "en") for step, table in steps}
        for end in (0, -1)
    ]


# The luckier end of the tables counts, and the mean of the random papers.
GUESSERS: dict[str, tuple[Callable[[Solution], list[Paper]], Callable[[list[Decimal]], Decimal]]] = {
    "ones": (ones, max),
    "givens": (copied_givens, max),
    "random": (random_numbers, mean),
    "ends": (table_ends, max),
}


def percent_earned(solution: Solution, paper: Paper) -> Decimal:
    return 100 * probe(solution, paper).points / solution.exam.points


def play_guessers(solution: Solution) -> Iterator[Finding]:
    place = (solution.exam.rubric.root / "points").place
    for name, (guesser, combined) in GUESSERS.items() if solution.exam.points else ():
        papers = [paper for paper in guesser(solution) if paper]
        if not papers:
            continue
        percent = round(combined([percent_earned(solution, paper) for paper in papers]))
        why = Message(f"check.guesser_{name}")
        yield finding("guesser-earns", place, percent=percent, why=why)
        if percent > MOST_PERCENT:
            best = max((probe(solution, paper) for paper in papers), key=lambda result: result.points)
            steps = listed(step.id for step in best.steps if step.points)
            yield finding("guessing-pays", place, percent=percent, why=why, steps=steps)
