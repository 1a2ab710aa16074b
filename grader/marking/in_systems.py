"""What an unknown of a system is, if the student went on from their own values of the others."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations, islice

from grader.marking.own_work import Basis, OwnScope, Work
from grader.marking.result import ZERO
from grader.marking.verdicts import WRONG, Mark, Own, Slip
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import Compute, Values, compile_tree
from grader.notation.expressions.tree import symbols_of
from grader.notation.expressions.writing import written_out
from grader.solution.formulas import Formula
from grader.solution.steps import Step
from grader.solution.systems.system import System

MAX_CHOICES = 20


def own_ways(step: Step, system: System, work: Work) -> Iterator[tuple[Formula, Basis]]:
    own = next((one for one in system.definitions if one.unknown.name == step.id), None)
    if own and own.is_iterated:
        yield from _one_pass(step, compile_tree(own.tree), system, work)
    elif own:
        yield from _from_fewer_equations(step, system, work)


def _from_fewer_equations(step: Step, system: System, work: Work) -> Iterator[tuple[Formula, Basis]]:
    """Who has some unknowns needs that many equations fewer, and may have taken any."""
    known = [name for name in system.unknowns if name in work.own and name != step.id]
    needs = (*step.formula.needs, *known)
    basis = work.basis(needs)
    if not any(work.own[name].slip or work.own[name].span for name in known):
        return
    for chosen in islice(combinations(range(len(system.unknowns)), len(system.unknowns) - len(known)), MAX_CHOICES):

        def compute(values: Values, chosen: tuple[int, ...] = chosen) -> float:
            equations = system.equations(values)
            return system.solved([equations[at] for at in chosen], values, {name: values[name] for name in known})[
                step.id
            ]

        source = "; ".join(written_out(system.definitions[at].tree) for at in chosen)
        yield Formula(needs, compute, step.formula.spot, source=source), basis


def _one_pass(step: Step, formula: Compute, system: System, work: Work) -> Iterator[tuple[Formula, Basis]]:
    """It is judged before the steps that it is iterated with, so their answers are looked at ahead."""
    others = [work.graph.steps[name] for name in system.members if name in work.graph.steps and name != step.id]
    written = {other.id: value for other in others if (value := _written(other, work)) is not None}
    mine = _written(step, work)
    if mine is None or not written:
        return
    with suppress(Undefined):
        # If all agree with each other and still are not right, the iteration was not carried through.
        values = OwnScope(work, {**written, step.id: mine})
        if all(other.is_same(values[other.id], other.formula.compute(values)) for other in others):
            return
        ahead = work
        for other in (other for other in others if other.id in written):
            value = written[other.id]
            slip = Slip.NONE if other.is_same(value, work.truth[other.id]) else Slip.VALUE
            ahead = ahead.holding(other, Mark("wrong", ZERO, WRONG, own=Own(value, slip)))
        needs = symbols_of(step.formula.tree) if step.formula.tree else ()
        if step.id not in ahead.upstream(needs):
            yield Formula(needs, formula, step.formula.spot, source=step.formula.source), ahead.basis(needs)


def _written(step: Step, work: Work) -> float | None:
    with suppress(NotationError):
        text = work.claims.text_of(step.id)
        values = work.read(step, text, work.thousands).values if step.is_written(text) else ()
        if len(values) == 1 and work.claims.reader(step, work.thousands).fits(values[0]):
            return values[0].si
    return None
