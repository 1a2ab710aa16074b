"""A unit that can be read several ways (`kJ/kg·K`, `lb`, `KN`) takes the reading with which the rubric works out."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import combinations, islice, product

from grader.course.meanings.symbols import Doubt, doubt
from grader.errors import Place, Problems
from grader.notation.quantities import named_unit
from grader.notation.units.compound import stated_readings
from grader.notation.units.dimensions import TEMPERATURE, Dimension, describe
from grader.notation.units.words import Standing
from grader.solution.exam import Exam
from grader.solution.meanings import Meanings

Compiling = Callable[[Meanings, Problems], Exam]

MOST_TRIALS = 48
_MISFITS = ("rubric.dimension", "rubric.wrong_dimension", "rubric.bad_table", "rubric.bad_tolerance")
_POUND = re.compile(r"\b(?:lbs?|pounds?|oz)\b")
_GAUGE = re.compile(r"psig|bar[gü]|\(g\)")
_KELVIN_FOR_KILO = re.compile(r"(?<![^\W\d])K[A-Za-zΩ]")


def consistently_spelt(compile_with: Compiling) -> Exam:
    """If no readings fit, the faults of the likeliest stand, and each spelling that has a part in them is named."""
    first = compile_with(Meanings(), Problems())
    misfits, met = _misfits(first), first.compiler.meanings.spellings
    involved: dict[str, None] = {}
    for dimensions in islice(_other_readings(met), MOST_TRIALS) if misfits else ():
        exam = compile_with(Meanings(dict(dimensions)), Problems())
        if not _misfits(exam):
            return exam
        if len(dimensions) == 1 and misfits - _misfits(exam):
            involved |= dict.fromkeys(dimensions)
    for spelling in involved:
        first.compiler.problems.add(
            met[spelling].place, "rubric.open_unit", unit=spelling, readings=_readings(spelling)
        )
    return first


def _misfits(exam: Exam) -> set[Place]:
    return {error.place for error in exam.compiler.problems.found if error.message.key in _MISFITS}


def _other_readings(spellings: Iterable[str]) -> Iterator[dict[str, Dimension]]:
    """All pounds as weights first; then ever more spellings in another reading."""
    others = {text: found for text in spellings if (found := _plausible(text)[1:])}
    if weights := _as_weights(others):
        yield weights
    for count in range(1, len(others) + 1):
        for texts in combinations(others, count):
            for dimensions in product(*(others[text] for text in texts)):
                yield dict(zip(texts, dimensions, strict=True))


def _plausible(spelling: str) -> list[Dimension]:
    """A fault of the rubric must not pass because `Nm` could be a miswritten nanometre."""
    readings = stated_readings(spelling)
    is_sure = readings[0].standing is Standing.USUAL and not _KELVIN_FOR_KILO.search(spelling)
    return [one.unit.dimension for one in readings if one.standing is Standing.USUAL or not is_sure][:4]


def _as_weights(spellings: Iterable[str]) -> dict[str, Dimension]:
    pounds = (text for text in spellings if _POUND.search(text))
    return {
        text: named_unit(_POUND.sub(lambda found: "ozf" if found[0] == "oz" else "lbf", text)).unit.dimension
        for text in pounds
    }


def _readings(spelling: str) -> str:
    return " / ".join(map(describe, _plausible(spelling)))


def follow_spellings(compile_with: Compiling, exam: Exam, meanings: Meanings) -> Iterator[Doubt]:
    """Where the rubric works out with pounds as masses and as weights, answers may use either."""
    weights = _as_weights(text for text in meanings.spellings if text not in meanings.dimensions)
    if weights and not _misfits(compile_with(Meanings(meanings.dimensions | weights), Problems())):
        meanings.twins = {text: named_unit(text, dimension).unit for text, dimension in weights.items()}
        yield doubt("open_unit_pound", meanings.spellings[next(iter(weights))])
    if any(shape.dimension == TEMPERATURE for shape in exam.vocabulary.shapes.values()):  # So it may be about a gas.
        for name, given in exam.givens.items():
            if _GAUGE.search(given.text()):
                yield doubt("open_unit_gauge", exam.paper.root / "givens" / name, id=name)
    for text, spot in meanings.spellings.items():
        readings = stated_readings(text)
        taken = next(one for one in readings if one.unit.dimension == meanings.dimensions.get(text, one.unit.dimension))
        is_ungrouped = not taken.is_regrouped and any(one.is_regrouped for one in readings) and "/" in text
        has_kelvin = (
            taken.standing is Standing.USUAL and _KELVIN_FOR_KILO.match(text) and text not in meanings.dimensions
        )
        if is_ungrouped or has_kelvin:
            yield doubt("open_unit", spot, unit=text, taken=describe(taken.unit.dimension))
