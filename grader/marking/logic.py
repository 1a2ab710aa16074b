"""Marks switching logic by its truth table."""

from grader.marking.own_work import Work
from grader.marking.result import ZERO
from grader.marking.verdicts import Mark, full_mark, lesser_mark, mistake_mark, review
from grader.messages import Message
from grader.notation.expressions.evaluate import compile_tree
from grader.notation.expressions.logic import parse_logic, states
from grader.notation.expressions.tree import Node
from grader.solution.steps import Formula, Step


def mark_logic(step: Step, text: str, work: Work) -> Mark:
    inputs = step.keys.inputs
    tree = parse_logic(text, inputs)
    state = _failing_state(tree, step.formula, inputs)
    if state is None:
        return full_mark(step, (), None, (), by_truth=True)
    if "-" in text and not _failing_state(parse_logic(text, inputs, dash_negates=True), step.formula, inputs):
        return review("ambiguous", Message("marking.dash_or_not"))
    signals = ", ".join(f"{name} = {signal:d}" for name, signal in state.items())
    reason = Message("marking.logic_fails", state=signals, output=int(compile_tree(tree)(state)), step=step.id)
    for mistake, formula in work.mistakes(step):
        if _failing_state(tree, formula, inputs) is None:
            mark = mistake_mark(mistake, None)
            return mark._replace(reason=Message("marking.both", first=mark.reason, second=reason))
    return lesser_mark(ZERO, None, reason)


def _failing_state(tree: Node, reference: Formula, inputs: tuple[str, ...]) -> dict[str, bool] | None:
    assert reference.tree is not None
    typed, right = compile_tree(tree), compile_tree(reference.tree)
    return next((state for state in states(inputs) if typed(state) != right(state)), None)
