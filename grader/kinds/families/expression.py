"""What formulas, equations and logic share: the answer is the rubric's own expression, in any form."""

from grader.notation.expressions.tree import Node
from grader.solution.exam import Reading
from grader.solution.solution import Solution
from grader.solution.steps import Step
from grader.solution.worked.boxes import Box
from grader.solution.worked.lines import Line, Working, chain


class ExpressionStep(Step):
    @property
    def tree(self) -> Node:
        assert self.formula.tree is not None
        return self.formula.tree

    def model_answer(self, solution: Solution, reading: Reading | None = None) -> object:
        return " ".join(self.formula.source.split())

    def written(self, tree: Node, working: Working) -> Box:
        return working.symbols(tree)

    def mistaken_result(self, tree: Node, working: Working) -> Box:
        return self.written(tree, working)

    def result(self, working: Working) -> Box:
        return self.written(self.tree, working)

    def worked_lines(self, working: Working) -> list[Line]:
        return [chain(working.symbol(self.id).box, self.written(self.tree, working), result=self.result(working))]
