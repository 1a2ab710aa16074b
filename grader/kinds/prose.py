"""`kind: prose`: a text, marked by the teacher."""

from grader.kinds.families.checklist import ChecklistStep
from grader.marking.verdicts import review
from grader.messages import Message
from grader.solution.steps import AnswerField


class ProseStep(ChecklistStep):
    field = AnswerField("text")
    pending = review(None, Message("marking.prose"))
