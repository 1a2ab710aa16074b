"""Every edit of a formula, each distinct result once."""

import math
import random
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from itertools import islice, product
from typing import Any

from grader.notation.errors import Undefined
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.expressions.functions import ROUNDINGS
from grader.notation.expressions.tree import Node, Operation, Symbol, literals_of, replaced, symbols_of, walk
from grader.solution.edits.edit import Edit, Meaning
from grader.solution.edits.rules import RANKS, Rule, Site, as_read, celsius, gravity
from grader.solution.edits.setting import Setting
from grader.solution.exam import Exam, Reading
from grader.solution.formulas import Formula
from grader.solution.steps import Step

MAX_EDITS = 400
# The operands that hold arithmetic, where that is not all of them.
_EDITED_OPERANDS: dict[str, tuple[int, ...]] = {
    "if": (1, 2),
    "interpolate": (2,),
    **dict.fromkeys(("^", "root", "log", *ROUNDINGS), (0,)),
    "curve": (2,),
    "row_for": (1,),
}


@lru_cache(maxsize=1024)
def edits_of(step: Step, exam: Exam, reading: Reading, free: tuple[tuple[str, Shape], ...] = ()) -> list[Edit]:
    """Without those that give the right value, or only change its sign or its power of ten."""
    setting = Setting(exam, reading, step, dict(free))
    values = _Shaken(setting)
    found: dict[str, Edit] = {}
    for (rank, rules), way in product(enumerate(RANKS), step.ways):
        if way.tree is None or (right := _value(way.edited(way.tree, setting.free), values)) is None:
            continue
        readings, right_units = _celsius_readings(way, right, values), _bare_units(way.tree)
        for tree, meaning in islice(_changes(way.tree, rules, setting), MAX_EDITS):
            tree = replaced(tree, readings) if readings and meaning.rule != celsius.__name__ else tree
            formula = way.edited(tree, setting.free)
            if (value := _value(formula, values)) is not None and not _has_digits_of(value, right, step):
                new = Edit(step.id, formula, [meaning], rank or int(_spoils_dimension(tree, right_units, meaning)))
                new.scale = abs(value / right) if right else 1.0
                edit = found.setdefault(key := f"{value:.9g}", new)
                if new.rank < edit.rank:
                    found[key] = new
                elif new.rank == edit.rank and new is not edit:
                    edit.meanings.append(meaning)
                    edit.formula = min(edit.formula, formula, key=size)
    return sorted(found.values(), key=lambda edit: edit.rank)


def _celsius_readings(way: Formula, right: float, values: "_Shaken") -> dict[Node, Node]:
    """Where only differences of °C count, students work with the readings, and so do their mistakes."""
    setting = values.setting
    found: dict[Node, Node] = {}
    for name in map(Symbol, way.needs):
        unit = setting.stated_unit(name)
        if (
            unit.unit.offset
            and unit.unit.factor == 1
            and not unit.is_difference
            and (reading := as_read(name, setting))
        ):
            found[name] = reading
    value = _value(way.edited(replaced(way.tree, found), setting.free), values) if found and way.tree else None
    return found if value is not None and math.isclose(value, right) else {}


@lru_cache(maxsize=256)
def every_edit(step: Step, exam: Exam, reading: Reading) -> list[Edit]:
    """Unsifted, for a value that is no single number. The likeliest come first."""
    setting = Setting(exam, reading, step)
    return [
        Edit(step.id, way.edited(tree), [meaning], rank)
        for (rank, rules), way in product(enumerate(RANKS), step.ways)
        if way.tree
        for tree, meaning in islice(_changes(way.tree, rules, setting), MAX_EDITS)
    ]


def size(formula: Formula) -> int:
    return sum(1 for _ in walk(formula.tree)) if formula.tree else 0


def _spoils_dimension(edited: Node, right_units: int, meaning: Meaning) -> bool:
    """It needed a unit to mend that. Students who make such an edit might have noticed, so it is less likely."""
    return meaning.rule != gravity.__name__ and _bare_units(edited) > right_units


def _bare_units(tree: Node) -> int:
    return sum(bool(literal.unit_text) and literal.typed is None for literal in literals_of(tree))


def _changes(tree: Node, rules: tuple[Rule, ...], setting: Setting) -> Iterator[tuple[Node, Meaning]]:
    sites = [(Site(node, inside, setting), put) for node, inside, put in _sites(tree, "", lambda node: node)]
    for rule in rules:
        for site, put in sites:
            for new, place in rule(site):
                yield put(new), Meaning(rule.__name__, setting.place_of(place) if place else "")
    # A named value is never written, so a mistake in it is a mistake in this formula.
    for name in (name for name in symbols_of(tree) if name in setting.exam.values):
        if inner := setting.graph.formulas[name].tree:
            for new, meaning in _changes(inner, rules, setting):
                yield replaced(tree, {Symbol(name): new}), meaning


def _sites(node: Node, inside: str, put: Callable[[Node], Node]) -> Iterator[tuple[Node, str, Callable[[Node], Node]]]:
    """Each node, with the operation around it and the way to make the whole tree with another in its place."""
    yield node, inside, put
    if isinstance(node, Operation):
        for at in _EDITED_OPERANDS.get(node.name, range(len(node.operands))):

            def put_operand(new: Node, at: int = at, old: Operation = node) -> Node:
                return put(Operation(old.name, (*old.operands[:at], new, *old.operands[at + 1 :])))

            yield from _sites(node.operands[at], node.name, put_operand)


class _Shaken(dict[str, Any]):
    """The printed values, each moved a little on its own, so that two edits agree only if they always do."""

    def __init__(self, setting: Setting) -> None:
        self.setting = setting

    def __missing__(self, name: str) -> Any:
        factor = random.Random(name).uniform(1.001, 1.03)
        if name in self.setting.exam.values:
            value = self.setting.graph.formulas[name].compute(self)
        else:
            value = 1.0 if name in self.setting.free else self.setting.printed[name]
            value = value * factor if type(value) is float else value
        self[name] = value
        return value


def _value(formula: Formula, values: Mapping[str, Any]) -> float | None:
    with suppress(Undefined, TypeError, ValueError):
        return float(formula.compute(values))
    return None


def _has_digits_of(value: float, right: float, step: Step) -> bool:
    if not value or not right:
        return not value
    tens = math.log10(abs(value / right))
    return abs(tens if value * right < 0 or step.unit.unit.offset else math.remainder(tens, 1)) < 1e-9
