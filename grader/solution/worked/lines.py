"""The lines that a teacher writes for one step: formula, numbers put in, result."""

from collections.abc import Iterator
from functools import lru_cache

from grader.messages import say, word
from grader.messages.safe_text import one_line
from grader.notation.expressions.evaluate import evaluate
from grader.notation.expressions.functions import ROUNDINGS
from grader.notation.expressions.parser import parse_formula
from grader.notation.expressions.tree import Node, Operation, Symbol, difference
from grader.notation.quantities import NO_UNIT
from grader.solution.steps import TEACHER_KINDS, Step
from grader.solution.tables import Row
from grader.solution.worked.boxes import Box, amount, row, sign, symbol
from grader.solution.worked.lettering import spans, symbol_names
from grader.solution.worked.substitution import Substitution, figure_text

Line = list[Box]
"""It may break between its boxes."""

AMOUNT_KINDS = ("quantity", "count", "size")
_OPPOSITE = {"<": ">=", ">": "<=", "<=": ">", ">=": "<", "=": "!=", "!=": "="}


@lru_cache(maxsize=1024)
def _solved_for(equation: Node, unknown: str) -> Node | None:
    from grader.notation.expressions.algebra import rearranged

    residual = difference(equation)
    return rearranged(residual, unknown) if residual else None


def _denied(condition: Node) -> Node:
    if isinstance(condition, Operation) and condition.name in _OPPOSITE:
        return Operation(_OPPOSITE[condition.name], condition.operands)
    return Operation("not", (condition,))


def chain(first: Box, *members: Box, result: Box | None = None, relation: str = "=") -> Line:
    """`a = b = c`, without a member that only repeats another."""
    shown = list(dict.fromkeys(member for member in members if member not in (first, result)))
    shown += [("result", result)] if result else []
    return [first, *(row(sign("=" if index else relation), member) for index, member in enumerate(shown))]


class Working(Substitution):
    def text(self, text: str) -> Box:
        return ("text", spans(text, symbol_names(self.exam)))

    def said(self, key: str, /, **fields: object) -> Box:
        return self.text(say(f"paper.{key}", self.lang, **fields))

    def answer(self, step: Step) -> Box:
        """The step's result alone."""
        tree = step.formula.tree
        if tree and step.kind == "formula":
            return self.numbers(tree, free=dict(step.variables))
        if tree and step.kind in ("logic", "equation"):
            return self.symbols(tree, is_logic=step.kind == "logic")
        worded = self.answer_text(step)
        return amount(worded).box if step.kind in AMOUNT_KINDS else ("text", [worded])

    def answer_text(self, step: Step) -> str:
        if step.kind in AMOUNT_KINDS and not step.keys.significant_figures:
            return figure_text(self.scope[step.id], step.unit, self.lang)
        return one_line(word(self.solution.model_answer(step, self.reading), self.lang))

    def value_line(self, name: str) -> Line:
        """A named value, or a constant that a convention replaces."""
        tree, value = self.graph.formulas[name].tree, self.scope[name]
        assert tree is not None
        if isinstance(value, Row) and (table := self.table_of(tree)):
            size = tree.operands[1] if isinstance(tree, Operation) else None
            line = [self.said("row_of", table=table.source.content.title or table.id)]
            line += [*chain(self.symbols(size), self.numbers(size)), sign("=>")] if size else []
            cells = (
                f"{column} = {figure_text(cell, table.units[column], self.lang)}"
                for column, cell in value.cells.items()
            )
            return [*line, self.text("; ".join(cells))]
        worded = self.worded(Symbol(name), self.unit_of(Symbol(name)))
        return chain(symbol(name).box, self.symbols(tree), self.numbers(tree), worded)

    def step_lines(self, step: Step) -> list[Line]:
        if step.kind in TEACHER_KINDS:
            model = word(self.solution.model_answer(step), self.lang)
            return [[self.text(model)]] if model else []
        if step.chooser:
            return list(self._choice(step))
        if step.options:
            return list(self._decision(step))
        tree, name = step.formula.tree, symbol(step.id).box
        assert tree is not None
        if step.kind == "equation":
            return [[("result", self.answer(step))]]
        if step.kind in ("formula", "logic"):
            return [chain(name, self.symbols(tree, step.kind == "logic"), result=self.answer(step))]
        return list(self._calculation(step, tree))

    def _calculation(self, step: Step, tree: Node) -> Iterator[Line]:
        name, result = symbol(step.id).box, self.answer(step)
        is_equation = step.formula.roots is not None
        if is_equation:
            yield [self.symbols(tree)]
        elif isinstance(tree, Symbol) and tree.name == step.keys.solves:
            tree, is_equation = self.graph.formulas[tree.name].tree or tree, True
        solved = _solved_for(tree, step.id) if is_equation else tree
        if solved is None:
            yield [self.numbers(tree, free=[step.id])]
            yield [self.said("by_number"), *chain(name, result=result)]
            return
        members = [self.symbols(solved), self.numbers(solved)]
        if isinstance(solved, Operation) and solved.name in ROUNDINGS and len(solved.operands) == 1:
            unrounded = figure_text(evaluate(solved.operands[0], self.scope), NO_UNIT, "en")
            members.append(self.symbols(Operation(solved.name, (parse_formula(unrounded),))))
        yield chain(name, *members, result=result)

    def _choice(self, step: Step) -> Iterator[Line]:
        assert step.chooser is not None
        keys, table, unit = step.keys, step.chooser.table, self.unit_of(Symbol(step.id))
        size = symbol(table.size if table and step.kind == "choice" else step.id).box
        if keys.at_least:
            least = parse_formula(keys.at_least)
            members = (self.symbols(least), self.numbers(least), self.worded(least, unit))
            yield [self.said("required"), *chain(size, *members, relation=">=")]
        for condition in filter(None, (keys.only, keys.holds)):
            yield [self.said("condition"), *self._condition(parse_formula(condition))]
        if step.kind == "size":
            yield [self.said("chosen"), *chain(size, result=self.answer(step))]
        else:
            offered = [self.text("→"), *chain(size, self.worded(Symbol(step.id), unit))] if keys.at_least else []
            yield [self.said("chosen"), ("result", self.answer(step)), *offered]

    def _condition(self, tree: Node) -> Line:
        """The question in symbols, then what is true of the numbers."""
        found = tree if evaluate(tree, self.scope) else _denied(tree)
        return [row(self.symbols(tree), sign("?")), self.numbers(found)]

    def _decision(self, step: Step) -> Iterator[Line]:
        if step.kind == "yes_no" and step.formula.tree:
            yield self._condition(step.formula.tree)
        for option in step.options if step.kind == "options" else ():
            label = option.id if "{" in option.label.text(self.lang) else option.label.text(self.lang)
            if option.least and (tree := option.least.tree):
                yield [self.text(f"{label}:"), *chain(self.symbols(tree), self.numbers(tree))]
            elif option.when and option.when.tree and option.when.needs:
                yield [self.text(f"{label}:"), *self._condition(option.when.tree)]
        yield [self.said("answer"), ("result", self.answer(step))]
