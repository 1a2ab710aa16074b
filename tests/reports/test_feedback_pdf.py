import io
import tempfile
from concurrent.futures import ThreadPoolExecutor

import pypdf
import pytest

from grader.errors import InputError
from grader.rendering.pdf import typeset


def feedback(student, answer="3 kW", rows=1):
    row = {"part": "1", "name": [["P", "el", True]], "answer": answer, "aside": [], "notes": []}
    row |= {"verdict": "correct", "word": "correct", "points": "1 / 1"}
    data = {"lang": "en", "title": "Hoist", "student": student, "variant": "", "total": "1 of 1", "mark": ""}
    data |= {"warnings": [], "parts": [], "sections": [{"heading": "Full points", "rows": [row] * rows}], "notes": []}
    return pypdf.PdfReader(io.BytesIO(typeset("feedback.typ", data)))


def test_reused_layouts_carry_nothing_over_from_another_student():
    names = [f"Student {number:02}" for number in range(12)]
    with ThreadPoolExecutor(2) as pool:
        files = list(pool.map(lambda name: feedback(name, rows=80), names))
    for name, pdf in zip(names, files, strict=True):
        assert pdf.metadata.title == f"Hoist – {name}"
        assert len(pdf.pages) == 2
        for page in pdf.pages:
            text = page.extract_text()
            assert [other for other in names if other in text] == [name]
        assert text.endswith(f"{name} 2 / 2")


def test_markup_stays_text():
    text = feedback("#panic() *A*", '#read("data.json") $x$').pages[0].extract_text()
    assert (text.count("#panic() *A*"), text.count('#read("data.json") $x$')) == (1, 1)


def test_no_data_stays_in_the_temporary_folder(tmp_path, monkeypatch):
    folder = tmp_path / "temporary"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    with ThreadPoolExecutor(1) as pool:
        pool.submit(feedback, "Ada").result()
        assert {path.suffix for path in folder.glob("*/*")} == {".typ"}
    assert not list(folder.iterdir())


def test_a_missing_temporary_folder_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "gone"))
    with ThreadPoolExecutor(1) as pool, pytest.raises(InputError, match="gone"):
        pool.submit(feedback, "Ada").result()
