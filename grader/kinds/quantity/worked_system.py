"""The worked solution of an unknown that is solved together with others."""

from collections.abc import Iterator
from contextlib import suppress

from grader.messages import say
from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.solution.steps import Step
from grader.solution.systems.system import Definition, System
from grader.solution.worked.boxes import amount, row, sign
from grader.solution.worked.lines import Line, Working, chain
from grader.solution.worked.substitution import figure_text

MOST_PASSES = 6


def system_lines(step: Step, system: System, working: Working) -> Iterator[Line]:
    own = next(one for one in system.definitions if one.unknown.name == step.id)
    name, result = working.symbol(step.id).box, step.result(working)
    if own.is_iterated:
        yield from _passes(step, own, system, working)
        yield chain(name, working.symbols(own.tree), working.numbers(own.tree), result=result)
        return
    if not own.is_answered:
        yield [working.symbols(own.tree)]
    if step.id == next(one for one in working.graph.steps if one in system.unknowns):
        yield from ([working.numbers(one.tree, free=system.members)] for one in system.definitions)
    yield [working.text(say("systems.together", working.lang)), *chain(name, result=result)]


def _passes(step: Step, own: Definition, system: System, working: Working) -> Iterator[Line]:
    """From a round guess, as by hand. Nothing if that does not settle."""
    true, unit = working.scope[step.id], step.unit
    low, high = (bound.compute(working.scope) for bound in own.unknown.between)
    values = [unit.unit.to_si(float(f"{unit.unit.from_si((low + high) / 2):.1g}"))]
    others = {name: working.scope[name] for name in system.unknowns}
    with suppress(Undefined):
        while len(values) <= MOST_PASSES and not step.is_same(values[-1], true, 0.05):
            values.append(evaluate(own.tree, system.at({**others, step.id: values[-1]}, working.scope)))
    if len(values) > 1 and step.is_same(values[-1], true):
        shown = [amount(figure_text(value, unit, working.lang)).box for value in values]
        heading = working.text(say("systems.iterated", working.lang))
        yield [heading, shown[0], *(row(sign("=>"), box) for box in shown[1:])]
