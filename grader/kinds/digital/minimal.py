"""The shortest sum of products or product of sums.

sympy's `SOPform` covers greedily and may return a term too many, which would pass answers that are not minimal.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import count, product

from grader.notation.digital.truth_tables import Rows, gate, literal
from grader.notation.errors import NotationError
from grader.notation.expressions.tree import Node, Operation, Symbol, walk
from grader.solution.edits.logic import gate_inputs

MAX_MINIMAL_INPUTS = 6
_MOST_BRANCHES = 50_000

Cube = tuple[bool | None, ...]
"""What a term demands of each input."""
Cost = tuple[int, int]
"""Terms, then literals."""


@lru_cache(maxsize=256)
def shortest(ones: Rows, open_rows: Rows, inputs: tuple[str, ...], outer: str) -> Node:
    """`outer` is `or` for a sum of products, `and` for a product of sums."""
    is_sum = outer == "or"
    wanted = (ones if is_sum else frozenset(range(1 << len(inputs))) - ones) - open_rows
    terms = [
        [literal(name, value == is_sum) for name, value in zip(inputs, cube, strict=True) if value is not None]
        for cube in _cover(wanted, _primes(wanted | open_rows, len(inputs)))
    ]
    return gate(outer, [gate(_other(outer), term) for term in terms])


def _other(name: str) -> str:
    return "and" if name == "or" else "or"


def _primes(allowed: Rows, width: int) -> dict[Cube, Rows]:
    cubes = {}
    for cube in product((True, False, None), repeat=width):
        states = product(*("01" if value is None else f"{value:d}" for value in cube))
        if (rows := frozenset(int("".join(state), 2) for state in states)) <= allowed:
            cubes[cube] = rows
    return {cube: rows for cube, rows in cubes.items() if not any(rows < other for other in cubes.values())}


def _cover(wanted: Rows, primes: dict[Cube, Rows]) -> list[Cube]:
    """Branch and bound, starting with the rows that the fewest terms cover."""
    covering = {row: frozenset(cube for cube, rows in primes.items() if row in rows) for row in wanted}
    sizes, order = {cube: len(cube) - cube.count(None) for cube in primes}, list(primes)
    best, least, branches = order, (len(order) + 1, 0), count()

    def search(left: Rows, taken: list[Cube], refused: frozenset[Cube]) -> None:
        nonlocal best, least
        if next(branches) > _MOST_BRANCHES:
            raise NotationError("digital.too_hard")
        choices = sorted((covering[row] - refused for row in sorted(left)), key=len)
        terms, literals, used = len(taken), sum(sizes[cube] for cube in taken), set[Cube]()
        for cubes in choices:  # Rows that share no term need one each.
            if not cubes:
                return
            if used.isdisjoint(cubes):
                terms, literals = terms + 1, literals + min(sizes[cube] for cube in cubes)
                used |= cubes
        if (terms, literals) >= least:
            return
        if not left:
            best, least = taken, (terms, literals)
            return
        for cube in sorted(choices[0], key=lambda cube: (-len(primes[cube] & left), order.index(cube))):
            search(left - primes[cube], [*taken, cube], refused)
            refused |= {cube}

    search(wanted, [], frozenset())
    return sorted(best, key=order.index)


def _literals(tree: Node) -> int:
    return sum(isinstance(node, Symbol) for node in walk(tree))


def _cost(tree: Node, outer: str) -> Cost | None:
    """None unless it has just these two levels."""
    terms = list(gate_inputs(tree, outer))
    factors = [factor for term in terms for factor in gate_inputs(term, _other(outer))]
    bare = (one.operands[0] if isinstance(one, Operation) and one.name == "not" else one for one in factors)
    return None if any(isinstance(one, Operation) for one in bare) else (len(terms), len(factors))


def is_minimal(tree: Node, ones: Rows, open_rows: Rows, inputs: tuple[str, ...], outers: Sequence[str]) -> bool:
    """Where either form will do, so does any other that has no more literals, such as a factored one."""
    best = {outer: shortest(ones, open_rows, inputs, outer) for outer in outers}
    costs = [(cost, least) for outer in outers if (cost := _cost(tree, outer)) and (least := _cost(best[outer], outer))]
    if costs or len(outers) == 1:
        return any(cost <= least or cost[1] < least[1] for cost, least in costs)
    return _literals(tree) <= max(map(_literals, best.values()))
