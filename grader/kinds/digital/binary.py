"""`kind: binary`: a whole number as a bit pattern. Later formulas get the number that it stands for."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Self

from grader.formats.document import Spot
from grader.formats.fields import Scalar, Switch, Whole, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.picks import own_picks
from grader.marking.own_work import Basis, Work
from grader.marking.result import ZERO
from grader.marking.verdicts import WRONG, Against, Mark, Own, Slip, full_mark, lesser_mark, mistake_mark
from grader.messages import Language, Message, word
from grader.notation.characters import plain
from grader.notation.digital.bits import BitFormat, Numeral, bare_numeral, marked_numeral
from grader.notation.errors import NotationError
from grader.notation.expressions.evaluate import Values, evaluate
from grader.notation.expressions.parser import parse_formula
from grader.notation.expressions.tree import Node, Operation
from grader.solution.edits.edit import Diagnosis, Edit, Meaning
from grader.solution.exam import Exam
from grader.solution.formulas import Formula, FormulaCompiler, is_broken
from grader.solution.graph import Scope
from grader.solution.steps import AnswerField, Step, Understood
from grader.solution.worked.boxes import Box, amount
from grader.solution.worked.lines import Line, Working, chain

_ANY_WIDTH = BitFormat()
# Words that say nothing about the digits.
_REMARK = (
    r"[,;(]? ?(?:(?:→|=?->|=>) ?)?\b(?:(?:with|without|no|mit|ohne|kein) )?(?:overflow|überlauf|carry|übertrag)\b\)?"
    r"|[,(]? ?\b(?:(?:in|im|as|als) )?(?:(?:two|2)'?s complement|zweierkomplement|[1-9][0-9]?[ -]?bits?)\b\)?"
    r"|^(?:the )?(?:answer|result|sum) is |^(?:das )?ergebnis(?: ist)? "
)


class BinaryKeys(StepKeys):
    one_of_each = (("formula",),)
    shared = ("formula", "also", "mistakes", "expect", "erratum")

    bits: Whole | None = key("For binary: the width, which the answer must have.", None)
    base: Scalar = key("For binary: 2 (default), 8 or 16.", "")
    signed: Switch = key("For binary: the bits are in two's complement.", False)
    wraps: Switch = key("For binary: a result that is too large loses its upper bits, as in a register.", False)


@dataclass(frozen=True, eq=False)
class BinaryStep(Step):
    keys_model = BinaryKeys
    field = AnswerField(is_short=True, shows_symbol=True)
    has_value = is_discrete = True

    keys: BinaryKeys
    layout: BitFormat = _ANY_WIDTH

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        keys = self.keys
        try:
            step = replace(self, layout=BitFormat.checked(keys.base, keys.bits, keys.signed))
        except NotationError as error:
            compiler.problems.add(self.spot.place, error.message.key, **error.message.fields)
            return self
        return replace(step, formula=step.way(keys.formula, self.spot / "formula", compiler))

    def way(self, text: str, spot: Spot, compiler: FormulaCompiler) -> Formula:
        formula = compiler.formula(text, spot)

        def wrapped(values: Values) -> float:
            value: float = formula.compute(values)
            return float(self.layout.wrapped(round(value))) if _is_whole(value) else value

        return replace(formula, compute=wrapped) if self.keys.wraps and not is_broken(formula) else formula

    def is_same(self, value: float, true: float, tolerances: float = 1) -> bool:
        return _is_whole(value) and _is_whole(true) and (round(value) - round(true)) % len(self.layout.range) == 0

    def fault_of_value(self, value: float) -> Message | None:
        span = self.layout.range
        if _is_whole(value) and round(value) in span:
            return None
        return Message("check.does_not_fit", step=self.id, value=self.unit.show(value), least=span[0], most=span[-1])

    def judge(self, text: str, work: Work) -> Mark:
        numeral = self._numeral(text)
        return self._mark(numeral, text, work)._replace(read=numeral)

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
        return Understood((("number", str(self._numeral(text, checks=False)).replace("-", "−"), ""),))

    def _mark(self, numeral: Numeral, text: str, work: Work) -> Mark:
        layout = self.layout
        value = float(layout.wrapped(numeral.value))
        mark = self._full_mark(value, work)
        if numeral.base != layout.base or numeral.has_minus:
            if mark is None and numeral.base == 10:  # It may be a mistyped pattern.
                raise self._no_numeral()
            if mark is None:
                return lesser_mark(ZERO, None, WRONG, self._slipped(value, work))
            why = Message("digital.other_base", base=layout.base)
            reason = Message("digital.minus_sign") if numeral.base == layout.base else why
            return lesser_mark(self.points * work.exam.shares["other_form"], "other_form", reason, mark.own)
        is_in_width = layout.length in (None, len(numeral.digits)) and numeral.value < len(layout.range)
        if mark and is_in_width:
            return mark
        for meant in () if is_in_width else self._in_another_width(numeral):
            if near := self._full_mark(float(layout.wrapped(meant)), work):
                reason = Message("digital.width", bits=layout.bits)
                lesser = lesser_mark(self.points * work.exam.shares["width"], "width", reason, near.own)
                return lesser._replace(shows=near.shows)
        if " " in text and len(numeral.digits) > (layout.length or math.inf):
            raise self._no_numeral()
        own = self._slipped(value, work)
        for mistake, formula in work.mistakes(self):
            if self._is_true(formula, value, work) or self._basis_giving(formula, value, work):
                return mistake_mark(mistake, own)._replace(against=Against(formula))
        return lesser_mark(ZERO, None, WRONG, own)

    def _slipped(self, value: float, work: Work) -> Own:
        return Own(value, Slip.VALUE, instead=(work.expected(self),))

    def _in_another_width(self, numeral: Numeral) -> Iterator[int]:
        """With leading zeros or sign digits dropped or added, or with the carry kept."""
        layout = self.layout
        if layout.bits and numeral.value < (1 + self.keys.wraps) * len(layout.range):
            yield numeral.value
        if layout.is_signed and len(numeral.digits) > 1 and layout.sign_extended(numeral) in layout.range:
            yield layout.sign_extended(numeral)

    def _is_true(self, formula: Formula, value: float, work: Work) -> bool:
        true = work.value(self.id, formula, work.truth)
        return true is not None and self.is_same(value, true)

    def _basis_giving(self, formula: Formula, value: float, work: Work) -> Basis | None:
        for basis in work.bases(formula.needs):
            if any(self.is_same(value, own) for own in own_picks(self, formula, basis, work)):
                return basis
        return None

    def _full_mark(self, value: float, work: Work) -> Mark | None:
        if self.is_same(value, work.truth[self.id]):
            return full_mark(self, (), Own(value), self.formula.needs, by_truth=True)
        for way in self.ways:
            if basis := self._basis_giving(way, value, work):
                mark = full_mark(self, basis.slipped or basis.written, Own(value, Slip.VALUE), way.needs, False)
                return mark._replace(against=Against(way, basis.replaced))
        return None

    def _readings(self, text: str) -> list[Numeral]:
        """The likeliest first. In hex, `1b` and `0b11` are digits if the width has room for them."""
        bare, marked = bare_numeral(text, self.layout.base), marked_numeral(text)
        is_bare = bare and len(bare.digits) <= (self.layout.length or len(bare.digits))
        others = (bare_numeral(text, 10), bare_numeral(text, 16) if re.search(r"\d", text) or text.isupper() else None)
        return [one for one in (*((bare, marked) if is_bare else (marked, bare)), *others) if one]

    def _numeral(self, text: str, checks: bool = True) -> Numeral:
        """The last member of `a = b = c`, unless that only says the one before in another base.

        Without `checks` the two need not agree, or a student could try conversions until one is read.
        """
        line = re.sub(_REMARK, "", plain(text).rstrip(". "), flags=re.IGNORECASE).strip(" ,;.")
        line = re.sub(r"(?:^|(?<== ))[(\[]1[)\]] ?(?=[01])", "", line)  # A carry that is set aside.
        line = re.sub(r" \((?:= ?)?(?!(?:2|8|10|16)\))(-?\w*\d\w*)\)$", r" ≡ \1", line)
        *earlier, last = (self._readings(member.strip()) for member in re.split(r"=>|->|[=→⇒≙≡:]", line))
        if last and earlier and earlier[-1] and earlier[-1][0].base == self.layout.base:
            before = earlier[-1][0]
            same = (before.value, self.layout.wrapped(before.value))
            if checks and any(one.base != before.base and one.value in same for one in last):
                return before
            if not checks and ("≡" in line or _may_restate(before, last)):
                return before
            last = last if last[0].base == before.base and "≡" not in line else []
        is_offer = re.search(r"\b(?:or|oder|not|nicht|bzw)\b|!=|;", line, re.IGNORECASE)
        # `0101 0110` is one number, but two of full length are two answers.
        if not last or is_offer or (len(last[0].digits) >= 2 * (self.layout.length or math.inf) and " " in line):
            raise self._no_numeral()
        return last[0]

    def _no_numeral(self) -> NotationError:
        return NotationError("digital.no_numeral", example=self.layout.written(0))

    def diagnosis(self, text: str, mark: Mark, work: Work) -> Diagnosis:
        tree, layout = self.formula.tree, self.layout
        if tree is None or mark.own is None or not layout.is_signed or work.expected(self) >= 0:
            return Diagnosis()
        trees = {
            "ones_complement": Operation("-", (tree, parse_formula("1"))),
            "sign_and_magnitude": Operation("-", (parse_formula(str(-layout.range.start)), tree)),
            "not_negated": Operation("neg", (tree,)),
        }
        scope = work.basis(self.formula.needs).scope
        found = {rule: edit for rule, edit in trees.items() if self.is_same(mark.own.value, evaluate(edit, scope))}
        return Diagnosis([Edit(self.id, self.formula.edited(edit), [Meaning(rule)]) for rule, edit in found.items()])

    def worded(self, value: float, scope: Scope) -> object:
        return self.layout.written(value)

    def mistaken_result(self, tree: Node, working: Working) -> Box:
        return amount(self.layout.written(evaluate(tree, working.scope))).box

    def worked_lines(self, working: Working) -> Iterator[Line]:
        tree, layout = self.formula.tree, self.layout
        assert tree is not None
        exact, result = round(evaluate(tree, working.scope)), self.result(working)
        members = (working.symbols(tree), working.numbers(tree), amount(str(exact)).box)
        yield chain(working.symbol(self.id).box, *members)
        if layout.bits and exact != (pattern := exact % len(layout.range)):
            said = Message("digital.modulo", bits=layout.bits, value=exact, size=len(layout.range), pattern=pattern)
            yield [working.text(word(said, working.lang).replace("-", "−"))]
        yield chain(working.symbol(self.id).box, result=result)


def _may_restate(before: Numeral, readings: list[Numeral]) -> bool:
    """By its size alone: the `10` of `1010 = 10`, but not the second pattern of `1010 = 1011`."""
    size = before.base ** len(before.digits)
    fits = any(one.base != before.base and abs(one.value) < size for one in readings)
    return readings[0].base != before.base or (fits and len(readings[0].digits) != len(before.digits))


def _is_whole(value: float) -> bool:
    return abs(value - round(value)) < 1e-6
