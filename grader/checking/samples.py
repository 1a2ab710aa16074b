"""Each sample in `samples/<exam>/` gets the marks that it records."""

from collections.abc import Iterator

from grader.checking.findings import Finding, finding, from_error
from grader.errors import InputError, Place, did_you_mean
from grader.formats.folders import YAML_ENDINGS
from grader.formats.io.entries import Entry
from grader.formats.submission import load_submission
from grader.marking.result import Result
from grader.marking.whole_paper import mark
from grader.messages import decimal_text
from grader.solution.solution import Solution
from grader.variants.codes import solution_for
from grader.variants.generator import Generator


def check_samples(printed: Solution, generator: Generator | None) -> Iterator[Finding]:
    folder = printed.exam.course.root / "samples" / printed.exam.id
    for path in sorted(path for path in folder.glob("*") if path.suffix in YAML_ENDINGS):
        try:
            sample = load_submission(path)
            if sample.variant and generator is None:
                continue
            solution = (
                solution_for(generator, sample.variant, sample.place("variant"))
                if generator and sample.variant
                else printed
            )
        except InputError as error:
            yield from_error(error)
            continue
        if not sample.marks:
            yield finding("sample-without-marks", Place(sample.file, 1))
        result = mark(solution, sample)
        for entry in sample.marks:
            yield from _compare(entry, result, Place(sample.file, entry.line))


def _compare(entry: Entry, result: Result, place: Place) -> Iterator[Finding]:
    totals = {"points": result.points, "pending": result.pending_points}
    steps = {step.id: step for step in result.steps}
    why: object
    if entry.key in totals:
        accepted = [decimal_text(totals[entry.key], "de"), decimal_text(totals[entry.key])]
        recorded, why = entry.text.rstrip("0").rstrip(".,") if not entry.text.isdigit() else entry.text, ""
    elif step := steps.get(entry.key):
        accepted = [step.verdict, "/".join(filter(None, (step.verdict, step.cause)))]
        recorded, why = entry.text, step.reason
    else:
        yield finding(
            "unknown-reference", place, name=entry.key or entry.text, hint=did_you_mean(entry.key, [*steps, *totals])
        )
        return
    if recorded not in accepted:
        yield finding("sample-marks", place, what=entry.key, recorded=entry.text, actual=accepted[-1], why=why)
