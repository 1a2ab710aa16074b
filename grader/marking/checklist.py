"""Sketches and prose wait for the teacher. Keywords only propose."""

from grader.formats.rubric import ItemKeys
from grader.marking.own_work import Work
from grader.marking.verdicts import Mark, review
from grader.messages import Message
from grader.notation.characters import fold
from grader.solution.steps import Step

_SKETCH = review(None, Message("marking.sketch"))
_PROSE = review(None, Message("marking.prose"))


def mark_for_teacher(step: Step, text: str, work: Work) -> Mark:
    mark = _SKETCH if step.kind == "sketch" else _PROSE
    items = step.keys.checklist
    if not text or not any(item.keywords for item in items.values()):
        return mark
    folded = " ".join(fold(text).split())
    return mark._replace(proposed=tuple(name for name, item in items.items() if _is_met(item, folded)))


def _is_met(item: ItemKeys, text: str) -> bool:
    """`a + b` needs both, and `a | b` counts once for either. A word also matches inside a longer one."""
    met = [
        all(any(word.strip() in text for word in group.split("|")) for group in fold(keyword).split("+"))
        for keyword in item.keywords
    ]
    return sum(met) >= item.at_least
