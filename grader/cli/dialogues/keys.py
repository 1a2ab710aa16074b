"""What is typed in `grade review`. An entry ends with Enter, so that none of it can reach the next paper."""

import io
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import NamedTuple

import typer

# Arrow and function keys end in a letter: after Escape on POSIX, after one of the other two on Windows.
_SPECIAL_KEY = re.compile("[\x1b\x00\xe0].*", re.DOTALL)
_RUB_OUT = ("\x7f", "\b")
_CONTROL_D = "\x04"
# These give no points and do not move on, so they need no Enter.
_AT_ONCE = ("c", "p", "q")


class Entry(NamedTuple):
    ticks: tuple[int, ...] = ()
    """Checklist items to switch, counted from 0."""
    key: str = ""
    """A command's letter, or Enter."""
    number: str = ""


def understood(typed: str, items: int) -> Entry | None:
    """Digits tick items if the checklist has them all. Any other number is points."""
    text = typed.strip().lower()
    digits = "123456789"[:items]
    if found := re.fullmatch(rf"([ {digits}]*)([ahsbqcp]?)", text):
        ticks = tuple(int(digit) - 1 for digit in found[1] if digit != " ")
        return Entry(ticks, found[2] or ("\n" if typed.endswith("\n") else ""))
    return Entry(number=text) if re.fullmatch(r"[0-9]*[.,]?[0-9]+", text) else None


def piped_line() -> str:
    """A script may spell a command out, as `half`: its first letter counts."""
    sys.stdout.flush()
    if not (line := sys.stdin.readline()):
        raise EOFError
    return re.sub(r"(?i)^(\s*[ahsbqcp])[^\W\d]+", r"\1", line)


def typed_line(items: int, show_ticks: Callable[[tuple[int, ...]], None]) -> str:
    """Key by key, so that the checklist follows each digit."""
    with _keyboard() as press:
        return _edited(press, items, show_ticks)


@contextmanager
def _keyboard() -> Iterator[Callable[[], str]]:
    """On POSIX `getchar` drops what is typed between two calls, which could turn 0.25 into 0.5."""
    if sys.platform == "win32" or not isinstance(sys.stdin, io.TextIOWrapper):
        yield typer.getchar
        return
    import termios
    import tty

    handle = sys.stdin.fileno()
    before = termios.tcgetattr(handle)
    tty.setcbreak(handle)
    try:
        yield lambda: os.read(handle, 256).decode(errors="replace")
    finally:
        with suppress(termios.error):  # The terminal may be closed.
            termios.tcsetattr(handle, termios.TCSADRAIN, before)


def _edited(press: Callable[[], str], items: int, show_ticks: Callable[[tuple[int, ...]], None]) -> str:
    text = ""
    shown: tuple[int, ...] = ()
    while True:
        print(f"\r  : {text} \b", end="", flush=True)
        if (pressed := press()) in ("", _CONTROL_D):
            raise EOFError
        for key in _SPECIAL_KEY.sub("", pressed):
            if key in "\r\n":
                print()
                return text + "\n"
            text = text[:-1] if key in _RUB_OUT else text + key if key.isprintable() else text
        entry = understood(text, items) or Entry()
        if entry.key in _AT_ONCE:
            print(f"\r  : {text}")
            return text
        if entry.ticks != shown:
            print(f"\r{' ' * (len(text) + 5)}\r", end="")
            show_ticks(shown := entry.ticks)
