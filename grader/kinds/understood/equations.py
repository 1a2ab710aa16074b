"""An equation as it was read. Neither its dimensions nor whether it holds the unknown are told."""

from collections.abc import Collection
from contextlib import suppress
from typing import TYPE_CHECKING

from grader.kinds.equation.reading import residual_of, sides_of
from grader.kinds.understood.figures import several
from grader.kinds.understood.trees import TypedLayout, note_on_units
from grader.messages import Language
from grader.notation.errors import NotationError
from grader.notation.expressions.parser import parse_typed
from grader.notation.expressions.tokens import Clash
from grader.notation.expressions.tree import Node, rewrite
from grader.notation.expressions.typed import in_degrees
from grader.notation.statements import offers
from grader.solution.exam import Exam
from grader.solution.steps import Understood
from grader.solution.worked.boxes import row, sign

if TYPE_CHECKING:
    from grader.kinds.equation.step import EquationStep

_MOST_EARLIER_SIDES = 4


def understood_equation(step: "EquationStep", text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
    if len(offers(text)) > 1:
        return several()
    sides = sides_of(text, step.keys.unknown)
    trees = _last_two(sides[-2:], _unknowns(step, exam), exam, thousands)
    # Marking takes the last pair that holds the unknown. To show just that pair would tell which it is.
    with suppress(NotationError):
        for side in sides[-3::-1][:_MOST_EARLIER_SIDES]:
            trees.insert(0, _parsed(side, exam, thousands))
    layout = TypedLayout(exam, lang)
    boxes = [box for tree in trees for box in (sign("="), layout.box(tree))][1:]
    return Understood((row(*boxes),), note_on_units(*trees))


def _unknowns(step: "EquationStep", exam: Exam) -> list[str]:
    tied = (graph.formulas.get(step.id) for graph in map(exam.graph, exam.readings))
    system = next((formula.system for formula in tied if formula), None)
    return [*system.unknowns, *system.following] if system else [step.keys.unknown]


def _last_two(sides: list[str], unknowns: Collection[str], exam: Exam, thousands: str) -> list[Node]:
    with suppress(NotationError):
        if len(trees := residual_of(sides, unknowns, exam.vocabulary, thousands).operands) == 2:
            return list(trees)
    return [_parsed(side, exam, thousands) for side in sides]


def _parsed(side: str, exam: Exam, thousands: str) -> Node:
    """As marking reads an equation in bare numbers."""
    return rewrite(parse_typed(side, exam.vocabulary.dialect(thousands, Clash.SYMBOL)), in_degrees)
