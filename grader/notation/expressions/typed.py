"""Reads a student's expression, trying its possible readings until one has the dimension wanted."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice, product

from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import Shape, shape_of
from grader.notation.expressions.functions import OF_ANGLES
from grader.notation.expressions.parser import parse_typed
from grader.notation.expressions.tokens import Clash, Dialect
from grader.notation.expressions.tree import Literal, Node, Operation, rewrite, walk
from grader.notation.names import Names
from grader.notation.units.compound import unit_readings, units_for
from grader.notation.units.dimensions import NUMBER, Dimension
from grader.notation.units.values import Unit, unit_by_name
from grader.notation.units.words import Aliases

MAX_UNIT_COMBINATIONS = 24


@dataclass(frozen=True)
class Vocabulary:
    """The symbols and unit meanings of one exam."""

    names: Names = field(default_factory=Names)
    shapes: Mapping[str, Shape] = field(default_factory=dict)
    aliases: Aliases = ()


def unsigned(tree: Node) -> tuple[int, Node]:
    return (-1, tree.operands[0]) if isinstance(tree, Operation) and tree.name == "neg" else (1, tree)


def in_degrees(node: Node) -> Node | None:
    """`sin 30` means degrees: nobody writes an angle of more than a full turn in radians."""
    if isinstance(node, Operation) and node.name in OF_ANGLES:
        angle = node.operands[0]
        if isinstance(angle, Literal) and not angle.unit_text and angle.number > math.tau:
            return Operation(node.name, (Literal(angle.typed, unit_by_name("degree"), "°"),))
    return None


def read_expression(
    text: str, wanted: Dimension | None, vocabulary: Vocabulary, thousands: str, preferred: Clash
) -> tuple[Node, Dimension]:
    """The first reading that has the dimension wanted, else the first that has a dimension at all."""
    fallback: tuple[Node, Dimension] | None = None
    failure: NotationError | None = None
    for tree in _readings(text, vocabulary, thousands, preferred):
        try:
            if isinstance(tree, NotationError):
                raise tree
            dimension = shape_of(tree, vocabulary.shapes, {}).dimension
        except NotationError as error:
            failure = failure or error
            continue
        if dimension == wanted or wanted is None:
            return tree, dimension
        fallback = fallback or (tree, dimension)
    if fallback:
        return fallback
    raise failure or NotationError("notation.no_value")


def _readings(text: str, vocabulary: Vocabulary, thousands: str, preferred: Clash) -> Iterator[Node | NotationError]:
    dialects = [
        Dialect(vocabulary.names, clash, vocabulary.aliases, thousands, unit_after_fraction)
        for clash in dict.fromkeys((preferred, Clash.UNIT_AFTER_NUMBER, *Clash))
        for unit_after_fraction in ((False, True) if "/" in text else (False,))
    ]
    seen: dict[Node, Dialect] = {}
    for dialect in dialects:
        try:
            tree = parse_typed(text, dialect)
        except NotationError as error:
            yield error
            continue
        if tree not in seen:
            seen[tree] = dialect
            yield tree if _units_are_plain(tree, vocabulary) else NotationError("notation.unit_in_doubt")
    for tree, dialect in seen.items():
        texts = list({node.unit_text: None for node in walk(tree) if isinstance(node, Literal) and node.unit_text})
        choices = [_other_meanings(unit_text, vocabulary, alone=len(list(walk(tree))) <= 2) for unit_text in texts]
        for units in islice(product(*choices), MAX_UNIT_COMBINATIONS) if texts else ():
            yield parse_typed(text, replace(dialect, units=dict(zip(texts, units, strict=True))))


def _units_are_plain(tree: Node, vocabulary: Vocabulary) -> bool:
    texts = (node.unit_text for node in walk(tree) if isinstance(node, Literal) and node.unit_text)
    return not any(unit_readings(text, vocabulary.aliases)[0].mended for text in texts)


def _other_meanings(text: str, vocabulary: Vocabulary, alone: bool) -> list[Unit]:
    """Inside arithmetic, a meaning that the letter case leaves open is no meaning."""
    dimensions = dict.fromkeys(reading.unit.dimension for reading in unit_readings(text, vocabulary.aliases))
    meanings = (units_for(text, dimension, vocabulary.aliases) for dimension in dimensions)
    return [units[0] for units in meanings if alone or len(units) == 1]


def working_tree(text: str, wanted: Unit, vocabulary: Vocabulary, thousands: str) -> Node | None:
    """The tree of one member of the working, if it calculates something of the dimension wanted or a bare number."""
    try:
        tree, dimension = read_expression(text, wanted.dimension, vocabulary, thousands, Clash.UNIT_AFTER_NUMBER)
    except NotationError:
        return None
    is_lone_number = isinstance(unsigned(tree)[1], Literal)
    return rewrite(tree, in_degrees) if dimension in (wanted.dimension, NUMBER) and not is_lone_number else None
