"""Turns the rows of a file in `tests/data` into papers, and says where one gets other marks than it must.

A row names a shipped `exam`, or makes one: from a `value` (one step with that result), or from `givens` and a `step`
or `steps`. Each text of a list is one paper; `answers` or `text` is a paper too, with its `marks` and `points`.
With `or_warned`, the rubric holds a trap, and a warning of `grade check` will do.
"""

import json
import tempfile
from functools import cache
from pathlib import Path

import yaml

from grader import load_course
from grader.checking.all_rules import check_courses
from grader.formats.folders import CourseFolder
from tests.support import ROOT, SHIPPED, course_of_steps, mark_of, marked

FULL = "correct|follow_through|implied"
LISTS = {
    "right": "correct",
    "not_right": "wrong|partial",
    "open": "correct|review",
    "never": "wrong|partial|review",
    "meant_right": "correct|review",
    "meant_wrong": "wrong|partial|review",
}
_COURSES = tempfile.TemporaryDirectory()


def rows(name):
    return yaml.load((ROOT / f"tests/data/{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def papers(name):
    return [paper for row in rows(name) for paper in _papers_of(row)]


def _papers_of(row):
    if "value" in row:
        unit = row.get("unit", row["value"].partition(" ")[2])
        row = {"givens": {"q0": row["value"]}, "step": {"formula": "q0", **({"unit": unit} if unit else {})}, **row}
    step = row.get("step")
    if isinstance(step, dict):
        row, step = {**row, "steps": {row.get("id", "ans"): step}}, row.get("id", "ans")
    if "answers" in row or "text" in row:
        yield row
    for key, mark in {**LISTS, "typed": row.get("mark")}.items():
        for text in row.get(key, ()):
            yield {**row, "list": key, "answers": {step: text}, "marks": {step: mark}}


def name_of(paper):
    return " ".join(paper["answers"].values())[:50] if "answers" in paper else paper["text"][:50]


@cache
def _course_folder(steps, givens):
    folder = Path(tempfile.mkdtemp(dir=_COURSES.name))
    course_of_steps(folder, json.loads(steps), json.loads(givens))
    return folder


def folder_of(paper):
    return _course_folder(json.dumps(paper["steps"]), json.dumps(paper.get("givens", {})))


_loaded = cache(load_course)


def result_of(paper):
    if "text" in paper:
        return SHIPPED.mark_text(f"exam: {paper['exam']}\n{paper['text']}")
    if "exam" in paper:
        return marked(paper["exam"], paper["answers"], SHIPPED)
    return marked("hoist", paper["answers"], _loaded(folder_of(paper)))


def warnings_of(paper):
    findings = (found for item in check_courses([CourseFolder(folder_of(paper))]) for found in item.findings)
    return sorted(found.code for found in findings if not found.code.startswith("guess"))


def _meets(step, wanted):
    """A bare verdict allows any cause, and a bare `wrong` a named mistake's partial points too."""
    is_named = step.verdict == "partial" and "-" in step.cause
    return wanted in (mark_of(step), step.verdict) or (wanted == "wrong" and is_named)


def faults(paper):
    if "or_warned" in paper and warnings_of(paper):
        return []
    result = result_of(paper)
    found = [
        f"{name}: wanted {wanted}, got {mark_of(step)}: {step.reason}"
        for name, wanted in paper.get("marks", {}).items()
        if (step := result.step(name)) and not any(_meets(step, one) for one in wanted.replace("full", FULL).split("|"))
    ]
    if points := paper.get("points"):
        least, most = map(float, points if isinstance(points, list) else [points] * 2)
        found += [] if least <= result.points <= most else [f"wanted {points} points, got {result.points}"]
    if "flagged" in paper:
        is_flagged = bool(result.warnings) or any(result.step(name).verdict == "review" for name in paper["answers"])
        found += [] if is_flagged == (paper["flagged"] == "yes") else [f"wanted flagged: {paper['flagged']}"]
    return found
