"""Reads one value, with its unit and the words around it. The dimension wanted settles an open spelling."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.levels import is_sum_of_levels
from grader.notation.expressions.tokens import Clash
from grader.notation.expressions.tree import (
    Literal,
    Node,
    Operation,
    has_operation,
    literals_of,
    rewrite,
    symbols_of,
    with_log_as,
)
from grader.notation.expressions.typed import Vocabulary, in_degrees, read_expression, unsigned
from grader.notation.numbers.reading import Number
from grader.notation.quantities import NamedUnit
from grader.notation.remarks import FREE_DIGIT, require_harmless
from grader.notation.statements import members
from grader.notation.units.compound import second_units, units_for
from grader.notation.units.dimensions import FORCE, PER_TIME, PRESSURE, Dimension
from grader.notation.units.spelling import POWER_WORDS
from grader.notation.units.values import ONE, Unit
from grader.notation.units.words import is_usual_unit

_MOST_WORDS_IN_A_UNIT = 7
_VALUE_START = re.compile(r"[-+(√ ]*(?:(?<![\w{])(?:(?<!\w\.)|(?=[0-9]))[.,]?[0-9]|(?<!\w)π)")
_LAST_REMARK = re.compile(
    r" ?(?:\([^()]*\)|\[[^\[\]]*\]|[↑↓←↻↺])$|(?:[,.:]? |(?<=[0-9])-|/(?=\w{4}))[^\W\d][\w'-]*[.,:]?$"
)
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_LIMIT = re.compile(r"zul|grenz|erf|limit|allow|permi|req", re.IGNORECASE)
_TWO_SIGNS = re.compile(r"∓|\+-|-\+")
_ALSO_WORDS = frozenset({"in", "at", "am", "a", "as", "As"})
_SENSE_LETTERS = frozenset("CTZD")


class Value(NamedTuple):
    number: float
    unit: Unit | None
    """None if no unit was typed."""
    typed: Number | None
    """None for worked arithmetic, which has no last digit."""
    unit_text: str = ""

    @property
    def si(self) -> float:
        unit = self.unit
        return unit.to_si(self.number) if unit else self.number


class Found(NamedTuple):
    values: list[Value]
    """Empty for a formula in the exam's symbols; several if the text offers a choice."""
    others: list[Value]
    """What other ordinary readings of the same characters give."""


@dataclass(frozen=True)
class ValueReader:
    wanted: NamedUnit
    vocabulary: Vocabulary
    thousands: str = ""
    model: Node | None = None
    """The rubric's formula."""

    @property
    def log(self) -> str:
        """What a `log` without a base is."""
        return "ln" if self.model and has_operation(self.model, "ln", "log", "exp", "euler") else "log10"

    def fits(self, value: Value) -> bool:
        return (value.unit or ONE).dimension == self.wanted.unit.dimension

    def attempt(self, text: str) -> list[Value]:
        try:
            return self.read(text).values
        except NotationError:
            return []

    def read(self, text: str) -> Found:
        if _TWO_SIGNS.search(text):
            raise NotationError("notation.two_signs")
        whole: Found | NotationError
        try:
            whole = self._expression(text)
        except NotationError as error:
            whole = error
        is_fine = isinstance(whole, Found) and all(map(self.fits, whole.values))
        if isinstance(whole, Found) and is_fine and not re.search(r"[\w%°] [(\[][^()]*$", text.removesuffix(")")):
            return whole
        try:
            inner = self._among_words(text)
        except NotationError:
            if isinstance(whole, NotationError) or is_fine or not text[-1:].isalpha():
                raise
            inner = None
        if isinstance(whole, NotationError):
            if inner is None:
                raise whole
            return inner
        if inner and is_fine and re.search(r"[0-9)] [(\[][^()]*[0-9] ?[-+*/]", text):  # `2 (3 + 4)`
            return Found(whole.values, whole.others + inner.values)
        return inner or whole

    def _among_words(self, text: str) -> Found | None:
        """`The force is 150 kN (upwards)`. The value is the longest piece that fits."""
        start = _VALUE_START.search(text)
        if start is None:
            return None
        lead, rest = text[: start.start()], text[start.start() :].strip()
        ends = [len(rest)]
        while len(ends) < 40 and (remark := _LAST_REMARK.search(rest, max(ends[-1] - 200, 1), ends[-1])):
            ends.append(remark.start())
        misfit: Found | None = None
        for end in ends[-_MOST_WORDS_IN_A_UNIT:]:
            try:
                found = self._expression(rest[:end]) if lead or end < len(rest) else Found([], [])
            except NotationError:
                continue
            trail = rest[end:]
            if not found.values or self._continues_the_unit(trail):
                continue
            if self.fits(found.values[0]):
                return self._with_remarks(found, lead, trail, has_dash=rest.startswith("- "))
            if misfit is None and not _BRACKETED.sub("", trail).strip(" ↑↓←"):
                misfit = self._with_remarks(found, lead, trail, has_dash=False)
        return misfit

    def _continues_the_unit(self, trail: str) -> bool:
        """`150 kN m` and `2 kW pro h` have a wrong unit, and `3 j` is no real number."""
        words = [word for word in re.split(r"[ /-]+", trail.strip()) if word and word not in ("pro", "per", "je")]
        if not words or trail[0] in ",.:" or (words[0] in _ALSO_WORDS and len(words) > 1):
            return False
        if words[0] in _SENSE_LETTERS and self.wanted.unit.dimension in (FORCE, PRESSURE):
            return False
        return is_usual_unit(words[0]) or words[0] in POWER_WORDS or (len(words[0]) == 1 and words[0].isalpha())

    def _with_remarks(self, found: Found, lead: str, trail: str, has_dash: bool) -> Found:
        require_harmless(lead)
        values, others = list(found.values), list(found.others)
        first = values[0]
        for remark in _BRACKETED.findall(trail):
            last = members(remark)[-1:]
            is_named = "=" in remark.lstrip("=") or _LIMIT.match(remark)
            if last and FREE_DIGIT.search(last[0]) and (said := self.attempt(last[0])):
                if not is_named and not (said[0].unit or self.fits(said[0])):
                    raise NotationError("notation.may_change_it", text=remark[:20])
                (others if is_named else values).extend(said)
            elif first.unit is None and first.typed and (units := self.units(remark.removeprefix("in "))):
                values = [first._replace(unit=unit, unit_text=remark) for unit in units]
            elif len(remark) > 1 and is_usual_unit(remark) and remark != first.unit_text:
                raise NotationError("notation.may_change_it", text=remark)
            elif not (remark.startswith("=") and self.vocabulary.names.symbol(remark[1:].strip())):
                require_harmless(remark)
        require_harmless(words := _BRACKETED.sub("", trail).removeprefix("-") + ".")
        if first.unit is None and len(words) > 1:  # The word may be a misspelt per cent.
            others.append(first._replace(unit=Unit(0.01)))
        return Found(values, others + ([first._replace(number=-first.number)] if lead and has_dash else []))

    def units(self, text: str) -> list[Unit]:
        """What the text means as the unit of this answer. Several if mending the letter case leaves a choice."""
        wanted, aliases = self.wanted.unit, self.vocabulary.aliases
        if any(_is_same(unit, wanted) for unit in second_units(text, wanted.dimension, aliases)):
            return [wanted]  # Where the exam's ton is the metric one, so is the student's.
        return [self._as_wanted(unit) for unit in units_for(text, wanted.dimension, aliases)]

    def _as_wanted(self, unit: Unit) -> Unit:
        wanted, twin = self.wanted.unit, self.wanted.twin
        if twin and unit.dimension == twin.dimension:
            return wanted.scaled(unit.factor / twin.factor)
        if unit.dimension != wanted.dimension:
            return unit
        if self.wanted.is_difference:
            return unit._replace(offset=0.0)
        # Between revolutions and radians lies 2π. A bare `1/s` is whichever is wanted.
        if unit.angle == 1 and (wanted.counts_turns or (not wanted.angle and wanted.dimension == PER_TIME)):
            return unit.scaled(1 / math.tau if wanted.turns or wanted.factor != 1 else 1)._replace(angle=0)
        if wanted.angle == 1 and not unit.angle and (unit.turns or wanted.dimension == PER_TIME):
            return unit.scaled(math.tau if unit.turns else 1)._replace(angle=1)
        return unit

    def _expression(self, text: str) -> Found:
        if (found := re.fullmatch(r"(.*[0-9]) in (\S+)", text)) and self.units(found[2]):
            with suppress(NotationError):
                if self.fits((inner := self._expression(f"{found[1]} {found[2]}")).values[0]):
                    return inner  # 75 in kN
        dialect, wanted = self.vocabulary.dialect(self.thousands, Clash.UNIT), self.wanted.unit.dimension
        tree, dimension = read_expression(text, wanted, self.vocabulary, dialect)
        if symbols_of(tree):
            if dimension != wanted:  # `n/a` is no formula.
                raise NotationError("notation.no_value")
            return Found([], [])
        values = self._values(with_log_as(self.log, tree), dimension)
        if isinstance(bare := unsigned(tree)[1], Literal):
            seconds = second_units(bare.unit_text, wanted, self.vocabulary.aliases) if bare.unit_text else []
            return Found(values, [values[0]._replace(unit=self._as_wanted(unit)) for unit in seconds])
        others = []
        for log, is_long in (("ln", False), ("log10", False), (self.log, True)):
            with suppress(NotationError):
                other = replace(dialect, long_divisors=is_long, long_exponents=is_long)
                tree, dimension = read_expression(text, wanted, self.vocabulary, other)
                others += [] if symbols_of(tree) else self._values(with_log_as(log, tree), dimension)
        return Found(values, others)

    def _values(self, tree: Node, dimension: Dimension) -> list[Value]:
        literals, wanted = literals_of(tree), self.wanted.unit
        if not any(literal.typed for literal in literals) and not has_operation(tree, "pi"):
            raise NotationError("notation.no_value")
        with_units = [literal for literal in literals if literal.unit_text]
        sign, bare = unsigned(tree)
        if isinstance(bare, Literal):
            return self.in_unit(sign * bare.number, bare.typed, bare.unit_text)
        if isinstance(bare, Operation) and bare.name == "*" and len(with_units) == 1:
            amount, last = bare.operands
            if last is with_units[0] and with_units[0].typed is None:  # (1 + 1/2) h, 4π rad
                alone = unsigned(amount)[1]
                typed = alone.typed if isinstance(alone, Literal) else None
                return self.in_unit(sign * _number(amount), typed, with_units[0].unit_text)
        if isinstance(bare, Operation) and bare.name == "/" and dimension != wanted.dimension:
            sides = [side for side in bare.operands if isinstance(side, Literal) and side.unit_text]
            if [side.unit.dimension for side in sides] == [wanted.dimension] * 2:  # 150 kN / 139 kN
                return [Value(side.number, side.unit, side.typed, side.unit_text) for side in sides]
        if any(literal.unit.level for literal in literals) and not is_sum_of_levels(tree):
            raise NotationError("notation.level_in_arithmetic")
        if any(literal.unit.offset for literal in literals):
            return [self._on_one_scale(tree, dimension)]
        is_angle = bool(wanted.angle) and has_operation(tree, "asin", "acos", "atan", "atan2", "pi")
        unit = Unit(dimension=dimension, angle=wanted.angle if dimension == wanted.dimension else 0)
        return [Value(_number(tree), self._as_wanted(unit) if with_units or is_angle else None, None)]

    def in_unit(self, number: float, typed: Number | None, unit_text: str) -> list[Value]:
        if not unit_text:
            return [Value(number, None, typed)]
        if not (units := self.units(unit_text)):
            raise NotationError("notation.unknown_unit", unit=unit_text)
        is_ratio = self.model and not self.wanted.spelling and not has_operation(self.model, "log", "log10", "ln")
        if unit_text == "dB" and is_ratio:  # Of powers or of amplitudes?
            raise NotationError("notation.may_change_it", text=unit_text)
        powers = {_power_named(text) for text in (unit_text, self.wanted.spelling)} - {""}
        if len(powers) > 1 and not (self.wanted.spelling.endswith("W") and "va" in powers):
            raise NotationError("notation.may_change_it", text=unit_text)
        return [Value(number, unit, typed, unit_text) for unit in units]

    def _on_one_scale(self, tree: Node, dimension: Dimension) -> Value:
        """`22 °C - 4 °C` is 18 °C, be that a temperature or a difference. `25 °C + 273 K` is a conversion."""
        literals = literals_of(tree)
        scale, *more = {literal.unit for literal in literals if literal.unit.offset}
        converts = any(273 <= literal.number <= 273.2 and not literal.unit.offset for literal in literals)
        if more or converts or dimension != scale.dimension:
            raise NotationError("notation.celsius_in_arithmetic")
        steps = rewrite(
            tree, lambda node: replace(node, unit=node.unit._replace(offset=0.0)) if isinstance(node, Literal) else None
        )
        return Value(_number(steps) / scale.factor, self._as_wanted(scale), None)


def _power_named(unit_text: str) -> str:
    """Real, apparent and reactive power share a dimension, and only volts times amperes are also watts."""
    found = re.fullmatch(r"[kmg]?(w|va|var)", unit_text.lower())
    return found[1] if found else ""


def _number(tree: Node) -> float:
    try:
        result = evaluate(rewrite(tree, in_degrees), {})
    except Undefined:
        raise NotationError("notation.undefined") from None
    if isinstance(result, bool):
        raise NotationError("notation.no_value")
    return float(result)


def _is_same(one: Unit, other: Unit) -> bool:
    return math.isclose(one.factor, other.factor) and one.offset == other.offset and one.angle == other.angle
