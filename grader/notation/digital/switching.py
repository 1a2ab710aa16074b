"""A whole line that gives a switching function, in any of its notations."""

import re
from collections.abc import Sequence
from contextlib import suppress

from grader.notation.digital.algebra import bars_as_signs, parse_algebra
from grader.notation.digital.truth_tables import Switching, of_tree, read_table, read_terms
from grader.notation.errors import NotationError
from grader.notation.expressions.logic import parse_logic
from grader.notation.names import Names


def read_switching(text: str, inputs: Sequence[str], joins_bars: bool = False, checks: bool = True) -> Switching:
    """The notation of control engineering comes first: there `-S1` is a name and `S1 = 0` a contact.

    Without `checks` the members of a chain need not agree, or a student could try tables until one is read.
    """
    with suppress(NotationError):
        return of_tree(parse_logic(text, inputs), inputs)
    text, order = _without_output(bars_as_signs(text, joins_bars).rstrip(".; "), inputs)
    if table := _whole_table(text, order, inputs):
        return table
    members = [_member(member.strip(), order, inputs) for member in text.split("=")]
    # `ab = 1` states a condition, and `a + a' = 1` a result.
    if checks and re.search(r"= ?[01]\b", text) and len({member.ones for member in members}) > 1:
        raise NotationError("notation.unexpected", text="=")
    return members[-1]


def _whole_table(text: str, order: Sequence[str], inputs: Sequence[str]) -> Switching | None:
    """Its rows may hold `=`, as in `011 = 1`."""
    return read_table(text, order, inputs) if text.count("=") >= 1 << len(inputs) else None


def _member(text: str, order: Sequence[str], inputs: Sequence[str]) -> Switching:
    listed = read_terms(text, order, inputs) or read_table(text, order, inputs)
    return listed or of_tree(parse_algebra(text, inputs), inputs)


def _without_output(text: str, inputs: Sequence[str]) -> tuple[str, Sequence[str]]:
    """Also the order of the inputs, which `f(c, b, a) =` changes for numbered rows."""
    names = Names(inputs)
    if (last := re.search(r"= ?([^\W\d]\w*)$", text)) and not _is_product(last[1], inputs):
        text = text[: last.start()] if not re.fullmatch(r"\w+ ?", text[: last.start()]) else text
    found = re.match(r"([^\W\d]\w*) ?(?:\(([\w ,;]*)\))? ?(?::?=|:)\s*", text)
    if not found or _is_product(found[1], inputs):
        return text, inputs
    order = [name for typed in re.findall(r"\w+", found[2] or "") for name in names.fitting(typed)]
    return text[found.end() :], order if sorted(order) == sorted(inputs) else inputs


def _is_product(word: str, inputs: Sequence[str]) -> bool:
    try:
        parse_algebra(word, inputs)
    except NotationError:
        return False
    return True
