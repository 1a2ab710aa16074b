"""Lays the teacher's decisions about students over a gradebook: bonus points, absence and excuse."""

from dataclasses import replace

from grader.classroom.gradebook import Gradebook
from grader.classroom.marker import Paper
from grader.classroom.people import Directory
from grader.classroom.record.rulings import Rulings, person_of
from grader.classroom.record.trail import Trail
from grader.formats.rulings import Ruling
from grader.messages import Message


def _papers_of(ruling: Ruling, trail: Trail) -> list[int]:
    """The student's; of namesakes, the hand-in that it was decided at."""
    people = [paper.person for paper in trail.papers]
    found = [at for at in trail.named(ruling.student) if not ruling.id or people[at].id in ("", ruling.id)]
    found = found or [at for at, person in enumerate(people) if ruling.id and person.id == ruling.id]
    if ruling.platform_id:
        found = [at for at in found if people[at].platform_id == ruling.platform_id] or found
    return [at for at in found if trail.is_file(ruling.file, at)] or found


def with_bonus(papers: list[Paper], rulings: Rulings, trail: Trail, notes: list[Message]) -> list[Paper]:
    last = {}
    for ruling in rulings.of_kind("bonus"):
        given_away = trail.assigned.intersection(trail.same_handin(ruling.file, ruling.answers, ruling.id))
        if len(found := list(given_away) or _papers_of(ruling, trail)) == 1:  # As the marks do, it follows the paper.
            last[found[0]] = ruling
        else:
            notes.append(Message("classroom.bonus_unplaced", student=ruling.student, points=ruling.points))
    papers = list(papers)
    for at, ruling in last.items():
        if ruling.points:
            said = Message("marking.bonus", points=ruling.points, comment=ruling.comment)
            papers[at] = replace(papers[at], result=replace(papers[at].result, bonus=ruling.points)).warned(said)
    return papers


def with_absences(book: Gradebook, rulings: Rulings, trail: Trail) -> Gradebook:
    """The lines must still be in the order of the papers."""
    last = {person_of(ruling): ruling for ruling in rulings.of_kind("absent", "excused", "present")}
    for person, ruling in ((person, ruling) for person, ruling in last.items() if ruling.decided != "present"):
        found = _papers_of(ruling, trail)
        for at in found:  # A paper is never dropped for it.
            book.lines[at] = replace(book.lines[at], mark=None)
            book.notes.append(Message("classroom.away_with_paper", student=book.lines[at].name))
        if not found:
            listed = Directory(book.absent).find(person)
            known = book.absent.pop(listed[0]) if len(listed) == 1 else person
            (book.excused if ruling.decided == "excused" else book.absent).append(known)
    return book
