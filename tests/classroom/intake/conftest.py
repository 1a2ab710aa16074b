import zipfile
from pathlib import Path

import pytest

from grader.classroom.intake.sources import Intake
from grader.course.library import Library


@pytest.fixture
def gather(grade, hoist):
    """Writes files, or a zip of them, and gives the hand-ins of what is named, and the notes as one text."""

    def run(named, files=None, exam="hoist", shown=None):
        for name, content in (files or {}).items():
            data = content.encode() if isinstance(content, str) else content
            if named.endswith(".zip"):
                with zipfile.ZipFile(named, "a") as archive:
                    archive.writestr(name, data)
            else:
                Path(name).parent.mkdir(parents=True, exist_ok=True)
                Path(name).write_bytes(data)
        library = Library()
        intake = Intake(lambda name, place: library.printed(name or exam, place))
        return intake.gather(Path(named), shown and Path(shown)), "\n".join(map(str, intake.notes))

    return run
