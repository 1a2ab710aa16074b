"""The wrong answers that are exact enough to tell of a slip before them."""

from typing import NamedTuple

from grader.marking.guesses import is_copied
from grader.marking.own_work import Work
from grader.marking.targets import Target, rounding_half
from grader.solution.steps import Step

LEAST_DIGITS = 3
# The student's own rounded inputs may move a result this far, and no further, before agreement means nothing.
MOST_SLACK = 0.003
_INNOCENT_CAUSES = frozenset({"unit_missing", "unit_wrong", "rounding", "arithmetic"})


class Suspect(NamedTuple):
    step: Step
    value: float
    digits: int
    half: float
    sources: list[str]

    def reach(self, target: Target) -> float:
        """How far from it the target may lie: to the digits typed, never merely within the tolerance."""
        low, high = target.span
        return self.half + min(max(high - target.value, target.value - low), MOST_SLACK * abs(self.value))


def with_room_for_a_slip(names: list[str], work: Work) -> list[str]:
    """Those that share a source with another, or rest on an unwritten step. Nothing is proposed for the rest."""
    steps = work.graph.steps
    sources = {name: work.upstream(steps[name].formula.needs) for name in names}
    open_to_slips = steps.keys() - work.marks.keys() if len(work.marks) < len(steps) else set()
    seen: set[str] = set()
    for behind in sources.values():
        open_to_slips |= seen.intersection(behind)
        seen.update(behind)
    return [name for name in names if not open_to_slips.isdisjoint(sources[name])]


def suspects_among(names: list[str], work: Work) -> list[Suspect]:
    suspects = []
    for name in names:
        step, mark = work.graph.steps[name], work.marks[name]
        typed = mark.typed
        if typed is None or typed.typed is None or typed.typed.digits < LEAST_DIGITS or not step.is_measured:
            continue
        if mark.cause not in _INNOCENT_CAUSES and not is_copied(step, mark, work):
            value = mark.own.value if mark.own and step.keys.either_sign else typed.si
            suspects.append(
                Suspect(step, value, typed.typed.digits, rounding_half(typed), work.upstream(step.formula.needs))
            )
    return suspects
