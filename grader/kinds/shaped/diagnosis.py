"""The edits of a step's formula that give a typed complex value or vector to its last digits."""

from grader.kinds.shaped.closeness import coordinates, half_step
from grader.kinds.shaped.reading import read_typed
from grader.marking.own_work import Work
from grader.marking.search.suspects import MOST_SLACK
from grader.notation.errors import NotationError
from grader.notation.shaped.parts import Spelt
from grader.notation.shaped.values import Vector, is_shaped
from grader.solution.edits.catalogue import every_edit
from grader.solution.edits.edit import Diagnosis
from grader.solution.steps import Step

# Fewer digits than these, in all parts together, meet some edit by chance.
_LEAST_DIGITS = 4


def telling(step: Step, text: str, work: Work) -> Spelt | None:
    """The answer, if it is exact enough to tell where it came from."""
    try:
        typed = read_typed(step, text, work.exam, work.thousands).readings[0].spelt
    except NotationError:
        return None
    digits = sum(part.typed.digits for part in typed.parts if part.typed and part.number)
    return typed if digits >= _LEAST_DIGITS else None


def diagnose(step: Step, text: str, work: Work) -> Diagnosis:
    if (typed := telling(step, text, work)) is None:
        return Diagnosis()
    basis = work.basis(step.formula.needs)
    scopes = [basis.scope] if basis.slip else [basis.scope, work.truth]
    found = [
        edit
        for edit in every_edit(step, work.exam, work.reading)
        if any(gives(work.value(step.id, edit.formula, scope), typed) for scope in scopes)
    ]
    return Diagnosis([edit for edit in found if edit.rank == found[0].rank])


def gives(value: object, typed: Spelt) -> bool:
    """To the digits typed, never merely within the tolerance."""
    if not is_shaped(value) or isinstance(value, Vector) != (typed.layout == "vector"):
        return False
    wanted = coordinates(value, typed)
    sizes = [abs(value)] * len(typed.amounts) + [1.0]
    return len(wanted) == len(typed.parts) and all(
        abs(part.value - one) <= min(half_step(part), 0.01 * size) + MOST_SLACK / 3 * size
        for part, one, size in zip(typed.parts, wanted, sizes, strict=False)
    )
