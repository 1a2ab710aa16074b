"""Which of the hand-ins from `grade serve` count, and what the teacher must know of them."""

from collections.abc import Container
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from grader.classroom.intake.handin import Handin
from grader.classroom.people import Person
from grader.classroom.record.drafts import Draft, read_draft
from grader.classroom.record.receipts import is_typed_in, read_receipt, receipt_files, student_folders
from grader.errors import InputError
from grader.formats.io.files import decode, read_bytes
from grader.formats.submission import Submission
from grader.messages import Message


@dataclass
class Served:
    handins: list[Handin] = field(default_factory=list)
    warnings: dict[str, Message] = field(default_factory=dict)
    """By file."""
    followed: set[str] = field(default_factory=set)
    """Files that count only because they were given to another student. Who sent the next one is open."""
    open_drafts: int = 0
    """Begun, and never handed in."""
    last_receipts: list[Path] = field(default_factory=list)


def gather_served(out: Path, given_away: Container[str]) -> Served:
    """The last hand-in of each place, and earlier ones that are somebody else's."""
    served = Served()
    for folder in student_folders(out):
        receipts, draft = receipt_files(folder), Draft()
        with suppress(InputError):  # The hand-ins do not depend on it.
            draft = read_draft(folder)
        served.last_receipts += receipts[-1:]
        has_own = bool(receipts) and int(receipts[-1].stem) > draft.cleared_after
        served.open_drafts += not has_own and (draft.has_news or bool(draft.checked))
        for path in receipts:
            file = path.with_suffix(".yaml").relative_to(out).as_posix()
            if int(path.stem) in draft.recalled:
                served.warnings[file] = Message("classroom.recalled")
            elif path != receipts[-1]:
                if file not in given_away:
                    continue
                served.followed.add(file)
            elif draft.has_news:
                key = "classroom.typed_since" if is_typed_in(file) else "classroom.changed_since"
                served.warnings[file] = Message(key)
            served.handins.append(_handin_of(out, path))
    return served


def _handin_of(out: Path, path: Path) -> Handin:
    """Its files are named from the class folder down."""
    folder = path.parent.relative_to(out).as_posix()
    try:
        receipt = read_receipt(path)
    except InputError as error:
        return Handin(f"{folder}/{path.name}", error)
    file = f"{folder}/{receipt.answers_name}"
    content: Submission | InputError
    try:
        content = receipt.submission(decode(read_bytes(out / file), file), file)
    except InputError as error:
        content = error
    return Handin(
        file,
        content,
        Person(receipt.student, receipt.id, receipt.platform_id),
        from_platform=True,
        attachments=tuple(f"{folder}/{name}" for name in receipt.photos),
        pictured=" ".join(receipt.photos),
        was_shown_variant=not is_typed_in(file),
    )
