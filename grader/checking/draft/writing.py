"""A draft as the text of a generator file."""

import textwrap
from collections.abc import Iterator

from grader.checking.draft.drafting import Draft
from grader.checking.draft.ranges import Range
from grader.formats.io.yaml_tree import yaml_scalar
from grader.messages import Joined, Language, Message, word
from grader.messages.safe_text import one_line
from grader.notation.errors import NotationError
from grader.notation.numbers.reading import read_number
from grader.solution.givens import Given

WIDTH = 110
FEW_VARIANTS = 100
OFFERED_ROWS = 4


def draft_text(draft: Draft, lang: Language) -> str:
    lines = [
        *_comment(Message("draft.heading", title=draft.exam.title), lang, ""),
        *_comment(Message("draft.how_to_use"), lang, ""),
        *_comment(variety(draft), lang, ""),
        "format: 1",
        "",
        *_vary(draft, lang),
        *_require(draft, lang),
    ]
    if draft.figures:
        lines += ["", *_comment(Message("draft.figures"), lang, "")]
        lines += [line for figure in draft.figures for line in _comment(figure, lang, "")]
    return "\n".join(lines) + "\n"


def variety(draft: Draft) -> Message:
    if not draft.ranges:
        return Message("draft.nothing_varies")
    percent = round(100 * draft.share)
    if draft.variants > 1_000_000:
        return Message("draft.many_variants", percent=percent)
    key = "draft.few_variants" if draft.variants < FEW_VARIANTS else "draft.variants"
    return Message(key, count=draft.variants, percent=percent)


def _comment(text: object, lang: Language, indent: str = "  ") -> list[str]:
    lines = textwrap.wrap(one_line(word(text, lang)), WIDTH, break_long_words=False, break_on_hyphens=False)
    return [f"{indent}# {line}" for line in lines]


def _vary(draft: Draft, lang: Language) -> Iterator[str]:
    def about(given: Given) -> Joined:
        stated = Joined((given.id, "=", given))
        return Joined((Joined((given.label, stated), ": "), draft.remarks.get(given.id, "")), ". ")

    yield "vary:"
    for name, span in draft.ranges.items():
        yield from _comment(about(draft.exam.givens[name]), lang)
        yield f"  {yaml_scalar(name)}: {_range(span)}"
    for name, given in draft.exam.givens.items():
        if name not in draft.ranges:
            yield ""
            yield from _comment(about(given), lang)
            if offer := _range(draft.offers[name]) if name in draft.offers else _rows(given):
                yield f"  # {yaml_scalar(name)}: {offer}"


def _require(draft: Draft, lang: Language) -> Iterator[str]:
    yield ""
    yield from _comment(Message("draft.require"), lang, "")
    yield "require:"
    for why in dict.fromkeys(condition.why for condition in draft.conditions):
        yield from _comment(why, lang)
        yield from (f"  - {_line(found.formula.source)}" for found in draft.conditions if found.why == why)
    for tie in draft.ties:
        yield ""
        yield from _comment(tie.why, lang)
        yield f"  # - {_line(tie.condition)}"


def _line(condition: str) -> str:
    """Outside braces a formula needs no quotes, unless it holds one of YAML's own signs."""
    is_plain = (condition[0].isalnum() or condition[0] == "(") and condition.isprintable()
    return condition if is_plain and not set(condition) & set(":#") else yaml_scalar(condition)


def _in_braces(text: str) -> str:
    is_plain = all(sign.isalnum() or sign in " .-/°%€·*^()" for sign in text) and text.lstrip("-")[:1].isdigit()
    return text if is_plain else yaml_scalar(text)


def _one_of(texts: list[str]) -> str:
    return f"{{one_of: [{', '.join(map(_in_braces, texts))}]}}"


def _range(span: Range) -> str:
    values = span.values
    # A range is spelt out in full for each draw, which the longest numbers do not allow.
    if len(values) <= 3 or not _can_be_spelt_out(span):
        return _one_of([span.text(value) for value in values])
    start, end, step = (_in_braces(span.text(number)) for number in (values[0], values[-1], span.step))
    return f"{{from: {start}, to: {end}, step: {step}}}"


def _can_be_spelt_out(span: Range) -> bool:
    try:
        for value in (span.values[0], span.values[0] + span.step, span.values[-1]):
            read_number(f"{abs(value).normalize():f}")
    except NotationError:
        return False
    return True


def _rows(given: Given) -> str:
    """The printed row and its neighbours in the table."""
    names = [row.name for row in given.table.rows] if given.table else []
    if len(names) < 2 or given.text() not in names:
        return ""
    start = max(0, min(names.index(given.text()) - 1, len(names) - OFFERED_ROWS))
    return _one_of(names[start : start + OFFERED_ROWS])
