"""A class to serve, in this process or by a real server on loopback."""

import csv
import html
import json
import os
import re
import struct
import subprocess
import sys
import zlib
from contextlib import contextmanager
from http.client import HTTPConnection
from urllib.parse import urlsplit

from grader.classroom.marker import Settings
from grader.classroom.online.room import Terms
from grader.classroom.record.request import Request
from grader.web.app import build_app
from grader.web.site import Address
from grader.web.starting import ClassOptions, Options, opened_site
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


def png(side=40, shade=0, claimed_side=0):
    def chunk(name, data):
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    rows = zlib.compress(b"".join(b"\0" + bytes((x * y + shade) % 256 for x in range(side)) for y in range(side)))
    head = struct.pack(">IIBBBBB", claimed_side or side, claimed_side or side, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", head) + chunk(b"IDAT", rows) + chunk(b"IEND", b"")


def words(markup):
    """What a page or a piece of one says."""
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())


class Visitor:
    """Asks below one address, as our pages do."""

    def __init__(self, app, link):
        parts = urlsplit(link)
        self._client, self._host, self.path = app.test_client(), f"http://{parts.netloc}", parts.path

    def ask(self, method, path="", headers=(), **options):
        whole = path if path.startswith(("/s/", "/t/")) else self.path + path or "/"
        sent = {name: value for name, value in {"X-Stepgrade": "1", **dict(headers)}.items() if value is not None}
        return self._client.open(whole, method=method, base_url=self._host, headers=sent, **options)

    def get(self, path="", **options):
        return self.ask("GET", path, **options)

    def post(self, path, data=None, /, **body):
        return self.ask("POST", path, **({"json": body} if data is None else {"data": data}))

    def does(self, path, data=None, /, **body):
        reply = self.post(path, data, **body)
        assert reply.status_code == 200, reply.text
        return reply.json

    def reads(self, path=""):
        reply = self.get(path)
        assert reply.status_code == 200, words(reply.text)
        return words(reply.text)

    def link_to(self, text, on):
        links = re.findall(r'<a [^>]*?href="([^"]+)"[^>]*>(.*?)</a>', self.get(on).text, re.DOTALL)
        return html.unescape([target for target, inside in links if text in words(inside)][-1])

    def types(self, answers, at=""):
        held = self.does(f"{at}/draft")["answers"]
        changes = {name: {"text": text, "over": held.get(name, "")} for name, text in answers.items()}
        return self.does(f"{at}/draft", changes=changes)

    def hands_in(self, **answers):
        self.types(answers)
        return self.does("/hand-in")

    def form_for(self, student, step):
        """Its address, and its hidden fields."""
        page = self.link_to(student, on=f"/mark/question?exam=hoist&step={step}")
        standing = html.unescape(re.search(r'name="standing" value="([^"]*)"', self.get(page).text)[1])
        return page.replace("?", "/points?"), {"standing": standing}

    def decides(self, student, step, **body):
        address, form = self.form_for(student, step)
        return self.does(address, **form, **body)


class School:
    def __init__(self, site, told):
        self.site, self.app, self.told = site, build_app(site), told
        self.anyone = Visitor(self.app, site.address.url)
        if site.grading:
            self.out, self.teacher = site.grading.out, Visitor(self.app, site.teachers_link)

    @property
    def students(self):
        return [Visitor(self.app, self.site.link_of(seat)) for seat in self.site.grading.room.seats]

    def points(self):
        """By name, from the gradebook that the teacher downloads."""
        rows = csv.DictReader(self.teacher.get("/files/gradebook.csv").data.decode("utf-8-sig").splitlines())
        return {row["Student"]: float(row["Points"]) for row in rows if row["Points"]}


@contextmanager
def opened(course, folder, checks=0, until=None, host="127.0.0.1", proxy="", practice=(), exam="", roster=None):
    """Nothing listens."""
    told = []
    of_class = folder and ClassOptions(Request((), Settings(course, exam), folder, roster), Terms(checks, until))
    options = Options(course, list(practice), "en", False, told.append)
    with opened_site(Address(host, 8470, proxy), options, of_class) as site:
        yield School(site, told)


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
