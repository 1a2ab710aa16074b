"""The automatic marks that a class folder remembers, so that a paper is marked again only when that could change it."""

import hashlib
import json
import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

from grader.classroom.batch import Batch, Progress
from grader.classroom.intake.handin import Handin
from grader.classroom.marker import Failure, Marker, Paper, keeps_derivations
from grader.classroom.record.stored_paper import paper_from, paper_record
from grader.course.library import Library
from grader.errors import InputError
from grader.formats.folders import YAML_ENDINGS, shipped_course
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, read_bytes, write_file

MARKED_FOLDER = ".marked"


class Marked:
    """Make it before the marker compiles an exam. A file's name is a digest of all that went into its marks."""

    def __init__(self, out: Path, marker: Marker, compiled_from: bytes = b"") -> None:
        """`compiled_from` is the `course_digest` of exams that were compiled earlier."""
        self._folder, self._marker, self._compiled_from = out / MARKED_FOLDER, marker, compiled_from
        self._basis = self._basis_now()

    def outcomes(self, handins: Sequence[Handin], progress: Progress) -> list[Paper | Failure]:
        """Fresh marks take the same way through JSON as remembered ones, and so cannot differ from them."""
        names = [self._name(handin) for handin in handins]
        found: dict[int, Paper | Failure] = {}
        for at, name in enumerate(names):
            with suppress(OSError, ValueError, LookupError, TypeError, ArithmeticError, RecursionError, InputError):
                seal, text = (self._folder / name).read_text(encoding="ascii").split("\n")
                paper = self._paper(text, handins[at])
                if seal == self._seal(name, paper, len(handins)):
                    found[at] = replace(paper, stamp=seal)
        missing = [at for at in range(len(handins)) if at not in found]
        batch = Batch(self._marker, [handins[at] for at in missing], _as_text, True, class_size=len(handins))
        for outcome, at in zip(batch.on_all_cores(), progress(missing), strict=True):
            if isinstance(outcome, Failure):
                found[at] = outcome
                continue
            paper = self._paper(outcome[1], handins[at])
            seal = self._seal(names[at], paper, len(handins))
            found[at] = replace(paper, stamp=seal)
            with suppress(InputError):
                write_file(self._folder / names[at], f"{seal}\n{outcome[1]}")
        # A rubric that was saved meanwhile may have been read in either state.
        self._keep_only(names if not missing or self._basis == self._basis_now() else ())
        return [found[at] for at in range(len(handins))]

    def _paper(self, text: str, handin: Handin) -> Paper:
        record = json.loads(text)
        paper = paper_from(record, handin, self._marker.library.exam(record["exam"]))
        return replace(paper, stamp=_digest([text.encode()]))

    def _name(self, handin: Handin) -> str:
        content: object = handin.content
        if isinstance(content, Path):
            try:
                content = read_bytes(content)
            except InputError as error:
                content = error
        return _digest([ascii((self._basis, handin._replace(content=b""), content)).encode()])

    def _seal(self, name: str, paper: Paper, class_size: int) -> str:
        """Holds while the file is undamaged, and while what can be told only from the marked paper is as it was."""
        rulings, exam = self._marker.rulings, self._marker.library.exam(paper.result.exam)
        assert rulings is not None
        held = (name, paper.stamp, rulings.about(paper.prints.handin), keeps_derivations(exam, class_size))
        return _digest([ascii(held).encode()])

    def _basis_now(self) -> str:
        settings = self._marker.settings
        options = ascii((settings.exam, settings.reveal, settings.explain)).encode()
        manifest = [_content(settings.manifest)] if settings.manifest else []
        return _digest([_of_program(), options, *manifest, self._compiled_from or course_digest(self._marker.library)])

    def _keep_only(self, names: Iterable[str]) -> None:
        with suppress(OSError):
            for name in {path.name for path in self._folder.iterdir()}.difference(names):
                (self._folder / name).unlink(missing_ok=True)


def course_folders(library: Library) -> list[Path]:
    courses = (*library.courses, shipped_course())
    return [course.root / name for course in courses for name in ("exams", "rubrics", "generators")]


def course_digest(library: Library) -> bytes:
    return b"".join(_of_folder(folder, YAML_ENDINGS) for folder in course_folders(library))


def _as_text(paper: Paper) -> str:
    return json.dumps(paper_record(paper), separators=(",", ":"), check_circular=False)


@cache
def _of_program() -> bytes:
    return _of_folder(Path(__file__).parents[2], (".py", ".yaml", ".json"))


def _of_folder(folder: Path, endings: tuple[str, ...]) -> bytes:
    files = sorted(
        os.path.join(walked, name)  # noqa: PTH118 (pathlib would take longer than the digests)
        for walked, _, names in os.walk(folder)
        for name in names
        if name.endswith(endings)
    )
    named = ((os.fsencode(file.removeprefix(str(folder))), _content(Path(file))) for file in files)
    return _digest(piece for pair in named for piece in pair).encode()


def _content(path: Path) -> bytes:
    try:
        return read_bytes(path, MAX_CLASS_FILE_BYTES)
    except InputError:
        return b""


def _digest(pieces: Iterable[bytes]) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(piece).digest() for piece in pieces)).hexdigest()[:32]
