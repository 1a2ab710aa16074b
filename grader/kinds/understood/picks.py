"""Which options or rows the words of an answer were taken for."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from grader.kinds.understood.figures import several, words
from grader.messages import Language, Text, say
from grader.notation.errors import NotationError
from grader.solution.exam import Exam
from grader.solution.solution import given_text
from grader.solution.steps import Step, Understood
from grader.solution.tables import Row, fill, placeholders
from grader.solution.worked.boxes import Box

if TYPE_CHECKING:
    from grader.kinds.families.decision import DecisionStep


def as_printed(exam: Exam, label: Text) -> Text:
    """With the givens of the printed paper, since a read-back knows no variant."""
    stated = {**exam.constants, **exam.givens}
    return fill(label, lambda name, lang: given_text(exam, stated[name], lang) if name in stated else None)


def understood_decision(step: "DecisionStep", text: str, exam: Exam, lang: Language) -> Understood:
    named = step.options_named(text, exam, partial(as_printed, exam))
    if named is None:
        return _rows_of_labels(step, text, exam, lang)
    if not named:
        raise NotationError("read_back.no_option")
    return several() if len(named) > 1 else Understood((_option(step, step.options.index(named[0]), exam, lang),))


def understood_ticks(step: Step, ticked: frozenset[int] | None, exam: Exam, lang: Language) -> Understood:
    if ticked is None:
        raise NotationError("read_back.no_letters")
    options = tuple(_option(step, at, exam, lang) for at in sorted(ticked))
    return Understood(options or (words(say("digital.none", lang)),))


def understood_rows(rows: Sequence[Row], is_plain: bool, lang: Language) -> Understood:
    if not rows:
        raise NotationError("read_back.no_row")
    boxes = tuple(words(row.text(lang)) for row in rows)
    return Understood(boxes) if is_plain else several(*boxes if len(boxes) > 1 else ())


def _option(step: Step, at: int, exam: Exam, lang: Language) -> Box:
    """A label with a given in it may read otherwise on this student's paper, so its letter must do."""
    letter, label = f"({step.letters[at]})" if step.letters else "", step.offered[at]
    return words(letter if placeholders(label) else f"{letter} {exam.printed_text(label.text(lang), lang)}".strip())


def _rows_of_labels(step: Step, text: str, exam: Exam, lang: Language) -> Understood:
    """Which option `{steel} – {beam}` is depends on the right rows, so only the rows named are shown."""
    tables = dict.fromkeys(exam.table_of(name) for label in step.offered for name in placeholders(label))
    named = [table.rows_in(text) for table in tables if table]
    if not any(tables):
        raise NotationError("read_back.no_option")
    return understood_rows([row for rows in named for row in rows], all(len(rows) < 2 for rows in named), lang)
