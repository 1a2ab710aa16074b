"""`grade handback`"""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from grader.classroom.record.holdings import locked
from grader.classroom.record.request import read_record
from grader.classroom.run import reopened
from grader.cli.console import show_lists, with_progress
from grader.cli.options import CourseOption, LangOption, language
from grader.messages import say


def handback(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that --out wrote.")],
    course: CourseOption = None,
    lang: LangOption = None,
) -> None:
    """Put all feedback into one PDF to print, and a zip for Moodle.

    Example: grade handback results
    """
    from grader.reports.files.class_files import write_class_files

    speech = language(lang or read_record(folder).get("lang"))
    progress = partial(with_progress, description=say("cli.writing_feedback", speech))
    run = reopened(folder, course)
    with locked(folder):
        run = reopened(folder, course) if run.is_outdated else run
        write_class_files(run, run.gradebook(), speech, progress, show_lists, with_bundles=True)
