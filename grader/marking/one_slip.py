"""One slip is charged once, even when it was never written down.

Each wrong answer is solved backwards for each earlier value that it shares with another wrong answer. Where two
or more point to the same other value, to the digits typed, that value was the slip.
"""

import math
from collections.abc import Callable, Container
from typing import NamedTuple

from grader.marking.judge import judge
from grader.marking.own_work import Basis, Work
from grader.marking.result import FULL_VERDICTS
from grader.marking.targets import Target, rounding_half
from grader.marking.verdicts import Mark, Own, Slip
from grader.messages import Message, listed
from grader.notation.errors import Undefined
from grader.notation.numbers.writing import shortest_between
from grader.notation.quantities import NO_UNIT, NamedUnit, Quantity, named_unit
from grader.notation.units.dimensions import NUMBER, describe
from grader.solution.steps import Step

LEAST_DIGITS = 3
# The student's own rounded inputs may move a result this far, and no further, before agreement means nothing.
MOST_SLACK = 0.003
_INNOCENT_CAUSES = frozenset({"unit_missing", "unit_wrong", "rounding", "arithmetic"})


class _Suspect(NamedTuple):
    step: Step
    value: float
    half: float
    basis: Basis
    sources: list[str]


class _Explanation(NamedTuple):
    source: str
    value: float
    span: tuple[float, float]
    members: list[Step]


def charge_once(work: Work, only: Container[str] | None = None) -> None:
    if not work.exam.policy.infer_slips:
        return
    wrong = [name for name, mark in work.marks.items() if _is_suspect(mark) and (only is None or name in only)]
    if len(wrong) < 2:
        return
    suspects = [_suspect(step, work) for name, step in work.graph.steps.items() if name in wrong and step.is_measured]
    for cluster in _sharing_sources(suspects):
        while len(cluster) > 1 and (explanation := _best_explanation(cluster, work)):
            _apply(explanation, work)
            cluster = [s for s in cluster if s.step not in explanation.members and _is_suspect(work.marks[s.step.id])]


def _is_suspect(mark: Mark) -> bool:
    if mark.verdict not in ("wrong", "partial") or mark.cause in _INNOCENT_CAUSES or mark.blames:
        return False
    digits = mark.typed.typed if mark.typed else None
    return digits is not None and digits.digits >= LEAST_DIGITS


def _suspect(step: Step, work: Work) -> _Suspect:
    mark = work.marks[step.id]
    assert mark.typed is not None
    value = mark.own.value if mark.own and step.keys.either_sign else mark.typed.si
    needs = step.formula.needs
    return _Suspect(step, value, rounding_half(mark.typed), work.basis(needs), work.upstream(needs))


def _sharing_sources(suspects: list[_Suspect]) -> list[list[_Suspect]]:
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


def _best_explanation(suspects: list[_Suspect], work: Work) -> _Explanation | None:
    """The one that explains most; a step before a given, and a near step before a far one."""
    sharing: dict[str, list[_Suspect]] = {}
    for suspect in suspects:
        for source in suspect.sources:
            sharing.setdefault(source, []).append(suspect)
    best: _Explanation | None = None
    for source in sorted(sharing, key=lambda name: name not in work.graph.steps):
        if len(sharing[source]) > (len(best.members) if best else 1):
            found = _explain(source, sharing[source], work)
            if found and (best is None or len(found.members) > len(best.members)):
                best = found
    return best


def _explain(source: str, suspects: list[_Suspect], work: Work) -> _Explanation | None:
    try:
        current = suspects[0].basis.scope[source]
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
        if len(sharing) > (len(best.members) if best else 1):
            span = (anchor, min(high for _, (_, high) in sharing))
            if (value := _plausible_value(source, current, span, work)) is not None:
                best = _Explanation(source, value, span, [suspect.step for suspect, _ in sharing])
    return best


def _span_of_source(source: str, current: float, suspect: _Suspect, work: Work) -> tuple[float, float] | None:
    """The values of the source for which the step comes out as typed."""
    formula = suspect.step.formula

    def miss(value: float) -> float:
        return float(formula.compute(suspect.basis.with_value(source, value).scope)) - suspect.value

    solved = _solve(miss, current, suspect.half / 20)
    if solved is None:
        return None
    value, slope = solved
    low, high = Target(suspect.value, formula, suspect.basis.with_value(source, value)).span
    slack = min(max(high - suspect.value, suspect.value - low), MOST_SLACK * abs(suspect.value))
    reach = (suspect.half + slack) / abs(slope)
    return value - reach, value + reach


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
    unit = _unit_of(source, work).unit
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


def _unit_of(name: str, work: Work) -> NamedUnit:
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


def _apply(explanation: _Explanation, work: Work) -> None:
    source, (first, *others) = explanation.source, explanation.members
    fields = {"source": source, "value": _unit_of(source, work).show(explanation.value)}
    members = listed(step.id for step in explanation.members)
    charged = work.marks[first.id]
    said = Message("marking.inferred_first", reason=charged.reason, steps=members, **fields)
    work.marks[first.id] = charged._replace(reason=said)
    reason = Message("marking.inferred", steps=members, first=first.id, **fields)
    assumed = work.fork(work.reading)
    assumed.believe(source, Own(explanation.value, Slip.VALUE, explanation.span))
    later = list(work.graph.steps.values())
    for step in later[later.index(first) + 1 :]:
        mark = work.marks.get(step.id)
        if mark is None or mark.verdict not in ("wrong", "partial") or source not in work.upstream(step.formula.needs):
            continue
        again = None if step in others else judge(step, assumed)
        if step in others or (again and again.verdict in FULL_VERDICTS):
            shows = again.shows if again else step.formula.needs
            work.marks[step.id] = Mark(
                "follow_through", step.points, reason, "inferred", mark.own, shows, blames=source, typed=mark.typed
            )
