"""What a paper's lines say, read once for all accounts. A statement that names a step is tied to it here."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache, partial
from itertools import islice
from typing import NamedTuple

from grader.marking.evidence.figures import Figure, figures_in
from grader.marking.script import Script
from grader.marking.verdicts import Tie
from grader.notation.answers import Answer, read_answer, signed_number
from grader.notation.characters import spell_greek
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.tokens import Clash, Dialect
from grader.notation.quantities import Quantity
from grader.notation.remarks import FREE_DIGIT
from grader.notation.shaped.forms import REAL
from grader.notation.statements import is_blank
from grader.notation.values import ValueReader
from grader.notation.working import Statement, statements_in
from grader.solution.exam import Exam
from grader.solution.solution import Solution
from grader.solution.steps import Step

MAX_STATEMENTS = 20
MAX_FIGURES = 60

_CHAIN_SIGNS = ("=", "≈", ":", "→", "⇒", "->")


class Claim(NamedTuple):
    statement: Statement
    line: int
    host: str
    """The step in whose line it stands, if any."""
    part: str
    """Empty for a line that may speak of any part."""
    of: str = ""
    """The step whose value it gives, where its name or its place as the line's answer says so."""


@lru_cache(maxsize=1024)
def in_reach(exam: Exam, part: str) -> frozenset[str]:
    """The steps that a part's working may speak of: its own, and those behind them."""
    steps = [step for step in exam.all_steps if step.part == part or not part]
    behind = exam.graph().upstream(need for step in steps for need in step.formula.needs)
    return frozenset(exam.steps.keys() & behind).union(step.id for step in steps)


@lru_cache(maxsize=64)
def open_to_evidence(exam: Exam) -> frozenset[str]:
    """The steps that need no line of their own: those not asked, and those that another route does without."""
    routes = [[{step.id for step in route.steps} for route in switch.alternatives] for switch in exam.switches]
    optional = {name for sets in routes for name in set.union(*sets) - set.intersection(*sets)}
    return frozenset(
        name
        for name, step in exam.steps.items()
        if (step.is_calculated or step.has_components) and (name in optional or name not in exam.asked)
    )


@dataclass(eq=False)
class Claims:
    solution: Solution
    script: Script
    named: dict[str, Tie] = field(default_factory=dict)
    """The steps that stand under their id in another line."""
    with_working: list[str] = field(init=False)
    _by_host: dict[str, list[Claim]] = field(default_factory=dict)
    _about: dict[str, list[Claim]] = field(default_factory=dict)
    _figures: dict[Claim, list[Figure]] = field(default_factory=dict)
    _answers: dict[tuple[Step, str, str], Answer] = field(default_factory=dict)

    def __post_init__(self) -> None:
        texts = self.script.texts
        self.with_working = (
            [name for name in texts if _is_chained(texts[name])] if _is_chained("".join(texts.values())) else []
        )
        for claim in self.of_working if self.has_working else ():
            if claim.of and claim.of != claim.host:
                self._tie_by_id(claim)

    @cached_property
    def dialect(self) -> Dialect:
        usual = self.solution.exam.vocabulary.dialect(self.script.thousands, Clash.UNIT_AFTER_NUMBER)
        return replace(usual, joined_units=True)

    def reader(self, step: Step, thousands: str) -> ValueReader:
        return ValueReader(step.unit, self.solution.exam.vocabulary, thousands, step.formula.tree)

    def answer(self, step: Step, text: str, thousands: str) -> Answer:
        key = (step, text, thousands)
        if (answer := self._answers.get(key)) is None:
            read = _reading(self.solution.exam, step, thousands)
            answer = self._answers[key] = step.sense.read(text, read) if step.sense else read(text)
        return answer

    def figures(self, claim: Claim) -> list[Figure]:
        if claim not in self._figures:
            found = figures_in(claim.statement.members, bool(claim.of), self.solution.exam.vocabulary, self.dialect)
            host = self.solution.exam.steps.get(claim.of)
            if host and host.table and not host.holds_numbers:  # The bare numbers are a designation.
                found = (figure for figure in found if figure.unit_text)
            if host and claim.host == host.id and host.id not in self.solution.exam.asked:
                # Who gives an unasked step a line means that step. An asked one may get where the student got to.
                found = (figure for figure in found if figure.text != claim.statement.members[-1])
            self._figures[claim] = list(islice(found, MAX_FIGURES))
        return self._figures[claim]

    def text_of(self, name: str) -> str:
        """What stands for the step on its own line, or else under its id."""
        return self.named[name].text if name in self.named else self.script.texts.get(name, "")

    @property
    def has_working(self) -> bool:
        return bool(self.script.notes or self.with_working)

    def about(self, step: Step) -> list[Claim]:
        """The claims with a value that may be this step's."""
        exam = self.solution.exam
        if step.id not in self._about:
            claims = [claim for name in _hosts(exam, step.id) for claim in self.in_line(name)]
            self._about[step.id] = claims + [claim for claim in self.in_notes if step.id in in_reach(exam, claim.part)]
        return self._about[step.id]

    def in_line(self, name: str) -> list[Claim]:
        if name not in self._by_host:
            step, text = self.solution.exam.steps[name], self.script.texts.get(name, "")
            is_silent = not step.answer_is_value or is_blank(text) or self._is_only_its_result(step, text)
            is_silent = is_silent or (step.is_guessable and not FREE_DIGIT.search(text))
            self._by_host[name] = [] if is_silent else list(self._claims_of(step, text))
        return self._by_host[name]

    @cached_property
    def in_notes(self) -> list[Claim]:
        return [
            Claim(statement, note.line + offset, "", note.part, self._step_named(statement, note.part))
            for note in self.script.notes
            for offset, line in enumerate(note.text.split("\n"), "\n" in note.text)
            for statement in statements_in(line)[:MAX_STATEMENTS]
        ]

    @cached_property
    def of_working(self) -> list[Claim]:
        """All but the lines that are a mere result."""
        return [*(claim for name in self.with_working for claim in self.in_line(name)), *self.in_notes]

    @cached_property
    def own_symbols(self) -> dict[str, Claim]:
        """The student's own names for values. One that is given two values stands for none."""
        found: dict[str, list[Claim]] = {}
        for claim in self.of_working:
            name = claim.statement.name
            if name and not claim.of and claim.statement.has_value and name not in self.solution.exam.symbols:
                found.setdefault(name, []).append(claim)
        return {name: claims[0] for name, claims in found.items() if len(claims) == 1}

    def with_own_values(self, member: str) -> str:
        def value(word: re.Match[str]) -> str:
            claim = self.own_symbols.get(word[0])
            return f"({claim.statement.members[-1]})" if claim else word[0]

        return re.sub(r"(?<![\w°])(?<![0-9] )[^\W\d]\w*", value, member) if self.own_symbols else member

    def is_stated(self, step: Step, value: float) -> bool:
        """Whether a given, or a cell of a given row, has this value in the step's dimension."""
        stated = self.solution.stated
        for name, column in _stated_like(self.solution.exam, step):
            held = stated[name].value
            if math.isclose(value, held.cells.get(column, math.nan) if column else held):
                return True
        return False

    @cached_property
    def printed_numbers(self) -> set[float]:
        return {
            given.stated.typed.value for given in self.solution.stated.values() if isinstance(given.stated, Quantity)
        }

    def _is_only_its_result(self, step: Step, text: str) -> bool:
        """Most lines are a number and its unit. Only an asked step's wrong one may be another step's."""
        typed, _, unit_text = text.partition(" ")
        with suppress(NotationError, Undefined, KeyError):
            if unit_text == step.unit.spelling and (number := signed_number(typed, self.script.thousands)):
                is_asked = step.id in self.solution.exam.asked and step.id not in open_to_evidence(self.solution.exam)
                return not is_asked or step.is_same(step.unit.unit.to_si(number[0]), self.solution.scope()[step.id])
        return False

    def _claims_of(self, step: Step, text: str) -> Iterator[Claim]:
        statements = statements_in(text)[-MAX_STATEMENTS:]
        columns = step.table.units if step.table else ()
        names = ["" if one.name in columns else self._step_named(one, step.part, in_a_line=True) for one in statements]
        possible = [index for index, one in enumerate(statements) if one.has_value or not step.holds_numbers]

        def is_the_answer(index: int) -> tuple[bool, bool, bool, int]:
            return names[index] == step.id, not names[index], statements[index].concludes, index

        answer = max(possible, key=is_the_answer, default=None)
        for index, statement in enumerate(statements):
            of = step.id if index == answer else names[index]
            yield Claim(statement, self.script.lines.get(step.id, 0), step.id, step.part, of)

    def _step_named(self, statement: Statement, part: str, in_a_line: bool = False) -> str:
        """A student may well use another part's id as a symbol of their own, and `q` for what is not `Q`."""
        exam = self.solution.exam
        name = exam.vocabulary.names.symbol(statement.name) if statement.name and statement.has_value else None
        if name is None and statement.name and (step := exam.steps.get(statement.name)):
            name = step.id if step.could_be(statement.members[-1], exam) else None
        if name is None or name not in exam.steps or exam.steps[name].by_teacher:
            return ""
        if name not in exam.asked:
            is_alike = spell_greek(statement.name)[0].isupper() == spell_greek(name)[0].isupper()
            return name if is_alike and name in in_reach(exam, part) else ""
        return name if part in ("", exam.steps[name].part) or (in_a_line and name == statement.name) else ""

    def _tie_by_id(self, claim: Claim) -> None:
        name, text = claim.of, claim.statement.text
        if self.script.texts.get(name):
            return
        if earlier := self.named.get(name):  # Its reader finds out whether the two agree.
            self.named[name] = earlier._replace(text=f"{earlier.text}\n{text}") if text != earlier.text else earlier
            return
        self.named[name] = Tie(text, claim.line, "id")
        if claim.host and name in self.solution.exam.asked - open_to_evidence(self.solution.exam):
            self.script.warn("marking.answer_inside_another", line=claim.line, step=name, text=text[:60])


def _is_chained(text: str) -> bool:
    return any(map(text.__contains__, _CHAIN_SIGNS))


@lru_cache(maxsize=4096)
def _reading(exam: Exam, step: Step, thousands: str) -> Callable[[str], Answer]:
    reader = ValueReader(step.unit, exam.vocabulary, thousands, step.formula.tree)
    return partial(read_answer, reader=reader, own_id=step.id, label=f"{step.keys.label.en} {step.keys.label.de}")


@lru_cache(maxsize=4096)
def _hosts(exam: Exam, name: str) -> tuple[str, ...]:
    return tuple(host for host, step in exam.steps.items() if name in in_reach(exam, step.part))


@lru_cache(maxsize=1024)
def _stated_like(exam: Exam, step: Step) -> tuple[tuple[str, str], ...]:
    """Each given of the step's dimension; for a row, each such column."""
    return tuple(
        (name, column)
        for name, given in {**exam.constants, **exam.givens}.items()
        for column, other in ((given.shape.columns or {}) if given.table else {"": given.shape.dimension}).items()
        if other == step.unit.unit.dimension and given.shape.form == REAL
    )
