"""Tries values for the givens: by the fairness rules, and by what `grade check` demands of a variant that they pass."""

from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from grader.checking.behaviour import RULES, Rule, agreeing_routes, fitting_values
from grader.checking.draft.conditions import Condition, generator_requiring
from grader.checking.draft.needs import Needs
from grader.checking.draft.ranges import Range
from grader.messages import Message
from grader.notation.errors import Undefined
from grader.solution.givens import Given
from grader.solution.solution import Solution
from grader.variants.fairness import Referee

Values = Mapping[str, Decimal]
"""A given that is left out has its anchor, or else its printed value."""

# The other rules mark made-up papers, which takes far longer than a draw.
_QUICK_RULES: tuple[Rule, ...] = (fitting_values, agreeing_routes)
# Two ways that differ by less than this may only differ by a rounded step between them.
_LEEWAYS_OF_ROUNDING = 6


class Objection(NamedTuple):
    why: Message
    givens: tuple[str, ...]
    """Those that can bear on it."""
    is_fault: bool = False
    """No rule would reject the draw, so the ranges must not allow it at all."""
    is_scattered: bool = False
    """It strikes here and there in any range, and not beyond some border."""
    is_tie: bool = False
    """The givens over-determine the problem, so they cannot vary each by itself."""


class Trial(Referee):
    def __init__(self, printed: Solution, needs: Needs, ranges: Mapping[str, Range], conditions: list[Condition]):
        super().__init__(generator_requiring(printed.exam, tuple(condition.formula for condition in conditions)))
        self.needs, self._ranges = needs, ranges
        self._conditions = {condition.formula.source: condition for condition in conditions}
        self._givens: dict[tuple[str, Decimal], Given] = {}
        self._verdicts: dict[tuple[frozenset[tuple[str, Decimal]], bool], list[Objection]] = {}
        # What is wrong with the printed paper is not for the ranges to mend.
        self._known = {(found.code, found.place) for rule in RULES for found in rule(printed)}
        self.anchors: dict[str, Decimal] = {}
        """Fair values in place of printed ones that are not."""
        self.draws_tried = 0

    def solution(self, values: Values) -> Solution:
        givens = dict(self.exam.givens)
        for name, value in {**self.anchors, **values}.items():
            if (name, value) not in self._givens:
                self._givens[name, value] = givens[name].restated(self._ranges[name].text(value))
            givens[name] = self._givens[name, value]
        return Solution(self.exam, givens)

    def objections(self, values: Values, thorough: bool = False) -> list[Objection]:
        key = (frozenset({**self.anchors, **values}.items()), thorough)
        if key not in self._verdicts:
            self.draws_tried += 1
            solution = self.solution(values)
            found = [self._objection(rejection.why, solution) for rejection in self._rejections(solution, {})]
            self._verdicts[key] = list(dict.fromkeys(found or self._faults(solution, thorough)))
        return self._verdicts[key]

    def _objection(self, why: Message, solution: Solution) -> Objection:
        if condition := self._conditions.get(str(why.fields.get("text"))):
            givens = self.needs.givens_behind(condition.formula.needs)
            if condition.leeway and condition.margin:
                with suppress(Undefined):
                    is_tie = condition.margin(solution.scope()) < -_LEEWAYS_OF_ROUNDING * condition.leeway
                    why = Message("draft.routes_agree", step=condition.formula.needs[0])
                    return Objection(why, tuple(givens), is_scattered=not is_tie, is_tie=is_tie)
            return Objection(why, tuple(givens), is_scattered=condition.margin is None)
        givens = self.needs.givens_behind([str(why.fields["step"])])
        return Objection(why, tuple(givens), is_scattered=why.key == "variants.on_edge")

    def _faults(self, solution: Solution, thorough: bool) -> list[Objection]:
        faults = []
        for rule in RULES if thorough else _QUICK_RULES:
            for found in rule(solution):
                if (found.code, found.place) not in self._known:
                    step = str(found.message.fields["step"])
                    is_tie = rule is agreeing_routes
                    why = Message("draft.routes_agree" if is_tie else "draft.marks_rightly", step=step)
                    faults.append(Objection(why, tuple(self.needs.givens_behind([step])), is_fault=True, is_tie=is_tie))
        return faults
