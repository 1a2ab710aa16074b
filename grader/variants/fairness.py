"""Why a draw is no fit exam: an author's constraint fails, or it would be unfair whatever the author asked."""

import math
from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

from grader.errors import Place
from grader.marking.own_work import applies
from grader.messages import Message
from grader.notation.errors import Undefined
from grader.notation.numbers.writing import rounded
from grader.solution.exam import Exam, Reading
from grader.solution.formulas import Formula
from grader.solution.graph import Graph, Scope
from grader.solution.solution import Solution
from grader.solution.steps import Step
from grader.solution.tables import same_pick
from grader.variants.generator import Generator, Picks, Underivable

MAX_INPUTS_MOVED = 4
_GIVEN_MARGIN = 0.01


class Rejection(NamedTuple):
    why: Message
    place: Place


class Referee:
    def __init__(self, generator: Generator) -> None:
        self.generator, self.exam = generator, generator.exam
        self._steps = {reading: _steps_that_differ(self.exam, reading) for reading in self.exam.readings}
        self._inputs: dict[Step, list[str]] = {}
        printed = Solution(self.exam, self.exam.givens).scope()
        self._sizes = [
            step
            for step in self.exam.graph().steps.values()
            if step.is_calculated and step.is_never_negative and printed[step.id] > 0
        ]

    def accepted(self, picks: Picks) -> Solution | None:
        solution, rejections = self.examine(picks)
        return None if next(rejections, None) else solution

    def examine(self, picks: Picks) -> tuple[Solution | None, Iterator[Rejection]]:
        """The reasons come one by one, the author's constraints first."""
        try:
            draw = self.generator.draw(picks)
        except Underivable as error:
            place = self.generator.derived[error.name].formula.spot.place
            return None, iter([Rejection(Message("variants.no_value", step=error.name), place)])
        solution = Solution(self.exam, draw.givens)
        return solution, self._rejections(solution, draw.helpers)

    def rejection_by(self, requirement: Formula) -> Rejection:
        return Rejection(Message("variants.constraint", text=requirement.source), requirement.spot.place)

    def _rejections(self, solution: Solution, helpers: dict[str, Any]) -> Iterator[Rejection]:
        values = solution.scope()
        values.update(self.generator.tables, **helpers)
        unanswerable = []
        for requirement in self.generator.requirements:
            try:
                if not requirement.compute(values):
                    yield self.rejection_by(requirement)
            except Undefined:
                unanswerable.append(self.rejection_by(requirement))
        for reading, steps in self._steps.items():
            if step := solution.undefined_step(reading, steps):
                yield Rejection(Message("variants.no_value", step=step.id), step.spot.place)
                return
        yield from unanswerable
        for step in self._sizes:
            if values[step.id] <= 0:
                yield Rejection(Message("variants.not_positive", step=step.id), step.spot.place)
        for reading, steps in self._steps.items():
            for step in steps:
                if step.is_discrete and self._is_on_edge(step, solution, reading):
                    yield Rejection(Message("variants.on_edge", step=step.id), step.spot.place)
        yield from self._mistakes_that_pass(solution)

    def _is_on_edge(self, step: Step, solution: Solution, reading: Reading) -> bool:
        """Whether values that count as right, or a count's rightly rounded ones, lead to another pick."""
        graph, truth = self.exam.graph(reading), solution.scope(reading)
        if step not in self._inputs:
            self._inputs[step] = _roundable_inputs(step, graph, truth)
        inputs = self._inputs[step]
        ends = [_ends(truth[name], graph.steps.get(name), for_count=step.is_calculated) for name in inputs]
        for moved in product(*ends) if inputs else ():
            scope = Scope(graph, truth.known)
            scope.update(zip(inputs, moved, strict=True))
            try:
                if not same_pick(scope[step.id], truth[step.id]):
                    return True
            except Undefined:
                return True
        return False

    def _mistakes_that_pass(self, solution: Solution) -> Iterator[Rejection]:
        """Twice the tolerance from the right value and from each other, so that no answer fits two of them."""
        right: dict[str, list[float]] = {}
        for reading, steps in self._steps.items():
            for step in steps:
                if step.mistakes and step.answer_is_value:
                    right.setdefault(step.id, []).append(solution.scope(reading)[step.id])
        for reading, steps in self._steps.items():
            truth = solution.scope(reading)
            for step in steps:
                taken = list(right.get(step.id, ()))
                for mistake in step.mistakes if taken else ():
                    try:
                        value = mistake.formula.compute(truth) if mistake.formula and applies(mistake, truth) else None
                    except Undefined:
                        value = math.nan
                    if value is None:
                        continue
                    is_undefined = isinstance(value, float) and math.isnan(value)
                    if is_undefined or any(step.is_same(value, other, tolerances=2) for other in taken):
                        why = Message("variants.mistake_passes", mistake=mistake.name, step=step.id)
                        yield Rejection(why, mistake.spot.place)
                    taken.append(value)


def _steps_that_differ(exam: Exam, reading: Reading) -> list[Step]:
    steps = exam.graph(reading).steps
    if reading == exam.model_reading:
        return list(steps.values())
    changed = [group.steps for group in exam.switch_groups if any(reading[index] for index in group.indexes)]
    return [step for name, step in steps.items() if any(name in group for group in changed)]


def _roundable_inputs(step: Step, graph: Graph, truth: Scope) -> list[str]:
    """The quantities that a student works out before this pick; if there are none, the givens it compares."""
    upstream = graph.upstream(step.formula.needs, graph.steps.__contains__)
    inputs = [name for name in upstream if name in graph.steps and graph.steps[name].is_measured]
    if not inputs:
        compared = dict.fromkeys(step.compared)
        inputs = [name for name in compared if name in step.formula.needs and type(truth[name]) is float]
    return inputs[:MAX_INPUTS_MOVED]


def _ends(value: float, step: Step | None, for_count: bool) -> tuple[float, float]:
    if step is None:
        return value * (1 - _GIVEN_MARGIN), value * (1 + _GIVEN_MARGIN)
    unit = step.unit.unit
    half_of_third_digit = 0.5 * 10.0 ** (rounded(unit.from_si(value), 3).adjusted() - 2) * unit.factor
    reach = half_of_third_digit if for_count else max(half_of_third_digit, step.tolerance.around(value))
    return value - reach, value + reach
