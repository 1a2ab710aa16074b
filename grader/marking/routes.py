"""Routes and conventions: the best consistent reading counts, never a sum of two."""

from decimal import Decimal
from functools import partial

from grader.marking.implied import implied_steps
from grader.marking.judge import judge, judge_steps
from grader.marking.one_slip import charge_once
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.script import Script
from grader.notation.errors import Undefined
from grader.notation.statements import is_blank
from grader.solution.exam import Reading, SwitchGroup
from grader.solution.solution import Solution
from grader.solution.steps import Step


def best_work(solution: Solution, script: Script) -> Work:
    exam = solution.exam
    work = Work(solution, script, exam.model_reading)
    judge_steps(work)
    for group in exam.switch_groups:
        if readings := _promising_readings(group, work):
            others = [work.fork(reading, group.steps) for reading in readings]
            for other in others:
                judge_steps(other, group.steps)
            # Of equals, max takes the first: the model's reading.
            work = max([work, *others], key=partial(_merit, group))
    charge_once(work)
    return work


def _promising_readings(group: SwitchGroup, work: Work) -> list[Reading]:
    """The group's other readings, unless none of them can earn more than this one."""
    marks, steps, texts = work.marks, work.graph.steps, work.script.texts
    written = [name for name in group.steps if name in marks or not is_blank(texts.get(name, ""))]
    short = [name for name in written if name not in marks or marks[name].verdict not in FULL_VERDICTS]
    has_routes = any(work.exam.switches[index].part for index in group.indexes)
    is_open = has_routes and bool(written) and any(name in steps for name in group.steps - marks.keys())
    if not short and not is_open:
        return []
    readings = list(work.exam.readings_of(group, work.reading))
    if has_routes or len(short) > 1 or short[0] not in marks or _helps(readings, steps[short[0]], work):
        return readings
    return []


def _helps(readings: list[Reading], step: Step, work: Work) -> bool:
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
        other = work.fork(reading, [step.id])
        mark = judge(other.graph.steps[step.id], other)
        if mark is None or mark.points > now.points or mark.verdict != now.verdict:
            return True
    return False


def _merit(group: SwitchGroup, work: Work) -> tuple[Decimal, Decimal, int, int]:
    """Points; then points still open, answers plainly right, and answers that belong to the route."""
    if sum(mark.verdict in ("wrong", "partial") for name, mark in work.marks.items() if name in group.steps) > 1:
        work = work.fork(work.reading)
        charge_once(work, group.steps)
    graph = work.graph
    points = pending = ZERO
    correct = written = 0
    for part in {graph.steps[name].part for name in group.steps if name in graph.steps}:
        steps = graph.parts[part]
        implied = implied_steps(steps, work)
        for step in steps:
            if mark := work.marks.get(step.id):
                points += mark.points
                pending += step.points if mark.verdict == "review" else ZERO
                correct += mark.verdict == "correct"
                written += 1
            elif step.id in implied:
                points += step.points
    return points, pending, correct, written
