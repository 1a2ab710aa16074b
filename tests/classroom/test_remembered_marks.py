"""A class folder remembers its automatic marks, and must never give one that fresh marking would not."""

import shutil
from pathlib import Path

import pytest
from pypdf import PdfReader

from grader.classroom import batch
from grader.classroom.marker import Marker
from tests.classroom.support import HALF, hand_in, totals
from tests.support import ROOT, edit, records, write


@pytest.fixture
def marked_anew(monkeypatch):
    files, attempt = [], Marker.attempt

    def noting(self, handins, *more, **keys):
        files.extend(Path(handin.file).name for handin in handins)
        return attempt(self, handins, *more, **keys)

    monkeypatch.setattr(Marker, "attempt", noting)
    return files


@pytest.fixture
def two(grade, hoist, marked_anew):
    hand_in("class/a.yaml", "Student 01")
    hand_in("class/b.yaml", "Student 02", HALF)
    grade("class", "--out", "out")
    marked_anew.clear()


@pytest.mark.parametrize("options", [(), ("--explain", "--reveal", "--lang", "de")])
def test_remembered_marks_read_as_fresh_ones(grade, options):
    for sample in ROOT.glob("samples/*/typical.yaml"):
        write(f"class/{sample.parent.name}.yaml", sample.read_text(encoding="utf-8"))
    fresh = sorted(grade("class", "--json", *options).out.splitlines())
    assert len(fresh) >= 5
    for _ in range(2):
        assert sorted(grade("class", "--json", "--out", "out", *options).out.splitlines()) == fresh


def test_only_the_paper_that_changed_is_marked_again(grade, two, marked_anew):
    grade("review", "out", "--student", "Student 02", "--step", "P", "--points", "0.5")
    assert (marked_anew, totals()["Student 02"]) == ([], (2.5, 0))
    grade("review", "out", "--student", "Student 01", "--step", "P", "--meant", "9 kW")
    assert (marked_anew, totals()["Student 01"]) == (["a.yaml"], (0, 0))
    hand_in("class/b.yaml", "Student 02", {"M": "7 Nm"})
    grade("class", "--out", "out")
    assert marked_anew == ["a.yaml", "b.yaml"]
    assert len(list(Path("out/.marked").iterdir())) == 2


def test_a_change_to_the_course_counts_at_once(grade, two):
    edit("exams/hoist.yaml", "12 kN", "17 kN")
    edit("rubrics/hoist.yaml", "expect: 1200 Nm", "")
    grade("review", "out")
    assert totals() == {"Student 01": (0, 0), "Student 02": (0, 0)}


@pytest.mark.parametrize(
    "damage", [lambda text: text[:200], lambda text: text.replace('\\"2\\"', '\\"1\\"'), lambda _: "x\n[]"]
)
def test_a_damaged_or_edited_memory_is_not_believed(grade, two, marked_anew, damage):
    for path in Path("out/.marked").iterdir():
        path.write_text(damage(path.read_text()))
    grade("review", "out")
    assert (sorted(marked_anew), totals()) == (["a.yaml", "b.yaml"], {"Student 01": (3, 0), "Student 02": (2, 0)})


def test_nothing_is_remembered_if_the_rubric_is_saved_during_the_run(grade, hoist, monkeypatch):
    attempt = Marker.attempt

    def saving(self, *arguments):
        write("rubrics/hoist.yaml", Path("rubrics/hoist.yaml").read_text() + "# saved\n")
        return attempt(self, *arguments)

    monkeypatch.setattr(Marker, "attempt", saving)
    grade(hand_in("a.yaml", "Student 01"), "--out", "out")
    assert (totals(), list(Path("out/.marked").iterdir())) == ({"Student 01": (3, 0)}, [])


def test_workers_heed_the_teachers_decisions(grade, two, monkeypatch):
    grade("review", "out", "--student", "Student 02", "--step", "P", "--meant", "3.77 kW")
    shutil.rmtree("out/.marked")
    monkeypatch.setattr(batch, "LEAST_FOR_WORKERS", 1)
    assert [one["points"] for one in records(grade("class", "--out", "out", "--json").out)] == [3, 3]


def test_a_large_classs_workers_write_what_one_core_would(grade, two, monkeypatch):
    monkeypatch.setattr("grader.reports.files.class_files._LARGE_CLASS", 1)
    monkeypatch.setattr("grader.rendering.pdf_series.LEAST_FOR_PROCESSES", 1)
    monkeypatch.setattr("threading.active_count", lambda: 1)
    assert grade("class", "--out", "large").status == 0
    assert Path("large/gradebook.xlsx").read_bytes() == Path("out/gradebook.xlsx").read_bytes()
    for name in ("Student 01.pdf", "Student 02.pdf"):
        one, other = (PdfReader(Path(out, "feedback", name)).pages[0].extract_text() for out in ("large", "out"))
        assert name[:-4] in one == other
