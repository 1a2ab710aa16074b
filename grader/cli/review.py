"""`grade review`"""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from grader.classroom.record.holdings import locked
from grader.classroom.record.request import read_record
from grader.classroom.run import Run, reopened
from grader.cli.console import console, show, show_lists, tell
from grader.cli.mark import save_class
from grader.cli.options import CourseOption, LangOption, language
from grader.messages import Language, say


def review(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that --out wrote.")],
    student: Annotated[str, typer.Option(metavar="NAME", help="Only this student; or a hand-in, by its file.")] = "",
    step: Annotated[str, typer.Option(metavar="ID", help="This step, even where it is already marked.")] = "",
    points: Annotated[
        str | None, typer.Option(metavar="N", help="With --student and --step: give these points; - takes them back.")
    ] = None,
    comment: Annotated[str | None, typer.Option(metavar="TEXT", help="Why. The student sees it.")] = None,
    meant: Annotated[
        str | None, typer.Option(metavar="TEXT", help="With --step: mark the answer as if it said this.")
    ] = None,
    belongs_to: Annotated[str, typer.Option(metavar="NAME", help="The paper is this student's.")] = "",
    counts: Annotated[bool, typer.Option("--counts", help="Of the student's hand-ins, this one counts.")] = False,
    leave_out: Annotated[
        bool, typer.Option("--leave-out", help="This hand-in does not count. Its copy stays.")
    ] = False,
    seen: Annotated[bool, typer.Option("--seen", help="Let the paper stand, though whose it is was in doubt.")] = False,
    bonus: Annotated[str | None, typer.Option(metavar="N", help="Give bonus points; 0 takes them back.")] = None,
    absent: Annotated[bool, typer.Option("--absent", help="The student was absent.")] = False,
    excused: Annotated[bool, typer.Option("--excused", help="The student is excused.")] = False,
    present: Annotated[bool, typer.Option("--present", help="Take --absent or --excused back.")] = False,
    groups: Annotated[bool, typer.Option("--groups", help="Go through the groups of like mistakes.")] = False,
    group: Annotated[str, typer.Option(metavar="ID", help="This group; with --points, give all of it those.")] = "",
    course: CourseOption = None,
    lang: LangOption = None,
) -> None:
    """Decide what is pending, one question at a time, or override a mark.

    Example: grade review results

    Example: grade review results --student "Student 07" --step F_H --points 1.5 --comment "Right on paper."

    Example: grade review results --student late/mine.yaml --belongs-to "Student 07"
    """
    from grader.classroom import deciding
    from grader.classroom.review_queue import ReviewQueue
    from grader.cli.dialogues.answers import Dialogue
    from grader.cli.dialogues.groups import ask_about_groups
    from grader.cli.dialogues.papers import ask_about_papers
    from grader.reports.files.class_files import mark_stale

    speech = language(lang or read_record(folder).get("lang"))
    if points is not None and not (student and step) and not group:
        raise typer.BadParameter(say("cli.points_need_both", speech))
    attendance = [name for name, flag in (("absent", absent), ("excused", excused), ("present", present)) if flag]
    rulings = sum(map(bool, (meant is not None, belongs_to, counts, leave_out, seen, bonus is not None, *attendance)))
    if rulings and (rulings + (points is not None) > 1 or not student or (meant is not None) != bool(step)):
        raise typer.BadParameter(say("cli.decision_needs", speech))
    if (group or groups) and (student or step or rulings):
        raise typer.BadParameter(say("groups.alone", speech))
    if comment and points is None and bonus is None:
        raise typer.BadParameter(say("cli.comment_needs", speech))
    run, saved = reopened(folder, course), say("cli.decision_saved", speech) if rulings else ""
    run.before_deciding = partial(mark_stale, folder, speech)
    if group and points is not None:
        if points == "-":
            deciding.take_group_back(run, group)
        else:
            deciding.decide_group(run, deciding.group_named(run, group), points, comment or "")
        saved = say("cli.decision_saved", speech)
    elif group or groups:
        ask_about_groups(run, group, speech)
    elif attendance:
        deciding.note_attendance(run, student, attendance[0])
    elif rulings:
        paper = deciding.paper_named(run, student)
        if meant is not None:
            deciding.read_as(run, paper, step, meant)
        elif bonus is not None:
            deciding.give_bonus(run, paper, bonus, comment or "")
        elif belongs_to:
            deciding.assign(run, paper, belongs_to)
        else:
            (deciding.let_count if counts else deciding.leave_out if leave_out else deciding.accept)(run, paper)
    elif points is not None:
        result = ReviewQueue(run, student, step).decide_only_item(points, comment)
        saved = say("cli.review_saved", speech, points=result.points, most=result.max_points)
    else:
        queue = ReviewQueue(run, student, step)
        went_through = not queue.items or Dialogue(queue, speech).run()
        has_asked = went_through and not (student or step) and ask_about_papers(run, speech)
        if not (queue.items or has_asked):
            tell(say("cli.nothing_pending", speech))
    _bring_up_to_date(run, folder, course, speech)
    if saved:
        tell(saved)


def _bring_up_to_date(run: Run, folder: Path, course: Path | None, lang: Language) -> None:
    from grader.cli.dialogues.groups import list_groups
    from grader.reports.class_table import attention_lists, class_table

    with locked(folder):
        run = reopened(folder, course) if run.is_outdated else run
        book = run.gradebook()
        show(class_table(book, lang, console().width))
        show_lists(attention_lists(book.attention, lang))
        list_groups(book, folder, lang)
        save_class(run, book, lang, after_review=True)
