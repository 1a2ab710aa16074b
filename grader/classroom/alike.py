"""One question's answers across the class, with like answers and diagnosed groups side by side."""

from typing import NamedTuple

from grader.classroom.groups import Group
from grader.classroom.record.marks import TEACHER
from grader.classroom.review_queue import Item, ReviewQueue
from grader.messages import word

_ORDER = ("review", "wrong", "partial", "missing", "follow_through", "implied", "correct")


class Pile(NamedTuple):
    items: list[Item]
    group: Group | None
    """Without one, they wrote the same and were marked alike."""


def piles(queue: ReviewQueue, items: list[Item]) -> list[Pile]:
    """What needs the teacher first. The order goes by the automatic marks, so it holds while they are overridden."""
    groups = {(at, group.step): group for group in queue.run.groups for at in group.answers}
    found: dict[object, Pile] = {}
    for item in items:
        group = groups.get((item.position, item.step_id))
        found.setdefault(group.id if group else _likeness(item, queue), Pile([], group)).items.append(item)

    def rank(pile: Pile) -> tuple[int, bool, int]:
        first = pile.items[0]
        verdict = "wrong" if pile.group else first.paper.result.step(first.step_id).verdict
        return _ORDER.index(verdict), pile.group is None, -len(pile.items)

    return sorted(found.values(), key=rank)


def others_alike(queue: ReviewQueue, item: Item, pile: Pile) -> list[Item]:
    """Those of its pile who wrote the same, and have no mark of the teacher's yet."""
    own = _likeness(item, queue)
    others = (one for one in pile.items if one.position != item.position and queue.current(one).cause != TEACHER)
    return [one for one in others if not pile.group or _likeness(one, queue) == own]


def _likeness(item: Item, queue: ReviewQueue) -> object:
    """The same words deserve the same points only after the same slips, and for the same true value."""
    step, result = item.exam.steps[item.step_id], item.paper.result
    answer = result.step(step.id)
    may_be_pictured = answer.verdict == "review" and item.paper.handin and item.paper.handin.attachments
    if not answer.answer or step.field.control == "drawing" or may_be_pictured:
        return item.position
    behind = item.exam.graph().upstream(step.formula.needs)
    slips = [one.answer for one in result.steps if one.id in behind and one.verdict not in ("correct", "implied")]
    expected = word(queue.expected(item), "en")
    return " ".join(answer.answer.split()), answer.verdict, answer.cause, answer.points, expected, *slips
