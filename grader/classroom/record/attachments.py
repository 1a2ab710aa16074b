"""The content of a photo or document that came with a paper."""

from pathlib import Path

from grader.classroom.record.holdings import Holdings
from grader.errors import InputError, Place
from grader.formats.io.archives import entry_name, open_zip, read_entry
from grader.formats.io.files import MAX_CLASS_FILE_BYTES, read_bytes
from grader.messages import Message


def read_attachment(out: Path, file: str) -> bytes:
    """`file` is one of a hand-in's `attachments`."""
    kept = Holdings(out).kept_as(file)
    on_disk = next((path for path in (kept, *kept.parents) if path.is_file()), None)
    if on_disk is None or not on_disk.resolve().is_relative_to(out.resolve()):
        raise InputError(Message("input.no_such_file"), Place(file))
    if on_disk == kept:
        return read_bytes(kept, MAX_CLASS_FILE_BYTES, file)
    return _from_zip(on_disk, kept.relative_to(on_disk), file)


def _from_zip(source: Path | bytes, inside: Path, file: str) -> bytes:
    with open_zip(source, file) as archive:
        for entry in archive.infolist():
            name = Path(entry_name(entry).lstrip("/"))
            if inside.is_relative_to(name) and not entry.is_dir():
                data = read_entry(archive, entry, file, MAX_CLASS_FILE_BYTES)
                return data if name == inside else _from_zip(data, inside.relative_to(name), file)
    raise InputError(Message("input.no_such_file"), Place(file))
