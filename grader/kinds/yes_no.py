"""`kind: yes_no`: whether a condition holds."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Self

from grader.formats.fields import ById, Scalars, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.decision import DecisionStep, Option
from grader.messages import Text
from grader.notation.expressions.evaluate import compile_tree
from grader.notation.expressions.tree import Operation
from grader.solution.formulas import FormulaCompiler
from grader.solution.worked.lines import Line, Working

_YES_NO = {
    "yes": (Text("yes", "ja"), ("true", "wahr", "y", "j", "stimmt")),
    "no": (Text("no", "nein"), ("false", "falsch", "n", "nö")),
}


class YesNoKeys(StepKeys):
    one_of_each = (("formula",),)
    shared = ("formula", "expect", "erratum")

    says: ById[Scalars] = key("For yes_no: other words for yes and for no.", {})


class YesNoStep(DecisionStep):
    keys_model = YesNoKeys
    is_condition = True

    keys: YesNoKeys

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        keys, spot = self.keys, self.spot
        for typed in keys.says.keys() - _YES_NO.keys():
            place = (spot / "says" / typed).place
            compiler.problems.add(place, "input.wants_one_of", key="says", typed=typed, known="yes, no")
        condition = compiler.formula(keys.formula, spot / "formula")
        if condition.tree is None:
            return self
        opposite = replace(condition, compute=compile_tree(Operation("not", (condition.tree,))))
        options = tuple(
            Option(name, _YES_NO[name][0], when, value=compiler.formula(signal, spot))
            for name, when, signal in (("yes", condition, "1"), ("no", opposite, "0"))
        )
        says = {name: (*words, *keys.says.get(name, ())) for name, (_, words) in _YES_NO.items()}
        step = self.with_options(options, says, compiler)
        return replace(step, formula=replace(step.formula, tree=condition.tree, spot=condition.spot))

    def worked_lines(self, working: Working) -> list[Line]:
        assert self.formula.tree is not None
        return [working.condition(self.formula.tree), self.answer_line(working)]
