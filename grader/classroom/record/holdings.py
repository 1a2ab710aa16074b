"""The class folder's own copies of all that was handed in. A copy is never changed or deleted."""

import hashlib
import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from functools import cache
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from grader.classroom.intake.handin import Handin
from grader.classroom.intake.sources import Intake
from grader.errors import InputError, Place
from grader.formats.fields import FORMAT
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, cannot_write, read_text, write_atomically
from grader.messages import Message

if TYPE_CHECKING:
    from filelock import FileLock

HANDINS_FOLDER = "handins"
INDEX_NAME = "index.json"


@cache
def _lock_of(out: Path) -> "FileLock":
    """One for each folder, so that its holder may take it again."""
    from filelock import FileLock

    return FileLock(out / ".lock")


@contextmanager
def locked(out: Path) -> Iterator[None]:
    """Whoever writes into a class folder holds this."""
    lock = _lock_of(out.resolve())
    try:
        out.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except OSError as error:
        raise cannot_write(out, error) from None
    try:
        yield
    finally:
        lock.release()


def relative_to(out: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), out.resolve())).as_posix()
    except ValueError:  # on another drive
        return str(path.resolve())


@dataclass
class Source:
    """A file, folder, zip or sheet as it was when the teacher named it."""

    named: str
    copy: str
    relative: str
    absolute: str
    digest: str
    counts: bool = True
    """Not once the same source has been named again."""
    formerly: list[str] = field(default_factory=list)
    """What it was named as before it was moved."""


class Holdings:
    def __init__(self, out: Path) -> None:
        self.out, self.folder = out, out / HANDINS_FOLDER
        self.sources = self._read_index()

    def _read_index(self) -> list[Source]:
        path = self.folder / INDEX_NAME
        try:
            index = json.loads(read_text(path, MAX_CLASS_FILE_BYTES)) if path.exists() else {"sources": []}
            return [Source(**entry) for entry in index["sources"]]
        except (ValueError, KeyError, TypeError):
            raise InputError(Message("classroom.index_damaged"), Place(str(path))) from None

    @property
    def current(self) -> list[Source]:
        return [source for source in self.sources if source.counts]

    def copy_of(self, source: Source) -> Path:
        path = self.folder / source.copy
        if not path.exists():
            raise InputError(Message("classroom.copy_gone", source=source.named), Place(str(path)))
        return path

    def places_of(self, source: Source) -> set[Path]:
        """Where it would be now, whether or not it was moved along with the class folder."""
        return {(self.out.resolve() / source.relative).resolve(), Path(source.absolute)}

    def take(self, path: Path, intake: Intake, named: str = "") -> list[Message]:
        """Replaces what came from this path or from inside it. Returns what could not be copied."""
        files, notes = _contents(path, intake)
        digest, place = _digest(files), path.resolve()
        earlier = [one for one in self.current if any(other.is_relative_to(place) for other in self.places_of(one))]
        earlier += [one for one in self.current if one.digest == digest and self._was_moved(one, path, intake)]
        same = next((one for one in earlier if one.digest == digest), None)
        copy = same.copy if same else self._copied(path, files)
        source = Source(named or str(path), copy, relative_to(self.out, path), str(place), digest)
        alike = (one for one in earlier if one is same or place in self.places_of(one))
        source.formerly = sorted({name for one in alike for name in (one.named, *one.formerly)} - {source.named})
        if earlier and all(one == source for one in earlier) and self.current[-1] == source:
            return notes
        for one in earlier:
            one.counts = False
        self.sources = [*(one for one in self.sources if one is not same), source]
        index = {"format": FORMAT, "sources": [asdict(one) for one in self.sources]}
        write_atomically(self.folder / INDEX_NAME, json.dumps(index, indent=1) + "\n")
        return notes

    def _was_moved(self, source: Source, path: Path, intake: Intake) -> bool:
        """Two students may send just the same, and then only the names around it tell them apart."""
        before, is_folder = Path(source.named), path.is_dir()
        is_gone = not any(place.exists() for place in self.places_of(source))
        is_alike = intake.sender_of(before, is_folder) == intake.sender_of(path, is_folder)
        return is_gone and is_alike and (is_folder or before.name == path.name)

    def gather(self, intake: Intake) -> list[Handin]:
        handins: list[Handin] = []
        for source in self.current:
            # A file of an earlier folder that is named again by itself replaces its copy in there.
            own = Path(source.absolute)
            outer = (
                [(one, place) for one in self.current if one is not source for place in self.places_of(one)]
                if self.copy_of(source).is_file()
                else []
            )
            if old := {
                str(Path(one.named) / own.relative_to(place)) for one, place in outer if own.is_relative_to(place)
            }:
                handins = [handin for handin in handins if handin.file not in old]
            handins += intake.gather(self.copy_of(source), Path(source.named))
        return handins

    def kept_as(self, file: str) -> Path:
        """Where a file that was handed in lies now. It may be inside a zip."""
        named = Path(file)
        if file.startswith(f"{HANDINS_FOLDER}/") and ".." not in named.parts and (self.out / named).is_file():
            return self.out / named
        source = next((one for one in reversed(self.current) if named.is_relative_to(one.named)), None)
        return self.folder / source.copy / named.relative_to(source.named) if source else named

    def changed_since(self, intake: Intake) -> list[Source]:
        """The sources that are still where they were, and no longer as they were."""
        found = ((one, next(filter(Path.exists, sorted(self.places_of(one))), None)) for one in self.current)
        return [one for one, path in found if path and _digest(_contents(path, intake)[0]) != one.digest]

    def _copied(self, path: Path, files: dict[str, tuple[Path, str]]) -> str:
        """On disk before the index names it. What a killed run leaves is passed over."""
        from concurrent.futures import ThreadPoolExecutor

        number = next(name for name in (f"{n:03}" for n in count(1)) if not (self.folder / name).exists())
        root = self.folder / number / (path.resolve().name or "all")
        try:
            (root if path.is_dir() else root.parent).mkdir(parents=True)
            for folder in {(root / name).parent for name in files}:
                folder.mkdir(parents=True, exist_ok=True)
            copies = [shutil.copyfile(original, root / name) for name, (original, _) in files.items()]
            with ThreadPoolExecutor(8) as pool:  # All are written first, so that the disk can take many at once.
                list(pool.map(_sync, copies))
        except OSError as error:
            raise cannot_write(root, error) from None
        return f"{number}/{root.name}"

    def keep_own_file(self, role: str, path: Path) -> None:
        """A spare of the roster or the like, for when the original is moved."""
        if not path.resolve().is_relative_to(self.out.resolve()):
            spare, content = spare_of(self.out, role, path), path.read_bytes()
            if not spare.exists() or spare.read_bytes() != content:
                write_atomically(spare, content)


def spare_of(out: Path, role: str, path: Path) -> Path:
    return out / HANDINS_FOLDER / f"{role}{path.suffix}"


def _contents(path: Path, intake: Intake) -> tuple[dict[str, tuple[Path, str]], list[Message]]:
    """Each file with its digest, by its name inside the source."""
    files, notes = {}, []
    for file in intake.files_in(path) if path.is_dir() else [path]:
        with suppress(OSError):
            if file.is_file():
                with file.open("rb") as opened:
                    name = file.relative_to(path).as_posix()
                    files[name] = file, hashlib.file_digest(opened, "sha256").hexdigest()
                continue
        notes.append(Message("classroom.not_copied", file=file))
    return files, notes


def _digest(files: dict[str, tuple[Path, str]]) -> str:
    return hashlib.sha256(ascii([(name, digest) for name, (_, digest) in files.items()]).encode()).hexdigest()


def _sync(path: Path) -> None:
    with path.open("r+b", buffering=0) as file:
        os.fsync(file.fileno())
