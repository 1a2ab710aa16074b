"""What shows only across a class: who handed in twice, who is absent, and who is not expected."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.classroom.marker import Cover, Failure
from grader.classroom.people import Directory, Person, name_key
from grader.messages import Message

_MOST_ALIKE = 50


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
    twins: dict[int, list[int]]
    """For each paper of a student who handed in more than one: the others."""
    absent: list[Person]


def take_register(covers: list[Cover], failures: list[Failure], expected: Directory, codes: Sequence[str]) -> Register:
    twins = _twins(covers, expected)
    varied = {cover.exam for cover in covers if cover.variant}
    warnings: list[list[Message]] = [[] for _ in covers]
    for index, cover in enumerate(covers):
        if index in twins:
            warnings[index].append(Message("classroom.handed_in_twice", other=covers[twins[index][0]].file))
        if expected.people and not codes and not expected.find(cover.person, cover.id_is_sure):
            warnings[index].append(Message("classroom.not_on_roster"))
        if cover.id_is_sure and (rival := expected.rival(cover.person)):
            warnings[index].append(Message("classroom.id_of_another", id=cover.person.shown_id, other=rival.name))
        if cover.exam in varied and not cover.variant:
            warnings[index].append(Message("classroom.no_variant_named"))
    present = [(cover.person, cover.id_is_sure, cover.variant) for cover in covers]
    present += [(failure.person, True, None) for failure in failures if len(expected.find(failure.person, True)) == 1]
    return Register(_distinct_names(covers), warnings, twins, _absent_people(expected, present, codes))


def _twins(covers: list[Cover], expected: Directory) -> dict[int, list[int]]:
    """Tells a student who handed in twice from two students of one name."""
    listed = [expected.find(cover.person, cover.id_is_sure) for cover in covers]
    alike: dict[tuple[str, object], list[int]] = {}
    for index, cover in enumerate(covers):
        for trait in (name_key(cover.person.name), cover.person.platform_id, tuple(listed[index])):
            if trait:
                alike.setdefault((cover.exam, trait), []).append(index)

    def are_two(one: int, other: int) -> bool:
        first, second = covers[one], covers[other]
        if len(listed[one]) == len(listed[other]) == 1:
            return listed[one] != listed[other]
        if first.person.platform_id and second.person.platform_id:
            # Another assignment has the same numbers for other people. A misnamed file has a warning of its own.
            is_misnamed = any(warning.key == "classroom.other_name" for warning in (*first.warnings, *second.warnings))
            has_other_name = name_key(first.person.name) != name_key(second.person.name) and not is_misnamed
            return has_other_name or first.person.platform_id != second.person.platform_id
        # With one name and no id, two variants are two students.
        return bool(first.variant and second.variant and first.variant != second.variant)

    twins: dict[int, list[int]] = {}
    for indexes in (indexes for indexes in alike.values() if len(indexes) > 1):
        for one in indexes:
            known = twins.get(one, [])
            if others := [
                other for other in indexes[:_MOST_ALIKE] if other not in (one, *known) and not are_two(one, other)
            ]:
                twins[one] = known + others
    return twins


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
