"""`grade PATH...`"""

import sys
from contextlib import nullcontext
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from grader.classroom.gradebook import Gradebook
from grader.classroom.intake.patterns import expanded
from grader.classroom.marker import Settings
from grader.classroom.record.holdings import locked
from grader.classroom.record.request import Request, read_record, require_room_for_output
from grader.classroom.register import Attention
from grader.classroom.run import Run
from grader.cli.console import console, show, show_lists, tell, with_progress
from grader.cli.options import CourseOption, JsonFlag, LangOption, language
from grader.messages import Language, say


class RoundingChoice(StrEnum):
    none = "none"
    nearest = "nearest"
    up = "up"


def mark(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help="Answer files, folders, zips and sheets.", readable=False)
    ],
    as_json: JsonFlag = False,
    reveal: Annotated[bool | None, typer.Option("--reveal/--no-reveal", help="Show the expected values too.")] = None,
    every_reason: Annotated[
        bool, typer.Option("--all", help="In the step report, give every reason for every step.")
    ] = False,
    explain: Annotated[
        bool | None,
        typer.Option(
            "--explain/--no-explain", help="Show how each mark came about; the comparisons only with --reveal."
        ),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write gradebook, feedback and class report here.")
    ] = None,
    exam: Annotated[str, typer.Option("--exam", metavar="EXAM", help="The exam, for files that do not say.")] = "",
    manifest: Annotated[
        Path | None, typer.Option(metavar="FILE", help="From `grade generate`. Default: the one in --out.")
    ] = None,
    roster: Annotated[Path | None, typer.Option(metavar="FILE", help="The class list, to see who is absent.")] = None,
    moodle: Annotated[Path | None, typer.Option(metavar="FILE", help="Moodle's grading worksheet, to fill in.")] = None,
    scale: Annotated[str, typer.Option(metavar="NAME", help="percent (default), kmk, ihk, or a scale's file.")] = "",
    rounding: Annotated[
        RoundingChoice | None, typer.Option(help="Round the percentage to a whole number first.")
    ] = None,
    at: Annotated[str, typer.Option(metavar="LINK", help="Have the file checked at your personal link.")] = "",
    hand_in: Annotated[bool, typer.Option("--hand-in", help="With --at: hand it in, with any photos named.")] = False,
    course: CourseOption = None,
    lang: LangOption = None,
) -> None:
    """Mark submissions: one gives the step report, more the class table.

    Example: grade mine.yaml

    Example: grade submissions.zip --out results --scale kmk

    Example: grade mine.yaml --at LINK --hand-in
    """
    if at or hand_in:
        if not at or any((reveal, explain, out, exam, manifest, roster, moodle, scale, rounding, course)):
            raise typer.BadParameter(say("web.at_alone" if at else "web.needs_at", language(lang)))
        from grader.cli.remote import send

        return send(list(expanded(paths)), at, hand_in, as_json, every_reason, language(lang))
    earlier = read_record(out) if out else {}
    speech = language(lang or earlier.get("lang"))
    reveal, explain = (
        bool(earlier.get(name)) if flag is None else flag for name, flag in (("reveal", reveal), ("explain", explain))
    )
    if moodle and not out:
        raise typer.BadParameter(say("cli.moodle_needs_out", speech))
    settings = Settings(course, exam, manifest, reveal, explain=explain)
    request = Request(
        tuple(expanded(paths)), settings, out, roster, moodle, scale, rounding.value if rounding else None
    )
    require_room_for_output(request)
    with locked(out) if out else nullcontext():
        run = Run(request)
        if as_json and not out:
            _print_json(run, speech)
        else:
            _print_gradebook(run, as_json, every_reason, speech)
    raise typer.Exit(2 if not run.covers else 1 if run.failures else 0)


def _print_json(run: Run, lang: Language) -> None:
    from grader.reports.class_json import run_lines

    sys.stdout.writelines(run_lines(run, lang))
    _print_attention(run, run.attention(), lang, to_stderr=True)


def _print_gradebook(run: Run, as_json: bool, every_reason: bool, lang: Language) -> None:
    from grader.reports.class_json import book_lines
    from grader.reports.class_table import class_table
    from grader.reports.step_report import step_report

    run.mark_all(partial(with_progress, description=say("cli.marking", lang)))
    book = run.gradebook()
    if as_json:
        sys.stdout.writelines(book_lines(book, lang))
    elif _is_single(run):
        result = book.lines[0].paper.result
        show(step_report(result, run.marker.library.printed(result.exam).exam, lang, console().width, every_reason))
    else:
        show(class_table(book, lang, console().width))
    _print_attention(run, book.attention, lang, to_stderr=as_json)
    if book.lines and run.request.out:
        save_class(run, book, lang, to_stderr=as_json)
    elif not _is_single(run) and any(line.mark is None for line in book.lines):
        tell("\n" + say("cli.add_out", lang))


def _is_single(run: Run) -> bool:
    return len(run.covers) == 1 and not run.failures


def _print_attention(run: Run, found: Attention, lang: Language, to_stderr: bool) -> None:
    if not run.covers:
        # One fault, such as a broken rubric, may have stopped every file.
        for text in dict.fromkeys(failure.error.text(lang) for failure in run.failures):
            tell(text)
    elif any(found):
        from grader.reports.class_table import attention_lists

        show_lists(attention_lists(found, lang, with_warnings=not _is_single(run)), to_stderr)


def save_class(run: Run, book: Gradebook, lang: Language, to_stderr: bool = False, after_review: bool = False) -> None:
    from grader.reports.files.class_files import write_class_files

    progress = partial(with_progress, description=say("cli.writing_feedback", lang))
    write_class_files(run, book, lang, progress, partial(show_lists, stderr=to_stderr), after_review)
    tell("\n" + say("cli.written", lang, folder=run.request.out))
    if any(line.paper.result.pending_points for line in book.lines):
        tell(say("cli.next_review", lang, folder=run.request.out))
