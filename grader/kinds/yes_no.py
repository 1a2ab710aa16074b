"""`kind: yes_no`: whether a condition holds."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Self

from grader.formats.fields import ById, Scalars, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.decision import DecisionStep, Fill, Option, RightKeys
from grader.messages import Text
from grader.notation.digital.bits import BitFormat
from grader.notation.expressions.evaluate import compile_tree
from grader.notation.expressions.tree import Operation
from grader.solution.exam import Exam
from grader.solution.formulas import Formula, FormulaCompiler
from grader.solution.worked.lines import Line, Working

_YES_NO = {
    "yes": (Text("yes", "ja"), ("true", "wahr", "y", "j", "stimmt")),
    "no": (Text("no", "nein"), ("false", "falsch", "n", "nö")),
}
_TRUE_FALSE = {"yes": Text("true", "wahr"), "no": Text("false", "falsch")}
_RIGHT = {"yes": True, "ja": True, "no": False, "nein": False}
_RIGHT_STATEMENT = {"true": True, "wahr": True, "false": False, "falsch": False}
_OF_STATEMENTS = {
    "yes": ("ja", "t", "w", "r", "richtig", "correct"),
    "no": ("nein", "nicht richtig", "stimmt nicht", "f", "wrong", "incorrect"),
}
_OF_OVERFLOW = {
    "yes": ("overflow", "Überlauf", "overflow occurs", "it overflows", "there is overflow"),
    "no": ("no overflow", "kein Überlauf", "ohne Überlauf", "there is no overflow", "no overflow occurs"),
}


class YesNoKeys(RightKeys):
    one_of_each = (("formula", "right", "overflow_of"),)
    shared = ("formula", "expect", "erratum")

    says: ById[Scalars] = key("For yes_no: other words for yes and for no.", {})
    overflow_of: str = key("For yes_no: whether the result of this binary step is too large for its bits.", "")


class YesNoStep(DecisionStep):
    keys_model = YesNoKeys
    is_condition = True

    keys: YesNoKeys

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        keys, spot = self.keys, self.spot
        for typed in keys.says.keys() - _YES_NO.keys():
            place = (spot / "says" / typed).place
            compiler.problems.add(place, "input.wants_one_of", key="says", typed=typed, known="yes, no")
        condition = self._condition(compiler, others)
        if condition.tree is None:
            return self
        is_statement = bool(keys.right) and keys.right[0].lower() in _RIGHT_STATEMENT
        labels = _TRUE_FALSE if is_statement else {name: label for name, (label, _) in _YES_NO.items()}
        opposite = replace(condition, compute=compile_tree(Operation("not", (condition.tree,))))
        options = tuple(
            Option(name, labels[name], when, value=compiler.formula(signal, spot))
            for name, when, signal in (("yes", condition, "1"), ("no", opposite, "0"))
        )
        more = _OF_STATEMENTS if keys.right else _OF_OVERFLOW if keys.overflow_of else {}
        says = {name: (*words, *more.get(name, ()), *keys.says.get(name, ())) for name, (_, words) in _YES_NO.items()}
        step = replace(self, is_lettered=bool(keys.right)).with_options(options, says, compiler)
        return replace(step, formula=replace(step.formula, tree=condition.tree, spot=condition.spot))

    def _condition(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Formula:
        keys, spot = self.keys, self.spot
        if keys.right:
            typed, known = ", ".join(keys.right), _RIGHT | _RIGHT_STATEMENT
            if typed.lower() in known:
                return compiler.formula("1 = 1" if known[typed.lower()] else "1 = 0", spot / "right")
            place = (spot / "right").place
            compiler.problems.add(place, "input.wants_one_of", key="right", typed=typed, known="yes, no, true, false")
            return self.formula
        if keys.overflow_of:
            binary: Any = others.get(keys.overflow_of)
            if binary and binary.bits and binary.formula:
                span = BitFormat(2, binary.bits, binary.signed).range
                text = f"({binary.formula}) < {span[0]} or ({binary.formula}) > {span[-1]}"
                return compiler.formula(text, spot / "overflow_of")
            compiler.problems.add((spot / "overflow_of").place, "digital.bad_overflow_of", step=keys.overflow_of)
            return self.formula
        return compiler.formula(keys.formula, spot / "formula")

    def options_named(self, text: str, exam: Exam, fill: Fill) -> list[Option] | None:
        # Phrases are found without their commas, but this is not `no overflow`.
        if self.keys.overflow_of and re.match(r"no ?[,;:.] ?overflow", text, re.IGNORECASE):
            return list(self.options)
        return super().options_named(text, exam, fill)

    def worked_lines(self, working: Working) -> list[Line]:
        assert self.formula.tree is not None
        if self.keys.right:
            return [self.answer_line(working)]
        return [working.condition(self.formula.tree), self.answer_line(working)]
