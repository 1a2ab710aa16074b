"""Where a course's files are."""

import re
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError, Place
from grader.messages import Message

TABLES_FOLDER = "rubrics/tables"
SCALES_FOLDER = "rubrics/tables/scales"

_COURSE_FOLDERS = ("exams", "rubrics", "generators", "samples")
_ID = re.compile(r"\w[\w .-]{0,99}")
_FIGURE_ENDINGS = (".svg", ".png", ".jpg", ".jpeg")
YAML_ENDINGS = (".yaml", ".yml")


@dataclass(frozen=True)
class CourseFolder:
    root: Path

    def file(self, folder: str, name: str) -> Path | None:
        """An id is never a path, so nothing outside the course can be named."""
        if not _ID.fullmatch(name) or name not in self.ids(folder):
            return None
        return next(path for ending in YAML_ENDINGS if (path := self.root / folder / (name + ending)).is_file())

    def ids(self, folder: str) -> list[str]:
        paths = (self.root / folder).glob("*")
        return sorted(
            {path.stem for path in paths if path.suffix in YAML_ENDINGS and path.is_file() and _ID.match(path.stem)}
        )

    def figure(self, name: str) -> Path | None:
        path = self.root / "exams" / "figures" / name
        return path if _ID.fullmatch(name) and path.suffix.lower() in _FIGURE_ENDINGS and path.is_file() else None


def is_course(folder: Path) -> bool:
    return (folder / "exams").is_dir() and (folder / "rubrics").is_dir()


def course_holding(path: Path) -> CourseFolder:
    """The course that a folder is, or that a file belongs to."""
    if path.is_dir() or not path.exists():
        return find_courses(path)[0]
    for start in (path, path.resolve()):
        for folder in start.parents:
            if folder.name in _COURSE_FOLDERS and is_course(folder.parent):
                return CourseFolder(folder.parent)
    raise InputError(Message("input.in_no_course"), Place(str(path)))


def shipped_course() -> CourseFolder:
    """Inside the package when installed from a wheel, else the repository itself."""
    package = Path(__file__).resolve().parents[1]
    return CourseFolder(package / "shipped" if is_course(package / "shipped") else package.parent)


def find_courses(named: Path | None, near: Path | None = None) -> tuple[CourseFolder, ...]:
    """Where to look for an exam, in order. A course that is named is the only place."""
    if named is not None:
        if not is_course(named):
            raise InputError(Message("input.not_a_course"), Place(str(named)))
        return (CourseFolder(named),)
    if near is not None:
        return (*find_courses(near), shipped_course())
    here = Path.cwd()
    for levels, folder in enumerate((here, *here.parents)):
        if is_course(folder):
            return (CourseFolder(Path(*[".."] * levels)), shipped_course())
    return (shipped_course(),)
