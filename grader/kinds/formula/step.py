"""A formula as an answer. Its coefficients follow through from the student's own values."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from grader.formats.document import Spot
from grader.formats.fields import Scalars, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.expression import ExpressionStep
from grader.kinds.formula.equivalence import Comparison
from grader.marking.own_work import Basis, Work
from grader.marking.result import ZERO
from grader.marking.verdicts import Mark, full_mark, lesser_mark, mistake_mark, review, several_answers
from grader.messages import Message
from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.expressions.tokens import Clash
from grader.notation.expressions.tree import Column, symbols_of, walk
from grader.notation.expressions.typed import Vocabulary, read_expression
from grader.notation.names import Names
from grader.notation.quantities import NO_UNIT, NamedUnit, named_unit
from grader.notation.statements import final_chains
from grader.notation.units.compound import unit_readings
from grader.notation.units.dimensions import NUMBER
from grader.solution.formulas import Formula, FormulaCompiler
from grader.solution.shapes import DimensionChecker
from grader.solution.steps import AnswerField
from grader.solution.worked.boxes import Box
from grader.solution.worked.lines import Working

_UNIT_IN_BRACKETS = re.compile(r"(.+?) *\[([^\[\]]{1,20})\]")


class FormulaKeys(StepKeys):
    one_of_each = (("formula",),)
    shared = ("formula", "also", "unit", "tolerance", "either_sign", "mistakes", "expect", "erratum")

    symbols: Scalars = key("For a formula: its free, positive variables; `x in m` gives one a unit.", ())


@dataclass(frozen=True, eq=False)
class FormulaStep(ExpressionStep):
    keys_model = FormulaKeys
    field = AnswerField(shows_symbol=True)
    holds_numbers = True

    keys: FormulaKeys
    variables: tuple[tuple[str, NamedUnit], ...] = ()

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        variables = []
        for entry in self.keys.symbols:
            name, _, unit = entry.partition(" in ")
            variables.append((name.strip(), compiler.read(named_unit, unit, self.spot / "symbols") or NO_UNIT))
        step = replace(self, variables=tuple(variables))
        return replace(step, formula=step.way(self.keys.formula, self.spot / "formula", compiler))

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        formula = compiler.formula(text, spot, free=dict(self.variables))
        if formula.tree is None:
            return formula
        if any(isinstance(node, Column) for node in walk(formula.tree)):
            compiler.problems.add(spot.place, "rubric.cell_in_answer")
        return replace(formula, compute=lambda values: {name: values[name] for name in formula.needs})

    @property
    def variable_shapes(self) -> dict[str, Shape]:
        return {name: Shape(unit.unit.dimension) for name, unit in self.variables}

    def check_dimensions(self, checker: DimensionChecker) -> None:
        checker.check_ways(self, self.variable_shapes)

    def judge(self, text: str, work: Work) -> Mark:
        return _mark_formula(self, text, work)

    def result(self, working: Working) -> Box:
        return working.numbers(self.tree, free=dict(self.variables))


def _mark_formula(step: FormulaStep, text: str, work: Work) -> Mark:
    vocabulary = _with_variables(work.exam.vocabulary, step)
    chains = final_chains(text, step.id, work.exam.step_names.symbol)
    if len(chains) > 1:
        return several_answers()
    if not chains:
        raise NotationError("notation.no_value")
    member = chains[0].last
    if (bracketed := _UNIT_IN_BRACKETS.fullmatch(member)) and step.unit.spelling and unit_readings(bracketed[2]):
        member = f"({bracketed[1]}) * 1 {bracketed[2]}"
    wanted = step.unit.unit.dimension
    tree, dimension = read_expression(member, wanted, vocabulary, work.thousands, Clash.SYMBOL)
    own_symbols = tuple(name for name in symbols_of(tree) if name not in dict(step.variables))
    comparison = Comparison(tree, step.variables, step.tolerance, numeric=bool(step.formula.needs))

    def match(formula: Formula, factor: float) -> Basis | bool | None:
        """True for the true values, or the basis of the student's own."""
        assert formula.tree is not None
        for sign in (1, -1) if step.keys.either_sign else (1,):
            if (same := comparison.same_as(formula.tree, work.truth, factor * sign)) is not False:
                return same
            for basis in work.bases((*formula.needs, *own_symbols)):
                if comparison.same_as(formula.tree, basis.scope, factor * sign):
                    return basis
        return False

    factor = 1.0 if dimension == wanted else step.unit.unit.factor
    for way in step.ways:
        found = match(way, factor)
        if found is None:
            return review("undecided", Message("marking.undecided"))
        if found and dimension != wanted:
            cause = "unit_missing" if dimension == NUMBER else "unit_wrong"
            return work.share_mark(step, cause, None)._replace(shows=way.needs)
        if found:
            follows = found.slipped if isinstance(found, Basis) else []
            # Writing a symbol shows nothing of its value.
            shows = tuple(name for name in way.needs if name not in own_symbols)
            return full_mark(step, follows, None, shows, by_truth=found is True)
    if dimension == wanted:
        for mistake, formula in work.mistakes(step):
            if match(formula, 1.0):
                return mistake_mark(mistake, None)
        if match(step.formula, -1.0):
            return work.share_mark(step, "sign", None)
    return lesser_mark(ZERO, None, Message("marking.other_function"))


def _with_variables(vocabulary: Vocabulary, step: FormulaStep) -> Vocabulary:
    shapes = step.variable_shapes
    return Vocabulary(Names([*shapes, *vocabulary.names.ids]), {**vocabulary.shapes, **shapes}, vocabulary.aliases)
