"""What marking gives. Every report is drawn from one `Result`, and its points are exact."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, NamedTuple

from grader.messages import Message, Text
from grader.solution.edits.edit import EditedFormula

Verdict = Literal["correct", "follow_through", "implied", "partial", "wrong", "missing", "review"]
FULL_VERDICTS = frozenset({"correct", "follow_through", "implied"})
DIAGNOSED = "diagnosed"
ZERO = Decimal(0)


class Explained(NamedTuple):
    """One line of a mark's derivation."""

    message: Message
    gives_away: bool


class StepResult(NamedTuple):
    id: str
    verdict: Verdict
    cause: str | None
    points: Decimal
    max_points: Decimal
    answer: str | None
    """As typed; None if nothing was."""
    reason: Message
    label: Text
    expected: object = None
    """The model answer, only if it was asked for."""
    proposed: tuple[str, ...] | None = None
    """The checklist items that keywords suggest; None where no keyword applies."""
    number: float | None = None
    """A numeric answer in base units."""
    earned_by: tuple[str, ...] = ()
    """For an unwritten step: the later steps that would earn it if the teacher accepts them."""
    in_working: bool = False
    """The answer has no line of its own, and was found in the working."""
    derivation: tuple[Explained, ...] = ()
    """Only if it was asked for."""
    edits: tuple[EditedFormula, ...] = ()
    """Each of these gives the answer. Unless its cause is `diagnosed`, that may be chance."""


@dataclass(frozen=True, slots=True)
class PartResult:
    id: str
    steps: tuple[StepResult, ...]
    route: str | None = None
    dropped: bool = False
    """A dropped part keeps its verdicts, and its steps are worth nothing."""

    @property
    def points(self) -> Decimal:
        return sum([step.points for step in self.steps], ZERO)

    @property
    def max_points(self) -> Decimal:
        return sum([step.max_points for step in self.steps], ZERO)

    @property
    def pending_points(self) -> Decimal:
        return sum([step.max_points for step in self.steps if step.verdict == "review"], ZERO)


@dataclass(frozen=True, slots=True)
class Result:
    file: str
    exam: str
    title: Text
    student: str | None
    variant: str | None
    parts: tuple[PartResult, ...]
    warnings: tuple[Message, ...] = ()
    conventions: tuple[tuple[Text | str, str], ...] = ()
    """Each convention that was read otherwise than in the model solution, with its option."""
    explains: Literal["no", "without results", "all"] = "no"
    """How much of each step's derivation is for the student's eyes."""
    bonus: Decimal = ZERO
    """From the teacher. It counts towards the points, and not towards those possible."""

    @property
    def points(self) -> Decimal:
        return sum([part.points for part in self.parts], self.bonus)

    @property
    def max_points(self) -> Decimal:
        return sum([part.max_points for part in self.parts], ZERO)

    @property
    def pending_points(self) -> Decimal:
        return sum([step.max_points for part in self.parts for step in part.steps if step.verdict == "review"], ZERO)

    @property
    def steps(self) -> Iterator[StepResult]:
        return (step for part in self.parts for step in part.steps)

    def explanation(self, step: StepResult) -> list[Message]:
        lines = step.derivation if self.explains != "no" else ()
        return [line.message for line in lines if self.explains == "all" or not line.gives_away]

    def step(self, step_id: str) -> StepResult:
        for step in self.steps:
            if step.id == step_id:
                return step
        raise KeyError(step_id)
