"""The folder that `grade generate` fills: the teacher's manifest, and each student's answer file and form."""

from pathlib import Path

from grader.classroom.allotment import Allotment
from grader.formats.io.files import write_atomically, write_file
from grader.formats.manifest import MANIFEST_NAME
from grader.messages import Language, say
from grader.messages.safe_text import file_names
from grader.papers.answer_file import blank_file
from grader.papers.form import form_page

HANDOUT_FOLDER = "handout"


def write_handouts(allotment: Allotment, out: Path, guided: bool, lang: Language) -> None:
    """The manifest first, so that no paper exists without its record. A handout that exists may have been filled in."""
    if allotment.added or allotment.renamed:
        write_atomically(out / MANIFEST_NAME, allotment.manifest_text(say("cli.manifest_heading", lang)))
    for name, (person, solution) in zip(file_names(allotment.labels), allotment.all, strict=True):
        for ending, content in (("yaml", blank_file), ("html", form_page)):
            path = out / HANDOUT_FOLDER / f"{name}.{ending}"
            if not path.exists():
                write_file(path, content(solution, lang, guided, person.name))


def holds_handouts(out: Path) -> bool:
    """A folder of that name, or any folder inside one that `grade generate` made."""
    folder = out.resolve()
    above = (parent for parent in folder.parents if (parent.parent / MANIFEST_NAME).exists())
    return any(place.name.casefold() == HANDOUT_FOLDER for place in (folder, *above))
