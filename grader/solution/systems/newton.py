"""Solves a few equations for as many unknowns, by Newton's method."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress

from grader.notation.errors import Undefined

Point = list[float]
Residuals = Callable[[Point], Point]
Bounds = tuple[float, float] | None

MAX_ROUNDS = 60
# Where a system is not linear, it is started from these multiples of each unknown's unit, or shares of its range.
_STARTS = ((1.0, 0.5), (30.0, 0.8), (0.03, 0.2), (1000.0, 0.97), (0.001, 0.03))


def only_solution(residuals: Residuals, scales: Sequence[float], bounds: Sequence[Bounds]) -> Point:
    """Of several within the bounds, the one without a negative unknown, as for a single equation."""
    found: list[Point] = []
    for multiple, share in _STARTS:
        # No two unknowns start alike, or their difference would be zero.
        start = [
            ends[0] + (ends[1] - ends[0]) * share * 0.99**at if ends else scale * multiple * 1.13**at
            for at, (scale, ends) in enumerate(zip(scales, bounds, strict=True))
        ]
        with suppress(Undefined):
            point, is_linear = _solved_from(start, residuals, scales)
            is_inside = all(not ends or ends[0] <= value <= ends[1] for value, ends in zip(point, bounds, strict=True))
            if is_inside and not any(_is_same(point, other, scales) for other in found):
                found.append(point)
            if is_linear:
                break
    if len(found) > 1:
        found = [one for one in found if all(ends or value >= 0 for value, ends in zip(one, bounds, strict=True))]
    if len(found) != 1:
        raise Undefined
    return found[0]


def _is_same(one: Point, other: Point, scales: Sequence[float]) -> bool:
    return all(
        math.isclose(a, b, rel_tol=1e-5, abs_tol=1e-9 * scale) for a, b, scale in zip(one, other, scales, strict=True)
    )


def _solved_from(start: Point, residuals: Residuals, scales: Sequence[float]) -> tuple[Point, bool]:
    """With whether one step got there, as it does in a linear system."""
    point, misses = start, residuals(start)
    for round_ in range(MAX_ROUNDS):
        slopes = jacobian(residuals, point, scales)
        point, misses = _moved(point, _solved(slopes, misses), residuals)
        rest = _solved(slopes, misses)
        if all(abs(by) <= 1e-7 * max(abs(at), 1e-2 * scale) for by, at, scale in zip(rest, point, scales, strict=True)):
            point = [at - by for at, by in zip(point, rest, strict=True)]
            largest = max(abs(at) / scale for at, scale in zip(point, scales, strict=True))
            point = [at if abs(at) > 1e-10 * scale * largest else 0.0 for at, scale in zip(point, scales, strict=True)]
            return point, round_ == 0
    raise Undefined


def _moved(point: Point, move: Point, residuals: Residuals) -> tuple[Point, Point]:
    """A step into the undefined is halved."""
    for halvings in range(30):
        with suppress(Undefined):
            there = [at - by / 2**halvings for at, by in zip(point, move, strict=True)]
            return there, residuals(there)
    raise Undefined


def jacobian(residuals: Residuals, point: Point, scales: Sequence[float]) -> list[Point]:
    """A row for each equation."""
    here, columns = residuals(point), []
    for index, (at, scale) in enumerate(zip(point, scales, strict=True)):
        step = 1e-6 * max(abs(at), 1e-2 * scale)
        there = residuals([*point[:index], at + step, *point[index + 1 :]])
        columns.append([(far - near) / step for far, near in zip(there, here, strict=True)])
    return [list(row) for row in zip(*columns, strict=True)]


def _solved(matrix: list[Point], right: Point) -> Point:
    """Gauss's elimination. The rows and columns have all manner of units, so each is scaled first."""
    rows = [[*row, value] for row, value in zip(matrix, right, strict=True)]
    try:
        widths = [max(abs(row[at]) / max(map(abs, row[:-1])) for row in rows) for at in range(len(rows))]
        rows = [[value / width for value, width in zip(row, (*widths, 1), strict=True)] for row in rows]
        rows = [[value / max(map(abs, row[:-1])) for value in row] for row in rows]
    except ZeroDivisionError:
        raise Undefined from None
    for at in range(len(rows)):
        rows[at:] = sorted(rows[at:], key=lambda row: -abs(row[at]))
        if not abs(rows[at][at]) > 1e-6:
            raise Undefined
        pivot = [value / rows[at][at] for value in rows[at]]
        rows = [[value - row[at] * by for value, by in zip(row, pivot, strict=True)] for row in rows]
        rows[at] = pivot
    return [row[-1] / width for row, width in zip(rows, widths, strict=True)]
