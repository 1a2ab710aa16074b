"""Gives a hint to each wrong answer that the best account leaves unexplained and that one edit leads to."""

from collections.abc import Sequence

from grader.marking.diagnosis.by_working import likest
from grader.marking.guesses import could_be_guessed
from grader.marking.own_work import Work
from grader.marking.result import DIAGNOSED, ZERO
from grader.marking.verdicts import Mark
from grader.messages import Message
from grader.notation.errors import NotationError, Undefined
from grader.solution.edits.edit import Edit, shared_meaning
from grader.solution.steps import Step

# A hint says more than these do.
_SAY_NOTHING = {f"marking.{key}" for key in ("wrong", "wrong_also_from_own", "equation_differs", "other_function")}


def with_diagnoses(work: Work) -> Work:
    """A diagnosed answer stays the student's own value, so no other mark changes."""
    wrong = [name for name, mark in work.marks.items() if mark.verdict == "wrong" and not mark.cause]
    for name in wrong:
        step, mark = work.graph.steps[name], work.marks[name]
        if name not in work.assumed and name not in work.account.explained:
            text = mark.tie.text if mark.tie else work.claims.text_of(name)
            try:
                edits, may_be_chance = step.diagnosis(text, mark, work)
                edits = likest(edits, step, text, work)
            except (NotationError, Undefined, ArithmeticError, RecursionError):
                continue
            if edits:
                mark = mark._replace(edits=tuple(edit.kept for edit in edits))
                work = work.holding(step, mark if may_be_chance else _diagnosed(step, mark, edits, work))
    return work


def _diagnosed(step: Step, mark: Mark, edits: Sequence[Edit], work: Work) -> Mark:
    source = edits[0].step
    reason = shared_meaning(edit.meaning for edit in mark.edits).hint(source if source != step.id else "")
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
