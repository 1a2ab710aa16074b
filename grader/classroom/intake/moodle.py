"""Moodle's "Download all submissions": `<name>_<number>_assignsubmission_<type>`, as a folder or a file's prefix."""

import re
from collections.abc import Sequence

from grader.classroom.intake.handin import tidy_name
from grader.classroom.people import Person

_PREFIX = re.compile(r"(.+?)_([0-9]+)_assignsubmission_(?:file|onlinetext)(?:_.*)?", re.DOTALL)
# In a zip, the slash of `Teilnehmer/in` makes a folder, and leaves `in`.
_BLIND = re.compile(r"(?:Participant|Teilnehmer(?:\W?in|_in)?|in)[ _]?[0-9]*")


def sender(parts: Sequence[str]) -> Person | None:
    for part in parts:
        if "_assignsubmission_" in part and (found := _PREFIX.fullmatch(part)):
            name = f"Participant {found[2]}" if _BLIND.fullmatch(found[1]) else tidy_name(found[1])
            return Person(name, platform_id=f"moodle:{found[2]}")
    return None
