"""Quantities in a teacher's file (`12 kN`), and quantities worded for people."""

from dataclasses import dataclass, replace
from decimal import Context, Decimal
from functools import lru_cache

from grader.messages import Language
from grader.notation.characters import plain
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.parser import parse_typed
from grader.notation.expressions.tokens import Dialect
from grader.notation.expressions.tree import Operation, has_operation, literals_of, rewrite
from grader.notation.expressions.typed import unsigned
from grader.notation.numbers.reading import NUMBER, TIMES_TEN, Number, open_number, read_number
from grader.notation.numbers.writing import format_number
from grader.notation.respelling import respellings
from grader.notation.units.compound import stated_unit
from grader.notation.units.dimensions import Dimension
from grader.notation.units.values import ONE, Unit

_WIDE = Context(prec=400)


@dataclass(frozen=True, slots=True)
class NamedUnit:
    """A unit with the spelling its author chose."""

    spelling: str = ""
    unit: Unit = ONE
    is_difference: bool = False
    """It measures a difference of temperatures, so 1 °C is 1 K."""
    is_absolute: bool = False
    """The author says that it does not."""
    may_be_difference: bool = False
    """The rubric does not tell whether it does."""
    twin: Unit | None = None
    """Another reading of the spelling that suits the whole exam as well: the pound's weight for the pound."""

    def as_difference(self) -> "NamedUnit":
        return NamedUnit(self.spelling, self.unit._replace(offset=0.0), is_difference=True)

    def show(self, value: float, digits: int = 5) -> "Amount":
        return Amount(self.unit.from_si(value), self.spelling, digits)


NO_UNIT = NamedUnit()


@lru_cache(maxsize=1024)
def named_unit(text: str, wanted: Dimension | None = None) -> NamedUnit:
    return NamedUnit(text.strip(), stated_unit(text, wanted))


@dataclass(frozen=True, slots=True)
class Amount:
    """A number and a unit, worded in a language's number style."""

    number: float
    unit: str = ""
    digits: int = 5

    def text(self, lang: Language = "en") -> str:
        return with_unit(format_number(self.number, lang, self.digits), self.unit)


@dataclass(frozen=True, slots=True)
class Figures(Amount):
    """With exactly its digits, zeros at the end included."""

    def text(self, lang: Language = "en") -> str:
        number = f"{self.number:#.{self.digits}g}".replace("e+", "e").replace(".e", "e").rstrip(".")
        number += "e0" if open_number(number) and "e" not in number else ""
        return with_unit(number.replace(".", ",") if lang == "de" else number, self.unit)


def with_unit(number: str, unit: str) -> str:
    return f"{number}{unit}" if unit in ("", "°") else f"{number} {unit}"


@dataclass(frozen=True, slots=True)
class Quantity:
    typed: Number
    unit: NamedUnit
    written: str = ""
    """The author's text, if it is more than a number and a unit: `1 h 30 min`."""

    @property
    def si(self) -> float:
        return self.unit.unit.to_si(self.typed.value)

    @property
    def decimal(self) -> Decimal:
        """The number with the digits its author wrote: `3.0` stays `3.0`."""
        return Decimal(repr(self.typed.value)).quantize(Decimal(1).scaleb(max(self.last_place, -12)), context=_WIDE)

    @property
    def last_place(self) -> int:
        return min(0, self.typed.magnitude - self.typed.digits + 1)

    def with_zeros_of(self, model: "Quantity") -> "Quantity":
        """With as many places as the model, if that ends in a zero on purpose."""
        more = self.last_place - model.last_place
        if more <= 0 or self.unit.spelling != model.unit.spelling or model.decimal.as_tuple().digits[-1]:
            return self
        digits = self.typed.magnitude - model.last_place + 1
        return replace(self, typed=self.typed._replace(digits=digits, sure_digits=digits))

    def text(self, lang: Language = "en") -> str:
        if self.written:
            return self.written
        number = f"{self.decimal:f}" if self.last_place >= -12 else repr(self.typed.value)
        return with_unit(number.replace(".", ",") if lang == "de" else number, self.unit.spelling)


@lru_cache(maxsize=16384)
def read_quantity(text: str, wanted: Dimension | None = None) -> Quantity:
    """A single comma or point is always the decimal mark here."""
    try:
        return _number_and_unit(text, wanted)
    except NotationError:
        if quantity := _in_other_spelling(text, wanted):
            return quantity
        raise


def _in_other_spelling(text: str, wanted: Dimension | None) -> Quantity | None:
    """What an answer may say too: `1/2 in`, `1½ h`, `10°45'`, `2π rad`, `4k7`."""
    respelt, *others = respellings(plain(text), None)
    if others and respelt == plain(text):
        raise NotationError("notation.reads_two_ways", text=text[:60], other=others[0][:60])
    try:
        tree = parse_typed(respelt, Dialect(unit_after_fraction=True, rare_units=True))
        bare = unsigned(tree)[1]
        *before, last = literals_of(tree)
        stands_last = bare is last or (isinstance(bare, Operation) and bare.name == "*" and bare.operands[1] is last)
        if any(literal.unit_text for literal in before) or (last.unit_text and not stands_last):
            return None
        value = evaluate(rewrite(tree, lambda node: replace(last, unit=ONE) if node is last else None), {})
        if isinstance(value, bool) or not (before or last.typed or has_operation(tree, "pi")):
            return None
        digits, _, power = f"{abs(value):.12g}".partition("e")
        number = last.typed if bare is last and last.typed else read_number(digits, power or None)
        return Quantity(number._replace(value=value), named_unit(last.unit_text, wanted), text.strip())
    except (NotationError, Undefined, ValueError):
        return None


def _number_and_unit(text: str, wanted: Dimension | None) -> Quantity:
    source = plain(text)
    negative = source.startswith("-")
    source = source.removeprefix("-").removeprefix("+").lstrip()
    found = NUMBER.match(source)
    if not found:
        raise NotationError("notation.not_a_quantity", text=text[:60])
    power = None if found[2] else TIMES_TEN.match(source, found.end())
    number = read_number(found[1], (power[1] or power[2]) if power else found[2])
    unit_text = source[(power or found).end() :].strip()
    if unit_text[:1] == "/" and unit_text[1:2].isdigit():
        raise NotationError("notation.not_a_quantity", text=text[:60])
    # The author's own spelling (`N/mm²`) is the shortest ending that reads the same.
    endings = (text[cut:].strip() for cut in range(len(text), -1, -1))
    spelling = next((ending for ending in endings if plain(ending) == unit_text), unit_text)
    return Quantity(number._replace(value=-number.value) if negative else number, named_unit(spelling, wanted))
