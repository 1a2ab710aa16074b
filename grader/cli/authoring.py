"""`grade check`, `grade init` and `grade schema`."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.console import console, show, tell
from grader.cli.options import CourseOption, JsonFlag, LangOption, language
from grader.errors import InputError
from grader.formats.folders import course_holding, find_courses
from grader.formats.io.files import write_file
from grader.messages import Message, say


class Output(StrEnum):
    text = "text"
    json = "json"
    github = "github"
    junit = "junit"


def check(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[COURSE]...", help="Courses, or any files of theirs. Default: the nearest course."),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    suggest: Annotated[
        bool, typer.Option("--suggest", help="List likely mistakes that would pass as right, or are worth naming.")
    ] = False,
    output: Annotated[Output, typer.Option("--format", help="github: annotations. junit: XML.")] = Output.text,
    as_json: JsonFlag = False,
    course: CourseOption = None,
    lang: LangOption = None,
) -> None:
    """Find a course's faults before a class does.

    Example: grade check my-course --strict
    """
    from grader.checking.all_rules import check_courses
    from grader.checking.findings import fails
    from grader.reports import findings as report

    speech, output = language(lang), Output.json if as_json else output
    courses = [course_holding(path) for path in paths or ()] or find_courses(course)
    if len(courses) == 1 and not (paths or course):
        tell(say("cli.checking_shipped", speech))
    checked = check_courses(courses if paths else courses[:1], suggest)
    if output is Output.text:
        show(report.terminal_lines(checked, speech, console().width))
    else:
        for line in report.program_lines(checked, output.value, speech, strict):
            print(line)
        tell(report.summary(checked, speech))
    raise typer.Exit(int(any(fails(found, strict) for item in checked for found in item.findings)))


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where the course starts.")], lang: LangOption = None
) -> None:
    """Start a course with one small working exam.

    Example: grade init my-course
    """
    from grader.course.starter import start_course

    start_course(folder)
    tell(say("cli.course_started", language(lang), folder=folder))


def schema(
    kind: Annotated[
        str,
        typer.Argument(metavar="[KIND]", help="exam, rubric, generator, table, scale, manifest, marks or submission."),
    ] = "",
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write every schema to a file of its own here.")
    ] = None,
    lang: LangOption = None,
) -> None:
    """Print JSON Schemas, with which editors complete and check keys.

    Example: grade schema rubric

    Example: grade schema --out my-course/schemas
    """
    from grader.course.schemas import KINDS, json_schema, schema_files

    if kind and kind not in KINDS:
        raise InputError(Message("input.wants_one_of", key="KIND", typed=kind, known=", ".join(KINDS)))
    if out:
        for path, text in schema_files(out, [kind] if kind else KINDS).items():
            write_file(path, text)
        tell(say("cli.schemas_written", language(lang), folder=out))
    else:
        print(json.dumps(json_schema(kind) if kind else {name: json_schema(name) for name in KINDS}, indent=2))
