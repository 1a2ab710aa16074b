"""The commands, and the one place where an error becomes a message and an exit status."""

import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from grader.cli import authoring, exams, generate, handback, mark, printing, review, serve
from grader.cli.console import prepare_streams, tell
from grader.cli.options import language
from grader.errors import InputError, Place, did_you_mean, our_fault
from grader.messages import Message, Text
from grader.version import __version__

COMMANDS: dict[str, Callable[..., None]] = {
    "mark": mark.mark,
    "new": exams.new,
    "solve": exams.solve,
    "list": exams.list_exams,
    "generate": generate.generate,
    "print": printing.print_papers,
    "review": review.review,
    "handback": handback.handback,
    "serve": serve.serve,
    "check": authoring.check,
    "init": authoring.init,
    "schema": authoring.schema,
}
_OWN_OPTIONS = ("--help", "-h", "--version", "--install-completion", "--show-completion")
_TAKE_A_VALUE = (
    *("--course", "--lang", "--out", "--exam", "--manifest", "--roster", "--moodle", "--scale", "--rounding"),
    *("--at", "--host", "--port", "--url", "--checks", "--until", "--practice"),
)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"stepgrade {__version__}")
        raise typer.Exit


def _overview(
    version: Annotated[
        bool, typer.Option("--version", is_eager=True, callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    """Marks multi-step engineering exams step by step.

    `grade PATH...` marks files, folders, zips and sheets; it is short for `grade mark PATH...`.

    Example: grade new combine-harvester > mine.yaml, fill it in, then: grade mine.yaml
    """


def build_app() -> typer.Typer:
    app = typer.Typer(
        callback=_overview,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["--help", "-h"]},
    )
    for name, command in COMMANDS.items():
        app.command(name)(command)
    return app


def with_command(arguments: list[str]) -> list[str]:
    """Puts the command first, and `mark` where there is none."""
    if not arguments or arguments[0] in _OWN_OPTIONS:
        return arguments
    for index, argument in enumerate(arguments):
        if argument == "--":
            break
        if not argument.startswith("-") and (index == 0 or arguments[index - 1] not in _TAKE_A_VALUE):
            if argument in COMMANDS:
                return [argument, *arguments[:index], *arguments[index + 1 :]]
            hint = did_you_mean(argument, COMMANDS) if argument.isalpha() and not Path(argument).exists() else Text()
            if hint:
                raise InputError(Message("cli.no_such_command", hint=hint), Place(argument))
            break
    return ["mark", *arguments]


def run(arguments: list[str]) -> None:
    prepare_streams()
    try:
        try:
            build_app()(with_command(arguments), prog_name="grade")
        finally:
            sys.stdout.flush()
    except BrokenPipeError:  # `grade … | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        words = [word for argument in arguments for word in argument.split("=", 1)]
        chosen = words[words.index("--lang") + 1] if "--lang" in words[:-1] else None
        tell((error if isinstance(error, InputError) else our_fault(error)).text(language(chosen)))
        sys.exit(2)
