"""The many ways to type one sign, brought to one spelling."""

import re
import unicodedata
from collections.abc import Mapping
from types import MappingProxyType

GREEK = dict(
    zip(
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi "  # noqa: SIM905
        "psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega".split(),
        strict=True,
    )
)
_GREEK_NAMES = str.maketrans(GREEK)
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("·⋅∙•×∗✕", "*"),
        **dict.fromkeys("−–—‐‑‒", "-"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("’‘´`′", "'"),
        **dict.fromkeys("″“”„", '"'),
        **dict.fromkeys("º˚", "°"),
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
    }
)
_FRACTION = re.compile("(?:(?<![0-9.,^/])([0-9]+) ?)?([¼-¾⅐-⅞])")
_SUPERSCRIPT = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_SUBSCRIPT = re.compile("_?[₀-₉ₐ-ₜ]+")


def plain(text: str) -> str:
    """`1,5 × 10⁵ N·m²` becomes `1,5 * 10^5 N*m^2`."""
    if not text.isascii():
        if not text.isprintable():  # Copying leaves marks of direction and joining behind.
            text = "".join(character for character in text if unicodedata.category(character) != "Cf")
        text = _FRACTION.sub(_fraction, text)
        text = _SUPERSCRIPT.sub(lambda found: "^" + found[0], text)
        text = _SUBSCRIPT.sub(lambda found: "_" + found[0].lstrip("_"), text)
        text = unicodedata.normalize("NFKC", text.translate(_SIGNS)).translate(_SIGNS)
    # Single blanks and line ends, so that no pattern can go back and forth over a long run of them.
    lines = (" ".join(line.split()) for line in text.replace("**", "^").split("\n"))
    return "\n".join(filter(None, lines))


def _fraction(found: re.Match[str]) -> str:
    fraction = unicodedata.normalize("NFKC", found[2])
    return f"({found[1]}+{fraction})" if found[1] else f"({fraction})"


def spell_greek(name: str) -> str:
    return name if name.isascii() else unicodedata.normalize("NFKC", name).translate(_GREEK_NAMES)


def fold(text: str) -> str:
    """Without letter case and umlauts, for comparing words."""
    return text.casefold().replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")


def spellings(**spelt: str) -> Mapping[str, str]:
    """From each name's blank-separated spellings, the name of each spelling."""
    return MappingProxyType({text: name for name, texts in spelt.items() for text in texts.split()})
