"""ILIAS's download: `<assignment>/Abgaben/<Last>_<First>_<login>_<id>/<file>`."""

import re
from collections.abc import Sequence
from itertools import pairwise

from grader.classroom.intake.handin import tidy_name
from grader.classroom.people import Person

_SUBMISSIONS = frozenset(("Abgaben", "Submissions", "Remises", "Entregas", "Consegne"))
_FOLDER = re.compile(r"([^_]+(?:_[^_]+)+)_[^_]+_([0-9]+)")


def sender(folders: Sequence[str]) -> Person | None:
    for above, folder in pairwise(folders):
        if above in _SUBMISSIONS and (found := _FOLDER.fullmatch(folder)):
            words = found[1].split("_")
            while len(words) > 2 and words[-1].islower():  # The start of a login that holds underscores.
                words.pop()
            return Person(tidy_name(" ".join((words[-1], *words[:-1]))), platform_id=f"ilias:{found[2]}")
    return None
