"""The derivation of each mark: how the text was read, what it was worked out from, and what decided."""

from collections.abc import Iterator
from contextlib import suppress

from grader.marking.judge import marked_under
from grader.marking.own_work import OwnScope, Work
from grader.marking.result import DIAGNOSED, Explained, StepResult
from grader.marking.search.one_slip import unit_of
from grader.marking.verdicts import IN_SOME_FIELDS, Against, Mark
from grader.messages import Joined, Message, listed
from grader.notation.errors import NotationError, Undefined
from grader.notation.expressions.evaluate import Values
from grader.notation.expressions.tree import Column, Symbol, walk
from grader.notation.quantities import Amount
from grader.notation.shaped.values import is_shaped
from grader.notation.shaped.wording import ShapedAmount
from grader.solution.steps import Step
from grader.solution.tables import Row, same_pick

_MOST_INPUTS = 12
_MOST_EDITS = 3


def explanation(step: Step, result: StepResult, work: Work) -> tuple[Explained, ...]:
    mark = work.marks.get(step.id)
    if step.by_teacher or (mark is None and result.verdict == "missing"):
        return ()
    # What is assumed holds only for the steps after the one that pays for it.
    if paid := [name for name, one in work.assumed.items() if one.paid_by == step.id != name]:
        work = marked_under(
            work.account._replace(assumptions=tuple(one for one in work.account.assumptions if one.source not in paid)),
            work.claims,
        )
    lines = [Explained(line, gives_away=False) for line in _of_the_students(step, mark, work)]
    with suppress(Undefined):
        for line in _derivation(step, mark, _against(step, result, work), work):
            lines.append(Explained(line, gives_away=True))
    return tuple(lines)


def _of_the_students(step: Step, mark: Mark | None, work: Work) -> Iterator[Message]:
    if mark and (line := _line_of(step.id, work)) and (read := _read_as(step, mark, work)):
        yield Message(f"explain.found_by_{mark.tie.by}" if mark.tie else "explain.read", line=line, value=read)
    for edit in mark.edits[:_MOST_EDITS] if mark and mark.cause == DIAGNOSED else ():
        yield Message(
            "explain.edited" if edit.step == step.id else "explain.edited_before", step=edit.step, text=edit.text
        )
    behind = [step.id, *work.upstream(step.formula.needs)]
    for name in behind:
        if (assumed := work.assumed.get(name)) and (name != step.id and _uses_own_values(mark)):
            yield Message("explain.assumed", source=name, value=assumed.shown, steps=listed(assumed.witnesses))
    for switch, index in zip(work.exam.switches, work.reading, strict=True):
        taken = switch.alternatives[index]
        if index and not switch.part and taken.formulas.keys() & behind:
            given = [f"{name} = {way.source}" for name, way in taken.formulas.items() if name in work.solution.stated]
            yield Message(
                "explain.convention", name=taken.label or switch.name, option=Joined((taken.name, *given), ", ")
            )


def _uses_own_values(mark: Mark | None) -> bool:
    if mark is None or mark.against is None:
        return mark is not None and mark.verdict != "correct"
    return mark.against.own_values is not None


def _line_of(name: str, work: Work) -> int | None:
    mark = work.marks.get(name)
    if mark and mark.tie:
        return mark.tie.line
    return work.script.lines.get(name) if work.script.texts.get(name) else None


def _read_as(step: Step, mark: Mark, work: Work) -> object:
    if mark.read or not (step.holds_numbers and step.answer_is_value):
        return mark.read or (mark.own and step.answer_is_value and step.worded(mark.own.value, work.truth))
    with suppress(NotationError):
        answer = work.read(step, mark.tie.text if mark.tie else work.script.texts[step.id], work.thousands)
        values: list[object] = []
        for value in answer.values:
            typed = Amount(value.number, value.unit_text, 8)
            if value.unit is None or value.unit.dimension != step.unit.unit.dimension or value.unit == step.unit.unit:
                values.append(typed if value.unit_text or not value.unit else step.unit.show(value.si, 8))
            else:
                shown = step.unit.show(value.si, 8)
                values.append(Joined((typed, shown), " = ") if value.unit_text else shown)
        return listed(values) if values else None
    return None


def _against(step: Step, result: StepResult, work: Work) -> Against:
    """An implied step has the value that the step which shows it went on with."""
    mark = work.marks.get(step.id) or work.marks.get(str(result.reason.fields.get("step")))
    if mark and mark.against:
        return mark.against if step.id in work.marks else mark.against._replace(formula=step.formula)
    return Against(step.formula, {} if _uses_own_values(mark) else None)


def _derivation(step: Step, mark: Mark | None, against: Against, work: Work) -> Iterator[Message]:
    formula = against.formula
    own = None if against.own_values is None else OwnScope(work, dict(against.own_values))
    rule = step.rule(formula)
    if own is not None and work.value(step.id, formula, own) is None:
        yield Message("explain.impossible")
        own = None
    scope = work.truth if own is None else own
    if inputs := [
        _input(name, scope, against, work)
        for name in _inputs(step.compared if step.is_guessable else formula.needs, own is not None, work)
    ]:
        yield Message("explain.inputs", values=Joined(tuple(inputs[:_MOST_INPUTS]), "; "))
    if not step.answer_is_value:
        agrees = mark and mark.points and mark.cause != IN_SOME_FIELDS
        yield Message("explain.same_form" if agrees else "explain.other_form", text=rule)
        return
    value, true = formula.compute(scope), work.truth[step.id]
    mistake = next((one for one in step.mistakes if one.formula is formula), None)
    fields = {"text": rule, "value": step.worded(value, work.truth)}
    yield (
        Message("explain.mistake_gives", name=mistake.name, **fields) if mistake else Message("explain.gives", **fields)
    )
    if not same_pick(value, true):
        yield Message("explain.true_value", value=step.worded(true, work.truth))
    if mark and mark.own and step.is_measured and step.id not in work.assumed:
        yield _comparison(step, mark, mark.own.value, value, work)


def _inputs(needs: tuple[str, ...], is_own: bool, work: Work) -> list[str]:
    """What the formula names, and the student's own values that lie behind those."""
    behind = [name for name in work.upstream(needs) if name in work.own] if is_own else []
    return [name for name in dict.fromkeys((*needs, *behind)) if name not in work.exam.tables]


def _input(name: str, scope: Values, against: Against, work: Work) -> Message:
    value, step, line = scope[name], work.graph.steps.get(name), _line_of(name, work)
    is_own = scope is not work.truth and name in work.own and name not in (against.own_values or ())
    if name in work.solution.stated and name not in work.graph.formulas and not is_own:
        return Message(
            "explain.input_given",
            id=name,
            value=Joined((work.solution.stated[name], *_cells(name, value, against, work)), ", "),
        )
    if step and not step.has_value and line:
        return Message("explain.input_equation", id=name, line=line)
    if step and step.answer_is_value:
        shown = step.worded(value, work.truth)
    elif is_shaped(value):
        shown = ShapedAmount(value, unit_of(name, work))
    else:
        shown = (
            value if isinstance(value, Row) else unit_of(name, work).show(value) if isinstance(value, float) else "…"
        )
    if is_own and name in work.assumed:
        return Message("explain.input_assumed", id=name, value=shown)
    if step is None:
        return Message("explain.input", id=name, value=shown)
    mark = work.marks.get(name)
    if line and (is_own or (mark and mark.verdict == "correct")):
        return Message("explain.input_written", id=name, value=shown, line=line)
    return Message("explain.input_in_place" if line else "explain.input_worked_out", id=name, value=shown, line=line)


def _cells(name: str, row: object, against: Against, work: Work) -> Iterator[object]:
    """Those of a table's row that the formula reads."""
    table, tree = work.exam.table_of(name), against.formula.tree
    columns = (
        (node.name for node in walk(tree) if isinstance(node, Column) and node.owner == Symbol(name)) if tree else ()
    )
    for column in dict.fromkeys(columns):
        if table and isinstance(row, Row):
            yield Joined((column, table.units[column].show(row.column(column))), " = ")


def _comparison(step: Step, mark: Mark, held: float, wanted: float, work: Work) -> Message:
    if mark.cause in work.exam.shares:
        return Message("explain.share", share=Amount(float(100 * work.exam.shares[mark.cause]), "%"))
    miss, allowed = abs(held - wanted), step.tolerance.around(wanted)
    if step.tolerance.absolute or step.tolerance.zero or not wanted:
        off, most = (step.unit.as_difference().show(amount, 3) for amount in (miss, allowed))
    else:
        off, most = (Amount(round(100 * amount / abs(wanted), 2), "%", 3) for amount in (miss, allowed))
    is_excused = miss > allowed and mark.against is not None
    return Message("explain.off_by_rounding" if is_excused else "explain.off", off=off, allowed=most)
