"""The Python API of release 0.1.0 keeps its names, signatures and attributes. More may be added."""

import inspect
from decimal import Decimal
from pathlib import Path

import pytest

import grader
from tests.support import EXAMS, records, submission, write

COURSE = Path(__file__).parent / "format_1/course"
SAMPLE = COURSE / "samples/winch/typical.yaml"


def attributes(thing, wanted):
    return {name: getattr(thing, name) for name in wanted}


def test_the_exported_names():
    names = {"Course", "InputError", "PartResult", "Result", "StepResult", "__version__", "load_course", "to_json"}
    assert names <= set(grader.__all__) & set(dir(grader))
    assert isinstance(grader.__version__, str)


@pytest.mark.parametrize(
    ("function", "released"),
    [
        (grader.load_course, lambda folder=None: ...),
        (grader.to_json, lambda result, lang="en": ...),
        (grader.Course.mark, lambda self, path, *, reveal=False: ...),
        (grader.Course.mark_text, lambda self, text, *, file="<text>", reveal=False: ...),
        (grader.Result.step, lambda self, step_id: ...),
        (grader.InputError.text, lambda self, lang="en": ...),
    ],
    ids=lambda function: function.__qualname__,
)
def test_every_call_that_fitted_still_fits(function, released):
    now, then = inspect.signature(function), inspect.signature(released).parameters
    by_name = {name: name for name in then}
    by_position = [name for name, parameter in then.items() if parameter.kind is not parameter.KEYWORD_ONLY]
    assert now.bind(**by_name).arguments == by_name
    assert list(now.bind(*by_position).arguments) == by_position
    assert {name: now.parameters[name].default for name in then} == {name: then[name].default for name in then}


def test_load_course(grade, hoist):
    assert set(grader.load_course().exams) >= {"hoist", *EXAMS}
    assert grader.load_course(COURSE).exams == grader.load_course(str(COURSE)).exams == ["hoist", "winch"]


def test_a_result_its_parts_and_its_steps():
    course = grader.load_course(COURSE)
    result = course.mark(SAMPLE)
    parts, step = {part.id: part for part in result.parts}, result.step("rise")
    assert isinstance(course, grader.Course)
    for thing, kind, wanted in [
        (result, grader.Result, {"file": str(SAMPLE), "exam": "winch", "student": "Student 07", "variant": None}),
        (result, grader.Result, {"points": Decimal("20.75"), "max_points": 21, "pending_points": 0}),
        (parts["1.1"], grader.PartResult, {"route": "speed", "points": 4, "max_points": 4, "pending_points": 0}),
        (parts["3"], grader.PartResult, {"route": None, "dropped": True}),
        (step, grader.StepResult, {"id": "rise", "verdict": "partial", "cause": "unit_missing", "answer": "50"}),
        (step, grader.StepResult, {"points": Decimal("0.75"), "max_points": 1}),
    ]:
        assert isinstance(thing, kind)
        assert attributes(thing, wanted) == wanted
        assert [name for name in wanted if "points" in name and not isinstance(getattr(thing, name), Decimal)] == []
    assert list(result.steps) == [step for part in result.parts for step in part.steps]
    assert step.reason.text("en") != step.reason.text("de")


def test_mark_text_and_warnings():
    text = submission("hoist", {"M": "2062.5 Nm", "nonsense": "2"}, variant="2YAM59PJAW")
    result = grader.load_course(COURSE).mark_text(text, file="mine.yaml", reveal=True)
    assert (result.file, result.variant, result.points) == ("mine.yaml", "2YAM59PJAW", 2)
    assert any("nonsense" in warning.text("de") for warning in result.warnings)
    assert "expected" in grader.to_json(result)["parts"][0]["steps"][0]


@pytest.mark.parametrize(("reveal", "lang"), [(False, "en"), (True, "de")])
def test_to_json_is_what_the_command_prints(grade, reveal, lang):
    outcome = grade(SAMPLE, "--course", COURSE, "--json", "--lang", lang, *["--reveal"] * reveal)
    assert [grader.to_json(grader.load_course(COURSE).mark(str(SAMPLE), reveal=reveal), lang)] == records(outcome.out)


def test_input_error(tmp_path):
    path = write(tmp_path / "mine.yaml", "student: Student 07\nexam: no-such-exam\nanswers:\n  M: 1 Nm\n")
    with pytest.raises(grader.InputError) as raised:
        grader.load_course(COURSE).mark(path)
    error = raised.value
    assert (error.file, error.line) == (str(path), 2)
    assert "no-such-exam" in error.text("en") != error.text("de")
