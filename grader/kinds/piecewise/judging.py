"""Marks a piecewise function field by field. How the student cuts it up and orders it is of no matter."""

import math
from collections.abc import Iterator
from copy import copy
from decimal import ROUND_DOWN, Decimal
from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple

from grader.kinds.formula.equivalence import Comparison, Samples
from grader.kinds.piecewise.fields import Field, Span
from grader.kinds.piecewise.reading import PiecewiseReader, Stretch
from grader.marking.own_work import Basis, Work
from grader.marking.verdicts import IN_SOME_FIELDS, Against, Mark, full_mark, lesser_mark, mistake_mark, review
from grader.messages import Message, listed
from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Values
from grader.notation.expressions.tree import Literal, Node, has_operation, symbols_of
from grader.solution.formulas import Formula

if TYPE_CHECKING:
    from grader.kinds.piecewise.step import PiecewiseStep

_POINTS = 9
_OTHER_SCALE = 9
_MOST_SLACK = 0.1  # Of a field's width.


class _Match(NamedTuple):
    way: Formula
    basis: Basis | None
    """None for the true values."""


def mark_piecewise(step: "PiecewiseStep", text: str, work: Work) -> Mark:
    stretches = PiecewiseReader(step, work).stretches(text)
    judge = _Judge(step, stretches, work)
    # Fields that each count x from their own start look like this, and so does a second try.
    if any(judge.is_wide(one.span.shared_with(other.span)) for one, other in combinations(stretches, 2)):
        return review("ambiguous", Message("measured.pieces_overlap"))
    matches = [judge.match(index, step.ways) for index in judge.indexes]
    right = [match for match in matches if match]
    if len(right) == len(matches):
        return _full(step, right, stretches)
    lost = [index for index in judge.indexes if not matches[index]]
    if any(judge.match(index, step.ways, is_lenient=True) for index in lost):
        return review("ambiguous", Message("marking.other_reading"))
    if judge.is_on_other_scale:
        return review("ambiguous", Message("measured.other_scale"))
    mark = _by_fields(step, judge, lost, work)
    for mistake, formula in work.mistakes(step):
        if judge.is_whole(formula):
            named = mistake_mark(mistake, None)._replace(against=Against(formula, {}))
            return lesser_mark(max(named.points, mark.points), named.cause, named.reason)._replace(
                against=named.against
            )
    return mark


def _full(step: "PiecewiseStep", matches: list[_Match], stretches: list[Stretch]) -> Mark:
    bases = [match.basis for match in matches if match.basis]
    follows = list(dict.fromkeys(name for basis in bases for name in basis.slipped))
    # Writing a symbol shows nothing of its value.
    written = {name for stretch in stretches for tree in stretch.meant for name in symbols_of(tree)}
    shows = tuple(dict.fromkeys(name for match in matches for name in match.way.needs if name not in written))
    against = Against(matches[0].way, bases[0].replaced if bases else None)
    return full_mark(step, follows, None, shows, by_truth=not bases)._replace(against=against)


def _by_fields(step: "PiecewiseStep", judge: "_Judge", lost: list[int], work: Work) -> Mark:
    count, fields = len(judge.indexes), step.fields(step.formula)
    if all(judge.match(index, step.ways, sign=-1) for index in judge.indexes):
        return work.share_mark(step, "sign", None)
    turned = [index for index in lost if judge.match(index, step.ways, sign=-1)]
    # A bare `0` is a guess at the field in which nothing happens.
    is_bare = not any(stretch.has_range for stretch in judge.stretches)
    guessed = [index for index in judge.indexes if is_bare and index not in lost and _is_zero(fields[index].tree)]
    earned = count - len(lost) - len(guessed) + len(turned) * work.exam.shares["sign"]
    points = (step.points * earned / count).quantize(Decimal("0.01"), ROUND_DOWN)
    if not points:
        return lesser_mark(points, None, Message("marking.other_function"))
    reason = Message("measured.some_fields", count=count, lost=listed(index + 1 for index in lost))
    return lesser_mark(Decimal(f"{points.normalize():f}"), IN_SOME_FIELDS, reason)


def _is_zero(tree: Node) -> bool:
    return isinstance(tree, Literal) and not tree.number


class _Judge:
    def __init__(self, step: "PiecewiseStep", stretches: list[Stretch], work: Work) -> None:
        self.step, self.stretches, self.work = step, stretches, work
        self.variable, self.unit = step.variables[0][0], step.variables[0][1].unit
        spans = [field.span(work.truth) for field in step.fields(step.formula)]
        self.indexes = range(len(spans))
        self.reach = max((abs(end) for span in spans for end in span if math.isfinite(end)), default=0.0)
        self.most_slack = _MOST_SLACK * min(span.width for span in spans if span.width > 0)

    @property
    def is_on_other_scale(self) -> bool:
        """Bare limits in millimetres, where the rubric counts metres."""
        ends = [abs(end) for stretch in self.stretches for end in stretch.span if end and math.isfinite(end)]
        return bool(ends and self.reach) and not 1 / _OTHER_SCALE < max(ends) / self.reach < _OTHER_SCALE

    def is_wide(self, span: Span) -> bool:
        """More than what a rounded limit leaves over."""
        slack = self.step.tolerance.relative or 0.01
        return span.width > min(slack * min(abs(span.low), abs(span.high)), self.most_slack) + 1e-9 * self.reach

    def match(self, index: int, ways: tuple[Formula, ...], sign: int = 1, is_lenient: bool = False) -> _Match | None:
        for way in ways:
            for field in self.step.fields(way)[index : index + 1]:
                for basis in self._bases(way):
                    values = basis.scope if basis else self.work.truth
                    signs = (1, -1) if self.step.keys.either_sign else (sign,)
                    if any(self._holds(field, values, one, is_lenient) for one in signs):
                        return _Match(way, basis)
        return None

    def is_whole(self, way: Formula) -> bool:
        return all(self.match(index, (way,)) for index in range(len(self.step.fields(way))))

    def _bases(self, way: Formula) -> Iterator[Basis | None]:
        yield None
        yield from self.work.bases(way.needs)

    def _holds(self, field: Field, values: Values, sign: int, is_lenient: bool) -> bool:
        try:
            span = self._finite(field.span(values))
        except Undefined:
            return False
        if span.width <= 0:  # With these givens the field is not there; with a student's own, it is no free point.
            return values is self.work.truth
        reached = span.low
        for stretch in self.stretches:
            if self.is_wide(shared := span.shared_with(stretch.span)):
                trees = stretch.others if is_lenient else stretch.meant
                if self.is_wide(Span(reached, shared.low)):
                    return False
                if not any(self._is_same(tree, field.tree, shared, values, sign) for tree in trees):
                    return False
                reached = shared.high
        return not self.is_wide(Span(reached, span.high))

    def _finite(self, span: Span) -> Span:
        """An open field is looked at as far as the others reach. The variable is positive unless a limit is not."""
        reach = self.reach or self.unit.factor
        low = span.low if math.isfinite(span.low) else 0.0 if span.high > 0 else span.high - reach
        return Span(low, span.high if math.isfinite(span.high) else low + 2 * reach)

    def _is_same(self, typed: Node, wanted: Node, span: Span, values: Values, sign: int) -> bool:
        """Outside the field too, since within a short one wrong coefficients can make up for each other."""
        everywhere = Samples(self.step.variables, wanted, self.work.truth)
        inside = copy(everywhere)
        places = (span.low + span.width * (index + 0.47) / _POINTS for index in range(_POINTS))
        inside.plain = []
        inside.natural = [{**point, self.variable: at} for point, at in zip(everywhere.natural, places, strict=False)]
        has_kinks = any(has_operation(tree, "abs", "min", "max", "sqrt", "if") for tree in (typed, wanted))
        for samples in (inside,) if has_kinks else (inside, everywhere):
            comparison = Comparison(typed, samples, self.step.tolerance, rounds_integers=True, floats_suffice=True)
            same = comparison.same_as(wanted, values, sign)
            if same is False or (same is None and samples is inside):
                return False
        return True
