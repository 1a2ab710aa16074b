"""The papers of one student or of a class, as one PDF."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from grader.messages import Language, decimal_text, say
from grader.papers.content import Block, paper_blocks
from grader.papers.template_data import Data, block_data, heading_data
from grader.rendering.pdf import typeset
from grader.solution.solution import Solution

_WORDS = ("name", "date", "variant", "part", "points", "earned", "sum", "page", "other_route", "blank_page")
_LINES_FOR_A_SKETCH = 5
_MOST_LINES_BY_POINTS = 16


class Copy(NamedTuple):
    """One student's paper. Without a name it has a line to write one on."""

    solution: Solution
    student: str = ""


def words(lang: Language, names: Sequence[str] = _WORDS) -> dict[str, str]:
    return {name: say(f"paper.{name}", lang) for name in names}


def paper_pdf(copies: Sequence[Copy], lang: Language) -> bytes:
    papers = []
    figures: list[Path] = []
    for solution, student in copies:
        blocks = paper_blocks(solution, lang)
        figures += (path for block in blocks for path in block.figures)
        papers.append(
            {
                **heading_data(solution, student, lang),
                "parts": [(part.number, decimal_text(part.points, lang)) for part in blocks if part.points is not None],
                "blocks": [_with_room(block, block_data(block, solution.exam, lang)) for block in blocks],
            }
        )
    return typeset("paper.typ", {"lang": lang, "words": words(lang), "papers": papers}, figures, len(copies) == 1)


def _with_room(block: Block, data: Data) -> Data:
    asked = [field for field in data["fields"] if not field["is_optional"]]
    controls = {field["control"] for field in asked}
    by_points = min(math.ceil(1.5 * float(block.points or 0)) + 1, _MOST_LINES_BY_POINTS)
    lines = by_points + _LINES_FOR_A_SKETCH * ("drawing" in controls) if block.lines is None else block.lines
    # A sketch or a text goes into the room itself, and needs no line for a result.
    results = [field for field in asked if field["control"] == "line"]
    in_room = [field["id"] for field in asked if field not in results]
    return {**data, "fields": results, "in_room": in_room, "lines": lines, "is_ruled": controls == {"text"}}
