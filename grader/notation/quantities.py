"""Quantities in a teacher's file (`12 kN`), and quantities worded for people."""

from dataclasses import dataclass
from decimal import Context, Decimal
from functools import lru_cache

from grader.messages import Language
from grader.notation.characters import plain
from grader.notation.errors import NotationError
from grader.notation.numbers.reading import NUMBER, TIMES_TEN, Number, open_number, read_number
from grader.notation.numbers.writing import format_number
from grader.notation.units.compound import exact_unit
from grader.notation.units.values import ONE, Unit

_WIDE = Context(prec=400)


@dataclass(frozen=True, slots=True)
class NamedUnit:
    """A unit with the spelling its author chose."""

    spelling: str = ""
    unit: Unit = ONE
    is_difference: bool = False
    """It measures a difference of temperatures, so 1 °C is 1 K."""

    def show(self, value: float, digits: int = 5) -> "Amount":
        return Amount(self.unit.from_si(value), self.spelling, digits)


NO_UNIT = NamedUnit()


@lru_cache(maxsize=1024)
def named_unit(text: str) -> NamedUnit:
    return NamedUnit(text.strip(), exact_unit(text))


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

    def text(self, lang: Language = "en") -> str:
        number = f"{self.decimal:f}" if self.last_place >= -12 else repr(self.typed.value)
        return with_unit(number.replace(".", ",") if lang == "de" else number, self.unit.spelling)


@lru_cache(maxsize=16384)
def read_quantity(text: str) -> Quantity:
    """A single comma or point is always the decimal mark here."""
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
    return Quantity(number._replace(value=-number.value) if negative else number, named_unit(spelling))
