"""Gives a hint to each wrong answer that the best account leaves unexplained and that one edit leads to."""

from collections.abc import Sequence
from contextlib import suppress

from grader.marking.account import Assumption
from grader.marking.diagnosis.by_working import likest
from grader.marking.guesses import could_be_guessed
from grader.marking.implied import implied_steps
from grader.marking.judge import marked_under
from grader.marking.own_work import OwnScope, Work
from grader.marking.result import DIAGNOSED, FULL_VERDICTS, ZERO
from grader.marking.verdicts import Mark, Own, Slip
from grader.messages import Message
from grader.notation.errors import NotationError, Undefined
from grader.solution.edits.edit import Diagnosis, Edit, shared_meaning
from grader.solution.steps import Step

# A hint says more than these do.
_SAY_NOTHING = {f"marking.{key}" for key in ("wrong", "wrong_also_from_own", "equation_differs", "other_function")}


def with_diagnoses(work: Work) -> Work:
    """A diagnosed answer stays the student's own value, while an edit in an unwritten step is assumed."""
    found: dict[str, Diagnosis] = {}
    assumed: dict[str, Sequence[Edit]] = {}
    for name in [name for name, mark in work.marks.items() if mark.verdict in ("wrong", "partial")]:
        found[name] = diagnosis = _diagnosis(name, work)
        if not diagnosis.may_be_chance and (charged := _charged_earlier(name, diagnosis.edits, work)):
            work, assumed[diagnosis.edits[0].step] = charged, diagnosis.edits
    for name, (edits, may_be_chance) in found.items():
        step, mark = work.graph.steps[name], work.marks.get(name)
        if edits and mark and mark.verdict == "wrong" and not mark.cause:
            mark = mark._replace(edits=tuple(edit.kept for edit in edits))
            work = work.holding(step, mark if may_be_chance else _diagnosed(step, mark, edits, work))
        elif edits and mark and mark.cause == "arithmetic" and not may_be_chance:
            reason = Message("marking.both", first=mark.reason, second=_hint(edits, name))
            work = work.holding(step, mark._replace(reason=reason))
    for name, edits in assumed.items():
        work = work.holding(work.graph.steps[name], _diagnosed_unwritten(name, edits, work))
    return work


def _diagnosis(name: str, work: Work) -> Diagnosis:
    step, mark = work.graph.steps[name], work.marks.get(name)
    is_open = mark and ((mark.verdict == "wrong" and not mark.cause) or (mark.cause == "arithmetic" and mark.own))
    if mark and is_open and name not in work.assumed and name not in work.account.explained:
        text = mark.tie.text if mark.tie else work.claims.text_of(name)
        with suppress(NotationError, Undefined, ArithmeticError, RecursionError):
            edits, may_be_chance = step.diagnosis(text, mark, work)
            return Diagnosis(likest(edits, step, text, work), may_be_chance)
    return Diagnosis()


def _charged_earlier(name: str, edits: Sequence[Edit], work: Work) -> Work | None:
    """Unwritten costs what written costs: the paper in which the edited step pays, if the answer then follows."""
    source = work.graph.steps[edits[0].step] if edits else None
    if source is None or source.id == name or not source.is_measured or not work.exam.policy.infer_slips:
        return None
    value = work.value(source.id, edits[0].formula, OwnScope(work, {}))
    if value is None or work.marks[name].cause or could_be_guessed(work.graph.steps[name], work.marks[name], work):
        return None
    own = Own(value, Slip.VALUE, instead=(work.expected(source),))
    account = work.account.assuming(Assumption(source.id, own, source.unit.show(value, 4), (name,), source.id))
    other = marked_under(account, work.claims)
    falls = any(other.marks.get(step, mark).points < mark.points for step, mark in work.marks.items())
    is_shown = source.id in implied_steps(work.graph.parts[source.part], work)
    return (
        other
        if name in other.marks and other.marks[name].verdict in FULL_VERDICTS and not (falls or is_shown)
        else None
    )


def _diagnosed_unwritten(name: str, edits: Sequence[Edit], work: Work) -> Mark:
    mark = work.marks[name]
    reason = Message(mark.reason.key, **{**mark.reason.fields, "hint": _hint(edits, name)})
    mark = mark._replace(reason=reason)
    if mark.verdict == "missing":
        return mark
    diagnosed = _diagnosed(work.graph.steps[name], mark, edits, work)
    return diagnosed._replace(reason=reason, edits=tuple(edit.kept for edit in edits))


def _hint(edits: Sequence[Edit], answered: str) -> Message:
    source = edits[0].step
    return shared_meaning(edit.kept.meaning for edit in edits).hint(source if source != answered else "")


def _diagnosed(step: Step, mark: Mark, edits: Sequence[Edit], work: Work) -> Mark:
    reason = _hint(edits, step.id)
    if mark.reason.key not in _SAY_NOTHING:
        reason = Message("marking.both", first=mark.reason, second=reason)
    points = ZERO if could_be_guessed(step, mark, work) else step.points * work.exam.shares[DIAGNOSED]
    untouched = set.intersection(*(_left_alone(step, edit, work) for edit in edits))
    return mark._replace(
        verdict="partial" if points else "wrong",
        points=points,
        reason=reason,
        cause=DIAGNOSED,
        # Writing a symbol shows nothing of its value.
        shows=tuple(sorted(untouched)) if step.answer_is_value else (),
    )


def _left_alone(step: Step, edit: Edit, work: Work) -> set[str]:
    """The ids that went into the answer as they are."""
    graph = work.graph
    kept = {need for way in graph.steps[edit.step].ways for need in way.needs}.intersection(edit.formula.needs)
    if edit.step == step.id:
        return kept
    between = graph.upstream(step.formula.needs, lambda name: name in work.own or name == edit.step)
    return kept | {name for name in between if edit.step not in graph.upstream([name])}
