"""The values that stand in a statement, or that its arithmetic passes through."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import zip_longest
from typing import NamedTuple

from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.tokens import Dialect
from grader.notation.expressions.tree import rewrite, symbols_of
from grader.notation.expressions.typed import Vocabulary, in_degrees, read_expression
from grader.notation.numbers.reading import Number
from grader.notation.units.dimensions import Dimension
from grader.notation.working import literals_in, partial_results
from grader.solution.formulas import has_quantities

MAX_MEMBERS = 8


class Figure(NamedTuple):
    text: str
    number: float
    typed: Number | None = None
    """None for arithmetic, whose number is in base units if it has a dimension."""
    unit_text: str = ""
    dimension: Dimension | None = None


def figures_in(
    members: tuple[str, ...], ends_in_an_answer: bool, vocabulary: Vocabulary, dialect: Dialect
) -> Iterator[Figure]:
    """A whole calculation comes first and with its result, so that a slip in the arithmetic is seen."""
    members = members[-MAX_MEMBERS:]
    for member, result in zip_longest(members, members[1 : len(members) - ends_in_an_answer]):
        literals = literals_in(member, dialect)
        for text in (member, *partial_results(member, dialect)) if literals and member != literals[0][0] else ():
            if worked := _worked_out(text, vocabulary, dialect):
                if text is member and result and [typed for typed, _ in literals_in(result, dialect)] == [result]:
                    yield worked._replace(text=f"{member} = {result}")
                yield worked
        for text, literal in literals:
            if not literal.unit_text and re.search(rf"[^\W\d]{{2}} ?{re.escape(text)}", member):
                continue  # DIN 1025
            if ends_in_an_answer and text == members[-1] and literal.typed and literal.typed.digits < 3:
                continue
            yield Figure(
                text, -literal.number if text.startswith("-") else literal.number, literal.typed, literal.unit_text
            )


def _worked_out(text: str, vocabulary: Vocabulary, dialect: Dialect) -> Figure | None:
    with suppress(NotationError, Undefined):
        tree, dimension = read_expression(text, None, vocabulary, dialect)
        if not symbols_of(tree):
            number = float(evaluate(rewrite(tree, in_degrees), {}))
            return Figure(text, number, dimension=dimension if has_quantities(tree) else None)
    return None
