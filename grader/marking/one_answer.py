"""Judges one text as the answer to one step, as its kind does."""

from grader.marking.own_work import Work
from grader.marking.verdicts import Mark, review, unreadable
from grader.messages import Message, listed
from grader.notation.errors import NotationError, Undefined
from grader.notation.statements import MAX_ANSWER_LENGTH
from grader.solution.steps import Step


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
