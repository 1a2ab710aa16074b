"""What shows only across a class: who handed in twice, who is absent, and who is not expected."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.classroom.marker import Cover, Failure
from grader.classroom.people import Directory, Person, name_key
from grader.messages import Message


class Attention(NamedTuple):
    """All that needs the teacher's eye."""

    failures: list[Failure]
    absent: list[Person]
    warnings: list[tuple[str, Message]]
    """Each with its student's name."""
    notes: list[Message]


@dataclass(frozen=True)
class Register:
    """Its lists go by the order of the papers."""

    names: list[str]
    """Unique within the class: namesakes carry their id, variant or a number."""
    warnings: list[list[Message]]
    twins: set[int]
    """The papers of students who handed in more than one."""
    absent: list[Person]


def take_register(covers: list[Cover], failures: list[Failure], expected: Directory, codes: Sequence[str]) -> Register:
    namesakes = _Namesakes(expected)
    twins: dict[int, int] = {}
    for index, cover in enumerate(covers):
        if (earlier := namesakes.earlier_paper(cover, index)) is not None:
            twins[index] = earlier
            twins.setdefault(earlier, index)
    varied = {cover.exam for cover in covers if cover.variant}
    warnings: list[list[Message]] = [[] for _ in covers]
    for index, cover in enumerate(covers):
        if index in twins:
            warnings[index].append(Message("classroom.handed_in_twice", other=covers[twins[index]].file))
        if expected.people and not codes and not expected.find(cover.person, cover.id_is_sure):
            warnings[index].append(Message("classroom.not_on_roster"))
        if cover.exam in varied and not cover.variant:
            warnings[index].append(Message("classroom.no_variant_named"))
    present = [(cover.person, cover.id_is_sure, cover.variant) for cover in covers]
    present += [(failure.person, True, None) for failure in failures]
    return Register(_distinct_names(covers), warnings, set(twins), _absent_people(expected, present, codes))


class _Namesakes:
    """Tells a student who handed in twice from two students of one name."""

    def __init__(self, expected: Directory) -> None:
        self.expected = expected
        self._seen: dict[tuple[str, str], list[tuple[str, int]]] = {}

    def earlier_paper(self, cover: Cover, number: int) -> int | None:
        """The number of a paper that this student has already handed in, if any."""
        person, id_is_sure, variant = cover.person, cover.id_is_sure, cover.variant
        listed = self.expected.find(person, id_is_sure)
        is_listed_id = bool(person.id) and any(self.expected.people[index].id == person.id for index in listed)
        if not person.name and not id_is_sure:
            return None
        identity = (
            "#" + (person.platform_id or person.id) if person.platform_id or is_listed_id else name_key(person.name)
        )
        seen = self._seen.setdefault((cover.exam, identity), [])
        # With one name and no id, two variants are two students, unless the roster knows only one.
        may_be_two = not identity.startswith("#") and len(listed) != 1
        same = [
            other
            for other_variant, other in seen
            if not (may_be_two and variant and other_variant not in ("", variant))
        ]
        seen.append((variant or "", number))
        return same[0] if same else None


def _absent_people(
    expected: Directory, present: Iterable[tuple[Person, bool, str | None]], codes: Sequence[str]
) -> list[Person]:
    """`present` holds each sender, whether their id is sure, and their variant; `codes` each expected person's."""
    waiting = set(range(len(expected.people)))
    by_code = {code: index for index, code in enumerate(codes)}
    for person, id_is_sure, variant in present if waiting else ():
        found = expected.find(person, id_is_sure)
        if len(found) > 1 and by_code.get(variant or "") in found:
            found = [by_code[variant or ""]]
        waiting -= set([index for index in found if index in waiting][:1])
    return [expected.people[index] for index in sorted(waiting) if expected.people[index].name]


def _distinct_names(papers: list[Cover]) -> list[str]:
    groups: dict[tuple[str, str], list[int]] = {}
    for index, paper in enumerate(papers):
        groups.setdefault((paper.exam, paper.label.casefold()), []).append(index)
    names = [paper.label for paper in papers]
    for indexes in (indexes for indexes in groups.values() if len(indexes) > 1):
        alike = [papers[index] for index in indexes]
        options = ([paper.person.shown_id for paper in alike], [paper.variant or "" for paper in alike])
        numbers = [str(number) for number in range(1, len(alike) + 1)]
        marks = next((texts for texts in options if all(texts) and len(set(texts)) == len(texts)), numbers)
        for index, mark in zip(indexes, marks, strict=True):
            names[index] += f" ({mark})"
    return names
