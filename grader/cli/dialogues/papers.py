"""The questions of `grade review` about whole papers: whose each is, and which of two counts."""

from grader.classroom import deciding
from grader.classroom.gradebook import Line
from grader.classroom.run import Run
from grader.cli.console import console, show, tell
from grader.errors import InputError
from grader.messages import Language, say
from grader.rendering.terminal import paragraph, usable
from grader.reports.wording import total


def ask_about_papers(run: Run, lang: Language) -> bool:
    """Whether there was anything to ask. Each answer is a line, and an empty one leaves the question open."""
    width, asked = usable(console().width), False
    held = [line for line in run.gradebook().lines if line.doubts]
    groups = dict.fromkeys(tuple(sorted([index, *others])) for index, others in run.register.twins.items())
    try:
        for line in held:
            asked = True
            show(paragraph(f"{line.name}: {line.paper.result.file}", width, style="bold"))
            for doubt in line.doubts:
                show(paragraph(doubt.text(lang), width, 2))
            while (answer := input(say("cli.ask_owner", lang) + " ").strip()) and not _settle(run, line, answer, lang):
                pass
        for group in groups:
            asked = True
            show(
                paragraph(
                    say("cli.handed_in_several", lang, student=run.papers[group[0]].cover.label), width, style="bold"
                )
            )
            for number, index in enumerate(group, 1):
                result = run.papers[index].result
                show(paragraph(f"{result.file}: {total(result, lang)}", width, 2, bullet=f"{number}  "))
            answer = input(say("cli.ask_which", lang) + " ").strip()
            if answer in map(str, range(1, len(group) + 1)):
                deciding.let_count(run, run.papers[group[int(answer) - 1]])
    except (KeyboardInterrupt, EOFError):
        tell("\n" + say("cli.review_stopped", lang))
    return asked


def _settle(run: Run, line: Line, answer: str, lang: Language) -> bool:
    """A single key is left over from the marking, and names nobody."""
    try:
        if answer.lower() == "ok":
            deciding.accept(run, line.paper)
        elif len(answer) > 1:
            deciding.assign(run, line.paper, answer)
    except InputError as error:
        tell(error.text(lang))
        return False
    return True
