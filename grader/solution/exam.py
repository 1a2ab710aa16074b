"""An exam with its rubric, compiled once and then used for every student."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from itertools import product

from grader.errors import Place, Problems
from grader.formats.document import Document
from grader.formats.exam import ExamFile
from grader.formats.folders import CourseFolder
from grader.formats.rubric import PolicyKeys, RubricFile, SharesKeys
from grader.messages import Language, Message, Text
from grader.notation.characters import spell_greek
from grader.notation.expressions.typed import Vocabulary
from grader.notation.names import Names
from grader.solution.formulas import Formula, FormulaCompiler, broken
from grader.solution.givens import Givens
from grader.solution.graph import Cycle, Graph, in_working_order
from grader.solution.printed_symbols import is_usable, spellings_of
from grader.solution.steps import Step
from grader.solution.tables import Table
from grader.solution.worked.lettering import with_symbols

Reading = tuple[int, ...]
"""For each switch of an exam, the index of the option taken."""


@dataclass(frozen=True, eq=False)
class Alternative:
    """A route's steps, or the formulas that one option of a convention puts in place."""

    name: str
    label: Text
    steps: tuple[Step, ...] = ()
    formulas: Mapping[str, Formula] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Switch:
    """A convention, or the routes of `part`. If the teacher pins one alternative, it is the only one here."""

    name: str
    alternatives: tuple[Alternative, ...]
    part: str | None = None


@dataclass(frozen=True, eq=False)
class SwitchGroup:
    """Switches that bear on common steps, and so must be tried together."""

    indexes: tuple[int, ...]
    steps: frozenset[str]


@dataclass(frozen=True, eq=False)
class Part:
    id: str
    points: Decimal
    asks: tuple[str, ...]
    dropped: bool
    steps: tuple[Step, ...]
    """Those common to all routes."""


@dataclass(eq=False)
class Exam:
    id: str
    course: CourseFolder
    paper: Document[ExamFile]
    rubric: Document[RubricFile]
    givens: Givens
    """As printed, without the constants."""
    constants: Givens
    values: Mapping[str, Formula]
    parts: Mapping[str, Part]
    switches: tuple[Switch, ...]
    compiler: FormulaCompiler
    vocabulary: Vocabulary = field(default_factory=Vocabulary)
    doubts: list[tuple[Message, Place]] = field(default_factory=list)
    """Where the author's intent is not plain: warnings for `grade check`."""
    _graphs: dict[Reading, Graph] = field(default_factory=dict)

    @property
    def title(self) -> Text:
        return self.paper.content.title

    @property
    def has_generator(self) -> bool:
        return self.course.file("generators", self.id) is not None

    @property
    def tables(self) -> Mapping[str, Table]:
        return self.compiler.tables

    @cached_property
    def policy(self) -> PolicyKeys:
        return self.rubric.content.policy or PolicyKeys.model_construct()

    @cached_property
    def shares(self) -> dict[str, Decimal]:
        return dict(self.policy.shares or SharesKeys.model_construct())

    @cached_property
    def points(self) -> Decimal:
        return sum((part.points for part in self.parts.values() if not part.dropped), Decimal(0))

    @cached_property
    def model_reading(self) -> Reading:
        return (0,) * len(self.switches)

    @cached_property
    def all_steps(self) -> tuple[Step, ...]:
        """In the paper's order, those of every route. An id may recur."""
        routes = {switch.part: switch.alternatives for switch in self.switches}
        return tuple(
            step
            for part in self.parts.values()
            for step in (*part.steps, *(step for route in routes.get(part.id, ()) for step in route.steps))
        )

    @cached_property
    def steps(self) -> dict[str, Step]:
        """One step for each id."""
        steps: dict[str, Step] = {}
        for step in self.all_steps:
            steps.setdefault(step.id, step)
        return steps

    @cached_property
    def step_names(self) -> Names:
        return Names(self.steps, {**self.former_ids, **self.printed_ids})

    @cached_property
    def symbols(self) -> frozenset[str]:
        return frozenset((*self.givens, *self.constants, *self.steps, *self.values, *self.printed_ids))

    @cached_property
    def _printed(self) -> dict[str, Text]:
        stated = {**self.paper.content.constants, **self.paper.content.givens}
        symbols = {name: keys.symbol for name, keys in stated.items()}
        symbols |= {name: step.keys.symbol for name, step in self.steps.items()}
        return {name: symbol for name, symbol in symbols.items() if symbol}

    @cached_property
    def printed_ids(self) -> dict[str, str]:
        """The id for each printed symbol, in either language."""
        spelt = {text: name for name, symbol in self._printed.items() for text in spellings_of(symbol)}
        return {text: name for text, name in spelt.items() if is_usable(text)}

    def printed_symbol(self, name: str, lang: Language) -> str:
        """What a paper shows for an id: its `symbol`, or else the id."""
        return self._printed[name].text(lang) if name in self._printed else name

    def answer_id(self, step: str, lang: Language) -> str:
        """What a step's answer is typed under. Greek letters are spelt out."""
        is_hidden = step in self.steps and self.steps[step].keys.hide_id
        return spell_greek(self.printed_symbol(step, lang)) if is_hidden else step

    def printed_text(self, text: str, lang: Language) -> str:
        """Running text, with the printed symbol wherever an id stands as a symbol."""
        return with_symbols(text, self.symbols, lambda name: self.printed_symbol(name, lang)) if self._printed else text

    @cached_property
    def asked(self) -> frozenset[str]:
        return frozenset(name for part in self.parts.values() for name in part.asks)

    @cached_property
    def former_ids(self) -> dict[str, str]:
        return {old: step.id for step in self.all_steps for old in step.keys.formerly if old not in self.steps}

    def current_id(self, name: str) -> str:
        return self.former_ids.get(name, name)

    def table_of(self, name: str) -> Table | None:
        """The table that a given or a step names a row of."""
        if given := self.givens.get(name) or self.constants.get(name):
            return given.table
        return self.steps[name].table if name in self.steps else None

    def graph(self, reading: Reading | None = None) -> Graph:
        reading = reading or self.model_reading
        if reading not in self._graphs:
            self._graphs[reading] = self._build_graph(reading, self.compiler.problems)
        return self._graphs[reading]

    def _build_graph(self, reading: Reading, problems: Problems) -> Graph:
        taken = [(switch, switch.alternatives[index]) for switch, index in zip(self.switches, reading, strict=True)]
        routes = {switch.part: alternative.steps for switch, alternative in taken}
        steps = {step.id: step for part in self.parts.values() for step in (*part.steps, *routes.get(part.id, ()))}
        formulas = {**{name: step.formula for name, step in steps.items()}, **self.values}
        for _, alternative in taken:
            formulas |= {
                name: formula
                for name, formula in alternative.formulas.items()
                if name in steps or name not in self.steps
            }
        for name, formula in formulas.items():
            for way in [formula, *(steps[name].all_formulas if name in steps else ())]:
                if absent := [need for need in way.needs if need in self.steps and need not in steps]:
                    problems.add(way.spot.place, "rubric.not_on_route", symbol=absent[0])
                    formulas[name] = broken(formula.spot)
        while True:
            try:
                order = in_working_order(formulas, list(formulas))
                break
            except Cycle as cycle:
                from grader.solution.systems.tying import tie_together

                if tie_together(cycle.ids[0], formulas, steps, self.compiler):
                    continue
                spot = formulas[cycle.ids[0]].spot
                problems.add(spot.place, "rubric.cycle", path=" → ".join(cycle.ids))
                formulas[cycle.ids[0]] = broken(spot)
        for name, step in steps.items():
            if formulas[name] is not step.formula:
                steps[name] = replace(step, formula=formulas[name], also=())
        parts: dict[str, list[Step]] = {name: [] for name in self.parts}
        for step in steps.values():
            parts[step.part].append(step)
        in_order = {name: steps[name] for name in order if name in steps}
        return Graph(
            {name: formulas[name] for name in order}, in_order, {name: tuple(listed) for name, listed in parts.items()}
        )

    @cached_property
    def steps_under(self) -> dict[Switch, frozenset[str]]:
        """The steps that each switch bears on."""
        users: dict[str, set[str]] = {}
        formulas = [(step.id, formula) for step in self.all_steps for formula in step.all_formulas]
        formulas += self.values.items()
        formulas += [
            item for switch in self.switches for other in switch.alternatives for item in other.formulas.items()
        ]
        for name, formula in formulas:
            for need in formula.needs:
                users.setdefault(need, set()).add(name)
        return {switch: frozenset(_downstream(switch, users) & self.steps.keys()) for switch in self.switches}

    @cached_property
    def switch_groups(self) -> tuple[SwitchGroup, ...]:
        groups: list[SwitchGroup] = []
        for index, switch in enumerate(self.switches):
            if len(switch.alternatives) > 1:
                touched = self.steps_under[switch]
                joined = [group for group in groups if group.steps & touched]
                indexes = (*(other for group in joined for other in group.indexes), index)
                merged = SwitchGroup(indexes, touched.union(*(group.steps for group in joined)))
                groups = [*(group for group in groups if group not in joined), merged]
        return tuple(groups)

    def readings_of(self, group: SwitchGroup, base: Reading) -> Iterator[Reading]:
        """`base` with the group's switches set in every other way."""
        for options in product(*(range(len(self.switches[index].alternatives)) for index in group.indexes)):
            changed = dict(zip(group.indexes, options, strict=True))
            reading = tuple(changed.get(index, option) for index, option in enumerate(base))
            if reading != base:
                yield reading

    @cached_property
    def readings(self) -> tuple[Reading, ...]:
        """The model's reading first. Groups are independent, so each is varied alone."""
        model = self.model_reading
        return (model, *(reading for group in self.switch_groups for reading in self.readings_of(group, model)))


def _downstream(switch: Switch, users: Mapping[str, set[str]]) -> set[str]:
    found = {name for other in switch.alternatives for name in (*other.formulas, *(step.id for step in other.steps))}
    waiting = list(found)
    while waiting:
        new = users.get(waiting.pop(), set()) - found
        found |= new
        waiting += new
    return found
