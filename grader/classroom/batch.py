"""Marks many hand-ins in their order, a large batch on every core."""

import gc
import os
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from grader.classroom.intake.handin import Handin
from grader.classroom.marker import Cover, Failure, Marker, Paper

if TYPE_CHECKING:
    from multiprocessing.pool import Pool

Kept = TypeVar("Kept")
Progress = Callable[[Sequence[Any]], Iterable[Any]]
"""Goes through the items, and may show how far it has come."""

CHUNK = 50
# Below this, starting processes costs more than it saves.
LEAST_FOR_WORKERS = 150
_MOST_WORKERS = 4

_inherited: "Batch[Any] | None" = None


def one_by_one(marker: Marker, handins: Sequence[Handin], progress: Progress) -> Iterator[Paper | Failure]:
    """On one core, since whole papers are slow to pickle. A class goes singly, so that its progress bar moves."""
    size = CHUNK if len(handins) > 4 * CHUNK else 1
    for start in progress(range(0, len(handins), size)):
        yield from marker.attempt(handins[start : start + size], keep_truths=True)


@dataclass
class Batch(Generic[Kept]):
    marker: Marker
    handins: Sequence[Handin]
    keep: Callable[[Paper], Kept]
    """What to keep of each paper, so that a large class need not be held whole."""
    keep_truths: bool = False
    class_size: int = 1

    def mark_chunk(self, chunk: slice) -> list[tuple[Cover, Kept] | Failure]:
        outcomes = self.marker.attempt(self.handins[chunk], self.keep_truths, self.class_size)
        return [one if isinstance(one, Failure) else (one.cover, self.keep(one)) for one in outcomes]

    def on_all_cores(self) -> Iterator[tuple[Cover, Kept] | Failure]:
        """What is kept must be quick to pickle."""
        yield from self.mark_chunk(slice(1))  # So that a forked worker inherits the compiled exam.
        chunks = [slice(start, start + CHUNK) for start in range(1, len(self.handins), CHUNK)]
        pool = self._pool() if len(self.handins) >= LEAST_FOR_WORKERS else None
        with pool or nullcontext():
            for marked in pool.imap(_mark_in_worker, chunks) if pool else map(self.mark_chunk, chunks):
                yield from marked

    def _pool(self) -> "Pool | None":
        import multiprocessing

        if threading.current_thread() is not threading.main_thread():  # A server's other threads may hold locks.
            return None
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        gc.freeze()  # Or each worker's collector would copy every page that it inherits.
        try:
            return multiprocessing.Pool(min(cores, _MOST_WORKERS), _start_worker, (self,)) if cores > 1 else None
        except OSError:  # Some sandboxes have no semaphores.
            return None


def _start_worker(batch: Batch[Any]) -> None:
    global _inherited
    _inherited = batch


def _mark_in_worker(chunk: slice) -> list[tuple[Cover, Any] | Failure]:
    assert _inherited is not None
    return _inherited.mark_chunk(chunk)
