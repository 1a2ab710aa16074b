"""Makes the README's pictures from what `grade` really prints: python -m scripts.make_pictures. Needs Chromium."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import typst
from playwright.sync_api import sync_playwright
from rich.console import Console
from rich.text import Text

ROOT = Path(__file__).resolve().parents[1]
PICTURES = ROOT / "docs" / "pictures"
EXAM = "combine-harvester"
SAMPLE = f"samples/{EXAM}/typical.yaml"
COLUMNS = 92
MOST_LINES = 36

# By ANSI colour number, readable on the dark background.
COLOURS = {1: "#ff8a80", 2: "#8bd49c", 3: "#f2cc60", 5: "#d9a6ff", 6: "#6fd3e6"}
PLAIN, DIM = "#e6e9ee", "#9aa4b2"

TERMINAL = b"""
#set page(width: auto, height: auto, margin: 14pt, fill: rgb("#1b2028"))
#set text(font: "DejaVu Sans Mono", size: 9pt, ligatures: false)
#set par(leading: 5pt)
#for line in json(bytes(sys.inputs.lines)) {
  for (words, colour, weight, style) in line { text(fill: rgb(colour), weight: weight, style: style, words) }
  linebreak()
}
"""
SHEET = """
#set page(width: auto, height: auto, margin: 1pt)
#box(stroke: 1pt + luma(170), image("paper.pdf", page: 1))
"""
# A made-up student's free-body diagram, which lacks the front axle's force.
SKETCH = b"""
#set page(width: 300pt, height: 165pt, margin: 0pt, fill: rgb("#f6f3ea"))
#set text(fill: navy, style: "italic")
#let ink = 1.2pt + navy
#let at(x, y, body) = place(dx: x * 1pt, dy: y * 1pt, body)
#let force(x, from, to, name) = {
  let back = if to > from { -7pt } else { 7pt }
  at(x, from, line(end: (0pt, (to - from) * 1pt), stroke: ink))
  for side in (-3pt, 3pt) { at(x, to, line(end: (side, back), stroke: ink)) }
  at(x + 5, (from + to) / 2 - 4, name)
}
#at(75, 30, polygon(stroke: ink, (0pt, 2pt), (168pt, 0pt), (182pt, 62pt), (2pt, 64pt)))
#at(22, 84, polygon(stroke: ink, (0pt, 26pt), (54pt, 0pt), (46pt, 28pt)))
#at(88, 78, circle(radius: 21pt, stroke: ink))
#at(200, 92, circle(radius: 14pt, stroke: ink))
#force(52, 104, 140)[F#sub[1]]
#force(172, 58, 112)[F#sub[2]]
#force(140, 42, 86)[F#sub[3]]
#force(252, 80, 112)[F#sub[4]]
#force(214, 156, 121)[F#sub[H]]
"""


def grade(*arguments: str) -> str:
    terminal = {"FORCE_COLOR": "1", "NO_COLOR": "", "TERM": "xterm", "COLUMNS": str(COLUMNS), "PYTHONUTF8": "1"}
    command = [sys.executable, "-m", "grader", *arguments, "--lang", "en"]
    return subprocess.check_output(command, cwd=ROOT, env={**os.environ, **terminal}, encoding="utf-8")


def shortened(lines: list[Text]) -> list[Text]:
    """The total, the losses, and the first of the right steps."""
    return [*lines[:MOST_LINES], Text("  …", "dim")]


def styled(line: Text) -> list[tuple[str, str, str, str]]:
    pieces = []
    for words, style, _ in line.render(Console()):
        colour = COLOURS.get(style.color.number or 0) if style and style.color else None
        pieces.append(
            (
                words.replace(" ", "\N{NO-BREAK SPACE}"),
                colour or (DIM if style and style.dim else PLAIN),
                "bold" if style and style.bold else "regular",
                "italic" if style and style.italic else "normal",
            )
        )
    return pieces


def draw_report() -> None:
    report = list(Text.from_ansi(grade(SAMPLE).rstrip()).split())
    lines = [Text(f"$ grade {SAMPLE}"), Text(), *shortened(report)]
    inputs = {"lines": json.dumps([styled(line) for line in lines])}
    (PICTURES / "report.png").write_bytes(typst.compile(TERMINAL, format="png", ppi=110, sys_inputs=inputs))


def draw_paper() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        code = grade("generate", EXAM, "--count", "1", "--seed", "picture").strip()
        Path(grade("print", EXAM, "--variant", code, "--out", name).strip()).rename(folder / "paper.pdf")
        (folder / "sheet.typ").write_text(SHEET, encoding="utf-8")
        typst.compile(folder / "sheet.typ", PICTURES / "paper.png", format="png", ppi=90)


def draw_marking() -> None:
    with tempfile.TemporaryDirectory() as name:
        papers, out = Path(shutil.copytree(ROOT / "samples/class/submissions", f"{name}/papers")), f"{name}/class"
        next(papers.glob("Student 07*")).joinpath("sketch.png").write_bytes(typst.compile(SKETCH, format="png"))
        grade("generate", EXAM, "--roster", "samples/class/roster.csv", "--seed", "sample", "--out", out)
        grade(str(papers), "--out", out)
        command = [sys.executable, "-m", "grader", "serve", out, "--port", "0", "--json"]
        with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE) as server:
            try:
                photograph_marking(json.loads(server.stdout.readline())["teacher"])
            finally:
                server.kill()


def photograph_marking(link: str) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1200, "height": 620}, locale="en")
        page.goto(f"{link}/mark/question?exam={EXAM}&step=free_body")
        for key in "aahana":
            page.wait_for_selector("#points-form:focus")
            with page.expect_navigation():
                page.keyboard.type(f"{key}\n")
        page.keyboard.type("1cThe front axle's force is missing.")
        page.screenshot(path=PICTURES / "marking.png")


if __name__ == "__main__":
    PICTURES.mkdir(parents=True, exist_ok=True)
    draw_report()
    draw_paper()
    draw_marking()
