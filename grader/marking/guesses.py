"""What could be a guess shows nothing: it earns no unwritten step, and nothing is inferred from it."""

from contextlib import suppress

from grader.marking.own_work import OwnScope, Work
from grader.marking.result import FULL_VERDICTS
from grader.marking.verdicts import Mark
from grader.notation.errors import NotationError, Undefined
from grader.notation.values import Value
from grader.solution.steps import Step
from grader.solution.tables import same_pick


def bare_value(step: Step, mark: Mark, work: Work) -> Value | None:
    """The answer, if it is a number without any working."""
    if not (step.holds_numbers and step.answer_is_value and mark.own) or mark.tie or step.id in work.assumed:
        return None
    with suppress(NotationError):
        text = work.claims.text_of(step.id)
        answer = work.read(step, text, work.thousands)
        has_working = any(member for member in answer.working if not member.isidentifier())
        if len(answer.values) == 1 and answer.values[0].typed and not has_working:
            is_alone = text.partition(" ")[2] == step.unit.spelling and step.id not in work.claims.with_working
            return answer.values[0] if is_alone or len(work.claims.in_line(step.id)) <= 1 else None
    return None


def is_copied(step: Step, mark: Mark, work: Work) -> bool:
    """A given, repeated without working."""
    if mark.own is None or not step.holds_numbers or not step.answer_is_value:
        return False
    return work.claims.is_stated(step, abs(mark.own.value)) and bare_value(step, mark, work) is not None


def could_be_guessed(step: Step, mark: Mark, work: Work) -> bool:
    """One digit, or a given repeated."""
    if step.has_components:  # With a slip that has a name, several right digits are no luck.
        return mark.verdict != "partial" and step.is_bare_guess(work.claims.text_of(step.id), work)
    value = bare_value(step, mark, work) if mark.typed is None or _has_one_digit(mark.typed, mark) else None
    return bool(value and _has_one_digit(value, mark)) or is_copied(step, mark, work)


def _has_one_digit(value: Value, mark: Mark) -> bool:
    """`70` for 66.9 is a near miss only because its zero is taken for a filler."""
    return bool(value.typed and (value.typed.sure_digits if mark.cause == "rounding" else value.typed.digits) == 1)


def shows_nothing(step: Step, mark: Mark, work: Work) -> bool:
    if step.is_discrete and _is_picked_anyway(step, mark, work):
        return True
    return is_copied(step, mark, work) if mark.verdict in FULL_VERDICTS else could_be_guessed(step, mark, work)


def _is_picked_anyway(step: Step, mark: Mark, work: Work) -> bool:
    """Half or twice what it must reach gives the same pick; or each value that starts the work may be far off."""
    graph = work.graph
    unwritten = [name for name in work.upstream(step.formula.needs) if name in graph.steps and name not in work.own]
    unwritten = [name for name in unwritten if graph.steps[name].part == step.part and graph.steps[name].is_measured]
    direct = [name for name in unwritten if name in step.formula.needs]
    first = [name for name in unwritten if not set(graph.upstream(graph.formulas[name].needs)) & set(unwritten)]

    def same_with(names: list[str], factor: float) -> bool:
        scope = OwnScope(work.without(work.own) if mark.shows_all_behind else work, {})
        with suppress(Undefined):
            changed = OwnScope(scope.work, {name: factor * scope[name] for name in names})
            return same_pick(step.formula.compute(changed), step.formula.compute(scope))
        return False

    if direct and (same_with(direct, 0.5) or same_with(direct, 2)):
        return True
    return bool(first) and all(same_with([name], 0.25) or same_with([name], 4) for name in first)
