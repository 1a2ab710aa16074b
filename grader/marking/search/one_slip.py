"""One slip is charged once, even when it was never written down.

Each wrong answer is solved backwards for each earlier value that it shares with another wrong answer. Where two
or more point to the same other value, to the digits typed, that value was the slip.
"""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from grader.marking.account import Assumption
from grader.marking.implied import implied_steps
from grader.marking.own_work import Work
from grader.marking.search.suspects import LEAST_DIGITS, Suspect
from grader.marking.targets import Target
from grader.marking.verdicts import Own, Slip
from grader.notation.errors import Undefined
from grader.notation.numbers.writing import shortest_between
from grader.notation.quantities import NO_UNIT, NamedUnit, Quantity, named_unit
from grader.notation.units.dimensions import NUMBER, describe
from grader.solution.steps import Step


class _Explanation(NamedTuple):
    source: str
    value: float
    span: tuple[float, float]
    members: list[Step]


def shared_slips(suspects: list[Suspect], work: Work) -> Iterator[Assumption]:
    for cluster in _sharing_sources(suspects) if len(suspects) > 1 and work.exam.policy.infer_slips else ():
        if explanation := _best_explanation(cluster, work):
            yield _assumption(explanation, work)


def _sharing_sources(suspects: list[Suspect]) -> list[list[Suspect]]:
    """Suspects that share nothing cannot explain each other, and are searched apart."""
    clusters: list[tuple[set[str], list[int]]] = []
    for index, suspect in enumerate(suspects):
        sources, members = set(suspect.sources), [index]
        for other in [cluster for cluster in clusters if not cluster[0].isdisjoint(suspect.sources)]:
            clusters.remove(other)
            sources |= other[0]
            members += other[1]
        clusters.append((sources, members))
    return [[suspects[index] for index in sorted(members)] for _, members in clusters if len(members) > 1]


def _best_explanation(suspects: list[Suspect], work: Work) -> _Explanation | None:
    """The one that explains most; a step before a given, and a near step before a far one."""
    sharing: dict[str, list[Suspect]] = {}
    for suspect in suspects:
        for source in (name for name in suspect.sources if name not in work.assumed):
            sharing.setdefault(source, []).append(suspect)
    best: _Explanation | None = None
    for source in sorted(sharing, key=lambda name: name not in work.graph.steps):
        if len(sharing[source]) > (len(best.members) if best else 1):
            found = _explain(source, sharing[source], work)
            if found and (best is None or len(found.members) > len(best.members)):
                best = found
    return best


def _explain(source: str, suspects: list[Suspect], work: Work) -> _Explanation | None:
    try:
        current = work.basis(suspects[0].step.formula.needs).scope[source]
    except Undefined:
        current = work.truth[source]
    step = work.graph.steps.get(source)
    if not isinstance(current, float) or not math.isfinite(current) or not current or (step and step.is_guessable):
        return None
    spans = [
        (suspect, span) for suspect in suspects if (span := _span_of_source(source, float(current), suspect, work))
    ]
    best: _Explanation | None = None
    for _, (anchor, _) in spans:  # Intervals that share a point share the highest of their lower ends.
        sharing = [(suspect, span) for suspect, span in spans if span[0] <= anchor <= span[1]]
        # Among many wrong answers, two agree to three digits by chance.
        is_weak = [suspect.digits for suspect, _ in sharing] == [LEAST_DIGITS] * 2 and len(suspects) > 3
        if len(sharing) > (len(best.members) if best else 1) and not is_weak:
            span = (anchor, min(high for _, (_, high) in sharing))
            if (value := _plausible_value(source, current, span, work)) is not None:
                best = _Explanation(source, value, span, [suspect.step for suspect, _ in sharing])
    return best


def _span_of_source(source: str, current: float, suspect: Suspect, work: Work) -> tuple[float, float] | None:
    """The values of the source for which the step comes out as typed."""
    formula = suspect.step.formula
    basis = work.basis(formula.needs)

    def miss(value: float) -> float:
        return float(formula.compute(basis.with_value(source, value).scope)) - suspect.value

    solved = _solve(miss, current, suspect.half / 1000)
    if solved is None:
        return None
    value, slope = solved
    reach = suspect.reach(Target(suspect.value, formula, basis.with_value(source, value))) / abs(slope)
    # 69.55 is written 69.6, and 69.65 is not.
    middle = value - math.copysign(1e-4 * reach, slope * suspect.value)
    return middle - reach, middle + reach


def _solve(miss: Callable[[float], float], start: float, precision: float) -> tuple[float, float] | None:
    """A root and the slope there, by secants. A step into the undefined is halved."""
    try:
        here, at_here = start, miss(start)
    except Undefined:
        return None
    there = start * 1.001
    for _ in range(25):
        try:
            at_there = miss(there)
        except Undefined:
            there = (here + there) / 2
            continue
        if at_there == at_here or there == here:
            return None
        slope = (at_there - at_here) / (there - here)
        if abs(at_there) <= precision:
            return there - at_there / slope, slope
        here, at_here, there = there, at_there, there - at_there / slope
    return None


def _plausible_value(source: str, current: float, span: tuple[float, float], work: Work) -> float | None:
    unit = unit_of(source, work).unit
    number, digits = shortest_between(unit.from_si(span[0]), unit.from_si(span[1]))
    value = unit.to_si(number)
    if span[0] <= 0 <= span[1] or not work.is_possible(source, value):
        return None
    if given := _stated(source, work):
        as_short = max(given.typed.sure_digits, min(given.typed.digits, LEAST_DIGITS))
        return value if digits <= as_short and value * current > 0 else _own_result_in(span, source, work)
    if source not in work.graph.steps and not work.graph.formulas[source].needs:
        return value if digits <= shortest_between(*sorted((current * (1 - 1e-9), current * (1 + 1e-9))))[1] else None
    return value


def _own_result_in(span: tuple[float, float], given: str, work: Work) -> float | None:
    """The student went on with an earlier result of their own, where the exam gives a fresh value for it."""
    shapes = work.exam.vocabulary.shapes
    alike = (own.value for name, own in work.own.items() if name in work.marks and shapes.get(name) == shapes[given])
    return next((float(value) for value in alike if span[0] <= value <= span[1]), None)


def _stated(name: str, work: Work) -> Quantity | None:
    given = work.solution.givens.get(name) or work.exam.constants.get(name)
    return given.stated if given and isinstance(given.stated, Quantity) else None


def unit_of(name: str, work: Work) -> NamedUnit:
    if name in work.graph.steps and work.graph.steps[name].unit.spelling:
        return work.graph.steps[name].unit
    if given := _stated(name, work):
        return given.unit.as_difference() if work.solution.stated[name].is_difference else given.unit
    keys, dimension = work.exam.rubric.content.values.get(name), work.exam.vocabulary.shapes[name].dimension
    return (
        named_unit(keys.unit if keys and keys.unit else describe(dimension), dimension)
        if dimension != NUMBER
        else NO_UNIT
    )


def _assumption(explanation: _Explanation, work: Work) -> Assumption:
    """An unwritten step pays for itself, unless another answer shows that it was right."""
    source, value, span, members = explanation
    step = work.graph.steps.get(source)
    is_open = step and source not in work.marks and source not in implied_steps(work.graph.parts[step.part], work)
    known = work.own[source].value if source in work.own else work.expected(step) if step else work.truth[source]
    own = Own(value, Slip.VALUE, span, (known,))
    names = tuple(member.id for member in members)
    return Assumption(source, own, unit_of(source, work).show(value), names, source if is_open else names[0])
