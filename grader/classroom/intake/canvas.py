"""Canvas's download: `<lastfirst>[_LATE]_<user id>_<attachment id>_<file>`, or `…_<user id>_text.html`."""

import re
from collections.abc import Sequence

from grader.classroom.intake.handin import tidy_name
from grader.classroom.people import Person

_FILE = re.compile(r"([0-9]*[^_\sA-Z0-9][^_\sA-Z]*)(?:_LATE|_late)?_([0-9]+)_(?:([0-9]{3,})_.+|(?:text|link)\.html)")


def senders(names: Sequence[str]) -> dict[str, Person]:
    """For the files of one folder. `test_2026_1220_a.yaml` has the same shape, so they must bear each other out."""
    fitting = [found for name in names if (found := _FILE.fullmatch(name))]
    attachments = [found[3] for found in fitting if found[3]]
    accounts = {(found[1], found[2]) for found in fitting}
    if (
        2 * len(fitting) < len(names)
        or len(set(attachments)) < len(attachments)
        or len({number for _, number in accounts}) < len(accounts)
        or (len(accounts) > 2 and len({name for name, _ in accounts}) == 1)
    ):
        return {}
    return {found[0]: Person(tidy_name(found[1]), platform_id=f"canvas:{found[2]}") for found in fitting}
