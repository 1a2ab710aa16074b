"""A sense in words, such as `compression` or `nach unten`, read as the sign of a value."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.messages import Text
from grader.notation.answers import Answer
from grader.notation.characters import fold, plain
from grader.notation.remarks import FREE_DIGIT

# A letter or a sideways arrow counts only where it ends the answer.
_LAST = r"(?<=[^\s=])(?: \(?|\()(?:{})\)?[. ]*$"
_BUILT_IN = (
    (
        Text("tension", "Zug"),
        r"tension|tensile|tens\.?|(?:auf )?zug(?:kraft|stab|spannung|strebe|be\w+)?|gezogen|tie",
        "(?-i:[TZ])",
    ),
    (
        Text("compression", "Druck"),
        r"compressi(?:on|ve)|compr?\.?|(?:auf )?druck(?:kraft|stab|spannung|strebe|be\w+)?|gedr(?:ü|ue)ckt|strut",
        "(?-i:[CD])",
    ),
    (Text("up", "nach oben"), r"up(?:wards?)?|nach oben|aufw(?:ä|ae)rts|↑", ""),
    (Text("down", "nach unten"), r"down(?:wards?)?|nach unten|abw(?:ä|ae)rts|↓", ""),
    (Text("right", "nach rechts"), r"(?:to the )?right(?:wards?)?|(?:nach )?rechts", "→|->"),
    (Text("left", "nach links"), r"(?:to the )?left(?:wards?)?|(?:nach )?links", "←|<-"),
    (
        Text("counterclockwise", "gegen den Uhrzeigersinn"),
        r"(?:counter|anti)[- ]?clockwise|ccw|acw|(?:ent)?gegen (?:de[nm] )?(?:uhrzeiger(?:sinn)?|uzs)"
        r"|(?:im )?gegenuhrzeigersinn|linksdrehend|linksherum|↺|⟲",
        "",
    ),
    (
        Text("clockwise", "im Uhrzeigersinn"),
        r"clockwise|cw|(?:im|mit dem) (?:uhrzeigersinn|uzs)|rechtsdrehend|rechtsherum|↻|⟳",
        "",
    ),
    (Text("leading", "voreilend"), r"lead(?:ing|s)?|voreilend|eilt vor", ""),
    (Text("lagging", "nacheilend"), r"lag(?:ging|s)?|nacheilend|eilt nach", ""),
)
_FILLERS = frozenset({"so", "also", "acting", "wirkend", "gerichtet", "force", "kraft", "gerundet", "approx", "ca"})
NAMES = [name.en for name, _, _ in _BUILT_IN]


@dataclass(frozen=True)
class Sense:
    names: tuple[Text, Text]
    patterns: tuple[str, str]
    """Each for the positive sense, then for the negative."""

    @cached_property
    def _words(self) -> re.Pattern[str]:
        return re.compile("(?P<positive>{})|(?P<negative>{})".format(*self.patterns), re.IGNORECASE)

    def read(self, text: str, without_it: Callable[[str], Answer]) -> Answer:
        """A word for the sign must stand alone, behind the value or at the start. Otherwise the sign is in doubt."""
        text = re.sub(rf"\(?(?:{self.patterns[0]}) (?:is |ist )?positive?\)?", "", plain(text), flags=re.IGNORECASE)
        found = list(self._words.finditer(text))
        named = {one.lastgroup for one in found}
        rest = re.sub(r"\( *\)|\[ *\]", "", self._words.sub("", text)).strip(" ,:")
        answer = without_it(rest)
        if not answer.values:
            return answer
        is_placed = all(not one.start() or not FREE_DIGIT.search(text, one.end()) for one in found)
        has_minus = any(value.number < 0 for value in answer.values)
        if len(named) == 2 or not is_placed or _says_more(rest, answer) or (named == {"positive"} and has_minus):
            return answer._replace(has_other_sense=True)
        if named != {"negative"}:
            return answer
        values, others, overtaken = (
            tuple(value._replace(number=-abs(value.number)) for value in some)
            for some in (answer.values, answer.others, answer.overtaken)
        )
        # Two negatives may have been meant to cancel.
        cancelled = tuple(value._replace(number=-value.number) for value in values) if has_minus else ()
        return answer._replace(values=values, others=(*others, *cancelled), overtaken=overtaken)


def _says_more(text: str, answer: Answer) -> bool:
    """Whether words stand behind the value that might be a sense in a spelling not known."""
    unit = answer.values[-1].unit_text
    if unit and unit in text:
        behind = text.rpartition(unit)[2]
    else:
        behind = re.sub(r"(?s)^.*[0-9]" + (r" ?\S+" if answer.values[-1].unit else ""), "", text)
    return not _FILLERS.issuperset(re.findall(r"[^\W_]+", fold(behind)))


def built_in(positive: str) -> Sense | None:
    """By the English or German name of the sense that counts as positive."""
    for at, (name, _, _) in enumerate(_BUILT_IN):
        if fold(positive) in (name.en, fold(name.de)):
            (first, *of_first), (second, *of_second) = _BUILT_IN[at], _BUILT_IN[at ^ 1]
            return Sense((first, second), (_pattern(*of_first), _pattern(*of_second)))
    return None


def of_words(positive: Sequence[str], negative: Sequence[str]) -> Sense:
    def pattern(words: Sequence[str]) -> str:
        return _pattern("|".join(map(re.escape, sorted(words, key=len, reverse=True))), "")

    return Sense((Text(positive[0]), Text(negative[0])), (pattern(positive), pattern(negative)))


def _pattern(words: str, last: str) -> str:
    return rf"(?:(?:\bin |\bunder |\bunter )?(?:(?<!\w)|(?=\W))(?:{words})(?!\w)" + (
        f"|{_LAST.format(last)})" if last else ")"
    )
