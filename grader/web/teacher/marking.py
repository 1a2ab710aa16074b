"""One question at a time, across the class."""

from collections import Counter
from pathlib import PurePosixPath
from typing import Any

from flask import Blueprint, Response, request, url_for
from werkzeug.exceptions import NotFound

from grader.classroom import deciding
from grader.classroom.alike import Pile, others_alike, piles
from grader.classroom.online.desk import photo_prefix
from grader.classroom.online.refusals import Refused
from grader.classroom.review_queue import Item, ReviewQueue
from grader.classroom.run import Run
from grader.formats.markup.plain import readable
from grader.messages import Message
from grader.reports.group_text import group_text
from grader.web.replies import go
from grader.web.requests import body, grading, language, text
from grader.web.teacher.common import decision, key_of, teachers_page

routes = Blueprint("mark", __name__)


class _Question:
    """The one that the address names."""

    def __init__(self, run: Run) -> None:
        self.exam, self.step = request.args.get("exam", ""), request.args.get("step", "")
        self.queue = ReviewQueue(run, step=self.step)
        self.piles = piles(self.queue, [item for item in self.queue.items if item.exam.id == self.exam])
        self.items = [item for pile in self.piles for item in pile.items]
        if not self.items:
            raise NotFound

    def item_with(self, key: str) -> Item:
        for item in self.items:
            if key_of(item.paper) == key:
                return item
        raise Refused(Message("web.paper_gone"))

    def pile_of(self, item: Item) -> Pile:
        return next(pile for pile in self.piles if item.position in (one.position for one in pile.items))

    def url_of(self, item: Item) -> str:
        return url_for(".question", exam=self.exam, step=self.step, at=key_of(item.paper))

    def is_pending(self, item: Item) -> bool:
        return self.queue.current(item).verdict == "review"

    def after(self, item: Item) -> list[Item]:
        """The others, from the next one round to the one before."""
        at = [one.position for one in self.items].index(item.position)
        return [*self.items[at + 1 :], *self.items[:at]]


@routes.get("/mark")
def questions() -> str:
    marks = grading().marks()
    counts = Counter(
        (line.paper.result.exam, step.id, kind)
        for line in marks.book.lines
        for step in line.paper.result.steps
        for kind in ("all", step.verdict)
        if step.max_points
    )
    groups = Counter((group.exam.id, group.step) for group, _ in marks.book.groups if not group.ruling)
    exams = [marks.run.marker.library.exam(name) for name in marks.book.by_exam]
    return teachers_page("questions", exams=exams, counts=counts, groups=groups, first=_first_pending(marks.run))


def _first_pending(run: Run) -> str | None:
    item = next(iter(ReviewQueue(run).items), None)
    return url_for(".question", exam=item.exam.id, step=item.step_id) if item else None


@routes.get("/mark/question")
def question() -> str:
    found = _Question(grading().run())
    queue, lang, key = found.queue, language(), request.args.get("at")
    item = found.item_with(key) if key else next(filter(found.is_pending, found.items), found.items[0])
    pile, others, result = found.pile_of(item), found.after(item), queue.current(item)
    step, solution = item.exam.steps[item.step_id], queue.run.marker.solution_of(item.exam, item.paper.result.variant)
    return teachers_page(
        "question",
        found=found,
        item=item,
        step=step,
        result=result,
        comment=queue.earlier_comment(item),
        ticked=(result.proposed or ()) if result.verdict == "review" else queue.earlier_ticks(item),
        wording=readable(solution.fill(item.exam.paper.content.parts[item.part].text).text(lang)),
        expected=step.keys.model or queue.expected(item),
        working=[
            one for one in item.paper.result.steps if one.answer and one.id != step.id and _is_before(one.id, item)
        ],
        notes=[note.text for note in grading().working_of(item.paper, item.exam) if note.part in ("", item.part)],
        attachments=_attachments(item),
        alike=others_alike(queue, item, pile),
        group=pile.group and group_text(pile.group, [one.name for one in pile.items], lang),
        group_is_decided=bool(pile.group and pile.group.ruling),
        previous=found.url_of(others[-1]) if others else None,
        following=found.url_of(others[0]) if others else None,
    )


def _is_before(name: str, item: Item) -> bool:
    """In its part, or leading to it."""
    needs = item.exam.steps[item.step_id].formula.needs
    return item.exam.steps[name].part == item.part or name in item.exam.graph().upstream(needs, lambda _: True)


def _attachments(item: Item) -> list[dict[str, Any]]:
    """Those that were added at this question are shown alone, if there are any."""
    files = [PurePosixPath(file).name for file in (item.paper.handin.attachments if item.paper.handin else ())]
    own = [name for name in files if name.rpartition("-")[0] + "-" == photo_prefix(item.step_id)]
    shown = own or (files if item.exam.steps[item.step_id].by_teacher else [])
    return [
        {
            "name": name,
            "url": url_for("papers.attachment", key=key_of(item.paper), number=number),
            "is_shown": name in shown and name.lower().endswith((".jpg", ".jpeg", ".png", ".gif")),
        }
        for number, name in enumerate(files)
    ]


def _own_page() -> str:
    return f"{url_for('.question')}?{request.query_string.decode('ascii', 'ignore')}"


@routes.post("/mark/question/points")
def give_points() -> Response:
    with decision(_own_page()) as taken:
        found = _Question(taken.run)
        queue, item = found.queue, found.item_with(request.args.get("at", ""))
        queue.require_standing(item, text("standing"))
        if "back" in body() or text("points").strip() == "-":
            queue.take_back(item)
            taken.what = Message("web.taken_back", student=item.name, step=item.step_id)
            return go(found.url_of(item), taken.what)
        points, now = queue.read_points(item, text("points")), queue.current(item)
        chosen = text("alike").split()
        alike = [one for one in others_alike(queue, item, found.pile_of(item)) if key_of(one.paper) in chosen]
        # Whoever only leafs through must not freeze the mark of the rubric or of a group.
        is_kept = now.verdict != "review" and points == now.points and not queue.can_take_back(item)
        if not is_kept or text("comment").strip() != queue.earlier_comment(item):
            ticked = [name for name in item.exam.steps[item.step_id].keys.checklist if f"item {name}" in body()]
            queue.decide(item, points, text("comment"), alike, ticked)
            fields = {"student": item.name, "step": item.step_id, "points": points, "count": len(alike)}
            taken.what = Message("web.given_to_several" if alike else "web.given", **fields)
        said = taken.what or Message("web.left_as_it_was", student=item.name, step=item.step_id)
        done = {one.position for one in alike}
        others = [one for one in found.after(item) if one.position not in done]
        if now.verdict != "review":
            return go(found.url_of(others[0] if others else item), said)
        following = next(filter(found.is_pending, others), None)
        return go(found.url_of(following) if following else _first_pending(taken.run) or url_for(".questions"), said)


@routes.post("/mark/question/meant")
def read_as() -> Response:
    with decision(_own_page()) as taken:
        item = _Question(taken.run).item_with(request.args.get("at", ""))
        deciding.read_as(taken.run, item.paper, item.step_id, text("text"))
        key = "web.now_read_as" if text("text").strip() else "web.read_as_typed"
        taken.what = Message(key, student=item.name, step=item.step_id, text=text("text"))
    return go(said=taken.what)


@routes.post("/groups")
def decide_group() -> Response:
    """`-` for the points takes the decision back."""
    name, is_taken_back = request.args.get("id", ""), text("points").strip() == "-" or "back" in body()
    said = Message("web.group_taken_back" if is_taken_back else "web.group_given", points=text("points").strip())
    with decision(url_for(".questions")) as taken:
        run, taken.what = taken.run, said
        if is_taken_back:
            deciding.take_group_back(run, name)
        else:
            deciding.decide_group(run, deciding.group_named(run, name), text("points"), text("comment"))
    return go(said=said)


@routes.post("/undo")
def undo() -> Response:
    what, where = grading().undo()
    return go(url_for("overview.the_class") + where, Message("web.undone", what=what))
