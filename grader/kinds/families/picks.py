"""What sizes, choices and decisions share: one pick, held against the student's own numbers."""

from collections.abc import Iterator
from typing import Any

from grader.marking.own_work import Basis, Work
from grader.marking.verdicts import Against, Mark, Own, Slip, full_mark
from grader.messages import Language, Text, word
from grader.solution.formulas import Formula
from grader.solution.graph import Scope
from grader.solution.steps import Step
from grader.solution.tables import Row, fill, same_pick


def own_picks(step: Step, formula: Formula, basis: Basis, work: Work) -> Iterator[float]:
    """What the student's values lead to, at their centre and at the ends of their rounding."""
    for scopes in ((basis.scope,), basis.corners()):
        for scope in scopes:
            if (pick := work.value(step.id, formula, scope)) is not None:
                yield pick


def following_basis(step: Step, formula: Formula, pick: float, work: Work) -> Basis | None:
    for basis in work.bases(formula.needs):
        if any(same_pick(pick, own) for own in own_picks(step, formula, basis, work)):
            return basis
    return None


def believed_basis(step: Step, work: Work) -> Basis | None:
    """The student's values, if they hold a wrong one that the pick must answer to."""
    if not (basis := work.slipped_basis(step.formula.needs)):
        return None
    is_open = any(work.own[name].slip is Slip.NOTATION or name in work.assumed for name in basis.written)
    is_firm = basis.slip is Slip.VALUE and not is_open
    return basis if is_firm and work.value(step.id, step.formula, basis.scope) is not None else None


def right_pick(step: Step, pick: float, work: Work, shows: tuple[str, ...]) -> Mark | None:
    if same_pick(pick, work.truth[step.id]):
        return full_mark(step, (), Own(pick), shows, by_truth=True)
    if basis := following_basis(step, step.formula, pick, work):
        follows, against = basis.slipped or basis.written, Against(step.formula, basis.replaced)
        return full_mark(step, follows, Own(pick, Slip.VALUE), shows, by_truth=False, against=against)
    return None


def wrong_pick(step: Step, pick: Any, work: Work) -> Own:
    return Own(pick, Slip.VALUE, instead=(work.expected(step),))


def with_rows(template: Text, own_id: str, own: float, scope: Scope) -> Text:
    """A designation or label, with the names of the rows put in."""

    def row_name(name: str, lang: Language) -> str:
        row = own if name == own_id else scope[name]
        return word(row, lang) if isinstance(row, Row) else f"{row:g}"

    return fill(template, row_name)
