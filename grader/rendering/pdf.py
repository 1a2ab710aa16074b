"""PDF through typst. A template is our own source; everything else reaches it as JSON and so stays text."""

import json
import threading
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from grader.errors import InputError
from grader.messages import Message
from grader.rendering.svg import broken_figure, read_figure

TEMPLATES = Path(__file__).parent / "templates"
_of_thread = threading.local()


def _compiler(template: str) -> Any:
    """A compiler serves one thread at a time."""
    import typst

    compilers = vars(_of_thread)
    if template not in compilers:
        # The embedded fonts give the same page on every machine; the system's only fill in scripts that they lack.
        compilers[template] = typst.Compiler(str(TEMPLATES / template), root=str(TEMPLATES))
    return compilers[template]


def typeset(template: str, data: object, figures: Iterable[Path] = (), tagged: bool = True) -> bytes:
    """The template finds each figure under its file name. Tags serve screen readers, and cost time in a long file."""
    import typst

    paths = list(dict.fromkeys(figures))
    try:
        return _compile(template, data, paths, tagged)
    except typst.TypstError as error:
        cause = error.message
    # typst blames our template, so each figure is tried alone to find the file at fault.
    for path in paths:
        try:
            _compile("figures.typ", None, [path], tagged=False)
        except typst.TypstError as error:
            raise broken_figure(path, error.message) from None
    raise InputError(Message("paper.not_typeset", cause=cause))


def forget_layouts() -> None:
    """typst keeps what it laid out for ten more documents, which for long ones is hundreds of megabytes."""
    for _ in range(10):
        _compile("figures.typ", None, [], tagged=False)


def _compile(template: str, data: object, figures: list[Path], tagged: bool) -> bytes:
    sources = {path.name: read_figure(path).source for path in figures}
    inputs = {"data": json.dumps(data), "figures": json.dumps(sources)}
    pdf: bytes = _compiler(template).compile(format="pdf", sys_inputs=inputs, pdf_tags=tagged)
    return pdf
