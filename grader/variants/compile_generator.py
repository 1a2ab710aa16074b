"""From a generator file to a `Generator`, with every fault reported."""

from dataclasses import replace
from decimal import Decimal
from functools import partial

from grader.errors import NOWHERE, InputError, Place, Problems, did_you_mean
from grader.formats.document import Document, Spot, load_document
from grader.formats.generator import DeriveKeys, GeneratorFile, VaryKeys
from grader.messages import Message, Text
from grader.notation.errors import NotationError
from grader.notation.expressions.dimension_rules import Shape
from grader.notation.expressions.parser import parse_formula
from grader.notation.expressions.tree import symbols_of
from grader.notation.quantities import Quantity, read_quantity
from grader.notation.shaped.stated import ShapedQuantity
from grader.solution.exam import Exam
from grader.solution.formulas import Formula, FormulaCompiler, is_broken
from grader.solution.givens import Given
from grader.solution.shapes import DimensionChecker
from grader.variants.generator import Derived, Domain, Generator

MAX_VALUES = 1_000_000


def load_generator(exam: Exam, place: Place = NOWHERE) -> Generator:
    problems = Problems()
    generator = compile_generator(exam, problems)
    problems.raise_first()
    if generator is None:
        raise InputError(Message("variants.no_generator", exam=exam.id), place)
    return generator


def compile_generator(exam: Exam, problems: Problems) -> Generator | None:
    """None if the exam has none, or if it is faulty."""
    path = exam.course.file("generators", exam.id)
    known_before = len(problems.found)
    document = load_document(path, GeneratorFile, problems) if path else None
    if document is None:
        return None
    compiler = _GeneratorCompiler(exam, document, problems)
    generator = compiler.compile()
    return generator if compiler.sound and len(problems.found) == known_before else None


class _GeneratorCompiler:
    def __init__(self, exam: Exam, document: Document[GeneratorFile], problems: Problems) -> None:
        self.exam, self.document, self.problems = exam, document, problems
        self.content, self.root = document.content, document.root
        self.names = {*exam.givens, *exam.constants} - self.content.derive.keys()
        self.compiler = FormulaCompiler(self.names, exam.compiler.shelf, problems)
        self.checker = DimensionChecker(exam, exam.vocabulary.shapes, problems)
        self.sound = True

    def compile(self) -> Generator:
        exam, content = self.exam, self.content
        self.check_names()
        self.names.update(content.vary)
        domains = {name: self.domain(name, keys, self.root / "vary" / name) for name, keys in content.vary.items()}
        derived = {name: self.derive(name, keys, self.root / "derive" / name) for name, keys in content.derive.items()}
        self.names |= {*exam.values, *(name for name, step in exam.graph().steps.items() if step.has_value)}
        requirements = tuple(
            self.formula(text, self.root / "require" / index) for index, text in enumerate(content.require)
        )
        for requirement in requirements:
            self.checker.require_condition(requirement.tree, requirement.spot)
        usable = {name: domain for name, domain in domains.items() if domain}
        self.sound &= len(usable) == len(domains)
        return Generator(exam, self.document, usable, derived, requirements, self.compiler.tables)

    def check_names(self) -> None:
        exam, content = self.exam, self.content
        texts = [*(keys.formula for keys in content.derive.values()), *content.require]
        used = {name for text in texts for name in _symbols_in(text)}
        for block, names in (("vary", content.vary), ("derive", content.derive)):
            for name in names:
                place = (self.root / block / name).place
                if name in exam.steps or name in exam.values or name in exam.constants:
                    self.problems.add(place, "variants.not_a_given", id=name)
                elif block == "derive" and name in content.vary:
                    self.problems.add(place, "rubric.duplicate_id", id=name, other=(self.root / "vary" / name).place)
                elif name not in exam.givens and name not in used:
                    self.problems.add(place, "variants.unknown_given", id=name, hint=did_you_mean(name, exam.givens))

    def formula(self, text: str, spot: Spot) -> Formula:
        formula = self.compiler.formula(text, spot)
        self.checker.shapes |= {name: table.shape for name, table in self.compiler.tables.items()}
        self.sound &= not is_broken(formula)
        return formula

    def domain(self, name: str, keys: VaryKeys, spot: Spot) -> Domain | None:
        bounds = (keys.start, keys.to, keys.step)
        if (keys.one_of and any(bounds)) or not (keys.one_of or all(bounds)):
            self.problems.add(spot.place, "variants.range_needs")
            return None
        texts = keys.one_of or bounds
        template = self.exam.givens.get(name) or self.compiler.read(
            lambda text: Given(name, Text(), self.compiler.meanings.stated(text, spot)), texts[0], spot
        )
        if template is None:
            return None
        self.checker.shapes.setdefault(name, template.shape)
        givens = [self.compiler.read(template.restated, text, spot) for text in texts]
        if not all(givens):
            return None
        if keys.one_of:
            return Domain(template, len(texts), texts)
        quantities = [given.stated for given in givens if given and isinstance(given.stated, Quantity)]
        if len(quantities) < 3:
            self.problems.add(spot.place, "variants.range_needs")
            return None
        start, end, step = quantities
        return self.range_domain(template, start, end, step, spot)

    def range_domain(
        self, template: Given, start: Quantity, end: Quantity, step: Quantity, spot: Spot
    ) -> Domain | None:
        unit = start.unit.unit
        size = Decimal(f"{step.typed.value * step.unit.unit.factor / unit.factor:.12g}")
        reach = Decimal(f"{unit.from_si(end.si):.12g}") - start.decimal
        if size <= 0 or reach < 0 or reach / size > MAX_VALUES:
            self.problems.add(spot.place, "variants.bad_range", limit=MAX_VALUES)
            return None
        return Domain(template, int(reach / size) + 1, (), start.decimal, size, start.unit.spelling)

    def derive(self, name: str, keys: DeriveKeys, spot: Spot) -> Derived:
        later = {*self.exam.steps, *self.exam.values, *self.content.derive} - self.names
        if unready := [symbol for symbol in _symbols_in(keys.formula) if symbol in later]:
            self.problems.add(spot.place, "variants.derived_from_step", symbol=unready[0])
        formula = self.formula("0" if unready else keys.formula, spot / "formula")
        self.names.add(name)
        given, shape = self.exam.givens.get(name), None if unready else self.checker.shape(formula.tree, formula.spot)
        read_step = partial(read_quantity, wanted=shape.dimension if shape else None)
        step = self.compiler.read(read_step, keys.step, spot / "step") if keys.step else None
        if (step and step.typed.value <= 0) or (given and (not keys.step or given.table)):
            self.problems.add(spot.place, "variants.step_needed", id=name)
        if shape:
            wanted, _, form = self.checker.shapes.setdefault(name, shape)
            self.checker.require(wanted, shape, formula.spot, name, form)
            if step:
                self.checker.require(wanted, Shape(step.unit.unit.dimension), spot / "step", name)
        if step and given and given.is_difference and name not in self.compiler.meanings.differences:
            step = replace(step, unit=step.unit.as_difference())
        is_polar = bool(given and isinstance(given.stated, ShapedQuantity) and given.stated.is_polar)
        is_complex = self.checker.form(name).is_complex
        label, is_difference = given.label if given else Text(), bool(given and given.is_difference)
        return Derived(name, label, formula, step, is_difference, is_complex, is_polar, given.bits if given else None)


def _symbols_in(text: str) -> tuple[str, ...]:
    """None for an unreadable formula, which is reported where it is compiled."""
    try:
        return symbols_of(parse_formula(text))
    except NotationError:
        return ()
