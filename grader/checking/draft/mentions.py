"""Finds givens in texts and figures, which stay the same in every variant."""

import html
import re
from collections.abc import Iterator
from decimal import Decimal

from pydantic import BaseModel

from grader.formats.markup.plain import readable
from grader.messages import LANGUAGES, Message, Text, listed
from grader.notation.characters import GREEK, plain
from grader.notation.quantities import Quantity
from grader.solution.exam import Exam
from grader.solution.givens import Given

_SVG_TEXT = re.compile(r"<text\b[^>]*>(.*?)</text>", re.DOTALL)
_TAG = re.compile(r"<[^>]*>")
_BARE_NUMBER = re.compile(r"\s*[Øø⌀R]? ?-?([0-9]{1,12}(?:[.,][0-9]{1,12})?)\s*")


class Mentions:
    def __init__(self, exam: Exam) -> None:
        self.exam = exam
        content = exam.paper.content
        self._texts = [plain(readable(text)) for part in (content, exam.rubric.content) for text in _texts_in(part)]
        names = [name for block in (*content.sections.values(), *content.parts.values()) for name in block.figures]
        self._figures = {
            name: [
                plain(html.unescape(_TAG.sub("", text)))
                for text in _SVG_TEXT.findall(path.read_text("utf-8", "replace"))
            ]
            for name in names
            if (path := exam.course.figure(name)) and path.suffix.lower() == ".svg"
        }
        self._numbers = {name: _numbers_off_axes(labels) for name, labels in self._figures.items()}

    def of_value(self, given: Given) -> Message | None:
        """Where its printed value is spelt out, and would contradict a variant."""
        pattern = _pattern_of(given)
        for name, labels in self._figures.items():
            if any(pattern.search(label) for label in labels if not _BARE_NUMBER.fullmatch(label)) or _is_dimensioned(
                given, self._numbers[name]
            ):
                return Message("draft.value_in_figure", figure=name)
        for text in self._texts:
            if found := pattern.search(text):
                return Message("draft.value_in_text", text=_words_about(found), placeholder=f"{{{given.id}}}")
        return None

    def of_symbols(self, names: list[str]) -> Iterator[Message]:
        for figure, labels in self._figures.items():
            drawn = {_bare(label) for label in labels}
            shown = [
                name
                for name in names
                if drawn & {_bare(name), *(_bare(self.exam.printed_symbol(name, lang)) for lang in LANGUAGES)}
            ]
            if shown:
                yield Message("draft.drawn", figure=figure, givens=listed(shown))


def _texts_in(value: object) -> Iterator[str]:
    if isinstance(value, Text):
        yield from filter(None, (value.en, value.de))
    elif isinstance(value, BaseModel | dict):
        for key, inner in dict(value).items():
            if key != "source":
                yield from _texts_in(inner)
    elif isinstance(value, tuple):
        for inner in value:
            yield from _texts_in(inner)


def _pattern_of(given: Given) -> re.Pattern[str]:
    quantity = given.stated
    if not isinstance(quantity, Quantity) or quantity.written:
        return re.compile(rf"(?<!\w){re.escape(plain(given.text()))}(?!\w)")
    whole, _, fraction = f"{abs(Decimal(repr(quantity.typed.value))).normalize():f}".partition(".")
    number = rf"{whole}[.,]{fraction}0*" if fraction else rf"{whole}(?:[.,]0+)?"
    unit = re.escape(plain(quantity.unit.spelling))
    # A bare digit is mostly the number of a part, a gear or a state.
    before = rf"\b{re.escape(given.id)} ?= ?" if not (unit or fraction) and len(whole) == 1 else r"(?<![\w.,])"
    return re.compile(rf"{before}{number}{' ?' + unit if unit else ''}(?![\w/^°%]|[.,][0-9]| [%°])")


def _numbers_off_axes(labels: list[str]) -> set[Decimal]:
    """Four evenly spaced numbers in a row are the ticks of an axis."""
    numbers = [Decimal(found[1].replace(",", ".")) for label in labels if (found := _BARE_NUMBER.fullmatch(label))]
    runs = (numbers[start : start + 4] for start in range(len(numbers) - 3))
    ticks = {number for run in runs if run[1] - run[0] == run[2] - run[1] == run[3] - run[2] != 0 for number in run}
    return set(numbers) - ticks


def _is_dimensioned(given: Given, numbers: set[Decimal]) -> bool:
    """A drawing states its sizes without a unit. A single digit there rather numbers a part."""
    if not isinstance(given.stated, Quantity):
        return False
    number = abs(given.stated.decimal)
    return number in numbers and number not in range(10)


def _words_about(found: re.Match[str]) -> str:
    before, after = found.string[: found.start()].split(" "), found.string[found.end() :].split(" ")
    return " ".join(before[-4:]) + found[0] + " ".join(after[:4])


def _bare(symbol: str) -> str:
    return "".join(GREEK.get(letter, letter) for letter in symbol if letter not in "_ ")
