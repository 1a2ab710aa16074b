"""From an exam's two files to an `Exam`. Every fault is collected, and compiling goes on where it can."""

import math
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import partial

from grader.course.bit_givens import read_bit_given
from grader.course.compile_step import StepCompiler, read_tolerance
from grader.course.meanings.settling import settled
from grader.errors import Place, Problems, did_you_mean
from grader.formats.document import Document, Spot, load_document
from grader.formats.exam import ExamFile, GivenKeys
from grader.formats.folders import CourseFolder
from grader.formats.rubric import ConventionKeys, RubricFile, RubricPartKeys, StepKeys
from grader.kinds import KINDS, RUBRIC_MODEL
from grader.messages import Text
from grader.notation.characters import spell_greek
from grader.notation.quantities import NO_UNIT, Quantity
from grader.notation.shaped.stated import ShapedQuantity
from grader.solution.exam import Alternative, Exam, Part, Switch
from grader.solution.formulas import Formula, FormulaCompiler, broken
from grader.solution.givens import Given, read_row
from grader.solution.meanings import Meanings
from grader.solution.printed_symbols import RESERVED, symbol_faults
from grader.solution.shapes import check_dimensions
from grader.solution.steps import Step, Tolerance
from grader.solution.tables import Row, Shelf

MAX_READINGS = 64
_ID = re.compile(r"[^\W\d_]\w{0,39}")
_DEFAULT_TOLERANCE = Tolerance(relative=0.01)


def compile_exam(course: CourseFolder, name: str, problems: Problems) -> Exam | None:
    paper_path, rubric_path = course.file("exams", name), course.file("rubrics", name)
    if paper_path is None or rubric_path is None:
        missing = f"{'rubrics' if paper_path else 'exams'}/{name}.yaml"
        problems.add(
            Place(str(paper_path or rubric_path or course.file("generators", name)), 1),
            "rubric.missing_file",
            file=missing,
        )
        return None
    paper = load_document(paper_path, ExamFile, problems)
    rubric = load_document(rubric_path, RUBRIC_MODEL, problems)
    if paper is None or rubric is None:
        return None
    return settled(
        lambda meanings, found: _ExamCompiler(course, paper, rubric, found, meanings).compile(name), problems
    )


class _ExamCompiler:
    def __init__(
        self,
        course: CourseFolder,
        paper: Document[ExamFile],
        rubric: Document[RubricFile],
        problems: Problems,
        meanings: Meanings,
    ) -> None:
        self.course, self.paper, self.rubric, self.problems = course, paper, rubric, problems
        self.names: dict[str, Spot] = {}
        self.step_keys: dict[str, StepKeys] = {}
        self.compiler = FormulaCompiler(self.names, Shelf(course, problems, meanings), problems)
        self.unreadable_givens: dict[str, Formula] = {}

    def compile(self, name: str) -> Exam:
        self.declare_ids()
        self.check_symbols()
        rubric, root = self.rubric.content, self.rubric.root
        givens = self.givens(self.paper.content.givens, self.paper.root / "givens")
        constants = self.givens(self.paper.content.constants, self.paper.root / "constants")
        values = {
            key: self.compiler.formula(keys.formula, root / "values" / key) for key, keys in rubric.values.items()
        }
        steps = StepCompiler(self.compiler, self.default_tolerance(), self.step_keys)
        switches = [self.convention(key, keys, root / "conventions" / key) for key, keys in rubric.conventions.items()]
        parts = {}
        for key in self.part_ids():
            parts[key], routes = self.part(key, rubric.parts[key], root / "parts" / key, steps)
            switches += [routes] if routes else []
        self.require_sum(
            rubric.points, [part.points for part in parts.values()], root / "points", "rubric.total_points"
        )
        values |= self.unreadable_givens
        exam = Exam(
            name, self.course, self.paper, self.rubric, givens, constants, values, parts, tuple(switches), self.compiler
        )
        self.check_graphs(exam)
        exam.vocabulary = check_dimensions(exam)
        return exam

    def declare_ids(self) -> None:
        paper, rubric = self.paper, self.rubric
        for name in paper.content.givens:
            self.declare(name, paper.root / "givens" / name)
        for name in paper.content.constants:
            self.declare(name, paper.root / "constants" / name)
        for name in rubric.content.values:
            self.declare(name, rubric.root / "values" / name)
        for part, keys in rubric.content.parts.items():
            on_routes: set[str] = set()
            for route, name, step, spot in _steps_of(keys, rubric.root / "parts" / part):
                if name not in on_routes:
                    self.declare(name, spot)
                    self.step_keys.setdefault(name, step)
                on_routes |= {name} if route else set()

    def declare(self, name: str, spot: Spot) -> None:
        if not _ID.fullmatch(name) or spell_greek(name) in RESERVED:
            self.problems.add(spot.place, "rubric.bad_id", id=name)
        if name in self.names:
            self.problems.add(spot.place, "rubric.duplicate_id", id=name, other=self.names[name].place)
        self.names.setdefault(name, spot)

    def check_symbols(self) -> None:
        paper, rubric = self.paper.content, self.rubric.content
        stated = {**paper.constants, **paper.givens}
        symbols = [(name, keys.symbol, self.names[name] / "symbol") for name, keys in stated.items()]
        ids = dict(self.names)
        for part, part_keys in rubric.parts.items():
            for _, name, keys, spot in _steps_of(part_keys, self.rubric.root / "parts" / part):
                first = self.step_keys[name]
                if keys.hide_id and not keys.symbol:
                    self.problems.add((spot / "hide_id").place, "rubric.symbol_needed", step=name)
                elif keys is first:
                    symbols.append((name, keys.symbol, spot / "symbol"))
                elif keys.symbol and (keys.symbol, keys.hide_id) != (first.symbol, first.hide_id):
                    self.problems.add((spot / "symbol").place, "rubric.symbol_differs", step=name)
                # A student writes the free variables of a formula beside the exam's symbols.
                for entry in getattr(keys, "symbols", ()):
                    ids.setdefault(entry.partition(" in ")[0].strip(), spot / "symbols")
        for place, fault in symbol_faults(symbols, ids):
            self.problems.add(place, fault.key, **fault.fields)

    def givens(self, written: Mapping[str, GivenKeys], spot: Spot) -> dict[str, Given]:
        givens = {}
        for name, keys in written.items():
            table = self.compiler.shelf.get(keys.table, spot / name / "table") if keys.table else None
            meanings, of_value = self.compiler.meanings, spot / name / "value"
            stated: Quantity | ShapedQuantity | Row | None = None
            bits = None
            if keys.bits or keys.base or keys.signed:
                bits, stated = self.compiler.read(partial(read_bit_given, keys), keys.value, of_value) or (None, None)
            elif table:
                stated = self.compiler.read(partial(read_row, table=table), keys.value, of_value)
            elif not keys.table:
                stated = self.compiler.read(partial(meanings.stated, spot=of_value), keys.value, of_value)
            if stated is None:
                self.unreadable_givens[name] = broken(spot / name)
            else:
                is_difference = keys.difference or name in meanings.differences
                givens[name] = Given(name, keys.label, stated, table, is_difference, bits)
        return givens

    def default_tolerance(self) -> Tolerance:
        policy, spot = self.rubric.content.policy, self.rubric.root / "policy" / "tolerance"
        tolerance = read_tolerance(policy.tolerance, NO_UNIT, spot, self.compiler) if policy else None
        if policy and tolerance and tolerance.absolute:
            self.problems.add(spot.place, "rubric.bad_tolerance", typed=policy.tolerance)
        return tolerance or _DEFAULT_TOLERANCE

    def part_ids(self) -> list[str]:
        printed, marked = self.paper.content.parts, self.rubric.content.parts
        for document, here, there, key in (
            (self.paper.root, printed, marked, "rubric.part_not_in_rubric"),
            (self.rubric.root, marked, printed, "rubric.part_not_in_exam"),
        ):
            for part in here:
                if part not in there:
                    self.problems.add((document / "parts" / part).place, key, part=part)
        return [part for part in {**printed, **marked} if part in marked]

    def part(self, name: str, keys: RubricPartKeys, spot: Spot, compiler: StepCompiler) -> tuple[Part, Switch | None]:
        steps: dict[str, list[Step]] = {route: [] for route in ("", *keys.routes)}
        for route, step, step_keys, step_spot in _steps_of(keys, spot):
            steps[route].append(compiler.compile(step, name, step_keys, step_spot))
        common = steps.pop("")
        for route, own in (steps or {"": []}).items():
            where = spot / "routes" / route if route else spot / "points"
            points = [step.points for step in (*common, *own)]
            self.require_sum(keys.points, points, where, "rubric.route_points" if route else "rubric.part_points")
        printed = self.paper.content.parts.get(name)
        ids = [step for _, step, _, _ in _steps_of(keys, spot)]
        for asked in printed.asks if printed else ():
            if asked not in ids:
                place = (self.paper.root / "parts" / name / "asks").place
                self.problems.add(place, "rubric.unknown_ask", step=asked, part=name, hint=did_you_mean(asked, ids))
        routes = [Alternative(route, keys.routes[route].label, tuple(own)) for route, own in steps.items()]
        routes = self.pinned(routes, keys.use, spot / "use")
        in_use = {step.id for step in common} | {step.id for route in routes for step in route.steps}
        for step in set(ids) - in_use:
            del self.names[step]
        asks = tuple(asked for asked in (printed.asks if printed else ()) if asked in in_use)
        part = Part(name, keys.points, asks, keys.dropped, tuple(common))
        return part, Switch(name, tuple(routes), name) if routes else None

    def convention(self, name: str, keys: ConventionKeys, spot: Spot) -> Switch:
        options = []
        for option, written in keys.options.items():
            formulas = {}
            for symbol, text in written.items():
                where = spot / "options" / option / symbol
                if symbol not in self.names:
                    hint = did_you_mean(symbol, self.names)
                    self.problems.add(where.place, "rubric.unknown_symbol", symbol=symbol, hint=hint)
                elif symbol in self.step_keys and not KINDS[self.step_keys[symbol].kind].is_calculated:
                    self.problems.add(where.place, "rubric.not_a_value", symbol=symbol)
                else:
                    formulas[symbol] = self.compiler.formula(text, where)
            options.append(Alternative(option, keys.label, formulas=formulas))
        return Switch(name, tuple(self.pinned(options, keys.use, spot / "use")) or (Alternative("", Text()),))

    def pinned(self, alternatives: list[Alternative], use: str, spot: Spot) -> list[Alternative]:
        names = [alternative.name for alternative in alternatives]
        if use and use not in names:
            self.problems.add(spot.place, "input.wants_one_of", key="use", typed=use, known=", ".join(names) or "–")
        return [alternatives[names.index(use)]] if use in names else alternatives

    def require_sum(self, stated: Decimal, points: list[Decimal], spot: Spot, key: str) -> None:
        if sum(points) != stated:
            self.problems.add(spot.place, key, stated=stated, total=sum(points))

    def check_graphs(self, exam: Exam) -> None:
        formulas = [formula for step in exam.all_steps for formula in step.all_formulas] + [*exam.values.values()]
        for formula in formulas:
            for need in formula.needs:
                if need in self.step_keys and need not in exam.steps:
                    self.problems.add(formula.spot.place, "rubric.not_on_route", symbol=need)
                    exam.values = {**exam.values, need: broken(formula.spot)}
                elif need in exam.steps and not exam.steps[need].has_value:
                    self.problems.add(formula.spot.place, "rubric.not_a_value", symbol=need)
        for group in exam.switch_groups:
            if math.prod(len(exam.switches[index].alternatives) for index in group.indexes) > MAX_READINGS:
                self.problems.add(
                    (self.rubric.root / "conventions").place, "rubric.too_many_readings", limit=MAX_READINGS
                )
                exam.switch_groups = ()
        for reading in exam.readings:
            exam.graph(reading)


def _steps_of(keys: RubricPartKeys, spot: Spot) -> Iterator[tuple[str, str, StepKeys, Spot]]:
    """Route (empty for a common step), id, keys and spot."""
    for name, step in keys.steps.items():
        yield "", name, step, spot / "steps" / name
    for route, route_keys in keys.routes.items():
        for name, step in route_keys.steps.items():
            yield route, name, step, spot / "routes" / route / "steps" / name
