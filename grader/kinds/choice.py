"""`kind: choice`: the first row of a table that holds, named by its designation."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Self

from grader.formats.fields import NO_TEXT, Wording, key
from grader.formats.rubric import StepKeys
from grader.kinds.families.chosen import ChosenKeys, ChosenStep, mark_pick
from grader.kinds.families.picks import with_rows, wrong_pick
from grader.marking.own_work import Work, applies
from grader.marking.result import FULL_VERDICTS
from grader.marking.verdicts import Mark, mistake_mark, review, several_answers
from grader.messages import Language, Message, Text, word
from grader.notation.characters import plain
from grader.notation.errors import NotationError
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.tree import Node, Symbol
from grader.notation.phrases import NEGATIONS, pieces
from grader.notation.remarks import rejects, without_references
from grader.notation.statements import CONCLUSION, offers
from grader.solution.exam import Exam
from grader.solution.formulas import FormulaCompiler
from grader.solution.graph import Scope
from grader.solution.steps import Understood
from grader.solution.tables import Row, placeholders, same_pick
from grader.solution.worked.boxes import Box, symbol
from grader.solution.worked.lines import Line, Working, chain

_CONCLUDES = re.compile(rf"{CONCLUSION}|\b(?:so|gewählt|chosen)\b", re.IGNORECASE)
_BARE_NUMBER = re.compile(r"(?<![\w.,^])[0-9]+(?:[.,][0-9]+)?(?![\w.,]| ?(?:[%€°]|[^\W\dx]))")


class ChoiceKeys(ChosenKeys):
    one_of_each = (("table",),)
    mistakes_in_words = True

    designation: Wording = key("The standard designation, with {id} for rows.", NO_TEXT)


class ChoiceStep(ChosenStep):
    keys_model = ChoiceKeys

    keys: ChoiceKeys

    def compiled(self, compiler: FormulaCompiler, others: Mapping[str, StepKeys]) -> Self:
        table = compiler.shelf.get(self.keys.table, self.spot / "table")
        if table and not table.size and self.keys.at_least:
            compiler.problems.add(self.spot.place, "rubric.no_sizes")
            return self
        return self.choosing(compiler, table, 0.0, self.keys.designation) if table else self

    def judge(self, text: str, work: Work) -> Mark:
        assert self.chooser is not None
        text, rows, is_plain = _rows_named(self, text)
        if not rows:
            return review("unreadable", Message("marking.not_in_table"))
        if not is_plain:
            return several_answers(wrong_pick(self, rows[0], work)._replace(instead=(*rows[1:], work.expected(self))))
        mark = mark_pick(self, self.chooser, rows[0], work)
        if mark.verdict not in FULL_VERDICTS:
            return mark
        for mistake in self.mistakes:
            if mistake.says and mistake.says.find(pieces(text)) and applies(mistake, work.truth):
                return mistake_mark(mistake, mark.own)._replace(shows=mark.shows)
        for name in placeholders(self.keys.designation):
            table = work.exam.table_of(name) if name != self.id else None
            if table and any(not same_pick(row, work.truth[name]) for row in table.rows_in(text)):
                return work.share_mark(self, "designation", mark.own)._replace(shows=mark.shows)
        return mark

    def understood(self, text: str, exam: Exam, thousands: str, lang: Language) -> Understood:
        from grader.kinds.understood.picks import understood_rows

        _, rows, is_plain = _rows_named(self, text)
        return understood_rows(rows, is_plain, lang)

    def require_no_stray_number(self, text: str, row: Row) -> None:
        """`IPE 360 / 400` offers two. A number with a unit, in a name, or in working does not."""
        designation = self.keys.designation
        known = {*pieces(f"{row.name} {' '.join(row.other_names)} {designation.en} {designation.de}")}
        last = without_references(plain(text))
        for statement in re.split(rf";|, |[()]|{CONCLUSION}", last):
            for found in _BARE_NUMBER.finditer(statement) if "=" not in statement else ():
                if pieces(found[0])[0] not in known:
                    raise NotationError("notation.may_change_it", text=found[0])

    def worded(self, value: float, scope: Scope) -> object:
        return with_rows(self.keys.designation or Text(f"{{{self.id}}}"), self.id, value, scope)

    def worked_lines(self, working: Working) -> Iterator[Line]:
        assert self.table is not None
        size, own = symbol(self.table.printed_symbol(self.table.size, working.lang)).box, Symbol(self.id)
        yield from self.demand_lines(size, working)
        chosen = [working.said("chosen"), ("result", self.result(working))]
        if self.keys.at_least:
            chosen += [working.text("→"), *chain(size, working.worded(own, working.unit_of(own)))]
        yield chosen

    def short_result(self, working: Working) -> Box:
        return ("text", [word(working.scope[self.id], working.lang)])

    def mistaken_result(self, tree: Node, working: Working) -> Box:
        picked = evaluate(tree, working.scope)
        return working.text(picked.text(working.lang)) if isinstance(picked, Row) else working.symbols(tree)


@lru_cache(maxsize=1024)
def _rows_named(step: ChoiceStep, text: str) -> tuple[str, list[Row], bool]:
    """The part of the text that chooses, the rows in it, and whether it plainly chooses one."""
    assert step.table is not None
    concluded = _CONCLUDES.split(text)[-1]
    text = concluded if step.table.rows_in(concluded) else text
    rows = step.table.rows_in(text)
    if len(rows) != 1 or len(offers(text)) > 1 or "!=" in plain(text) or NEGATIONS.intersection(pieces(text)):
        return text, rows, False
    if rejects(re.split(r"\b(?:weil|da|denn|because|since)\b", text)[0]):
        raise NotationError("marking.rejected")
    step.require_no_stray_number(text, rows[0])
    return text, rows, True
