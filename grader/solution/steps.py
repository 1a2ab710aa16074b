"""A rubric's step, and all that a kind of answer must provide. Each kind is a subclass in `grader.kinds`."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Any, ClassVar, Literal, NamedTuple, Self

from grader.formats.document import Spot
from grader.formats.rubric import StepKeys
from grader.messages import Language, Message, Text, word
from grader.messages.safe_text import one_line
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.expressions.functions import FLOAT_NOISE
from grader.notation.expressions.tree import Node
from grader.notation.phrases import Phrases
from grader.notation.quantities import NO_UNIT, NamedUnit
from grader.notation.statements import is_blank
from grader.solution.edits.edit import Diagnosis
from grader.solution.formulas import Formula, FormulaCompiler
from grader.solution.tables import Table, same_pick
from grader.solution.worked.boxes import Box

if TYPE_CHECKING:
    from grader.marking.own_work import Work
    from grader.marking.verdicts import Mark
    from grader.notation.senses import Sense
    from grader.solution.exam import Exam, Reading
    from grader.solution.graph import Scope
    from grader.solution.shapes import DimensionChecker
    from grader.solution.solution import Solution
    from grader.solution.worked.lines import Line, Working


LEAST_KELVIN = 0.1


class Tolerance(NamedTuple):
    relative: float = 0.0
    absolute: float = 0.0
    zero: float = 0.0
    """Where the scale starts that the relative part is taken on, as at 0 °C."""
    period: float = 0.0
    """After which a direction repeats. The relative part is then taken of the value nearest to zero."""
    is_ratio: bool = False
    """It is stated in dB, so it is taken of the smaller of two values."""

    def around(self, value: float) -> float:
        share = self.relative * abs(math.remainder(value, self.period) if self.period else value - self.zero)
        if self.zero and self.relative:
            share = max(share, LEAST_KELVIN)
        return (share + self.absolute) * (1 + FLOAT_NOISE) + 1e-12 * abs(value)

    def nearest(self, value: float, to: float) -> float:
        """Of the values that stand for the same direction."""
        return to + math.remainder(value - to, self.period) if self.period and math.isfinite(value) else value


@dataclass(frozen=True, eq=False, slots=True)
class Mistake:
    name: str
    points: Decimal
    hint: Text
    spot: Spot
    formula: Formula | None = None
    when: Formula | None = None
    says: Phrases[bool] | None = None


class AnswerField(NamedTuple):
    """Where the answer goes on paper, in the form and in a sheet."""

    control: Literal["line", "text", "drawing"] = "line"
    is_short: bool = False
    shows_symbol: bool = False
    takes_unit: bool = False
    takes_several: bool = False
    """Of the options offered."""


class Understood(NamedTuple):
    """What a text was taken for. The student sees it during the test, so it says nothing of what is right."""

    boxes: tuple[Box, ...] = ()
    note: Message | None = None


@dataclass(frozen=True, eq=False)
class Step(ABC):
    """A kind writes the three abstract methods. The rest suits a step whose answer is its value."""

    keys_model: ClassVar[type[StepKeys]]
    field: ClassVar[AnswerField] = AnswerField()
    has_value: ClassVar[bool] = False
    """Later formulas can use it."""
    is_calculated: ClassVar[bool] = False
    """The answer is a number that a formula gives."""
    has_components: ClassVar[bool] = False
    """The answer is several numbers that a formula gives, as a vector's."""
    is_discrete: ClassVar[bool] = False
    """The answer is one of separate values, so a nearly right input can tip it over to another."""
    is_guessable: ClassVar[bool] = False
    """A right answer shows none of the work before it."""
    is_condition: ClassVar[bool] = False
    """Its id can stand where a condition is needed."""
    holds_numbers: ClassVar[bool] = False
    """Its answers show the student's decimal mark, which `Blatt 1.2` in prose does not."""
    by_teacher: ClassVar[bool] = False

    id: str
    part: str
    points: Decimal
    formula: Formula
    keys: StepKeys
    spot: Spot
    tolerance: Tolerance
    unit: NamedUnit = NO_UNIT
    also: tuple[Formula, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    sense: Sense | None = None
    """The words that stand for its sign."""

    @property
    def ways(self) -> tuple[Formula, ...]:
        return (self.formula, *self.also)

    @property
    def all_formulas(self) -> list[Formula]:
        of_mistakes = (formula for mistake in self.mistakes for formula in (mistake.formula, mistake.when))
        return [*self.ways, *filter(None, of_mistakes)]

    @property
    def answer_is_value(self) -> bool:
        return self.is_calculated or self.is_discrete or self.has_components

    @property
    def is_measured(self) -> bool:
        """The answer may lie anywhere on a scale."""
        return self.is_calculated and not self.is_discrete

    # Compiling

    @abstractmethod
    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        """The step with its `formula`. A fault goes to the compiler's problems, and leaves the formula broken."""

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        """Another formula or a mistake, written as the step itself is."""
        return compiler.formula(text, spot)

    def equation(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        """For a kind that takes the key `equation`."""
        return compiler.equation(text, spot, self.id, self.unit, self.keys.between, self.spot / "between")

    def declared_shape(self) -> Shape | None:
        """What its id stands for in later formulas, as far as its keys say."""
        return Shape(self.unit.unit.dimension) if self.has_value else None

    def inferred_shape(self, checker: DimensionChecker) -> Shape | None:
        """The same, where that depends on the steps before it."""
        return None

    def check_dimensions(self, checker: DimensionChecker) -> None:
        checker.check_ways(self)

    # Its value

    @property
    def table(self) -> Table | None:
        """The table that its value is a row of."""
        return None

    @property
    def is_never_negative(self) -> bool:
        return False

    @property
    def compared(self) -> tuple[str, ...]:
        """The ids whose values it weighs against each other to reach a pick."""
        return ()

    def is_same(self, value: float, true: float, tolerances: float = 1) -> bool:
        return same_pick(value, true)

    def fault_of_value(self, value: float) -> Message | None:
        """Why the rubric's own result cannot be an answer of this kind: the message of a code of `grade check`."""
        return None

    def check_published(self, solution: Solution) -> Literal["agrees", "drifts", "differs"] | None:
        """How `expect` stands to the true value. None has it marked like a student's answer."""
        return None

    # Judging

    def is_written(self, text: str) -> bool:
        return not is_blank(text)

    @abstractmethod
    def judge(self, text: str, work: Work) -> Mark | None:
        """None if the text turns out to answer nothing. A `NotationError` leaves it to the teacher."""

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood | None:
        """How `judge` reads the text, without any formula or value of the rubric. It may raise a `NotationError`."""
        return None

    def plainly_right(self, text: str, work: Work) -> Mark | None:
        """A shortcut for speed: what `judge` would give a right answer of the commonest form, else None."""
        return None

    def judge_in_working(self, text: str, work: Work) -> Mark | None:
        """The same for a text that stands in other working, where units may be dropped."""
        return self.judge(text, work)

    def is_written_as(self, value: Any, text: str, work: Work) -> bool:
        """For a kind with components: whether the text is this very value, to enough digits to rule out chance."""
        return False

    def is_bare_guess(self, text: str, work: Work) -> bool:
        """For a kind with components: whether the text is one digit for each, or a given, without any working."""
        return False

    def could_be(self, text: str, exam: Exam) -> bool:
        """For a kind with components: whether a text under its id has them, so that `F = 260 N` is not the vector."""
        return False

    def diagnosis(self, text: str, mark: Mark, work: Work) -> Diagnosis:
        """For a wrong answer that nothing else explains: the edits that lead to it."""
        return Diagnosis()

    def rule(self, formula: Formula) -> object:
        """One of its formulas in a few words, for the explanation of a mark."""
        return " ".join(formula.source.split())

    # Model answer, paper and worked solution

    def worded(self, value: float, scope: Scope) -> object:
        """A value as a student would type it, in either language."""
        return self.unit.show(value)

    def model_answer(self, solution: Solution, reading: Reading | None = None) -> object:
        scope = solution.scope(reading)
        return self.worded(scope[self.id], scope)

    @property
    def offered(self) -> tuple[Text, ...]:
        """What a student ticks, in place of writing."""
        return ()

    @property
    def letters(self) -> tuple[str, ...]:
        """One for each of those, if they are printed in the author's order."""
        return ()

    @abstractmethod
    def worked_lines(self, working: Working) -> Iterable[Line]:
        """What a teacher writes for it: formula, numbers put in, result."""

    def result(self, working: Working) -> Box:
        return ("text", [one_line(word(self.model_answer(working.solution, working.reading), working.lang))])

    def short_result(self, working: Working) -> Box:
        """For the marking key, where the unit stands in the column's head."""
        return self.result(working)

    def mistaken_result(self, tree: Node, working: Working) -> Box:
        return working.symbols(tree)

    def stands_for(self, value: Any) -> Node | None:
        """What later lines put in for its value, if not the number."""
        return None
