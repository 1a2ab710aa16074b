"""Marks a paper under one account, step by step. Nothing outside the new Work changes."""

from collections.abc import Container

from grader.marking.account import Account, Assumption
from grader.marking.evidence.claims import Claims
from grader.marking.evidence.weighing import written_mark
from grader.marking.guesses import could_be_guessed
from grader.marking.one_answer import judge
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.verdicts import Against, Mark, Own, Slip, lesser_mark
from grader.messages import Message, listed
from grader.solution.steps import Step


def marked_under(account: Account, claims: Claims, like: Work | None = None, changed: Container[str] = ()) -> Work:
    """`like` is the paper under another account, whose marks hold for all steps but those `changed`."""
    work = Work(claims, account)
    script = claims.script
    plain = script.texts if not (account.assumptions or account.swaps or script.doubts) else {}
    for name, step in work.graph.steps.items():
        if like and name not in changed:
            mark = like.marks.get(name)
        else:
            mark = (step.plainly_right(plain[name], work) if name in plain else None) or _mark(step, work)
        if mark:
            work.record(step, mark)
    return work


def _mark(step: Step, work: Work) -> Mark | None:
    assumptions, swaps = work.account.assumptions, work.account.swaps
    paid = next((one for one in assumptions if one.paid_by == step.id), None) if assumptions else None
    if paid and paid.source == step.id:
        return _assumed_mark(step, paid, work)
    if swaps and (pair := next((pair for pair in swaps if step.id in pair), None)):
        return _swapped_mark(step, pair[pair[0] == step.id], work)
    mark = written_mark(step, work)
    if mark and paid:
        fields = {"source": paid.source, "value": paid.shown, "steps": listed(paid.witnesses)}
        return mark._replace(reason=Message("marking.inferred_first", reason=mark.reason, **fields))
    return _held_to_its_basis(step, mark, work) if mark and mark.follows else mark


def _held_to_its_basis(step: Step, mark: Mark, work: Work) -> Mark | None:
    """A guess carries no guess; and a value that was only assumed is not called the student's own."""
    if assumed := [work.assumed[name] for name in mark.follows if name in work.assumed]:
        fields = {"source": assumed[0].source, "value": assumed[0].shown, "first": assumed[0].paid_by}
        is_full = mark.verdict in FULL_VERDICTS
        return mark._replace(cause="inferred", reason=Message("marking.inferred", **fields)) if is_full else mark
    if could_be_guessed(step, mark, work):
        wrong = {name: other for name, other in work.marks.items() if other.verdict in ("wrong", "partial")}
        guesses = {name for name, other in wrong.items() if could_be_guessed(work.graph.steps[name], other, work)}
        if named := [name for name in mark.follows if name in guesses]:
            again = written_mark(step, work.without(guesses))
            if again and again.verdict == "wrong":
                return again._replace(reason=Message("marking.guess_from_guess", steps=listed(named)))
            return again
    return mark


def _assumed_mark(step: Step, assumption: Assumption, work: Work) -> Mark:
    """It costs what it would cost if it were written, and earns only where an unwritten step can."""
    mistake, witnesses = assumption.mistake, assumption.witnesses
    hint = (mistake.hint or mistake.name) if mistake else Message("marking.look_here")
    reason = Message("marking.assumed", steps=listed(witnesses), source=step.id, value=assumption.shown, hint=hint)
    is_beside = any(work.exam.steps[name].part == step.part for name in witnesses)
    if not is_beside or step.id in work.exam.asked or work.exam.policy.demand_working:
        return Mark("missing", ZERO, reason, own=assumption.own)
    if mistake is None or mistake.formula is None:
        return lesser_mark(ZERO, None, reason, assumption.own)
    mark = lesser_mark(mistake.points, mistake.name, reason, assumption.own)
    return mark._replace(
        shows=mistake.formula.needs if step.is_calculated or step.has_components else (),
        against=Against(mistake.formula, {}),
    )


def _swapped_mark(step: Step, other: str, work: Work) -> Mark | None:
    """Later steps may go on from the value meant or from the one written."""
    meant, written = judge(step, work.claims.text_of(other), work), written_mark(step, work)
    if meant is None or meant.own is None or meant.verdict not in FULL_VERDICTS or written is None:
        return written
    instead = (written.own.value,) if written.own else ()
    own = Own(meant.own.value, max(meant.own.slip, Slip.NOTATION), meant.own.span, instead)
    mark = work.share_mark(step, "swapped", own, other=other)
    return mark._replace(shows=meant.shows, shows_all_behind=meant.shows_all_behind, against=meant.against)
