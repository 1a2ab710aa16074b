"""Marks a step from whatever is written for it: its own line, or what the working holds."""

from collections.abc import Iterable, Iterator

from grader.marking.evidence.by_place import tie_before_the_pick, ties_by_place
from grader.marking.evidence.by_value import ties_by_value
from grader.marking.evidence.claims import open_to_evidence
from grader.marking.one_answer import judge
from grader.marking.own_work import Work
from grader.marking.result import FULL_VERDICTS
from grader.marking.targets import mistaken_targets, targets
from grader.marking.verdicts import Mark, Tie
from grader.solution.steps import Step


def written_mark(step: Step, work: Work) -> Mark | None:
    if (tie := work.claims.named.get(step.id)) is None:
        mark = judge(step, work.script.texts.get(step.id, ""), work)
    elif (mark := _tied_mark(step, tie, work)) and _is_namesake(step, mark, work):
        mark = None
    return mark or _mark_in_working(step, work)


def _tied_mark(step: Step, tie: Tie, work: Work) -> Mark | None:
    mark = judge(step, tie.text, work, in_working=step.id in open_to_evidence(work.exam))
    return mark._replace(tie=tie) if mark else None


def _tied_marks(step: Step, ties: Iterable[Tie], work: Work) -> Iterator[Mark]:
    return (mark for tie in ties if (mark := _tied_mark(step, tie, work)) and mark.verdict != "review")


def _is_namesake(step: Step, mark: Mark, work: Work) -> bool:
    """The paper does not show this id, and the student may mean something else by it: F_H for one wheel's load."""
    if mark.verdict in FULL_VERDICTS or step.id not in open_to_evidence(work.exam):
        return False
    if mark.reason.key == "marking.wrong_with_unit":
        return True
    if mark.verdict == "review":  # Nobody need decipher working that a later result makes needless.
        return any(_showing(step, work))
    assert mark.tie is not None
    hosts = (name for name, line in work.script.lines.items() if line == mark.tie.line and name in work.graph.steps)
    is_put_in = any(step.id in work.graph.steps[host].formula.needs for host in hosts)
    return _is_belied(step, mark, work) and not (is_put_in and _right_value(step, work) is None)


def _mark_in_working(step: Step, work: Work) -> Mark | None:
    if step.id not in open_to_evidence(work.exam) or step.has_components or not (claims := work.claims.about(step)):
        return None
    right = _right_value(step, work)
    found = _tied_marks(step, ties_by_value(step, claims, mistaken_targets(step, work), work), work)
    other = next((mark for mark in found if mark.cause in step.keys.mistakes), None)
    if right:  # Who writes both the sine and the cosine means the one that they go on with.
        return other if other and _is_gone_on_with(step, other, work) else right
    placed = [] if other else list(ties_by_place(step, claims, work))
    if len({tie.text for tie in placed}) == 1:
        other = next(_tied_marks(step, placed, work), None)
    # Such a value is only thought to be this step's, so it must not cost what a later result has earned.
    is_shown = other and any(later.is_calculated or later.has_components for later, _ in _showing(step, work))
    if other and not is_shown and not _is_belied(step, other, work):
        return other
    if before := tie_before_the_pick(step, claims, work):
        tie, pick = before
        # Under further conditions, what stands before a right pick may be what those demand.
        if len(pick.compared) == 1 or not any(_showing(step, work)):
            return next(_tied_marks(step, [tie], work), None)
    return None


def _right_value(step: Step, work: Work) -> Mark | None:
    if step.has_components:  # It is found by its id alone.
        return None
    ties = ties_by_value(step, work.claims.about(step), targets(step, step.ways, work), work)
    return next(
        (mark for mark in _tied_marks(step, ties, work) if mark.verdict in FULL_VERDICTS or mark.cause == "arithmetic"),
        None,
    )


def _later_marks(step: Step, work: Work) -> Iterator[tuple[Step, Mark]]:
    """A look ahead at the answers of the part that rest on the step."""
    for later in work.graph.parts[step.part]:
        rests_on_it = later.answer_is_value and step.id in work.upstream(later.formula.needs)
        if rests_on_it and (mark := judge(later, work.claims.text_of(later.id), work, later.id in work.claims.named)):
            yield later, mark


def _showing(step: Step, work: Work) -> Iterator[tuple[Step, Mark]]:
    """The later answers that would earn the step if nothing were written for it."""
    return ((later, mark) for later, mark in _later_marks(step, work) if step.id in work.graph.upstream(mark.shows))


def _is_belied(step: Step, mark: Mark, work: Work) -> bool:
    """A later answer shows the right value, and cannot have come from this one."""
    holding = work.holding(step, mark)
    for later, shown in _showing(step, work):
        value = holding.value(later.id, later.formula, holding.basis(later.formula.needs).scope) if mark.own else None
        if value is None or shown.own is None or not later.is_same(value, shown.own.value, 2):
            return True
    return False


def _is_gone_on_with(step: Step, mark: Mark, work: Work) -> bool:
    later = _later_marks(step, work.holding(step, mark))
    return not any(_showing(step, work)) and any(step.id in other.follows for _, other in later)
