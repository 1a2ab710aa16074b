"""The functions that a typed formula may stand for."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from grader.notation.characters import plain
from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.expressions.parser import parse_typed
from grader.notation.expressions.tokens import Clash, Dialect
from grader.notation.expressions.tree import (
    Literal,
    Node,
    Operation,
    Symbol,
    constant,
    literals_of,
    rewrite,
    with_log_as,
)
from grader.notation.expressions.typed import Expression, Vocabulary, read_expression
from grader.notation.names import Names
from grader.notation.respelling import respellings
from grader.notation.statements import Question, read_line
from grader.notation.units.compound import unit_readings, units_for
from grader.notation.units.dimensions import NUMBER
from grader.notation.units.values import ONE

if TYPE_CHECKING:
    from grader.kinds.formula.step import FormulaStep

_UNIT_BEHIND = re.compile(r"(.+?) *\[([^\[\]]{1,20})\]|(.+) in (\S{1,20})|(.+) (\S{1,20})")
_OPENING_WORDS = re.compile(r"^(?:The|Das|Der|Die) [^\W\d]+(?: [^\W\d]+){0,4}? (?:is|ist|lautet|beträgt):? ")
_DEFINITION = re.compile(r"([^\W\d]\w*) ?= ?([^=]+?)(?=, |;| und | and | ?=|$)")
_LOST_SQUARE = re.compile(r"(sin|cos|tan)2")


class FormulaReader:
    def __init__(self, step: "FormulaStep", vocabulary: Vocabulary, thousands: str) -> None:
        self.step, self.wanted = step, step.unit.unit.dimension
        shapes = step.variable_shapes
        names = Names([*shapes, *vocabulary.names.ids], vocabulary.names.printed)
        self.vocabulary = replace(vocabulary, names=names, shapes={**vocabulary.shapes, **shapes})
        self.dialect = self.vocabulary.dialect(thousands, Clash.SYMBOL)

    def offered(self, text: str) -> tuple[list[str], list[str]]:
        """The formulas that the line gives as its answer, and those that it only mentions."""
        own, names = self.step.id, Names([self.step.id])

        def id_of(name: str) -> str | None:
            return own if names.symbol(name) else self.vocabulary.names.symbol(name) or self._as_product(name)

        line = read_line(_OPENING_WORDS.sub("", plain(text)), Question(own, id_of, wants_number=False))
        offered = [chain.last for chain in line.chains]
        for name, meaning in _DEFINITION.findall(line.clause):
            if id_of(name) is None:
                offered = [
                    re.sub(rf"(?<![^\W\d]){name}(?!\w)", f"({meaning})".replace("\\", ""), one) for one in offered
                ]
        return offered, line.aside

    def _as_product(self, name: str) -> str | None:
        """`mg` and `pi` are formulas, and no names for the result."""
        with suppress(NotationError):
            if not literals_of(parse_typed(name, self.dialect)):
                return name
        return None

    def meant(self, member: str) -> list[Expression]:
        """The readings of which the student may have any: `log` to either base, `acos` for a · cos, bare numbers."""
        found: list[Expression] = []
        failure = NotationError("notation.no_value")
        for text, dialect in self._trials(member):
            for read in (self._as_typed, self._functions_split, self._in_declared_units):
                try:
                    found += read(text, dialect)
                except NotationError as error:
                    failure = error if (text, dialect, read) == (member, self.dialect, self._as_typed) else failure
            if found:
                return _in_both_bases(found)
        raise failure

    def as_written(self, member: str) -> Node:
        """The first of those without the step's units put in. One whose dimensions do not fit is read as well."""
        trials = self._trials(member)
        for text, dialect in trials:
            found: list[Expression] = []
            for read in (self._as_typed, self._functions_split):
                with suppress(NotationError):
                    found += read(text, dialect)
            if found and found[0].dimension == self.wanted:
                return found[0].tree
            with suppress(NotationError):
                if self._in_declared_units(text, dialect):
                    return self._parsed(text, dialect)
            if found:
                return found[-1 if found[-1].dimension == self.wanted else 0].tree
        with suppress(NotationError):
            return self._parsed(*trials[0])
        return self._parsed(*trials[-2])

    def _parsed(self, text: str, dialect: Dialect) -> Node:
        """A unit of any kind behind it is that of the whole, where `_in_declared_units` takes the right one so."""
        formula, behind = [*filter(None, found.groups())] if (found := _UNIT_BEHIND.fullmatch(text)) else (text, "")
        is_declared = any(unit.spelling for _, unit in self.step.variables) or text.endswith("]")
        if is_declared and not self.vocabulary.names.symbol(behind) and (units := unit_readings(behind)):
            with suppress(NotationError):
                return Operation("*", (parse_typed(formula, dialect), Literal(None, units[0].unit, behind)))
        return parse_typed(text, dialect)

    def _trials(self, member: str) -> list[tuple[str, Dialect]]:
        texts = dict.fromkeys((member, respellings(member, self.step.unit.unit)[0]))
        # `e^(-t/RC)` has a dimension only with all of RC below the line.
        return [*((text, self.dialect) for text in texts), (member, replace(self.dialect, long_divisors=True))]

    def others(self, member: str, aside: list[str]) -> Iterator[Expression]:
        """Those that the student may have had in mind without writing them: `1/2πRC`."""
        texts = [*respellings(member, self.step.unit.unit), _LOST_SQUARE.sub(r"\1^2 ", member), *aside[-4:]]
        trials = [(text, self.dialect) for text in dict.fromkeys(texts) if text != member]
        for divisors, exponents in (
            ((True, False), (False, True), (True, True)) if re.search(r"[/^√]|sqrt", member) else ()
        ):
            trials.append((member, replace(self.dialect, long_divisors=divisors, long_exponents=exponents)))
        for text, dialect in trials:
            for read in (self._as_typed, self._in_declared_units):
                with suppress(NotationError):
                    yield from _in_both_bases(read(text, dialect))
        with suppress(NotationError):
            yield from self._in_declared_units(member, self.dialect, in_base_units=True)

    def _as_typed(self, text: str, dialect: Dialect) -> list[Expression]:
        found = _UNIT_BEHIND.fullmatch(text)
        if found and found[2] and self.step.unit.spelling and unit_readings(found[2]):
            text = f"({found[1]}) * 1 {found[2]}"
        return [read_expression(text, self.wanted, self.vocabulary, dialect)]

    def _functions_split(self, text: str, dialect: Dialect) -> list[Expression]:
        return (
            self._as_typed(text, replace(dialect, splits_functions=True)) if re.search("a(?:sin|cos|tan)", text) else []
        )

    def _in_declared_units(self, text: str, dialect: Dialect, in_base_units: bool = False) -> list[Expression]:
        """With `t in s` and `unit: V`, `325 sin(314 t)` is whole: t counts seconds, and the result volts."""
        units = {name: ONE if in_base_units else unit.unit for name, unit in self.step.variables if unit.spelling}
        if not units:
            return []
        result = ONE if in_base_units else self.step.unit.unit
        formula, behind = [*filter(None, found.groups())] if (found := _UNIT_BEHIND.fullmatch(text)) else (text, "")
        typed = units_for(behind, self.wanted) if behind and not self.vocabulary.names.symbol(behind) else ()
        if len(typed) == 1 and typed[0].dimension == self.wanted:
            text, result = formula, typed[0]
        numbers = replace(self.vocabulary, shapes={**self.vocabulary.shapes, **dict.fromkeys(units, Shape())})
        tree, dimension = read_expression(text, None, numbers, dialect)
        if dimension not in (NUMBER, self.wanted):
            return []

        def counted(node: Node) -> Node | None:
            if not isinstance(node, Symbol) or node.name not in units:
                return None
            unit = units[node.name]
            return Operation("/", (Operation("-", (node, constant(unit.offset))), constant(unit.factor)))

        tree = rewrite(tree, counted)
        if dimension == NUMBER:
            tree = Operation("+", (Operation("*", (tree, constant(result.factor))), constant(result.offset)))
        return [Expression(tree, self.wanted)]


def _in_both_bases(found: list[Expression]) -> list[Expression]:
    return list(
        dict.fromkeys(one._replace(tree=with_log_as(log, one.tree)) for one in found for log in ("ln", "log10"))
    )
