"""What a teacher has to decide, a question at a time across the class, and the saving of each decision."""

from collections.abc import Collection, Sequence
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from grader.classroom.deciding import papers_of, points_up_to
from grader.classroom.marker import Paper
from grader.classroom.record.holdings import Holdings, locked
from grader.classroom.record.marks import TEACHER, decided, ticks_of
from grader.classroom.run import Run
from grader.errors import InputError, did_you_mean
from grader.formats.io.files import write_atomically
from grader.formats.teacher_marks import MarkKeys, empty_marks_text, load_marks, save_marks
from grader.marking.result import StepResult
from grader.messages import Message, listed
from grader.notation.errors import Undefined
from grader.solution.exam import Exam


class Item(NamedTuple):
    position: int
    name: str
    paper: Paper
    exam: Exam
    part: str
    step_id: str


class ReviewQueue:
    """Everything pending; with `step`, that step for everyone, pending or not."""

    def __init__(self, run: Run, student: str = "", step: str = "") -> None:
        assert run.marks_file is not None
        self.run, self.path = run, run.marks_file
        self._marks = run.decisions().by_paper
        names = run.register.names
        chosen = papers_of(run, student) if student else range(len(names))
        self.items: list[Item] = []
        for index in sorted(chosen, key=lambda index: names[index].casefold()):
            paper = run.papers[index]
            exam = run.marker.library.exam(paper.result.exam)
            for part in self._decided(index).result.parts:
                for result in part.steps:
                    is_wanted = exam.step_names.fitting(step) == [result.id] if step else result.verdict == "review"
                    if is_wanted and result.max_points:
                        self.items.append(Item(index, names[index], paper, exam, part.id, result.id))
        if step and not self.items:
            known = {result.id for index in chosen for result in run.papers[index].result.steps if result.max_points}
            raise InputError(Message("classroom.no_such_step", step=step, hint=did_you_mean(step, known)))
        self.items.sort(key=lambda item: (item.exam.id, list(item.exam.steps).index(item.step_id)))

    def _decided(self, index: int) -> Paper:
        paper = self.run.papers[index]
        return (
            decided(paper, self._marks[index], self.run.marker.library.exam(paper.result.exam))
            if index in self._marks
            else paper
        )

    def current(self, item: Item) -> StepResult:
        """With the teacher's marks so far."""
        return self._decided(item.position).result.step(item.step_id)

    def expected(self, item: Item) -> object:
        """The model answer for this student's givens."""
        result = item.paper.result
        solution = self.run.marker.solution_of(item.exam, result.variant)
        try:
            return (
                item.exam.steps[item.step_id].model_answer(solution)
                if item.step_id in item.exam.graph().steps
                else None
            )
        except Undefined:
            return None

    def attachments(self, item: Item) -> list[Path]:
        """At a step that the teacher judges."""
        handin = item.paper.handin if item.exam.steps[item.step_id].by_teacher else None
        return [Holdings(self.path.parent).kept_as(file) for file in (handin.attachments if handin else ())]

    def _own_mark(self, item: Item) -> MarkKeys | None:
        return self._marks.get(item.position, {}).get(item.step_id)

    def earlier_comment(self, item: Item) -> str:
        return earlier.comment if (earlier := self._own_mark(item)) else ""

    def earlier_ticks(self, item: Item) -> list[str]:
        earlier = self._own_mark(item) if self.current(item).cause == TEACHER else None
        return (earlier and ticks_of(earlier, item.exam.steps[item.step_id].keys.checklist)) or []

    def can_take_back(self, item: Item) -> bool:
        """Not the points of a group or of an entry sheet."""
        return self._own_mark(item) in (load_marks(self.path).content.marks if self.path.exists() else ())

    def standing(self, item: Item) -> str:
        """Differs once somebody has decided otherwise, or the rubric gives other points."""
        now = self.current(item)
        return f"{now.verdict} {float(now.points)} of {float(now.max_points)} {self.earlier_comment(item)!a}"

    def require_standing(self, item: Item, seen: str) -> None:
        if self.standing(item) != seen:
            raise InputError(Message("classroom.marked_meanwhile", student=item.name, step=item.step_id))

    def read_points(self, item: Item, text: str) -> Decimal:
        return points_up_to(self.current(item).max_points, text)

    def decide(
        self, item: Item, points: Decimal, comment: str, alike: Sequence[Item] = (), ticked: Collection[str] = ()
    ) -> None:
        """On disk before it returns, for those `alike` too."""
        self._save([(one, _mark_for(one, points, comment, ticked)) for one in (item, *alike)])

    def take_back(self, item: Item) -> None:
        if not self.can_take_back(item):
            raise InputError(Message("classroom.no_own_mark", student=item.name, step=item.step_id))
        self._save([(item, None)])
        self._marks = self.run.decisions().by_paper

    def _save(self, given: list[tuple[Item, MarkKeys | None]]) -> None:
        with locked(self.path.parent):
            seen = [self.standing(item) for item, _ in given]
            self._marks = self.run.decisions().by_paper  # Another process may have marked meanwhile.
            for (item, _), standing in zip(given, seen, strict=True):
                self.require_standing(item, standing)
            self.run.before_deciding()
            if not self.path.exists():
                write_atomically(self.path, empty_marks_text(""))
            save_marks(self.path, [(mark, _replaced(self._own_mark(item), mark)) for item, mark in given])
        for item, mark in given:
            if mark:
                self._marks.setdefault(item.position, {})[item.step_id] = mark

    def decide_only_item(self, points: str, comment: str | None) -> StepResult:
        """Without a comment, the earlier one stays as long as the points do. `-` takes the mark back."""
        if len(self.items) > 1:
            raise InputError(Message("classroom.which_student", names=listed(item.name for item in self.items)))
        [item] = self.items
        if points.strip() == "-":
            self.take_back(item)
            return self.current(item)
        given = self.read_points(item, points)
        kept = self.earlier_comment(item) if given == self.current(item).points else ""
        self.decide(item, given, kept if comment is None else comment)
        return self.current(item)


def _replaced(earlier: MarkKeys | None, mark: MarkKeys | None) -> MarkKeys | None:
    """What was given to another hand-in stays on record."""
    return earlier if earlier and (mark is None or earlier.handin in ("", mark.handin)) else None


def _mark_for(item: Item, points: Decimal, comment: str, ticked: Collection[str]) -> MarkKeys:
    """Ticks that do not add up to the points are not their reason."""
    result, checklist = item.paper.result, item.exam.steps[item.step_id].keys.checklist
    automatic, items = result.step(item.step_id), [name for name in checklist if name in ticked]
    return MarkKeys.model_construct(
        student=item.paper.cover.label,
        step=item.step_id,
        points=points,
        comment=comment.strip(),
        answer=automatic.answer or "",
        exam=result.exam,
        id=item.paper.person.shown_id,
        variant=result.variant or "",
        file=result.file,
        handin=item.paper.prints.answers,
        ticked=", ".join(items) if sum(checklist[name].points for name in items) == points else "",
        automatic=None if automatic.verdict == "review" else automatic.points,
        out_of=automatic.max_points,
    )
