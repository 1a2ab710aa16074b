"""`draft.json`: what has been typed at one student's place, whether or not it was handed in."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from functools import cached_property
from pathlib import Path

from grader.errors import InputError, Place
from grader.formats.fields import FORMAT
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, read_text, write_atomically
from grader.messages import Message

_NAME = "draft.json"


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]


@dataclass(frozen=True)
class Draft:
    answers: Mapping[str, str] = field(default_factory=dict)
    photos: Mapping[str, str] = field(default_factory=dict)
    """From each file's name to its step, if it has one."""
    checked: tuple[str, ...] = ()
    """A digest of each text that was checked."""
    handed_in: str = ""
    """Its `content` when something was last handed in."""
    recalled: tuple[int, ...] = ()
    """The numbers of hand-ins that may be somebody else's. Each is a paper of its own, whatever came after it."""
    cleared_after: int = 0
    """Hand-ins up to this one are no longer shown at the link."""

    @cached_property
    def content(self) -> str:
        return digest(ascii((sorted(self.answers.items()), sorted(self.photos))).encode())

    @property
    def has_news(self) -> bool:
        return bool(self.answers or self.photos) and self.content != self.handed_in


def read_draft(folder: Path) -> Draft:
    if not (path := folder / _NAME).exists():
        return Draft()
    try:
        stored = json.loads(read_text(path, MAX_CLASS_FILE_BYTES))
        return Draft(
            answers=dict(stored["answers"]),
            photos=dict(stored["photos"]),
            checked=tuple(stored["checked"]),
            handed_in=stored["handed_in"],
            recalled=tuple(stored["recalled"]),
            cleared_after=int(stored["cleared_after"]),
        )
    except (ValueError, KeyError, TypeError):
        raise InputError(Message("online.damaged"), Place(str(path))) from None


def save_draft(folder: Path, draft: Draft) -> None:
    write_atomically(folder / _NAME, json.dumps({"format": FORMAT, **asdict(draft)}, indent=1))
