"""One student's draft, photos, checks and hand-ins. Each change is on disk before its method returns."""

import threading
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from grader.classroom.online.refusals import NoPhoto, OverLimit, Refused
from grader.classroom.online.seating import Seat
from grader.classroom.record.drafts import Draft, digest, read_draft, save_draft
from grader.classroom.record.receipts import Receipt, read_receipt, receipt_files, save_handin
from grader.formats.figures.pixels import JPEG_START, PNG_START, jpeg_size, png_size
from grader.formats.io.files import read_text, write_atomically
from grader.messages import Message
from grader.messages.safe_text import file_names

MOST_CHARACTERS = 100_000
MOST_PHOTO_BYTES = 8_000_000
MOST_PHOTO_PIXELS = 64_000_000
MOST_PHOTOS = 12
MOST_HANDINS = 30
MOST_STORED_BYTES = 40_000_000


class Change(NamedTuple):
    text: str
    over: str
    """What the page took the field to hold. If it holds something else, another device has typed there since."""


def photo_prefix(step: str) -> str:
    return f"{file_names([step or 'photo'])[0]}-"


class Desk:
    def __init__(self, folder: Path) -> None:
        self.folder, self.lock = folder, threading.RLock()
        self.receipts = [read_receipt(path) for path in receipt_files(folder)]
        self.draft = read_draft(folder)

    @property
    def own_receipts(self) -> list[Receipt]:
        return [receipt for receipt in self.receipts if receipt.number > self.draft.cleared_after]

    @property
    def receipt(self) -> Receipt | None:
        return next(reversed(self.own_receipts), None)

    def handed_in_text(self, receipt: Receipt) -> str:
        return read_text(self.folder / receipt.answers_name)

    def write(self, changes: Mapping[str, Change], current_key: Callable[[str], str]) -> list[str]:
        """Returns the fields that hold something else instead. `current_key` follows steps that were renamed."""
        with self.lock:
            answers = {current_key(key): text for key, text in self.draft.answers.items()}
            answers |= {key: change.text for key, change in changes.items() if answers.get(key, "") == change.over}
            if sum(map(len, answers.values())) > MOST_CHARACTERS:
                raise OverLimit(Message("online.too_much_text", limit=MOST_CHARACTERS))
            self._keep(replace(self.draft, answers={key: text for key, text in answers.items() if text}))
            return [key for key, change in changes.items() if answers.get(key, "") != change.text]

    def add_photo(self, data: bytes, step: str) -> None:
        if len(data) > MOST_PHOTO_BYTES:
            raise OverLimit(Message("online.photo_too_large", megabytes=MOST_PHOTO_BYTES // 1_000_000))
        name = f"{photo_prefix(step)}{digest(data)}.{_ending_of(data)}"
        with self.lock:
            if name not in self.draft.photos and len(self.draft.photos) >= MOST_PHOTOS:
                raise OverLimit(Message("online.too_many_photos", limit=MOST_PHOTOS))
            if not (self.folder / name).exists():
                stored = sum(path.stat().st_size for path in self.folder.glob("*") if path.suffix in (".jpg", ".png"))
                if stored + len(data) > MOST_STORED_BYTES:
                    raise OverLimit(Message("online.storage_full", megabytes=MOST_STORED_BYTES // 1_000_000))
                write_atomically(self.folder / name, data)
            self._keep(replace(self.draft, photos={**self.draft.photos, name: step}))

    def remove_photo(self, name: str) -> None:
        """One that was handed in stays on record."""
        with self.lock:
            if name in (photos := dict(self.draft.photos)):
                del photos[name]
                self._keep(replace(self.draft, photos=photos))
                if not any(name in receipt.photos for receipt in self.receipts):
                    (self.folder / name).unlink(missing_ok=True)

    def photo(self, name: str) -> Path | None:
        is_own = name in self.draft.photos or any(name in receipt.photos for receipt in self.own_receipts)
        return self.folder / name if is_own else None

    def spend_check(self, text: str, allowed: int) -> None:
        """The same text again is free, so that a lost reply costs nothing."""
        with self.lock:
            seen, checked = digest(text.encode()), self.draft.checked
            if seen in checked[:allowed]:
                return
            if len(checked) >= allowed:
                raise Refused(Message("online.checks_used" if allowed else "online.no_checks", count=allowed))
            self._keep(replace(self.draft, checked=(*checked, seen)))

    def hand_in(self, text: str, seat: Seat, exam: str, *, is_collected: bool, is_file: bool) -> Receipt:
        """The same again gets the same receipt."""
        with self.lock:
            photos = sorted(self.draft.photos)
            code = digest(ascii((seat.number, text, photos)).encode())[:8].upper()
            receipt = self.receipt
            if receipt is None or receipt.code != code:
                if len(self.own_receipts) >= MOST_HANDINS and not is_collected:
                    raise OverLimit(Message("online.too_many_handins", limit=MOST_HANDINS))
                receipt = Receipt(
                    number=self.receipts[-1].number + 1 if self.receipts else 1,
                    code=code,
                    time=datetime.now().astimezone().isoformat(timespec="seconds"),
                    student=seat.label,
                    id=seat.id,
                    platform_id=seat.platform_id,
                    exam=exam,
                    variant=seat.variant,
                    photos=photos,
                    is_collected=is_collected,
                    is_file=is_file,
                )
                save_handin(self.folder, receipt, text)
                self.receipts.append(receipt)
            self._keep(replace(self.draft, handed_in=self.draft.content))
            return receipt

    def recall(self, receipt: Receipt) -> None:
        with self.lock:
            self._keep(replace(self.draft, recalled=tuple(sorted({*self.draft.recalled, receipt.number}))))

    def clear(self) -> None:
        """Nobody knows which of the hand-ins are the owner's, so each stays as a paper for the teacher to place."""
        with self.lock:
            numbers = tuple(receipt.number for receipt in self.own_receipts)
            recalled = tuple(sorted({*self.draft.recalled, *numbers}))
            self._keep(Draft(recalled=recalled, cleared_after=max(numbers, default=self.draft.cleared_after)))

    def _keep(self, draft: Draft) -> None:
        if draft != self.draft:
            save_draft(self.folder, draft)
            self.draft = draft


def _ending_of(photo: bytes) -> str:
    is_png = photo.startswith(PNG_START)
    size = png_size(photo) if is_png else jpeg_size(photo) if photo.startswith(JPEG_START) else None
    if size is None:
        raise NoPhoto(Message("online.no_photo"))
    if size.width * size.height > MOST_PHOTO_PIXELS:
        raise OverLimit(Message("online.too_many_pixels", millions=MOST_PHOTO_PIXELS // 1_000_000))
    return "png" if is_png else "jpg"
