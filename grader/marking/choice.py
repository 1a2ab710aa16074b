"""Marks a standard size, or a row chosen from a table."""

from collections.abc import Callable
from typing import Any

from grader.marking.own_values import has_right_unit
from grader.marking.own_work import Work, applies
from grader.marking.picks import believed_basis, following_basis, right_pick, wrong_pick
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.targets import tens_between
from grader.marking.verdicts import Mark, lesser_mark, mistake_mark, review, several_answers
from grader.messages import Message
from grader.notation.errors import NotationError, Undefined
from grader.notation.phrases import NEGATIONS, pieces
from grader.notation.statements import offers
from grader.solution.choosing import Chooser, same_pick
from grader.solution.steps import Step
from grader.solution.tables import placeholders


def mark_choice(step: Step, text: str, work: Work) -> Mark:
    assert step.chooser is not None and step.chooser.table is not None
    rows = step.chooser.table.rows_in(text)
    if not rows:
        return review("unreadable", Message("marking.not_in_table"))
    if len(rows) > 1 or len(offers(text)) > 1 or NEGATIONS.intersection(pieces(text)):
        return several_answers(wrong_pick(step, rows[0], work)._replace(instead=(*rows[1:], work.expected(step))))
    mark = _mark_pick(step, step.chooser, rows[0], work)
    if mark.verdict not in FULL_VERDICTS:
        return mark
    for mistake in step.mistakes:
        if mistake.says and mistake.says.find(pieces(text)) and applies(mistake, work.truth):
            return mistake_mark(mistake, mark.own)._replace(shows=mark.shows)
    for name in placeholders(step.keys.designation):
        table = work.exam.table_of(name) if name != step.id else None
        if table and any(not same_pick(row, work.truth[name]) for row in table.rows_in(text)):
            return work.share_mark(step, "designation", mark.own)._replace(shows=mark.shows)
    return mark


def mark_size(step: Step, text: str, work: Work) -> Mark:
    assert step.chooser is not None
    values = work.read(step, text, work.thousands).values
    if not values:
        raise NotationError("notation.no_value")
    sizes = [value.si if has_right_unit(step, value) else step.unit.unit.to_si(value.number) for value in values]
    if len(values) > 1:
        return several_answers(wrong_pick(step, step.chooser.standard(sizes[0]) or sizes[0], work))
    typed, size = values[0], sizes[0]
    mark = _mark_size(step, step.chooser, size, work)
    if not has_right_unit(step, typed):
        cause = "unit_wrong" if typed.unit else "unit_missing"
        return _with_slip(step, cause, mark, work) if mark.verdict in FULL_VERDICTS else mark
    if mark.verdict not in FULL_VERDICTS and (tens := tens_between(size, work.expected(step))):
        rescaled = _mark_size(step, step.chooser, size * 10.0**tens, work)
        if rescaled.verdict in FULL_VERDICTS:
            return _with_slip(step, "power_of_ten", rescaled, work)
    return mark


def _with_slip(step: Step, cause: str, right: Mark, work: Work) -> Mark:
    return work.share_mark(step, cause, right.own)._replace(shows=right.shows, shows_all_behind=right.shows_all_behind)


def _mark_size(step: Step, chooser: Chooser, size: float, work: Work) -> Mark:
    pick = chooser.standard(size) if 0 < size < 1e12 * step.unit.unit.factor else None
    if pick is not None:
        return _mark_pick(step, chooser, pick, work)
    own = wrong_pick(step, size, work)
    if size <= 0 or not _is_so(chooser.holds, step, size, work):
        return lesser_mark(ZERO, "undersized", Message("marking.undersized"), own)
    if chooser.table:  # Our table may lack a size that the student's book has.
        return review("not_in_table", Message("marking.size_not_in_table"), own)
    return lesser_mark(ZERO, "not_standard", Message("marking.not_standard", every=step.keys.every), own)


def _mark_pick(step: Step, chooser: Chooser, pick: float, work: Work) -> Mark:
    own = wrong_pick(step, pick, work)
    holds = _is_so(chooser.holds, step, pick, work)
    mark = right_pick(step, pick, work, step.formula.needs)
    if mark and (holds or mark.verdict == "follow_through" or _follows_as_written(step, pick, work)):
        return mark
    for mistake, formula in work.mistakes(step):
        true = work.value(step.id, formula, work.truth)
        if (true is not None and same_pick(pick, true)) or following_basis(step, formula, pick, work):
            return mistake_mark(mistake, own)
    if not _is_so(chooser.suits, step, pick, work):
        return lesser_mark(ZERO, "unsuitable", Message("marking.unsuitable"), own)
    if not holds:
        key = "marking.undersized_for_own" if believed_basis(step, work) else "marking.undersized"
        return lesser_mark(ZERO, "undersized", Message(key), own)
    return work.share_mark(step, "oversized", own)


def _follows_as_written(step: Step, pick: float, work: Work) -> bool:
    basis = following_basis(step, step.formula, pick, work)
    return basis is not None and not basis.replaced


def _is_so(test: Callable[[float, Any], bool], step: Step, pick: float, work: Work) -> bool:
    """By the student's own required value where they hold one, else by the true one."""
    basis = believed_basis(step, work)
    try:
        return test(pick, basis.scope if basis else work.truth)
    except Undefined:
        return False
