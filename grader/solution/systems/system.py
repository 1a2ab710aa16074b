"""Equations that are solved together, be they the rubric's or a student's."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Self

from grader.notation.errors import Undefined
from grader.notation.expressions.evaluate import Compute, Values, compile_tree
from grader.notation.expressions.tree import Node, Operation, Symbol, difference, symbols_of
from grader.solution.formulas import Formula, Unknown, broken
from grader.solution.systems.newton import Point, Residuals, only_solution


class Relation(float):
    """The value of an equation step in a system: its unknown's, with the equation that the unknowns then follow."""

    residual: Compute

    def __new__(cls, value: float, residual: Compute) -> Self:
        relation = super().__new__(cls, value)
        relation.residual = residual
        return relation


class Definition(NamedTuple):
    """What settles one unknown: an equation, or a formula that is iterated."""

    step: str
    unknown: Unknown
    tree: Node
    residual: Compute

    @classmethod
    def of(cls, step: str, unknown: Unknown, tree: Node) -> "Definition":
        return cls(step, unknown, tree, compile_tree(difference(tree) or Operation("-", (Symbol(unknown.name), tree))))

    @property
    def is_answered(self) -> bool:
        """The student writes the equation itself, as a step of its own."""
        return self.step != self.unknown.name

    @property
    def is_iterated(self) -> bool:
        return difference(self.tree) is None


@dataclass(eq=False)
class System:
    definitions: tuple[Definition, ...]
    inputs: tuple[str, ...]
    """What it needs from outside."""
    members: tuple[str, ...]
    """All that lie on its circles."""
    following: dict[str, Formula] = field(default_factory=dict)
    """All else that depends on the unknowns."""
    _last: tuple[list[Any], dict[str, float]] | None = field(default=None, init=False)

    @property
    def unknowns(self) -> list[str]:
        return [one.unknown.name for one in self.definitions]

    @property
    def scales(self) -> list[float]:
        return [one.unknown.scale for one in self.definitions]

    def at(self, unknowns: Mapping[str, float], values: Values) -> Values:
        """The values where the unknowns are these."""
        return _Trial(self, unknowns, values)

    def equations(self, values: Values) -> list[Compute]:
        """The student's own, where `values` hold them."""
        held = (values[one.step] if one.is_answered else None for one in self.definitions)
        return [
            own.residual if isinstance(own, Relation) else one.residual
            for one, own in zip(self.definitions, held, strict=True)
        ]

    def misses(self, equations: Sequence[Compute], values: Values, known: Mapping[str, float]) -> Residuals:
        """As a function of the unknowns that are not `known`."""
        names = [name for name in self.unknowns if name not in known]

        def residuals(point: Point) -> Point:
            trial = self.at({**known, **dict(zip(names, point, strict=True))}, values)
            try:
                return [float(equation(trial)) for equation in equations]
            except TypeError:
                raise Undefined from None

        return residuals

    def solved(self, equations: Sequence[Compute], values: Values, known: Mapping[str, float]) -> dict[str, float]:
        unknowns = [one.unknown for one in self.definitions if one.unknown.name not in known]
        bounds = [
            (one.between[0].compute(values), one.between[1].compute(values)) if one.between else None
            for one in unknowns
        ]
        point = only_solution(self.misses(equations, values, known), [one.scale for one in unknowns], bounds)
        return {**known, **{one.name: value for one, value in zip(unknowns, point, strict=True)}}

    def solution(self, values: Values) -> dict[str, float]:
        """Of its own equations. Each of its steps asks for it in turn, so the last is kept."""
        inputs, last = [values[name] for name in self.inputs], self._last
        if last is None or not all(
            a is b or (type(a) is float and a == b) for a, b in zip(inputs, last[0], strict=True)
        ):
            last = self._last = inputs, self.solved([one.residual for one in self.definitions], values, {})
        return last[1]

    def formula_for(self, name: str, written: Formula) -> Formula:
        """Of an unknown or an equation step, in place of the one that the rubric has `written`."""
        own = next(one for one in self.definitions if name in (one.step, one.unknown.name))
        if name != own.unknown.name:
            needs = self.inputs

            def compute(values: Values) -> float:
                return Relation(self.solution(values)[own.unknown.name], own.residual)
        else:
            needs = (*(one.step for one in self.definitions if one.is_answered), *self.inputs)

            def compute(values: Values) -> float:
                equations = self.equations(values)
                is_rubrics = equations == [one.residual for one in self.definitions]
                return (self.solution(values) if is_rubrics else self.solved(equations, values, {}))[name]

        roots = written.roots and (lambda values: [compute(values)])
        return replace(written, needs=needs, compute=compute, roots=roots, system=self, step=name)

    def edited(self, name: str, tree: Node, written: Formula) -> Formula:
        """The step's formula if this were its equation, or the formula that is iterated."""
        if all(one.step != name for one in self.definitions):
            return broken(written.spot)
        definitions = tuple(
            Definition.of(name, one.unknown, tree) if one.step == name else one for one in self.definitions
        )
        more = (symbol for symbol in symbols_of(tree) if symbol not in (*self.members, *self.following))
        other = replace(self, definitions=definitions, inputs=tuple(dict.fromkeys((*self.inputs, *more))))
        return other.formula_for(name, replace(written, tree=tree))


class _Trial(dict[str, Any]):
    def __init__(self, system: System, unknowns: Mapping[str, float], values: Values) -> None:
        self.system, self.outer = system, values
        self.update(unknowns)
        self.update({one.step: unknowns[one.unknown.name] for one in system.definitions})

    def __missing__(self, name: str) -> Any:
        formula = self.system.following.get(name)
        value = self[name] = formula.compute(self) if formula else self.outer[name]
        return value
