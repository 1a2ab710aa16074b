"""A real server on loopback, and a class to serve."""

import json
import os
import struct
import subprocess
import sys
import zlib
from contextlib import contextmanager
from http.client import HTTPConnection
from urllib.parse import urlsplit

from tests.support import HOIST_EXAM, HOIST_RUBRIC, ROOT, write, write_course

# The hoist, with a sketch that has a checklist.
EXAM = HOIST_EXAM.replace("asks: [P]", "asks: [M, P]") + '  "2":\n    text: Sketch the drum.\n'
RUBRIC = HOIST_RUBRIC.replace("points: 3\nparts", "points: 5\nparts") + (
    '  "2":\n    points: 2\n    steps:\n      drum:\n        kind: sketch\n        points: 2\n'
    "        model: A tangent rope.\n        checklist:\n"
    "          rope: {text: The rope is tangent, points: 1.5}\n          torque: {text: The torque, points: 0.5}\n"
)
# Student 01 has M = 10 kN · 0.1 m = 1000 Nm and P = π · 1000 W; Student 02 has 1750 Nm; Student 03 has 1280 Nm.
MANIFEST = """\
format: 1
exam: hoist
seed: test
students:
  - {student: Student 01, id: "101", variant: AAAAAAAAA2, givens: F = 10 kN; d = 200 mm; n = 30 1/min}
  - {student: Student 02, id: "102", variant: CCCCCCCCC3, givens: F = 14 kN; d = 250 mm; n = 30 1/min}
  - {student: Student 03, id: "103", variant: DDDDDDDDD4, givens: F = 16 kN; d = 160 mm; n = 30 1/min}
"""


def write_class(folder):
    write_course(folder, EXAM, RUBRIC)
    return write(folder / "class/manifest.yaml", MANIFEST).parent


def png(side=40, shade=0):
    def chunk(name, data):
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    rows = zlib.compress(b"".join(b"\0" + bytes((x * y + shade) % 256 for x in range(side)) for y in range(side)))
    head = struct.pack(">IIBBBBB", side, side, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", head) + chunk(b"IDAT", rows) + chunk(b"IEND", b"")


class Served:
    def __init__(self, process):
        self.process = process
        line = process.stdout.readline()
        assert line, process.stderr.read()
        self.record = json.loads(line)
        self.url, self.teacher = self.record["url"], self.record["teacher"]
        self.links = [student["link"] for student in self.record["students"]]
        self.port = urlsplit(self.url).port

    def kill(self):
        """Returns all that it wrote after the links."""
        self.process.kill()
        return "".join(self.process.communicate())


@contextmanager
def served(folder, *arguments, port=0):
    command = [sys.executable, "-m", "grader", "serve", *map(str, arguments), "--port", str(port), "--json"]
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=folder, env={**os.environ, "PYTHONPATH": str(ROOT)}, **options) as process:
        try:
            yield Served(process)
        finally:
            process.kill()


def ask(url, body=None, headers=()):
    """The status and the text. With a body it is a POST, as our pages send it."""
    parts = urlsplit(url)
    connection = HTTPConnection(parts.netloc, timeout=30)
    content = body if body is None or isinstance(body, bytes) else json.dumps(body)
    sent = {"X-Stepgrade": "1", "Content-Type": "application/json", **dict(headers)}
    connection.request("GET" if body is None else "POST", url.partition(parts.netloc)[2], content, sent)
    reply = connection.getresponse()
    outcome = reply.status, reply.read().decode(errors="replace")
    connection.close()
    return outcome
