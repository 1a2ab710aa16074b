"""The size that a PNG or JPEG file states, read without unpacking it. None if the file is damaged or cut short."""

import struct
import zlib
from contextlib import suppress
from typing import NamedTuple

PNG_START = b"\x89PNG\r\n\x1a\n"
JPEG_START = b"\xff\xd8\xff"
_FRAMES = frozenset(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}
_SCAN, _JFIF = 0xDA, 0xE0


class Size(NamedTuple):
    width: int
    height: int
    per_inch: float


def png_size(data: bytes) -> Size | None:
    at, width, height, per_inch = len(PNG_START), 0, 0, 0.0
    with suppress(struct.error):
        while True:
            length, name = struct.unpack_from(">I4s", data, at)
            end = at + 8 + length
            if struct.unpack_from(">I", data, end)[0] != zlib.crc32(data[at + 4 : end]):
                break
            if name == b"IHDR":
                width, height = struct.unpack_from(">II", data, at + 8)
            elif name == b"pHYs":
                density, _, is_per_metre = struct.unpack_from(">II?", data, at + 8)
                per_inch = 0.0254 * density * is_per_metre
            elif name == b"IEND":
                return Size(width, height, per_inch) if width and height else None
            at = end + 4
    return None


def jpeg_size(data: bytes) -> Size | None:
    at, width, height, per_inch = 2, 0, 0, 0.0
    with suppress(struct.error):
        while data.startswith(b"\xff", at):
            marker, length = struct.unpack_from(">BH", data, at + 1)
            if marker in _FRAMES:
                height, width = struct.unpack_from(">HH", data, at + 5)
            elif marker == _JFIF and data.startswith(b"JFIF", at + 4):
                unit, density = struct.unpack_from(">BH", data, at + 11)
                per_inch = density * {1: 1, 2: 2.54}.get(unit, 0)
            elif marker == _SCAN:
                return Size(width, height, per_inch) if width and height and data.find(b"\xff\xd9", at) > 0 else None
            at += 1 if marker == 0xFF else 2 + length
    return None
