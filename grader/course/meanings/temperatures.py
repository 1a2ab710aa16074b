"""Tells a temperature from a difference of two.

Move the zero of the scale, and a temperature moves with it while a difference stays. So each formula is worked out
again with its temperatures one kelvin higher, and what its result does says which of the two it is.
"""

import math
import re
from collections.abc import Collection, Iterator
from enum import Enum, auto
from itertools import combinations

from grader.course.meanings.symbols import Doubt, changed, doubt, steps_with_values, unit_of, value_of, written_out
from grader.formats.document import Spot
from grader.formats.exam import GivenKeys
from grader.messages import LANGUAGES, Text
from grader.notation.characters import fold
from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import shape_of
from grader.notation.expressions.tree import (
    COMPARISONS,
    Column,
    Literal,
    Node,
    Operation,
    Symbol,
    has_operation,
    symbols_of,
    walk,
)
from grader.notation.quantities import named_unit, with_unit
from grader.notation.units.dimensions import BASE_UNITS, TEMPERATURE
from grader.solution.exam import Exam
from grader.solution.graph import Scope
from grader.solution.meanings import Meanings
from grader.solution.steps import Step

_NAMED_A_DIFFERENCE = re.compile(
    r"(?:[dDΔ]|[dD]elta)_?(?:[tTθϑ]|[tT]heta|vartheta|[tT]emp)(?![a-z]{4})|Δ|[dD]elta_?$|LMTD"
)
_LABELLED_A_DIFFERENCE = re.compile(
    r"differen[zc]|unterschied|temperature (?:rise|drop|change|increase|decrease)|(?:rise|drop|change) (?:in|of) temp"
    r"|temperatur(?:aenderung|erhoehung|anstieg|abfall|zunahme|abnahme|spreizung)"
)
_LABELLED_A_STATE = re.compile(r"\b(?:after|before|at|nach|vor|bei)\b")
_GAS_CONSTANT = re.compile(r"R(?!_?th)|k_?B")
_POWERS = ("^", "sqrt", "cbrt", "root", "exp", "ln", "log", "log10")
_KELVIN = BASE_UNITS.index("K")
_MOST_OPEN = 4
# A result in °C below this, from inputs in kelvin, looks more like a difference.
_COLDEST_USUAL = 200.0


class _Sort(Enum):
    TEMPERATURE = auto()
    DIFFERENCE = auto()
    OPEN = auto()


def follow_temperatures(exam: Exam, meanings: Meanings) -> Iterator[Doubt]:
    # Any formula with a temperature in it has a symbol that is one, or that is per kelvin.
    if any(shape.dimension[_KELVIN] for shape in exam.vocabulary.shapes.values()):
        yield from _Follower(exam, meanings).doubts()


def _is_called_a_difference(name: str, label: Text) -> bool:
    texts = [fold(label.text(lang)) for lang in LANGUAGES]
    labelled = any(_LABELLED_A_DIFFERENCE.search(text) and not _LABELLED_A_STATE.search(text) for text in texts)
    return labelled or _NAMED_A_DIFFERENCE.match(name) is not None


def _is_ice_point(node: Node) -> bool:
    return isinstance(node, Literal) and node.unit.dimension == TEMPERATURE and 273 <= node.number <= 273.2


class _Follower:
    def __init__(self, exam: Exam, meanings: Meanings) -> None:
        self.exam, self.meanings = exam, meanings
        self.sorts: dict[str, _Sort] = {}
        self.undeclared: dict[str, Spot] = {}
        """The givens in °C or °F that count as temperatures only because nothing says otherwise."""

    def doubts(self) -> Iterator[Doubt]:
        for block in ("givens", "constants"):
            for name, keys in getattr(self.exam.paper.content, block).items():
                self.sort_given(name, keys, self.exam.paper.root / block / name)
        for step, scope in steps_with_values(self.exam):
            if step.formula.tree and not step.is_discrete:
                tree = written_out(step.formula.tree, self.exam)
                leaves = [leaf for leaf in self.leaves(tree) if leaf != Symbol(step.id)]
                yield from self.doubts_of_formula(step, tree, leaves, scope)
                if step.unit.unit.dimension == TEMPERATURE and step.has_value:
                    yield from self.sort_step(step, tree, leaves, scope)

    def sort_given(self, name: str, keys: GivenKeys, spot: Spot) -> None:
        unit = unit_of(Symbol(name), self.exam)
        if unit is None or unit.dimension != TEMPERATURE:
            return
        if keys.difference is not None:
            self.sorts[name] = _Sort.DIFFERENCE if keys.difference else _Sort.TEMPERATURE
        elif _is_called_a_difference(name, keys.label) and not self.is_held_against_a_reading(name):
            self.sorts[name] = _Sort.DIFFERENCE
            self.meanings.differences |= {name} if unit.offset else set()
        else:
            self.sorts[name] = _Sort.TEMPERATURE if unit.offset else _Sort.OPEN
            self.undeclared |= {name: spot} if unit.offset else {}

    def is_held_against_a_reading(self, name: str) -> bool:
        """`dT - 0 °C` and `dT > 20 °C` work as they are, and would not if dT became a difference."""
        formulas = [*(step.formula for step in self.exam.all_steps), *self.exam.values.values()]
        return any(
            isinstance(node, Operation)
            and node.name in ("-", *COMPARISONS)
            and Symbol(name) in (node.operands[:1] if node.name == "-" else node.operands)
            and any(_is_ice_point(side) or (isinstance(side, Literal) and side.unit.offset) for side in node.operands)
            for formula in formulas
            if formula.tree
            for node in walk(formula.tree)
        )

    def leaves(self, node: Node) -> list[Node]:
        """The temperatures and differences that a formula starts from. What is read off a curve is one."""
        if isinstance(node, Operation) and node.name not in ("curve", "interpolate"):
            return list(dict.fromkeys(leaf for operand in node.operands for leaf in self.leaves(operand)))
        try:
            return [node] if shape_of(node, self.exam.vocabulary.shapes, {}).dimension == TEMPERATURE else []
        except (NotationError, KeyError):
            return []

    def sort_of(self, leaf: Node) -> _Sort:
        if isinstance(leaf, Literal):
            return _Sort.TEMPERATURE if leaf.unit.offset else _Sort.OPEN
        if isinstance(leaf, Column) and (unit := unit_of(leaf, self.exam)) and unit.offset:
            return _Sort.TEMPERATURE
        return self.sorts.get(leaf.name, _Sort.OPEN) if isinstance(leaf, Symbol) else _Sort.OPEN

    def rise(self, step: Step, tree: Node, moved: Collection[Node], scope: Scope) -> float | None:
        """What the result gains when these are one kelvin higher."""
        before, after = (value_of(one, step, scope) for one in (tree, changed(tree, moved, "+", 1.0)))
        if before is None or after is None:
            return None
        return 0.0 if math.isclose(before, after, rel_tol=1e-9) else after - before

    def sort_step(self, step: Step, tree: Node, leaves: list[Node], scope: Scope) -> Iterator[Doubt]:
        sort = self.sort_of_result(step, tree, leaves, scope)
        is_cold = (value_of(tree, step, scope) or 0) < _COLDEST_USUAL
        if sort is _Sort.OPEN and leaves and not is_cold and not has_operation(tree, "-"):
            sort = _Sort.TEMPERATURE
        self.sorts[step.id] = sort
        if not step.is_calculated or step.unit.is_difference:
            return
        if sort is _Sort.DIFFERENCE:
            self.meanings.differences.add(step.id)
        elif sort is _Sort.OPEN and not step.unit.unit.offset:
            self.meanings.undecided.add(step.id)
        elif sort is _Sort.OPEN and is_cold:
            yield doubt("temperature_or_difference_step", step.spot, id=step.id)

    def sort_of_result(self, step: Step, tree: Node, leaves: list[Node], scope: Scope) -> _Sort:
        if step.unit.is_difference or step.unit.is_absolute:
            return _Sort.DIFFERENCE if step.unit.is_difference else _Sort.TEMPERATURE
        sure = [leaf for leaf in leaves if self.sort_of(leaf) is _Sort.TEMPERATURE]
        unsure = [leaf for leaf in leaves if self.sort_of(leaf) is _Sort.OPEN][:_MOST_OPEN]
        moves = ([*sure, *more] for count in range(len(unsure) + 1) for more in combinations(unsure, count))
        rises = {round(rise, 6) for moved in moves if (rise := self.rise(step, tree, moved, scope)) is not None}
        possible = rises & {0, 1}
        if possible == {1} or (sure and not possible):
            return _Sort.TEMPERATURE
        is_called_so = _is_called_a_difference(step.id, step.keys.label)
        if is_called_so or (possible == {0} and leaves and not (unsure and not sure)):
            return _Sort.DIFFERENCE
        # Only a temperature can be raised to a power, or stand in the gas law.
        return _Sort.TEMPERATURE if self.is_thermodynamic(step, tree, leaves) else _Sort.OPEN

    def is_thermodynamic(self, step: Step, tree: Node, leaves: list[Node]) -> bool:
        shapes = self.exam.vocabulary.shapes
        per_kelvin = (name for name in symbols_of(tree) if name in shapes and shapes[name].dimension[_KELVIN] == -1)
        if any(map(_GAS_CONSTANT.match, per_kelvin)):
            return True
        if len(leaves) == 1 and step.unit.unit.dimension == TEMPERATURE and has_operation(tree, "/", "^"):
            return True
        for node in walk(tree):
            holding = [operand for operand in getattr(node, "operands", ()) if set(walk(operand)) & {*leaves}]
            if isinstance(node, Operation) and (
                len(holding) == 2 if node.name == "/" else holding and node.name in _POWERS
            ):
                return True
        return False

    def doubts_of_formula(self, step: Step, tree: Node, leaves: list[Node], scope: Scope) -> Iterator[Doubt]:
        sure = [leaf for leaf in leaves if self.sort_of(leaf) is _Sort.TEMPERATURE]
        if self.converts_by_hand(step, tree, sure):
            yield doubt("temperature_or_difference_converted", step.formula.spot)
            return
        rise = self.rise(step, tree, sure, scope) if sure else None
        is_temperature = step.unit.unit.dimension == TEMPERATURE
        if not rise or (is_temperature and math.isclose(rise, 1)) or self.is_thermodynamic(step, tree, leaves):
            return
        pairs = (node.operands for node in walk(tree) if isinstance(node, Operation) and node.name == "-")
        subtracted = {side for pair in pairs if {*pair} <= {*sure} for side in pair}
        for leaf in (leaf for leaf in sure if leaf not in subtracted):
            if isinstance(leaf, Literal):
                typed = with_unit(f"{leaf.number:g}", leaf.unit_text)
                yield doubt("temperature_or_difference_literal", step.formula.spot, typed=typed)
            elif isinstance(leaf, Column):
                yield doubt("temperature_or_difference_literal", step.formula.spot, typed=leaf.name)
            elif isinstance(leaf, Symbol) and (spot := self.undeclared.pop(leaf.name, None)):
                kelvin = named_unit("K").show(scope[leaf.name])
                yield doubt("temperature_or_difference", spot, id=leaf.name, step=step.id, kelvin=kelvin)

    def converts_by_hand(self, step: Step, tree: Node, temperatures: list[Node]) -> bool:
        """`t + 273 K` counts the 273 twice, and so does `T - 273 K` for a step in °C."""
        for node in walk(tree):
            if isinstance(node, Operation) and node.name in ("+", "-") and any(map(_is_ice_point, node.operands)):
                adds = node.name == "+" and any(side in temperatures for side in node.operands)
                if adds or (node.name == "-" and node is tree and step.unit.unit.offset):
                    return True
        return False
