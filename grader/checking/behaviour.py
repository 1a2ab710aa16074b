"""Whether a rubric marks as its author means, for one set of givens."""

from collections.abc import Callable, Iterator

from grader.checking.findings import Finding, finding, from_check, from_error
from grader.checking.probing import probe, probe_step, reading_with
from grader.errors import InputError
from grader.marking.own_work import applies
from grader.marking.result import FULL_VERDICTS
from grader.messages import LANGUAGES, Message, listed, word
from grader.notation.errors import Undefined
from grader.solution.formulas import is_broken
from grader.solution.graph import Scope
from grader.solution.solution import Solution
from grader.solution.steps import Mistake, Step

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


def fitting_values(solution: Solution) -> Iterator[Finding]:
    for step in solution.exam.all_steps:
        if fault := step.fault_of_value(solution.scope(reading_with(solution, step))[step.id]):
            yield from_check(fault, step.formula.spot.place)


def agreeing_routes(solution: Solution) -> Iterator[Finding]:
    exam = solution.exam
    for step in exam.all_steps:
        first = exam.steps[step.id]
        if step.has_value and (step.also or step is not first):
            scope, first_scope = (solution.scope(reading_with(solution, one)) for one in (step, first))
            true = first_scope[step.id]
            for way in step.also if step is first else step.ways:
                value = _computed(way.compute, scope)
                if value is None or not step.is_same(value, true):
                    here = "–" if value is None else step.worded(value, scope)
                    there = first.worded(true, first_scope)
                    yield finding("routes-disagree", way.spot.place, step=step.id, here=here, there=there)


def _computed(compute: Callable[[Scope], float], scope: Scope) -> float | None:
    try:
        return compute(scope)
    except Undefined:
        return None


def model_earns_everything(solution: Solution) -> Iterator[Finding]:
    """The printed paper under every reading and in both languages; a variant under the model's."""
    exam = solution.exam
    is_printed = solution.givens is exam.givens
    for reading in exam.readings if is_printed else exam.readings[:1]:
        steps = {name: step for name, step in exam.graph(reading).steps.items() if not step.by_teacher}
        for lang in LANGUAGES if is_printed else LANGUAGES[:1]:
            answers = {name: word(step.model_answer(solution, reading), lang) for name, step in steps.items()}
            for result in probe(solution, answers).steps:
                step = steps.get(result.id)
                if step is None or result.verdict in FULL_VERDICTS:
                    continue
                # A value that does not fit its kind has a finding of its own.
                if not step.fault_of_value(solution.scope(reading)[step.id]):
                    yield finding(
                        "model-loses-points", step.spot.place, step=step.id, answer=result.answer, reason=result.reason
                    )


def nothing_is_free(solution: Solution) -> Iterator[Finding]:
    """A blank paper earns nothing, and nor does a zero where the true value is not zero."""
    truth, steps = solution.scope(), solution.exam.graph().steps
    zeros = {
        name: f"0 {step.unit.spelling}"
        for name, step in steps.items()
        if step.is_calculated and step.unit.unit.from_si(truth[name])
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
            if result and result.cause == "inferred":  # The same mistake is named in the step before.
                continue
            if result and result.verdict in FULL_VERDICTS:
                yield finding("mistake-is-right", mistake.spot.place, **fields)
            elif not text or (result and result.cause != mistake.name):
                outcome = "/".join(filter(None, (result.verdict, result.cause))) if result else "–"
                yield finding("mistake-not-recognised", mistake.spot.place, outcome=outcome, **fields)


def _mistaken_answer(step: Step, mistake: Mistake, solution: Solution, scope: Scope) -> str | None:
    if mistake.formula is None:
        says = step.keys.mistakes[mistake.name].says
        return f"{word(step.worded(scope[step.id], scope), 'en')} {says[0]}" if says else None
    if not step.answer_is_value:
        return mistake.formula.source
    value = _computed(mistake.formula.compute, scope)
    return None if value is None else word(step.worded(value, scope), "en")


RULES: tuple[Rule, ...] = (
    fitting_values,
    agreeing_routes,
    model_earns_everything,
    nothing_is_free,
    recognised_mistakes,
)
