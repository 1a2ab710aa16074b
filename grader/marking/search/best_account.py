"""The best account counts, never a sum of two: the one that earns most, then explains most with the least assumed."""

from collections.abc import Callable, Collection, Container, Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

from grader.marking.account import Account
from grader.marking.evidence.claims import Claims
from grader.marking.implied import implied_steps
from grader.marking.judge import marked_under
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.search.mistakes_in_components import has_components, mistakes_in_components
from grader.marking.search.one_slip import shared_slips
from grader.marking.search.suspects import suspects_among, with_room_for_a_slip
from grader.marking.search.swaps import swapped_pairs
from grader.marking.search.unwritten_mistakes import unwritten_mistakes
from grader.notation.errors import Undefined
from grader.notation.statements import is_blank
from grader.solution.exam import Exam, Reading, SwitchGroup
from grader.solution.steps import Step

Order = Callable[[Iterable[Any]], list[Any]]


class Merit(NamedTuple):
    points: Decimal
    pending: Decimal
    written: int
    explained: int
    """Less one for each wrong answer whose cause is unknown."""
    few_slips: int
    correct: int


def best_work(claims: Claims, in_order: Order = list) -> Work:
    """`in_order` arranges the accounts to be tried, and must make no difference."""
    exam = claims.solution.exam
    work = marked_under(Account(exam.model_reading), claims)
    # What is right as it stands tells of no slip, though another convention may make it look wrong.
    suspected = exam.steps.keys() - [name for name, mark in work.marks.items() if mark.verdict == "correct"]
    for group in exam.switch_groups:
        if readings := _promising_readings(group, work):
            works = in_order(
                [work, *(marked_under(Account(reading), claims, work, group.steps) for reading in readings)]
            )
            # A reading is as good as the slips that it can explain make it.
            merits = [_merit(_with_slips(one, group.steps & suspected, in_order), group.steps) for one in works]
            work = _best(works, merits)
    return _with_slips(work, suspected, in_order)


def _best(works: list[Work], merits: list[Merit]) -> Work:
    most = max(merits)
    return min(
        (work for work, merit in zip(works, merits, strict=True) if merit == most), key=lambda one: one.account.rank
    )


def _with_slips(work: Work, among: Collection[str], in_order: Order) -> Work:
    """Takes the best of the proposed slips, as long as one makes the account better."""
    while proposals := in_order(_proposals(work, among)):
        changes = [_downstream(roots, work) for _, roots in proposals]
        works = [
            marked_under(account, work.claims, work, changed)
            for (account, _), changed in zip(proposals, changes, strict=True)
        ]
        touched = set().union(*changes)
        merits = [_merit(one, touched) for one in works]
        if max(merits) <= _merit(work, touched):
            break
        work = _best(works, merits)
    return work


def _proposals(work: Work, among: Container[str]) -> Iterator[tuple[Account, tuple[str, ...]]]:
    """Each with the ids whose values it changes."""
    account = work.account
    short = [name for name, mark in work.marks.items() if name in among and mark.verdict in ("wrong", "partial")]
    if short and (account.assumptions or account.swaps):
        short = [name for name in short if name not in work.assumed and name not in account.explained]
    if len(short) < 2 and len(work.marks) == len(work.graph.steps):  # No slip to share, and no step to hide one in.
        return
    suspects = suspects_among(with_room_for_a_slip(short, work), work)
    for assumption in (*unwritten_mistakes(suspects, work), *shared_slips(suspects, work)) if suspects else ():
        yield account.assuming(assumption), (assumption.source,)
    for assumption in mistakes_in_components(short, suspects, work) if short and has_components(work.exam) else ():
        yield account.assuming(assumption), (assumption.source,)
    for pair in swapped_pairs(short, work):
        yield account._replace(swaps=(*account.swaps, pair)), pair


def _downstream(roots: Iterable[str], work: Work) -> set[str]:
    found = set(roots)
    for name, formula in work.graph.formulas.items():
        ways = work.graph.steps[name].all_formulas if name in work.graph.steps else [formula]
        if any(not found.isdisjoint(way.needs) for way in ways):
            found.add(name)
    return found


def _promising_readings(group: SwitchGroup, work: Work) -> tuple[Reading, ...]:
    """The group's other readings, unless none of them can earn more than this one."""
    marks, steps, texts = work.marks, work.graph.steps, work.script.texts
    if all(name in marks and marks[name].verdict in FULL_VERDICTS for name in group.steps):
        return ()
    written = [name for name in group.steps if name in marks or not is_blank(texts.get(name, ""))]
    short = [name for name in written if name not in marks or marks[name].verdict not in FULL_VERDICTS]
    has_routes = any(work.exam.switches[index].part for index in group.indexes)
    may_hide = (has_routes and bool(written)) or work.claims.has_working
    is_open = may_hide and any(name in steps for name in group.steps - marks.keys())
    if not short and not is_open:
        return ()
    readings = _other_readings(work.exam, group, work.reading)
    if has_routes or is_open or len(short) > 1 or short[0] not in marks or _helps(readings, steps[short[0]], work):
        return readings
    return ()


@lru_cache(maxsize=256)
def _other_readings(exam: Exam, group: SwitchGroup, reading: Reading) -> tuple[Reading, ...]:
    return tuple(exam.readings_of(group, reading))


def _helps(readings: Iterable[Reading], step: Step, work: Work) -> bool:
    """Whether the one answer that falls short fares otherwise under a convention that bears on it."""
    upstream = [step.id, *work.upstream(need for formula in step.all_formulas for need in formula.needs)]
    behind = [name for name in upstream if name == step.id or name not in work.own]

    def outlook(reading: Reading) -> tuple[object, ...]:
        formulas = work.exam.graph(reading).formulas
        try:
            return (str(work.solution.scope(reading)[step.id]), *(formulas.get(name) for name in behind))
        except Undefined:
            return ()

    distinct = {outlook(reading): reading for reading in readings}
    distinct.pop(outlook(work.reading), None)
    now = work.marks[step.id]
    for reading in distinct.values():
        other = marked_under(Account(reading), work.claims, work, [step.id])
        mark = other.marks.get(step.id)
        if mark is None or mark.points > now.points or mark.verdict != now.verdict or any(_proposals(other, [step.id])):
            return True
    return False


def _merit(work: Work, touched: Iterable[str]) -> Merit:
    """Of the parts that hold these ids."""
    graph, explained = work.graph, work.account.explained
    points = pending = ZERO
    unexplained = slips = correct = written = 0
    for part in {graph.steps[name].part for name in touched if name in graph.steps}:
        steps = graph.parts[part]
        implied = implied_steps(steps, work)
        for step in steps:
            if mark := work.marks.get(step.id):
                is_assumed = step.id in work.assumed
                points += mark.points
                pending += step.points if mark.verdict == "review" else ZERO
                unexplained += mark.verdict == "wrong" and not (mark.cause or is_assumed or step.id in explained)
                slips += mark.verdict not in FULL_VERDICTS
                correct += mark.verdict == "correct"
                written += not is_assumed
            elif step.id in implied:
                points += step.points
    return Merit(points, pending, written, -unexplained, -slips, correct)
