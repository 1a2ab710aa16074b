"""A student's expression as boxes: the digits as typed, units as understood, and symbols as the paper prints them."""

from grader.kinds.understood.figures import figure
from grader.messages import Language, Message
from grader.notation.expressions.levels import as_written
from grader.notation.expressions.tree import Literal, Node, Operation, Symbol, walk
from grader.notation.units.writing import written_unit
from grader.solution.exam import Exam
from grader.solution.worked.boxes import Binding, Box, Layout, Piece, row, symbol


class TypedLayout(Layout):
    def __init__(self, exam: Exam, lang: Language, is_logic: bool = False) -> None:
        super().__init__(lang, self._as_typed, is_logic)
        self.exam = exam

    def box(self, tree: Node) -> Box:
        return self.piece(tree).box

    def _as_typed(self, node: Node) -> Piece | None:
        match node:
            case Symbol(name):
                return symbol(self.exam.printed_symbol(name, self.lang))
            case Literal(typed, _, _):
                return figure(node.number, typed, self._unit(node), self.lang) if typed else self._lone_unit(node)
            case Operation("*", (first, Literal(_, _, unit_text) as unit)) if unit_text and unit.number == 1:
                # However a unit behind the whole was read, it must look the same.
                gap = ("number", "°", "") if unit_text == "°" else ("number", "", self._unit(unit))
                return Piece(row(self.piece(first).at_least(Binding.PRODUCT), gap), Binding.PRODUCT)
            case Operation("log", (argument,)):  # Either base is accepted.
                return self.call(("symbol", "log", "", False), [self.piece(argument)])
            case Operation("factorial", (argument,)):
                return Piece(row(self.piece(argument).at_least(Binding.ATOM), ("number", "!", "")), Binding.COMPOUND)
            case Operation("*", (Operation("/", (Operation("+", (_, step)), _)), Operation("^", (inner, power)))) if (
                step == Operation("/", (inner, Operation("abs", (inner,))))
            ):  # What the reader of fields makes of a Macaulay bracket.
                return Piece(("power", ("fenced", "⟨", self.box(inner), "⟩"), self.box(power)), Binding.COMPOUND)
        levels = as_written(node)
        return self.piece(levels) if levels else None

    def _unit(self, literal: Literal) -> str:
        return written_unit(literal.unit_text, literal.unit, self.exam.vocabulary.aliases)

    def _lone_unit(self, literal: Literal) -> Piece:
        unit = self._unit(literal)
        return Piece(("number", unit, ""), Binding.ATOM if unit.isalpha() else Binding.PRODUCT)


def note_on_units(*trees: Node) -> Message | None:
    """In `A + F_B` the student's own symbol `A` is taken for the ampere, which upright type alone hardly shows."""
    for node in (node for tree in trees for node in walk(Operation("+", (tree,)))):
        if isinstance(node, Operation) and node.name in ("+", "-", "*", "/", "neg"):
            for operand in node.operands[:1] if node.name in "*/" else node.operands:
                if isinstance(operand, Literal) and not operand.typed and operand.unit_text[:1].isalpha():
                    return Message("read_back.unit_or_symbol", word=operand.unit_text)
    return None
