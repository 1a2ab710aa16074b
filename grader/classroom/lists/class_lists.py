"""Who is expected, by the roster, the manifest or Moodle's worksheet, and what those lists add to a hand-in."""

from dataclasses import replace

from grader.classroom.intake.handin import Handin
from grader.classroom.marker import Marker, Paper
from grader.classroom.people import Directory, Person, name_key
from grader.classroom.record.request import Request


class ClassLists:
    def __init__(self, request: Request, marker: Marker) -> None:
        self.worksheet = None
        if request.moodle:
            from grader.classroom.lists.moodle_worksheet import Worksheet

            self.worksheet = Worksheet(request.moodle)
        self.expected = self.worksheet.people if self.worksheet else Directory(())
        self.codes: list[str] = []
        """Of each expected person, where the manifest is the list."""
        if request.roster:
            from grader.classroom.lists.roster import load_roster

            self.expected = Directory(load_roster(request.roster))
        elif marker.manifest:
            self.expected, self.codes = marker.expected_people, [entry.variant for entry in marker.manifest.students]

    def for_each_member(self, handin: Handin) -> list[Handin]:
        """Moodle's worksheet knows the members of a group, whose number is no participant's."""
        people = self.worksheet.people.people if self.worksheet and handin.sender.number_on("moodle") else []
        if any(person.group for person in people):
            if members := [
                person for person in people if person.group and name_key(person.group) == name_key(handin.sender.name)
            ]:
                return [handin._replace(sender=member) for member in members]
            if not Directory(people).find(Person(handin.sender.name)):
                return [handin._replace(sender=Person(handin.sender.name))]
        return [handin]

    def as_listed(self, paper: Paper) -> Paper:
        assert paper.handin is not None
        person, sender = _by_list(paper.person, self.expected, paper), paper.handin.sender
        # A number from a roster may be another assignment's. Only the download and the worksheet know this one's.
        if person.number_on("moodle") and person.platform_id != sender.platform_id:
            rows = self.worksheet.people.people if self.worksheet else []
            if not any(
                row.platform_id == person.platform_id and name_key(row.name) == name_key(person.name) for row in rows
            ):
                person = person._replace(platform_id="")
        person = _by_list(person, self.worksheet.people, paper) if self.worksheet else person
        result = paper.result if person.name == paper.person.name else replace(paper.result, student=person.name)
        return paper if person == paper.person else replace(paper, person=person, result=result)


def _by_list(person: Person, directory: Directory, paper: Paper) -> Person:
    """A name that the student typed stays, as a warning may be about it."""
    if len(found := directory.find(person, paper.id_is_sure)) != 1 or directory.rival(person):
        return person
    listed = person.as_listed(directory.people[found[0]])
    return listed if paper.handin and person.name == paper.handin.sender.name else listed._replace(name=person.name)
