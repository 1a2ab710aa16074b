"""`grade new`, `grade solve` and `grade list`."""

from typing import Annotated

import typer

from grader.cli.console import console, emit_file, show, tell
from grader.cli.options import CourseOption, ExamId, JsonFlag, LangOption, VariantOption, language
from grader.course.library import Library
from grader.errors import InputError
from grader.messages import say
from grader.variants.lookup import solution_of


def new(
    exam: ExamId,
    variant: VariantOption = None,
    guided: Annotated[bool, typer.Option("--guided", help="List every step, not only what is asked.")] = False,
    html: Annotated[bool, typer.Option("--html", help="A page to fill in with a browser, with the figures.")] = False,
    course: CourseOption = None,
    lang: LangOption = None,
) -> None:
    """Print a blank answer file, with the questions and givens in it.

    Example: grade new combine-harvester --variant random > mine.yaml

    Example: grade new combine-harvester --html > exam.html
    """
    solution = solution_of(exam, variant, course)
    if html:
        from grader.papers.form import form_page

        emit_file(form_page(solution, language(lang), guided))
    else:
        from grader.papers.answer_file import blank_file

        emit_file(blank_file(solution, language(lang), guided))


def solve(exam: ExamId, variant: VariantOption = None, course: CourseOption = None, lang: LangOption = None) -> None:
    """Print the model submission.

    Example: grade solve combine-harvester > model.yaml
    """
    from grader.papers.answer_file import model_file

    emit_file(model_file(solution_of(exam, variant, course), language(lang)))


def list_exams(as_json: JsonFlag = False, course: CourseOption = None, lang: LangOption = None) -> None:
    """List the exams that can be marked from here.

    Example: grade list --course my-course
    """
    from grader.rendering.terminal import left, paragraph
    from grader.reports.json_lines import exam_record, json_line

    library, speech = Library(course), language(lang)
    width = max(map(len, library.ids), default=0) + 2
    for name in library.ids:
        try:
            exam = library.exam(name)
        except InputError as error:
            tell(f"{name}: {error.text(speech)}")
            continue
        if as_json:
            print(json_line(exam_record(exam, speech)))
        else:
            text = say(
                "cli.exam_with_variants" if exam.has_generator else "cli.exam",
                speech,
                title=exam.title,
                points=exam.points,
            )
            show(paragraph(text, max(console().width, width + 30), bullet=left(name, width)))
