"""Whole numbers in binary, octal and hexadecimal, with or without a width."""

import re
from typing import NamedTuple

from grader.notation.characters import plain
from grader.notation.errors import NotationError

MAX_BITS = 48
"""Values are floats, which hold no more than 53 bits exactly."""

_BITS_A_DIGIT = {2: 1, 8: 3, 16: 4}
_SUBSCRIPTS = {2: "₂", 8: "₈", 16: "₁₆"}
# For each base: what may stand before the digits, and what behind.
_MARKS = {
    2: (r"0b|%|2#|\d+'b|bin(?:ary|är)?:? |dual:? ", "b|bin|binary|binär|dual|2c|zk|k2"),
    16: (r"0x|\$|#|16#|&h|\d+'h|hex:? ", "h|hex|hexadecimal|hexadezimal"),
    8: (r"0o|8#|\d+'o", "o|q|oct|okt|octal|oktal"),
    10: ("0d", "dec|dez|decimal|dezimal"),
}


class Numeral(NamedTuple):
    base: int
    digits: str
    has_minus: bool = False

    @property
    def value(self) -> int:
        return int(self.digits, self.base) * (-1 if self.has_minus else 1)

    def __str__(self) -> str:
        return "-" * self.has_minus + self.digits.upper() + _SUBSCRIPTS.get(self.base, "")


def _numeral(body: str, base: int, has_minus: bool) -> Numeral | None:
    """A point between groups of four is no binary point."""
    if re.fullmatch(r"[01]{4}(?:\.[01]{4})+", body):
        body = body.replace(".", "")
    digits = re.sub(r"(?<=\w)[ _'](?=\w)", "", body.strip())
    fits = 0 < len(digits) <= 4 * MAX_BITS and set(digits) <= set("0123456789abcdef"[:base])
    return Numeral(base, digits, has_minus) if fits else None


def _unsigned(text: str) -> tuple[str, bool]:
    text = plain(text).lower()
    return text.removeprefix("-").strip(), text.startswith("-")


def bare_numeral(text: str, base: int) -> Numeral | None:
    body, has_minus = _unsigned(text)
    # `1111_2` carries a subscript, and is no group of one digit.
    return None if re.search(r"_(?:2|8|10|16)$", body) else _numeral(body, base, has_minus)


def marked_numeral(text: str) -> Numeral | None:
    """One that says its base: `0xF5`, `F5h`, `(1111 0101)₂`."""
    text, has_minus = _unsigned(text)
    for base, (before, behind) in _MARKS.items():
        bracketed = rf"_?[({{](?:base |basis )?(?:{base}|{behind})[)}}]"
        mark = rf"(?:_|(?<=\))|(?<=base )|(?<=basis )){base}|_?(?:{behind})|{bracketed}"
        for pattern in (rf"(?:{before})(.+)", rf"\(?(.+?)\)? ?(?:base |basis )?(?:{mark})"):
            if (found := re.fullmatch(pattern, text)) and (numeral := _numeral(found[1], base, has_minus)):
                # `0F5h` has its zero only to begin with a digit.
                is_padded = text.endswith("h") and len(numeral.digits) % 2 and re.match("0[a-f]", numeral.digits)
                return numeral._replace(digits=numeral.digits[1:]) if is_padded else numeral
    return None


class BitFormat(NamedTuple):
    base: int = 2
    bits: int | None = None
    is_signed: bool = False

    @classmethod
    def checked(cls, base: str, bits: int | None, is_signed: bool) -> "BitFormat":
        if base not in ("", "2", "8", "16"):
            raise NotationError("digital.bad_base", typed=base[:40])
        if (bits or 0) > MAX_BITS or (is_signed and not bits):
            raise NotationError("digital.bad_bits", limit=MAX_BITS)
        return cls(int(base or 2), bits, is_signed)

    @property
    def range(self) -> range:
        size = 1 << (self.bits or MAX_BITS)
        return range(-size // 2, size // 2) if self.is_signed else range(size)

    @property
    def length(self) -> int | None:
        """In digits."""
        return self.bits and -(-self.bits // _BITS_A_DIGIT[self.base])

    def wrapped(self, value: int) -> int:
        """What a register of this width holds."""
        return (value - self.range.start) % len(self.range) + self.range.start

    def sign_extended(self, numeral: Numeral) -> int:
        size: int = numeral.base ** len(numeral.digits)
        return numeral.value - size if 2 * numeral.value >= size else numeral.value

    def written(self, value: float) -> str:
        digits = format(round(value) % len(self.range), {2: "b", 8: "o", 16: "X"}[self.base])
        return digits.zfill(self.length or 1) + _SUBSCRIPTS[self.base]

    def decimal(self, text: str) -> str:
        """A given's value. Plain digits are decimal, unless they are all its bits or cannot be decimal."""
        bare, decimal = bare_numeral(text, self.base), bare_numeral(text, 10)
        is_pattern = bare and self.base == 2 and len(bare.digits) == self.bits
        is_pattern = is_pattern or (bare and not decimal and not text.startswith("0b"))
        numeral = bare if is_pattern else marked_numeral(text) or decimal or bare
        if numeral and numeral.base != 10 and 0 <= numeral.value < len(self.range):
            return str(self.wrapped(numeral.value))
        if numeral and numeral.value in self.range:
            return str(numeral.value)
        raise NotationError("digital.given_does_not_fit", typed=text[:60], least=self.range[0], most=self.range[-1])
