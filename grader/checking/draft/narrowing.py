"""Narrows the ranges of those givens that cause the objections, until a healthy share of draws pass."""

from collections import Counter
from collections.abc import Iterator, Mapping
from decimal import Decimal
from itertools import islice

from grader.checking.draft.ranges import Range
from grader.checking.draft.trial import Objection, Trial, Values
from grader.messages import Message
from grader.variants.codes import digest

HEALTHY_SHARE = 0.25
# Well above the share at which `grade check` warns. Only below it is a given fixed without proof that this helps.
LEAST_SHARE = 0.08
DRAWS = 120
DRAWS_BLAMED = 8
TRIES_FOR_AN_OBJECTION = 2
# Effort is counted and not timed, so that every machine drafts the same.
DRAWS_BEFORE_HASTE = 2500
MARKED_STEPS = 25_000
MOST_MARKED_VARIANTS, LEAST_MARKED_VARIANTS = 300, 30


class Narrowing:
    def __init__(self, trial: Trial, ranges: Mapping[str, Range]) -> None:
        self.trial, self.ranges = trial, dict(ranges)
        self.causes: dict[str, Message] = {}
        """For each given that was narrowed or fixed, what demanded it."""
        self._tries: Counter[Objection] = Counter()
        self.draws = [self._draw(number) for number in range(DRAWS)]

    def run(self) -> None:
        self._cut_ends()
        while self.ranges and (self._remove_fault(thorough=False) or self._raise_share() or self._remove_fault(True)):
            pass

    @property
    def share(self) -> float:
        return sum(not self.trial.objections(draw) for draw in self.draws) / DRAWS

    def commonest_objections(self) -> list[Objection]:
        counts = Counter(objection for draw in self.draws for objection in self.trial.objections(draw))
        return [objection for objection, _ in counts.most_common()]

    def _pick(self, name: str, number: int) -> Decimal:
        values = self.ranges[name].values
        return values[digest(name, number) % len(values)]

    def _draw(self, number: int) -> Values:
        return {name: self._pick(name, number) for name in self.ranges}

    def _draws_with_ends(self) -> Iterator[Values]:
        """Faults gather at the ends of ranges, and `grade check` looks there first."""
        for end in (0, -1):
            yield {name: span.values[end] for name, span in self.ranges.items()}
        for number in range(5 * MOST_MARKED_VARIANTS):
            draw = dict(self._draw(DRAWS + number))
            for name, span in self.ranges.items() if number % 2 else ():
                draw[name] = (span.values[0], span.values[-1], draw[name])[digest(number, name) % 3]
            yield draw

    def _set(self, name: str, span: Range | None, cause: Objection) -> None:
        """Draws that still lie in the range are kept, so their verdicts are known."""
        self.causes[name] = cause.why
        if span is None or not span.varies:
            del self.ranges[name]
            self.draws = [{other: draw[other] for other in self.ranges} for draw in self.draws]
            return
        self.ranges[name] = span
        allowed = set(span.values)
        self.draws = [
            draw if draw[name] in allowed else {**draw, name: self._pick(name, number)}
            for number, draw in enumerate(self.draws)
        ]

    def _cut_ends(self) -> None:
        """An end that breaks the exam with all else as printed is too far out."""
        of_printed = self.trial.objections({})
        for name in list(self.ranges):
            for upwards in (False, True):
                while (span := self.ranges.get(name)) and (span.above if upwards else span.below):
                    objections = self.trial.objections({name: span.values[-1 if upwards else 0]})
                    new = [found for found in objections if not found.is_scattered and found not in of_printed]
                    if not new:
                        break
                    cause = max(new, key=lambda found: found.is_tie)
                    self._set(name, None if cause.is_tie else span.halved(upwards), cause)

    def _remove_fault(self, thorough: bool) -> bool:
        draws: Iterator[Values] = iter(self.draws)
        if thorough:
            steps = self.trial.exam.all_steps
            work = len(steps) * (3 + sum(len(step.mistakes) for step in steps))
            count = max(LEAST_MARKED_VARIANTS, min(MOST_MARKED_VARIANTS, MARKED_STEPS // max(work, 1)))
            passing = (
                draw for draw in self._draws_with_ends() if all(found.is_fault for found in self.trial.objections(draw))
            )
            draws = islice(passing, count)
        for draw in draws:
            for fault in self.trial.objections(draw, thorough):
                if fault.is_fault and (blamed := self._blamed(fault, [draw], thorough)):
                    name, upwards = blamed[0]
                    self._set(
                        name, None if fault.is_tie or self._in_haste else self.ranges[name].halved(upwards), fault
                    )
                    return True
        return False

    @property
    def _in_haste(self) -> bool:
        return self.trial.draws_tried > DRAWS_BEFORE_HASTE

    def _raise_share(self) -> bool:
        share = self.share
        if share >= (LEAST_SHARE if self._in_haste else HEALTHY_SHARE):
            return False
        objections = self.commonest_objections()
        for objection in objections[:3] if not self._in_haste else ():
            # Only fixing a given helps against what is scattered, and that costs many variants.
            if objection.is_scattered and share >= 2 * LEAST_SHARE:
                continue
            if self._tries[objection] < TRIES_FOR_AN_OBJECTION:
                if not self._narrowing_helps(objection, self._tries[objection]):
                    self._tries[objection] += 1
                return True
        for objection in objections if share < LEAST_SHARE else ():
            if blamed := self._blamed(objection, self._rejected_by(objection)):
                self._set(blamed[0][0], None, objection)
                self._tries.pop(objection, None)
                return True
        return False

    def _narrowing_helps(self, objection: Objection, rank: int) -> bool:
        """Narrows the given of this rank in the blame, and takes it back unless clearly fewer draws are rejected."""
        rejected = self._rejected_by(objection)
        blamed = self._blamed(objection, rejected)
        if rank >= len(blamed):
            return False
        name, upwards = blamed[rank]
        before = (dict(self.ranges), dict(self.causes), self.draws)
        self._set(name, None if objection.is_scattered else self.ranges[name].halved(upwards), objection)
        if len(self._rejected_by(objection)) <= len(rejected) * (0.6 if objection.is_scattered else 0.9):
            return True
        self.ranges, self.causes, self.draws = before
        return False

    def _rejected_by(self, objection: Objection) -> list[Values]:
        return [draw for draw in self.draws if objection in self.trial.objections(draw)]

    def _blamed(self, objection: Objection, draws: list[Values], thorough: bool = False) -> list[tuple[str, bool]]:
        """Givens, each with the side of its range: first those whose printed value mends the most draws."""
        blame: dict[tuple[str, bool], Decimal] = {}
        for draw in draws[: 2 if self._in_haste else DRAWS_BLAMED]:
            for name in objection.givens:
                if (span := self.ranges.get(name)) and draw[name] != span.centre:
                    side = (name, draw[name] > span.centre)
                    reset = {other: value for other, value in draw.items() if other != name}
                    mends = objection not in self.trial.objections(reset, thorough)
                    distance = abs(draw[name] / span.centre - 1)
                    blame[side] = blame.get(side, Decimal(0)) + mends + distance / 10
        return sorted(blame, key=blame.__getitem__, reverse=True)
