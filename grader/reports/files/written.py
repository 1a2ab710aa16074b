"""Knows what was written into a class folder, so that nothing is made twice and no teacher's edit is overwritten."""

import hashlib
import json
from contextlib import suppress
from itertools import count
from pathlib import Path

from grader.errors import InputError
from grader.formats.io.files import cannot_write, write_atomically
from grader.messages import Language, Message, say

DIGEST_LENGTH = 24
DIGESTS_NAME = ".written.json"
STALE_PREFIX = "OUTDATED-"
STALE_NOTE = "OUTDATED.txt"


def digest(content: str | bytes) -> str:
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()[:DIGEST_LENGTH]


def digest_of_file(path: Path) -> str | None:
    try:
        return digest(path.read_bytes())
    except OSError:
        return None


class Written:
    """For each file, a digest of its bytes and one of what it was made from."""

    def __init__(self, out: Path) -> None:
        self.out = out
        self.notes: list[Message] = []
        self.entries: dict[str, str] = {}
        with suppress(OSError, ValueError, AttributeError, RecursionError):
            stored = json.loads((out / DIGESTS_NAME).read_bytes())
            self.entries = {name: entry for name, entry in stored.items() if isinstance(entry, str)}
        self._saved = dict(self.entries)

    def is_current(self, name: str, source: str) -> bool:
        """The bytes count too: a run that was cut short may have written the file and not its digests."""
        entry = self.entries.get(name, "")
        return entry.endswith(f" {source}") and entry == f"{digest_of_file(self.out / name)} {source}"

    def record(self, name: str, content_digest: str | None, source: str = "") -> None:
        self.entries[name] = f"{content_digest} {source}"

    def save(self) -> None:
        if self.entries != self._saved:
            write_atomically(self.out / DIGESTS_NAME, json.dumps(self.entries, sort_keys=True))
            self._saved = dict(self.entries)

    def write_table(self, name: str, content: str | bytes) -> None:
        """For a file that a teacher may have typed into."""
        new, path, stale = digest(content), self.out / name, self.out / (STALE_PREFIX + name)
        for old in (stale, path):
            self._keep_if_edited(old, name, new)
        if digest_of_file(path) != new:
            write_atomically(path, content)
        _remove(stale)
        self.record(name, new)

    def remove_table(self, name: str) -> None:
        for path in (self.out / (STALE_PREFIX + name), self.out / name):
            self._keep_if_edited(path, name)
            _remove(path)
        self.entries.pop(name, None)

    def _keep_if_edited(self, path: Path, name: str, new: str = "") -> None:
        ours = self.entries.get(name, "").partition(" ")[0]
        if not path.is_file() or digest_of_file(path) in (ours, new):
            return
        copies = (self.out / f"edited-{number}-{name}" for number in count(1))
        kept = next(copy for copy in copies if not copy.exists())
        _rename(path, kept)
        key = "handback.edited_kept" if ours else "handback.perhaps_edited_kept"
        self.notes.append(Message(key, file=name, kept=kept.name))

    def keep_bundle_if_current(self, name: str, source: str) -> None:
        """A file that is only made on request must not outlive the marks in it."""
        path, stale = self.out / name, self.out / (STALE_PREFIX + name)
        if stale.exists():
            _rename(stale, path)
        if path.exists() and not self.is_current(name, source):
            _remove(path)
            self.entries.pop(name, None)
            self.notes.append(Message("handback.bundle_removed", file=name))


def set_aside(out: Path, names: list[str], lang: Language) -> None:
    """Renames the files, so that none is uploaded by mistake. The note speaks for one that is open elsewhere."""
    if not (out / STALE_NOTE).exists():
        write_atomically(out / STALE_NOTE, say("handback.stale", lang) + "\n")
    for name in names:
        if not (out / (STALE_PREFIX + name)).exists():
            with suppress(InputError):
                _rename(out / name, out / (STALE_PREFIX + name))


def _rename(path: Path, target: Path) -> None:
    try:
        path.replace(target)
    except OSError as error:
        raise cannot_write(path, error) from None


def _remove(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise cannot_write(path, error) from None
