"""Which files of a folder or zip are one student's."""

import os
import re
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path, PurePath

from grader.classroom.intake.handin import Handin
from grader.classroom.intake.members import Member

# A student who sends only one of these has handed something in, and must not go missing.
DOCUMENTS = re.compile(r"\.(?:pdf|docx?|odt|rtf|pages|xls|numbers|jpe?g|png|hei[cf]|webp|gif|tiff?|bmp|rar|7z|gz)")


class Owners:
    """Finds the answer files that another file goes with."""

    def __init__(self, answer_files: Iterable[Member]) -> None:
        self._answer_files = list(answer_files)
        self._index: dict[object, list[Member]] = {}
        for member in self._answer_files:
            self._index.setdefault(member.sender or member.parts[:-1], []).append(member)

    @cached_property
    def _by_stem(self) -> dict[object, list[Member]]:
        """Not needed where there are answer files alone."""
        found: dict[object, list[Member]] = {}
        for member in self._answer_files:
            if not member.sender:
                found.setdefault(_stem(member.parts), []).append(member)
        return found

    def of(self, member: Member) -> list[Member]:
        if member.sender:
            return self._index.get(member.sender, [])
        return self._by_stem.get(_stem(member.parts)) or self.alone_in_folder(member)

    def alone_in_folder(self, member: Member) -> list[Member]:
        """The one answer file of a folder below the one that was named, which is then a student's own."""
        beside = self._index.get(member.parts[:-1], [])
        return beside if len(member.parts) > 2 and len(beside) == 1 else []


def with_loose_photos(handins: list[Handin]) -> list[Handin]:
    """A photo that was named by itself, as a shell's `*` does, goes with the answer file of its name and folder."""
    loose = {one.file for one in handins if isinstance(one.content, Path) and DOCUMENTS.fullmatch(_ending(one.file))}
    photos: dict[object, list[str]] = {}
    for file in sorted(loose):
        photos.setdefault(_stem(PurePath(file).parts), []).append(file)
    handins = [
        one._replace(attachments=tuple(dict.fromkeys((*one.attachments, *own))))
        if photos and one.file not in loose and (own := photos.get(_stem(PurePath(one.file).parts)))
        else one
        for one in handins
    ]
    attached = loose.intersection(file for one in handins for file in one.attachments)
    return [one for one in handins if one.file not in attached]


def _ending(name: str) -> str:
    return os.path.splitext(name)[1].casefold()  # noqa: PTH122 (a path for each of a large class is slow)


def _stem(parts: tuple[str, ...]) -> tuple[tuple[str, ...], str]:
    name = parts[-1].casefold().removesuffix(_ending(parts[-1]))
    return parts[:-1], name.removesuffix(".yaml").removesuffix(".yml")
