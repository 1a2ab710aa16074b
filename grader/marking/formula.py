"""Marks a formula as an answer. Its coefficients follow through from the student's own values."""

import re

from grader.marking.equivalence import Comparison
from grader.marking.own_work import Basis, Work
from grader.marking.result import ZERO
from grader.marking.verdicts import Mark, full_mark, lesser_mark, mistake_mark, review, several_answers
from grader.messages import Message
from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.expressions.tokens import Clash
from grader.notation.expressions.tree import symbols_of
from grader.notation.expressions.typed import Vocabulary, read_expression
from grader.notation.names import Names
from grader.notation.statements import final_chains
from grader.notation.units.compound import unit_readings
from grader.notation.units.dimensions import NUMBER
from grader.solution.steps import Formula, Step

_UNIT_IN_BRACKETS = re.compile(r"(.+?) *\[([^\[\]]{1,20})\]")


def mark_formula(step: Step, text: str, work: Work) -> Mark:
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


def _with_variables(vocabulary: Vocabulary, step: Step) -> Vocabulary:
    shapes = {name: Shape(unit.unit.dimension) for name, unit in step.variables}
    return Vocabulary(Names([*shapes, *vocabulary.names.ids]), {**vocabulary.shapes, **shapes}, vocabulary.aliases)
