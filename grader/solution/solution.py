"""An exam worked out for one set of givens."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from grader.errors import InputError
from grader.messages import Language, Message, Text
from grader.notation.errors import Undefined
from grader.notation.quantities import Quantity
from grader.solution.exam import Exam, Reading
from grader.solution.givens import Given, Givens
from grader.solution.graph import Graph, Scope
from grader.solution.steps import Step
from grader.solution.tables import fill


@dataclass(eq=False)
class Solution:
    exam: Exam
    givens: Givens
    variant: str | None = None
    _truths: dict[Graph, Scope] = field(default_factory=dict)

    @cached_property
    def stated(self) -> Givens:
        """The exam's constants and this student's givens."""
        return {**self.exam.constants, **self.givens}

    @cached_property
    def _known(self) -> dict[str, Any]:
        return {**self.exam.tables, **{name: given.value for name, given in self.stated.items()}}

    def scope(self, reading: Reading | None = None) -> Scope:
        """The true values, worked out as they are asked for. Asking may raise `Undefined`."""
        graph = self.exam.graph(reading)
        if graph not in self._truths:
            known = self._known
            if replaced := graph.formulas.keys() & known.keys():
                known = {name: value for name, value in known.items() if name not in replaced}
            self._truths[graph] = Scope(graph, known)
            self._truths[graph].update(known)
        return self._truths[graph]

    def undefined_step(self, reading: Reading | None = None, among: Iterable[Step] | None = None) -> Step | None:
        """The first step that has no value."""
        scope = self.scope(reading)
        for step in self.exam.graph(reading).steps.values() if among is None else among:
            try:
                scope[step.id]
            except Undefined:
                return step
        return None

    def unevaluated(self) -> "Solution":
        """The same without its worked-out values, to keep for a large class."""
        return Solution(self.exam, self.givens, self.variant)

    def require_solvable(self) -> "Solution":
        # In working order and in a plain dict, which is faster than asking for each value.
        scope = self.scope()
        values = dict(scope)
        with suppress(Undefined):
            for name, formula in self.exam.graph().formulas.items():
                values[name] = formula.compute(values)
            scope.update(values)
            return self
        if step := self.undefined_step():
            raise InputError(Message("rubric.undefined", step=step.id), step.formula.spot.place)
        return self

    def fill(self, template: Text) -> Text:
        """An exam's text with the givens put in."""
        return fill(
            template, lambda name, lang: given_text(self.exam, self.stated[name], lang) if name in self.stated else None
        )


def given_text(exam: Exam, given: Given, lang: Language) -> str:
    """Where the exam prints `2.00 g`, a variant's 2.5 g is `2.50 g`. A manifest stores it without these zeros."""
    stated, printed = given.stated, exam.givens.get(given.id, given).stated
    if isinstance(stated, Quantity) and isinstance(printed, Quantity):
        return stated.with_zeros_of(printed).text(lang)
    return given.text(lang)
