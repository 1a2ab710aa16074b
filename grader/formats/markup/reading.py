"""A text to its tree. A plain one, as most are, needs neither library."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache

from grader.formats.markup.dollars import Formula, free_braces, pieces
from grader.formats.markup.mathematics import CannotSet, formula_tree
from grader.formats.markup.tree import Node, replaced
from grader.messages import Message
from grader.messages.safe_text import printable

_MAY_HAVE_MARKUP = re.compile(r"[$*|\\]|^\s*(?:-|[0-9]+[.)])\s", re.MULTILINE)
_LATEX_OUTSIDE = re.compile(r"(?<!\\)\$+\\[A-Za-z]+\S*|\\[A-Za-z]+\{\S*")


@lru_cache(maxsize=1024)
def text_tree(text: str, givens: frozenset[str]) -> Node:
    text = text.strip()
    if not _MAY_HAVE_MARKUP.search(text):
        return ("blocks", ("paragraph", ("text", printable(text)))) if text else ("blocks",)
    from grader.formats.markup.markdown import Markdown, stand_in

    formulas: list[Node] = []
    source = ""
    for piece in pieces(text):
        if isinstance(piece, str):
            source += printable(piece).replace("\\$", "$")
        else:
            source += stand_in(len(formulas))
            formulas.append(_formula(piece, givens))
    return ("blocks", *Markdown(source, formulas).blocks())


def _formula(formula: Formula, givens: frozenset[str]) -> Node:
    try:
        return ("display" if formula.is_display else "math", formula_tree(formula.latex, givens))
    except CannotSet:
        typed, done = printable(formula.typed), 0
    parts: list[Node] = []
    for found in free_braces(typed):
        # Whether an unknown command takes an argument, nobody knows.
        if found["name"] in givens and not re.search(r"\\[A-Za-z]+$", typed[: found.start()]):
            parts += [("words", typed[done : found.start()]), ("given", found["name"])]
            done = found.end()
    return ("typed", *parts, ("words", typed[done:]))


def filled(tree: Node, wording_of: Callable[[str], str], value_of: Callable[[str], str]) -> Node:
    """With running text worded anew, and the givens in formulas put in. What is put in is never read as markup."""

    def scripts(base: Node, below: Node | None, above: Node | None) -> Node:
        is_compound = base[0] == "value" and not re.fullmatch("[0-9.,]+", base[1])
        return ("scripts", ("fenced", "(", base, ")") if is_compound else base, below, above)

    return replaced(
        tree,
        {
            "text": lambda text: ("text", wording_of(text)),
            "given": lambda name: ("value", re.sub("^-", "−", printable(value_of(name)))),
            "scripts": scripts,
        },
    )


def faults(text: str, givens: frozenset[str]) -> Iterator[tuple[str, Message]]:
    """The LaTeX that is printed as typed, and why."""
    for piece in pieces(text):
        if isinstance(piece, str):
            if stray := _LATEX_OUTSIDE.search(piece):
                yield stray[0], Message("markup.outside_dollars")
            continue
        try:
            formula_tree(piece.latex, givens)
        except CannotSet as error:
            yield piece.typed, error.cause
