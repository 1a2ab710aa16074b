"""Lets the second core make one thing while the first goes on."""

import multiprocessing
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress


@contextmanager
def made_beside(make: Callable[[], bytes], is_worth_it: bool) -> Iterator[Callable[[], bytes]]:
    """Yields the way to fetch it. Where a fork is not safe, or fails in any way, it is made on fetching."""
    if not is_worth_it or sys.platform != "linux" or threading.active_count() > 1:
        yield make
        return
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def send() -> None:
        with suppress(BaseException):  # The parent meets the same fault, and words it.
            receiver.close()
            sender.send_bytes(make())

    def fetch() -> bytes:
        try:
            return receiver.recv_bytes()
        except (EOFError, OSError):
            return make()

    with receiver, ExitStack() as ending:
        with sender, suppress(OSError):
            child = context.Process(target=send)
            child.start()
            ending.callback(child.join)
            ending.callback(child.kill)
        yield fetch
