"""Typesets and writes many small PDFs on every core."""

import hashlib
import multiprocessing
import os
import signal
import threading
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from grader.formats.io.files import write_file
from grader.rendering.pdf import forget_layouts, typeset

_MOST_WORKERS = 4
# Processes take a second to start, and are then faster than threads, which share typst's caches and their locks.
LEAST_FOR_PROCESSES = 500


def typesetters(count: int) -> Executor:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, _MOST_WORKERS)
    with suppress(OSError, NotImplementedError):  # Some sandboxes have no semaphores.
        if count >= LEAST_FOR_PROCESSES and workers > 1:
            # Not forked: typst's own threads would be missing in the copy.
            return ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    return ThreadPoolExecutor(workers)


def _start_worker() -> None:
    """It leaves Ctrl-C to its parent, and ends with it."""

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()


def write_pdf(path: Path, template: str, data: object, is_long: bool) -> str:
    """Returns the SHA-256 of the file."""
    pdf = typeset(template, data)
    if is_long:
        forget_layouts()
    write_file(path, pdf)
    return hashlib.sha256(pdf).hexdigest()
