import io
import os
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest
import typer
import yaml

from grader.cli import main
from tests.classroom.test_teachers_marks import CHECKLIST
from tests.support import ROOT, submission, write


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture(autouse=True)
def pending(grade, hoist):
    """Enter alone would give each paper 1.5 of the 2 pending points."""
    rubric = Path("rubrics/hoist.yaml")
    write(rubric, rubric.read_text().replace("points: 3", "points: 5") + CHECKLIST)
    for name in "AB":
        write(f"class/{name}.yaml", submission("hoist", {"P": "3.77 kW", "why": "a lever"}, student=name))
    grade("class", "--out", "out")


def saved():
    marks = yaml.safe_load(Path("out/marks.yaml").read_text())["marks"] or ()
    return {mark["student"]: Decimal(str(mark["points"])) for mark in marks}


@pytest.mark.parametrize(
    ("presses", "given"),
    [
        ("0.25\r", {"A": 0.25}),
        ("1,25\r", {"A": 1.25}),
        ("0\ra\r", {"A": 0, "B": 2}),
        ("h\r", {"A": 1}),
        ("s\r", {}),
        ("2\r", {"A": 2}),
        ("a\x7fh\r", {"A": 1}),
        ("10\rah\r", {}),
        (["0.25\r\n"], {"A": 0.25}),
        (["\xe0H", "\x00A", "\x1b[A", "s", "\r"], {}),
        (["\xe0H", "\r"], {"A": 1.5}),
    ],
)
def test_on_a_terminal_nothing_reaches_the_next_paper(monkeypatch, presses, given):
    keys = iter([*presses, "q"])
    monkeypatch.setattr(sys, "stdin", Terminal())
    monkeypatch.setattr(typer, "getchar", lambda: next(keys))
    with pytest.raises(SystemExit):
        main(["review", "out"])
    assert saved() == given


@pytest.mark.parametrize(
    ("lines", "given"),
    [
        ("0.25\n", {"A": 0.25}),
        ("1.25\nhalf\n", {"A": 1.25, "B": 1}),
        ("12\n0", {"A": 0.5, "B": 0}),
        ("2.5\na\n", {}),
        ("-1\na\n", {}),
    ],
)
def test_from_a_pipe_a_line_is_one_paper_and_a_bad_one_stops(grade, lines, given):
    grade("review", "out", keys=lines)
    assert saved() == given


def test_keys_typed_quickly_on_a_real_terminal_all_count():
    pty = pytest.importorskip("pty")
    keyboard, terminal = pty.openpty()
    command = [sys.executable, "-m", "grader", "review", "out"]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    with subprocess.Popen(command, stdin=terminal, stdout=terminal, stderr=terminal, env=environment) as process:
        os.close(terminal)
        for heading, keys in ((b"[1/2]", b"1.25\r"), (b"[2/2]", b"q")):
            screen = b""
            while b"\r  : " not in screen.partition(heading)[2]:
                screen += os.read(keyboard, 4096)
            for key in keys:
                os.write(keyboard, bytes([key]))
        assert process.wait(60) == 0
    os.close(keyboard)
    assert saved() == {"A": 1.25}
