"""Keeps what was loaded from files up to date, and the last good one while they are broken."""

import os
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Generic, TypeVar

from grader.errors import InputError, our_fault

Loaded = TypeVar("Loaded")
_SECONDS_BETWEEN_LOOKS = 0.5


def state_of(paths: Iterable[Path]) -> list[object]:
    """Differs after any change to these files, or inside these folders."""
    found: list[object] = []
    for path in paths:
        inside = (os.path.join(walked, name) for walked, _, names in os.walk(path) for name in names)  # noqa: PTH118
        for file in sorted(inside) or [str(path)]:
            with suppress(OSError):
                status = os.stat(file)  # noqa: PTH116 (twice a second, for each file of the course)
                found.append((file, status.st_ino, status.st_size, status.st_mtime_ns))
    return found


class Watched(Generic[Loaded]):
    def __init__(self, paths: list[Path], load: Callable[[], Loaded], tell: Callable[[InputError], None]) -> None:
        """Raises if the files are broken from the start."""
        self._paths, self._load, self._tell = paths, load, tell
        self._lock, self._looked_at = threading.Lock(), time.monotonic()
        self._state, self._loaded = state_of(paths), load()
        self.problem: InputError | None = None

    def current(self, wait: bool = False) -> Loaded:
        """Unless told to `wait` for the very latest, nobody is held up while another thread loads."""
        if (wait or time.monotonic() - self._looked_at > _SECONDS_BETWEEN_LOOKS) and self._lock.acquire(wait):
            try:
                self._look()
            finally:
                self._lock.release()
        return self._loaded

    def _look(self) -> None:
        self._looked_at = time.monotonic()
        if (state := state_of(self._paths)) == self._state:
            return
        try:
            loaded = self._load()
        except Exception as fault:
            self._state, self.problem = state, fault if isinstance(fault, InputError) else our_fault(fault)
            self._tell(self.problem)
            return
        if state_of(self._paths) == state:  # Else it was read while an editor wrote it.
            self._state, self._loaded, self.problem = state, loaded, None
