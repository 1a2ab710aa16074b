"""The screen and keys of `grade review`."""

import sys
from collections.abc import Iterator
from decimal import Decimal

from rich.text import Text

from grader.classroom.review_queue import Item, ReviewQueue
from grader.cli.console import console, show, tell
from grader.cli.dialogues.keys import Entry, piped_line, typed_line, understood
from grader.errors import InputError
from grader.formats.markup.plain import readable
from grader.marking.result import ZERO, StepResult
from grader.messages import Language, decimal_text, say, word
from grader.messages.safe_text import one_line
from grader.rendering.terminal import paragraph, usable
from grader.reports.wording import step_points, verdict_word

_ENTER = "\n"


class _Stop(Exception):
    pass


class Dialogue:
    def __init__(self, queue: ReviewQueue, lang: Language) -> None:
        self.queue, self.lang = queue, lang
        self.width = usable(console().width)

    def run(self) -> bool:
        """False if the teacher stopped."""
        items, at, question = self.queue.items, 0, None
        try:
            while at < len(items):
                if question != (items[at].exam, items[at].step_id):
                    question = (items[at].exam, items[at].step_id)
                    show(self._question(items[at]))
                at = max(0, at + self._ask(items[at], at + 1))
        except (_Stop, KeyboardInterrupt, EOFError):
            tell("\n" + say("cli.review_stopped", self.lang))
            return False
        return True

    def _question(self, item: Item) -> Iterator[Text]:
        step, lang = item.exam.steps[item.step_id], self.lang
        yield Text()
        heading = say(
            "cli.review_question", lang, part=item.part, step=step.id, points=step.points, label=step.keys.label
        )
        yield from paragraph(heading, self.width, style="bold reverse")
        yield from paragraph(readable(item.exam.paper.content.parts[item.part].text.text(lang)), self.width)
        if step.keys.model:
            yield from paragraph(say("report.expected", lang, value=step.keys.model), self.width, style="dim")
        keys = f"{say('cli.review_keys', lang)}. {say('handback.review_enter', lang)}"
        yield from paragraph(
            f"{say('cli.review_tick_keys', lang)} {keys}" if step.keys.checklist else keys, self.width, style="dim"
        )

    def _ask(self, item: Item, number: int) -> int:
        """How far to move on: 1, 0 for again, or -1 for back."""
        result, checklist = self.queue.current(item), item.exam.steps[item.step_id].keys.checklist
        ticked = None if result.proposed is None or result.verdict != "review" else set(result.proposed)
        comment = self.queue.earlier_comment(item)
        show(self._paper(item, result, number))
        show(self._checklist(item, ticked))
        while True:
            ticks, key, number_typed = self._entry(item, ticked)
            points = {"a": result.max_points, "h": result.max_points / 2}.get(key)
            ticked = self._switched(item, ticked, ticks)
            if ticks and not sys.stdin.isatty():
                show(self._checklist(item, ticked))
            if key in ("s", "b"):
                return 1 if key == "s" else -1
            if key == "q":
                raise _Stop
            if key == "c":
                comment = self._line("cli.review_comment")
            elif key == "p":
                points = self._read_points(item, self._line("cli.review_points"))
            elif number_typed and (points := self._read_points(item, number_typed)) is None:
                self._stop_a_script()
            elif key == _ENTER and ticked is not None:
                points = sum((checklist[name].points for name in ticked), ZERO)
            if points is not None:
                if item.paper.result.step(item.step_id).verdict != "review" and not comment:
                    comment = self._line("cli.review_comment")
                return self._save(item, points, comment, ticked or set())

    def _save(self, item: Item, points: Decimal, comment: str, ticked: set[str]) -> int:
        try:
            self.queue.decide(item, points, comment, ticked=ticked)
        except InputError as error:
            if error.message.key != "classroom.marked_meanwhile":
                raise
            tell(error.text(self.lang))
            self._stop_a_script()
            return 0
        saved = say("cli.review_saved", self.lang, points=points, most=self.queue.current(item).max_points)
        show(paragraph(saved, self.width, 2, "green"))
        return 1

    def _paper(self, item: Item, result: StepResult, number: int) -> Iterator[Text]:
        lang = self.lang
        yield Text()
        yield from paragraph(f"[{number}/{len(self.queue.items)}] {item.name}", self.width, style="bold")
        yield from paragraph(result.answer or say("cli.review_on_paper", lang), self.width, 2, bullet="> ")
        if result.reason.key not in ("marking.sketch", "marking.prose"):
            now = f"{verdict_word(result, lang)}, {step_points(result, lang)}: {result.reason.text(lang)}"
            yield from paragraph(now, self.width, 2, "italic")
        for path in self.queue.attachments(item):
            yield from paragraph(say("cli.review_attachment", lang, file=path), self.width, 2)
        for text in (text for line in result.derivation for text in line.message.text(lang).split("\n")):
            yield from paragraph(text, self.width, 4, "dim")
        if not item.exam.steps[item.step_id].keys.model and (expected := self.queue.expected(item)):
            yield from paragraph(say("report.expected", lang, value=word(expected, lang)), self.width, 2, "dim")

    def _checklist(self, item: Item, ticked: set[str] | None) -> Iterator[Text]:
        checklist = item.exam.steps[item.step_id].keys.checklist
        for number, (name, entry) in enumerate(checklist.items(), 1):
            text = f"{entry.text.text(self.lang)} ({decimal_text(entry.points, self.lang)})"
            yield from paragraph(text, self.width, 2, bullet=f"{number} [{'x' if name in (ticked or ()) else ' '}] ")
        if ticked is not None:
            points = sum((checklist[name].points for name in ticked), ZERO)
            yield from paragraph(say("cli.review_proposal", self.lang, points=points), self.width, 2, "cyan")

    def _read_points(self, item: Item, text: str) -> Decimal | None:
        try:
            return self.queue.read_points(item, text)
        except InputError as error:
            tell(error.text(self.lang))
            return None

    def _entry(self, item: Item, ticked: set[str] | None) -> Entry:
        def show_ticks(ticks: tuple[int, ...]) -> None:
            show(self._checklist(item, self._switched(item, ticked, ticks)))

        items = len(item.exam.steps[item.step_id].keys.checklist)
        typed = typed_line(items, show_ticks) if sys.stdin.isatty() else piped_line()
        entry = understood(typed, items)
        if entry is None:
            tell(say("handback.review_not_understood", self.lang, typed=one_line(typed, 40)))
            self._stop_a_script()
        return entry or Entry()

    @staticmethod
    def _switched(item: Item, ticked: set[str] | None, ticks: tuple[int, ...]) -> set[str] | None:
        names = list(item.exam.steps[item.step_id].keys.checklist)
        for tick in ticks:
            ticked = (ticked or set()) ^ {names[tick]}
        return ticked

    @staticmethod
    def _stop_a_script() -> None:
        """Its next line was meant for the next paper."""
        if not sys.stdin.isatty():
            raise _Stop

    def _line(self, prompt: str) -> str:
        return input(f"  {say(prompt, self.lang)} ").strip()
