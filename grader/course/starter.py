"""A new course, with one small working exam."""

from pathlib import Path

from grader.course.schemas import schema_files
from grader.errors import InputError, Place
from grader.formats.io.files import write_file
from grader.messages import Message

_FILES = Path(__file__).parent / "starter_files"


def start_course(folder: Path) -> None:
    files = {folder / path.relative_to(_FILES): path.read_text("utf-8") for path in sorted(_FILES.rglob("*.yaml"))}
    files |= schema_files(folder / "schemas")
    for path in files:
        if path.exists():
            raise InputError(Message("cli.init_would_overwrite"), Place(str(path)))
    for path, text in files.items():
        write_file(path, text)
