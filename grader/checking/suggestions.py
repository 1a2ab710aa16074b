"""For an author: the likely mistakes that would pass as right, and those worth naming."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from grader.checking.findings import Finding, finding
from grader.notation.errors import Undefined
from grader.notation.expressions.writing import written_out
from grader.solution.edits.catalogue import edits_of, size
from grader.solution.edits.edit import Edit
from grader.solution.exam import Reading
from grader.solution.solution import Solution
from grader.solution.steps import Step

MOST_FOR_A_STEP = 2
_FEW_NODES = 4
# Of the rules, those that stand for a misunderstanding rather than a slip of the hand; the most telling first.
_TELLING = (
    *("celsius", "two_pi", "gravity", "sides_added", "other_function", "twice_or_half"),
    *("factor_dropped", "term_dropped", "sign_turned"),
)


def suggestions(printed: Solution) -> Iterator[Finding]:
    """With the printed givens."""
    exam = printed.exam
    routed = {step: reading for reading in reversed(exam.readings) for step in exam.graph(reading).steps.values()}
    for step in (step for step in exam.all_steps if step in routed and step.is_measured and step.points):
        with suppress(Undefined):
            yield from _of_step(step, routed[step], printed)


def _of_step(step: Step, reading: Reading, printed: Solution) -> Iterator[Finding]:
    scope = printed.scope(reading)
    true, values = scope[step.id], {}
    for edit in (edit for edit in edits_of(step, printed.exam, reading) if edit.formula.spot is step.formula.spot):
        with suppress(Undefined):
            values[edit] = edit.formula.compute(scope)
    passing = (edit for edit, value in values.items() if step.is_same(value, true) and _is_likely(edit, step, printed))
    for edit in islice(passing, MOST_FOR_A_STEP):
        value = step.unit.show(values[edit])
        yield finding("would-pass", step.formula.spot.place, step=step.id, text=edit.kept.text, value=value)
    taken = [true, *(mistake.formula.compute(scope) for mistake in step.mistakes if mistake.formula)]
    telling = (
        edit for rule in _TELLING for edit in values if edit.kept.meaning.rule == rule and _is_telling(edit, step)
    )
    rules: list[str] = []
    for edit in telling:
        value, rule = values[edit], edit.kept.meaning.rule
        is_new = rule not in rules and not any(step.is_same(value, other, 3) for other in taken)
        if is_new and value * true > 0 and len(rules) + len(step.mistakes) < MOST_FOR_A_STEP:
            taken.append(value)
            rules.append(rule)
            lines = edit.kept.as_named_mistake(step.points / 2)
            yield finding("worth-naming", step.spot.place, step=step.id, value=step.unit.show(value), text=lines)


def _is_likely(edit: Edit, step: Step, printed: Solution) -> bool:
    """An earlier result in place of a value that it equals is mostly the same thing under another name."""
    changed = set(edit.formula.needs) ^ set(step.formula.needs)
    is_other_given = edit.meanings[0].rule in ("other_value", "values_exchanged") and changed <= printed.stated.keys()
    return not edit.rank or is_other_given


def _is_telling(edit: Edit, step: Step) -> bool:
    """Students leave things out far more often than they add them. Of only two terms or factors, nobody forgets one."""
    (rule, place), text, right = edit.kept.meaning, edit.kept.text, step.formula.tree
    left, whole = size(edit.formula), size(step.formula)
    if edit.rank or right is None or (left > whole and rule != "celsius"):
        return False
    if rule in ("term_dropped", "sign_turned", "factor_dropped"):
        return bool(place) and left > _FEW_NODES
    if rule == "other_function":
        return text.count("tan(") == written_out(right).count("tan(") or ("tan(" not in text and "sin(" in text)
    return rule != "twice_or_half" or text.count("2 * pi") == written_out(right).count("2 * pi")
