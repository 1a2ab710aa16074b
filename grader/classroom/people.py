"""Who is who: names as they are variously typed, and the columns that hold them."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from grader.notation.characters import fold, spellings

_HEADINGS = spellings(
    name="name name1 name2 student students studentname fullname yourname schueler schuelerin schuelername studentin "
    "vollstaendigername ihrname deinname vorundnachname nachnamevorname namevorname teilnehmer teilnehmerin",
    first="firstname givenname forename vorname",
    last="lastname surname familyname nachname familienname",
    id="id identifier idnumber studentid idnummer matrikelnummer matrnr kennung",
    variant="variant variante variantcode variantencode code",
    group="group gruppe",
    exam="exam pruefung klausur",
    decimal="decimal dezimalzeichen",
)
_MOODLE_ID = re.compile(r"(?:Participant|Teilnehmer\D{0,5}) ?([0-9]+)")


class Person(NamedTuple):
    """An id belongs to its source, and is only ever compared with ids from there."""

    name: str
    id: str = ""
    """The school's."""
    platform_id: str = ""
    """With the platform's name, as `moodle:12` or `canvas:4711`."""
    group: str = ""
    """In Moodle, where the assignment is group work."""

    def number_on(self, platform: str) -> str:
        return self.platform_id.removeprefix(f"{platform}:") if self.platform_id.startswith(f"{platform}:") else ""

    def as_listed(self, listed: "Person") -> "Person":
        """With the list's ids, and its name unless this is the same one."""
        name = self.name if not listed.name or name_key(self.name) == name_key(listed.name) else listed.name
        return Person(name, listed.id or self.id, self.platform_id or listed.platform_id, self.group)

    @property
    def numbers(self) -> set[str]:
        """Only to tell apart people of one name: a stored mark does not say which kind its id is."""
        return {self.id, self.platform_id.partition(":")[2]} - {""}

    @property
    def shown_id(self) -> str:
        return self.id or self.platform_id.partition(":")[2]


def name_key(name: str) -> str:
    """The same for `Müller, Anna` and `anna mueller`."""
    words = re.findall(r"[^\W_]+", fold(unicodedata.normalize("NFKC", name)))
    return " ".join(sorted(words)) or name.strip()


def bare_id(text: str) -> str:
    """A spreadsheet's `123.0` is 123."""
    return re.sub(r"^([0-9]+)[.,]0$", r"\1", text.strip())


class Directory:
    """People by id, else by name."""

    def __init__(self, people: Iterable[Person], former_names: Iterable[tuple[int, str]] = ()) -> None:
        self.people = list(people)
        self._index: dict[tuple[str, str], list[int]] = {}
        for index, person in enumerate(self.people):
            for key in (("id", person.id), ("platform", person.platform_id), ("name", name_key(person.name))):
                if key[1]:
                    self._index.setdefault(key, []).append(index)
        for index, name in former_names:
            self._index.setdefault(("name", name_key(name)), [index])

    def rival(self, person: Person) -> Person | None:
        """Whom the id names, where the name is another's in this list."""
        by_id = self._index.get(("platform", person.platform_id)) or self._index.get(("id", person.id), [])
        named = self._index.get(("name", name_key(person.name)), []) if by_id else []
        return self.people[by_id[0]] if named and not set(by_id) & set(named) else None

    def find(self, person: Person, id_is_sure: bool = True) -> list[int]:
        """A school's id that is not sure, such as a form's running number, counts only together with the name."""
        if not self.people:
            return []
        if (on_platform := self._index.get(("platform", person.platform_id))) and not self.rival(person):
            return on_platform
        by_id = self._index.get(("id", person.id), [])
        by_name = self._index.get(("name", name_key(person.name)), [])
        if person.number_on("canvas"):
            by_name = sorted({*by_name, *self._by_squeezed_name.get(_squeezed(fold(person.name)), ())})
        named = [
            index for index in by_name if not _are_two_accounts(person.platform_id, self.people[index].platform_id)
        ]
        both = [index for index in by_id if index in named]
        return both or (by_id if id_is_sure or not person.name else []) or named

    @cached_property
    def _by_squeezed_name(self) -> dict[str, set[int]]:
        """Canvas writes `lastfirst`, with an umlaut spelt out, bare or lost. Any word may start the family name."""
        found: dict[str, set[int]] = {}
        for index, person in enumerate(self.people):
            name = unicodedata.normalize("NFC", person.name)
            for spelt in (fold(name), unicodedata.normalize("NFKD", name), name.encode("ascii", "ignore").decode()):
                words = [_squeezed(word) for word in re.split(r"[\s,]+", spelt)]
                for start in range(len(words)):
                    found.setdefault("".join(words[start:] + words[:start]), set()).add(index)
        found.pop("", None)
        return found


def _squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", name.casefold()))


def _are_two_accounts(one: str, other: str) -> bool:
    """Moodle numbers its participants anew for each assignment, so only other platforms' ids tell namesakes apart."""
    platform = one.partition(":")[0]
    return platform not in ("", "moodle") and other.startswith(f"{platform}:") and one != other


def heading_of(cell: str) -> str | None:
    return _HEADINGS.get(re.sub(r"[^a-z0-9]", "", fold(unicodedata.normalize("NFC", re.sub(r"\(.*\)", "", cell)))))


@dataclass(frozen=True)
class Columns:
    """Where a sheet keeps names, ids and the like."""

    at: dict[str, list[int]]

    @classmethod
    def of(cls, header: Sequence[str], taken: Iterable[int] = ()) -> "Columns":
        at: dict[str, list[int]] = {}
        skipped = set(taken)
        for index, cell in enumerate(header):
            if index not in skipped and (heading := heading_of(cell)):
                at.setdefault(heading, []).append(index)
        return cls(at)

    @property
    def names_people(self) -> bool:
        return bool(self.at.keys() & {"name", "first", "last"})

    def text(self, heading: str, cells: Sequence[str]) -> str:
        """Of several columns with one heading, the last that is filled: forms put their own first."""
        filled = [cells[index] for index in self.at.get(heading, ()) if index < len(cells) and cells[index]]
        return " ".join(filled[-1].split()) if filled else ""

    def person(self, cells: Sequence[str]) -> Person:
        name, first, last = (self.text(heading, cells) for heading in ("name", "first", "last"))
        if first or not name:  # Beside `Vorname`, `Name` is the family name.
            name = name if first and first in name and not last else f"{first} {last or name}".strip()
        ids = [cells[index].strip() for index in self.at.get("id", ()) if index < len(cells) and cells[index]]
        participant = next(filter(None, map(_MOODLE_ID.fullmatch, ids)), None)
        of_school = [bare_id(text) for text in ids if not _MOODLE_ID.fullmatch(text)]
        platform_id = f"moodle:{participant[1]}" if participant else ""
        name = name or (participant[0] if participant else "")  # Blind marking has no names.
        return Person(
            name[:200],
            of_school[-1] if of_school else "",
            platform_id,
            self.text("group", cells) if participant else "",
        )
