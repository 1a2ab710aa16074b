"""PDF through typst. A template is our own source; everything else reaches it as JSON and so stays text."""

import json
import os
import shutil
import tempfile
import threading
import weakref
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from grader.errors import InputError
from grader.formats.figures.proof import printable_figure
from grader.formats.figures.reading import Figure
from grader.formats.io.files import cannot_write, write_file
from grader.messages import Message

TEMPLATES = Path(__file__).parent / "templates"
# These are typeset once for each student, and read `data.json` instead of `sys.inputs`. They have no figures.
_IN_SERIES = frozenset({"feedback.typ"})
_of_thread = threading.local()


class Json(str):
    """Data for a template of a series, already encoded."""


class _SeriesCompiler:
    """Hands the data over as a file, since new `sys.inputs` void all that typst remembers of earlier documents.

    typst reads only below its root, so the file lies in a private folder with a copy of the templates.
    """

    def __init__(self, template: str) -> None:
        import typst

        self._root = _copy_of_templates()
        weakref.finalize(self, _remove_folder, self._root, os.getpid())
        self._compiler: Any = typst.Compiler(str(self._root / template), root=str(self._root))

    def compile(self, data: object, tagged: bool) -> bytes:
        file = self._root / "data.json"
        try:
            write_file(file, data if isinstance(data, Json) else json.dumps(data))
            pdf: bytes = self._compiler.compile(format="pdf", pdf_tags=tagged)
        finally:
            file.unlink(missing_ok=True)
        return pdf


def _copy_of_templates() -> Path:
    try:
        folder = Path(tempfile.mkdtemp(prefix="stepgrade-"))
    except OSError as error:
        raise cannot_write(Path(error.filename or "TMPDIR"), error) from None
    for source in TEMPLATES.glob("*.typ"):
        write_file(folder / source.name, source.read_bytes())
    return folder


def _remove_folder(folder: Path, owner: int) -> None:
    """A forked process drops the other threads' compilers, which its parent still uses."""
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)


def _compiler(template: str) -> Any:
    """A compiler serves one thread at a time."""
    import typst

    compilers = vars(_of_thread)
    if template not in compilers and template in _IN_SERIES:
        compilers[template] = _SeriesCompiler(template)
    elif template not in compilers:
        # The embedded fonts give the same page on every machine; the system's only fill in scripts that they lack.
        compilers[template] = typst.Compiler(str(TEMPLATES / template), root=str(TEMPLATES))
    return compilers[template]


def typeset(template: str, data: object, figures: Iterable[Path] = (), tagged: bool = True) -> bytes:
    """The template finds each figure under its file name. Tags serve screen readers, and cost time in a long file."""
    import typst

    proved = {path.name: printable_figure(path) for path in dict.fromkeys(figures)}
    try:
        return _compile(template, data, proved, tagged)
    except typst.TypstError as error:
        raise InputError(Message("paper.not_typeset", cause=error.message)) from None


def forget_layouts() -> None:
    """typst keeps what it laid out for ten more documents, which for long ones is hundreds of megabytes."""
    for _ in range(10):
        _compile("figures.typ", None, {}, tagged=False)


def _compile(template: str, data: object, figures: dict[str, Figure], tagged: bool) -> bytes:
    import typst

    compiler = _compiler(template)
    if isinstance(compiler, _SeriesCompiler):
        return compiler.compile(data, tagged)
    sources: dict[str, object] = {}
    files: dict[str, bytes] = {}
    for name, figure in figures.items():
        if figure.format == "svg":
            sources[name] = figure.data.decode()
        else:
            sources[name] = {"file": f"figure-{len(files)}", "format": figure.format, "longer_side": figure.longer_side}
            files[f"figure-{len(files)}"] = figure.data
    inputs = {"data": json.dumps(data), "figures": json.dumps(sources)}
    with ExitStack() as cleaning:
        if files:  # Inputs can only be text, and typst reads files only below its root.
            root = _copy_of_templates()
            cleaning.callback(shutil.rmtree, root, ignore_errors=True)
            for name, content in files.items():
                write_file(root / name, content)
            compiler = typst.Compiler(str(root / template), root=str(root))
        pdf: bytes = compiler.compile(format="pdf", sys_inputs=inputs, pdf_tags=tagged)
    return pdf
