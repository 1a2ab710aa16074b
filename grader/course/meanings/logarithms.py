"""Settles the base of an author's `log`. It is e, unless the formula is plainly one for decibels."""

import math
from collections.abc import Iterator
from functools import partial

from grader.course.meanings.symbols import Doubt, doubt, unit_of
from grader.notation.expressions.tree import Node, Operation, literals_of, walk, with_log_as
from grader.solution.exam import Exam
from grader.solution.meanings import Meanings

# 1/lg e and its multiples, with which an author turns the natural logarithm into the decimal one.
_CONVERSIONS = (2.303, 0.4343, 4.343, 8.686)


def follow_logarithms(exam: Exam, meanings: Meanings) -> Iterator[Doubt]:
    formulas = [(step, formula) for step in exam.all_steps for formula in step.all_formulas]
    for step, formula in (*formulas, *((None, formula) for formula in exam.values.values())):
        tree = formula.tree
        if tree and step and formula is step.formula and step.unit.spelling == "dB" and _is_a_ratio(tree, exam):
            yield doubt("log_base_lacking", formula.spot, id=step.id)
        if tree is None or with_log_as("ln", tree) == tree or _is_natural_on_purpose(tree):
            continue
        if step and step.unit.spelling.startswith("dB"):
            meanings.mends[formula.spot.path] = partial(with_log_as, "log10")
        else:
            yield doubt("log_base", formula.spot)


def _is_a_ratio(tree: Node, exam: Exam) -> bool:
    sides = tree.operands if isinstance(tree, Operation) and tree.name == "/" else ()
    return bool(sides) and all((unit := unit_of(side, exam)) and any(unit.dimension) for side in sides)


def _is_natural_on_purpose(tree: Node) -> bool:
    """Or of no matter, as in `log(a) / log(b)`."""
    logs = [node for node in walk(tree) if isinstance(node, Operation) and node.name in ("log", "ln")]
    divisors = [node.operands[1] for node in walk(tree) if isinstance(node, Operation) and node.name == "/"]
    is_quotient = len(logs) > 1 and any(divisor in logs for divisor in divisors)
    numbers = [literal.value for literal in literals_of(tree)]
    return is_quotient or any(math.isclose(one, known, rel_tol=0.002) for one in numbers for known in _CONVERSIONS)
