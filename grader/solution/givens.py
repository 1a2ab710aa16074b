"""The values that an exam hands to a student."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from grader.errors import did_you_mean
from grader.messages import Language, Text
from grader.notation.digital.bits import BitFormat
from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import Shape, mismatch, shaped
from grader.notation.quantities import Quantity, named_unit, read_quantity
from grader.notation.shaped.stated import ShapedQuantity, read_stated
from grader.notation.shaped.values import components
from grader.solution.tables import Row, Table


@dataclass(frozen=True, slots=True)
class Given:
    id: str
    label: Text
    stated: Quantity | ShapedQuantity | Row
    table: Table | None = None
    is_difference: bool = False
    """Of temperatures, so that 30 °C is 30 K."""
    bits: BitFormat | None = None
    """How it is printed, if not in decimal."""
    value: Any = field(init=False, compare=False)
    """In base units, or the row, the complex value or the vector."""
    fingerprint: str = field(init=False, compare=False)
    """The same for the same id and value, however the value is spelt, and whether or not it is a difference."""

    def __post_init__(self) -> None:
        value = self.stated if isinstance(self.stated, Row) else self.stated.si
        if isinstance(self.stated, ShapedQuantity):
            spelt = ",".join(f"{part:.9g}" for part in components(self.stated.si))
        else:
            spelt = value.name if isinstance(value, Row) else f"{value:.9g}"
        object.__setattr__(self, "fingerprint", f"{self.id}={spelt}")
        if self.is_difference and isinstance(self.stated, Quantity):
            value = self.stated.typed.value * self.stated.unit.unit.factor
        elif self.is_difference and isinstance(self.stated, ShapedQuantity):
            value = replace(self.stated, unit=self.stated.unit.as_difference()).si
        object.__setattr__(self, "value", value)

    @property
    def shape(self) -> Shape:
        if isinstance(self.stated, Quantity):
            return Shape(self.stated.unit.unit.dimension)
        if isinstance(self.stated, ShapedQuantity):
            return shaped(self.stated.unit.unit.dimension, self.stated.form)
        assert self.table is not None
        return self.table.shape

    def text(self, lang: Language = "en") -> str:
        return self.bits.written(self.value) if self.bits else self.stated.text(lang)

    def restated(self, text: str) -> "Given":
        """The same given with another value, as in a variant."""
        wanted, text = self.shape.dimension, self.bits.decimal(text) if self.bits else text
        if isinstance(self.stated, ShapedQuantity):
            stated = read_stated(text, partial(read_quantity, wanted=wanted), partial(named_unit, wanted=wanted))
            other = replace(self, stated=stated)
            if other.shape.form != self.shape.form:
                raise NotationError("shaped.other_form", id=self.id, wanted=self.shape.form, found=other.shape.form)
        else:
            other = replace(self, stated=read_row(text, self.table) if self.table else read_quantity(text, wanted))
        if other.shape.dimension != self.shape.dimension:
            sides = mismatch(self.shape.dimension, other.shape.dimension)
            raise NotationError("notation.dimensions_differ", operation=self.id, sides=sides)
        return other


Givens = Mapping[str, Given]


def read_row(text: str, table: Table) -> Row:
    row = table.row_named(text)
    if row is None:
        hint = did_you_mean(text, (row.name for row in table.rows))
        raise NotationError("rubric.no_such_row", row=text, table=table.id, hint=hint)
    return row
