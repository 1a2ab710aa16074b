"""A switching function in the form typed. Turning it into another form may be the very task."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from grader.kinds.understood.figures import words
from grader.kinds.understood.trees import TypedLayout
from grader.messages import Language, Message
from grader.notation.digital.switching import read_switching
from grader.notation.errors import NotationError
from grader.notation.expressions.tree import Node, symbols_of
from grader.solution.exam import Exam
from grader.solution.steps import Understood

_OF_MAXTERMS = re.compile(r"(?:[Π∏π]|(?i:prod|pi\b|maxterm)|(?<![^\W\d])M_? ?[({0-9])[^=]*$")


def understood_logic(text: str, inputs: Sequence[str], exam: Exam, lang: Language) -> Understood:
    typed = read_switching(text, inputs, checks=False)
    if typed.tree:
        note = Message("read_back.last_member") if _may_be_a_condition(text, typed.tree, inputs) else None
        return Understood((TypedLayout(exam, lang, is_logic=True).box(typed.tree),), note)
    if typed.form == "table":
        return Understood((words(" ".join(re.findall(".{1,4}", typed.column(inputs)))),))
    zeros = set(range(1 << len(inputs))) - typed.ones - typed.open
    terms = _listed("ΠM", zeros) if _OF_MAXTERMS.search(text) else _listed("Σm", typed.ones)
    return Understood((words(f"{terms} + {_listed('d', typed.open)}" if typed.open else terms),))


def _may_be_a_condition(text: str, tree: Node, inputs: Sequence[str]) -> bool:
    """`ab = 1`, as against `Y = 1`."""
    with suppress(NotationError):
        return not symbols_of(tree) and bool(read_switching(text.rpartition("=")[0], inputs, checks=False))
    return False


def _listed(name: str, rows: Iterable[int]) -> str:
    return f"{name}({', '.join(map(str, sorted(rows)))})"
