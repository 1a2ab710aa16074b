"""The keys of a value with its uncertainty, its model answer, and its lines in the worked solution."""

import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple, Self

from grader.formats.document import Spot
from grader.formats.fields import Switch, key
from grader.formats.rubric import StepKeys
from grader.marking.own_work import Work
from grader.marking.verdicts import Mark
from grader.messages import Language, Message, word
from grader.notation.expressions.evaluate import compile_tree, evaluate
from grader.notation.expressions.tree import Node, Operation
from grader.notation.numbers.writing import rounded
from grader.notation.quantities import with_unit
from grader.solution.exam import Exam
from grader.solution.formulas import Formula, FormulaCompiler, broken, needs_of
from grader.solution.graph import Scope
from grader.solution.steps import AnswerField, Step, Understood
from grader.solution.worked.boxes import Box
from grader.solution.worked.lines import Line, Working, chain

# An uncertainty this large for a step in °C is one that was taken for a temperature.
_MOST_KELVIN = 200


class UncertainKeys(StepKeys):
    one_of_each = (("formula",),)
    shared = ("formula", "also", "unit", "tolerance", "mistakes", "expect", "erratum")

    matching_digits: Switch = key("The uncertainty has one or two digits, and the value ends at the same place.", False)


class _Worded(NamedTuple):
    """Two digits of the uncertainty, and the value down to the same place."""

    number: float
    uncertainty: float
    unit: str

    def text(self, lang: Language = "en") -> str:
        spread = rounded(self.uncertainty * (1 + 1e-9), 2)
        number = Decimal(f"{self.number:.12g}")
        if spread and number.adjusted() - spread.adjusted() < 20:
            number = number.quantize(spread, ROUND_HALF_UP)
        power = number.adjusted() if number and not -5 < number.adjusted() < 7 else 0
        pair = f"{number.scaleb(-power):f} ± {spread.scaleb(-power):f}".replace(".", "," if lang == "de" else ".")
        return with_unit(f"({pair})e{power}" if power else f"({pair})" if self.unit else pair, self.unit)


class UncertainStep(Step):
    keys_model = UncertainKeys
    field = AnswerField(shows_symbol=True, takes_unit=True)
    has_value = holds_numbers = True

    keys: UncertainKeys

    @property
    def answer_is_value(self) -> bool:
        return True

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        return replace(self, formula=self.way(self.keys.formula, self.spot / "formula", compiler))

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        texts = re.split(r"±|\+/?-", text)
        if len(texts) != 2 or self.unit.unit.level:
            compiler.problems.add(spot.place, "rubric.unreadable", cause=Message("measured.uncertain_form"))
            return broken(spot)
        value, spread = (compiler.formula(half, spot) for half in texts)
        if value.tree is None or spread.tree is None:
            return broken(spot)
        tree = Operation("±", (value.tree, spread.tree))
        return Formula(needs_of((value, spread)), compile_tree(tree), spot, tree, text)

    def fault_of_value(self, value: float) -> Message | None:
        spread = getattr(value, "uncertainty", 0.0)
        if spread and not (self.unit.unit.offset and spread > _MOST_KELVIN):
            return None
        return Message("check.bad_uncertainty", step=self.id, value=self.unit.as_difference().show(spread))

    def is_same(self, value: float, true: float, tolerances: float = 1) -> bool:
        pairs = ((value, true), (getattr(value, "uncertainty", 0.0), getattr(true, "uncertainty", 0.0)))
        return all(abs(one - other) <= tolerances * self.tolerance.around(other) for one, other in pairs)

    def judge(self, text: str, work: Work) -> Mark:
        from grader.kinds.uncertain.judging import mark_uncertain

        return mark_uncertain(self, text, work)

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
        from grader.kinds.understood.uncertain import understood_uncertain

        return understood_uncertain(self, text, exam, thousands, lang)

    def worded(self, value: float, scope: Scope) -> object:
        unit = self.unit.unit
        if not (spread := getattr(value, "uncertainty", 0.0)):
            return self.unit.show(value)
        return _Worded(unit.from_si(value), spread / unit.factor, self.unit.spelling)

    def mistaken_result(self, tree: Node, working: Working) -> Box:
        return ("text", [word(self.worded(evaluate(tree, working.scope), working.scope), working.lang)])

    def worked_lines(self, working: Working) -> list[Line]:
        tree = self.formula.tree
        assert tree is not None
        members = (working.symbols(tree), working.numbers(tree))
        return [chain(working.symbol(self.id).box, *members, result=self.result(working))]
