"""Complex values, vectors and lists in a teacher's file: `120 V ∠ 30°`, `(3 + 4j) Ω`, `(1, 2, 0) m`."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from grader.messages import Language
from grader.notation.characters import plain
from grader.notation.errors import NotationError
from grader.notation.quantities import NamedUnit, Quantity, with_unit
from grader.notation.shaped.forms import COMPLEX, Form
from grader.notation.shaped.values import Shaped, Vector, phasor
from grader.notation.shaped.wording import in_brackets

if TYPE_CHECKING:
    from grader.notation.shaped.parts import Part, Spelt

_MOST_CHARACTERS = 2000
_LOOKS_COMPLEX = r"[∠∡]|/_|cis|<[^>]*$|(?<![A-Za-z_])j|e ?\^ ?\(?-?i|[-+] ?(?:[0-9.,]+ ?i|i ?[0-9.,]+)\b[^-+]*$"
_LOOKS_LISTED = r"[(\[<⟨].*[,;|]"


@dataclass(frozen=True, slots=True)
class ShapedQuantity:
    numerals: tuple[str, ...]
    """With the digits that the author wrote, and a point. Of a phasor: its amount, and its angle in degrees."""
    unit: NamedUnit
    form: Form
    is_polar: bool = False

    @property
    def si(self) -> Shaped:
        numbers = [self.unit.unit.to_si(float(numeral)) for numeral in self.numerals]
        if self.is_polar:
            return phasor(numbers[0], math.radians(float(self.numerals[1])))
        return complex(*numbers) if self.form.is_complex else Vector(numbers)

    def text(self, lang: Language = "en") -> str:
        numerals = [numeral.replace(".", ",") if lang == "de" else numeral for numeral in self.numerals]
        if self.is_polar:
            return f"{with_unit(numerals[0], self.unit.spelling)} ∠ {numerals[1]}°"
        return in_brackets(numerals, not self.form.is_complex, self.unit.spelling, lang)


def read_stated(
    text: str, read_real: Callable[[str], Quantity], read_unit: Callable[[str], NamedUnit]
) -> Quantity | ShapedQuantity:
    """What can be a real quantity is one: `(1,5) m`. Only `4j Ω` is no product of joules and ohms."""
    try:
        if "j" not in text or not re.search(r"[0-9]j [^/]", text):
            return read_real(text)
    except NotationError:
        if not re.search(f"{_LOOKS_COMPLEX}|{_LOOKS_LISTED}", text) or len(text) > _MOST_CHARACTERS:
            raise
    spelt = _spelt(plain(text))
    units = {part.unit_text for part in spelt.amounts}
    if len(units) > 1 or len(spelt.parts) < 2:
        raise NotationError("shaped.one_unit", text=text[:60])
    [unit_text] = units
    # The author's own spelling (`m/s²`) is the shortest ending that reads the same.
    endings = (text[cut:].strip() for cut in range(len(text), -1, -1))
    unit = read_unit(next((ending for ending in endings if plain(ending) == unit_text), unit_text))
    form = Form(len(spelt.parts)) if spelt.layout == "vector" else COMPLEX
    if unit.unit.level or (unit.unit.offset and form.is_complex):
        raise NotationError("shaped.no_such_scale", unit=unit.spelling)
    angles = [angle.times(180 / math.pi) for angle in spelt.parts[len(spelt.amounts) :]]
    return ShapedQuantity(tuple(map(_numeral, (*spelt.amounts, *angles))), unit, form, bool(angles))


def _spelt(text: str) -> "Spelt":
    from grader.notation.shaped.complex_values import read_complex
    from grader.notation.shaped.parts import with_round_brackets
    from grader.notation.shaped.vectors import read_vector, with_tuple_brackets

    text = with_round_brackets(text)
    if re.search(_LOOKS_COMPLEX, text):
        return read_complex(text, "")[0]
    return read_vector(with_tuple_brackets(text), None, "")[0]


def _numeral(part: "Part") -> str:
    places = part.typed.digits - part.typed.magnitude - 1 if part.typed else None
    if places is None or not math.isclose(abs(part.scale), 1) or places > 12 or abs(part.value) > 1e12:
        return f"{part.value + 0.0:.10g}"
    return f"{part.value + 0.0:.{max(places, 0)}f}"
