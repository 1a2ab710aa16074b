"""A given that is a whole number like any other, and is printed as a bit pattern."""

from grader.formats.exam import GivenKeys
from grader.notation.digital.bits import BitFormat
from grader.notation.quantities import Quantity, read_quantity


def read_bit_given(keys: GivenKeys, text: str) -> tuple[BitFormat, Quantity]:
    bits = BitFormat.checked(keys.base, keys.bits, keys.signed)
    return bits, read_quantity(bits.decimal(text))
