"""The files of one folder or zip, and whom a platform names as their senders."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from grader.classroom.intake import canvas, ilias, moodle, teams
from grader.classroom.people import Person
from grader.formats.io.files import read_bytes
from grader.messages import Message


@dataclass(slots=True, eq=False)
class Member:
    """A file inside a folder or a zip."""

    file: str
    parts: tuple[str, ...]
    """From the folder that was named, or the zip, down to the file."""
    source: Callable[[int], Path | bytes]
    """Given the size limit."""
    sender: Person | None = None
    ending: str = field(init=False)

    def __post_init__(self) -> None:
        self.ending = os.path.splitext(self.parts[-1])[1].lower()  # noqa: PTH122

    def data(self, limit: int) -> bytes:
        source = self.source(limit)
        return source if isinstance(source, bytes) else read_bytes(source, limit, self.file)


def with_senders(members: list[Member], above: tuple[str, ...], notes: list[Message]) -> list[Member]:
    """Those that count. `above` are the folders over them, since a teacher may name any level of a download."""
    folders: dict[tuple[str, ...], list[Member]] = {}
    for member in members:
        folders.setdefault(member.parts[:-1], []).append(member)
    versions: dict[tuple[str, ...], teams.Version] = {}
    for folder, inside in folders.items():
        path = (*above, *filter(None, folder))
        of_folder = moodle.sender(path) or ilias.sender(path)
        if not of_folder and (version := teams.version(path)):
            versions[folder], of_folder = version, version.sender
        on_canvas = {} if of_folder else canvas.senders([member.parts[-1] for member in inside])
        for member in inside:
            member.sender = of_folder or moodle.sender(member.parts[-1:]) or on_canvas.get(member.parts[-1])
    old = teams.superseded(set(versions.values()))
    notes += [
        Message("intake.older_version", student=each.sender.name, old=each.number, last=last)
        for each, last in old.items()
    ]
    return [member for member in members if versions.get(member.parts[:-1]) not in old] if old else members
