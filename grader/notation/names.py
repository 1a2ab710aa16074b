"""Finds the id that a loosely typed name stands for: `f_hrad`, `F_H,Rad`, `τ_tzul`."""

import re
from collections.abc import Iterable, Mapping

from grader.notation.characters import fold, spell_greek

_DECORATION = re.compile(r"[\s_,.{}$\\-]")


def bare(name: str) -> str:
    return _DECORATION.sub("", spell_greek(name))


class Names:
    def __init__(self, ids: Iterable[str] = (), printed: Mapping[str, str] | None = None) -> None:
        """`printed` has the id for each symbol that a paper shows in place of one."""
        self.ids = dict.fromkeys(ids)
        self.printed = {spell_greek(symbol): name for symbol, name in (printed or {}).items() if name in self.ids}
        self.spellings = {**self.printed, **{name: name for name in self.ids}}
        self._with_case: dict[str, list[str]] = {}
        self._without_case: dict[str, list[str]] = {}
        for spelling, name in self.spellings.items():
            for index, key in ((self._with_case, bare(spelling)), (self._without_case, fold(bare(spelling)))):
                if name not in index.setdefault(key, []):
                    index[key].append(name)

    def fitting(self, typed: str) -> list[str]:
        """The closest ids: exactly as typed, else but for punctuation, else but for letter case too."""
        if typed in self.ids:
            return [typed]
        return self._with_case.get(bare(typed)) or self.ignoring_case(typed)

    def ignoring_case(self, typed: str) -> list[str]:
        return self._without_case.get(fold(bare(typed)), [])

    def symbol(self, typed: str) -> str | None:
        """The one id that fits. In a formula a single letter keeps its case: `r` is not `R`."""
        fitting = self.fitting(typed)
        if len(fitting) != 1:
            return None
        letter = spell_greek(typed)
        return fitting[0] if len(typed) > 1 or letter == spell_greek(fitting[0]) or letter in self.printed else None
