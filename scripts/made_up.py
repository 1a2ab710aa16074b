"""Made-up students, who slip at some steps and carry on rightly from there."""

import random
from collections.abc import Mapping

from grader.formats.io.yaml_tree import yaml_scalar
from grader.messages import Language, word
from grader.notation.errors import Undefined
from grader.notation.quantities import Figures
from grader.solution.formulas import Formula
from grader.solution.graph import Scope
from grader.solution.solution import Solution
from grader.solution.steps import Step


def slipped_value(step: Step, scope: Scope, draw: random.Random) -> float:
    """One of the rubric's named mistakes, or a plain miscalculation."""
    formulas = [mistake.formula for mistake in step.mistakes if mistake.formula and not mistake.when]
    if formulas and draw.random() < 0.5:
        return float(draw.choice(formulas).compute(scope))
    return float(scope[step.id] * draw.choice([draw.uniform(0.7, 0.93), draw.uniform(1.07, 1.3)]))


def worked_answers(
    solution: Solution,
    slips: Mapping[str, float | Formula | None],
    draw: random.Random,
    lang: Language = "de",
    digits: int = 4,
    keep_zeros: bool = False,
) -> dict[str, str]:
    """`slips` gives each step that goes wrong a factor, a mistaken formula, or None for a slip drawn by chance."""
    graph = solution.exam.graph()
    scope = Scope(graph, solution.scope().known)
    answers = {}
    for name, step in graph.steps.items():
        try:
            if not step.answer_is_value:
                answers[name] = word(step.model_answer(solution), lang) or "siehe Blatt"
                continue
            if name in slips:
                slip = slips[name]
                if isinstance(slip, Formula):
                    scope[name] = slip.compute(scope)
                else:
                    scope[name] = slipped_value(step, scope, draw) if slip is None else scope[name] * slip
            if step.is_measured:
                shown = step.unit.show(scope[name], digits)
                scope[name] = step.unit.unit.to_si(float(f"{shown.number:.{digits}g}"))
                typed = Figures(shown.number, shown.unit, digits) if keep_zeros else step.unit.show(scope[name], digits)
                answers[name] = typed.text(lang)
            else:
                answers[name] = word(step.worded(scope[name], scope), lang)
        except Undefined:  # The slip has led somewhere impossible, and the student gives up on this step.
            continue
    return answers


def submission_text(solution: Solution, student: str, answers: Mapping[str, str]) -> str:
    lines = [f"exam: {solution.exam.id}", f"student: {student}".rstrip()]
    lines += [f"variant: {solution.variant}"] if solution.variant else []
    lines += ["answers:", *(f"  {name}: {yaml_scalar(text)}" for name, text in answers.items())]
    return "\n".join(lines) + "\n"
