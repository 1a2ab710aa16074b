"""A complex value or a vector as it was read, in the form and the units typed."""

import math
from dataclasses import replace

from grader.kinds.shaped.reading import read_members, unit_of_part
from grader.kinds.understood.figures import figure, several
from grader.messages import Language, Message
from grader.notation.characters import plain
from grader.notation.shaped.parts import Part
from grader.notation.statements import offers
from grader.notation.units.writing import written_unit
from grader.notation.values import ValueReader
from grader.solution.exam import Exam
from grader.solution.steps import Step, Understood
from grader.solution.worked.boxes import Binding, Box, Piece, row, sign


def understood_components(step: Step, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
    spelt = read_members(step, text, exam, thousands)[0][0]
    if len(offers(plain(text))) > 1:
        return several()
    # Without its spelling, the step's unit does not tell watts from volt-amperes.
    reader = ValueReader(replace(step.unit, spelling=""), exam.vocabulary, thousands)
    units = [
        part.unit_text and written_unit(part.unit_text, unit_of_part(part, reader), exam.vocabulary.aliases)
        for part in spelt.amounts
    ]
    if spelt.layout == "polar":
        amount, angle = spelt.parts
        return Understood((row(_piece(amount, units[0], lang).box, ("word", "∠"), _angle(angle, lang)),))
    parts = list(spelt.parts)
    if len(parts) == 3 and not (parts[2].typed or parts[2].number):  # It would tell how many are wanted.
        parts.pop()
    shared = units[0] if len(set(units)) == 1 and len(parts) > 1 else ""
    own = [""] * len(units) if shared else units
    if spelt.layout == "rectangular":
        real, imaginary = parts
        size = _piece(imaginary.times(math.copysign(1, imaginary.value)), own[1], lang).at_least(Binding.COMPOUND)
        plus, j = sign("-" if imaginary.value < 0 else "+"), ("symbol", "j", "", False)
        box = row(_piece(real, own[0], lang).box, plus, j, size)
    else:
        pieces = (_piece(part, unit, lang) for part, unit in zip(parts, own, strict=False))
        box = row(*[box for piece in pieces for box in (sign(";"), piece.box)][1:])
    if shared or (spelt.layout == "vector" and len(parts) > 1):
        box = ("fenced", "(", box, ")")
    note = Message("read_back.one_number") if len(parts) == 1 and parts[0].number else None
    return Understood((row(box, ("number", "", shared)) if shared else box,), note)


def _piece(part: Part, unit: str, lang: Language) -> Piece:
    return figure(part.value, part.typed if abs(part.scale) == 1 else None, unit, lang)


def _angle(angle: Part, lang: Language) -> Box:
    if abs(angle.scale) == 1:
        return _piece(angle, "rad", lang).box
    return figure(math.degrees(angle.value), angle.typed, "°", lang).box
