"""A class's papers together, each with its student's mark."""

from dataclasses import dataclass, field

from grader.classroom.marker import Failure, Paper
from grader.classroom.people import Person
from grader.classroom.register import Attention, Register
from grader.classroom.scales import Scale
from grader.messages import Message


@dataclass(frozen=True, slots=True)
class Line:
    paper: Paper
    name: str
    mark: str | None
    """None while points are pending, or while it is open which of a student's papers counts."""


@dataclass
class Gradebook:
    lines: list[Line]
    failures: list[Failure]
    absent: list[Person]
    scale: Scale
    notes: list[Message]
    excused: list[Person] = field(default_factory=list)
    """They get no mark, and are not among the absent."""

    @property
    def attention(self) -> Attention:
        warnings = [(line.name, warning) for line in self.lines for warning in line.paper.result.warnings]
        return Attention(self.failures, self.absent, warnings, self.notes)

    @property
    def by_exam(self) -> dict[str, list[Line]]:
        exams: dict[str, list[Line]] = {}
        for line in self.lines:
            exams.setdefault(line.paper.result.exam, []).append(line)
        return exams


def assemble(papers: list[Paper], register: Register, scale: Scale) -> list[Line]:
    lines = []
    for index, paper in enumerate(papers):
        result, warnings = paper.result, register.warnings[index]
        is_final = index not in register.twins and not result.pending_points
        mark = scale.mark(result.points, result.max_points) if is_final else None
        lines.append(Line(paper.warned(*warnings) if warnings else paper, register.names[index], mark))
    return sorted(lines, key=lambda line: line.name.casefold())
