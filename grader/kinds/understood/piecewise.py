"""A piecewise function as it was read: each formula with its range, and no limit worked out."""

import re
from contextlib import suppress
from typing import TYPE_CHECKING

from grader.kinds.formula.reading import FormulaReader
from grader.kinds.piecewise.cutting import Piece
from grader.kinds.piecewise.reading import is_open_end, pieces_of
from grader.kinds.understood.trees import TypedLayout
from grader.messages import Language, say
from grader.notation.errors import NotationError
from grader.notation.expressions.parser import parse_typed
from grader.notation.expressions.tokens import Clash
from grader.notation.expressions.tree import Node, Symbol
from grader.notation.expressions.typed import read_expression
from grader.notation.units.compound import unit_readings
from grader.solution.exam import Exam
from grader.solution.steps import Understood
from grader.solution.worked.boxes import Box, row, sign

if TYPE_CHECKING:
    from grader.kinds.piecewise.step import PiecewiseStep


def understood_pieces(step: "PiecewiseStep", text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
    (variable, scale), layout = step.variables[0], TypedLayout(exam, lang)
    reader = FormulaReader(step, exam.vocabulary, thousands)
    dialect = exam.vocabulary.dialect(thousands, Clash.UNIT_AFTER_NUMBER)
    pieces, beside = pieces_of(text, variable, scale.unit)
    unit = _unit_beside(beside, step.id, variable)

    def limit(typed: str) -> Box:
        with suppress(NotationError):
            return layout.box(read_expression(typed, scale.unit.dimension, exam.vocabulary, dialect).tree)
        return layout.box(parse_typed(typed, dialect))

    def where(piece: Piece) -> list[Box]:
        if piece.is_rest:
            return [("word", say("measured.otherwise", lang))] if len(pieces) > 1 else []
        low = [] if is_open_end(piece.low) else [limit(piece.low), sign("<")]
        high = [] if is_open_end(piece.high) else [sign("<"), limit(piece.high)]
        return [("word", say("measured.for", lang)), *low, layout.box(Symbol(variable)), *high]

    return Understood(tuple(row(layout.box(_formula(piece, unit, reader)), *where(piece)) for piece in pieces))


def _unit_beside(text: str, name: str, variable: str) -> str:
    """Any unit will do, since marking refuses just those that are not the rubric's."""
    text = re.sub(rf"(?:(?:with|mit) )?\b{re.escape(variable)} in [^\s,;()\[\]]+", "", text).strip(" ,;()[]")
    text = re.sub(rf"^(?:{re.escape(name)} )?in ", "", text)
    if text and not unit_readings(text):
        raise NotationError("notation.may_change_it", text=text[:20])
    return text


def _formula(piece: Piece, unit: str, reader: FormulaReader) -> Node:
    offered, aside = reader.offered(piece.formula)
    if len(offered) != 1 or aside or re.search("[<>]", piece.formula):
        raise NotationError("measured.pieces_unclear")
    return reader.as_written(f"{offered[0]} [{unit}]" if unit else offered[0])
