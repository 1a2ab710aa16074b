"""Makes the README's pictures from what `grade` really prints: python scripts/make_pictures.py"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import typst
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


if __name__ == "__main__":
    PICTURES.mkdir(parents=True, exist_ok=True)
    draw_report()
    draw_paper()
