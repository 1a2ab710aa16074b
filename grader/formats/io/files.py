"""Bytes to text, however an editor saved them, and text to disk without ever half a file."""

import codecs
import os
import re
import stat
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from grader.errors import InputError, Place
from grader.messages import Message

MAX_FILE_BYTES = 1_000_000
MAX_CLASS_FILE_BYTES = 20_000_000
"""For files that hold a whole class: sheets, rosters, manifests, a teacher's marks."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FOREIGN_FORMATS = (b"PK\x03\x04", b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0", b"\x89PNG", b"\xff\xd8\xff")
_OTHER_SCRIPT = re.compile(rb"[\x80-\xff]{5}|[\xc0-\xff]{4}")
_UTF8_SEQUENCE = re.compile(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
# How the letters of Mac Roman and Windows-1254 come out in Windows-1252, where a name would hardly hold them.
_GARBLED = re.compile(
    r"[ýþðÝÞÐŸ]|[^\W\d_][ŠŽ§‡ˆ‰‹›•˜™][a-z]|[a-z][ŠŽ§]|[^\W\d_aeiou]š[^\W\d_aeiou]|[€…†ƒ‚][a-z]{2}|[a-z]—[a-z]"
)


def too_large(file: str, limit: int) -> InputError:
    return InputError(Message("input.too_large", megabytes=limit // 1_000_000), Place(file))


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES, shown: str = "") -> bytes:
    """`shown` is its name in errors, where the path is that of a copy."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise InputError(Message("input.not_a_file"), Place(shown or str(path)))
        if status.st_size > limit:
            raise too_large(shown or str(path), limit)
        with path.open("rb", buffering=0) as file:
            data = file.read(status.st_size + 1)  # Asking for the size known saves half the system calls.
            return data if len(data) == status.st_size else data + file.read(limit)
    except (FileNotFoundError, NotADirectoryError):
        raise InputError(Message("input.no_such_file"), Place(shown or str(path))) from None
    except OSError as error:
        raise InputError(Message("input.cannot_read", cause=error.strerror), Place(shown or str(path))) from None


def read_text(path: Path, limit: int = MAX_FILE_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))


def decode(data: bytes, file: str) -> str:
    """UTF-8, UTF-16 or Windows-1252, with any line ends."""
    if data.startswith(_FOREIGN_FORMATS):
        raise InputError(Message("input.not_text"), Place(file))
    try:
        text = data.decode(_marked_encoding(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        # Windows-1252 would garble a file that is half UTF-8, or in another script's code page, without a word.
        if _marked_encoding(data) != "utf-8" or _UTF8_SEQUENCE.search(data) or _OTHER_SCRIPT.search(data):
            raise InputError(Message("input.bad_encoding"), Place(file, line)) from None
        try:
            text = data.decode("cp1252")
        except UnicodeDecodeError:
            raise InputError(Message("input.bad_encoding"), Place(file, line)) from None
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise InputError(Message("input.not_text"), Place(file))
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def require_sure_encoding(data: bytes, file: str) -> None:
    """For a list of names, which nothing else would show to be garbled."""
    if data.startswith(_FOREIGN_FORMATS) or _marked_encoding(data) != "utf-8":
        return
    try:
        data.decode()
    except UnicodeDecodeError:
        for number, line in enumerate(decode(data, file).split("\n"), 1):
            if word := next(filter(_GARBLED.search, re.split(r"[\s,;]", line)), None):
                raise InputError(Message("intake.doubtful_encoding", word=word[:40]), Place(file, number)) from None


def _marked_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:200]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return "utf-8"


def write_atomically(path: Path, content: str | bytes | Iterator[str], mode: int = 0o644) -> None:
    """Whenever the program is killed, the file is the old one or the new one."""
    pieces = (content,) if isinstance(content, str | bytes) else content
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        handle, draft = tempfile.mkstemp(dir=path.parent, prefix=".draft-")
        try:
            with os.fdopen(handle, "wb") as file:
                file.writelines(piece.encode("utf-8") if isinstance(piece, str) else piece for piece in pieces)
                file.flush()
                os.fsync(file.fileno())
            Path(draft).chmod(path.stat().st_mode if path.exists() else mode)
            Path(draft).replace(path)
        finally:
            Path(draft).unlink(missing_ok=True)
    except OSError as error:
        raise cannot_write(path, error) from None


def sync_folder(folder: Path) -> None:
    """So that the names in it survive a power cut too. Windows cannot, and needs not."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


def write_file(path: Path, content: str | bytes) -> None:
    """For what can be made again."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode("utf-8") if isinstance(content, str) else content)
    except OSError as error:
        raise cannot_write(path, error) from None


def cannot_write(path: Path, error: OSError) -> InputError:
    return InputError(Message("input.cannot_write", cause=error.strerror), Place(str(path)))
