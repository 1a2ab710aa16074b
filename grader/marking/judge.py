"""Marks a paper under one account, step by step, each as its kind does. Nothing outside the new Work changes."""

from collections.abc import Container, Iterable, Iterator

from grader.marking.account import Account, Assumption
from grader.marking.evidence.by_place import tie_before_the_pick, ties_by_place
from grader.marking.evidence.by_value import ties_by_value
from grader.marking.evidence.claims import Claims, open_to_evidence
from grader.marking.guesses import could_be_guessed
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.targets import mistaken_targets, targets
from grader.marking.verdicts import Against, Mark, Own, Slip, Tie, lesser_mark, review, unreadable
from grader.messages import Message, listed
from grader.notation.errors import NotationError, Undefined
from grader.notation.statements import MAX_ANSWER_LENGTH
from grader.solution.steps import Step


def marked_under(account: Account, claims: Claims, like: Work | None = None, changed: Container[str] = ()) -> Work:
    """`like` is the paper under another account, whose marks hold for all steps but those `changed`."""
    work = Work(claims, account)
    for name, step in work.graph.steps.items():
        if mark := like.marks.get(name) if like and name not in changed else _mark(step, work):
            work.record(step, mark)
    return work


def _mark(step: Step, work: Work) -> Mark | None:
    assumptions, swaps = work.account.assumptions, work.account.swaps
    paid = next((one for one in assumptions if one.paid_by == step.id), None) if assumptions else None
    if paid and paid.source == step.id:
        return _assumed_mark(step, paid, work)
    if swaps and (pair := next((pair for pair in swaps if step.id in pair), None)):
        return _swapped_mark(step, pair[pair[0] == step.id], work)
    mark = _written_mark(step, work) or _mark_in_working(step, work)
    if mark and paid:
        fields = {"source": paid.source, "value": paid.shown, "steps": listed(paid.witnesses)}
        return mark._replace(reason=Message("marking.inferred_first", reason=mark.reason, **fields))
    return _held_to_its_basis(step, mark, work) if mark and mark.follows else mark


def _written_mark(step: Step, work: Work) -> Mark | None:
    if (tie := work.claims.named.get(step.id)) is None:
        return judge(step, work.script.texts.get(step.id, ""), work)
    mark = _tied_mark(step, tie, work)
    # Nobody need decipher working that a later result makes needless.
    is_needless = mark and mark.cause == "unreadable" and step.id not in work.exam.asked and _is_shown(step, work)
    return None if is_needless else mark


def _tied_mark(step: Step, tie: Tie, work: Work) -> Mark | None:
    mark = judge(step, tie.text, work, in_working=step.id in open_to_evidence(work.exam))
    return mark._replace(tie=tie) if mark else None


def judge(step: Step, text: str, work: Work, in_working: bool = False) -> Mark | None:
    """None if nothing is written."""
    if not step.is_written(text):
        return None
    if step.by_teacher:
        return step.judge(text, work)
    if step.id in work.script.doubts:
        return review("ambiguous", work.script.doubts[step.id])
    if len(text) > MAX_ANSWER_LENGTH:
        return unreadable(Message("notation.answer_too_long", limit=MAX_ANSWER_LENGTH))
    try:
        mark = step.judge_in_working(text, work) if in_working else step.judge(text, work)
    except NotationError as error:
        return unreadable(error.message)
    except (Undefined, ArithmeticError, RecursionError):
        return review("undecided", Message("marking.undecided"))
    if mark and (mark.verdict == "wrong" or mark.cause == "oversized"):
        return _unless_behind_unread(step, mark, work)
    return mark


def _unless_behind_unread(step: Step, mark: Mark, work: Work) -> Mark:
    """It may follow rightly from an answer that could not be read, so only the teacher can call it wrong."""
    earlier = (name for name in work.upstream(step.formula.needs) if name in work.marks and name not in work.own)
    if unread := [name for name in earlier if work.marks[name].verdict == "review"]:
        return review("behind_unread", Message("marking.behind_unread", steps=listed(unread)), mark.own)
    return mark


def _mark_in_working(step: Step, work: Work) -> Mark | None:
    """A right value counts wherever it stands. A wrong one does not, where a later result shows the right one."""
    if step.id not in open_to_evidence(work.exam) or not (claims := work.claims.about(step)):
        return None
    for mark in _tied_marks(step, ties_by_value(step, claims, targets(step, step.ways, work), work), work):
        if mark.verdict in FULL_VERDICTS or mark.cause == "arithmetic":
            return mark
    mistaken = _tied_marks(step, ties_by_value(step, claims, mistaken_targets(step, work), work), work)
    found = next((mark for mark in mistaken if mark.cause in step.keys.mistakes), None)
    placed = [] if found else list(ties_by_place(step, claims, work))
    if len({tie.text for tie in placed}) == 1:
        found = next(_tied_marks(step, placed, work), None)
    if found and not _is_shown(step, work):
        return found
    if before := tie_before_the_pick(step, claims, work):
        tie, pick = before
        # Under further conditions, what stands before a right pick may be what those demand.
        if len(pick.compared) == 1 or not _vouches_for(step, pick, work):
            return next(_tied_marks(step, [tie], work), None)
    return None


def _tied_marks(step: Step, ties: Iterable[Tie], work: Work) -> Iterator[Mark]:
    return (mark for tie in ties if (mark := _tied_mark(step, tie, work)) and mark.verdict != "review")


def _is_shown(step: Step, work: Work) -> bool:
    return any(_vouches_for(step, later, work) for later in work.graph.parts[step.part] if later.is_calculated)


def _vouches_for(step: Step, later: Step, work: Work) -> bool:
    mark = _written_mark(later, work) if step.id in work.upstream(later.formula.needs) else None
    return mark is not None and step.id in work.graph.upstream(mark.shows)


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
            again = _written_mark(step, work.without(guesses))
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
        shows=mistake.formula.needs if step.is_calculated else (), against=Against(mistake.formula, {})
    )


def _swapped_mark(step: Step, other: str, work: Work) -> Mark | None:
    """Later steps may go on from the value meant or from the one written."""
    meant, written = judge(step, work.claims.text_of(other), work), _written_mark(step, work)
    if meant is None or meant.own is None or meant.verdict not in FULL_VERDICTS or written is None:
        return written
    instead = (written.own.value,) if written.own else ()
    own = Own(meant.own.value, max(meant.own.slip, Slip.NOTATION), meant.own.span, instead)
    mark = work.share_mark(step, "swapped", own, other=other)
    return mark._replace(shows=meant.shows, shows_all_behind=meant.shows_all_behind, against=meant.against)
