"""Teams' class files: `Submitted files/<student>/<assignment>/Version N/<file>`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from grader.classroom.intake.handin import tidy_name
from grader.classroom.people import Person

_SUBMITTED = frozenset(("submitted files", "übermittelte dateien", "eingereichte dateien", "abgegebene dateien"))
_VERSION = re.compile(r"Version ([0-9]{1,6})")


class Version(NamedTuple):
    sender: Person
    assignment: str
    number: int


def version(folders: Sequence[str]) -> Version | None:
    for at in range(3, len(folders)):
        if (found := _VERSION.fullmatch(folders[at])) and tidy_name(folders[at - 3]).casefold() in _SUBMITTED:
            return Version(Person(tidy_name(folders[at - 2])), folders[at - 1], int(found[1]))
    return None


def superseded(versions: set[Version]) -> dict[Version, int]:
    """Each version that a later one replaces, with the number of the last."""
    in_order = sorted(versions)
    last = {(each.sender, each.assignment): each.number for each in in_order}
    return {each: number for each in in_order if (number := last[each.sender, each.assignment]) > each.number}
