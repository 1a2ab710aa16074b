"""The many ways to write one value, brought to the parser's. Where a spelling reads two ways, both are kept."""

import re
from collections.abc import Callable
from typing import NamedTuple

from grader.notation.characters import plain
from grader.notation.numbers.reading import MANTISSA
from grader.notation.units.dimensions import LENGTH, NUMBER, RESISTANCE, TIME
from grader.notation.units.values import Unit

_Replacement = str | Callable[[re.Match[str]], str]
_AS_TYPED = r"\g<0>"

_START = r"(?<![\w.,^/])"
_DECIMAL = r"[0-9]*[.,]?[0-9]+"
_NUMBER = rf"{_DECIMAL}(?:[eE][+-]?[0-9]+)?"
_PLUS_MINUS = r" ?(?:±|\+ ?/ ?-|\+-) ?"
_ENDS = r"(?![0-9]|[.,][0-9])"
_ELEMENT = "(?:A[glru]|B[aeir]?|C[adlorsu]?|Fe?|H[eg]?|I|Kr?|Li|M[gno]|N[aei]?|O|P[bt]?|S[in]?|Ti|Xe|Zn)"
_SUBSTANCE = rf"(?=\w\w)(?!(?:Hg|[A-Z])\b)(?:{_ELEMENT}_?[0-9]{{0,2}}){{1,6}}(?![\w^])"
_MULTIPLES = {"tausend|thousand|tsd": 3, "mio|million(?:en)?": 6, "mrd|milliarden?": 9}
_PRIMES = (r"""(?<=[0-9)]) ?(?:"|'') ?""", r"(?<=[0-9)]) ?'(?![0-9]{3})[- ]?")
_MEASURED = {NUMBER: "number", LENGTH: "length", TIME: "time", RESISTANCE: "resistance"}
_PREFIXES = {"R": "", "u": "μ"}


class _Rule(NamedTuple):
    pattern: str
    usual: _Replacement
    other: _Replacement | None = None
    """Another ordinary reading of the same characters."""
    only_for: str = ""
    """What is being measured, if the rule holds for that alone."""


def _without_uncertainty(found: re.Match[str]) -> str:
    """What is as large as the value itself is no uncertainty, but a second answer."""
    value, spread = (float(found[name].replace(",", ".")) for name in ("value", "spread"))
    is_comparable = found["unit"].strip() == found.string[found.end("spread") : found.end()].strip()
    return found[0] if is_comparable and spread >= value else found["value"] + found["unit"]


def _mixed(found: re.Match[str]) -> str:
    return f"({found[1]}+{found[2]}/{found[3]})" if int(found[2]) < int(found[3]) else found[0]


def _coded(found: re.Match[str]) -> str:
    return f"{found[1]}.{found[3]}e0 {_PREFIXES.get(found[2], found[2])}{found[4] or 'Ω'}"


_RULES = (
    _Rule(r"(?<!\w)([Øø⌀∅] ?[0-9][0-9.,]*)$", r"\1 mm", None, "length"),  # As on a drawing.
    # Struck out, quoted, numbered, or ornament.
    _Rule(r"~~[^~]+~~|(?<!\w)[Øø⌀∅] ?(?=[0-9])|^\(?[a-z]\) |^[1-9]\) ", ""),
    _Rule(r" ?[\[(]-[\])]$", "", None, "number"),
    _Rule(r'^"([^"]*)"$', r"\1"),
    _Rule(r"\b(?i:minus) (?=[0-9])", "-"),
    _Rule(r"(?<=[0-9] )(?i:hoch) (?=-?[0-9])", "^"),
    _Rule(r"(?<![a-zA-Z])(Std|Min|Sek|Stk|St|hrs?|min|sec|ft|in|lbs?|oz|Mio|Mrd|Tsd)\.(?![\w.])", r"\1"),
    _Rule(r"((?:[^\W\d]|=) ?[0-9]+)!$", _AS_TYPED, r"\1"),
    # Money.
    _Rule(r"(?<=[0-9])([.,])-+(?= *(?:€|EUR|Euro|$))", r"\g<1>00"),
    _Rule(rf"(?<![0-9] )(?<!\w)(€|EUR|\$|USD) ?(-?(?:{MANTISSA})){_ENDS}", r"\2 \1"),
    *(_Rule(rf"(?<=[0-9]) ?(?i:{word})\b", f"e{power}") for word, power in _MULTIPLES.items()),
    # Uncertainties.
    _Rule(r"([0-9][.,][0-9]+)\([0-9]{1,2}\)", r"\1", _AS_TYPED),
    _Rule(rf"{_START}([0-9]+)\([0-9]{{1,2}}\)", _AS_TYPED, r"\1"),
    _Rule(
        rf"{_START}(?P<value>{_NUMBER})(?P<unit>){_PLUS_MINUS}(?P<spread>{_NUMBER})(?: ?%(?=\)))?",
        _without_uncertainty,
        r"(\g<value> + \g<spread>)",
    ),
    _Rule(
        rf"{_START}(?P<value>{_NUMBER})(?P<unit> ?[^=±+;0-9 .,][^=±+;]{{0,15}}?){_PLUS_MINUS}(?P<spread>{_NUMBER})"
        r"(?:(?P=unit)| ?(?:[%‰°][CF]?|[^\W\d_]{1,4}\b(?:[/*][^\W\d_]+|\^-?[0-9])*))?",
        _without_uncertainty,
    ),
    _Rule(rf"(?<![\w)^] )(?<![\w)^])\((-?{_DECIMAL})\)(?=[eE][+-]?[0-9]| ?[*x] ?10\^)", r"\1"),
    # Powers of ten that lost a sign or gained one.
    _Rule(rf"(?<=[0-9])( ?[*xX] ?10)(-[0-9]{{1,2}}){_ENDS}", r"\1^\2", _AS_TYPED),
    _Rule(r"(?<=[0-9]) (?=10\^)|(?<=,[0-9])\.(?=10\^)|(?<=,[0-9]{2})\.(?=10\^)", "*"),
    _Rule(rf"(?<=[0-9]) [eE] ?([+-]?[0-9]{{1,3}}){_ENDS}", r"e\1"),
    _Rule(rf"(?<=[0-9]) ?[eE](?:10)?\^[({{]?([+-]?[0-9]{{1,3}})[)}}]?{_ENDS}", _AS_TYPED, r"e\1"),
    _Rule(rf"(?<=[0-9])[eE]10(-[0-9]{{1,2}}){_ENDS}", _AS_TYPED, r"e\1"),
    _Rule(rf"(?<=[0-9]) ?[*xX] ?10[eE]?(-?[0-9]{{1,2}}){_ENDS}", _AS_TYPED, r"e\1"),
    _Rule(rf"(?<=[0-9]) ?[xX] ?10\*(-?[0-9]{{1,2}}){_ENDS}", _AS_TYPED, r"e\1"),
    # Fractions.
    _Rule(rf"{_START}([0-9]{{1,6}}) ([1-9][0-9]?)/([0-9]{{1,3}}){_ENDS}", _mixed),
    _Rule(rf"{_START}([0-9]{{1,6}})-([1-9][0-9]?)/([0-9]{{1,3}}){_ENDS}", _AS_TYPED, _mixed),
    _Rule(rf"{_START}({_DECIMAL} ?/ ?{_DECIMAL}) ?([%‰°])", r"(\1) \2", _AS_TYPED),
    _Rule(r"^[0-9.]{1,6}: (?=-?[0-9])", _AS_TYPED, ""),
    # Compound values and clock times.
    _Rule(r"(?<=[0-9])( ?(?:d|h|min|ft))(?=[0-9]+ ?(?:h|min|s|in)\b)", r"\1 "),
    _Rule(r"(?i:\b(h|std|stunden?|hours?|min|minuten?|minutes?))(?:,| und| and)(?= [0-9]+ ?(?i:min|s))", r"\1"),
    _Rule(rf"{_START}([0-9]+):([0-5][0-9]):([0-5][0-9](?:[.,][0-9]+)?)(?: ?h\b)?", r"\1 h \2 min \3 s", None, "time"),
    _Rule(rf"{_START}([0-9]+):([0-5][0-9]) ?(?i:h|hrs?|std|stunden|hours)\b", r"\1 h \2 min", _AS_TYPED, "time"),
    _Rule(rf"{_START}([0-9]+):([0-5][0-9](?:[.,][0-9]+)?) ?(?i:min)[a-z]*", r"\1 min \2 s", _AS_TYPED, "time"),
    _Rule(rf"{_START}([0-9]+):([0-5][0-9])$", r"\1 h \2 min or \1 min \2 s", None, "time"),
    _Rule(r"(?<=[0-9])( ?h) ?([0-5][0-9])$", r"\1 \2 min", None, "time"),
    *(
        _Rule(pattern, f" {unit} ", None, measured)
        for measured, units in {"length": ("in", "ft"), "angle": ("arcsec", "arcmin"), "time": ("s", "min")}.items()
        for pattern, unit in zip(_PRIMES, units, strict=True)
    ),
    # What a unit is of, and how it is measured.
    _Rule(rf"{_START}([0-9]{{1,3}})([RkM])([0-9]{{1,2}})(?: ?(Ω|[oO]hms?)\b|(?!\S))", _coded, None, "resistance"),
    _Rule(rf"{_START}([0-9]{{1,3}})([pnuμm])([0-9]{{1,2}}) ?([FH])\b", _coded),
    _Rule(r"(?<=[0-9 kmμ][VA])(?:_?(?:rms|RMS|eff)|[AD]C|[ad]c)\b", ""),
    _Rule(r"(?<=[0-9]) ?R\b", " Ω", None, "resistance"),
    _Rule(r"(?<=[0-9 ])Nm(?=\^?3)", "m"),  # At normal conditions.
    _Rule(r"(?<=bar|psi|kPa|MPa)(?: ?\([aü]\)| a\b)", ""),
    _Rule(r"(?<=bar|psi) ?(?:\(g\)|g\b)", "g"),
    _Rule(r"(?<=[kM]Pa) ?(?:\(g\)|[ag]\b)", ""),
    _Rule(r"(?<=[^\W\d]) (?:min\.?|(?<=s )[NSEW])$|(?<=\^[23]) min\.?$", _AS_TYPED, ""),
    _Rule(r" (?:an?|in der|am|im) (?=(?i:second|minute|hour|day|year|sekunde|stunde|tag|jahr)\b)", " per "),
    _Rule(r"(?<=[0-9 ])(?i:mol|vol|gew|massen?|ma|wt|mass)\.?[- ]?%", "%"),
    _Rule(rf"(?:(?<=mol)|(?<=[0-9 km][gtlLM])|(?<=m\^3)|(?<=ppm)|(?<=%)) {_SUBSTANCE}(?<! NO)", ""),
)  # fmt: skip


def respellings(text: str, wanted: Unit | None) -> list[str]:
    """Of a plain text: its usual reading, then the others. A teacher's given has no unit that is `wanted`."""
    measured, texts = _measured(text, wanted), [text]
    for rule in _RULES if any(map(str.isdigit, text)) else ():
        if rule.only_for in ("", measured) and re.search(rule.pattern, texts[0]):
            other = [] if rule.other is None else [re.sub(rule.pattern, rule.other, texts[0])]
            texts = [re.sub(rule.pattern, rule.usual, one) for one in texts] + other
    return list(dict.fromkeys(plain(one) for one in texts))


def _measured(text: str, wanted: Unit | None) -> str:
    if wanted is None:
        return (
            "angle"
            if "°" in text
            else "time"
            if ":" in text
            else "length"
            if re.search("['\"]", text)
            else "resistance"
        )
    return "angle" if wanted.angle else _MEASURED.get(wanted.dimension, "")
