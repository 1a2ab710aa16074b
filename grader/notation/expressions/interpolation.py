"""`interpolate(steam.h, steam.p, p, steam.T, T)`: straight lines between a table's cells, in one direction or two."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from grader.notation.errors import Undefined


class Cell(NamedTuple):
    row: int
    value: float


class Between(NamedTuple):
    """The value at one place in a direction, from those on both sides. On a line of the table there is one side."""

    sides: tuple[tuple[float, "Between | Cell"], ...]
    value: float


def interpolated(results: Sequence[float], *directions: Any) -> Between | Cell:
    """`directions` are a column and a place in it, by turns. Each pressure may have temperatures of its own."""
    return _among(range(len(results)), results, list(zip(directions[::2], directions[1::2], strict=True)))


def _among(rows: Sequence[int], results: Sequence[float], directions: list[tuple[Any, float]]) -> Between | Cell:
    if not directions:
        if len({results[row] for row in rows}) != 1:  # The table has a direction that the formula leaves out.
            raise Undefined
        return Cell(rows[0], results[rows[0]])
    (column, at), *further = directions
    lines = sorted({column[row] for row in rows})
    near = [line for line in lines if math.isclose(line, at, rel_tol=1e-9)][:1]
    if not near and not (lines and lines[0] < at < lines[-1]):
        raise Undefined
    near = near or [max(line for line in lines if line < at), min(line for line in lines if line > at)]
    sides = tuple((line, _among([row for row in rows if column[row] == line], results, further)) for line in near)
    (low, first), (high, last) = sides[0], sides[-1]
    share = (at - low) / (high - low) if high != low else 0.0
    return Between(sides, first.value + share * (last.value - first.value))
