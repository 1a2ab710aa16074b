"""`grade generate`"""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.console import emit_file, tell, with_progress
from grader.cli.options import CourseOption, ExamId, JsonFlag, LangOption, language
from grader.course.library import Library
from grader.formats.io.files import write_atomically
from grader.formats.manifest import MANIFEST_NAME
from grader.messages import Language, say
from grader.messages.safe_text import one_line
from grader.reports.json_lines import json_line, variant_record

MAX_COUNT = 100_000


def generate(
    exam: ExamId,
    count: Annotated[int | None, typer.Option(metavar="N", min=1, max=MAX_COUNT, help="How many variants.")] = None,
    roster: Annotated[Path | None, typer.Option(metavar="FILE", help="One variant for each student in it.")] = None,
    seed: Annotated[str | None, typer.Option(metavar="TEXT", help="Default: a secret one, which is recorded.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Write the handouts and your manifest here.")] = None,
    guided: Annotated[bool, typer.Option("--guided", help="List every step in the handouts.")] = False,
    draft: Annotated[bool, typer.Option("--draft", help="Print a generator to start from.")] = False,
    as_json: JsonFlag = False,
    course: CourseOption = None,
    lang: LangOption = None,
) -> None:
    """Give each student other, physically valid givens.

    Example: grade generate combine-harvester --roster class.csv --out test-1
    """
    speech = language(lang)
    if draft:
        values = {"--count": count, "--roster": roster, "--seed": seed, "--out": out}
        others = [name for name, value in values.items() if value is not None]
        others += [name for name, is_set in (("--guided", guided), ("--json", as_json)) if is_set]
        if others:
            raise typer.BadParameter(say("draft.alone", speech, options=", ".join(others)))
        _print_draft(exam, course, speech)
        return

    from grader.classroom.allotment import Allotment
    from grader.classroom.intake.entry_sheet import ENTRY_SHEET_NAME, entry_sheet
    from grader.classroom.lists.roster import load_roster
    from grader.classroom.people import Person
    from grader.variants.compile_generator import load_generator

    if (count is None) == (roster is None):
        raise typer.BadParameter(say("cli.count_or_roster", speech))
    people = load_roster(roster) if roster else [Person("")] * (count or 0)
    allotment = Allotment(load_generator(Library(course).exam(exam)), seed, out / MANIFEST_NAME if out else None)
    dealt = allotment.deal(people, lambda items: with_progress(items, say("cli.drawing", speech)))
    if out:
        from grader.papers.handouts import HANDOUT_FOLDER, write_handouts

        write_handouts(allotment, out, guided, speech)
        kept = len(allotment.all) - allotment.added
        said = "cli.manifest_extended" if kept else "cli.manifest_written"
        tell(say(said, speech, file=out / MANIFEST_NAME, kept=kept, added=allotment.added))
        tell(say("cli.handouts_written", speech, folder=out / HANDOUT_FOLDER))
        if allotment.renamed:
            tell(say("cli.names_corrected", speech, count=allotment.renamed, folder=out / HANDOUT_FOLDER))
        if not (sheet := out / ENTRY_SHEET_NAME).exists():
            students = ((person, solution.variant or "") for person, solution in allotment.all)
            write_atomically(sheet, entry_sheet(allotment.exam, students, speech))
            tell(say("intake.entry_sheet_written", speech, file=sheet))
        elif allotment.added:
            tell(say("intake.entry_sheet_kept", speech, file=sheet))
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


def _print_draft(name: str, course: Path | None, lang: Language) -> None:
    from grader.checking.draft.drafting import draft_generator
    from grader.checking.draft.writing import FEW_VARIANTS, draft_text, variety

    printed = Library(course).printed(name)
    exam, draft = printed.exam, draft_generator(printed)
    existing = exam.course.file("generators", exam.id)
    # With `> generators/X.yaml` the shell has just made an empty file, which is no generator to warn of.
    is_replacing = existing is not None and existing.stat().st_size > 0
    emit_file(draft_text(draft, lang))
    if draft.variants < FEW_VARIANTS:
        tell(variety(draft).text(lang))
    if is_replacing:
        tell(say("draft.has_generator", lang, exam=exam.id))
    tell(say("draft.save_as", lang, file=existing or exam.course.root / "generators" / f"{exam.id}.yaml"))
