"""What a student's report says, and in which order. The terminal and the PDF only draw it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from grader.classroom.record.marks import OUTDATED, TEACHER
from grader.marking.result import FULL_VERDICTS, PartResult, Result, StepResult, Verdict
from grader.messages import Language, Message, decimal_text, say, word
from grader.notation.statements import is_blank
from grader.reports.wording import out_of, renamed, step_points
from grader.solution.exam import Exam

_SECTIONS = ("report.lost", "report.waiting", "report.blank", "report.earned", "report.not_counted")
_LOST, _WAITING, _BLANK, _EARNED, _NOT_COUNTED = _SECTIONS
_PUZZLING = (("wrong", None), ("partial", "sign"))


@dataclass(frozen=True, kw_only=True)
class Row:
    """A step, or a whole part in which nothing is written."""

    part: str
    verdict: Verdict
    points: str
    step: str = ""
    """The id; empty for a whole part."""
    answer: str = ""
    aside: str = ""
    """Stands in place of an answer, and may be cut short."""
    expected: str = ""
    notes: tuple[str, ...] = ()
    """Paragraphs below the row. A row without any keeps to one line."""


@dataclass(frozen=True)
class Section:
    heading: str
    rows: Sequence[Row]
    points: str = ""


@dataclass(frozen=True)
class Outline:
    result: Result
    exam: Exam
    lang: Language
    name_of: Callable[[str], str]
    """What the reader knows an id as."""

    def losses_first(self) -> list[Section]:
        """Each step once, and a reason only where it tells the student something."""
        rows: dict[str, list[Row]] = {key: [] for key in _SECTIONS}
        for part in self.result.parts:
            for key, row in self._placed_rows(part):
                rows[_NOT_COUNTED if part.dropped else key].append(row)
        return [Section(say(key, self.lang), found) for key, found in rows.items() if found]

    def part_by_part(self) -> list[Section]:
        """Every reason for every step."""
        return [
            Section(
                say("report.part_dropped" if part.dropped else "report.part", self.lang, part=part.id),
                [
                    replace(self._row(part, step, self._reason(step)), part="", aside="" if step.answer else "–")
                    for step in _shown_steps(part)
                ],
                out_of(part.points, part.max_points, self.lang),
            )
            for part in self.result.parts
        ]

    def conventions(self, every: bool = False) -> list[str]:
        """One that bears only on answers that are right, or whose fault is named, would answer no question."""
        faulted = {step.id for step in self.result.steps if (step.verdict, step.cause) in _PUZZLING}
        harmless = {
            (alternative.label or switch.name, alternative.name)
            for switch, steps in self.exam.steps_under.items()
            if not steps & faulted
            for alternative in switch.alternatives
        }
        return [
            say("report.convention", self.lang, name=name, option=option)
            for name, option in self.result.conventions
            if every or self._is_revealed or (name, option) not in harmless
        ]

    @property
    def _is_revealed(self) -> bool:
        return any(step.expected for step in self.result.steps)

    def _placed_rows(self, part: PartResult) -> Iterator[tuple[str, Row]]:
        steps = _shown_steps(part)
        is_unwritten = all(step.verdict == "missing" or self._is_on_paper(step) for step in steps)
        if steps and is_unwritten and not self._is_revealed:
            is_announced = all(step.verdict == "review" and step.answer for step in steps)
            yield _WAITING if is_announced else _BLANK, self._blank_row(part, steps)
            return
        # Missing steps with the same reason say it once, below the last of them.
        last_missing = {self._said(step.reason): step for step in steps if step.verdict == "missing"}
        for step in steps:
            if step.verdict in FULL_VERDICTS:
                has_comment = step.cause == TEACHER and step.reason.fields.get("comment")
                yield _EARNED, self._row(part, step, self._reason(step) if has_comment else "")
            elif step.verdict == "missing":
                reason = self._said(step.reason)
                is_said = step.reason.key != "marking.missing" and last_missing[reason] is step and not is_unwritten
                yield _BLANK if is_unwritten else _LOST, self._row(part, step, reason if is_said else "")
            else:
                yield _WAITING if step.verdict == "review" else _LOST, self._row(part, step, self._reason(step))

    def _is_on_paper(self, step: StepResult) -> bool:
        is_drawn = self.exam.steps[step.id].field.control == "drawing"
        return is_drawn and step.verdict == "review" and step.cause != OUTDATED

    def _blank_row(self, part: PartResult, steps: list[StepResult]) -> Row:
        lang = self.lang
        if all(step.verdict == "review" for step in steps):
            points = f"? / {decimal_text(part.max_points, lang)}"
            return Row(part=part.id, verdict="review", points=points, aside=say("report.sketch_only", lang))
        if part.pending_points:
            aside = say("report.sketch_pending", lang, points=part.pending_points)
        else:
            asked = [step for step in steps if step.id in self.exam.asked] or steps
            aside = "; ".join(self._label(step) or self.name_of(step.id) for step in asked)
        return Row(part=part.id, verdict="missing", points=out_of(part.points, part.max_points, lang), aside=aside)

    def _row(self, part: PartResult, step: StepResult, reason: str) -> Row:
        has_model = step.expected and word(step.expected, self.lang)
        expected = say("report.expected", self.lang, value=step.expected) if has_model else ""
        needs_label = is_blank(step.answer or "") and not expected and (step.verdict == "missing" or not reason)
        return Row(
            part=part.id,
            step=step.id,
            verdict=step.verdict,
            points=step_points(step, self.lang),
            answer=step.answer or "",
            aside=self._label(step) if needs_label else "",
            expected=expected,
            notes=tuple(filter(None, (reason, *map(self._said, self.result.explanation(step))))),
        )

    def _label(self, step: StepResult) -> str:
        return step.label.text(self.lang)

    def _reason(self, step: StepResult) -> str:
        return ": ".join(filter(None, (self._label(step), self._said(step.reason))))

    def _said(self, message: Message) -> str:
        return renamed(message, self.name_of).text(self.lang)


def _shown_steps(part: PartResult) -> list[StepResult]:
    """A step that is worth nothing and was not written is not worth a line."""
    return [step for step in part.steps if step.max_points or step.answer or part.dropped]
