"""Searches a generator's whole range for an accepted variant that misbehaves, and shrinks it to a simple one."""

import random
import tempfile
from collections.abc import Iterator
from pathlib import Path

import hypothesis
from hypothesis import strategies
from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.errors import NoSuchExample

from grader.checking.behaviour import RULES, Rule
from grader.checking.findings import Finding, finding, from_error
from grader.errors import Place
from grader.messages import Joined, Message, listed
from grader.solution.solution import Solution
from grader.variants.drawing import MAX_REJECTED_IN_A_ROW, nothing_passes, rejection_shares
from grader.variants.fairness import Referee
from grader.variants.generator import Generator, Picks

EXAMPLES = 250
MOST_FAULTS = 4
LEAST_PASSING_SHARE = 0.02

_SETTINGS = hypothesis.settings(
    max_examples=EXAMPLES, database=None, deadline=None, suppress_health_check=list(hypothesis.HealthCheck)
)


def picks_strategy(generator: Generator) -> strategies.SearchStrategy[dict[str, int]]:
    """Every value of every range and choice. It shrinks towards each one's first value."""
    return strategies.fixed_dictionaries(
        {name: strategies.integers(0, domain.count - 1) for name, domain in generator.domains.items()}
    )


def check_generator(generator: Generator, known: set[tuple[str, Place]]) -> Iterator[Finding]:
    """`known` are the faults of the printed paper, which need not be found again."""
    referee = Referee(generator)
    passing, shares = rejection_shares(referee)
    if not passing:
        passing, shares = rejection_shares(referee, MAX_REJECTED_IN_A_ROW)
    if not passing:
        yield from_error(nothing_passes(shares))
        return
    if passing < LEAST_PASSING_SHARE:
        worst = next(iter(shares))
        yield finding("few-valid-variants", worst.place, percent=f"{100 * passing:.2g}", why=worst.why)
    constraints = {referee.rejection_by(requirement): 0.0 for requirement in generator.requirements}
    for rejection, share in (constraints | shares).items():
        yield finding("rejected-draws", rejection.place, percent=round(100 * share), why=rejection.why)
    known = set(known)
    for _ in range(MOST_FAULTS):
        found = _Search(referee, known).run()
        if found is None:
            break
        known.add((found.code, found.place))
        yield found


class _Search:
    def __init__(self, referee: Referee, known: set[tuple[str, Place]]) -> None:
        self.referee, self.known = referee, known
        self.rules: tuple[Rule, ...] = RULES

    def fault(self, solution: Solution | None) -> Finding | None:
        for rule in self.rules if solution else ():
            assert solution is not None
            for found in rule(solution):
                if (found.code, found.place) not in self.known:
                    self.rules = (rule,)  # While shrinking, only this rule matters.
                    return found
        return None

    def misbehaves(self, picks: Picks) -> bool:
        return self.fault(self.referee.accepted(picks)) is not None

    def run(self) -> Finding | None:
        generator = self.referee.generator
        with tempfile.TemporaryDirectory() as scratch:  # Hypothesis would leave a folder in the course.
            set_hypothesis_home_dir(Path(scratch))
            try:
                picks = hypothesis.find(
                    picks_strategy(generator), self.misbehaves, settings=_SETTINGS, random=random.Random(1)
                )
            except NoSuchExample:
                return None
            finally:
                set_hypothesis_home_dir(None)
        solution = self.referee.accepted(picks)
        found = self.fault(solution)
        assert solution is not None and found is not None
        varied = [
            given for name, given in solution.givens.items() if name in generator.domains or name in generator.derived
        ]
        givens = listed(Joined((given.id, "=", given)) for given in varied)
        return found._replace(message=Message("check.in_variant", fault=found.message, givens=givens))
