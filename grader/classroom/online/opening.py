"""Makes a class folder ready to be served, by one server at a time."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from filelock import FileLock, Timeout

from grader.classroom.record.holdings import locked
from grader.classroom.record.request import RECORD_NAME, Request, read_record, record_text
from grader.classroom.run import Run
from grader.classroom.scales import find_scale
from grader.errors import InputError, Place
from grader.formats.io.files import cannot_write, write_atomically
from grader.formats.manifest import MANIFEST_NAME
from grader.messages import Language, Message


@contextmanager
def opened_class(request: Request, lang: Language) -> Iterator[Request]:
    """Records the options as `--out` does, so that `grade review` works on it from the first hand-in."""
    out = request.out
    assert out is not None
    earlier = read_record(out)
    if not (earlier or (out / MANIFEST_NAME).is_file() or (request.settings.exam and request.roster)):
        raise InputError(Message("online.no_class"), Place(str(out)))
    settings = replace(request.settings, reveal=bool(earlier.get("reveal")), explain=bool(earlier.get("explain")))
    with locked(out):
        serving = FileLock(out / ".serving", timeout=0)
        try:
            serving.acquire()
        except Timeout:
            raise InputError(Message("online.served_already"), Place(str(out))) from None
        except OSError as error:
            raise cannot_write(out, error) from None
    try:
        with locked(out):
            run = Run(replace(request, settings=settings))
            find_scale(run.request.scale or "percent", run.marker.library.courses, run.request.rounding)
            record = record_text(run.request, run.marker.library.courses, earlier.get("feedback", ()), lang)
            write_atomically(out / RECORD_NAME, record)
        yield run.request
    finally:
        serving.release()
