"""`grade print`"""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.console import tell
from grader.cli.options import CourseOption, ExamId, LangOption, VariantOption, language
from grader.messages import say


def print_papers(
    exam: ExamId,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Write the PDF files here.")],
    variant: VariantOption = None,
    manifest: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Every student's paper in one file, to print double-sided.")
    ] = None,
    solution: Annotated[
        bool, typer.Option("--solution", help="Also the worked solution, and for a manifest a marking key.")
    ] = False,
    course: CourseOption = None,
    lang: LangOption = None,
) -> None:
    """Typeset the paper as a PDF, for one variant or a whole class.

    Example: grade print combine-harvester --manifest test-1/manifest.yaml --solution --out test-1
    """
    from grader.papers.printing import PrintJob

    speech, job = language(lang), PrintJob(exam, variant, manifest, course)
    for path in job.write(out, solution, speech):
        print(path)
    if len(job.copies) > 1:
        tell(say("paper.print_double_sided", speech, count=len(job.copies)))
