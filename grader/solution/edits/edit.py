"""An edit of a formula, what it means, and how it is put to a student and to an author."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from grader.formats.io.yaml_tree import yaml_scalar
from grader.messages import LANGUAGES, Message, decimal_text
from grader.notation.expressions.writing import written_out
from grader.solution.formulas import Formula

UNCLEAR = "something"
# The hint that several rules have in common.
_KIN = {
    "factor_inverted": {"factor_inverted", "ratio_inverted"},
    "other_value": {"other_value", "values_exchanged"},
    "some_factor": {"factor_dropped", "factor_inverted", "twice_or_half", "two_pi", "gravity", "unit_unconverted"},
}


class Meaning(NamedTuple):
    rule: str
    place: str = ""
    """The id that a hint points at, if there is one."""

    def hint(self, earlier_step: str = "") -> Message:
        """`earlier_step` is the unwritten step that was edited, if not the one answered."""
        question = Message(f"diagnosis.{self.rule}")
        if earlier_step:
            key = "diagnosis.at_in" if self.place else "diagnosis.in"
            return Message(key, place=self.place, step=earlier_step, question=question)
        return Message("diagnosis.at", place=self.place, question=question) if self.place else question


def shared_meaning(meanings: Iterable[Meaning]) -> Meaning:
    """No more than all of them say."""
    rules, places = map(set, zip(*meanings, strict=True))
    common = next((name for name, kin in _KIN.items() if rules <= kin), UNCLEAR)
    return Meaning(rules.pop() if len(rules) == 1 else common, places.pop() if len(places) == 1 else "")


class EditedFormula(NamedTuple):
    """What is kept of an edit after marking."""

    step: str
    """The one that it is a formula of: the answer's own, or an unwritten step before it."""
    text: str
    meaning: Meaning

    def as_named_mistake(self, points: Decimal, comment: str = "") -> str:
        """The lines to put under the step in its rubric."""
        name = re.sub(r"[\W_]+", "-", f"{self.meaning.rule.replace(UNCLEAR, 'mistake')} {self.meaning.place}").strip(
            "-"
        )
        hints = [f"      {lang}: {yaml_scalar(self.meaning.hint().text(lang))}" for lang in LANGUAGES]
        lines = [
            "mistakes:",
            f"  {name}:",
            f"    {'equation' if ' = ' in self.text else 'formula'}: {yaml_scalar(self.text)}",
            f"    points: {decimal_text(points)}",
            *([f"    hint: {yaml_scalar(comment)}"] if comment else ["    hint:", *hints]),
        ]
        return "\n".join(lines)


@dataclass(eq=False)
class Edit:
    step: str
    formula: Formula
    meanings: list[Meaning]
    """Several, where different edits always give the same."""
    rank: int = 0
    scale: float = 1.0
    """How many times the right value it gives with about the printed givens, without the sign."""

    @cached_property
    def kept(self) -> EditedFormula:
        assert self.formula.tree is not None
        return EditedFormula(self.step, written_out(self.formula.tree), shared_meaning(self.meanings))


class Diagnosis(NamedTuple):
    edits: Sequence[Edit] = ()
    may_be_chance: bool = False
    """Then it counts only in a class where others surely made the same edit."""
