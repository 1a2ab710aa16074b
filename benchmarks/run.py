"""Times whole processes side by side: `python -m benchmarks.run [NAME...]`. Needs a POSIX system."""

import compileall
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from itertools import product
from pathlib import Path
from typing import NamedTuple

import yaml

from benchmarks.server import server
from grader.course.library import Library
from grader.variants.compile_generator import load_generator
from grader.variants.drawing import Dealer
from scripts.made_up import submission_text, worked_answers

ROOT = Path(__file__).parents[1]
EXAM = "combine-harvester"
GRADE = [sys.executable, "-m", "grader"]
BASELINE = [sys.executable, str(ROOT / "benchmarks/baseline.py"), str(ROOT / "samples" / EXAM / "model.yaml")]
SLIPS = 3


class Measure(NamedTuple):
    seconds: float
    megabytes: float
    """Peak resident memory of the largest process."""


def measure(*commands: list[str | Path] | list[str], repeats: int = 3) -> list[Measure]:
    """The median time of each command. They take turns, so that a busy moment hits all alike."""
    runs: list[list[Measure]] = [[] for _ in commands]
    for _ in range(repeats):
        for command, results in zip(commands, runs, strict=True):
            start = time.perf_counter()
            process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, cwd=ROOT)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode:
                raise SystemExit(f"failed: {command}")
            peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
            results.append(Measure(time.perf_counter() - start, peak))
    return [
        Measure(statistics.median(r.seconds for r in results), max(r.megabytes for r in results)) for results in runs
    ]


def write_papers(folder: Path, count: int, variants: bool, course: Path = ROOT, slips: int = SLIPS) -> Path:
    """Full papers, all different, each with slips that are carried on."""
    printed, draw = Library(course).printed(EXAM), random.Random(count)
    dealer = Dealer(load_generator(printed.exam), "benchmark") if variants else None
    measured = [name for name, step in printed.exam.graph().steps.items() if step.is_measured]
    folder.mkdir(parents=True)
    for number in range(count):
        solution = dealer.deal(str(number)) if dealer else printed
        answers = worked_answers(
            solution, dict.fromkeys(draw.sample(measured, slips)), draw, digits=draw.choice([3, 4, 5])
        )
        text = submission_text(solution, f"Student {number:05}", answers)
        (folder / f"{number:05}.yaml").write_text(text, encoding="utf-8")
    return folder


def batch(scratch: Path) -> None:
    count = 5000
    for variants in (False, True):
        papers = write_papers(scratch / str(variants), count, variants)
        ours, theirs = measure([*GRADE, papers, "--json"], [*BASELINE, papers])
        print(
            f"batch of {count}, {'variants' if variants else 'printed givens'}: {count / ours.seconds:.0f} papers/s,"
            f" baseline {count / theirs.seconds:.0f}, ratio {theirs.seconds / ours.seconds:.1f}"
        )


def self_check(scratch: Path) -> None:
    for variants in (False, True):
        paper = next(write_papers(scratch / str(variants), 1, variants).iterdir())
        ours, theirs = measure([*GRADE, paper], [*BASELINE, paper], repeats=11)
        print(
            f"self-check, {'a variant' if variants else 'printed givens'}: {ours.seconds:.2f} s,"
            f" baseline {theirs.seconds:.2f} s, ratio {ours.seconds / theirs.seconds:.2f}"
        )


def growth(scratch: Path) -> None:
    for count in (1000, 10_000):
        papers = write_papers(scratch / str(count), count, variants=True)
        as_json, with_files = measure(
            [*GRADE, papers, "--json"], [*GRADE, papers, "--out", scratch / f"out{count}"], repeats=1
        )
        for name, result in (("--json", as_json), ("--out", with_files)):
            print(f"{count} papers, {name}: {result.seconds:.1f} s, {result.megabytes:.0f} MB")


def override(scratch: Path) -> None:
    papers, out = write_papers(scratch / "papers", 300, variants=True), scratch / "out"
    [first] = measure([*GRADE, papers, "--out", out], repeats=1)
    review: list[str | Path] = [*GRADE, "review", out, "--student", "Student 00007", "--step", "F_H", "--points"]
    # Two marks take turns, so that every run changes something.
    seconds = statistics.fmean(result.seconds for result in measure([*review, "0"], [*review, "0.5"]))
    with (out / "marks.yaml").open("a", encoding="utf-8") as marks:
        for number, step in product(range(300), ("F_V", "F_x")):
            marks.write(f"  - student: Student {number:05}\n    step: {step}\n    points: 0\n")
    measure([*GRADE, papers, "--out", out], repeats=1)
    late = statistics.fmean(result.seconds for result in measure([*review, "0"], [*review, "0.5"]))
    [bundled] = measure([*GRADE, "handback", out], repeats=1)
    print(f"class of 300: marked in {first.seconds:.1f} s, one override {seconds:.2f} s, after 600 others {late:.2f} s")
    print(f"class of 300, handback: {bundled.seconds:.1f} s, {bundled.megabytes:.0f} MB")


def write_long_course(folder: Path, copies: int) -> Path:
    """The exam and its rubric several times over, each copy with ids of its own."""
    files = {kind: (ROOT / kind / f"{EXAM}.yaml").read_text(encoding="utf-8") for kind in ("exams", "rubrics")}
    exam = Library(ROOT).exam(EXAM)
    ids = re.compile(rf"(?<![\w.])({'|'.join([*exam.givens, *exam.constants, *exam.values, *exam.steps])})(?![\w-])")

    def renamed(value: object, copy: int, key: str = "") -> object:
        if isinstance(value, dict):
            keeps_keys = key in ("options", "mistakes") or "formula" in value or "value" in value
            kept = {k: v for k, v in value.items() if k not in ("symbol", "hide_id")}  # The copies' would clash.
            return {(k if keeps_keys else renamed(k, copy)): renamed(v, copy, k) for k, v in kept.items()}
        if isinstance(value, list):
            return [renamed(item, copy, key) for item in value]
        is_literal = key in ("unit", "expect", "says") or re.fullmatch(r"[0-9.]+ ?[^ ]+", str(value))
        return value if is_literal else ids.sub(rf"\1_c{copy}", str(value))

    for kind, text in files.items():
        source = yaml.load(text, yaml.BaseLoader)
        long = {key: source[key] for key in ("format", "title") if key in source}
        long |= {"points": str(int(source["points"]) * copies)} if "points" in source else {}
        for block in ("givens", "constants", "values", "conventions", "parts"):
            for copy in range(copies) if block in source else ():
                entries = renamed(source[block], copy)
                assert isinstance(entries, dict)
                prefix = f"{copy}-" if block in ("conventions", "parts") else ""
                long.setdefault(block, {}).update({prefix + name: entry for name, entry in entries.items()})
        (folder / kind).mkdir(parents=True)
        (folder / kind / f"{EXAM}.yaml").write_text(yaml.safe_dump(long, sort_keys=False), encoding="utf-8")
    return folder


def long_rubric(scratch: Path) -> None:
    for copies in (1, 10):
        course = write_long_course(scratch / f"course{copies}", copies)
        papers = write_papers(scratch / f"papers{copies}", 1000, False, course, SLIPS * copies)
        marking = [*GRADE, papers, "--course", course]
        as_json, with_files = measure([*marking, "--json"], [*marking, "--out", scratch / f"out{copies}"], repeats=1)
        for name, result in (("--json", as_json), ("--out", with_files)):
            print(
                f"1000 papers, rubric {copies} times as long, {name}: {result.seconds:.1f} s, {result.megabytes:.0f} MB"
            )


def variants(scratch: Path) -> None:
    for exam in Library(ROOT).ids:
        command = [*GRADE, "generate", exam, "--count", "1000", "--seed", "benchmark", "--json"]
        lines = subprocess.run(command, capture_output=True, check=True, cwd=ROOT).stdout.splitlines()
        distinct = len({line.partition(b'"givens"')[2] for line in lines})
        print(f"{distinct} distinct variants of {exam}: {measure(command)[0].seconds:.1f} s")


def printing(scratch: Path) -> None:
    for exam in Library(ROOT).ids:
        measure([*GRADE, "generate", exam, "--count", "30", "--seed", "benchmark", "--out", scratch / exam], repeats=1)
        command: list[str | Path] = [
            *GRADE,
            "print",
            exam,
            "--manifest",
            scratch / exam / "manifest.yaml",
            "--out",
            scratch / exam,
        ]
        print(f"30 papers of {exam} printed: {measure(command)[0].seconds:.1f} s")


def check(scratch: Path) -> None:
    print(f"check --strict of the shipped course: {measure([*GRADE, 'check', '--strict'])[0].seconds:.1f} s")


BENCHMARKS: dict[str, Callable[[Path], None]] = {
    benchmark.__name__: benchmark
    for benchmark in (batch, self_check, growth, override, long_rubric, variants, printing, check, server)
}

if __name__ == "__main__":
    compileall.compile_dir(ROOT / "grader", quiet=1)  # As installing does.
    for name in sys.argv[1:] or BENCHMARKS:
        with tempfile.TemporaryDirectory() as folder:
            BENCHMARKS[name](Path(folder))
