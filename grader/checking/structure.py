"""What loading an exam lets pass, but a class would stumble over."""

import re
from collections.abc import Iterator
from pathlib import Path

from pydantic import BaseModel

from grader.checking.findings import Finding, finding
from grader.checking.wording import named_givens, unprintable_figure, unset_mathematics
from grader.errors import Place, did_you_mean
from grader.formats.document import Spot
from grader.formats.exam import BlockKeys
from grader.formats.io.files import read_text
from grader.messages import LANGUAGES, Text
from grader.solution.exam import Exam
from grader.solution.formulas import is_broken

# `150,000` is read as 150 in a teacher's file, and so is a whole sum of money like `150.000 €`.
_LOOKS_LIKE_THOUSANDS = re.compile(
    r"(?<![\w.,])[1-9][0-9]{0,2}(?:,[0-9]{3}|\.000|\.[0-9]{3}(?= *(?:€|EUR)))(?![0-9.,])"
)
# To YAML, the rest of `text: Take bar #4` is a comment.
_CUT_AT_HASH = re.compile(r""" *(?:text|title|label|hint|model|en|de): [^"'{|>#][^#]*\S #[0-9]""")


def check_structure(exam: Exam) -> Iterator[Finding]:
    content, root = exam.paper.content, exam.paper.root
    blocks: list[tuple[BlockKeys, Spot]] = [(keys, root / "parts" / name) for name, keys in content.parts.items()]
    blocks += [(keys, root / "sections" / name) for name, keys in content.sections.items()]
    for keys, spot in blocks:
        yield from _references(exam, keys, spot)
    yield from _check_text(exam, content.text, root / "text")
    for name in content.sections:
        if not any(part == name or part.startswith(name + ".") for part in content.parts):
            yield finding("unknown-reference", (root / "sections" / name).place, name=name, hint=Text())
    for block, givens in (("givens", content.givens), ("constants", content.constants)):
        for name, given in givens.items():
            if number := _LOOKS_LIKE_THOUSANDS.search(given.value):
                yield finding("ambiguous-number", (root / block / name / "value").place, number=number[0])
    for document in (exam.paper, exam.rubric):
        yield from missing_translations(document.content, document.root)
        for line, source in enumerate(read_text(Path(document.root.file)).split("\n"), 1):
            if _CUT_AT_HASH.match(source):
                yield finding("cut-text", Place(document.root.file, line))
    # A formula that cannot be read may well be the one that uses a given, or leads to a step.
    formulas = [formula for step in exam.all_steps for formula in step.all_formulas] + [*exam.values.values()]
    if not any(map(is_broken, (*formulas, *exam.graph().formulas.values()))):
        used = {need for formula in formulas for need in formula.needs}
        yield from _unused_givens(exam, used, [content.text, *(keys.text for keys, _ in blocks)])
        yield from _unreachable_points(exam)


def _references(exam: Exam, keys: BlockKeys, spot: Spot) -> Iterator[Finding]:
    stated = [*exam.paper.content.givens, *exam.paper.content.constants]
    for index, name in enumerate(keys.figures):
        if path := exam.course.figure(name):
            yield from unprintable_figure(path)
        else:
            yield finding("missing-figure", (spot / "figures" / index).place, name=name)
    for name in keys.givens:
        if name not in stated:
            yield finding("unknown-reference", (spot / "givens").place, name=name, hint=did_you_mean(name, stated))
    for name, columns in keys.tables.items():
        table = exam.compiler.shelf.get(name, spot / "tables" / name)
        for column in columns if table else ():
            if table and column not in table.units:
                hint = did_you_mean(column, table.units)
                yield finding("unknown-reference", (spot / "tables" / name).place, name=column, hint=hint)
    yield from _check_text(exam, keys.text, spot / "text")


def _check_text(exam: Exam, text: Text, spot: Spot) -> Iterator[Finding]:
    stated = [*exam.paper.content.givens, *exam.paper.content.constants]
    yield from unset_mathematics(text, frozenset(stated), spot)
    for name in named_givens(text, frozenset(stated)):
        if name not in stated:
            yield finding("unknown-reference", spot.place, name=name, hint=did_you_mean(name, stated))


def missing_translations(value: object, spot: Spot) -> Iterator[Finding]:
    """A plain text serves both languages; one that names a language should name both."""
    if isinstance(value, Text):
        for lang in LANGUAGES if value else ():
            if not getattr(value, lang):
                yield finding("missing-translation", spot.place, language=lang)
    elif isinstance(value, BaseModel | dict):
        for key, inner in dict(value).items():
            yield from missing_translations(inner, spot / key)


def _unused_givens(exam: Exam, used: set[str], texts: list[Text]) -> Iterator[Finding]:
    alternatives = (alternative for switch in exam.switches for alternative in switch.alternatives)
    used = used.union(*(formula.needs for other in alternatives for formula in other.formulas.values()))
    used = used.union(*(named_givens(text, frozenset((*exam.givens, *exam.constants))) for text in texts))
    for block, givens in (("givens", exam.givens), ("constants", exam.constants)):
        for name in givens:
            if name not in used:
                yield finding("unused-given", (exam.paper.root / block / name).place, id=name)


def _unreachable_points(exam: Exam) -> Iterator[Finding]:
    """A student who answers what is asked, and rightly, must be able to earn everything."""
    for reading in exam.readings if not exam.policy.demand_working else ():
        graph = exam.graph(reading)
        for part in exam.parts.values():
            asked = [step for step in graph.parts[part.id] if step.id in part.asks]
            behind = graph.upstream([step.id for step in asked if not step.is_guessable])
            for step in graph.parts[part.id] if part.asks else ():
                if step.points and not step.by_teacher and step not in asked and step.id not in behind:
                    yield finding("unreachable-points", step.spot.place, step=step.id, part=part.id)
