"""Reads a student's expression, trying its possible readings until one has the dimension wanted."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain, islice, product
from typing import NamedTuple

from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import Shape, shape_of
from grader.notation.expressions.functions import OF_ANGLES
from grader.notation.expressions.levels import Decibels, in_levels
from grader.notation.expressions.parser import parse_typed
from grader.notation.expressions.tokens import Clash, Dialect
from grader.notation.expressions.tree import Literal, Node, Operation, literals_of, rewrite, walk
from grader.notation.names import Names
from grader.notation.units.compound import unit_readings, units_for
from grader.notation.units.dimensions import NUMBER, Dimension
from grader.notation.units.values import Unit, unit_by_name
from grader.notation.units.words import Aliases

MAX_UNIT_COMBINATIONS = 24

_MINUS_OR_POWER = re.compile(r"(?<=[^\W\d])-(?=[1-4] ?[^\W\d])")


@dataclass(frozen=True)
class Vocabulary:
    """The symbols and unit meanings of one exam."""

    names: Names = field(default_factory=Names)
    shapes: Mapping[str, Shape] = field(default_factory=dict)
    aliases: Aliases = ()
    decibels: Decibels = field(default_factory=dict)

    def dialect(self, thousands: str, clash: Clash) -> Dialect:
        return Dialect(self.names, clash, self.aliases, thousands)


def unsigned(tree: Node) -> tuple[int, Node]:
    return (-1, tree.operands[0]) if isinstance(tree, Operation) and tree.name == "neg" else (1, tree)


def in_degrees(node: Node) -> Node | None:
    """`sin 30` means degrees: nobody writes an angle of more than a full turn in radians."""
    if isinstance(node, Operation) and node.name in OF_ANGLES:
        angle = node.operands[0]
        if isinstance(angle, Literal) and not angle.unit_text and angle.number > math.tau:
            return Operation(node.name, (Literal(angle.typed, unit_by_name("degree"), "°"),))
    return None


class Expression(NamedTuple):
    tree: Node
    dimension: Dimension


def read_expression(text: str, wanted: Dimension | None, vocabulary: Vocabulary, dialect: Dialect) -> Expression:
    """The first reading that has the dimension wanted, else the first that has a dimension at all."""
    fallback: Expression | None = None
    for found in expression_readings(text, wanted, vocabulary, dialect):
        if found.dimension == wanted or wanted is None:
            return found
        fallback = fallback or found
    assert fallback is not None
    return fallback


def expression_readings(
    text: str, wanted: Dimension | None, vocabulary: Vocabulary, dialect: Dialect
) -> Iterator[Expression]:
    """Each reading that has a dimension, the likeliest first. If there is none, it raises what is wrong."""
    failure: NotationError | None = None
    has_reading = False
    for tree, is_far_fetched in chain(_trees(text, vocabulary, dialect), _as_difference(text, vocabulary, dialect)):
        try:
            if isinstance(tree, NotationError):
                raise tree
            if (vocabulary.decibels or "dB" in text) and isinstance(unsigned(tree)[1], Operation):
                tree = in_levels(tree, vocabulary.decibels, bare_gains=True, subtracts=wanted == NUMBER).tree
            dimension = shape_of(tree, vocabulary.shapes, {}).dimension
        except NotationError as error:
            failure = failure or error
            continue
        if not is_far_fetched or dimension == wanted:
            has_reading = True
            yield Expression(tree, dimension)
    if not has_reading:
        raise failure or NotationError("notation.no_value")


def _trees(text: str, vocabulary: Vocabulary, first: Dialect) -> Iterator[tuple[Node | NotationError, bool]]:
    """Each with whether it rests on a rare unit or a mended letter case."""
    dialects = [
        replace(first, clash=clash, unit_after_fraction=unit_after_fraction, rare_units=rare_units)
        for rare_units in (False, True)
        for clash in dict.fromkeys((first.clash, Clash.UNIT_AFTER_NUMBER, *Clash))
        for unit_after_fraction in ((False, True) if "/" in text else (False,))
    ]
    seen: dict[Node, Dialect] = {}
    for dialect in dialects:
        try:
            tree = parse_typed(text, dialect)
        except NotationError as error:
            yield error, False
            continue
        if tree not in seen:
            seen[tree] = dialect
            unusual = _unusual_unit(tree, vocabulary)
            yield NotationError("notation.unknown_unit", unit=unusual) if unusual else tree, False
    for tree, dialect in seen.items():
        texts = list({literal.unit_text: None for literal in literals_of(tree) if literal.unit_text})
        choices = [_other_meanings(unit_text, vocabulary, alone=len(list(walk(tree))) <= 2) for unit_text in texts]
        for units in islice(product(*choices), MAX_UNIT_COMBINATIONS) if texts else ():
            chosen = replace(dialect, units=dict(zip(texts, units, strict=True)))
            yield parse_typed(text, chosen), bool(_unusual_unit(tree, vocabulary))


def _as_difference(text: str, vocabulary: Vocabulary, dialect: Dialect) -> Iterator[tuple[Node | NotationError, bool]]:
    """`5 kN-2 kN` is spelt like `5 kg m-2 s`, so only the dimension wanted can make it a difference."""
    if (spaced := _MINUS_OR_POWER.sub(" - ", text)) != text:
        yield from ((tree, True) for tree, _ in _trees(spaced, vocabulary, dialect))


def _unusual_unit(tree: Node, vocabulary: Vocabulary) -> str:
    texts = (literal.unit_text for literal in literals_of(tree) if literal.unit_text)
    return next((text for text in texts if unit_readings(text, vocabulary.aliases)[0].standing), "")


def _other_meanings(text: str, vocabulary: Vocabulary, alone: bool) -> list[Unit]:
    """Inside arithmetic, a meaning that the letter case leaves open is no meaning."""
    dimensions = dict.fromkeys(reading.unit.dimension for reading in unit_readings(text, vocabulary.aliases))
    meanings = (units_for(text, dimension, vocabulary.aliases) for dimension in dimensions)
    return [units[0] for units in meanings if alone or len(units) == 1]


def working_tree(text: str, wanted: Unit, vocabulary: Vocabulary, thousands: str) -> Node | None:
    """The tree of one member of the working, if it calculates something of the dimension wanted or a bare number."""
    try:
        tree, dimension = read_expression(
            text, wanted.dimension, vocabulary, vocabulary.dialect(thousands, Clash.UNIT_AFTER_NUMBER)
        )
    except NotationError:
        return None
    is_lone_number = isinstance(unsigned(tree)[1], Literal)
    return rewrite(tree, in_degrees) if dimension in (wanted.dimension, NUMBER) and not is_lone_number else None
