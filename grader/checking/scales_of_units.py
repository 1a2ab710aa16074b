"""Sums, conditions and a generator's formulas in which °C or revolutions do not count as their author will mean."""

from collections.abc import Iterator, Mapping

from grader.checking.findings import Finding, from_check
from grader.messages import Message
from grader.notation.expressions.tree import COMPARISONS, Literal, Node, Operation, Symbol, has_operation
from grader.notation.quantities import NamedUnit, Quantity
from grader.notation.units.dimensions import PER_TIME
from grader.solution.exam import Exam
from grader.variants.generator import Derived, Generator

_Units = Mapping[str, NamedUnit]


def mixed_scales(exam: Exam, generator: Generator | None) -> Iterator[Finding]:
    domains = generator.domains.values() if generator else ()
    givens = [*exam.constants.values(), *exam.givens.values(), *(domain.template for domain in domains)]
    units = {name: step.unit for name, step in exam.steps.items()}
    for given in givens:
        if isinstance(given.stated, Quantity):
            units[given.id] = given.stated.unit.as_difference() if given.is_difference else given.stated.unit
    formulas = [*(formula for step in exam.all_steps for formula in step.ways), *exam.values.values()]
    formulas += (
        [*generator.requirements, *(derived.formula for derived in generator.derived.values())] if generator else []
    )
    warned = {place for message, place in exam.doubts if message.key.startswith("check.temperature_or_difference")}
    for formula in formulas if not warned else ():
        if formula.tree and _is_lopsided(formula.tree, units):
            yield from_check(Message("check.temperature_or_difference_sum"), formula.spot.place)
    for name, derived in generator.derived.items() if generator else ():
        yield from _doubts_of_derived(name, derived, exam, units)


def _doubts_of_derived(name: str, derived: Derived, exam: Exam, units: _Units) -> Iterator[Finding]:
    """Nothing is mended in `derive`, since that would void the codes."""
    formula = derived.formula
    for used in (name, *formula.needs):
        if used in exam.compiler.meanings.differences:
            yield from_check(Message("check.temperature_or_difference_derived", id=used), formula.spot.place)
    rates = [
        units[used].unit for used in (name, *formula.needs) if used in units and units[used].unit.dimension == PER_TIME
    ]
    is_mixed = any(unit.counts_turns for unit in rates) and any(unit.angle for unit in rates)
    if is_mixed and formula.tree and not has_operation(formula.tree, "pi"):
        yield from_check(Message("check.turns_or_radians", id=name), formula.spot.place)


def _is_lopsided(node: Node, units: _Units) -> bool:
    """It adds two temperatures without taking their mean, or holds a difference against a temperature."""
    if (count := _temperatures_in(node, units)) is not None:
        return not -1 <= count <= 1
    if not isinstance(node, Operation):
        return False
    if node.name in COMPARISONS and {_temperatures_in(side, units) for side in node.operands} == {0, 1}:
        return True
    return any(_is_lopsided(operand, units) for operand in node.operands)


def _temperatures_in(node: Node, units: _Units) -> float | None:
    """1 for a temperature, 0 for a difference, and so on through a sum. None if that is not known."""
    if isinstance(node, Literal):
        return 1 if node.unit.offset else None
    if isinstance(node, Symbol) and node.name in units:
        unit = units[node.name]
        return 0 if unit.is_difference else 1 if unit.unit.offset else None
    if not isinstance(node, Operation) or not node.operands:
        return None
    counts = [_temperatures_in(operand, units) for operand in node.operands]
    first, last = counts[0], counts[-1]
    if first is not None and last is not None and node.name in ("+", "-", "abs"):
        return first if node.name == "abs" else first + last if node.name == "+" else first - last
    for count, other in ((first, node.operands[-1]), (last, node.operands[0])):
        if (
            count is not None
            and isinstance(other, Literal)
            and not other.unit_text
            and other.value
            and node.name in "*/"
        ):
            return count * other.value if node.name == "*" else count / other.value
    return None
