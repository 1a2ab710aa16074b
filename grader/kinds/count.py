"""`kind: count`: a quantity that is a whole number, and exact."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Self

from grader.formats.rubric import StepKeys
from grader.kinds.quantity.step import CalculationKeys, QuantityStep
from grader.messages import Message
from grader.notation.expressions.functions import FLOAT_NOISE
from grader.solution.formulas import FormulaCompiler
from grader.solution.steps import AnswerField, Tolerance
from grader.solution.tables import same_pick


class CountStep(QuantityStep):
    keys_model = CalculationKeys
    field = AnswerField(is_short=True, shows_symbol=True)
    is_discrete = True

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        return replace(super().compiled(compiler, others), tolerance=Tolerance(relative=FLOAT_NOISE))

    @property
    def is_never_negative(self) -> bool:
        return True

    def fault_of_value(self, value: float) -> Message | None:
        if same_pick(value, round(value)):
            return None
        return Message("check.count_not_whole", step=self.id, value=self.unit.show(value))
