"""From an exam to what its generator should say."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal

from grader.checking.draft.anchors import move_anchors
from grader.checking.draft.conditions import Condition, conditions_of
from grader.checking.draft.looks import why_fixed_by_looks
from grader.checking.draft.mentions import Mentions
from grader.checking.draft.narrowing import LEAST_SHARE, Narrowing
from grader.checking.draft.needs import Needs
from grader.checking.draft.ranges import Range, range_about
from grader.checking.draft.ties import Tie, ties_of
from grader.checking.draft.trial import Trial
from grader.errors import InputError
from grader.messages import Message
from grader.notation.errors import Undefined
from grader.notation.shaped.values import is_shaped
from grader.solution.exam import Exam
from grader.solution.solution import Solution

# With fewer combinations than this, finer steps are worth their less round numbers.
PLENTY = 1000
MOST_STEPS_TO_A_SIDE = 16


@dataclass(frozen=True)
class Draft:
    exam: Exam
    ranges: Mapping[str, Range]
    remarks: Mapping[str, Message]
    """Why a given is fixed, or has another range than usual."""
    offers: Mapping[str, Range]
    """Ranges for fixed givens, should the author want them."""
    conditions: list[Condition]
    ties: list[Tie]
    figures: list[Message]
    share: float
    """Of the draws that pass."""

    @property
    def variants(self) -> int:
        """An estimate, to two digits."""
        return max(1, int(Decimal(f"{_combinations(self.ranges) * Decimal(self.share):.2g}")))


def draft_generator(printed: Solution) -> Draft:
    exam = printed.exam
    needs, mentions = Needs(exam), Mentions(exam)
    possible = {name: span for name, given in exam.givens.items() if (span := range_about(given)) and span.varies}
    used = needs.givens_behind(exam.steps)
    remarks: dict[str, Message] = {}
    by_looks = []
    for name, given in exam.givens.items():
        if name not in possible and not given.table:
            remarks[name] = Message("shaped.not_drafted" if is_shaped(given.value) else "draft.border")
        elif why := Message("draft.unused") if name not in used else mentions.of_value(given):
            remarks[name] = why
        elif why := why_fixed_by_looks(given):
            remarks[name] = why
            by_looks.append(name)
            if why.key == "draft.safety_factor":
                possible[name] = range_about(given, may_be_count=False) or possible[name]
    conditions = conditions_of(printed)
    trial = Trial(printed, needs, possible, conditions)
    free = {name: span for name, span in possible.items() if name not in remarks}
    moved = move_anchors(trial, possible, [*free, *(name for name in by_looks if name in possible)])
    free |= {name: span for name, (span, _) in moved.items()}
    narrowing = _narrowed(trial, {name: free[name] for name in exam.givens if name in free})
    if narrowing.share < LEAST_SHARE:
        why = narrowing.commonest_objections()[0].why
        raise InputError(Message("draft.nothing_is_fair", why=why), exam.paper.root.place)
    ranges = dict(narrowing.ranges)
    for name, cause in narrowing.causes.items():
        fixed = "draft.tied" if cause.key == "draft.routes_agree" else "draft.pinned"
        remarks[name] = Message("draft.narrowed" if name in ranges else fixed, why=cause)
    for name, (span, objection) in moved.items():
        ranges.setdefault(name, span.closed())
        if name in by_looks or possible[name].centre not in ranges[name].values:
            remarks[name] = Message("draft.moved", why=objection.why)
    return Draft(
        exam,
        {name: ranges[name] for name in exam.givens if name in ranges},
        remarks,
        {name: span for name, span in possible.items() if name not in free},
        [condition for condition in conditions if _can_fail(condition, trial, narrowing)],
        list(ties_of(printed, needs, free)),
        list(mentions.of_symbols(list(ranges))),
        narrowing.share,
    )


def _combinations(ranges: Mapping[str, Range]) -> int:
    return math.prod(len(span.values) for span in ranges.values())


def _narrowed(trial: Trial, ranges: Mapping[str, Range]) -> Narrowing:
    """With finer steps, if the roundest leave too few variants."""
    narrowing = Narrowing(trial, ranges)
    narrowing.run()
    while narrowing.ranges and _combinations(narrowing.ranges) < PLENTY and narrowing.share >= LEAST_SHARE:
        spans = narrowing.ranges.items()
        if any(span.steps_to_a_side >= MOST_STEPS_TO_A_SIDE for _, span in spans):
            break
        finer = Narrowing(
            trial, {name: replace(span, steps_to_a_side=2 * span.steps_to_a_side) for name, span in spans}
        )
        finer.causes = dict(narrowing.causes)
        finer.run()
        if finer.share < LEAST_SHARE or _combinations(finer.ranges) < _combinations(narrowing.ranges):
            break
        narrowing = finer
    return narrowing


def _can_fail(condition: Condition, trial: Trial, narrowing: Narrowing) -> bool:
    """A line that the ranges make idle would only puzzle the author. Moves each given to its worse end to see."""
    names = [name for name in trial.needs.givens_behind(condition.formula.needs) if name in narrowing.ranges]
    margin = condition.margin
    if not names:
        return False
    if margin is None:
        return True
    if any(found.why.fields.get("text") == condition.formula.source for found in narrowing.commonest_objections()):
        return True

    def margin_at(values: Mapping[str, Decimal]) -> float:
        try:
            return float(margin(trial.solution(values).scope()))
        except Undefined:
            return -math.inf

    if condition.leeway:  # Ways that are the same but for their algebra never differ.
        return any(not math.isclose(margin_at(draw), condition.leeway, abs_tol=1e-9) for draw in narrowing.draws[:20])
    corner: dict[str, Decimal] = {}
    for name in names:
        values = narrowing.ranges[name].values
        corner = min(({**corner, name: end} for end in (values[0], values[-1])), key=margin_at)
    return margin_at(corner) <= 0
