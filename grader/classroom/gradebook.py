"""A class's papers together, each with its student's mark."""

from collections.abc import Callable, Container
from dataclasses import dataclass, field

from grader.classroom.groups import Group
from grader.classroom.marker import Failure, Paper
from grader.classroom.people import Person
from grader.classroom.register import Attention, Register
from grader.classroom.scales import Scale
from grader.classroom.statistics import foreign_answers
from grader.messages import Message, listed
from grader.solution.exam import Exam

_DISAGREEMENTS = frozenset(
    {
        "classroom.other_name",
        "classroom.code_of_another",
        "classroom.name_not_in_manifest",
        "classroom.id_of_another",
        "classroom.owner_lapsed",
        "classroom.recalled",
        "classroom.leaving_out_lapsed",
    }
)


@dataclass(frozen=True, slots=True)
class Line:
    paper: Paper
    name: str
    mark: str | None
    """None while points are pending, or while anything about the paper waits for the teacher."""
    doubts: tuple[Message, ...] = ()
    """About whose work it is. The teacher must see them before there is a mark."""


@dataclass
class Gradebook:
    lines: list[Line]
    failures: list[Failure]
    absent: list[Person]
    scale: Scale
    notes: list[Message]
    excused: list[Person] = field(default_factory=list)
    """They get no mark, and are not among the absent."""
    groups: list[tuple[Group, list[str]]] = field(default_factory=list)
    """Each with its members' names."""

    @property
    def attention(self) -> Attention:
        warnings = [(line.name, warning) for line in self.lines for warning in line.paper.result.warnings]
        for line in (line for line in self.lines if line.doubts):
            warnings += [(line.name, doubt) for doubt in line.doubts if doubt not in line.paper.result.warnings]
        warnings.sort(key=lambda named: named[0].casefold())
        excused = [Message("classroom.excused", student=person.name) for person in self.excused]
        held = [line.name for line in self.lines if line.doubts]
        waiting = [Message("classroom.held", students=listed(held[:20]))] if held else []
        return Attention(self.failures, self.absent, warnings, [*waiting, *self.notes, *excused])

    @property
    def by_exam(self) -> dict[str, list[Line]]:
        exams: dict[str, list[Line]] = {}
        for line in self.lines:
            exams.setdefault(line.paper.result.exam, []).append(line)
        return exams


def assemble(
    papers: list[Paper], register: Register, scale: Scale, exam_of: Callable[[str], Exam], seen: Container[str]
) -> list[Line]:
    """In the order of the papers. `seen` holds the hand-ins whose doubts the teacher has settled."""
    papers = [paper.warned(*more) if more else paper for paper, more in zip(papers, register.warnings, strict=True)]
    lines = [Line(paper, name, None) for paper, name in zip(papers, register.names, strict=True)]
    foreign = {
        (exam, found.name): Message("classroom.fits_neighbour", other=found.other, steps=listed(found.steps))
        for exam in {paper.result.exam for paper in papers}
        for found in foreign_answers([line for line in lines if line.paper.result.exam == exam], exam_of(exam))
    }
    for index, line in enumerate(lines):
        result = line.paper.result
        doubts = [warning for warning in result.warnings if warning.key in _DISAGREEMENTS]
        doubts += filter(None, [foreign.get((result.exam, line.name))])
        doubts = [] if line.paper.prints.handin in seen else doubts
        is_final = index not in register.twins and not result.pending_points and not doubts
        mark = scale.mark(result.points, result.max_points) if is_final else None
        lines[index] = Line(line.paper, line.name, mark, tuple(doubts))
    return lines
