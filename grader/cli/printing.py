"""`grade print`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.console import tell
from grader.cli.exams import RANDOM_WORDS, solution_of
from grader.cli.generate import HANDOUT_FOLDER
from grader.cli.options import CourseOption, ExamId, LangOption, VariantOption, language
from grader.course.library import Library
from grader.errors import InputError, Place
from grader.formats.io.files import write_atomically
from grader.formats.manifest import MANIFEST_NAME
from grader.messages import Message, say
from grader.messages.safe_text import file_names

if TYPE_CHECKING:
    from grader.papers.exam_pdf import Copy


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
    from grader.papers.exam_pdf import Copy, paper_pdf

    speech = language(lang)
    if solution and _holds_handouts(out):
        raise InputError(Message("paper.among_handouts"), Place(str(out)))
    copies = _class_copies(exam, manifest, variant, course) if manifest else [Copy(solution_of(exam, variant, course))]
    is_class, first = manifest is not None and not variant, copies[0].solution
    [stem] = file_names(["-".join(filter(None, (first.exam.id, "class" if is_class else first.variant)))])
    _write(out / f"{stem}.pdf", paper_pdf(copies, speech))
    if solution:
        from grader.papers.key_pdf import key_pdf
        from grader.papers.solution_pdf import solution_pdf

        _write(out / f"{stem}-solution.pdf", solution_pdf(copies, speech))
        if is_class:
            _write(out / f"{stem}-solution-key.pdf", key_pdf(copies, speech))
    if len(copies) > 1:
        tell(say("paper.print_double_sided", speech, count=len(copies)))


def _holds_handouts(out: Path) -> bool:
    """A folder of that name, or any folder inside one that `grade generate` made."""
    folder = out.resolve()
    above = (parent for parent in folder.parents if (parent.parent / MANIFEST_NAME).exists())
    return any(place.name.casefold() == HANDOUT_FOLDER for place in (folder, *above))


def _class_copies(exam_id: str, path: Path, variant: str | None, course: Path | None) -> list["Copy"]:
    """With a variant, only its holder's: a paper may get lost."""
    from grader.papers.exam_pdf import Copy
    from grader.variants.manifest import Manifest

    if variant and variant.lower() in RANDOM_WORDS:
        raise InputError(Message("paper.variant_or_manifest"))
    exam, manifest = Library(course).exam(exam_id), Manifest(path)
    if manifest.exam_id != exam.id:
        raise InputError(Message("paper.other_exam", found=manifest.exam_id, wanted=exam.id), Place(str(path)))
    indexes = manifest.holders_of(variant) if variant else range(len(manifest.students))
    if not indexes:
        message = Message("paper.nobody_with_code", code=variant) if variant else Message("paper.nobody")
        raise InputError(message, Place(str(path)))
    return [Copy(manifest.solution(index, exam), manifest.students[index].student) for index in indexes]


def _write(path: Path, pdf: bytes) -> None:
    write_atomically(path, pdf)
    print(path)
