"""Complex values and vectors worded for people, so that they read back as the same value."""

import math
from dataclasses import dataclass

from grader.messages import Language
from grader.notation.numbers.writing import format_number
from grader.notation.quantities import NamedUnit, with_unit
from grader.notation.shaped.values import Shaped, Vector, angle_of, components


@dataclass(frozen=True, slots=True)
class ShapedAmount:
    value: Shaped
    unit: NamedUnit
    is_polar: bool = False
    digits: int = 5

    def text(self, lang: Language = "en") -> str:
        def figure(number: float) -> str:
            return format_number(number, lang, self.digits)

        value, unit = self.value, self.unit
        if self.is_polar and not isinstance(value, Vector):
            amount = with_unit(figure(unit.unit.from_si(abs(value))), unit.spelling)
            return f"{amount} ∠ {figure(round(math.degrees(angle_of(value)), 9))}°"
        numbers = [figure(unit.unit.from_si(part)) for part in components(value)]
        return in_brackets(numbers, isinstance(value, Vector), unit.spelling, lang)


def in_brackets(numbers: list[str], is_vector: bool, unit: str, lang: Language) -> str:
    if is_vector:
        return with_unit(f"({('; ' if lang == 'de' else ', ').join(numbers)})", unit)
    real, imaginary = numbers
    text = f"{real} {'-' if imaginary[0] == '-' else '+'} j{imaginary.lstrip('-')}"
    return with_unit(f"({text})", unit) if unit else text
