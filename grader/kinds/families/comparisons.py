"""Checks the comparison that a student gives as the reason for a decision."""

import re
from contextlib import suppress

from grader.marking.own_work import OwnScope, Work
from grader.notation.characters import plain
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import Values, evaluate
from grader.notation.expressions.tree import rewrite
from grader.notation.expressions.typed import in_degrees, read_expression
from grader.notation.phrases import NEGATIONS, pieces
from grader.notation.statements import STATEMENT_END, members
from grader.notation.units.dimensions import NUMBER, Dimension
from grader.notation.working import literals_in

_BREAK = re.compile(
    rf"{STATEMENT_END.pattern}|\b(?:weil|da|denn|because|since|as)\b|: | \(|(?<=[\w%°])\)$| - (?=[^\W\d]{{3}})", re.I
)
_SUPPOSED = frozenset({"wenn", "falls", "if", "when", "nur", "only", "muesste", "would"})


def false_comparison(text: str, work: Work) -> str | None:
    """The first one that holds neither for the student's values nor for the true ones."""
    text = plain(text)
    if _SUPPOSED.intersection(pieces(text)):
        return None
    for clause in filter(None, _BREAK.split(text)):
        sides = re.split(r"([<>])=?", clause)
        if len(sides) == 3 and not NEGATIONS.intersection(pieces(clause)) and members(sides[0]) and members(sides[2]):
            # `F_x = 50 kN < F_R = 114 kN` gives the numbers last on both sides.
            left, right = members(sides[0])[-1], members(sides[2])[-1]
            gaps = [_gap(left, right, scope, work) for scope in (OwnScope(work, {}), work.truth)]
            if all(gap is not None and (gap > 0 if sides[1] == "<" else gap < 0) for gap in gaps):
                return clause.strip()
    return None


def _gap(left: str, right: str, scope: Values, work: Work) -> float | None:
    with suppress(NotationError, Undefined, KeyError):
        (one, dimension), (other, other_dimension) = (_value(side, scope, work) for side in (left, right))
        if dimension == other_dimension:
            return one - other
        numbers = [literals_in(side, work.claims.dialect) for side in (left, right)]
        if [[text for text, _ in found] for found in numbers] == [[left], [right]] and NUMBER in (
            dimension,
            other_dimension,
        ):
            return numbers[0][0][1].number - numbers[1][0][1].number  # One unit serves both.
    return None


def _value(side: str, scope: Values, work: Work) -> tuple[float, Dimension]:
    tree, dimension = read_expression(side, None, work.exam.vocabulary, work.claims.dialect)
    return float(evaluate(rewrite(tree, in_degrees), scope)), dimension
