"""A rubric's steps, compiled."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from grader.formats.document import Spot
from grader.formats.rubric import Kind, StepKeys
from grader.messages import Text
from grader.notation.expressions.evaluate import Compute, Values
from grader.notation.expressions.functions import FLOAT_NOISE
from grader.notation.expressions.tree import Node
from grader.notation.phrases import Phrases
from grader.notation.quantities import NO_UNIT, NamedUnit
from grader.solution.choosing import Chooser

NUMERIC_KINDS = frozenset({"quantity", "count"})
PICKED_KINDS = frozenset({"yes_no", "options", "size", "choice"})
TEACHER_KINDS = frozenset({"sketch", "prose"})
# Later formulas can use the value of these.
VALUED_KINDS = NUMERIC_KINDS | PICKED_KINDS | {"equation"}


@dataclass(frozen=True, eq=False, slots=True)
class Formula:
    """One way to a value. `needs` names the givens, values and steps that `compute` reads."""

    needs: tuple[str, ...]
    compute: Compute
    spot: Spot
    tree: Node | None = None
    source: str = ""
    roots: Callable[[Values], list[float]] | None = None
    """Set if `tree` is an equation: all its admissible solutions."""


class Tolerance(NamedTuple):
    relative: float = 0.0
    absolute: float = 0.0

    def around(self, value: float) -> float:
        return (self.relative * abs(value) + self.absolute) * (1 + FLOAT_NOISE) + 1e-12 * abs(value)


@dataclass(frozen=True, eq=False, slots=True)
class Mistake:
    name: str
    points: Decimal
    hint: Text
    spot: Spot
    formula: Formula | None = None
    when: Formula | None = None
    says: Phrases[bool] | None = None


@dataclass(frozen=True, eq=False, slots=True)
class Option:
    id: str
    label: Text
    when: Formula | None = None
    least: Formula | None = None
    value: Formula | None = None


@dataclass(frozen=True, eq=False, slots=True)
class Step:
    id: str
    part: str
    kind: Kind
    points: Decimal
    formula: Formula
    keys: StepKeys
    spot: Spot
    tolerance: Tolerance
    unit: NamedUnit = NO_UNIT
    also: tuple[Formula, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    chooser: Chooser | None = None
    options: tuple[Option, ...] = ()
    option_words: Phrases[str] | None = None
    variables: tuple[tuple[str, NamedUnit], ...] = ()
    """The free variables of a formula that is itself the answer."""

    @property
    def ways(self) -> tuple[Formula, ...]:
        return (self.formula, *self.also)

    @property
    def all_formulas(self) -> list[Formula]:
        of_mistakes = (formula for mistake in self.mistakes for formula in (mistake.formula, mistake.when))
        return [*self.ways, *filter(None, of_mistakes)]
