"""What the teacher's decisions about papers and students come to."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.classroom.people import Person
from grader.formats.rulings import Ruling


def person_of(ruling: Ruling) -> Person:
    return Person(ruling.student, ruling.id, ruling.platform_id)


@dataclass(frozen=True)
class Rulings:
    all: Sequence[Ruling] = ()

    def of_kind(self, *kinds: str) -> list[Ruling]:
        return [ruling for ruling in self.all if ruling.decided in kinds]

    @cached_property
    def owners(self) -> dict[str, Person]:
        return {ruling.handin: person_of(ruling) for ruling in self.of_kind("owner")}

    @cached_property
    def seen(self) -> set[str]:
        return {ruling.handin for ruling in self.of_kind("seen", "owner")}

    def lapsed(self, present: Collection[str]) -> list[Ruling]:
        """Where a hand-in that was given to another or left out is no more, each with the name that it first bore."""
        last: dict[str, Ruling] = {}
        for ruling in self.of_kind("owner", "left out", "counts"):
            earlier = last.pop(ruling.handin, ruling)
            if ruling.decided != "counts":
                last[ruling.handin] = ruling.model_copy(update={"text": earlier.text})
            elif earlier.decided == "owner":
                last[ruling.handin] = earlier
        return [ruling for handin, ruling in last.items() if handin not in present]

    def meant(self, handin: str) -> dict[str, str]:
        """An empty text takes an earlier one back."""
        last = {ruling.step: ruling.text for ruling in self.of_kind("meant") if ruling.handin == handin}
        return {step: text for step, text in last.items() if text}

    @cached_property
    def for_groups(self) -> list[Ruling]:
        last = {(ruling.exam, ruling.step, ruling.text): ruling for ruling in self.of_kind("group")}
        return [ruling for ruling in last.values() if ruling.points is not None]

    def about(self, handin: str) -> object:
        """All that the marking of this hand-in heeds."""
        return self.owners.get(handin), handin in self.seen, self.meant(handin)

    def set_aside(self, present: Collection[str]) -> set[str]:
        """A choice lapses if the hand-in chosen is gone, left out, or has been given to another student."""
        aside: dict[str, str] = {}
        for ruling in self.of_kind("counts", "owner", "left out"):
            aside = {other: chosen for other, chosen in aside.items() if ruling.handin not in (other, chosen)}
            if ruling.decided != "owner":
                aside |= dict.fromkeys(
                    ruling.instead_of.split() if ruling.decided == "counts" else [ruling.handin], ruling.handin
                )
        return {other for other, chosen in aside.items() if chosen in present}
