"""A generator file, compiled: from one pick for each varied name to a student's givens.

Nothing here reads the rubric's formulas, so mending a rubric cannot change what a code means.
"""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import Any

from grader.formats.document import Document
from grader.formats.generator import GeneratorFile
from grader.messages import Text
from grader.notation.digital.bits import BitFormat
from grader.notation.errors import NotationError, Undefined
from grader.notation.numbers.reading import read_number
from grader.notation.quantities import Quantity, with_unit
from grader.notation.shaped.forms import COMPLEX, Form
from grader.notation.shaped.stated import ShapedQuantity
from grader.notation.shaped.values import Shaped, Vector, angle_of, components
from grader.solution.exam import Exam
from grader.solution.formulas import Formula
from grader.solution.givens import Given
from grader.solution.tables import Table

Picks = Mapping[str, int]


@dataclass(frozen=True, eq=False)
class Domain:
    """The values of one varied name: those `listed`, or `count` steps from `start`."""

    template: Given
    count: int
    listed: tuple[str, ...] = ()
    start: Decimal = Decimal(0)
    step: Decimal = Decimal(0)
    unit: str = ""

    def given(self, pick: int) -> Given:
        text = self.listed[pick] if self.listed else _stated(self.start + pick * self.step, self.unit)
        return self.template.restated(text)


@dataclass(frozen=True, eq=False)
class Derived:
    id: str
    label: Text
    formula: Formula
    step: Quantity | None
    is_difference: bool = False
    is_complex: bool = False
    is_polar: bool = False
    bits: BitFormat | None = None

    def given(self, value: float | Shaped) -> Given:
        if self.is_complex or isinstance(value, Shaped):
            return self._shaped(value if isinstance(value, Vector) else complex(value))
        return self._real(value)

    @cached_property
    def step_size(self) -> Decimal:
        assert self.step is not None
        return self.step.decimal

    def _shaped(self, value: Shaped) -> Given:
        """Each component is rounded to the step. Of a phasor the amount is, and its angle to a tenth of a degree."""
        assert self.step is not None
        amounts = (abs(value),) if self.is_polar else components(value)
        numerals = [self._real(amount).text().removesuffix(self.step.unit.spelling).strip() for amount in amounts]
        if self.is_polar and isinstance(value, complex):
            numerals.append(f"{round(round(math.degrees(angle_of(value)), 7), 1) + 0.0:g}")
        form = Form(len(numerals)) if isinstance(value, Vector) else COMPLEX
        stated = ShapedQuantity(tuple(numerals), self.step.unit, form, self.is_polar)
        return Given(self.id, self.label, stated, is_difference=self.is_difference)

    def _real(self, value: float) -> Given:
        assert self.step is not None
        # Ten digits first, so that the last bit of another machine's `pow` cannot tip the rounding.
        steps = float(f"{self.step.unit.unit.from_si(value) / self.step.typed.value:.10g}")
        return _on_step(self, math.floor(steps + 0.5))


@lru_cache(maxsize=8192)
def _on_step(derived: Derived, steps: int) -> Given:
    assert derived.step is not None
    number = read_number(f"{abs(steps * derived.step_size).normalize():f}")
    signed = number._replace(value=-number.value) if steps < 0 else number
    if derived.bits and round(signed.value) not in derived.bits.range:
        raise Undefined
    stated = Quantity(signed, derived.step.unit)
    return Given(derived.id, derived.label, stated, is_difference=derived.is_difference, bits=derived.bits)


@dataclass(frozen=True)
class Draw:
    givens: dict[str, Given]
    helpers: dict[str, Any]


class Underivable(Exception):
    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.name = name


def _stated(number: Decimal, unit: str) -> str:
    return with_unit(f"{number.normalize():f}", unit)


@dataclass(frozen=True, eq=False)
class Generator:
    exam: Exam
    document: Document[GeneratorFile]
    domains: Mapping[str, Domain]
    derived: Mapping[str, Derived]
    requirements: tuple[Formula, ...]
    tables: Mapping[str, Table]

    @cached_property
    def _fixed(self) -> dict[str, Any]:
        printed = {**self.exam.constants, **self.exam.givens}
        return {**self.tables, **{name: self._value(given) for name, given in printed.items()}}

    @cached_property
    def counts(self) -> dict[str, int]:
        """How many values each varied name has, in alphabetical order."""
        return {name: self.domains[name].count for name in sorted(self.domains)}

    @cached_property
    def _picked(self) -> dict[str, dict[int, tuple[Given, Any]]]:
        """By varied name and pick: each given that has been drawn, with its value."""
        return {name: {} for name in self.domains}

    @cached_property
    def _helpers(self) -> list[str]:
        return [name for name in (*self.domains, *self.derived) if name not in self.exam.givens]

    @cached_property
    def definition(self) -> str:
        """What a code depends on. Comments, spacing, order of ranges and constraints are no part of it."""
        content = self.document.content
        vary = sorted([name, keys.start, keys.to, keys.step, *keys.one_of] for name, keys in content.vary.items())
        derive = [[name, keys.formula, keys.step] for name, keys in content.derive.items()]
        return json.dumps([vary, derive], ensure_ascii=False).replace(" ", "")

    def _value(self, given: Given) -> Any:
        """That a given is a difference may follow from the rubric, which must have no say here."""
        if given.is_difference and given.id in self.exam.compiler.meanings.differences:
            assert isinstance(given.stated, Quantity)
            return given.stated.si
        return given.value

    def draw(self, picks: Picks) -> Draw:
        givens, values = dict(self.exam.givens), dict(self._fixed)
        for name, picked in self._picked.items():
            if (pick := picks[name]) not in picked:
                given = self.domains[name].given(pick)
                picked[pick] = given, self._value(given)
            givens[name], values[name] = picked[pick]
        for name, derived in self.derived.items():
            try:
                values[name] = derived.formula.compute(values)
                if derived.step:
                    given = givens[name] = derived.given(values[name])
                    values[name] = self._value(given)
            except (Undefined, NotationError, ArithmeticError, ValueError):
                raise Underivable(name) from None
        for name in self._helpers:
            givens.pop(name, None)
        return Draw(givens, {name: values[name] for name in self._helpers})
