"""Whose papers `grade print` typesets, and into which files."""

from collections.abc import Iterator
from pathlib import Path

from grader.course.library import Library
from grader.errors import InputError, Place
from grader.formats.io.files import write_atomically
from grader.messages import Language, Message
from grader.messages.safe_text import file_names
from grader.papers.exam_pdf import Copy, paper_pdf
from grader.papers.handouts import holds_handouts
from grader.papers.key_pdf import key_pdf
from grader.papers.solution_pdf import solution_pdf
from grader.variants.lookup import RANDOM_WORDS, solution_of
from grader.variants.manifest import Manifest


class PrintJob:
    def __init__(self, exam: str, variant: str | None, manifest: Path | None, course: Path | None) -> None:
        self.is_class = manifest is not None and not variant
        self.copies = (
            _class_copies(exam, manifest, variant, course) if manifest else [Copy(solution_of(exam, variant, course))]
        )

    def write(self, out: Path, with_solution: bool, lang: Language) -> Iterator[Path]:
        """Each file, once it is written."""
        if with_solution and holds_handouts(out):
            raise InputError(Message("paper.among_handouts"), Place(str(out)))
        first = self.copies[0].solution
        [stem] = file_names(["-".join(filter(None, (first.exam.id, "class" if self.is_class else first.variant)))])
        makers = {stem: paper_pdf}
        if with_solution:
            makers |= {f"{stem}-solution": solution_pdf} | ({f"{stem}-solution-key": key_pdf} if self.is_class else {})
        for name, make in makers.items():
            write_atomically(out / f"{name}.pdf", make(self.copies, lang))
            yield out / f"{name}.pdf"


def _class_copies(exam_id: str, path: Path, variant: str | None, course: Path | None) -> list[Copy]:
    """With a variant, only its holder's: a paper may get lost."""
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
