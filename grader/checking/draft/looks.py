"""Which givens look as if they should keep their printed value. These are guesses, so the author can overrule them."""

import math
import re

from grader.checking.draft.ranges import is_pure_number
from grader.messages import Message
from grader.notation.quantities import Quantity, read_quantity
from grader.notation.units.dimensions import LENGTH
from grader.solution.givens import Given

_NATURAL_CONSTANTS = (
    *("9.81 m/s^2", "6.674e-11 m^3/(kg*s^2)", "2.998e8 m/s", "6.626e-34 J*s", "1.381e-23 J/K", "1.602e-19 A*s"),
    *("9.109e-31 kg", "1.673e-27 kg", "6.022e23 1/mol", "8.314 J/(mol*K)", "5.67e-8 W/(m^2*K^4)", "8.854e-12 F/m"),
    *("1.257e-6 H/m", "287 J/(kg*K)", "1005 J/(kg*K)", "718 J/(kg*K)", "4187 J/(kg*K)", "1000 kg/m^3", "7850 kg/m^3"),
)
# Wide enough for g = 10 m/s².
_CONSTANT_MARGIN = 0.02
_EXACT_CONSTANTS = ("101325 Pa", "273.15 K")
_CONSTANT_WORDS = re.compile(
    r"^(?:kappa|κ)$|"
    r"\bconstant of|(?:gas|gravitational|planck|boltzmann)\S* constant|(?:gas|natur|gravitations)konstante|gravity$"
    r"|(?:fall|erd)beschleunigung|adiabat\w* ?exponent|isentrop\w* ?exponent|poisson|querkontraktion|specific heat"
    r"|spezifische wärme|young|modulus of (?:elast|rigid)|(?:elastic|shear) modulus|(?:elastizitäts|schub|\be-)modul"
    r"|^density|^dichte|atmospher|atmosphär|expansion coeff|ausdehnungskoeff|resistivity|spezifischer widerstand"
)
_SAFETY_WORDS = re.compile(r"safety|sicherheit")
_SAFETY_IDS = re.compile(r"sf|fos|s_f")
_STANDARD_WORDS = re.compile(
    r"\b(?:module|modul|nominal|standard|thread|mains)\b|\bnorm(?!al)|nenn(?:weite|durchm|maß|spannung)|gewinde"
    r"|netz(?:spannung|frequenz)|\bpole|\bpolpaar|\bpolzahl|phases"
)


def why_fixed_by_looks(given: Given) -> Message | None:
    quantity = given.stated
    if not isinstance(quantity, Quantity):
        return Message("draft.row")
    names = [text.lower() for text in (given.label.en, given.label.de, given.id.replace("_", " "))]

    def is_called(words: re.Pattern[str]) -> bool:
        return any(words.search(name) for name in names)

    if is_pure_number(quantity) and (is_called(_SAFETY_WORDS) or _SAFETY_IDS.fullmatch(given.id.lower())):
        return Message("draft.safety_factor")
    is_constant = _is_near(quantity, _NATURAL_CONSTANTS, _CONSTANT_MARGIN) or _is_near(quantity, _EXACT_CONSTANTS, 5e-4)
    if is_constant or is_called(_CONSTANT_WORDS):
        return Message("draft.constant")
    is_fraction_of_an_inch = quantity.unit.unit.dimension == LENGTH and "/" in quantity.written
    if is_fraction_of_an_inch or is_called(_STANDARD_WORDS):
        return Message("draft.standard_size")
    return None


def _is_near(quantity: Quantity, constants: tuple[str, ...], margin: float) -> bool:
    return any(
        constant.unit.unit.dimension == quantity.unit.unit.dimension
        and math.isclose(constant.si, abs(quantity.si), rel_tol=margin)
        for constant in map(read_quantity, constants)
    )
