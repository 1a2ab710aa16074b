"""`kind: logic`: switching logic, compared by its truth table."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import islice
from typing import Self

from grader.formats.document import Spot
from grader.formats.fields import Scalars, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.expression import ExpressionStep
from grader.marking.own_work import Work
from grader.marking.result import ZERO
from grader.marking.verdicts import Against, Mark, full_mark, lesser_mark, mistake_mark, review
from grader.messages import Message
from grader.notation.expressions.evaluate import compile_tree
from grader.notation.expressions.logic import MAX_INPUTS, parse_logic, states
from grader.notation.expressions.tree import Node
from grader.notation.expressions.writing import Written
from grader.solution.edits.catalogue import MAX_EDITS
from grader.solution.edits.edit import Diagnosis, Edit
from grader.solution.edits.logic import logic_edits
from grader.solution.formulas import Formula, FormulaCompiler, broken
from grader.solution.shapes import DimensionChecker
from grader.solution.steps import AnswerField
from grader.solution.worked.boxes import Box
from grader.solution.worked.lines import Working


class LogicKeys(StepKeys):
    one_of_each = (("formula",), ("inputs",))
    shared = ("formula", "mistakes", "expect", "erratum")

    inputs: Scalars = key("For logic: the input signals.", ())


class LogicStep(ExpressionStep):
    keys_model = LogicKeys
    field = AnswerField(shows_symbol=True)

    keys: LogicKeys

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        if len(self.keys.inputs) > MAX_INPUTS:
            compiler.problems.add((self.spot / "inputs").place, "rubric.too_many_inputs", limit=MAX_INPUTS)
            return self
        return replace(self, formula=self.way(self.keys.formula, self.spot / "formula", compiler))

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        tree = compiler.read(lambda typed: parse_logic(typed, self.keys.inputs), text, spot)
        return broken(spot) if tree is None else Formula((), lambda _: tree, spot, tree, text)

    def check_dimensions(self, checker: DimensionChecker) -> None:
        """Signals have none."""

    def judge(self, text: str, work: Work) -> Mark:
        tree = parse_logic(text, self.keys.inputs)
        return self._mark(tree, text, work)._replace(read=Written(tree))

    def _mark(self, tree: Node, text: str, work: Work) -> Mark:
        inputs = self.keys.inputs
        state = _failing_state(tree, self.formula, inputs)
        if state is None:
            return full_mark(self, (), None, (), by_truth=True)
        if "-" in text and not _failing_state(parse_logic(text, inputs, dash_negates=True), self.formula, inputs):
            return review("ambiguous", Message("marking.dash_or_not"))
        signals = ", ".join(f"{name} = {signal:d}" for name, signal in state.items())
        reason = Message("marking.logic_fails", state=signals, output=int(compile_tree(tree)(state)), step=self.id)
        for mistake, formula in work.mistakes(self):
            if _failing_state(tree, formula, inputs) is None:
                mark = mistake_mark(mistake, None)
                return mark._replace(
                    reason=Message("marking.both", first=mark.reason, second=reason), against=Against(formula)
                )
        return lesser_mark(ZERO, None, reason)

    def diagnosis(self, text: str, mark: Mark, work: Work) -> Diagnosis:
        typed = parse_logic(text, self.keys.inputs)
        edits = (
            Edit(self.id, self.formula.edited(tree, self.keys.inputs), [why]) for tree, why in logic_edits(self.tree)
        )
        return Diagnosis(
            [edit for edit in islice(edits, MAX_EDITS) if not _failing_state(typed, edit.formula, self.keys.inputs)]
        )

    def written(self, tree: Node, working: Working) -> Box:
        return working.symbols(tree, is_logic=True)


def _failing_state(tree: Node, reference: Formula, inputs: tuple[str, ...]) -> dict[str, bool] | None:
    assert reference.tree is not None
    typed, right = compile_tree(tree), compile_tree(reference.tree)
    return next((state for state in states(inputs) if typed(state) != right(state)), None)
