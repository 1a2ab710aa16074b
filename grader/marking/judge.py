"""Judges written answers, each by the module for its kind."""

from collections.abc import Callable, Container
from functools import lru_cache

from grader.marking.checklist import mark_for_teacher
from grader.marking.choice import mark_choice, mark_size
from grader.marking.decision import mark_decision
from grader.marking.equation import mark_equation
from grader.marking.formula import mark_formula
from grader.marking.logic import mark_logic
from grader.marking.own_work import Work
from grader.marking.quantity import mark_quantity, plainly_right
from grader.marking.verdicts import Mark, review, unreadable
from grader.messages import Message, listed
from grader.notation.errors import NotationError, Undefined
from grader.notation.statements import MAX_ANSWER_LENGTH, is_blank
from grader.solution.steps import TEACHER_KINDS, Step

_JUDGES: dict[str, Callable[[Step, str, Work], Mark | None]] = {
    "quantity": mark_quantity,
    "count": mark_quantity,
    "size": mark_size,
    "choice": mark_choice,
    "yes_no": mark_decision,
    "options": mark_decision,
    "formula": mark_formula,
    "equation": mark_equation,
    "logic": mark_logic,
}
# With the printed givens, a class writes the same right answers over and over.
_plainly_right_as_printed = lru_cache(maxsize=8192)(plainly_right)


def judge_steps(work: Work, only: Container[str] | None = None) -> None:
    for name, step in work.graph.steps.items():
        if (only is None or name in only) and (mark := _if_plainly_right(step, work) or judge(step, work)):
            work.record(step, mark)


def _if_plainly_right(step: Step, work: Work) -> Mark | None:
    text = work.script.texts.get(step.id)
    if not text or step.kind != "quantity" or step.id in work.script.doubts:
        return None
    try:
        return (plainly_right if work.solution.variant else _plainly_right_as_printed)(
            step, text, work.truth[step.id], work.thousands
        )
    except Undefined:
        return None


def judge(step: Step, work: Work) -> Mark | None:
    """None if nothing is written."""
    text = work.script.texts.get(step.id, "")
    # A sketch is on paper, so an empty field does not say that there is none; a dash does.
    if is_blank(text) and (text or step.kind != "sketch"):
        return None
    if step.kind in TEACHER_KINDS:
        return mark_for_teacher(step, text, work)
    if step.id in work.script.doubts:
        return review("ambiguous", work.script.doubts[step.id])
    if len(text) > MAX_ANSWER_LENGTH:
        return unreadable(Message("notation.answer_too_long", limit=MAX_ANSWER_LENGTH))
    try:
        mark = _JUDGES[step.kind](step, text, work)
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
