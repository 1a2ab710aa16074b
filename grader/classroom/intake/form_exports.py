"""Knows an online form's export by its headings. Students typed its cells, so none of them is a teacher's mark."""

import re
from collections.abc import Sequence

_SCORE = re.compile(
    r"(?:points|feedback|punkte) [-–] .*|.*\[(?:score|feedback|punktzahl|punkte?zahl)\]"
    r"|total (?:points|score)|gesamtpunktzahl|quiz.?feedback",
    re.IGNORECASE | re.DOTALL,
)
_STAMP = re.compile(
    r"time ?stamp|zeitstempel|start ?time|startzeit|completion time|fertigstellungszeit|started(?: on)?"
    r"|begonnen(?: am)?"
    r"|completed|beendet|(?:date )?submitted(?: on| at)?|submission (?:date|time)|abgegeben(?: am)?|datum abgeschickt",
    re.IGNORECASE,
)
_RESPONSE = re.compile(r"(?:Response|Antwort) [0-9]+")


def is_score_column(heading: str) -> bool:
    """The form's own points and feedback for a question."""
    return bool(_SCORE.fullmatch(heading))


def is_export(header: Sequence[str]) -> bool:
    return any(is_score_column(text) or _STAMP.fullmatch(text) for text in header) or is_quiz(header)


def is_quiz(header: Sequence[str]) -> bool:
    """Moodle's quiz numbers its columns, and does not say what was asked."""
    return any(map(_RESPONSE.fullmatch, header))
