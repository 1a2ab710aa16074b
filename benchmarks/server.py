"""A class of 300 on `grade serve`, on loopback. It ends by itself after about two minutes."""

import json
import random
import statistics
import subprocess
import sys
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from urllib.parse import urlsplit

from grader.course.library import Library
from grader.variants.codes import solution_for
from grader.variants.compile_generator import load_generator
from scripts.made_up import worked_answers

ROOT = Path(__file__).parents[1]
EXAM = "combine-harvester"
STUDENTS = 300
SECONDS_TO_ARRIVE, SECONDS_BETWEEN_SAVES, SAVES, SECONDS_TO_HAND_IN = 20, 5, 12, 10
_PHOTO = (ROOT / "docs/pictures/marking.png").read_bytes()


class Log:
    def __init__(self) -> None:
        self.start = time.monotonic()
        self.seconds: dict[str, list[float]] = defaultdict(list)
        self.errors: list[str] = []


class Browser:
    """One connection, which is kept open."""

    def __init__(self, link: str, log: Log) -> None:
        self._path, self._log = urlsplit(link).path, log
        self._connection = HTTPConnection(urlsplit(link).netloc, timeout=20)

    def ask(self, what: str, path: str, body: object = None, at: float | None = None) -> bytes:
        """Timed from when it was due, so that a slow reply cannot hide the wait of the next."""
        due = time.monotonic() if at is None else self._log.start + at
        time.sleep(max(0.0, due - time.monotonic()))
        content = body if body is None or isinstance(body, bytes) else json.dumps(body)
        headers = {"X-Stepgrade": "1", "Content-Type": "application/json"}
        try:
            self._connection.request("GET" if body is None else "POST", self._path + path, content, headers)
            reply = self._connection.getresponse()
            outcome, data = str(reply.status), reply.read()
        except (OSError, HTTPException) as fault:
            self._connection.close()
            outcome, data = repr(fault), b""
        self._log.seconds[what].append(time.monotonic() - due)
        if outcome != "200":
            self._log.errors.append(f"{what}: {outcome}")
        return data


def sit_the_test(link: str, answers: dict[str, str], log: Log, draw: random.Random) -> None:
    browser, typed, offset = Browser(link, log), list(answers.items()), draw.uniform(0, SECONDS_BETWEEN_SAVES)
    browser.ask("opening the paper", "", at=draw.uniform(0, SECONDS_TO_ARRIVE - 1))
    photo_after = draw.randrange(SAVES)
    for save in range(SAVES):
        changes = {name: {"text": text} for name, text in typed[save::SAVES]}
        browser.ask("saving", "/draft", {"changes": changes}, SECONDS_TO_ARRIVE + offset + save * SECONDS_BETWEEN_SAVES)
        if save == photo_after:
            browser.ask("adding a photo", "/photos", _PHOTO)
    end = SECONDS_TO_ARRIVE + SAVES * SECONDS_BETWEEN_SAVES + draw.uniform(0, SECONDS_TO_HAND_IN)
    browser.ask("saving", "/draft", {}, end)  # As the page does before it asks,
    browser.ask("saving", "/draft", {})  # and after the student has said yes.
    browser.ask("handing in", "/hand-in", {})
    browser.ask("the receipt", "/receipt")


def watch(link: str, log: Log) -> None:
    browser = Browser(link, log)
    for second in range(0, SECONDS_TO_ARRIVE + SAVES * SECONDS_BETWEEN_SAVES + SECONDS_TO_HAND_IN, 5):
        browser.ask("the teacher's list", "", at=second)


def _line(what: str, seconds: list[float]) -> str:
    percentiles = statistics.quantiles(seconds, n=100, method="inclusive")
    figures = f"median {1000 * percentiles[49]:.0f} ms, 95th percentile {1000 * percentiles[94]:.0f} ms"
    return f"server, {what}: {len(seconds)} requests, {figures}, longest {1000 * max(seconds):.0f} ms"


def server(scratch: Path) -> None:
    grade, out = [sys.executable, "-m", "grader"], str(scratch / "class")
    generate = [*grade, "generate", EXAM, "--count", str(STUDENTS), "--seed", "benchmark", "--out", out]
    subprocess.run(generate, check=True, capture_output=True, cwd=ROOT)
    generator, draw = load_generator(Library(ROOT).exam(EXAM)), random.Random(STUDENTS)
    serve = [*grade, "serve", out, "--host", "127.0.0.1", "--port", "0", "--json"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, cwd=ROOT) as process:
        try:
            assert process.stdout
            links = json.loads(process.stdout.readline())
            # Drawn without names, each goes by their variant.
            papers = [worked_answers(solution_for(generator, one["student"]), {}, draw) for one in links["students"]]
            log = Log()
            with ThreadPoolExecutor(STUDENTS + 1) as pool:
                people = [pool.submit(watch, links["teacher"], log)] + [
                    pool.submit(sit_the_test, one["link"], answers, log, random.Random(draw.random()))
                    for one, answers in zip(links["students"], papers, strict=True)
                ]
            for person in people:
                person.result()
            afterwards = Log()
            marked = Browser(links["teacher"], afterwards).ask("marks", "/marks").count(b"/papers/")
        finally:
            process.kill()
    for what, seconds in log.seconds.items():
        print(_line(what, seconds))
    print(_line("all", [one for seconds in log.seconds.values() for one in seconds]))
    print(f"server: {marked} papers marked in {afterwards.seconds['marks'][0]:.1f} s, errors: {len(log.errors)}")
    if log.errors or marked != STUDENTS:
        raise SystemExit(f"failed: {log.errors[:5]}")
