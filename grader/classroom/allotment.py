"""Gives a class its variants. Whoever is in an existing manifest keeps theirs."""

from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import Path

from grader.classroom.people import Person, name_key
from grader.errors import InputError, Place
from grader.formats.manifest import manifest_text, student_entry
from grader.messages import Message
from grader.solution.solution import Solution
from grader.variants.drawing import Dealer, new_seed
from grader.variants.generator import Generator
from grader.variants.manifest import Manifest


class Allotment:
    def __init__(self, generator: Generator, seed: str | None, manifest_path: Path | None) -> None:
        self.exam = generator.exam
        manifest = Manifest(manifest_path) if manifest_path and manifest_path.exists() else None
        if manifest and (manifest.exam_id != self.exam.id or seed not in (None, manifest.seed)):
            raise InputError(Message("classroom.manifest_exists"), Place(str(manifest_path)))
        self.seed = manifest.seed if manifest else new_seed() if seed is None else seed
        self.dealer = Dealer(generator, self.seed)
        self.all: list[tuple[Person, Solution]] = []
        """The manifest's students, then those added."""
        self.added = self.renamed = 0
        self._former = {index: entry.formerly for index, entry in enumerate(manifest.students if manifest else ())}
        for index, entry in enumerate(manifest.students if manifest else ()):
            assert manifest is not None
            self.all.append(
                (
                    Person(entry.student, entry.id, entry.platform_id),
                    self.dealer.note(manifest.solution(index, self.exam)),
                )
            )

    def deal(self, people: list[Person], progress: Callable[[list[Person]], Iterable[Person]] = iter) -> list[Solution]:
        self._take_corrected_names(people)
        waiting: dict[str, list[tuple[Person, Solution]]] = {}
        for person, solution in self.all:
            waiting.setdefault(name_key(person.name), []).append((person, solution))
        seen: Counter[Person] = Counter()
        dealt = []
        for person in progress(people):
            identity = Person(name_key(person.name), person.shown_id)
            seen[identity] += 1
            namesakes = waiting.get(identity.name, [])
            fitting = [entry for entry in namesakes if entry[0].id in ("", person.id) or not person.id]
            kept = max(fitting, key=lambda entry: entry[0].shown_id == person.shown_id, default=None)
            if kept:
                namesakes.remove(kept)
                dealt.append(kept[1])
                continue
            dealt.append(self.dealer.deal(f"{identity.name}|{identity.id}|{seen[identity]}").unevaluated())
            self.all.append((person, dealt[-1]))
            self.added += 1
        return dealt

    def _take_corrected_names(self, people: list[Person]) -> None:
        """An id keeps its variant, unless either name shows that the two lists number their students otherwise."""
        listed, dealt = ({name_key(one.name) for one in group} for group in (people, (one for one, _ in self.all)))
        by_id = {key: one for one in people for key in (("id", one.id), ("platform", one.platform_id)) if key[1]}
        for index, (old, solution) in enumerate(self.all):
            new = by_id.get(("id", old.id)) or by_id.get(("platform", old.platform_id))
            if new is None or new.name == old.name:
                continue
            is_respelt = name_key(new.name) == name_key(old.name)
            if is_respelt or name_key(new.name) not in dealt or name_key(old.name) not in listed:
                self._former[index] = "; ".join(filter(None, (self._former.get(index), old.name)))
                self.all[index] = new, solution
                self.renamed += 1

    @property
    def labels(self) -> list[str]:
        return [person.name or solution.variant or "" for person, solution in self.all]

    def manifest_text(self, heading: str) -> str:
        entries = (
            student_entry(
                solution.variant or "",
                {name: given.text() for name, given in solution.givens.items()},
                student=person.name,
                id=person.id,
                platform_id=person.platform_id,
                formerly=self._former.get(index, ""),
            )
            for index, (person, solution) in enumerate(self.all)
        )
        return manifest_text(heading, self.exam.id, self.seed, entries)
