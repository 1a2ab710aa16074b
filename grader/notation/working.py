"""Cuts free working into statements, and finds the values that stand in them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.notation.characters import plain
from grader.notation.expressions.tokens import Dialect, scan
from grader.notation.expressions.tree import Literal
from grader.notation.remarks import FREE_DIGIT, is_struck_out
from grader.notation.statements import MAX_ANSWER_LENGTH, STATEMENT_END, members, split_outside_brackets

_END = re.compile(rf"{STATEMENT_END.pattern}|[<>]=?|[≤≥]|\b(?:weil|da|denn|because|since|mit|with)\b", re.IGNORECASE)
_ASIDE = re.compile(r"(?<= )\(([^()]*=[^()]*)\)")
_LEADING_WORDS = re.compile(
    r"^ *(?:(?!(?:sqrt|wurzel|root|arc|asin|acos|atan)\w* )[^\W\d_]{4,}:? )+(?=[0-9])", re.IGNORECASE
)
_NAMED = re.compile(
    r"[\s:]*(?:[^\W\d]+\.?:? ){0,6}([^\W\d][\w,{}']*) *(?:[=≈]|:(?= *[^\W\d]* *[-+(]*[0-9]))(.*)", re.DOTALL
)


class Statement(NamedTuple):
    """`name = member = member`"""

    name: str
    text: str
    """As typed, without the name."""
    members: tuple[str, ...]
    concludes: bool
    """It stands behind an arrow, or a word that means one."""

    @property
    def has_value(self) -> bool:
        return FREE_DIGIT.search(self.members[-1]) is not None


def statements_in(text: str) -> list[Statement]:
    """Without those that are struck out."""
    text = re.sub(r"\n(?=[=≈](?!>))|(?<=[=≈])\n", " ", text[:MAX_ANSWER_LENGTH])
    statements, concludes = [], False
    for piece, end in split_outside_brackets("\n".join([_ASIDE.sub("", text), *_ASIDE.findall(text)]), _END):
        named = _NAMED.fullmatch(piece)
        name, rest = named.groups() if named else ("", piece)
        chain = members(_LEADING_WORDS.sub("", plain(rest)))
        if chain and not is_struck_out(piece):
            statements.append(Statement(name, rest.strip(), tuple(chain), concludes))
        concludes = bool(end and end["conclusion"]) or (concludes and not chain)
    return statements


def literals_in(member: str, dialect: Dialect) -> list[tuple[str, Literal]]:
    """Each number with its unit, and the text that it is. A minus sign counts only before the first."""
    return [
        (member[:end] if member[:start].strip() == "-" else member[start:end], token)
        for token, start, end in scan(member, dialect)
        if isinstance(token, Literal) and token.typed
    ]


def partial_results(member: str, dialect: Dialect) -> Iterator[str]:
    """What is worked out on the way: each bracket, and what stands before each sign."""
    starts, has_sign = [0], [False]
    for token, start, end in scan(member, dialect):
        if token == "(":
            starts.append(end)
            has_sign.append(False)
        elif token in ("+", "-", "*", "/", ")"):
            if has_sign[-1]:
                yield member[starts[-1] : start].strip()
            has_sign[-1] = start > starts[-1]
            if token == ")" and len(starts) > 1:
                del starts[-1], has_sign[-1]
