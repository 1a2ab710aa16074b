"""What quantities, counts and sizes share: the answer is a number with its unit."""

from grader.messages import Language
from grader.notation.expressions.tree import Node, difference
from grader.solution.exam import Exam
from grader.solution.steps import AnswerField, Step, Understood
from grader.solution.worked.boxes import Box, amount
from grader.solution.worked.lines import Working
from grader.solution.worked.substitution import figure_text


class AmountStep(Step):
    field = AnswerField(is_short=True, shows_symbol=True, takes_unit=True)
    has_value = holds_numbers = True

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
        from grader.kinds.understood.amounts import understood_amount

        return understood_amount(self, text, exam, thousands, lang)

    def figure(self, working: Working) -> str:
        return figure_text(working.scope[self.id], self.unit, working.lang)

    def result(self, working: Working) -> Box:
        return amount(self.figure(working)).box

    def short_result(self, working: Working) -> Box:
        return amount(self.figure(working).removesuffix(self.unit.spelling).strip()).box

    def mistaken_result(self, tree: Node, working: Working) -> Box:
        return working.symbols(tree) if difference(tree) else working.worded(tree, self.unit)
