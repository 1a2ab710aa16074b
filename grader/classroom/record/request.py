"""What a marking run is asked to do, and the record that lets later runs and `grade review` repeat it."""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from grader.classroom.marker import Settings
from grader.classroom.record.holdings import HANDINS_FOLDER, Holdings, relative_to, spare_of
from grader.errors import InputError, Place
from grader.formats.fields import FORMAT
from grader.formats.folders import YAML_ENDINGS, CourseFolder, shipped_course
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, read_text
from grader.formats.scale import Rounding
from grader.formats.teacher_marks import MARKS_NAME
from grader.messages import Message

RECORD_NAME = "run.json"
RESULTS_NAME = "results.jsonl"
WORKSHEET_NAME = "moodle-upload.csv"
FEEDBACK_FOLDER = "feedback"
_OUTPUT_NAMES = re.compile(
    "|".join([r"gradebook.*", RECORD_NAME, WORKSHEET_NAME, FEEDBACK_FOLDER, HANDINS_FOLDER, MARKS_NAME])
)


@dataclass(frozen=True)
class Request:
    paths: tuple[Path, ...]
    settings: Settings
    out: Path | None = None
    roster: Path | None = None
    moodle: Path | None = None
    scale: str = ""
    rounding: Rounding | None = None

    @property
    def own_files(self) -> dict[str, Path]:
        scale = Path(self.scale) if self.scale.endswith(YAML_ENDINGS) else None
        files = {"roster": self.roster, "moodle": self.moodle, "manifest": self.settings.manifest, "scale": scale}
        return {role: path for role, path in files.items() if path}


def record_text(request: Request, courses: Sequence[CourseFolder], written: Iterable[str], lang: str) -> str:
    """Each path is kept both ways, so that the teacher can move the folder alone or with all around it."""
    settings, out = request.settings, request.out
    assert out is not None
    absolute: dict[str, str] = {}

    def relative(path: Path | None) -> str | None:
        if path is None:
            return None
        absolute[text := relative_to(out, path)] = str(path.resolve())
        return text

    nearest = courses[:-1]
    record = {
        "format": FORMAT,
        "paths": [source.relative for source in Holdings(out).current],
        "course": relative(settings.course),
        "nearest_course": relative(nearest[0].root) if nearest else None,
        "exam": settings.exam,
        "manifest": relative(settings.manifest),
        "reveal": settings.reveal,
        "explain": settings.explain,
        "roster": relative(request.roster),
        "moodle": relative(request.moodle),
        "scale": relative(Path(request.scale)) if request.scale.endswith(YAML_ENDINGS) else request.scale,
        "rounding": request.rounding,
        "lang": lang,
        "absolute": absolute,
        "feedback": sorted(written),
    }
    return json.dumps(record, indent=1) + "\n"


def with_earlier_options(request: Request, earlier: Request) -> Request:
    """What the last run into this folder was told still holds, so that its files do not change meaning or go stale."""

    def kept(now: Path | None, before: Path | None) -> Path | None:
        return now or (before if before and before.exists() else None)

    settings = request.settings
    return replace(
        request,
        settings=replace(
            settings,
            course=settings.course or earlier.settings.course,
            near=settings.near or (None if earlier.settings.near == shipped_course().root else earlier.settings.near),
            exam=settings.exam or earlier.settings.exam,
            manifest=kept(settings.manifest, earlier.settings.manifest),
        ),
        roster=kept(request.roster, earlier.roster),
        moodle=kept(request.moodle, earlier.moodle),
        scale=request.scale or earlier.scale,
        rounding=request.rounding or (None if request.scale else earlier.rounding),
    )


def require_room_for_output(request: Request) -> None:
    """What a run writes must neither replace what it reads nor be taken for a submission next time."""
    out = request.out.resolve() if request.out else None
    for path in filter(None, (*request.paths, request.roster, request.moodle)) if out else ():
        if out == path.resolve() or (out == path.resolve().parent and _OUTPUT_NAMES.fullmatch(path.name)):
            raise InputError(Message("classroom.input_is_output"), Place(str(path)))


def read_record(out: Path) -> dict[str, Any]:
    """Empty if there is none."""
    path = out / RECORD_NAME
    try:
        record = json.loads(read_text(path, MAX_CLASS_FILE_BYTES)) if path.is_file() else {}
    except ValueError:
        return {}
    return record if isinstance(record, dict) and record.get("format") == FORMAT else {}


def recorded_request(out: Path, course: Path | None) -> Request:
    record = read_record(out)

    def path(text: str | None, role: str = "") -> Path | None:
        if text is None:
            return None
        places = [(out.resolve() / text).resolve(), Path(record.get("absolute", {}).get(text, out.resolve() / text))]
        places += [spare_of(out.resolve(), role, Path(text))] if role else []
        is_course = role == "course"
        located = next((one for one in places if (one / "exams" if is_course else one).exists()), places[0])
        return located.relative_to(Path.cwd()) if located.is_relative_to(Path.cwd()) else located

    try:
        settings = Settings(
            course or path(record["course"], "course"),
            record["exam"],
            path(record["manifest"], "manifest"),
            record["reveal"],
            path(record["nearest_course"], "course") or shipped_course().root,
            bool(record.get("explain")),
        )
        scale = str(path(record["scale"], "scale")) if record["scale"].endswith(YAML_ENDINGS) else record["scale"]
        paths = tuple(filter(None, map(path, record["paths"])))
        return Request(
            paths,
            settings,
            out,
            path(record["roster"], "roster"),
            path(record["moodle"], "moodle"),
            scale,
            record["rounding"],
        )
    except (KeyError, TypeError, AttributeError):
        raise InputError(Message("classroom.no_run"), Place(str(out))) from None
