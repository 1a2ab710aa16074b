"""Finds a step in the working by its place: a number stands where the rubric's formula has that step."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, islice, pairwise, permutations

from grader.marking.evidence.claims import Claim
from grader.marking.own_work import Work
from grader.marking.verdicts import Tie
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.parser import parse_typed
from grader.notation.expressions.tree import Literal, Node, rewrite
from grader.notation.expressions.typed import in_degrees
from grader.notation.remarks import rejects
from grader.notation.working import literals_in
from grader.solution.graph import Scope
from grader.solution.steps import Step

_MOST_UNKNOWN = 3
_MOST_TRIES = 300
_ROUNDED_INPUTS = 0.02

_Placing = Sequence[tuple[Step, Literal]]


def ties_by_place(step: Step, claims: list[Claim], work: Work) -> Iterator[Tie]:
    for claim in claims:
        for member in claim.statement.members[-4:]:
            member = work.claims.with_own_values(member)
            literals = literals_in(member, work.claims.dialect)
            if literals and member != literals[0][0] and (literal := _placed(step, claim, member, literals, work)):
                text = next(text for text, other in literals if other == literal).removeprefix("-")
                lines = (own.line for own in work.claims.own_symbols.values() if own.statement.members[-1] == text)
                yield Tie(text, next(lines, claim.line), "place")


def tie_before_the_pick(step: Step, claims: list[Claim], work: Work) -> tuple[Tie, Step] | None:
    """In `28.8 mm → 30 mm`, the first is the value that the size must reach."""
    taken = {(mark.tie.line, mark.tie.text.rpartition("= ")[2]) for mark in work.marks.values() if mark.tie}
    for before, pick in pairwise(claims):
        host = work.graph.steps.get(pick.host)
        if not host or host.is_guessable or pick.of != host.id or before.host != host.id or before.of:
            continue
        needs = [name for name in host.compared if name in work.graph.steps and not work.claims.text_of(name)]
        value = before.statement.members[-1]
        literals = literals_in(value, work.claims.dialect)
        if needs != [step.id] or not pick.statement.concludes or rejects(value) or (before.line, value) in taken:
            continue
        if (
            len(literals) == 1
            and (typed := literals[0][1].typed)
            and typed.digits >= 3
            and _suits(step, literals[0][1])
        ):
            return Tie(before.statement.text, before.line, "place"), host
    return None


def _placed(step: Step, claim: Claim, member: str, literals: list[tuple[str, Literal]], work: Work) -> Literal | None:
    """The number that stands for the step in every way of seeing the member as one of the rubric's formulas."""
    graph = work.graph
    if claim.of in graph.steps and graph.steps[claim.of].is_calculated:
        goals = [graph.steps[claim.of]]
    else:
        goals = [goal for goal in graph.steps.values() if goal.is_measured and claim.part in ("", goal.part)]
    behind = {
        goal: [graph.steps[name] for name in graph.upstream(goal.formula.needs) if name in graph.steps]
        for goal in goals
    }
    if not any(step in steps for steps in behind.values()):
        return None
    unknown = list(dict.fromkeys(one for _, one in literals if _is_unknown(one, step, work)))
    try:
        tree = rewrite(parse_typed(member, work.claims.dialect), in_degrees)
    except NotationError:
        return None
    for count in range(1, min(len(unknown), _MOST_UNKNOWN) + 1):
        tries = ((goal, placing) for goal in goals for placing in _placings(behind[goal], unknown, count))
        fitting = [
            dict(placing) for goal, placing in islice(tries, _MOST_TRIES) if _is_formula(tree, goal, placing, work)
        ]
        if fitting:
            found = {placing.get(step) for placing in fitting}
            return found.pop() if len(found) == 1 else None
    return None


def _is_unknown(literal: Literal, step: Step, work: Work) -> bool:
    """Neither a given nor a plain factor."""
    assert literal.typed is not None
    is_printed = literal.number in work.claims.printed_numbers or work.claims.is_stated(step, literal.value)
    return literal.typed.digits > 1 and not is_printed


def _suits(step: Step, literal: Literal) -> bool:
    return step.is_calculated and (not literal.unit_text or literal.unit.dimension == step.unit.unit.dimension)


def _placings(steps: list[Step], unknown: list[Literal], count: int) -> Iterator[_Placing]:
    for literals in combinations(unknown[:6], count):
        suited = [step for step in steps if any(_suits(step, literal) for literal in literals)]
        for chosen in permutations(suited[:8], count):
            if all(map(_suits, chosen, literals)):
                yield list(zip(chosen, literals, strict=True))


def _is_formula(tree: Node, goal: Step, placing: _Placing, work: Work) -> bool:
    """The two agree up to a power of ten, for dropped units, and go on agreeing when each number is changed."""

    def both(changed: Literal | None) -> tuple[float, float]:
        other = (
            replace(changed, typed=changed.typed._replace(value=1.1 * changed.number))
            if changed and changed.typed
            else None
        )
        values = {
            step.id: _as_value(step, literal, other if literal == changed else None, work) for step, literal in placing
        }
        scope = Scope(work.graph, {**work.truth.known, **values})
        typed = evaluate(rewrite(tree, lambda node: other if node == changed else None), scope)
        return float(typed), float(goal.formula.compute(scope))

    try:
        typed, wanted = both(None)
        ratio = abs(typed / wanted)
        if abs(ratio / 10.0 ** round(math.log10(ratio)) - 1) > _ROUNDED_INPUTS:
            return False
        changes = [(now / typed - 1, then / wanted - 1) for now, then in (both(literal) for _, literal in placing)]
    except (Undefined, KeyError, ArithmeticError, ValueError):
        return False
    return all(abs(rubric) > 1e-3 and abs(own / rubric - 1) < 5 * _ROUNDED_INPUTS for own, rubric in changes)


def _as_value(step: Step, literal: Literal, changed: Literal | None, work: Work) -> float:
    """A bare number is in that thousandfold of the step's unit which brings it nearest."""
    if literal.unit_text:
        return (changed or literal).value
    thousands = round(math.log10(abs(work.truth[step.id] / step.unit.unit.to_si(literal.number))) / 3)
    return float(step.unit.unit.to_si((changed or literal).number) * 1000.0**thousands)
