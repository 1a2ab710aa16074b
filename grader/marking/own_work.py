"""A student's own values, and each step worked out again from them. This is what follow-through rests on."""

from collections.abc import Collection, Container, Iterable, Iterator
from copy import copy
from decimal import Decimal
from itertools import islice, product
from typing import Any

from grader.marking.account import Account, Assumption
from grader.marking.evidence.claims import Claims
from grader.marking.verdicts import Mark, Own, Slip, lesser_mark
from grader.messages import Message
from grader.notation.answers import Answer
from grader.notation.errors import Undefined
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.units.dimensions import NEVER_NEGATIVE
from grader.solution.formulas import Formula
from grader.solution.steps import Mistake, Step

MAX_BASES = 16
MAX_SPANS = 4

_IMPOSSIBLE = object()


class OwnScope(dict[str, Any]):
    """Values by id: those put in, else the student's, else worked out from the student's."""

    __slots__ = ("work",)

    def __init__(self, work: "Work", replaced: dict[str, Any]) -> None:
        self.work = work
        if replaced:
            self.update(replaced)

    def __missing__(self, name: str) -> Any:
        work = self.work
        value = work.known.get(name)
        if value is None:
            value = work.graph.formulas[name].compute(self)
            if not work.is_possible(name, value):
                raise Undefined
        elif value is _IMPOSSIBLE:
            raise Undefined
        self[name] = value
        return value


class Basis:
    """One choice of earlier values to work a step out from."""

    __slots__ = ("replaced", "scope", "slip", "slipped", "work", "written")

    def __init__(self, work: "Work", written: list[str], replaced: dict[str, Any]) -> None:
        self.work, self.written, self.replaced = work, written, replaced
        self.scope = OwnScope(work, replaced)
        slipped = [name for name in written if work.own[name].slip]
        self.slipped = (replaced and [name for name in slipped if name not in replaced]) or slipped
        """The student's wrong values that it rests on."""
        self.slip = max([work.own[name].slip for name in self.slipped]) if slipped else Slip.NONE

    def with_value(self, name: str, value: Any) -> "Basis":
        return Basis(self.work, self.written, {**self.replaced, name: value})

    def corners(self) -> Iterator[OwnScope]:
        """The scopes at the ends of what the typed digits may stand for; the widest spans only."""
        own = self.work.own
        spans = [(name, span) for name in self.written if name not in self.replaced and (span := own[name].span)]
        spans.sort(key=lambda item: -abs(item[1][0] - item[1][1]) / (abs(item[1][0]) + abs(item[1][1])))
        widest = dict(spans[:MAX_SPANS])
        for ends in product(*widest.values()) if spans else ():
            corner = OwnScope(self.work, self.replaced)
            corner.update(zip(widest, ends, strict=True))
            yield corner


class Work:
    """One student's answers under one account, as far as they have been judged."""

    def __init__(self, claims: Claims, account: Account) -> None:
        self.claims, self.account = claims, account
        self.solution, self.script, self.reading = claims.solution, claims.script, account.reading
        self.exam, self.thousands = self.solution.exam, self.script.thousands
        self.graph = self.exam.graph(self.reading)
        self.truth = self.solution.scope(self.reading)
        self.marks: dict[str, Mark] = {}
        self.own: dict[str, Own] = {}
        self.assumed: dict[str, Assumption] = {}
        """Those of the own values that were never written."""
        self.known: dict[str, Any] = dict(self.truth.known)
        self._paid_by: dict[str, list[Assumption]] = {}
        for assumption in account.assumptions:
            self._paid_by.setdefault(assumption.paid_by, []).append(assumption)

    def without(self, names: Container[str]) -> "Work":
        """A copy in which the student holds no values of their own for these."""
        other = copy(self)
        other.own = {name: own for name, own in self.own.items() if name not in names}
        other.known = {**self.truth.known, **{name: self.known[name] for name in other.own}}
        return other

    def holding(self, step: Step, mark: Mark) -> "Work":
        """A copy in which the step has this mark."""
        other = copy(self)
        other.marks, other.own, other.known = dict(self.marks), dict(self.own), dict(self.known)
        other.assumed = dict(self.assumed)
        other.record(step, mark)
        return other

    def record(self, step: Step, mark: Mark) -> None:
        name = step.id
        self.marks[name] = mark
        if own := mark.own:
            self.own[name] = own
            self.known[name] = own.value if not own.slip or self.is_possible(name, own.value) else _IMPOSSIBLE
        if name in self._paid_by:
            for assumption in self._paid_by[name]:
                self.assumed[assumption.source] = assumption
                self.own[assumption.source], self.known[assumption.source] = assumption.own, assumption.own.value

    def is_possible(self, name: str, value: Any) -> bool:
        """No free points: nothing follows from a zero, or from a negative diameter."""
        if type(value) is not float or value > 0:
            return True
        true = self.truth[name]
        if value == 0 or true <= 0:
            return bool(value != 0 or true == 0)
        if step := self.graph.steps.get(name):
            return not step.is_never_negative
        return self.exam.vocabulary.shapes.get(name, Shape()).dimension not in NEVER_NEGATIVE

    def read(self, step: Step, text: str, thousands: str) -> Answer:
        return self.claims.answer(step, text, thousands)

    def upstream(self, needs: Iterable[str]) -> list[str]:
        """What leads to these, as far back as the student's written values."""
        return self.graph.upstream(needs, self.own.__contains__)

    def written_behind(self, needs: Collection[str]) -> list[str]:
        """The student's own values that lead to these. Mostly each is written or given, with no need to look behind."""
        own, formulas, written = self.own, self.graph.formulas, []
        for name in needs:
            if name in own:
                written.append(name)
            elif name in formulas:
                return list(filter(own.__contains__, self.upstream(needs)))
        return written

    def basis(self, needs: Collection[str]) -> Basis:
        return Basis(self, self.written_behind(needs), {})

    def slipped_basis(self, needs: Collection[str]) -> Basis | None:
        """The same, only if it rests on a wrong value."""
        written = self.written_behind(needs)
        for name in written:
            if self.own[name].slip:
                return Basis(self, written, {})
        return None

    def bases(self, needs: Collection[str]) -> Iterator[Basis]:
        """The values as written first; then with what the student may have gone on with instead."""
        own, written = self.own, self.written_behind(needs)
        if not [name for name in written if own[name].slip or own[name].span]:  # They are the true values.
            return
        yield Basis(self, written, {})
        doubtful = [name for name in written if own[name].instead]
        if not doubtful:
            return
        choices = [(None, *self.own[name].instead) for name in doubtful]
        combined = sorted(islice(product(*choices), MAX_BASES**2), key=lambda values: -values.count(None))
        for chosen in combined[1:MAX_BASES]:
            replaced = {name: value for name, value in zip(doubtful, chosen, strict=True) if value is not None}
            yield Basis(self, written, replaced)

    def value(self, name: str, formula: Formula, scope: Any) -> Any:
        """What the formula gives for step `name`; None if that is undefined or impossible."""
        try:
            value = formula.compute(scope)
        except Undefined:
            return None
        return value if self.is_possible(name, value) else None

    def expected(self, step: Step) -> Any:
        """What the student should have found, given their earlier values."""
        basis = self.slipped_basis(step.formula.needs)
        value = self.value(step.id, step.formula, basis.scope) if basis else None
        return self.truth[step.id] if value is None else value

    def mistakes(self, step: Step) -> Iterator[tuple[Mistake, Formula]]:
        for mistake in step.mistakes:
            if mistake.formula and applies(mistake, self.truth):
                yield mistake, mistake.formula

    def share_mark(self, step: Step, cause: str, own: Own | None, **fields: object) -> Mark:
        points: Decimal = step.points * self.exam.shares[cause]
        return lesser_mark(points, cause, Message(f"marking.{cause}", **fields), own)


def applies(mistake: Mistake, truth: Any) -> bool:
    try:
        return mistake.when is None or bool(mistake.when.compute(truth))
    except Undefined:
        return False
