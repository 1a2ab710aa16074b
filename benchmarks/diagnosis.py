"""How much diagnosis explains, and how often chance passes for it: `python -m benchmarks.diagnosis`."""

import json
import random
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

import yaml

from grader import Course, StepResult, load_course
from grader.course.library import Library
from grader.notation.quantities import Figures

ROOT = Path(__file__).parents[1]
EXAMS = ("combine-harvester", "hydraulic-drive", "truck-crane", "light-aircraft", "shaker")


def without_named_mistakes(folder: Path) -> Course:
    def stripped(value: object) -> object:
        if isinstance(value, dict):
            return {key: stripped(item) for key, item in value.items() if key != "mistakes"}
        return value

    for name in ("exams", "rubrics"):
        shutil.copytree(ROOT / name, folder / name)
    for path in (folder / "rubrics").glob("*.yaml"):
        rubric = stripped(yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader))
        path.write_text(yaml.safe_dump(rubric, sort_keys=False), encoding="utf-8")
    return load_course(folder)


def _alone(course: Course, exam: str, step: str, text: str) -> StepResult:
    return course.mark_text(f"exam: {exam}\ndecimal: point\nanswers:\n  {step}: {json.dumps(text)}").step(step)


def named_mistakes(course: Course, digits: int) -> Iterator[tuple[str, StepResult]]:
    """What each mistake of the five rubrics gives, as a paper's only answer."""
    library = Library(ROOT)
    for solution in map(library.printed, EXAMS):
        for step in solution.exam.all_steps:
            reading = next(one for one in solution.exam.readings if solution.exam.graph(one).steps.get(step.id) is step)
            for mistake, formula in ((one, one.formula) for one in step.mistakes if one.formula):
                text = formula.source
                if step.is_calculated:
                    number = step.unit.unit.from_si(formula.compute(solution.scope(reading)))
                    text = Figures(number, step.unit.spelling, digits).text()
                yield mistake.name, _alone(course, solution.exam.id, step.id, text)


def random_answers(course: Course, digits: int, each: int, within: float = 4) -> Iterator[StepResult]:
    """Spread evenly in the logarithm about each measured result. Those that turn out right are left out."""
    draw, library = random.Random(digits), Library(ROOT)
    for solution in map(library.printed, EXAMS):
        for step in (step for step in solution.exam.graph().steps.values() if step.is_measured):
            true = step.unit.unit.from_si(solution.scope()[step.id])
            for _ in range(each):
                text = Figures(true * within ** draw.uniform(-1, 1), step.unit.spelling, digits).text()
                if (result := _alone(course, solution.exam.id, step.id, text)).verdict in ("wrong", "partial"):
                    yield result


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        bare = without_named_mistakes(Path(scratch))
        for count in (3, 4):
            causes = [result.cause for _, result in named_mistakes(bare, count)]
            print(f"{count} digits: {causes.count('diagnosed')} of {len(causes)} named mistakes diagnosed")
            for factor in (4, 2):
                causes = [result.cause for result in random_answers(bare, count, 100, factor)]
                share = causes.count("diagnosed") / len(causes)
                print(f"{count} digits: {share:.2%} of {len(causes)} random answers within a factor of {factor}")
