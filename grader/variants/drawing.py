"""Finds each student a fair variant, the same for the same seed."""

import secrets
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator
from itertools import count, islice

from grader.errors import InputError
from grader.messages import Message
from grader.solution.solution import Solution
from grader.variants.codes import DRAWS, code_of, digest, picks_of
from grader.variants.fairness import Referee, Rejection
from grader.variants.generator import Generator

MAX_REJECTED_IN_A_ROW = 4000
MAX_TRIES_FOR_DIFFERENCE = 40
# Results are compared within each run of this many students; between runs, only the givens must differ.
CLASS_SIZE = 500
SAMPLED_DRAWS = 400


def new_seed() -> str:
    return secrets.token_hex(8)


def rejection_shares(referee: Referee, draws: int = SAMPLED_DRAWS) -> tuple[float, dict[Rejection, float]]:
    """The share of draws that pass, and for each reason the share that it rejects, the commonest first."""
    counts: Counter[Rejection] = Counter()
    passed = 0
    for number in range(draws):
        reasons = dict.fromkeys(referee.examine(picks_of(referee.generator, number))[1])
        counts.update(reasons.keys())
        passed += not reasons
    return passed / draws, {reason: times / draws for reason, times in counts.most_common()}


def nothing_passes(shares: dict[Rejection, float]) -> InputError:
    worst, share = next(iter(shares.items()))
    return InputError(Message("variants.nothing_passes", why=worst.why, percent=round(100 * share)), worst.place)


class Dealer:
    """Each student's draws depend on the seed and that student alone; earlier students matter only on a clash."""

    def __init__(self, generator: Generator, seed: str) -> None:
        self.generator, self.seed = generator, seed
        self.referee = Referee(generator)
        self.alike = 0
        """Students for whom the generator had no clearly different variant left."""
        graph, varied = generator.exam.graph(), {*generator.domains, *generator.derived}
        self._compared = [
            step for step in graph.steps.values() if step.is_measured and varied.intersection(graph.upstream([step.id]))
        ]
        self._noted = 0
        self._results: list[tuple[list[float], list[int]]] = [([], []) for _ in self._compared]
        """For each compared step, the class's results in order, and whose they are."""
        self._dealt: set[tuple[str, ...]] = set()
        self._rejected: set[tuple[int, ...]] = set()

    def deal(self, student: str) -> Solution:
        fallback: Solution | None = None
        for solution in islice(self._fair_draws(student), MAX_TRIES_FOR_DIFFERENCE):
            is_new = _fingerprint(solution) not in self._dealt
            if is_new and not self._resembles_another(solution):
                return self.note(solution)
            if fallback is None or (is_new and _fingerprint(fallback) in self._dealt):
                fallback = solution
        assert fallback is not None
        self.alike += 1
        return self.note(fallback)

    def note(self, solution: Solution) -> Solution:
        """Takes a variant as given out."""
        self._dealt.add(_fingerprint(solution))
        if self._noted % CLASS_SIZE == 0:
            self._results = [([], []) for _ in self._compared]
        self._noted += 1
        truth = solution.scope()
        for step, (values, owners) in zip(self._compared, self._results, strict=True):
            at = bisect_left(values, truth[step.id])
            values.insert(at, truth[step.id])
            owners.insert(at, self._noted)
        return solution

    def _resembles_another(self, solution: Solution) -> bool:
        """Whether copying someone's results would get half of them right."""
        truth = solution.scope()
        mine = [truth[step.id] for step in self._compared]
        alike = Counter[int]()
        for value, (values, owners), step in zip(mine, self._results, self._compared, strict=True):
            slack = step.tolerance.around(value)
            alike.update(owners[bisect_left(values, value - slack) : bisect_right(values, value + slack)])
        return bool(alike) and 2 * max(alike.values()) >= len(mine)

    def _fair_draws(self, student: str) -> Iterator[Solution]:
        rejected = 0
        for attempt in count():
            number = digest(self.seed, self.generator.exam.id, student, attempt) % DRAWS
            picks = picks_of(self.generator, number)
            key = tuple(picks.values())
            solution = None if key in self._rejected else self.referee.accepted(picks)
            if solution is None:
                if len(self._rejected) < MAX_REJECTED_IN_A_ROW:
                    self._rejected.add(key)
                rejected += 1
                if rejected >= MAX_REJECTED_IN_A_ROW:
                    raise nothing_passes(rejection_shares(self.referee)[1])
                continue
            rejected = 0
            solution.variant = code_of(self.generator, number, solution.givens)
            if not solution.variant.isdigit():  # A spreadsheet would turn it into a number.
                yield solution


def _fingerprint(solution: Solution) -> tuple[str, ...]:
    return tuple([given.fingerprint for given in solution.givens.values()])
