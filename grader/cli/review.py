"""`grade review`"""

from pathlib import Path
from typing import Annotated

import typer

from grader.classroom.request import read_record
from grader.classroom.run import reopened
from grader.cli.console import console, show, show_lists, tell
from grader.cli.mark import save_class
from grader.cli.options import CourseOption, LangOption, language
from grader.messages import say


def review(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that --out wrote.")],
    student: Annotated[str, typer.Option(metavar="NAME", help="Only this student.")] = "",
    step: Annotated[str, typer.Option(metavar="ID", help="This step, even where it is already marked.")] = "",
    points: Annotated[
        str | None, typer.Option(metavar="N", help="With --student and --step: give these points.")
    ] = None,
    comment: Annotated[str, typer.Option(metavar="TEXT", help="Why. The student sees it.")] = "",
    course: CourseOption = None,
    lang: LangOption = None,
) -> None:
    """Decide what is pending, one question at a time, or override a mark.

    Example: grade review results

    Example: grade review results --student "Student 07" --step F_H --points 1.5 --comment "Right on paper."
    """
    from grader.classroom.review_queue import ReviewQueue
    from grader.cli.review_dialogue import Dialogue
    from grader.reports.class_table import attention_lists, class_table

    speech = language(lang or read_record(folder).get("lang"))
    if points is not None and not (student and step):
        raise typer.BadParameter(say("cli.points_need_both", speech))
    run = reopened(folder, course)
    queue = ReviewQueue(run, student, step)
    if points is not None:
        queue.decide_only_item(points, comment)
    elif queue.items:
        Dialogue(queue, speech).run()
    else:
        tell(say("cli.nothing_pending", speech))
    book = run.gradebook()
    show(class_table(book, speech, console().width))
    show_lists(attention_lists(book.attention, speech))
    save_class(run, book, speech, after_review=True)
