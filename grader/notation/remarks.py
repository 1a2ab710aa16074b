"""The words around a value. They are passed over only if none of them can change what it means."""

import re

from grader.notation.characters import fold
from grader.notation.errors import NotationError
from grader.notation.units.dimensions import FORCE, NUMBER, PRESSURE
from grader.notation.units.values import Unit

# A digit that is no part of a name such as `R1` or `F_2`.
FREE_DIGIT = re.compile(r"(?<![\w{])[0-9]|(?<![^\W\d])π")

_NEGATION = re.compile(
    r"\b(?:nicht|kein\w*|nie|niemals|ungleich|ausser|falsch|not|no|non|nor|never|neither|cannot|except|wrong|false"
    r"|incorrect|nich|isnt|cant|anything but)\b|n't\b|!=|=/=|¬|(?<![^\s=])!(?=\S)|^!"
)
# These judge a result and leave it standing. Of a size or a choice they say that it is not the answer.
_REJECTION = re.compile(
    r"\b(?:(?:zu|too) (?:klein|gross|schwach|wenig|viel|duenn|small|large|big|weak|few|many|thin)\w*"
    r"|fails?|versagt|bricht|insufficient|inadequate|ungeeignet|unzureichend|(?:groesser|kleiner) als"
    r"|(?:larger|bigger|smaller) than|(?:will|does) not (?:yield|fail|hold)"
    r"|nicht (?:erfuellt|erbracht|ausreichend|zulaessig|eingehalten|ok)|reicht nicht"
    r"|not (?:ok|safe|satisfied|adequate|sufficient|acceptable|enough))\b"
)
_ALTERING = re.compile(
    r"\b(?:mal|times|squared|cubed|quadrat|minus|plus|negativ\w*|halbe?[nrs]?|haelfte|half|halved|doppelt\w*|doubled?"
    r"|twice|triple|(?:zwei|drei|vier|zehn)(?:fach\w*|mal)|drittel|viertel|zehntel|third|quarter|tenth|dozen|dutzend"
    r"|hundert|hundred|tausend|thousands?|mio|mrd|millio\w+|milliard\w+|billio\w+|null|zero|eins|zwei|drei|vier|fuenf"
    r"|sechs|sieben|acht|neun|zehn|two|three|four|five|six|seven|eight|nine|ten|than|more|less|mehr|weniger|groesser"
    r"|kleiner|inverse?|reciprocal|kehrwert|root|wurzel|sqrt|sin|cos|tan|log|ln|lg|exp|pi|kilo|mega|giga|milli|mi[ck]ro"
    r"|nano|date|neg|pairs?|paare?|x[0-9]+)\b|^e[0-9]+[ .]*$|π|"
    r"\b(?:ueber|unter|over|under|above|below|beyond|exceeds|uebersteigt|between|zwischen)$"
)
_HARMLESS = re.compile(r"[^\W\d]\w*|[\s,.:;!?'\"()\[\]✓✔✅↑↓←→↻↺]|(?<=\w)-(?=[^\W\d])|/(?=[^\W\d]{4})")
_REFERENCE = re.compile(
    r"\b(?:gl|eq|gleichung|equation|formel|tab|tabelle|table|seite|page|aufgabe|teil|part|abb|bild|fig|figure|blatt"
    r"|stab|member|knoten|node|punkt|point|feld|span|masche|loop|stufe|stage|fall|case|nr|din|en|iso)"
    r"\.? [0-9]+(?:[.-][0-9]+)*\b"
)
_STRUCK_OUT = re.compile(
    r"entfaellt|verworfen|scheidet aus|unphysi\w+|unmoeglich"
    r"|(?:nicht|not) (?:sinnvoll|moeglich|physi\w+|possible|valid)|rejected|discarded|impossible|invalid|ungueltig"
)

# For a negative value, and for a positive one.
_DIRECTIONS = (
    r"↓|←|↻|\b(?:down(?:wards?)?|abwaerts|runter|nach unten|nach links|to the left|leftwards?|backwards?|rueckwaerts"
    r"|(?<!counter-)(?<!anti-)(?<!counter )clockwise|cw|im uhrzeigersinn|rechtsdrehend|entgegen(?! dem uhr)\w*|opposite"
    r"|opposing|reversed?|umgekehrt\w*|hogging|lagging|nacheilend|exotherm\w*|released|abgegeben|freigesetzt"
    r"|decrease|abnahme|shortening|verkuerzung|west|south)\b|(?<=[^\W\d] )\(?(?:left|links)\)?$",
    r"↑|↺|\b(?:upwards?|aufwaerts|nach oben|nach rechts|to the right|(?:counter|anti)[- ]?clockwise|ccw"
    r"|gegen den uhrzeigersinn|sagging|leading|voreilend|endotherm\w*|positive?)\b|\bup\)?$",
)
_STRESSES = (
    r"\b(?:compress\w+|druck(?:kraft|stab|spannung)\w*|unterdruck|vacuum|suction|sog|gedrueckt|auf druck)\b"
    r"|[0-9].*[ (](?:druck|c|d|comp)\)?\.?$",
    r"\b(?:tension|tensile|zug(?:kraft|stab|spannung)\w*|gezogen)\b|[0-9].*[ (](?:zug|t|z)\)?\.?$",
)


def require_no_negation(text: str) -> None:
    if found := _NEGATION.search(_REJECTION.sub("", fold(text))):
        raise NotationError("notation.may_change_it", text=found[0])


def rejects(text: str) -> bool:
    return _REJECTION.search(fold(text)) is not None


def require_harmless(remark: str) -> None:
    """Raises unless the remark is words and punctuation alone, and none of them a number or an operation."""
    folded = _REFERENCE.sub("", fold(remark)).strip(" :")
    found = _ALTERING.search(folded)
    if rest := found[0] if found else _HARMLESS.sub("", folded):
        raise NotationError("notation.may_change_it", text=rest[:20])


def without_references(text: str) -> str:
    """`Stab 3` and `eq. 2` become names, since their digits are no values."""
    return re.sub(_REFERENCE.pattern, lambda found: re.sub(r"[ .-]+", "_", found[0]), text, flags=re.IGNORECASE)


def is_struck_out(statement: str) -> bool:
    return _STRUCK_OUT.search(fold(statement)) is not None


def names_other_sense(text: str, is_negative: bool, wanted: Unit, label: str) -> bool:
    """Whether a word such as `compression` or `down` says the opposite of the sign. The step's own words do not."""
    if wanted.dimension == NUMBER and not wanted.angle:
        return False
    patterns = [_DIRECTIONS[is_negative], *([_STRESSES[is_negative]] if wanted.dimension in (FORCE, PRESSURE) else [])]
    if wanted.dimension == FORCE:
        patterns.append(r"\bzug\b" if is_negative else r"\bdruck\b")
    return any(re.search(pattern, fold(text)) and not re.search(pattern, fold(label)) for pattern in patterns)
