"""Which files of a folder or zip are one student's."""

from collections.abc import Iterable

from grader.classroom.intake.members import Member


class Owners:
    """Finds the answer files that another file goes with."""

    def __init__(self, answer_files: Iterable[Member]) -> None:
        self._index: dict[object, list[Member]] = {}
        for member in answer_files:
            for key in (member.sender,) if member.sender else (_stem(member), member.parts[:-1]):
                self._index.setdefault(key, []).append(member)

    def of(self, member: Member) -> list[Member]:
        if member.sender:
            return self._index.get(member.sender, [])
        return self._index.get(_stem(member)) or self.alone_in_folder(member)

    def alone_in_folder(self, member: Member) -> list[Member]:
        """The one answer file of a folder below the one that was named, which is then a student's own."""
        beside = self._index.get(member.parts[:-1], [])
        return beside if len(member.parts) > 2 and len(beside) == 1 else []


def _stem(member: Member) -> tuple[tuple[str, ...], str]:
    name = member.parts[-1].casefold().removesuffix(member.ending)
    return member.parts[:-1], name.removesuffix(".yaml").removesuffix(".yml")
