"""What a typed piecewise function says: for each span, the functions that its formula may stand for."""

import math
import re
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from grader.kinds.formula.reading import FormulaReader
from grader.kinds.piecewise.cutting import Piece, cut
from grader.kinds.piecewise.fields import Span
from grader.marking.own_work import Work
from grader.notation.characters import GREEK, plain
from grader.notation.errors import NotationError
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.tokens import Clash
from grader.notation.expressions.tree import Node, symbols_of
from grader.notation.expressions.typed import read_expression
from grader.notation.units.compound import units_for
from grader.notation.units.dimensions import NUMBER
from grader.notation.units.values import Unit
from grader.notation.units.words import is_usual_unit

if TYPE_CHECKING:
    from grader.kinds.piecewise.step import PiecewiseStep


class Stretch(NamedTuple):
    span: Span
    meant: list[Node]
    others: list[Node]
    """What the student may have had in mind without writing it."""
    has_range: bool


class PiecewiseReader:
    def __init__(self, step: "PiecewiseStep", work: Work) -> None:
        self.step, self.work = step, work
        self.variable, self.scale = step.variables[0][0], step.variables[0][1].unit
        self.formulas = FormulaReader(step, work.exam.vocabulary, work.thousands)

    def stretches(self, text: str) -> list[Stretch]:
        """From left to right."""
        pieces, beside = pieces_of(text, self.variable, self.scale)
        unit = self._unit_beside(beside)
        spans = [self._span(piece) for piece in pieces if not piece.is_rest]
        found = [
            self._stretch(piece, span, unit)
            for piece in pieces
            for span in (_gaps(spans) if piece.is_rest else [self._span(piece)])
        ]
        return sorted(found, key=lambda stretch: stretch.span)

    def _unit_beside(self, text: str) -> str:
        """Behind the last range only the units may stand, and the variable's only if it is the rubric's."""
        own = re.escape(f"{self.variable} in {self.step.variables[0][1].spelling}")
        text = re.sub(rf"(?:(?:with|mit) )?{own}\b", "", text).strip(" ,;()[]")
        text = re.sub(rf"^(?:{re.escape(self.step.id)} )?in ", "", text)
        wanted = self.step.unit.unit.dimension
        if text and not any(unit.dimension == wanted for unit in units_for(text, wanted)):
            raise NotationError("notation.may_change_it", text=text[:20])
        return text

    def _span(self, piece: Piece) -> Span:
        # In `0.5 < x < 2 m` the unit is that of both.
        last = re.search(r"[0-9] ?([^\W\d_]+)$", piece.high)
        unit = (last and _unit(last[1], self.scale)) or self.scale
        span = Span(self._limit(piece.low, unit, -math.inf), self._limit(piece.high, self.scale, math.inf))
        if not span.width > 0:
            raise NotationError("measured.pieces_unclear")
        return span

    def _limit(self, text: str, bare_unit: Unit, if_open: float) -> float:
        if is_open_end(text):
            return if_open
        vocabulary, wanted = self.work.exam.vocabulary, self.scale.dimension
        dialect = vocabulary.dialect(self.work.thousands, Clash.UNIT_AFTER_NUMBER)
        tree, dimension = read_expression(text, wanted, vocabulary, dialect)
        if dimension not in (wanted, NUMBER):
            raise NotationError("measured.pieces_unclear")
        value = float(evaluate(tree, self.work.basis(symbols_of(tree)).scope))
        is_bare = dimension != wanted or (wanted == NUMBER and re.fullmatch(r"[-0-9.,]+", text))
        return bare_unit.to_si(value) if is_bare else value

    def _stretch(self, piece: Piece, span: Span, unit: str) -> Stretch:
        offered, aside = self.formulas.offered(piece.formula)
        if len(offered) != 1 or aside or re.search("[<>]", piece.formula):
            raise NotationError("measured.pieces_unclear")
        member, wanted = f"{offered[0]} [{unit}]" if unit else offered[0], self.step.unit.unit.dimension
        meant = [tree for tree, dimension in self.formulas.meant(member) if dimension == wanted]
        if not meant:
            raise NotationError("measured.piece_unit", text=offered[0][:40])
        others = [tree for tree, dimension in self.formulas.others(member, []) if dimension == wanted]
        return Stretch(span, meant, others, not piece.is_rest)


def pieces_of(text: str, variable: str, scale: Unit) -> tuple[list[Piece], str]:
    """Also what stands beside them. `scale` is the variable's unit."""
    text = plain(text)
    names = [variable, *(letter for letter, name in GREEK.items() if name == variable)]
    units = [word for word in set(re.findall(r"[^\W\d_]+", text)) if word not in names and _unit(word, scale)]
    return cut(text, names, units)


def is_open_end(limit: str) -> bool:
    return limit.lstrip("-") in ("", "∞", "inf", "oo")


def _unit(word: str, scale: Unit) -> Unit | None:
    units = units_for(word, scale.dimension) if is_usual_unit(word) else ()
    return units[0] if len(units) == 1 and units[0].dimension == scale.dimension else None


def _gaps(spans: list[Span]) -> list[Span]:
    around = [Span(-math.inf, -math.inf), *sorted(spans), Span(math.inf, math.inf)]
    return [Span(one.high, other.low) for one, other in pairwise(around) if one.high < other.low]
