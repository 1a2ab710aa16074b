"""The paper as one self-contained page with a field for each answer. It is made from what a student may see alone."""

import base64
import json
from dataclasses import replace
from functools import cache, lru_cache

from grader.formats.figures.reading import Figure, read_figure
from grader.messages import Language, say
from grader.messages.safe_text import one_line
from grader.papers.content import Block, paper_blocks
from grader.papers.template_data import block_data, heading_data
from grader.rendering.html import policy_hash, render_page
from grader.rendering.pdf import TEMPLATES
from grader.solution.exam import Exam
from grader.solution.solution import Solution

_MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}
# The form's letters are larger than the paper's, and its figures with them.
_PIXELS_A_MILLIMETRE = 4.5
_LONGEST_SIDE = 118


def form_page(solution: Solution, lang: Language, guided: bool = False, student: str = "") -> str:
    """The labels of intermediate steps spell out the way to the result, so only a guided page has them."""
    script, script_hash = _script()
    return render_page(
        "form.html",
        lang,
        exam=solution.exam.id,
        student=one_line(student, 200),
        paper=heading_data(solution, student, lang),
        blocks=blocks_html(solution, lang, guided),
        draft_key=json.dumps(["stepgrade", solution.exam.id, solution.variant, student]),
        script=script,
        script_hash=script_hash,
    )


def blocks_html(solution: Solution, lang: Language, guided: bool = False) -> list[str]:
    blocks = paper_blocks(solution, lang)
    return [_block_html(block, place, solution.exam, lang, guided) for place, block in enumerate(blocks)]


def questions_html(solution: Solution, lang: Language) -> list[str]:
    """Without the fields, to read beside the marks."""
    blocks = (replace(block, fields=()) for block in paper_blocks(solution, lang))
    return [_block_html(block, place, solution.exam, lang, False) for place, block in enumerate(blocks)]


def fields_html(solution: Solution, lang: Language) -> list[str]:
    """Without the questions, for typing in a paper."""
    parts = (block for block in paper_blocks(solution, lang) if block.fields)
    bare = (replace(block, text=block.text[:1], figures=(), givens=(), tables=()) for block in parts)
    return [_block_html(block, place, solution.exam, lang, False) for place, block in enumerate(bare)]


@lru_cache(maxsize=2048)
def _block_html(block: Block, place: int, exam: Exam, lang: Language, guided: bool) -> str:
    """Most blocks are the same for a whole class."""
    pictures = {path.name: _as_picture(read_figure(path)) for path in block.figures}
    data = block_data(block, exam, lang)
    working = say("report.working_key", lang, part=block.number) if block.takes_working else ""
    html = render_page(
        "form_block.html", lang, block=data, place=place, pictures=pictures, guided=guided, working=working
    )
    # A browser breaks long words by itself, and hidden characters would spoil what is copied from the page.
    return html.replace("\N{ZERO WIDTH SPACE}", "")


@cache
def _script() -> tuple[str, str]:
    """Our script and its hash. The page's policy lets no other run."""
    script = "".join((TEMPLATES / name).read_text(encoding="utf-8") for name in ("form_fields.js", "form.js"))
    return script, policy_hash(script)


@lru_cache(maxsize=64)
def _as_picture(figure: Figure) -> dict[str, object]:
    """For an `<img>`, in which a browser runs no script and loads nothing."""
    return {
        "source": f"data:{_MEDIA_TYPES[figure.format]};base64,{base64.b64encode(figure.data).decode()}",
        "longer_side": figure.longer_side and round(min(figure.longer_side, _LONGEST_SIDE) * _PIXELS_A_MILLIMETRE),
    }
