"""Whether a formula gives a real number, a complex one or several, and where it mixes them up."""

from typing import NamedTuple

from grader.messages import Language, say
from grader.notation.errors import NotationError
from grader.notation.shaped.functions import IMAGINARY, OF_COMPLEX, OF_LISTS, WIDENED


class Form(NamedTuple):
    length: int = 1
    is_complex: bool = False

    @property
    def is_vector(self) -> bool:
        return self.length in (2, 3)

    def takes(self, other: "Form") -> bool:
        """A real number is a complex one too."""
        return self == other or (self.is_complex and other == REAL)

    def text(self, lang: Language = "en") -> str:
        if self.length == 1:
            return say("shaped.complex" if self.is_complex else "shaped.real", lang)
        return say("shaped.vector" if self.is_vector else "shaped.list", lang, count=self.length)


REAL, COMPLEX = Form(), Form(is_complex=True)


def form_of(operation: str, operands: list[Form]) -> Form:
    if form := _form_of(operation, operands):
        return form
    if len(operands) == 1:
        raise NotationError("shaped.not_for", operation=operation, form=operands[0])
    first, *others = operands
    second = next((other for other in others if other != REAL), others[0])
    raise NotationError("shaped.not_for_these", operation=operation, first=first, second=second)


def _form_of(name: str, operands: list[Form]) -> Form | None:
    if name == IMAGINARY:
        return COMPLEX
    if name in OF_LISTS or (name in ("min", "max") and len(operands) == 1):
        return REAL if operands[0].length > 1 else None
    if name in ("dot", "cross"):
        left, right = operands
        return None if left != right or not left.is_vector else left if name == "cross" and left.length == 3 else REAL
    if all(operand == REAL for operand in operands):
        return COMPLEX if name == "polar" else Form(len(operands)) if name == "vector" else REAL
    if all(operand.length == 1 for operand in operands):
        if name in ("+", "-", "*", "/", "neg", "conj", *WIDENED):
            return COMPLEX
        return REAL if name in (*OF_COMPLEX, "abs") else None
    first, last = operands[0], operands[-1]
    if (name in ("+", "-", "neg") and first == last) or (name in ("*", "/") and last == REAL):
        return first
    if name == "*" and first == REAL:
        return last
    return REAL if name == "abs" and first.is_vector else None
