"""Marks a formula. Its coefficients follow through from the student's own values."""

from itertools import islice
from typing import TYPE_CHECKING

from grader.kinds.formula.equivalence import Comparison, Samples
from grader.kinds.formula.reading import FormulaReader
from grader.marking.own_work import Basis, Work
from grader.marking.result import FULL_VERDICTS, ZERO
from grader.marking.verdicts import (
    Against,
    Mark,
    full_mark,
    lesser_mark,
    mistake_mark,
    review,
    several_answers,
    unless_right_otherwise,
)
from grader.messages import Message
from grader.notation.errors import NotationError
from grader.notation.expressions.tree import Node, has_operation, symbols_of
from grader.notation.expressions.typed import Expression
from grader.notation.expressions.writing import Written
from grader.notation.units.dimensions import NUMBER
from grader.solution.edits.edit import Edit
from grader.solution.formulas import Formula, has_quantities
from grader.solution.steps import Tolerance

if TYPE_CHECKING:
    from grader.kinds.formula.step import FormulaStep

_TO_THE_DIGITS = Tolerance()


def mark_formula(step: "FormulaStep", text: str, work: Work) -> Mark:
    reader = FormulaReader(step, work.exam.vocabulary, work.thousands)
    offered, aside = reader.offered(text)
    if len(offered) > 1:
        return several_answers()
    if not offered:
        raise NotationError("notation.no_value")
    samples = Samples(step.variables, step.tree, work.truth)
    marks = []
    for typed in reader.meant(offered[0]):
        marks.append(_mark_reading(step, typed, samples, work)._replace(read=Written(typed.tree)))
        if marks[-1].verdict in FULL_VERDICTS:
            return marks[-1]
    others = (_mark_reading(step, other, samples, work) for other in reader.others(offered[0], aside))
    return unless_right_otherwise(max(marks, key=lambda mark: mark.points), others)


def _mark_reading(step: "FormulaStep", typed: Expression, samples: Samples, work: Work) -> Mark:
    (tree, dimension), wanted = typed, step.unit.unit.dimension
    own_symbols = tuple(name for name in symbols_of(tree) if name not in dict(step.variables))
    comparison = Comparison(tree, samples, step.tolerance, rounds_integers=_has_values(step, tree))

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
            against = Against(way, found.replaced if isinstance(found, Basis) else None)
            return full_mark(step, follows, None, shows, by_truth=found is True)._replace(against=against)
    if dimension == wanted:
        for mistake, formula in work.mistakes(step):
            if match(formula, 1.0):
                return mistake_mark(mistake, None)._replace(against=Against(formula, {}))
        if match(step.formula, -1.0):
            return work.share_mark(step, "sign", None)
    return lesser_mark(ZERO, None, Message("marking.other_function"))


def edits_alike(step: "FormulaStep", text: str, edits: list[Edit], work: Work) -> list[Edit]:
    reader = FormulaReader(step, work.exam.vocabulary, work.thousands)
    samples = Samples(step.variables, step.tree, work.truth)
    for tree, dimension in reader.meant(reader.offered(text)[0][0]):
        comparison = Comparison(tree, samples, _TO_THE_DIGITS, _has_values(step, tree), floats_suffice=True)
        factor = 1.0 if dimension == step.unit.unit.dimension else step.unit.unit.factor
        scopes = [work.truth, *islice((basis.scope for basis in work.bases(step.formula.needs)), 1)]
        alike = (
            edit
            for edit in edits
            if edit.formula.tree and any(comparison.same_as(edit.formula.tree, scope, factor) for scope in scopes)
        )
        if found := list(alike):
            return found
    return []


def _has_values(step: "FormulaStep", typed: Node) -> bool:
    """Whether a whole number such as 314 may be a rounded one: the rubric has values, or constants that it replaces."""
    replaces = any(has_operation(step.tree, name) and not has_operation(typed, name) for name in ("pi", "sqrt"))
    return bool(step.formula.needs or has_quantities(step.tree)) or replaces
