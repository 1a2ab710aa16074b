"""Finds the complex value or the vector in a student's line, and accounts for all that stands around it."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from grader.notation.characters import plain
from grader.notation.errors import NotationError
from grader.notation.remarks import FREE_DIGIT, names_other_sense, require_harmless, require_no_negation
from grader.notation.shaped.complex_values import read_complex
from grader.notation.shaped.forms import Form
from grader.notation.shaped.parts import Spelt, split_outside, with_round_brackets
from grader.notation.shaped.values import AXES
from grader.notation.shaped.vectors import read_vector, with_tuple_brackets
from grader.notation.statements import CONCLUSION, offers
from grader.notation.units.values import Unit

_MOST_CHARACTERS = 1000
_MOST_WORDS = 6
_EQUALS = re.compile(r"(?<![!<>])[=≈≙≅~]+(?!>)")
_CONCLUSION = re.compile(rf"{CONCLUSION}|\bso\b")
_NAME = r"[^\W\d][\w,']*(?:\(\w+\))?"
_NEXT_STATEMENT = re.compile(rf"(?:[;\n]|, | und | and ) ?(?=\|?{_NAME}\|? ?[=≈])|\n(?![=≈])")
# `F_x = 3 N F_y = 4 N`, with nothing between the two.
_RUN_TOGETHER = re.compile(r"(= ?-?[0-9][^=;]*?[^=;,]) (?=(?:\w*[xyz]|[φϕθ]|phi|Im) ?=)")
_LEAD = re.compile(r"(?:[^\W\d]\w*:? )*?(?:[^\W\d]{2,}[:.]? |\w+: )")
_TRAIL = re.compile(r",? (?:\([^\W\d][^()0-9]{2,}\)|[^\W\d_]{3,})$|[.!✓ ]+$")
_OTHER_VALUE = re.compile(rf"- ?{_NAME}|{_NAME} ?\^?\*|{_NAME}\^-?[0-9]|1 ?/ ?{_NAME}|conj.*")
_HAS_PARTS = re.compile(r"(?<![A-Za-z_])[ijk](?![a-z])|[∠<;|]|/_|cis|e_?[xyz]|\(.*,")
# `3 + 4j Ω (5 Ω ∠ 53°)` and `3 + 4j Ω, 5 Ω ∠ 53°`
_BOTH_FORMS = re.compile(r"(.*[^-+*/^ ∠<(])(?: \(([^()]+)\)|[,;] ([^()]+))")
_OTHER_VALUE_IN_WORDS = re.compile(r"[ck]onju|normal|normiert|unit vector|einheitsvektor", re.IGNORECASE)
_ANGLE_NAME = re.compile(r"(?:[φϕθϑψ]|phi|theta|psi|arg|angle|phase|winkel|∠).*", re.IGNORECASE)


class ShapedAnswer(NamedTuple):
    readings: list[Spelt]
    """Of the line's result, the likeliest first."""
    restated: list[list[Spelt]]
    """The same value as the line gives it before that, as in the other form."""


def read_shaped(text: str, form: Form, is_own: Callable[[str], bool], thousands: str) -> ShapedAnswer:
    """`is_own` says whether a name is that of the step."""
    if len(text) > _MOST_CHARACTERS:
        raise NotationError("notation.answer_too_long", limit=_MOST_CHARACTERS)
    text = with_round_brackets(plain(text))
    text = text if form.is_complex else with_tuple_brackets(text)
    if re.search(r"±|∓|\+/-", text):
        raise NotationError("notation.two_signs")
    require_no_negation(text)
    read = partial(_among_words, form=form, thousands=thousands)
    chains = [_chain(offer, form, is_own) for offer in offers(text)]
    if not chains:
        raise NotationError("notation.no_value")
    results = [read(chain[-1]) for chain in chains]
    restated = results[:-1]
    for member in (member for chain in chains for member in _restating(chain, form)):
        with suppress(NotationError):
            readings = read(member)
            is_plain = all(part.typed or not part.number for part in readings[0].parts) and FREE_DIGIT.search(member)
            restated += [readings] if is_plain and len(readings[0].parts) > 1 else []
    return ShapedAnswer(results[-1], restated)


def _restating(chain: list[str], form: Form) -> list[str]:
    """Of three forms in a row all are the result; a bare number further back is working."""
    return [member for member in chain[:-2] if form.is_complex and _HAS_PARTS.search(member)] + chain[-2:-1]


def _chain(text: str, form: Form, is_own: Callable[[str], bool]) -> list[str]:
    """The members of the statement that answers. Every other must name what it speaks of, or lead to a conclusion."""
    text = re.sub(r"\((?:=|≈) ?(.*)\)$", r"= \1", text)
    text = _RUN_TOGETHER.sub(r"\1; ", text)
    *before, last = split_outside(text, _CONCLUSION)
    statements = [members for piece in split_outside(last, _NEXT_STATEMENT) if (members := _members(piece))]
    if joined := _from_named_parts(statements, form):
        return [joined]
    chain = _answering(statements, is_own)
    if len(chain) > 1 and re.fullmatch(r"[^\W\d]\w*", chain[-1]) and chain[-1] not in ("i", "j", "k"):
        chain = chain[:-1]
    if form.is_complex and (both := _BOTH_FORMS.fullmatch(chain[-1])):
        first, second = both[1], both[2] or both[3]
        chain = [*chain[:-1], first, second] if _HAS_PARTS.search(first) and _HAS_PARTS.search(second) else chain
    if len(chain) > 1 and _OTHER_VALUE.fullmatch(chain[0]) and not any(map(is_own, chain)) and len(chain) == 2:
        raise NotationError("notation.may_change_it", text=chain[0][:20])
    earlier = _members(before[-1]) if before and len(chain) == 1 else []
    is_another = len(earlier) > 1 and re.fullmatch(_NAME, earlier[0]) and not is_own(earlier[0])
    return chain if is_another else [*earlier, *chain]


def _answering(statements: list[list[str]], is_own: Callable[[str], bool]) -> list[str]:
    """Under the step's name or none, else the last with components. Those of one name are joined to one chain."""
    if not statements:
        raise NotationError("notation.no_value")
    answering = [members for members in statements if len(members) == 1 or is_own(members[0])]
    if not answering:
        last = [members for members in statements if _HAS_PARTS.search(members[-1])]
        if not last and len(statements) > 1:
            raise NotationError("marking.several_answers")
        answering = [members for members in statements if members[0] == (last or statements)[-1][0]]
    if len(answering) > 1 and any(len(members) == 1 for members in answering):
        raise NotationError("marking.several_answers")
    return [answering[0][0], *(member for members in answering for member in members[1:])]


def _members(statement: str) -> list[str]:
    return [member for piece in split_outside(statement, _EQUALS) if (member := piece.strip(" ,;:\n"))]


def _from_named_parts(statements: list[list[str]], form: Form) -> str | None:
    """`F_x = 3 N, F_y = 4 N`, `Re = 3 Ω, Im = 4 Ω` and `|Z| = 5 Ω, φ = 53°`."""
    if any(len(members) < 2 for members in statements):
        return None
    names, values = [members[0] for members in statements], [members[-1] for members in statements]
    if not form.is_complex:
        is_one_vector = len({name[:-1] for name in names}) == 1
        by_axis = dict(zip((name[-1] for name in names), values, strict=True))
        fits = is_one_vector and len(names) > 1 and sorted(by_axis) == list(AXES[: len(names)])
        return f"({'; '.join(by_axis[axis] for axis in sorted(by_axis))})" if fits else None
    if len(names) != 2:
        return None
    if re.match(r"(?i)re\b", names[0]) and re.match(r"(?i)im\b", names[1]):
        return f"{values[0]} + j({values[1]})"
    return "∠".join(values) if _ANGLE_NAME.fullmatch(names[1]) and not re.search("[j∠<]", values[0]) else None


def _among_words(text: str, form: Form, thousands: str) -> list[Spelt]:
    """The value is the longest piece that can be read."""
    starts, ends = [0], [len(text)]
    while len(starts) <= _MOST_WORDS and (lead := _LEAD.match(text, starts[-1])):
        starts.append(lead.end())
    while len(ends) <= _MOST_WORDS and (trail := _TRAIL.search(text, 0, ends[-1])):
        ends.append(trail.start())
    failure = None
    for start, end in ((start, end) for start in starts for end in ends if start < end):
        piece = text[start:end]
        try:
            found = read_complex(piece, thousands) if form.is_complex else read_vector(piece, form.length, thousands)
        except NotationError as error:
            failure = failure or error
            continue
        _require_harmless(f"{text[:start]} {text[end:]}", found[0])
        return found
    raise failure or NotationError("notation.no_value")


def _require_harmless(words: str, spelt: Spelt) -> None:
    require_harmless(words)
    if not re.search(r"\w", words):
        return
    if spelt.layout == "vector":
        may_turn = any(names_other_sense(words, is_negative, Unit(angle=1), "") for is_negative in (False, True))
    else:  # A current of 24 A at 23° "lagging" is one at -23°.
        against = "lag|nacheil|behind" if spelt.parts[1].value > 0 else "lead|voreil|ahead"
        may_turn = spelt.layout == "polar" and bool(re.search(against, words.lower()))
    # Or the word is the unit, misspelt.
    if may_turn or _OTHER_VALUE_IN_WORDS.search(words) or (not spelt.has_unit and not words.endswith(" ")):
        raise NotationError("notation.may_change_it", text=words.strip()[:20])
