"""The steps under one reading of an exam's routes and conventions, and their values worked out on demand."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from grader.solution.formulas import Formula
from grader.solution.steps import Step


@dataclass(frozen=True, eq=False)
class Graph:
    formulas: Mapping[str, Formula]
    """Of steps and values, and of the givens that a convention replaces; each after those it needs."""
    steps: Mapping[str, Step]
    """Each after those it needs, otherwise in the paper's order."""
    parts: Mapping[str, tuple[Step, ...]]

    def upstream(self, needs: Iterable[str], stop: Callable[[str], bool] = lambda _: False) -> list[str]:
        """Everything that leads to these, nearest first, not looking behind the ids that `stop` accepts."""
        found = list(needs)
        seen = set(found)
        for name in found:
            if name in self.formulas and not stop(name):
                for need in self.formulas[name].needs:
                    if need not in seen:
                        seen.add(need)
                        found.append(need)
        return found


class Scope(dict[str, Any]):
    """Values by id: those put in, else those `known`, else worked out from the graph and kept."""

    __slots__ = ("formulas", "known")

    def __init__(self, graph: Graph, known: Mapping[str, Any]) -> None:
        self.formulas, self.known = graph.formulas, known

    def __missing__(self, name: str) -> Any:
        value = self[name] = self.known[name] if name in self.known else self.formulas[name].compute(self)
        return value


class Cycle(Exception):
    def __init__(self, ids: list[str]) -> None:
        super().__init__(ids)
        self.ids = ids


def in_working_order(formulas: Mapping[str, Formula], wanted_order: Iterable[str]) -> list[str]:
    """Depth first and without recursion, since a chain of steps may be long."""
    done: dict[str, None] = {}
    for start in wanted_order:
        path: dict[str, Iterator[str]] = {} if start in done else {start: iter(formulas[start].needs)}
        while path:
            name = next(reversed(path))
            need = next((need for need in path[name] if need in formulas and need not in done), None)
            if need is None:
                done[name] = None
                del path[name]
            elif need in path:
                ids = list(path)
                raise Cycle([*ids[ids.index(need) :], need])
            else:
                path[need] = iter(formulas[need].needs)
    return list(done)
