"""A sense in words, such as `compression` or `nach unten`, read as the sign of a value."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.messages import Text
from grader.notation.answers import Answer
from grader.notation.characters import fold

# A letter or a sideways arrow counts only where it ends the answer.
_LAST = r"(?<=[^\s=])(?: \(?|\()(?:{})\)?[. ]*$"
_BUILT_IN = (
    (Text("tension", "Zug"), r"tension|tensile|tens\.?|(?:auf )?zug(?:kraft|stab|spannung)?|gezogen|tie", "(?-i:[TZ])"),
    (
        Text("compression", "Druck"),
        r"compressi(?:on|ve)|compr?\.?|(?:auf )?druck(?:kraft|stab|spannung)?|gedr(?:ü|ue)ckt|strut",
        "(?-i:[CD])",
    ),
    (Text("up", "nach oben"), r"up(?:wards?)?|nach oben|aufw(?:ä|ae)rts|↑", ""),
    (Text("down", "nach unten"), r"down(?:wards?)?|nach unten|abw(?:ä|ae)rts|↓", ""),
    (Text("right", "nach rechts"), r"(?:to the )?right(?:wards?)?|(?:nach )?rechts", "→|->"),
    (Text("left", "nach links"), r"(?:to the )?left(?:wards?)?|(?:nach )?links", "←|<-"),
    (
        Text("counterclockwise", "gegen den Uhrzeigersinn"),
        r"(?:counter|anti)[- ]?clockwise|ccw|acw|(?:ent)?gegen (?:de[nm] )?uhrzeiger(?:sinn)?"
        r"|(?:im )?gegenuhrzeigersinn|linksdrehend|linksherum|↺|⟲",
        "",
    ),
    (
        Text("clockwise", "im Uhrzeigersinn"),
        r"clockwise|cw|(?:im|mit dem) uhrzeigersinn|rechtsdrehend|rechtsherum|↻|⟳",
        "",
    ),
    (Text("leading", "voreilend"), r"lead(?:ing|s)?|voreilend|eilt vor", ""),
    (Text("lagging", "nacheilend"), r"lag(?:ging|s)?|nacheilend|eilt nach", ""),
)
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
        """A minus beside the positive word, or both words, leave the sign in doubt."""
        named = {found.lastgroup for found in self._words.finditer(text)}
        answer = without_it(re.sub(r"\( *\)|\[ *\]", "", self._words.sub("", text)).strip(" ,") if named else text)
        if len(named) == 2 or (named == {"positive"} and any(value.number < 0 for value in answer.values)):
            return answer._replace(has_other_sense=True)
        if named != {"negative"}:
            return answer
        values, others, overtaken = (
            tuple(value._replace(number=-abs(value.number)) for value in some)
            for some in (answer.values, answer.others, answer.overtaken)
        )
        return answer._replace(values=values, others=others, overtaken=overtaken)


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
