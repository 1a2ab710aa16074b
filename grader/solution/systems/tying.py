"""Makes a system of the steps on a circle, if equations or a `between` say how it is to be solved."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from grader.solution.formulas import Formula, FormulaCompiler, Unknown, needs_of
from grader.solution.graph import Cycle, in_working_order
from grader.solution.steps import Step
from grader.solution.systems.system import Definition, System

MAX_UNKNOWNS = 12


def tie_together(
    start: str, formulas: dict[str, Formula], steps: dict[str, Step], compiler: FormulaCompiler
) -> System | None:
    """Gives the unknowns and equation steps formulas that lie on no circle. None, and no change, if it cannot."""
    users = _users(formulas)
    behind = _reached([start], lambda name: formulas[name].needs if name in formulas else ())
    members = [name for name in formulas if name in behind & _reached([start], lambda name: users.get(name, ()))]
    if any(formulas[name].tree is None or formulas[name].system for name in members):
        return None
    if any(not (steps[name].is_measured or formulas[name].unknown) for name in members if name in steps):
        return None
    found = (_definition(name, formulas[name], steps.get(name), compiler) for name in members)
    definitions = tuple(one for one in found if one)
    unknowns = {one.unknown.name for one in definitions}
    settled = unknowns | {one.step for one in definitions}
    if not 0 < len(unknowns) == len(definitions) <= MAX_UNKNOWNS or not unknowns <= set(members):
        return None
    between = {name: formulas[name] for name in members if name not in settled}
    try:
        in_working_order(between, between)
    except Cycle:
        return None
    bounds = (bound for one in definitions for bound in one.unknown.between)
    needs = needs_of([*(formulas[name] for name in members), *bounds])
    system = System(definitions, tuple(name for name in needs if name not in members), tuple(members))
    system.following = {name: formulas[name] for name in _reached(members, lambda name: users.get(name, ())) - settled}
    for name in settled:
        formulas[name] = system.formula_for(name, formulas[name])
        mistakes = (replace(one, formula=_within(one.formula, formulas[name], system)) for one in steps[name].mistakes)
        steps[name] = replace(steps[name], formula=formulas[name], mistakes=tuple(mistakes), also=())
    return system


def _definition(name: str, formula: Formula, step: Step | None, compiler: FormulaCompiler) -> Definition | None:
    unknown = formula.unknown
    if step and not unknown and len(step.keys.between) == 2 and formula is step.formula and step.keys.formula:
        bounds = tuple(compiler.formula(text, step.spot / "between") for text in step.keys.between)
        unknown = Unknown(name, step.unit.unit.factor, bounds)
    return Definition.of(name, unknown, formula.tree) if unknown and formula.tree else None


def _within(mistaken: Formula | None, right: Formula, system: System) -> Formula | None:
    """A mistake in one of its equations changes the whole system's solution."""
    is_defined = any(one.step == right.step for one in system.definitions)
    if mistaken is None or mistaken.tree is None or not is_defined:
        return mistaken
    return system.edited(right.step, mistaken.tree, mistaken)


def _users(formulas: Mapping[str, Formula]) -> dict[str, list[str]]:
    users: dict[str, list[str]] = {}
    for name, formula in formulas.items():
        for need in formula.needs:
            users.setdefault(need, []).append(name)
    return users


def _reached(starts: Iterable[str], neighbours: Callable[[str], Iterable[str]]) -> set[str]:
    found, waiting = set(starts), list(starts)
    while waiting:
        new = set(neighbours(waiting.pop())) - found
        found |= new
        waiting += new
    return found
