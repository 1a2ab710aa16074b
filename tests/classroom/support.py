"""A class on the hoist exam, with a sketch worth 2 of its 5 points."""

import csv
from pathlib import Path

from tests.support import records, submission, write

SKETCH = "      drawing: {kind: sketch, points: 2, checklist: {all: {text: All there, points: 2}}}\n"
RIGHT, HALF = {"P": "3.77 kW"}, {"M": "1200 Nm"}  # 3 points and 2


def add_sketch():
    rubric = Path("rubrics/hoist.yaml")
    write(rubric, rubric.read_text().replace("points: 3", "points: 5") + SKETCH)


def hand_in(path, student, answers=RIGHT, **headings):
    return write(path, submission("hoist", answers, student=student, **headings))


def totals(out="out"):
    results = records(Path(out, "results.jsonl").read_text())
    return {record["student"]: (record["points"], record["pending_points"]) for record in results}


def rows(out="out", name="gradebook.csv", by="Student"):
    return {row[by]: row for row in csv.DictReader(Path(out, name).read_text(encoding="utf-8-sig").splitlines())}


def marks(out="out"):
    return {name: row["Per cent"] for name, row in rows(out).items()}


def said(outcome):
    return " ".join((outcome.out + outcome.err).split())
