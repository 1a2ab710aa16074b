"""stepgrade marks multi-step engineering exams. The names below are its whole public API."""

from typing import TYPE_CHECKING

from grader.version import __version__

if TYPE_CHECKING:
    from grader.api import Course, load_course, to_json
    from grader.errors import InputError
    from grader.marking.result import PartResult, Result, StepResult

__all__ = ["Course", "InputError", "PartResult", "Result", "StepResult", "__version__", "load_course", "to_json"]


def __getattr__(name: str) -> object:
    """Loaded on first use, so that the command can prepare its process first, and a worker need not load it at all."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from grader import api, errors
    from grader.marking import result

    return next(getattr(module, name) for module in (api, errors, result) if hasattr(module, name))


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
