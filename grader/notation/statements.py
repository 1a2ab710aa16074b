"""Finds the answer in what a student wrote, and accounts for all that stands around it."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from grader.notation.errors import NotationError
from grader.notation.expressions.functions import function_named
from grader.notation.remarks import FREE_DIGIT, is_struck_out, require_harmless, require_no_negation, without_references
from grader.notation.units.words import is_usual_unit

MAX_ANSWER_LENGTH = 4000

_BLANK = frozenset({"", "-", "--", "---", "?", "??", "???", "–", "—", "/", "~", "null"})
_OFFER = re.compile(r"\b(?:oder|or|bzw|beziehungsweise|bis|vielleicht|maybe|evtl|eventuell)\b\.?|±|\+/-", re.I)
CONCLUSION = r"=>|->|[→⇒⟹]|\b(?:also|somit|daher|deshalb|therefore|thus|hence)\b"
STATEMENT_END = re.compile(
    rf"\n|;|, |(?<=\w\w)\. (?=(?-i:[A-ZÄÖÜ]))|\b(?:und|and)\b|(?P<conclusion>{CONCLUSION}|\b(?:so|gewählt|chosen)\b:?)",
    re.I,
)
_EQUALS = re.compile(r"(?<![!<>])[=≈≙≅~]+|[<>]=")
_NAME = r"[^\W\d][\w,{}']*"
_IS_NAME = re.compile(rf"(?:{_NAME}\.? ){{0,8}}\|?{_NAME}\|?(?:\([^()]*\))?")
_VALUE = r"-?[0-9][0-9.,]*(?: ?[^\s,;:=()*/+-][^\s,;:=()]*)?"
_BEFORE_A_SIGN = re.compile(rf"({_NAME}) (?=[-+][0-9])")  # `I2 -0,46 A` subtracts nothing.
_REASON = re.compile(r"(?<![ ,(])[ ,(]+(?:weil|da|denn|because|since)\b", re.I)
_CONDITION = re.compile(
    rf"(?:\b(?:bei|at|für|for|mit|with|nach|after|when|wenn) |@ ?)"
    rf"(?:({_NAME}) ?(?:=|[<>]=?) ?)?({_VALUE})(?= ?[,;:)]| [^\W\d]|$)",
    re.I,
)
# `t1 = 7 s t2 = 3 s`, with nothing between the two.
_RUN_TOGETHER = re.compile(rf"\b(([^\W\d])\w* ?= ?{_VALUE})[ ,]+(?=([^\W\d]\w*) ?=)")
# What follows defines a symbol or gives a range, and is not the answer.
_CLAUSE = re.compile(
    r",? (?:\((?=[^()]*[<>][^()]*\)$)|(?:mit|with|where|wobei|für|for|bei|at) (?=[^,;\n]*[=<>]))", re.I
)
_CHECK = re.compile(r"((?:^|[=≈]) ?-?[0-9][^=≈<>]*?) ?[<>]=?([^<>]*)")


class Chain(NamedTuple):
    """`a = b = c`: c is the answer, the rest is working."""

    working: tuple[str, ...]
    last: str


class Line(NamedTuple):
    chains: list[Chain]
    """More than one means that more than one answer is offered."""
    aside: list[str]
    """Values that the line mentions without giving them as its answer."""
    overtaken: list[str]
    """What it gives under the step's own name before it concludes something else."""
    clause: str
    """`where τ = RC`, without its first word."""
    words: str
    """The part of the text that speaks of the answer."""
    reason: str


class Question(NamedTuple):
    """What the reader of a line must know of the step."""

    own_id: str
    id_of: Callable[[str], str | None]
    is_of_other_kind: Callable[[str], bool] = lambda _: False
    """Whether a text is plainly a value, and no answer to this step."""
    wants_number: bool = True


class _Statement(NamedTuple):
    text: str
    members: list[str]
    concludes: bool

    @property
    def name(self) -> str:
        """The last word before the first `=`, if only words stand there."""
        is_named = len(self.members) > 1 and _IS_NAME.fullmatch(self.members[0])
        return self.members[0].partition("(")[0].split(" ")[-1].strip("|") if is_named else ""


def is_blank(text: str) -> bool:
    return text.strip() in _BLANK


@lru_cache(maxsize=1024)
def offers(text: str) -> list[str]:
    """The alternatives in `150 kN or 139 kN`."""
    pieces = _OFFER.split(text)
    if len(pieces) == 1:
        return pieces
    return [tidy for piece in pieces if (tidy := _balanced(piece.strip(" ,;?")))]


def members(statement: str) -> list[str]:
    pieces = (piece for piece, _ in split_outside_brackets(statement, _EQUALS))
    return [member for piece in pieces if (member := _without_ornament(piece))]


def read_line(text: str, question: Question) -> Line:
    """Of a plain text. Raises where something that is passed over could change the answer."""
    if any(question.id_of(name) == question.own_id for name in re.findall(rf"({_NAME}) ?= ?\?", text)) and re.search(
        "[,;]", text
    ):
        raise NotationError("notation.no_value")
    if (named := _BEFORE_A_SIGN.match(text)) and question.wants_number and question.id_of(named[1]) == question.own_id:
        text = f"{named[1]} = {text[named.end() :]}"
    text, reason = _without_reason(without_references(text))
    aside = re.findall(_VALUE, reason)
    text = _without_conditions(_RUN_TOGETHER.sub(partial(_apart, question), text), question, aside)
    text, clause = _without_clause(text, question)
    aside += members(clause)[-1:]
    chains, words, overtaken = [], [], []
    for offer in offers(text.replace("±", "∓").replace("+/-", "∓")):
        statements = _statements(offer, question, aside)
        chosen, first = _answering(statements, question)
        for index, statement in enumerate(statements):
            if index not in chosen and _has_answer(statement, question):
                aside += statement.members[-1:] if question.id_of(statement.name) in (None, question.own_id) else []
            elif index >= first:
                words.append(statement.text.strip())
                if index not in chosen and len(statement.members) == 1:
                    require_harmless(statement.members[0])
        overtaken += [one.members[-1] for one in statements[:first] if question.id_of(one.name) == question.own_id]
        working = tuple(member for statement in statements for member in statement.members[:-1])
        chains += [Chain(working, _stated(statements[index], question)) for index in chosen]
    require_no_negation(" ".join(words))
    return Line(chains, aside, overtaken, clause, " ".join(words), reason)


def _without_reason(text: str) -> tuple[str, str]:
    """`7 mm, because 6 mm is too small`"""
    found = _REASON.search(text)
    if found and FREE_DIGIT.search(text, 0, found.start()) and not re.search(CONCLUSION, text[found.end() :]):
        return text[: found.start()], text[found.end() :]
    return text, ""


def _without_clause(text: str, question: Question) -> tuple[str, str]:
    found = _CLAUSE.search(text)
    before = members(text[: found.start()])[-1:] if found else []
    if not found or not before or re.search(f"[;\n]|{CONCLUSION}", text[found.end() :]):
        return text, ""
    if (question.wants_number and not FREE_DIGIT.search(before[0])) or re.fullmatch(r"[^\W\d_]{4,}", before[0]):
        return text, ""
    clause = _balanced(text[found.end() :])
    if question.id_of(clause.partition("=")[0].strip()) == question.own_id:
        return f"{text[: found.start()]} or {clause}", ""
    return text[: found.start()], clause


def _apart(question: Question, found: re.Match[str]) -> str:
    """Unless the second name may be a factor, as in `F = 2 m g = 20 N`."""
    name = found[3]
    is_factor = name[0] != found[2] and (question.id_of(name) or is_usual_unit(name))
    return found[0] if is_factor else f"{found[1]}; "


def _without_conditions(text: str, question: Question, aside: list[str]) -> str:
    """`at x = 3 m` and `bei 20 °C` say where the answer holds."""

    def passed_over(found: re.Match[str]) -> str:
        is_condition = question.id_of(found[1]) != question.own_id if found[1] else question.is_of_other_kind(found[2])
        rest = text[: found.start()] + text[found.end() :]
        if not (is_condition and question.wants_number and FREE_DIGIT.search(rest)):
            return found[0]
        aside.append(found[2])
        return ""

    return re.sub(r" ?\( ?\)", "", _CONDITION.sub(passed_over, text))


def _statements(text: str, question: Question, aside: list[str]) -> list[_Statement]:
    """A leading `=` continues a line."""
    text = re.sub(r"\n(?=[=≈](?!>))|(?<=[=≈])\n", " ", text)
    statements, concludes = [], False
    for piece, end in split_outside_brackets(text, STATEMENT_END):
        if check := _CHECK.search(piece) if question.wants_number and len(re.findall("[<>]", piece)) == 1 else None:
            piece = piece[: check.end(1)]  # `= 142 MPa < 235 MPa` holds the answer against a limit.
            aside += members(check[2])[-1:]
        if chain := members(piece):
            if len(chain) > 1 and re.fullmatch(_VALUE, chain[-2]) and re.search(r"≈[^=≈]*$|= ?-?[0-9.,]+$", piece):
                aside.append(chain[-2])  # Rounded on for the next step, or restated without its unit.
            statements.append(_Statement(piece, _with_name_first(chain, question), concludes))
        concludes = bool(end and end["conclusion"]) or (concludes and not chain)
    standing = [statement for statement in statements if not is_struck_out(statement.text)]
    has_answer = any(_has_answer(statement, question) for statement in standing)
    if len(standing) < len(statements) and not (has_answer and _strikes_a_value(statements, question)):
        raise NotationError("notation.no_value")
    return standing


def _strikes_a_value(statements: list[_Statement], question: Question) -> bool:
    return all(_has_answer(statement, question) for statement in statements if is_struck_out(statement.text))


def _with_name_first(chain: list[str], question: Question) -> list[str]:
    """`150 kN = F_H` and `2π√(l/g) = T`"""
    *before, last = chain
    if not before or not re.fullmatch(rf"{_NAME}(?:\(\w+\))?", last) or function_named(last.partition("(")[0]):
        return chain
    known = question.id_of(last.partition("(")[0])
    follows_a_value = question.wants_number and before[-1].lstrip("-")[:1].isdigit()
    is_a_name = known == question.own_id or (known is None and not re.fullmatch(_NAME, before[-1]))
    return [last, *before] if follows_a_value or is_a_name else chain


def _has_answer(statement: _Statement, question: Question) -> bool:
    return not question.wants_number or FREE_DIGIT.search(statement.members[-1]) is not None


def _answering(statements: list[_Statement], question: Question) -> tuple[list[int], int]:
    """The statements that offer an answer, and the first one that no later conclusion has overtaken."""
    if len(statements) <= 1:
        return list(range(len(statements))), 0
    labels = [question.id_of(statement.name) if statement.name else None for statement in statements]
    valued = [index for index, statement in enumerate(statements) if _has_answer(statement, question)]
    if question.own_id in labels:
        own = [index for index, label in enumerate(labels) if label == question.own_id]
        # `F = M / l` followed by `F = 150 kN` is one answer; `F = 150 kN; F = 139 kN` is two.
        chosen = [index for index in own[:-1] if re.fullmatch(_VALUE, statements[index].members[-1])] + own[-1:]
        chosen += [index for index in valued if index > own[-1] and len(statements[index].members) == 1]
    else:
        chosen = [index for index in valued if labels[index] is None] or valued
        named = [index for index in chosen if len(statements[index].members) > 1]
        beside = [index for index in named if question.is_of_other_kind(statements[index].members[-1])]
        chosen = [index for index in chosen if index not in beside] or chosen
        used = [
            index for index in chosen[:-1] if index in named and _is_used(statements[index], statements[index + 1 :])
        ]
        chosen = [index for index in chosen if index not in used]
    # `6.06 mm → 7 mm` draws a conclusion; it offers no choice.
    conclusion = max((index for index in chosen if statements[index].concludes), default=0)
    return [index for index in chosen if index >= conclusion], conclusion


def _is_used(statement: _Statement, later: list[_Statement]) -> bool:
    """Whether later working goes on from its name or its number."""
    working = " ".join(
        member for other in later for member in other.members[bool(other.name) :][:-1] or _calculated(other)
    )
    number = re.search(r"[0-9]+(?:[.,][0-9]+)?", statement.members[-1])
    marks = filter(None, (statement.name, number[0] if number else ""))
    return any(re.search(rf"(?<![\w.,]){re.escape(mark)}(?![0-9_]|[.,][0-9])", working) for mark in marks)


def _calculated(statement: _Statement) -> list[str]:
    return [] if re.fullmatch(_VALUE, statement.members[-1]) else statement.members[-1:]


def _stated(statement: _Statement, question: Question) -> str:
    """The last member, unless the chain gives something else than the step: `-F = …`, `2 F = …`, `v² = …`."""
    head = statement.members[0]
    names = re.findall(r"[^\W\d]\w*", head)
    ids = [question.id_of(name) for name in names]
    # No formula's working is in unknown symbols alone: `-M` or `dM/dx` names the result.
    is_own = len(statement.members) > 1 and (
        ids == [question.own_id] or (not question.wants_number and names and not any(ids))
    )
    restated = any(question.id_of(member) == question.own_id for member in statement.members[1:])
    if (
        is_own
        and not restated
        and re.search(r"[-+*/^√]|(?<![\w.(])[0-9]+ ?[^\W\d]", re.sub(r"(?<=\w)\([^()]*\)", "", head))
    ):
        raise NotationError("notation.not_solved", step=question.own_id)
    return statement.members[-1]


def split_outside_brackets(text: str, separator: re.Pattern[str]) -> Iterator[tuple[str, re.Match[str] | None]]:
    """Each piece with the separator behind it. A bracket that never closes holds nothing together."""
    start = 0
    for end in separator.finditer(text):
        is_inside = text.count("(", start, end.start()) > text.count(")", start, end.start())
        if not is_inside or text.count(")", end.end()) <= text.count("(", end.end()):
            yield text[start : end.start()], end
            start = end.end()
    yield text[start:], None


def _balanced(text: str) -> str:
    """`150 kN (` and `139 kN)` are what splitting leaves of `150 kN (or 139 kN)`."""
    surplus = text.count("(") - text.count(")")
    return (text.removesuffix("(") if surplus > 0 else text.removesuffix(")") if surplus < 0 else text).strip()


def _without_ornament(member: str) -> str:
    """A `!` is punctuation behind a word, and a factorial behind a number."""
    member = member.strip(" :").rstrip(" .,?✓✔✅☺👍🙂😀😊")
    return member.rstrip("! ") if re.search(r"[^\W\d]\w*[^\w(]*!$|[%‰°€$] ?!+$| !+$|!!$", member[-40:]) else member
