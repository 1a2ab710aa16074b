"""A formula as it was read. Whether its dimensions fit is part of being right, and is not told."""

from typing import TYPE_CHECKING

from grader.kinds.formula.reading import FormulaReader
from grader.kinds.understood.figures import several
from grader.kinds.understood.trees import TypedLayout, note_on_units
from grader.messages import Language
from grader.notation.errors import NotationError
from grader.solution.exam import Exam
from grader.solution.steps import Understood

if TYPE_CHECKING:
    from grader.kinds.formula.step import FormulaStep


def understood_formula(step: "FormulaStep", text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
    reader = FormulaReader(step, exam.vocabulary, thousands)
    offered, _ = reader.offered(text)
    if len(offered) > 1:
        return several()
    if not offered:
        raise NotationError("notation.no_value")
    tree = reader.as_written(offered[0])
    return Understood((TypedLayout(exam, lang).box(tree),), note_on_units(tree))
