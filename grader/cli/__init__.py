"""The `grade` command."""

import atexit
import gc
import os
import sys


def main(arguments: list[str] | None = None) -> None:
    if arguments is None:
        _spare_the_process()
    try:
        from grader.cli.app import run
    except KeyboardInterrupt:
        sys.exit(130)
    if arguments is None:
        gc.freeze()  # What is imported stays for good, and so does all else once the command ends.
    run(sys.argv[1:] if arguments is None else arguments)


def _spare_the_process() -> None:
    """Together these save a seventh of the time."""
    atexit.register(gc.freeze)
    gc.set_threshold(100_000)  # Importing and marking make many small objects and hardly a cycle.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # Or it searches every installed package.
