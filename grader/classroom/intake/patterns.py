"""Patterns such as `s1*.yaml`, which the shells of Windows pass on as they are."""

import glob
import os
from collections.abc import Iterable
from pathlib import Path


def expanded(paths: Iterable[Path]) -> list[Path]:
    """A pattern that fits nothing stays, to be reported as missing. Brackets are only ever part of a name."""
    found: list[Path] = []
    for path in paths:
        text = str(path)
        is_pattern = ("*" in text or "?" in text) and not os.path.lexists(path)
        fitting = glob.glob(text.replace("[", "[[]")) if is_pattern else []  # noqa: PTH207
        found += sorted(map(Path, fitting)) or [path]
    return found
