"""Finds every submission in the files, folders, zips and sheets that a teacher names. It only ever reads."""

import os
import re
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path, PurePosixPath

from grader.classroom.intake.belongings import DOCUMENTS, Owners
from grader.classroom.intake.entry_sheet import ENTRY_SHEET_NAME
from grader.classroom.intake.handin import ExamFinder, Handin, tidy_name
from grader.classroom.intake.members import Member, with_senders
from grader.classroom.people import Person
from grader.errors import InputError, Place
from grader.formats.folders import YAML_ENDINGS
from grader.formats.io.endings import DOCUMENT_ENDINGS, PAGE_ENDINGS, SHEET_ENDINGS
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, MAX_FILE_BYTES, read_bytes
from grader.formats.manifest import MANIFEST_NAME
from grader.formats.submission import read_submission
from grader.messages import Message, listed

TEXT_ENDINGS = (*YAML_ENDINGS, ".txt", ".json")
_READABLE = (*TEXT_ENDINGS, *SHEET_ENDINGS, ".zip")
# These may hold answers, or be a covering note or a README. Only their text tells.
_PERHAPS_READABLE = (*DOCUMENT_ENDINGS, "")
_LITTER = re.compile(r"\..*|__MACOSX|__pycache__|thumbs\.db|desktop\.ini|~\$.*|.*~|Icon\r", re.IGNORECASE | re.DOTALL)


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
        above = shown.parts[-6:-1]
        if path.is_dir():
            found = self._container(with_senders(list(self._walk(path, shown)), above, self.notes), depth=0)
            return found or [_refused(str(shown), Message("classroom.nothing_inside"))]
        if not self._is_new(os.path.abspath(path)):  # noqa: PTH100
            return []
        (member,) = with_senders([Member(str(shown), (shown.name,), partial(_on_disk, path))], above, self.notes)
        return self._member(member, depth=0)

    def sender_of(self, path: Path, is_folder: bool) -> Person | None:
        """As far as the path alone tells."""
        parts = (path.name, "any.yaml") if is_folder else (path.name,)
        return with_senders([Member(str(path), parts, partial(_on_disk, path))], path.parts[-6:-1], [])[0].sender

    def files_in(self, folder: Path) -> list[Path]:
        """All that `gather` would look at."""
        return [Path(member.file) for member in self._walk(folder, folder)]

    def _is_new(self, absolute: str) -> bool:
        """A file named twice, as by a folder and by itself, was handed in once."""
        is_new = absolute not in self._seen
        self._seen.add(absolute)
        return is_new

    def _walk(self, root: Path, shown: Path) -> Iterator[Member]:
        own_names = {path.name for path in self._own}

        def is_wanted(folder: Path, name: str) -> bool:
            return not _LITTER.fullmatch(name) and not (name in own_names and (folder / name).resolve() in self._own)

        unreadable: list[OSError] = []
        for walked, folders, files in os.walk(root, onerror=unreadable.append):
            folder = Path(walked)
            inside = folder.relative_to(root).parts
            # Joined as text, since `Path` is slow for a large class.
            absolute = _start_of_names(Path(os.path.abspath(walked)))  # noqa: PTH100
            shown_folder = _start_of_names(shown.joinpath(*inside))
            folders[:] = sorted(name for name in folders if is_wanted(folder, name))
            for name in sorted(files):
                if is_wanted(folder, name) and self._is_new(absolute + name):
                    yield Member(shown_folder + name, (shown.name, *inside, name), partial(_on_disk, folder / name))
        for error in unreadable:
            named = shown / Path(error.filename).relative_to(root)
            self.notes.append(Message("classroom.folder_unreadable", folder=str(named)))

    def _container(self, members: list[Member], depth: int) -> list[Handin]:
        manifests = [member for member in members if member.parts[-1] == MANIFEST_NAME]
        self.notes += [Message("classroom.manifest_among_files", file=member.file) for member in manifests]
        pages = {member.file.removesuffix("yaml") + "html" for member in members if member.ending == ".yaml"}
        # Such a page is the one that `generate` wrote beside the answer file.
        members = [member for member in members if member.file not in pages and member not in manifests]
        answer_files = self._answer_files(members)
        owners = Owners(answer_files)
        found: dict[Member, list[Handin]] = {member: [] for member in members}
        for member in answer_files:
            has_own_folder = not member.sender and owners.alone_in_folder(member)
            found[member] = self._member(member, depth, Person(tidy_name(member.parts[-2])) if has_own_folder else None)
        skipped, read = [], set(answer_files)
        for member in (member for member in members if member not in read):
            is_document = DOCUMENTS.fullmatch(member.ending)
            # A photo beside a whole class's sheet or zip is nobody's in particular.
            papers = [owner for owner in owners.of(member) if member.sender or len(found[owner]) == 1]
            if papers and is_document:
                for owner in papers:
                    found[owner] = [one._replace(attachments=(*one.attachments, member.file)) for one in found[owner]]
            elif papers or not (member.sender or is_document):
                skipped.append(member.file)
            else:
                found[member] = [_refused(member.file, Message("input.not_text"), member.sender)]
        if skipped:
            self.notes.append(Message("classroom.skipped", count=len(skipped), files=listed(skipped[:5])))
        return [handin for handins in found.values() for handin in handins]

    def _answer_files(self, members: list[Member]) -> list[Member]:
        """A document counts if it has an answer file's headings, or else if its student sent nothing better."""
        chosen = [member for member in members if member.ending in _READABLE]
        likeness = {
            member: _likeness(member)
            for member in members
            if member.ending in _PERHAPS_READABLE and (member.sender or member.ending not in PAGE_ENDINGS)
        }
        for level in (2, 1, 0) if likeness else ():
            owners = Owners(chosen)
            chosen += [
                member
                for member, like in likeness.items()
                if like == level and (level == 2 or ((member.sender or member.ending) and not owners.of(member)))
            ]
        return chosen

    def _member(self, member: Member, depth: int, folder: Person | None = None) -> list[Handin]:
        content: Path | bytes | InputError
        try:
            if member.ending == ".zip":
                return self._zip(member, depth)
            if member.ending in SHEET_ENDINGS:
                return self._sheet(member)
            content = self._document(member) if member.ending in _PERHAPS_READABLE else member.source(MAX_FILE_BYTES)
        except InputError as error:
            content = error
        return [Handin(member.file, content, member.sender or folder or Person(""), bool(member.sender))]

    def _document(self, member: Member) -> bytes:
        from grader.formats.io.documents import read_document

        prose = read_document(member.data(_limit(member)), member.ending, member.file)
        if prose.has_pictures:
            self.notes.append(Message("intake.pictures_unread", file=member.file))
        return prose.text.encode()

    def _sheet(self, member: Member) -> list[Handin]:
        from grader.classroom.intake.sheets import sheet_handins

        sender, is_named = member.sender, len(member.parts) == 1
        # A sheet that lies among the hand-ins may well be a student's.
        is_teachers = not sender and (is_named or member.parts[1:] == (ENTRY_SHEET_NAME,))
        rows = sheet_handins(member.data(MAX_CLASS_FILE_BYTES), member.file, self.find_exam, self.notes, is_teachers)
        if not sender or (sender.number_on("canvas") and is_named and len(rows) > 1):
            return rows  # A class's sheet may be named like a Canvas file by chance.
        # Whatever names a student's own sheet holds, the platform says whose it is.
        return [row._replace(sender=sender, from_platform=True) for row in rows]

    def _zip(self, member: Member, depth: int) -> list[Handin]:
        from grader.formats.io.archives import entry_name, open_zip, read_entry, require_unpacked_size

        if depth > 1:
            raise InputError(Message("input.zip_too_deep"), Place(member.file))
        source = member.source(MAX_CLASS_FILE_BYTES)
        if isinstance(source, Path) and not source.is_file():
            read_bytes(source, shown=member.file)
        with open_zip(source, member.file) as archive:
            members, size = [], 0
            for name, entry in sorted(
                ((entry_name(entry), entry) for entry in archive.infolist()), key=lambda pair: pair[0]
            ):
                parts = tuple(part for part in PurePosixPath(name).parts if part not in ("/", ".."))
                if parts and not entry.is_dir() and not any(map(_LITTER.fullmatch, parts)):
                    file = f"{member.file}/{name}"
                    inner = Member(file, ("", *parts), partial(read_entry, archive, entry, file), member.sender)
                    members.append(inner)
                    is_read = inner.ending in (*_READABLE, *_PERHAPS_READABLE) and entry.file_size <= _limit(inner)
                    size += entry.file_size if is_read else 0
            so_far = self._unpacked if depth else 0
            require_unpacked_size(so_far + size, member.file)
            self._unpacked = so_far + size
            # A class's zip may be named like a Canvas file by chance. Its own folders then say more.
            if not member.sender or (member.sender.number_on("canvas") and len(member.parts) == 1):
                members = with_senders(members, (member.parts[-1][:-4],), self.notes)
                if member.sender and not any(inner.sender for inner in members) and _is_one_paper(members):
                    for inner in members:
                        inner.sender = member.sender
            found = self._container(members, depth + 1)
        return found or [_refused(member.file, Message("classroom.nothing_inside"), member.sender)]


def _start_of_names(folder: Path) -> str:
    """What stands before a file's name in its path: nothing for `.`, and one slash for the root."""
    return str(folder / "_").removesuffix("_")


def _is_one_paper(members: list[Member]) -> bool:
    return sum(member.ending in _READABLE for member in members) <= 1


def _limit(member: Member) -> int:
    return MAX_FILE_BYTES if member.ending in (*TEXT_ENDINGS, *PAGE_ENDINGS, "") else MAX_CLASS_FILE_BYTES


def _likeness(member: Member) -> int:
    """2 with an answer file's headings, 1 with lines such as `P = 3 kW`, else 0."""
    from grader.formats.io.documents import read_document

    try:
        text = read_document(member.data(_limit(member)), member.ending, member.file).text
        submission = read_submission(text, member.file)
    except InputError:
        return 0
    return 2 if submission.exam or "answers" in submission.lines else 1


def _on_disk(path: Path, _limit: int) -> Path:
    return path


def _refused(file: str, why: Message, sender: Person | None = None) -> Handin:
    return Handin(file, InputError(why, Place(file)), sender or Person(""), bool(sender))
