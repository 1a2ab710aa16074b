"""Variant codes. A code alone rebuilds its givens, through standard hashes and whole numbers only.

Five characters number the draw, four seal the generator and the givens that came out, one catches a slip of the pen.
"""

import hashlib
import operator
import re
import struct

from grader.errors import NOWHERE, InputError, Place
from grader.messages import Message
from grader.solution.givens import Givens
from grader.solution.solution import Solution
from grader.variants.generator import Generator, Picks, Underivable

# No 0/O/Q/D, 1/I/L, 2/Z, 5/S, 6/G, 8/B or U/V pairs, and no E, which makes a spreadsheet see a number.
# Its length is prime, so the check character catches every wrong character and every swap.
ALPHABET = "23456789ACDFHJKMNPRTWXY"
_BASE = len(ALPHABET)
_NUMBER_LENGTH, _SEAL_LENGTH = 5, 4
DRAWS = _BASE**_NUMBER_LENGTH


def digest(*fields: object) -> int:
    return int.from_bytes(hashlib.sha256("\x1f".join(map(str, fields)).encode("utf-8", "replace")).digest()[:16], "big")


def picks_of(generator: Generator, number: int) -> Picks:
    """Eight bytes for each varied name, in alphabetical order."""
    counts = generator.counts
    stream = hashlib.shake_256(f"stepgrade 1 {number}".encode()).digest(8 * len(counts))
    drawn = struct.unpack(f">{len(counts)}Q", stream)
    return dict(zip(counts, map(operator.mod, drawn, counts.values()), strict=True))


def code_of(generator: Generator, number: int, givens: Givens) -> str:
    body = _spelt(number, _NUMBER_LENGTH) + _seal(generator, number, givens)
    return body + _check_character(body)


def tidy_code(typed: str) -> str:
    return re.sub(r"[\s-]", "", typed).upper()


def solution_for(generator: Generator, typed: str, place: Place = NOWHERE) -> Solution:
    code = tidy_code(typed)
    is_well_formed = len(code) == _NUMBER_LENGTH + _SEAL_LENGTH + 1 and set(code) <= set(ALPHABET)
    if not is_well_formed or code[-1] != _check_character(code[:-1]):
        raise InputError(Message("variants.mistyped", code=typed[:30], alphabet=ALPHABET), place)
    number = 0
    for character in code[:_NUMBER_LENGTH]:
        number = number * _BASE + ALPHABET.index(character)
    try:
        givens = generator.draw(picks_of(generator, number)).givens
    except Underivable:
        givens = None
    if givens is None or code[_NUMBER_LENGTH:-1] != _seal(generator, number, givens):
        raise InputError(Message("variants.outdated", code=code, exam=generator.exam.id), place)
    return Solution(generator.exam, givens, code).require_solvable()


def _seal(generator: Generator, number: int, givens: Givens) -> str:
    values = " ".join(sorted([given.fingerprint for given in givens.values()]))
    return _spelt(digest(number, generator.definition, values), _SEAL_LENGTH)


def _spelt(number: int, length: int) -> str:
    return "".join([ALPHABET[number // _BASE**place % _BASE] for place in reversed(range(length))])


def _check_character(body: str) -> str:
    return ALPHABET[sum(weight * ALPHABET.index(character) for weight, character in enumerate(body, 1)) % _BASE]
