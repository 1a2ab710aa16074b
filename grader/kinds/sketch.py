"""`kind: sketch`: drawn on paper, and marked by the teacher."""

from grader.kinds.families.checklist import ChecklistStep
from grader.marking.verdicts import review
from grader.messages import Message
from grader.solution.steps import AnswerField


class SketchStep(ChecklistStep):
    field = AnswerField("drawing")
    pending = review(None, Message("marking.sketch"))

    def is_written(self, text: str) -> bool:
        """An empty field does not say that there is no sketch on the paper; a dash does."""
        return not text or super().is_written(text)
