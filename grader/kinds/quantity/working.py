"""Whether the working before an answer is right, though its result is not."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.marking.own_work import OwnScope, Work
from grader.marking.targets import Target
from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.tree import symbols_of
from grader.notation.expressions.typed import working_tree
from grader.solution.formulas import has_quantities
from grader.solution.steps import Step

MAX_MEMBERS = 6


class RightWorking(NamedTuple):
    target: Target
    has_values: bool
    """Writing an unwritten step's symbol shows nothing of its value."""


def working_is_right(step: Step, working: Sequence[str], right: list[Target], work: Work) -> RightWorking | None:
    """The last member of the working that comes to a target."""
    for member in reversed(working[-MAX_MEMBERS:]):
        tree = working_tree(member, step.unit.unit, work.exam.vocabulary, work.thousands)
        if tree is None or _restates_the_step(step, symbols_of(tree), work):
            continue
        # `150,47 / 2` leaves the units out, and so is in the step's.
        bare = not symbols_of(tree) and not has_quantities(tree)
        for target in right:
            try:
                value = float(evaluate(tree, OwnScope(work, target.basis.replaced) if target.basis else work.truth))
            except (Undefined, KeyError):
                continue
            for candidate in (value, step.unit.unit.to_si(value)) if bare else (value,):
                miss = abs(candidate) - abs(target.value) if step.keys.either_sign else candidate - target.value
                slack = 0.5 if step.is_discrete else step.tolerance.around(target.value)
                if abs(miss) <= slack:
                    unwritten = work.graph.steps.keys() - work.own.keys()
                    return RightWorking(target, unwritten.isdisjoint(symbols_of(tree)))
    return None


def _restates_the_step(step: Step, symbols: tuple[str, ...], work: Work) -> bool:
    """`F_H = 2 · F_HRad` is true, but no way to F_H."""
    return step.id in work.graph.upstream(symbols)
