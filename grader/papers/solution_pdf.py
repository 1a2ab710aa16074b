"""The worked solution as a PDF: each part's steps with their points, and what else the rubric accepts."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from grader.messages import Language, decimal_text, say, word
from grader.messages.safe_text import one_line
from grader.notation.errors import Undefined
from grader.notation.expressions.tree import Column, Literal, Operation, walk
from grader.notation.quantities import read_quantity
from grader.papers.content import paper_blocks
from grader.papers.exam_pdf import Copy, words
from grader.papers.template_data import Data, block_data, heading_data, points_text
from grader.rendering.pdf import typeset
from grader.solution.exam import Exam, Reading
from grader.solution.graph import in_working_order
from grader.solution.solution import Solution
from grader.solution.steps import Mistake, Step
from grader.solution.worked.boxes import Box, row, sign
from grader.solution.worked.lines import Line, Working, chain

_WORDS = ("variant", "page", "blank_page", "solution", "teacher_only")


def solution_pdf(copies: Sequence[Copy], lang: Language, is_secret: bool = True) -> bytes:
    papers = [
        {**heading_data(solution, student, lang), "blocks": _SolutionWriter(solution, lang).blocks()}
        for solution, student in copies
    ]
    data = {"lang": lang, "words": words(lang, _WORDS), "papers": papers, "is_secret": is_secret}
    return typeset("solution.typ", data, (), len(copies) == 1)


def _switched(exam: Exam, switch: int, option: int) -> Reading:
    return tuple(option if index == switch else 0 for index in range(len(exam.switches)))


def routes_of(solution: Solution, part: str, lang: Language) -> list[tuple[str, Working, Sequence[Step]]]:
    """Each route with its heading and steps. The steps that all share go with the first."""
    exam, model = solution.exam, Working(solution, lang)
    index = next((index for index, switch in enumerate(exam.switches) if switch.part == part), None)
    if index is None or len(exam.switches[index].alternatives) == 1:
        return [("", model, model.graph.parts[part])]
    routes: list[tuple[str, Working, Sequence[Step]]] = []
    for option, route in enumerate(exam.switches[index].alternatives):
        working = Working(solution, lang, _switched(exam, index, option))
        own = {step.id for step in route.steps}
        steps = [step for step in working.graph.parts[part] if option == 0 or step.id in own]
        if not solution.undefined_step(working.reading, steps):
            routes.append(
                (say("paper.route", lang, number=option + 1, label=route.label or route.name), working, steps)
            )
    return routes


class _SolutionWriter:
    def __init__(self, solution: Solution, lang: Language) -> None:
        self.solution, self.exam, self.lang = solution, solution.exam, lang
        self.model = Working(solution, lang)
        self.written: set[object] = set()
        """The values, conventions and errata that have been shown; each is shown once."""

    def is_new(self, item: object) -> bool:
        is_new = item not in self.written
        self.written.add(item)
        return is_new

    def blocks(self) -> list[Data]:
        blocks = []
        for block in paper_blocks(self.solution, self.lang):
            data = block_data(block, self.exam, self.lang)
            shown = {key: data[key] for key in ("number", "title", "text", "points", "givens")}
            if block.points is not None:
                shown["routes"] = [
                    {
                        "title": one_line(title),
                        "steps": [self.step(step, working) for step in _in_order(steps, working)],
                    }
                    for title, working, steps in routes_of(self.solution, block.number, self.lang)
                ]
                shown["accepted"] = list(self.conventions(block.number))
            blocks.append(shown)
        return blocks

    def step(self, step: Step, working: Working) -> Data:
        checklist = step.keys.checklist.values()
        return {
            "id": self.exam.answer_id(step.id, self.lang),
            "label": working.text(step.keys.label.text(self.lang)),
            "points": decimal_text(step.points, self.lang),
            "lines": [
                *self.values_for(step, working),
                *working.preliminaries(step.formula.tree),
                *step.worked_lines(working),
            ],
            "checklist": [
                (working.text(item.text.text(self.lang)), word(item.points, self.lang)) for item in checklist
            ],
            "notes": list(self.notes(step, working)),
        }

    def values_for(self, step: Step, working: Working) -> Iterator[Line]:
        """The named values that this step is the first to use."""
        values, graph = self.exam.values, working.graph
        used = [name for name in graph.upstream(step.formula.needs, lambda name: name not in values) if name in values]
        for name in in_working_order({name: graph.formulas[name] for name in used}, used):
            if self.is_new(name):
                yield from working.preliminaries(graph.formulas[name].tree)
                yield working.value_line(name)

    def notes(self, step: Step, working: Working) -> Iterator[Line]:
        for way in step.also:
            if way.tree:
                yield [working.said("also"), *chain(working.symbol(step.id).box, working.symbols(way.tree))]
        for node in walk(step.formula.tree) if step.formula.tree else ():
            column = node.operands[1] if isinstance(node, Operation) and node.name == "curve" else None
            if isinstance(column, Column) and (table := working.table_of(column.owner)):
                yield [working.said("read_off", table=table.source.content.title or table.id)]
        if step.keys.tolerance:
            yield [working.said("tolerance", tolerance=read_quantity(step.keys.tolerance))]
        if step.keys.either_sign:
            yield [working.said("either_sign")]
        for mistake in step.mistakes:
            # With these givens the mistake may lead nowhere; then nobody writes its result.
            with suppress(Undefined):
                if result := _mistaken(step, mistake, working):
                    earns = working.said(
                        "mistake_earns", points=points_text(mistake.points, self.lang), hint=mistake.hint
                    )
                    yield [working.said("mistake"), result, earns]
        # An erratum speaks of the published numbers, which a variant does not have.
        if step.keys.erratum and not self.solution.variant and self.is_new(step.keys.erratum):
            yield [working.said("erratum", text=step.keys.erratum)]

    def conventions(self, part: str) -> Iterator[Line]:
        """For each other accepted convention, the results of this part that it changes."""
        for index, switch in enumerate(self.exam.switches):
            keys = self.exam.rubric.content.conventions.get(switch.name) if switch.part is None else None
            for option, alternative in enumerate(switch.alternatives[1:] if keys else (), start=1):
                other = Working(self.solution, self.lang, _switched(self.exam, index, option))
                with suppress(Undefined):
                    if keys and (changed := self.changed_results(part, other)):
                        replaced = {name: formula.tree for name, formula in alternative.formulas.items()}
                        stated = [
                            row(other.symbol(name).box, sign("="), other.symbols(tree), sign(";"))
                            for name, tree in replaced.items()
                            if tree and (isinstance(tree, Literal) or self.is_new((alternative, name)))
                        ]
                        yield [other.said("also_accepted", convention=keys.label or switch.name), *stated, *changed]

    def changed_results(self, part: str, other: Working) -> list[Box]:
        changed = [
            (other.symbol(step.id).box, sign("="), answer)
            for step in other.graph.parts[part]
            if not step.by_teacher
            and (answer := step.result(other)) != self.model.graph.steps[step.id].result(self.model)
        ]
        return [row(*boxes, sign("." if boxes is changed[-1] else ";")) for boxes in changed]


def _in_order(steps: Sequence[Step], working: Working) -> list[Step]:
    """Each after those it needs."""
    return [step for step in working.graph.steps.values() if step in steps]


def _mistaken(step: Step, mistake: Mistake, working: Working) -> Box | None:
    """What a student who makes the mistake writes, unless that is the right answer here."""
    if mistake.when and not mistake.when.compute(working.scope):
        return None
    if not mistake.formula or not mistake.formula.tree:
        return working.text(" / ".join(step.keys.mistakes[mistake.name].says))
    result = step.mistaken_result(mistake.formula.tree, working)
    return None if result == step.result(working) else result
