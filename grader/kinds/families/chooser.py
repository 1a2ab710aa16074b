"""Picks the least row of a table, or the least multiple of a step, that meets a step's conditions."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Compute, Values
from grader.notation.expressions.functions import FLOAT_NOISE
from grader.solution.tables import Table, same_pick

MAX_MULTIPLES_TRIED = 500


@dataclass(frozen=True, eq=False, slots=True)
class Chooser:
    id: str
    needs: tuple[str, ...]
    table: Table | None
    every: float
    at_least: Compute | None
    condition: Compute | None
    only: Compute | None

    def best(self, values: Values) -> float:
        least = self._least(values)
        local = self._local(values)
        for candidate in self._candidates(least):
            local[self.id] = candidate
            if (not self.only or self.only(local)) and (not self.condition or self.condition(local)):
                return candidate
        raise Undefined

    def suits(self, candidate: float, values: Values) -> bool:
        return self.only is None or bool(self.only({**self._local(values), self.id: candidate}))

    def holds(self, candidate: float, values: Values) -> bool:
        if candidate < self._least(values):
            return False
        return self.condition is None or bool(self.condition({**self._local(values), self.id: candidate}))

    def standard(self, size: float) -> float | None:
        """The row or multiple that is exactly this size."""
        if self.table:
            return next((row for row in self.table.rows if same_pick(row, size)), None)
        multiple = round(size / self.every) * self.every
        return multiple if same_pick(multiple, size) else None

    def _local(self, values: Values) -> dict[str, Any]:
        return {name: values[name] for name in self.needs}

    def _least(self, values: Values) -> float:
        if self.at_least is None:
            return -math.inf
        least: float = self.at_least(values)
        return least - FLOAT_NOISE * abs(least)

    def _candidates(self, least: float) -> Iterator[float]:
        if self.table:
            return iter(self.table.rows[bisect_left(self.table.rows, least) :])
        if least / self.every > 1e12:
            raise Undefined
        first = math.ceil(max(least / self.every, 1))
        return (count * self.every for count in range(first, first + MAX_MULTIPLES_TRIED))
