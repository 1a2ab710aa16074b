"""What a teacher's files leave open on their face, as the course has settled it by following the formulas."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from grader.formats.document import KeyPath, Spot
from grader.notation.characters import plain
from grader.notation.expressions.parser import parse_formula
from grader.notation.expressions.tree import Literal, Node, rewrite
from grader.notation.quantities import NamedUnit, Quantity, named_unit, read_quantity
from grader.notation.shaped.stated import ShapedQuantity, read_stated
from grader.notation.units.compound import stated_readings
from grader.notation.units.dimensions import Dimension
from grader.notation.units.values import Unit


@dataclass
class Meanings:
    dimensions: dict[str, Dimension] = field(default_factory=dict)
    """For a spelling that is not taken in its likeliest reading: the dimension of the one that is."""
    twins: dict[str, Unit] = field(default_factory=dict)
    differences: set[str] = field(default_factory=set)
    """The givens and steps that are differences of temperature without being declared so."""
    undecided: set[str] = field(default_factory=set)
    """The steps that may be a temperature or a difference."""
    mends: dict[KeyPath, Callable[[Node], Node]] = field(default_factory=dict)
    """What to do to the formula at a key."""
    level_mends: dict[KeyPath, Callable[[Node], Node]] = field(default_factory=dict)
    """The same, done first, where it adds gains to a level."""
    decibels: Mapping[Node, float] = field(default_factory=dict)
    spellings: dict[str, Spot] = field(default_factory=dict)
    """Those met that have several readings, each where it first stands."""

    def unit(self, spelling: str, spot: Spot) -> NamedUnit:
        text = plain(spelling)
        if len(stated_readings(text)) > 1:
            self.spellings.setdefault(text, spot)
        unit = named_unit(spelling, self.dimensions.get(text))
        return replace(unit, twin=self.twins[text]) if text in self.twins else unit

    def quantity(self, text: str, spot: Spot) -> Quantity:
        quantity = read_quantity(text)
        return replace(quantity, unit=self.unit(quantity.unit.spelling, spot))

    def stated(self, text: str, spot: Spot) -> Quantity | ShapedQuantity:
        return read_stated(text, partial(self.quantity, spot=spot), partial(self.unit, spot=spot))

    def formula(self, text: str, spot: Spot) -> Node:
        def in_unit(node: Node) -> Node | None:
            if isinstance(node, Literal) and node.unit_text:
                return replace(node, unit=self.unit(node.unit_text, spot).unit)
            return None

        tree = rewrite(parse_formula(text), in_unit)
        tree = self.level_mends[spot.path](tree) if spot.path in self.level_mends else tree
        return self.mends[spot.path](tree) if spot.path in self.mends else tree

    def of_step(self, name: str, unit: NamedUnit) -> NamedUnit:
        if name in self.differences:
            return unit.as_difference()
        return replace(unit, may_be_difference=True) if name in self.undecided else unit
