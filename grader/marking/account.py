"""An account is one story of a paper: its routes and conventions, and the slips that it assumes."""

from typing import NamedTuple

from grader.marking.verdicts import Own
from grader.solution.exam import Reading
from grader.solution.steps import Mistake


class Assumption(NamedTuple):
    """The student went on with another value of `source`, and never wrote it."""

    source: str
    own: Own
    shown: object
    """The value in words."""
    witnesses: tuple[str, ...]
    """The answers that fit it to their last digit."""
    paid_by: str
    """The source, if that is an unwritten step; else the first witness."""
    mistake: Mistake | None = None


class Account(NamedTuple):
    reading: Reading
    assumptions: tuple[Assumption, ...] = ()
    swaps: tuple[tuple[str, str], ...] = ()
    """Pairs of steps whose answers stand in each other's place."""

    def assuming(self, assumption: Assumption) -> "Account":
        return self._replace(assumptions=(*self.assumptions, assumption))

    @property
    def explained(self) -> set[str]:
        return {name for names in (*self.swaps, *(one.witnesses for one in self.assumptions)) for name in names}

    @property
    def rank(self) -> tuple[object, ...]:
        """Settles between accounts that are as good, whichever was tried first. The model's reading ranks first."""
        assumed = [(one.source, one.mistake.name if one.mistake else "", one.witnesses) for one in self.assumptions]
        return sum(map(bool, self.reading)), self.reading, assumed, self.swaps
