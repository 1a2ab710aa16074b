"""Of several edits that fit an answer, those that look most like the working written for it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress

from grader.marking.own_work import OwnScope, Work
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import Values, evaluate
from grader.notation.expressions.tokens import Clash
from grader.notation.expressions.tree import Literal, Node, Operation
from grader.notation.expressions.typed import read_expression
from grader.solution.edits.edit import Edit
from grader.solution.steps import Step

_UNTELLING = ("+", "-", "*", "/", "neg", "=")


def likest(edits: Sequence[Edit], step: Step, text: str, work: Work) -> Sequence[Edit]:
    scope = OwnScope(work, {})
    written = [Counter(_traits(tree, scope)) for tree in _working(step, text, work)] if len(edits) > 1 else []
    if not written:
        return edits

    def distance(edit: Edit) -> int:
        traits = Counter(_traits(edit.formula.tree, scope) if edit.formula.tree else ())
        return min((traits - member).total() + (member - traits).total() for member in written)

    least = min(map(distance, edits))
    return [edit for edit in edits if distance(edit) == least]


def _working(step: Step, text: str, work: Work) -> Iterator[Node]:
    vocabulary = work.exam.vocabulary
    dialect = vocabulary.dialect(work.thousands, Clash.UNIT_AFTER_NUMBER)
    for member in work.read(step, text, work.thousands).working if step.answer_is_value and step.holds_numbers else ():
        with suppress(NotationError):
            tree = read_expression(member, None, vocabulary, dialect).tree
            if isinstance(tree, Operation):
                yield tree


def _traits(node: Node, scope: Values, is_below: bool = False) -> Iterator[tuple[str, bool]]:
    """Its functions and the digits of its values, each with the side of the fraction line that it stands on."""
    if isinstance(node, Operation):
        if node.name not in _UNTELLING:
            yield node.name, is_below
        for at, operand in enumerate(node.operands):
            yield from _traits(operand, scope, is_below != (node.name == "/" and at == 1))
    else:
        with suppress(Undefined, KeyError, TypeError):
            value = node.number if isinstance(node, Literal) and node.typed else evaluate(node, scope)
            if (digits := f"{abs(value):.2e}"[:4]) != "1.00" or not isinstance(node, Literal):
                yield digits, is_below
