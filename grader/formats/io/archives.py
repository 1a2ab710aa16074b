"""Zip files, read in memory and within limits. Nothing is ever unpacked to disk."""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from grader.errors import InputError, Place
from grader.formats.io.files import too_large
from grader.messages import Message

MAX_ENTRIES = 30_000
MAX_UNPACKED_BYTES = 100_000_000
_MAX_DIRECTORY_BYTES = 200 * MAX_ENTRIES
_DAMAGE = (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, RuntimeError, struct.error)
_NAMES_ARE_UTF8 = 0x800


@contextmanager
def open_zip(source: Path | bytes, file: str) -> Iterator[zipfile.ZipFile]:
    try:
        with io.BytesIO(source) if isinstance(source, bytes) else source.open("rb") as stream:
            too_many = InputError(Message("input.zip_too_many", limit=MAX_ENTRIES), Place(file))
            if _directory_is_huge(stream):
                raise too_many
            with zipfile.ZipFile(stream) as archive:
                if len(archive.infolist()) > MAX_ENTRIES:
                    raise too_many
                yield archive
    except _DAMAGE:
        raise InputError(Message("input.bad_zip"), Place(file)) from None


def _directory_is_huge(stream: IO[bytes]) -> bool:
    """zipfile reads the whole directory before it tells how long that is."""
    stream.seek(max(stream.seek(0, io.SEEK_END) - 66_000, 0))
    tail = stream.read()
    end = tail.rfind(b"PK\x05\x06")
    if end < 0:
        return False
    entries, size = struct.unpack_from("<HI", tail, end + 10)
    if (end_64 := tail.rfind(b"PK\x06\x06", 0, end)) >= 0 and end - end_64 == 76:
        entries, size = struct.unpack_from("<QQ", tail, end_64 + 32)
    return bool(entries > MAX_ENTRIES or size > _MAX_DIRECTORY_BYTES)


def require_unpacked_size(size: int, file: str) -> None:
    if size > MAX_UNPACKED_BYTES:
        raise InputError(Message("input.zip_too_large", megabytes=MAX_UNPACKED_BYTES // 1_000_000), Place(file))


def entry_name(entry: zipfile.ZipInfo) -> str:
    """Some programs write UTF-8 names without saying so."""
    name = entry.filename
    if not entry.flag_bits & _NAMES_ARE_UTF8:
        try:
            name = name.encode("cp437").decode("utf-8")
        except UnicodeError:
            name = entry.filename
    return name.replace("\\", "/")


def read_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, file: str, limit: int) -> bytes:
    if entry.file_size > limit:
        raise too_large(file, limit)
    try:
        # Only these two can be unpacked a bounded piece at a time.
        if entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            with archive.open(entry) as stream:
                return stream.read(entry.file_size + 1)
    except _DAMAGE:
        pass
    raise InputError(Message("input.bad_zip"), Place(file))
