"""Finds every submission in the files, folders, zips and sheets that a teacher names. It only ever reads."""

import os
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path, PurePosixPath

from grader.classroom.intake.handin import Handin
from grader.classroom.intake.sheets import ExamFinder, sheet_handins
from grader.classroom.people import Person
from grader.errors import InputError, Place
from grader.formats.folders import YAML_ENDINGS
from grader.formats.io.archives import entry_name, open_zip, read_entry, require_unpacked_size
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, MAX_FILE_BYTES, read_bytes
from grader.formats.io.sheets import SHEET_ENDINGS
from grader.formats.manifest import MANIFEST_NAME
from grader.messages import Message, listed

TEXT_ENDINGS = (*YAML_ENDINGS, ".txt", ".json")
_READABLE = (*TEXT_ENDINGS, *SHEET_ENDINGS, ".zip")
# A student who sends only one of these has handed something in, and must not go missing.
_DOCUMENTS = re.compile(r"\.(?:pdf|docx?|odt|rtf|pages|xls|numbers|jpe?g|png|heic|rar|7z|gz)")
_LITTER = re.compile(r"\..*|__MACOSX|__pycache__|thumbs\.db|desktop\.ini|~\$.*|.*~|Icon\r", re.IGNORECASE | re.DOTALL)
_MOODLE = re.compile(r"(.+?)_([0-9]+)_assignsubmission_(?:file|onlinetext)(?:_.*)?", re.DOTALL)


@dataclass(slots=True)
class _Member:
    """A file inside a folder or a zip."""

    file: str
    parts: tuple[str, ...]
    source: Callable[[int], Path | bytes]
    """Given the size limit."""
    ending: str = field(init=False)

    def __post_init__(self) -> None:
        self.ending = os.path.splitext(self.parts[-1])[1].lower()  # noqa: PTH122


class Intake:
    def __init__(self, find_exam: ExamFinder, own_files: Iterable[Path] = ()) -> None:
        """`own_files` are the teacher's, such as the output folder, and are not taken for submissions."""
        self.find_exam = find_exam
        self.notes: list[Message] = []
        self._own = {path.resolve() for path in own_files}
        self._seen: set[str] = set()
        self._unpacked = 0

    def gather(self, path: Path, shown: Path | None = None) -> list[Handin]:
        """`shown` is what the teacher named, where `path` is the class folder's copy of it."""
        shown, self._unpacked = shown or path, 0
        if path.is_dir():
            found = self._container(list(self._walk(path, shown)), depth=0)
            return found or [_refused(str(shown), Message("classroom.nothing_inside"))]
        if not self._is_new(path):
            return []
        member = _Member(str(shown), (shown.name,), partial(_on_disk, path))
        return self._member(member, _moodle_sender(shown.parts[-2:]), depth=0)

    def files_in(self, folder: Path) -> list[Path]:
        """All that `gather` would look at."""
        return [Path(member.file) for member in self._walk(folder, folder)]

    def _is_new(self, path: Path) -> bool:
        """A file named twice, as by a folder and by itself, was handed in once."""
        absolute = os.path.abspath(path)  # noqa: PTH100
        is_new = absolute not in self._seen
        self._seen.add(absolute)
        return is_new

    def _walk(self, root: Path, shown: Path) -> Iterator[_Member]:
        own_names = {path.name for path in self._own}

        def is_wanted(folder: Path, name: str) -> bool:
            return not _LITTER.fullmatch(name) and not (name in own_names and (folder / name).resolve() in self._own)

        unreadable: list[OSError] = []
        for walked, folders, files in os.walk(root, onerror=unreadable.append):
            folder = Path(walked)
            inside = folder.relative_to(root).parts
            folders[:] = sorted(name for name in folders if is_wanted(folder, name))
            for name in sorted(files):
                if is_wanted(folder, name) and self._is_new(path := folder / name):
                    yield _Member(
                        str(path if shown is root else shown.joinpath(*inside, name)),
                        (shown.name, *inside, name),
                        partial(_on_disk, path),
                    )
        self.notes += [Message("classroom.folder_unreadable", folder=error.filename) for error in unreadable]

    def _container(self, members: list[_Member], depth: int, outer: Person | None = None) -> list[Handin]:
        senders = [outer or _moodle_sender(member.parts) for member in members]
        readable = [
            (member, sender) for member, sender in zip(members, senders, strict=True) if member.ending in _READABLE
        ]
        per_folder = Counter(member.parts[:-1] for member, _ in readable)
        answered = {sender for _, sender in readable if sender}
        files = {member.file for member, _ in readable}
        handins, skipped = [], []
        for member, sender in zip(members, senders, strict=True):
            has_own_folder = len(member.parts) > 2 and per_folder[member.parts[:-1]] == 1
            if member.parts[-1] == MANIFEST_NAME:
                self.notes.append(Message("classroom.manifest_among_files", file=member.file))
            elif member.ending in _READABLE:
                folder = Person(_tidy_name(member.parts[-2])) if has_own_folder and not sender else None
                handins += self._member(member, sender, depth, folder)
            elif member.ending == ".html" and member.file.removesuffix("html") + "yaml" in files:
                continue  # The page that `generate` wrote beside the answer file.
            elif sender in answered or has_own_folder or not (sender or _DOCUMENTS.fullmatch(member.ending)):
                skipped.append(member.file)
            else:
                handins.append(_refused(member.file, Message("input.not_text"), sender))
        if skipped:
            self.notes.append(Message("classroom.skipped", count=len(skipped), files=listed(skipped[:5])))
        return handins

    def _member(self, member: _Member, sender: Person | None, depth: int, folder: Person | None = None) -> list[Handin]:
        try:
            if member.ending == ".zip":
                return self._zip(member, sender, depth)
            if member.ending in SHEET_ENDINGS:
                source = member.source(MAX_CLASS_FILE_BYTES)
                data = source if isinstance(source, bytes) else read_bytes(source, MAX_CLASS_FILE_BYTES)
                rows = sheet_handins(data, member.file, self.find_exam, self.notes)
                # Whatever names a student's own sheet holds, the platform says whose it is.
                return [row._replace(sender=sender, from_platform=True) for row in rows] if sender else rows
            content = member.source(MAX_FILE_BYTES)
        except InputError as error:
            return [Handin(member.file, error, sender or folder or Person(""), bool(sender))]
        return [Handin(member.file, content, sender or folder or Person(""), bool(sender))]

    def _zip(self, member: _Member, sender: Person | None, depth: int) -> list[Handin]:
        if depth > 1:
            raise InputError(Message("input.zip_too_deep"), Place(member.file))
        source = member.source(MAX_CLASS_FILE_BYTES)
        if isinstance(source, Path) and not source.is_file():
            read_bytes(source)
        with open_zip(source, member.file) as archive:
            members, size = [], 0
            for name, entry in sorted(
                ((entry_name(entry), entry) for entry in archive.infolist()), key=lambda pair: pair[0]
            ):
                parts = tuple(part for part in PurePosixPath(name).parts if part not in ("/", ".."))
                if parts and not entry.is_dir() and not any(map(_LITTER.fullmatch, parts)):
                    file = f"{member.file}/{name}"
                    members.append(_Member(file, ("", *parts), partial(read_entry, archive, entry, file)))
                    limit = MAX_FILE_BYTES if members[-1].ending in TEXT_ENDINGS else MAX_CLASS_FILE_BYTES
                    size += entry.file_size if members[-1].ending in _READABLE and entry.file_size <= limit else 0
            so_far = self._unpacked if depth else 0
            require_unpacked_size(so_far + size, member.file)
            self._unpacked = so_far + size
            found = self._container(members, depth + 1, sender)
        return found or [_refused(member.file, Message("classroom.nothing_inside"), sender)]


def _on_disk(path: Path, _limit: int) -> Path:
    return path


def _refused(file: str, why: Message, sender: Person | None = None) -> Handin:
    return Handin(file, InputError(why, Place(file)), sender or Person(""), bool(sender))


def _tidy_name(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name).split())


def _moodle_sender(parts: Iterable[str]) -> Person | None:
    for part in parts:
        if "_assignsubmission_" in part and (found := _MOODLE.fullmatch(part)):
            return Person(_tidy_name(found[1]), platform_id=f"moodle:{found[2]}")
    return None
