"""The catalogue of edits. A rule looks at one node, and yields what a student might have put in its place.

A rule's name is the key of its hint in `messages/diagnosis.yaml`. Each edit keeps the node's dimension, so that it can
stand in a rubric as a named mistake.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.functions import ROUNDINGS
from grader.notation.expressions.tree import (
    Column,
    Literal,
    Node,
    Operation,
    Symbol,
    constant,
    has_operation,
    replaced,
    rewrite,
    symbols_of,
    walk,
)
from grader.notation.numbers.reading import read_number
from grader.notation.quantities import NamedUnit, named_unit
from grader.notation.units.dimensions import LENGTH, PER_TIME, TEMPERATURE, dimension
from grader.solution.edits.setting import Setting

_PI, _TWO = Operation("pi"), constant(2)
_SUMS, _PRODUCTS, _WAVES, _ARCS = ("+", "-"), ("*", "/"), ("sin", "cos", "tan"), ("asin", "acos", "atan")
_MASS = dimension(kg=1)
_ICE_POINT = 273.15


class Site(NamedTuple):
    node: Node
    inside: str
    """The operation that holds it; empty for the whole formula."""
    setting: Setting


Edits = Iterator[tuple[Node, Node | None]]
"""Each replacement, with the node that a hint points at."""
Rule = Callable[[Site], Edits]


def _op(name: str, *operands: Node) -> Operation:
    return Operation(name, operands)


def _operands(node: Node, *names: str) -> tuple[Node, ...]:
    return node.operands if isinstance(node, Operation) and node.name in names else ()


def _name(node: Node) -> str:
    return node.name if isinstance(node, Operation) else ""


def _scaled(node: Node, factor: float) -> Node:
    return _op("*", node, constant(factor)) if factor >= 1 else _op("/", node, constant(1 / factor))


def _one(unit: NamedUnit) -> Literal:
    return Literal(None, unit.unit, unit.spelling)


def _times_unit(node: Node, unit: NamedUnit, power: float) -> Node:
    if not unit.spelling or not power:
        return node
    return _op("*" if power > 0 else "/", node, _raised(_one(unit), abs(power)))


def _raised(base: Node, power: float) -> Node:
    degree = round(1 / power, 9)
    if degree.is_integer() and degree > 1:
        return _op("sqrt", base) if degree == 2 else _op("root", base, constant(degree))
    return base if power == 1 else _op("^", base, constant(power))


# Sums


def term_dropped(site: Site) -> Edits:
    if terms := _operands(site.node, *_SUMS):
        left, right = terms
        yield left, right
        if _name(left) not in _SUMS:
            yield right if _name(site.node) == "+" else _op("neg", right), left
            if _name(site.node) == "-" and isinstance(left, Literal):  # `1 - x` taken as x
                yield right, None


def sign_turned(site: Site) -> Edits:
    name = _name(site.node)
    if terms := _operands(site.node, *_SUMS):
        left, right = terms
        yield _op("-" if name == "+" else "+", left, right), right
        if _name(left) not in (*_SUMS, "neg"):
            yield _op(name, _op("neg", left), right), left
    if site.inside == "=" and name not in (*_SUMS, "neg"):
        yield _op("neg", site.node), site.node
    for negated in _operands(site.node, "neg"):
        yield negated, negated


# Products


def _factors(node: Node) -> Iterator[tuple[Node, Node, int]]:
    """Of one `*` or `/`: a factor, what is left without it, and its power."""
    if sides := _operands(node, *_PRODUCTS):
        left, right = sides
        is_product = _name(node) == "*"
        yield right, left, 1 if is_product else -1
        if _name(left) not in _PRODUCTS:
            yield left, right if is_product else _op("/", constant(1), right), 1


def _without(node: Node, is_it: Callable[[Node], bool], power: int) -> Node | None:
    """The product without one such factor above the fraction line (power 1) or below it (-1)."""
    for factor, rest, its_power in _factors(node):
        if its_power == power and is_it(factor):
            return rest
    left, right = _operands(node, *_PRODUCTS) or (None, None)
    if left and right and (shorter := _without(left, is_it, power)):
        return _op(_name(node), shorter, right)
    if left and right and (shorter := _without(right, is_it, power if _name(node) == "*" else -power)):
        return _op(_name(node), left, shorter)
    return None


def _is_two(node: Node) -> bool:
    return isinstance(node, Literal) and node.value == 2 and not node.unit_text


def _is_plain_factor(factor: Node, setting: Setting) -> bool:
    """Two and g have rules of their own."""
    return not (isinstance(factor, Literal) and factor.value in (0.5, 1, 2)) and factor != Symbol(setting.gravity or "")


def factor_dropped(site: Site) -> Edits:
    for factor, rest, power in _factors(site.node):
        if _is_plain_factor(factor, site.setting) and _name(factor) not in _PRODUCTS:
            yield from ((_times_unit(rest, unit, power), factor) for unit in site.setting.working_units(factor))


def factor_inverted(site: Site) -> Edits:
    for factor, rest, power in _factors(site.node):
        if not (isinstance(factor, Literal) and factor.value == 1):
            turned = _op("/" if power > 0 else "*", rest, factor)
            yield from ((_times_unit(turned, unit, 2 * power), factor) for unit in site.setting.working_units(factor))


def ratio_inverted(site: Site) -> Edits:
    if sides := _operands(site.node, "/"):
        for unit in site.setting.working_units(site.node):
            yield _times_unit(_op("/", *reversed(sides)), unit, 2), None
        # In `U * R_2 / R`, the ratio is that of the two which are alike.
        for factor, rest, _ in _factors(sides[0]) if _name(sides[0]) == "*" else ():
            if site.setting.dimension_of(factor) == site.setting.dimension_of(sides[1]) and symbols_of(factor):
                yield _op("/", _op("*", rest, sides[1]), factor), None


def twice_or_half(site: Site) -> Edits:
    node, inside, setting = site
    is_whole = inside in ("", "=")
    is_term = inside in _SUMS and _name(node) not in _SUMS
    is_size = inside == "^" and setting.dimension_of(node) == LENGTH
    is_double_angle = inside in _WAVES and _name(node) in _PRODUCTS
    is_radicand = inside in ("sqrt", "cbrt", "root")
    if (is_whole or is_term or is_size or is_radicand or is_double_angle or inside in ROUNDINGS) and _name(node) != "=":
        place = node if is_term or is_size else None
        yield _without(node, _is_two, -1) or _op("*", _TWO, node), place
        yield _without(node, _is_two, 1) or _op("/", node, _TWO), place


def two_pi(site: Site) -> Edits:
    node, inside, setting = site
    for power in (1, -1) if inside not in _PRODUCTS else ():
        if (halved := _without(node, _is_two, power)) and (
            rest := _without(halved, lambda factor: factor == _PI, power)
        ):
            yield rest, None
            yield _op("/" if power > 0 else "*", rest, _op("*", _TWO, _PI)), None
    if isinstance(node, Symbol) and node.name != setting.step.id and setting.dimension_of(node) == PER_TIME:
        yield from ((_op(sign, node, _op("*", _TWO, _PI)), None) for sign in _PRODUCTS)


def gravity(site: Site) -> Edits:
    node, _, setting = site
    if setting.gravity and isinstance(node, Symbol) and node.name != setting.step.id:
        one = _one(named_unit("m/s²"))
        if node.name == setting.gravity:
            yield one, None
        elif setting.dimension_of(node) == _MASS:
            yield _op("/", _op("*", node, Symbol(setting.gravity)), one), None


# Powers and functions


def _as_power(node: Node) -> tuple[Node, float] | None:
    if operands := _operands(node, "sqrt", "cbrt"):
        return operands[0], 1 / 2 if _name(node) == "sqrt" else 1 / 3
    if (operands := _operands(node, "^", "root")) and not symbols_of(operands[1]):
        with suppress(Undefined, ZeroDivisionError):
            exponent = float(evaluate(operands[1], {}))
            return operands[0], exponent if _name(node) == "^" else 1 / exponent
    return None


def power(site: Site) -> Edits:
    node, _, setting = site
    base, exponent = _as_power(node) or (node, 1.0)
    if exponent > 1:
        for unit in setting.working_units(base):
            for other in sorted({1, exponent - 1, exponent + 1} if exponent.is_integer() else {1, 1 / exponent}):
                yield _times_unit(_raised(base, other), unit, exponent - other), base
    elif (operands := _operands(node, "^")) and symbols_of(operands[1]):
        base, varying = operands
        yield from ((edited, base) for edited in (base, _op("root", base, varying)))


def root(site: Site) -> Edits:
    base, exponent = _as_power(site.node) or (site.node, 1)
    for unit in site.setting.working_units(site.node) if 0 < exponent < 1 else ():
        for degree in (degree for degree in (1, 2, 3) if not math.isclose(degree * exponent, 1)):
            yield _raised(_times_unit(base, unit, round(degree - 1 / exponent, 9)), 1 / degree), None


def sides_added(site: Site) -> Edits:
    def unsquared(node: Node) -> Node | None:
        if terms := _operands(node, *_SUMS):
            left, right = map(unsquared, terms)
            return _op(_name(node), left, right) if left and right else None
        base, exponent = _as_power(node) or (node, 1.0)
        return base if exponent == 2 else node if isinstance(node, Literal) and node.value == 1 else None

    base, exponent = _as_power(site.node) or (site.node, 1)
    if exponent == 0.5 and _name(base) in _SUMS and (plain := unsquared(base)):
        yield plain, None


def other_function(site: Site) -> Edits:
    for family in (_WAVES, _ARCS):
        for argument in _operands(site.node, *family):
            yield from ((_op(name, argument), argument) for name in family if name != _name(site.node))

    def exchanged(node: Node) -> Node | None:
        return (
            _op("cos" if _name(node) == "sin" else "sin", *angle) if (angle := _operands(node, "sin", "cos")) else None
        )

    if not site.inside and sum(_name(node) in ("sin", "cos") for node in walk(site.node)) > 1:
        yield rewrite(site.node, exchanged), None


def quadrant(site: Site) -> Edits:
    if sides := _operands(site.node, "atan2"):
        yield _op("atan", _op("/", *sides)), None


def logarithm(site: Site) -> Edits:
    for argument in _operands(site.node, "ln", "log10"):
        yield _op("log10" if _name(site.node) == "ln" else "ln", argument), None
        yield argument, None


def radians(site: Site) -> Edits:
    """A calculator's mode holds for the whole formula."""
    tree, inside, setting = site
    if inside or not has_operation(tree, *_WAVES, *_ARCS):
        return
    degrees = _op("/", constant(180), _PI)
    to_wave, from_arc = ("*", "/") if setting.works_in_degrees else ("/", "*")

    def in_other_mode(node: Node) -> Node | None:
        if angle := _operands(node, *_WAVES):
            return _op(_name(node), _op(to_wave, angle[0], degrees))
        return _op(from_arc, node, degrees) if _name(node) in _ARCS else None

    yield rewrite(tree, in_other_mode), None


# Values and their units


def _is_value(node: Node, setting: Setting) -> bool:
    return isinstance(node, Column) or (
        isinstance(node, Symbol) and node.name in setting.shapes.keys() - {setting.step.id, *setting.free}
    )


def _unit_by_unit(site: Site, changed: Callable[[Node], Node | None]) -> Edits:
    """At the whole formula: the change made to the givens or results of one unit together, then to all at once."""
    by_unit: dict[tuple[str, bool], dict[Node, Node]] = {}
    for node in walk(site.node) if not site.inside else ():
        if _is_value(node, site.setting) and (new := changed(node)):
            is_result = isinstance(node, Symbol) and node.name in site.setting.graph.steps
            by_unit.setdefault((site.setting.stated_unit(node).spelling, is_result), {})[node] = new
    for changes in by_unit.values():
        yield replaced(site.node, changes), next(iter(changes))
    if len(by_unit) > 1:
        yield replaced(site.node, {old: new for changes in by_unit.values() for old, new in changes.items()}), None


def celsius(site: Site) -> Edits:
    node, _, setting = site
    yield from _unit_by_unit(site, lambda value: as_read(value, setting))
    terms = _operands(node, "-")
    if terms and all(
        setting.stated_unit(term).unit.offset and not setting.stated_unit(term).is_difference for term in terms
    ):
        yield _op("+", node, _kelvins(_ICE_POINT)), None


def as_read(node: Node, setting: Setting) -> Node | None:
    """A temperature as the number that a thermometer shows; a difference with the zero wrongly added."""
    if setting.dimension_of(node) != TEMPERATURE:
        return None
    stated = setting.stated_unit(node)
    reading = _op("+" if stated.is_difference else "-", node, _kelvins(stated.unit.offset or _ICE_POINT))
    return reading if stated.unit.factor == 1 else _scaled(reading, 1 / stated.unit.factor)


def _kelvins(number: float) -> Literal:
    return Literal(read_number(f"{number:.8g}"), named_unit("K").unit, "K")


def unit_unconverted(site: Site) -> Edits:
    def factor_of(stated: NamedUnit) -> float:
        unit = stated.unit
        return 1 if unit.offset or unit.level or (unit.angle and unit.dimension != PER_TIME) else unit.factor

    def changed(node: Node, power: int) -> Node | None:
        factor = factor_of(site.setting.stated_unit(node))
        return _scaled(node, factor**power) if factor != 1 and (power == -1 or not _is_decimal(factor)) else None

    yield from _unit_by_unit(site, lambda node: changed(node, -1))
    yield from _unit_by_unit(site, lambda node: changed(node, -2))  # Converted the wrong way.
    factor, result = factor_of(site.setting.step.unit), Symbol(site.setting.step.id)
    for by in (factor, 1 / factor) if not site.inside and not _is_decimal(factor) else ():
        is_equation = _name(site.node) == "="
        yield replaced(site.node, {result: _scaled(result, 1 / by)}) if is_equation else _scaled(site.node, by), None


def _is_decimal(factor: float) -> bool:
    return abs(math.remainder(math.log10(factor), 1)) < 1e-9


def values_exchanged(site: Site) -> Edits:
    names = [Symbol(name) for name in symbols_of(site.node)] if not site.inside else []
    for at, one in enumerate(names):
        for other in site.setting.look_alikes(one):
            if other in names[at + 1 :]:
                yield replaced(site.node, {one: other, other: one}), one


def other_value(site: Site) -> Edits:
    if _is_value(site.node, site.setting):
        yield from ((other, site.node) for other in site.setting.look_alikes(site.node))


# The likelier first: where chance could explain a match, only they count. A later rank counts if no earlier fits.
RANKS: tuple[tuple[Rule, ...], ...] = (
    (
        sign_turned, term_dropped, two_pi, gravity, celsius, radians, other_function, quadrant, logarithm, sides_added,
        power, root, twice_or_half, factor_dropped, ratio_inverted, factor_inverted, unit_unconverted,
    ),
    (values_exchanged, other_value),
)  # fmt: skip
