"""Which options a line ticks, by letter, id or label. Every word of it must be accounted for."""

import re
from collections.abc import Iterable, Sequence
from string import ascii_lowercase

from grader.notation.characters import fold, plain
from grader.notation.phrases import NEGATIONS

MAX_OPTIONS = len(ascii_lowercase)

_TRUE = "true t yes y correct right wahr w ja j richtig r stimmt"
_FALSE = "false f no n wrong incorrect falsch nein"
_JOINERS = ", ; & + ( ) [ ] { } . : and und sowie"
_FILLERS = (
    "answer answers antwort antworten option options optionen statement statements aussage aussagen only nur both "
    "beide the die is are ist sind true correct right wahr richtig stimmt stimmen"
)
_OF_THEM = "of them these above davon der den genannten"
_NONE = "none neither nothing keine keiner keines keins nichts ∅"
_REASONS = "because since weil denn"

Words = tuple[str, ...]


def letters_for(ids: Sequence[str]) -> tuple[str, ...]:
    """Ids that are all single letters or numbers are kept, so that paper and rubric cannot disagree."""
    are_marks = all(re.fullmatch("[A-Za-z]", name) for name in ids) or all(name.isdecimal() for name in ids)
    return tuple(ids if are_marks and len(set(map(fold, ids))) == len(ids) else ascii_lowercase[: len(ids)])


def _words(text: str) -> Words:
    return tuple(re.findall(r"[0-9]+(?:\.[0-9]+)?|\w+|\S", re.sub(r"(?<=\d),(?=\d)", ".", fold(plain(text)))))


def _among(word: str, *lists: str) -> bool:
    return any(word in words.split() for words in lists)


def _is_article(words: Words, at: int) -> bool:
    following = words[at + 1] if at + 1 < len(words) else ""
    return words[at - 1 : at] == ("is",) and len(following) > 1 and not _among(following, _JOINERS, _REASONS, "only")


class Ticks:
    def __init__(self, letters: Sequence[str], names: Iterable[Iterable[str]]) -> None:
        """`names` has the labels and other words of each option, in the order of the letters."""
        self.letters = [fold(letter) for letter in letters]
        self.names: dict[Words, set[int]] = {(letter,): {at} for at, letter in enumerate(self.letters)}
        for at, texts in enumerate(names):
            for words in filter(None, (_words(text.strip().rstrip(".")) for text in texts)):
                self.names.setdefault(words, set()).add(at)
        self.names |= {("(", letter, ")"): {at} for at, letter in enumerate(self.letters)}
        self.names |= {(letter, ")"): {at} for at, letter in enumerate(self.letters)}
        self.lengths = sorted(set(map(len, self.names)), reverse=True)

    def read(self, text: str, takes_several: bool = True) -> frozenset[int] | None:
        """The places of the ticked options. None if anything is left unexplained."""
        if self.letters and self.letters[0].isdecimal():
            text = text.replace(",", ", ")
        words = _words(text)
        items = self._items(words)
        end = next((at for at, item in enumerate(items) if isinstance(item, str) and _among(item, _REASONS)), None)
        ticked = self._listed(items[:end])
        if ticked is None and not takes_several:
            return None
        if ticked is None:
            return self._judged_one_by_one([word for word in words if not _among(word, _JOINERS, "- = |")])
        reason = [] if end is None else items[end:]
        takes_back = any(item in NEGATIONS or (isinstance(item, int) and item not in ticked) for item in reason)
        return None if takes_back else ticked

    def mentioned(self, text: str) -> set[int]:
        return {item for item in self._items(_words(text)) if isinstance(item, int)}

    def _items(self, words: Words) -> list[int | str]:
        """Options by their places, and the other words."""
        items: list[int | str] = []
        at = 0
        while at < len(words):
            name = next((part for size in self.lengths if (part := words[at : at + size]) in self.names), None)
            if name is None:
                items += self._run_of_letters(words[at], is_alone=len(words) == 1) or [words[at]]
            elif name == ("a",) and _is_article(words, at):
                items.append("an")
            elif len(meant := self.names[name]) == 1:
                items += meant
            else:  # Such as the label `B` of option (a).
                items += [items[-1]] if items and items[-1] in meant else ["?"]
            at += len(name or (at,))
        return items

    def _run_of_letters(self, word: str, is_alone: bool) -> list[int]:
        """`AC`. Among other words it must be in order, or `da` and `bad` would tick."""
        places = [self.letters.index(letter) for letter in word if letter in self.letters]
        return places if len(set(places)) == len(word) and (is_alone or places == sorted(places)) else []

    def _listed(self, items: list[int | str]) -> frozenset[int] | None:
        ticked = frozenset(item for item in items if isinstance(item, int))
        rest = [item for item in items if isinstance(item, str) and not _among(item, _JOINERS, _FILLERS)]
        if not rest:
            return ticked if ticked or items == ["{", "}"] else None
        first, *others = [word for word in rest if not _among(word, _OF_THEM)] or [""]
        everything = frozenset(range(len(self.letters)))
        is_all = first in ("all", "alle")
        if is_all and ticked and len(others) == 1 and _among(others[0], "but except ausser"):
            return everything - ticked if items[0] == first else None
        # With an option `None of the above`, a bare `none` may mean that one.
        is_label = any(_among(name[0], "all alle" if is_all else _NONE) for name in self.names)
        if ticked or others or is_label:
            return None
        return everything if is_all else frozenset() if _among(first, _NONE) else None

    def _judged_one_by_one(self, words: list[str]) -> frozenset[int] | None:
        """`a true, b false, …` or `TFTF`, with a verdict on every option."""
        if len(words) == 1:
            words = list(words[0])
        elif words[::2] == self.letters:
            words = words[1::2]
        if len(words) != len(self.letters) or not all(_among(word, _TRUE, _FALSE) for word in words):
            return None
        return frozenset(at for at, word in enumerate(words) if _among(word, _TRUE))
