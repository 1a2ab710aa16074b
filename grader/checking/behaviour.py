"""Whether a rubric marks as its author means, for one set of givens."""

from collections.abc import Callable, Iterator

from grader.checking.findings import Finding, finding, from_error
from grader.checking.probing import probe, probe_step, reading_with
from grader.errors import InputError
from grader.marking.own_work import applies
from grader.marking.result import FULL_VERDICTS
from grader.messages import LANGUAGES, Message, listed, word
from grader.notation.errors import Undefined
from grader.solution.choosing import same_pick
from grader.solution.formulas import is_broken
from grader.solution.graph import Scope
from grader.solution.solution import Solution, worded_value
from grader.solution.steps import NUMERIC_KINDS, TEACHER_KINDS, VALUED_KINDS, Mistake, Step

Rule = Callable[[Solution], Iterator[Finding]]


def undefined_steps(solution: Solution) -> Iterator[Finding]:
    """Only where it starts: not the steps behind it, nor a formula that is already reported."""
    exam = solution.exam
    for reading in exam.readings:
        scope = solution.scope(reading)
        for name, formula in exam.graph(reading).formulas.items():
            if (
                is_broken(formula)
                or _has_value(scope, name)
                or not all(_has_value(scope, need) for need in formula.needs)
            ):
                continue
            try:
                roots = formula.roots(scope) if formula.roots else None
            except Undefined:
                roots = []
            if roots is None:
                yield from_error(InputError(Message("rubric.undefined", step=name), formula.spot.place))
            else:
                shown = listed(exam.steps[name].unit.show(root) for root in roots[:5])
                yield finding("roots", formula.spot.place, step=name, count=len(roots), roots=shown if roots else "–")


def _has_value(scope: Scope, name: str) -> bool:
    try:
        scope[name]
    except Undefined:
        return False
    return True


def is_solvable(solution: Solution) -> bool:
    return not any(solution.undefined_step(reading) for reading in solution.exam.readings)


def whole_counts(solution: Solution) -> Iterator[Finding]:
    for step in solution.exam.all_steps:
        if step.kind == "count":
            value = solution.scope(reading_with(solution, step))[step.id]
            if not same_pick(value, round(value)):
                yield finding("count-not-whole", step.formula.spot.place, step=step.id, value=step.unit.show(value))


def agreeing_routes(solution: Solution) -> Iterator[Finding]:
    exam = solution.exam
    for step in exam.all_steps:
        first = exam.steps[step.id]
        if step.kind in VALUED_KINDS and (step.also or step is not first):
            scope, first_scope = (solution.scope(reading_with(solution, one)) for one in (step, first))
            true = first_scope[step.id]
            for way in step.also if step is first else step.ways:
                value = _computed(way.compute, scope)
                if value is None or not _agree(step, value, true):
                    here = "–" if value is None else worded_value(step, value, scope)
                    there = worded_value(first, true, first_scope)
                    yield finding("routes-disagree", way.spot.place, step=step.id, here=here, there=there)


def _computed(compute: Callable[[Scope], float], scope: Scope) -> float | None:
    try:
        return compute(scope)
    except Undefined:
        return None


def _agree(step: Step, value: float, true: float) -> bool:
    if step.kind != "quantity":
        return same_pick(value, true)
    miss = abs(value) - abs(true) if step.keys.either_sign else value - true
    return abs(miss) <= step.tolerance.around(true)


def model_earns_everything(solution: Solution) -> Iterator[Finding]:
    """The printed paper under every reading and in both languages; a variant under the model's."""
    exam = solution.exam
    is_printed = solution.givens is exam.givens
    for reading in exam.readings if is_printed else exam.readings[:1]:
        steps = {name: step for name, step in exam.graph(reading).steps.items() if step.kind not in TEACHER_KINDS}
        for lang in LANGUAGES if is_printed else LANGUAGES[:1]:
            answers = {name: word(solution.model_answer(step, reading), lang) for name, step in steps.items()}
            for result in probe(solution, answers).steps:
                step = steps.get(result.id)
                # A count that is not whole has a finding of its own.
                if step and result.verdict not in FULL_VERDICTS and step.kind != "count":
                    yield finding(
                        "model-loses-points", step.spot.place, step=step.id, answer=result.answer, reason=result.reason
                    )


def nothing_is_free(solution: Solution) -> Iterator[Finding]:
    """A blank paper earns nothing, and nor does a zero where the true value is not zero."""
    truth, steps = solution.scope(), solution.exam.graph().steps
    zeros = {
        name: f"0 {step.unit.spelling}"
        for name, step in steps.items()
        if step.kind in NUMERIC_KINDS and step.unit.unit.from_si(truth[name])
    }
    for answers in ({}, zeros):
        for result in probe(solution, answers).steps:
            if result.points and result.id in steps and (not answers or result.answer):
                yield finding("free-points", steps[result.id].spot.place, step=result.id, answer=result.answer or "")


def recognised_mistakes(solution: Solution) -> Iterator[Finding]:
    for step in solution.exam.all_steps:
        scope = solution.scope(reading_with(solution, step)) if step.mistakes else None
        for mistake in step.mistakes:
            if scope is None or (mistake.formula and is_broken(mistake.formula)) or not applies(mistake, scope):
                continue
            text = _mistaken_answer(step, mistake, solution, scope)
            fields = {"mistake": mistake.name, "step": step.id, "answer": text or "–"}
            result = probe_step(solution, step.id, text) if text else None
            if result and result.verdict in FULL_VERDICTS:
                yield finding("mistake-is-right", mistake.spot.place, **fields)
            elif not text or (result and result.cause != mistake.name):
                outcome = "/".join(filter(None, (result.verdict, result.cause))) if result else "–"
                yield finding("mistake-not-recognised", mistake.spot.place, outcome=outcome, **fields)


def _mistaken_answer(step: Step, mistake: Mistake, solution: Solution, scope: Scope) -> str | None:
    if mistake.formula is None:
        says = step.keys.mistakes[mistake.name].says
        return f"{word(worded_value(step, scope[step.id], scope), 'en')} {says[0]}" if says else None
    if step.kind in ("formula", "equation", "logic"):
        return mistake.formula.source
    value = _computed(mistake.formula.compute, scope)
    return None if value is None else word(worded_value(step, value, scope), "en")


RULES: tuple[Rule, ...] = (whole_counts, agreeing_routes, model_earns_everything, nothing_is_free, recognised_mistakes)
