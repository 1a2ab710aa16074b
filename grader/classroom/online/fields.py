"""The fields of a page, and the answer file that they make."""

from collections.abc import Mapping

from grader.classroom.online.refusals import Refused
from grader.formats.io.yaml_tree import yaml_scalar
from grader.messages import Message
from grader.solution.exam import Exam
from grader.solution.solution import Solution

NAME = "your name"
_WORKING = "working "


def field_key(exam: Exam, name: str) -> str:
    """What a page's field is kept under: its step's id, whatever the language and however it was called before."""
    if name == NAME or name in exam.steps or (name.startswith(_WORKING) and name[len(_WORKING) :] in exam.parts):
        return name
    if len(fitting := exam.step_names.fitting(name[:200])) != 1:
        raise Refused(Message("online.paper_changed"))
    return fitting[0]


def answer_file(solution: Solution, student: str, answers: Mapping[str, str]) -> str:
    """In the paper's order. What has lost its field stays in the file, where marking points it out."""
    exam = solution.exam
    order = [key for part in exam.parts for key in (*_steps_of(exam, part), _WORKING + part)]
    keys = dict.fromkeys(key for key in (*order, *answers) if key != NAME and answers.get(key, "").strip())
    headings = {"exam": exam.id, "student": student, "variant": solution.variant}
    lines = [f"{name}: {yaml_scalar(text)}" for name, text in headings.items() if text]
    lines += ["answers:", *(f"  {yaml_scalar(key)}: {yaml_scalar(answers[key].strip())}" for key in keys)]
    return "\n".join(lines) + "\n"


def _steps_of(exam: Exam, part: str) -> list[str]:
    return [name for name, step in exam.steps.items() if step.part == part]
