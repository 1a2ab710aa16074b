"""`grade generate`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.console import tell, with_progress
from grader.cli.options import CourseOption, ExamId, JsonFlag, LangOption, language
from grader.course.library import Library
from grader.formats.io.files import write_atomically, write_file
from grader.formats.manifest import MANIFEST_NAME
from grader.messages import Language, say
from grader.messages.safe_text import file_names, one_line
from grader.reports.json_lines import json_line, variant_record

if TYPE_CHECKING:
    from grader.classroom.allotment import Allotment

HANDOUT_FOLDER = "handout"
MAX_COUNT = 100_000


def generate(
    exam: ExamId,
    count: Annotated[int | None, typer.Option(metavar="N", min=1, max=MAX_COUNT, help="How many variants.")] = None,
    roster: Annotated[Path | None, typer.Option(metavar="FILE", help="One variant for each student in it.")] = None,
    seed: Annotated[str | None, typer.Option(metavar="TEXT", help="Default: a secret one, which is recorded.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Write the handouts and your manifest here.")] = None,
    guided: Annotated[bool, typer.Option("--guided", help="List every step in the handouts.")] = False,
    as_json: JsonFlag = False,
    course: CourseOption = None,
    lang: LangOption = None,
) -> None:
    """Give each student other, physically valid givens.

    Example: grade generate combine-harvester --roster class.csv --out test-1
    """
    from grader.classroom.allotment import Allotment
    from grader.classroom.people import Person
    from grader.classroom.roster import load_roster
    from grader.variants.compile_generator import load_generator

    speech = language(lang)
    if (count is None) == (roster is None):
        raise typer.BadParameter(say("cli.count_or_roster", speech))
    people = load_roster(roster) if roster else [Person("")] * (count or 0)
    allotment = Allotment(load_generator(Library(course).exam(exam)), seed, out / MANIFEST_NAME if out else None)
    dealt = allotment.deal(people, lambda items: with_progress(items, say("cli.drawing", speech)))
    if out:
        _write_handouts(allotment, out, guided, speech)
    for person, solution in zip(people, dealt, strict=True):
        print(
            json_line(variant_record(solution, person.name))
            if as_json
            else f"{solution.variant}  {one_line(person.name)}".rstrip()
        )
    if allotment.dealer.alike:
        tell(say("cli.too_few_variants", speech, count=allotment.dealer.alike))
    if seed is None and not out:
        tell(say("cli.seed_drawn", speech, seed=allotment.seed))


def _write_handouts(allotment: "Allotment", out: Path, guided: bool, lang: Language) -> None:
    """The manifest first, so that no paper exists without its record. A handout that exists may have been filled in."""
    from grader.papers.answer_file import blank_file
    from grader.papers.form import form_page

    if allotment.added:
        write_atomically(out / MANIFEST_NAME, allotment.manifest_text(say("cli.manifest_heading", lang)))
    for name, (person, solution) in zip(file_names(allotment.labels), allotment.all, strict=True):
        for ending, content in (("yaml", blank_file), ("html", form_page)):
            path = out / HANDOUT_FOLDER / f"{name}.{ending}"
            if not path.exists():
                write_file(path, content(solution, lang, guided, person.name))
    kept = len(allotment.all) - allotment.added
    tell(
        say(
            "cli.manifest_extended" if kept else "cli.manifest_written",
            lang,
            file=out / MANIFEST_NAME,
            kept=kept,
            added=allotment.added,
        )
    )
    tell(say("cli.handouts_written", lang, folder=out / HANDOUT_FOLDER))
