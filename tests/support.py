"""Small courses and submissions for tests."""

import json
import textwrap
from pathlib import Path

from grader import load_course

ROOT = Path(__file__).parents[1]
EXAMS = ("combine-harvester", "hydraulic-drive", "truck-crane", "light-aircraft", "shaker")
ALL_EXAMS = (*EXAMS, "workshop-supply", "loading-canopy")
SHIPPED = load_course(ROOT)

HOIST_EXAM = """\
format: 1
title: Rope hoist
givens:
  F: 12 kN
  d: 200 mm
  n: 30 1/min
parts:
  "1":
    text: Find the torque at the drum and the power it takes.
    asks: [P]
"""
# M = 12 kN · 0.1 m = 1200 Nm, and P = 2π · 1200 Nm · 0.5 /s = 3.7699 kW.
HOIST_RUBRIC = """\
format: 1
points: 3
parts:
  "1":
    points: 3
    steps:
      M:
        formula: F * d / 2
        unit: Nm
        points: 2
        expect: 1200 Nm
        mistakes:
          diameter-as-radius:
            formula: F * d
            points: 1
            hint: The rope pulls at the radius.
      P:
        formula: 2 * pi * M * n
        unit: kW
        points: 1
"""
HOIST_GENERATOR = """\
format: 1
vary:
  F: {from: 8 kN, to: 20 kN, step: 0.5 kN}
  d: {one_of: [160 mm, 200 mm, 250 mm]}
require:
  - P < 7 kW
"""


def write(path, text):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text), encoding="utf-8")
    return path


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new, 1), encoding="utf-8")


def write_course(folder, exam=HOIST_EXAM, rubric=HOIST_RUBRIC, generator=HOIST_GENERATOR):
    write(folder / "exams/hoist.yaml", exam)
    write(folder / "rubrics/hoist.yaml", rubric)
    if generator:
        write(folder / "generators/hoist.yaml", generator)
    return folder


def course_of_steps(folder, steps, givens=None, top=""):
    """A course whose exam `hoist` has one part with these steps, each a dict of keys worth 1 point unless it says."""
    steps = {name: {"points": 1, **keys} for name, keys in steps.items()}
    points = sum(keys["points"] for keys in steps.values())
    exam = {"format": 1, "title": "Test", "givens": givens or {}, "parts": {"1": {"text": "Solve."}}}
    part = json.dumps({"1": {"points": points, "steps": steps}}, ensure_ascii=False)
    rubric = f"format: 1\npoints: {points}\n{top}\nparts: {part}\n"
    return load_course(write_course(folder, json.dumps(exam, ensure_ascii=False), rubric, None))


def submission(exam, answers, **headings):
    lines = [f"{key}: {value}" for key, value in {"exam": exam, **headings}.items()]
    lines += ["answers:", *(f"  {name}: {json.dumps(text, ensure_ascii=False)}" for name, text in answers.items())]
    return "\n".join(lines) + "\n"


def marked(exam, answers, course=SHIPPED, **headings):
    return course.mark_text(submission(exam, answers, **headings))


def mark_of(step):
    """`verdict` or `verdict/cause`."""
    return f"{step.verdict}/{step.cause}" if step.cause else step.verdict


def records(text):
    return [json.loads(line) for line in text.splitlines()]


def one_step(folder, typed, givens=None, top="", **keys):
    course = course_of_steps(folder, {"a": {"formula": "x", "unit": "mm", **keys}}, givens or {"x": "100 mm"}, top)
    return marked("hoist", {"a": typed}, course).step("a")
