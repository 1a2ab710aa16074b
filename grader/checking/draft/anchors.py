"""Where the printed values are unfair themselves, finds fair ones nearby for the ranges to gather round."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from grader.checking.draft.ranges import Range
from grader.checking.draft.trial import Objection, Trial

MOST_VALUES_TRIED = 12


def move_anchors(
    trial: Trial, ranges: Mapping[str, Range], preferred: Sequence[str]
) -> dict[str, tuple[Range, Objection]]:
    """Sets the trial's anchors, moving the first of `preferred` that helps. Gives the new ranges, and their causes."""
    moved: dict[str, tuple[Range, Objection]] = {}
    for objection in trial.objections({}):
        before = set(trial.objections({}))
        names = [name for name in preferred if name in objection.givens and name not in moved]
        moves = ((name, span) for name in names for span in _moves(ranges[name], objection.is_scattered))
        for name, span in moves if objection in before else ():
            if set(trial.objections({name: span.centre}, thorough=True)) <= before - {objection}:
                trial.anchors[name] = span.centre
                moved[name] = (span, objection)
                break
    return moved


def _moves(span: Range, is_scattered: bool) -> Iterator[Range]:
    low, high = span.values[0], span.values[-1]
    if is_scattered:
        for value in sorted(span.values, key=lambda value: abs(value - span.centre))[:MOST_VALUES_TRIED]:
            yield replace(span, centre=value, below=value - low, above=high - value)
    else:
        # The printed value is on the wrong side of a border, so the range goes on from its own far end.
        yield replace(span, centre=high, below=Decimal(0))
        yield replace(span, centre=low, above=Decimal(0))
