"""The example of the architecture page, put into a copy of the package as a contributor would."""

import re
import shutil
import subprocess
import sys

import pypdf

from tests.support import ROOT, edit, records, write, write_course

RUBRIC = 'format: 1\npoints: 2\nparts: {"1": {points: 2, steps: {P: {kind: term, term: Torque, points: 2}}}}\n'


def test_a_kind_is_one_module_and_one_line(tmp_path):
    shutil.copytree(ROOT / "grader", tmp_path / "grader")
    [example] = re.findall(r"```python\n(.*?)```", (ROOT / "docs/architecture.md").read_text("utf-8"), re.DOTALL)
    write(tmp_path / "grader/kinds/term.py", example)
    registry = tmp_path / "grader/kinds/__init__.py"
    edit(registry, "\nKINDS", "from grader.kinds.term import TermStep\n\nKINDS")
    edit(registry, "}\n", '    "term": TermStep,\n}\n')
    write_course(tmp_path, rubric=RUBRIC, generator=None)

    def grade(*arguments):
        command = [sys.executable, "-m", "grader", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, check=True, encoding="utf-8").stdout

    write(tmp_path / "model.yaml", grade("solve", "hoist"))
    assert records(grade("model.yaml", "--json"))[0]["points"] == 2
    assert "Errors: 0" in grade("check")
    grade("print", "hoist", "--solution", "--out", ".")
    assert "Torque" in pypdf.PdfReader(tmp_path / "hoist-solution.pdf").pages[0].extract_text()
