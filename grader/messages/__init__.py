"""Everything said to a user, kept as a key and fields and worded late, in English or German.

The key `marking.wrong` is the entry `wrong` of `marking.yaml` in this folder.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Literal

import yaml

Language = Literal["en", "de"]
LANGUAGES: tuple[Language, ...] = ("en", "de")


@cache
def catalogue(area: str) -> dict[str, dict[str, str]]:
    source = (Path(__file__).parent / f"{area}.yaml").read_text(encoding="utf-8")
    entries: dict[str, dict[str, str]] = yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return entries


def decimal_text(number: Decimal, lang: Language = "en") -> str:
    text = f"{number.normalize():f}"
    return text.replace(".", ",") if lang == "de" else text


def word(value: object, lang: Language) -> str:
    """Word anything that has a `text(lang)` method; the rest is printed as it is."""
    if isinstance(value, Decimal):
        return decimal_text(value, lang)
    wording = getattr(value, "text", None)
    return str(wording(lang) if callable(wording) else value)


class Message:
    __slots__ = ("fields", "key")

    def __init__(self, key: str, /, **fields: object) -> None:
        self.key = key
        self.fields = fields

    def text(self, lang: Language = "en") -> str:
        template = _template(self.key, lang)
        if not self.fields:
            return template
        return template.format_map({name: word(value, lang) for name, value in self.fields.items()}).strip()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.fields) == (other.key, other.fields)

    def __hash__(self) -> int:
        return hash(self.key)

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"Message({self.key!r}, {self.fields!r})"


@cache
def _template(key: str, lang: Language) -> str:
    area, _, name = key.partition(".")
    return catalogue(area)[name][lang]


def say(key: str, lang: Language, /, **fields: object) -> str:
    return Message(key, **fields).text(lang) if fields else _template(key, lang)


@dataclass(frozen=True, slots=True)
class Text:
    """An author's text, in one language or both."""

    en: str = ""
    de: str = ""

    def text(self, lang: Language = "en") -> str:
        return (self.de or self.en) if lang == "de" else (self.en or self.de)

    def __bool__(self) -> bool:
        return bool(self.en or self.de)


@dataclass(frozen=True, slots=True)
class Joined:
    """Several wordable pieces in a row; empty ones are left out."""

    pieces: tuple[object, ...]
    separator: str = " "

    def text(self, lang: Language = "en") -> str:
        return self.separator.join(worded for piece in self.pieces if (worded := word(piece, lang)))


def listed(pieces: Iterable[object]) -> Joined:
    return Joined(tuple(pieces), ", ")
