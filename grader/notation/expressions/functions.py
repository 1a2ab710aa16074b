"""The functions and operators that formulas may use."""

import math
import operator
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

from grader.notation.errors import Undefined
from grader.notation.expressions.rubric_functions import RUBRIC_ARGUMENT_COUNTS, RUBRIC_OPERATORS
from grader.notation.shaped.functions import IMAGINARY, SHAPED_ARGUMENT_COUNTS

# Two values this close are equal: 0.1 + 0.2 must not fail `<= 0.3`.
FLOAT_NOISE = 1e-9


def _equal(left: Any, right: Any) -> bool:
    if hasattr(left, "cells") and hasattr(right, "cells"):
        return bool(left.name == right.name)
    return math.isclose(left, right, rel_tol=FLOAT_NOISE)


def _add(left: float, right: float) -> float:
    """What cancels is zero, not float noise: no relative tolerance would accept the answer 0 for 1e-17."""
    total = left + right
    return total - total if abs(total) < 1e-14 * abs(left) else total


def _subtract(left: float, right: float) -> float:
    rest = left - right
    return rest - rest if abs(rest) < 1e-14 * abs(left) else rest


def _wave(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: 0.0 if abs(value := function(angle)) < 1e-15 * abs(angle) else value


def _denoised(value: float) -> float:
    return float(f"{value:.12g}")


def _root(value: float, degree: float) -> float:
    odd = degree % 2 == 1
    return math.copysign(math.pow(abs(value), 1 / degree), value) if odd else math.pow(value, 1 / degree)


def _factorial(value: float) -> float:
    if value % 1:
        raise Undefined
    return math.gamma(value + 1)


def _curve(inputs: Sequence[float], outputs: Sequence[float], at: float) -> float:
    points = sorted(zip(inputs, outputs, strict=True))
    for (x_0, y_0), (x_1, y_1) in pairwise(points):
        if x_0 <= at <= x_1 or _equal(at, x_1):
            return y_0 + (y_1 - y_0) * (at - x_0) / (x_1 - x_0)
    raise Undefined


OPERATORS: dict[str, Callable[..., Any]] = {
    **RUBRIC_OPERATORS,
    "+": _add,
    "-": _subtract,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "=": _equal,
    "!=": lambda left, right: not _equal(left, right),
    "<": lambda left, right: left < right and not _equal(left, right),
    ">": lambda left, right: left > right and not _equal(left, right),
    "<=": lambda left, right: left <= right or _equal(left, right),
    ">=": lambda left, right: left >= right or _equal(left, right),
    "and": lambda left, right: bool(left) and bool(right),
    "or": lambda left, right: bool(left) or bool(right),
    "xor": lambda left, right: bool(left) != bool(right),
    "not": operator.not_,
    "pi": lambda: math.pi,
    "euler": lambda: math.e,
    IMAGINARY: lambda: 1j,
}

OF_ANGLES: dict[str, Callable[..., Any]] = {
    "sin": _wave(math.sin),
    "cos": _wave(math.cos),
    "tan": math.tan,
    "cot": lambda x: 1 / math.tan(x),
    "sec": lambda x: 1 / math.cos(x),
    "csc": lambda x: 1 / math.sin(x),
}
# These take and give pure numbers.
OF_NUMBERS: dict[str, Callable[..., Any]] = {
    **OF_ANGLES,
    **{name: getattr(math, name) for name in ("asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "log10")},
    **{name: getattr(math, name) for name in ("asinh", "acosh", "atanh", "log2")},
    "ln": math.log,
    "log": math.log,  # Its base is open, unless a second argument gives it. Whoever reads a formula settles that.
    "factorial": _factorial,
    "coth": lambda x: 1 / math.tanh(x),
    "sech": lambda x: 1 / math.cosh(x),
    "csch": lambda x: 1 / math.sinh(x),
}
# `round(x)` gives a whole number, `round(x, 5 mm)` a multiple.
ROUNDINGS: dict[str, Callable[..., Any]] = {
    "round": lambda x, step=1.0: math.copysign(math.floor(_denoised(abs(x / step)) + 0.5) * step, x) + 0.0,
    "ceil": lambda x, step=1.0: math.ceil(_denoised(x / step)) * step,
    "floor": lambda x, step=1.0: math.floor(_denoised(x / step)) * step,
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **OF_NUMBERS,
    **ROUNDINGS,
    "atan2": math.atan2,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "root": _root,
    "abs": abs,
    "min": min,
    "max": max,
    "curve": _curve,
    "row_for": lambda table, size: table.row_for(size),
}
ARGUMENT_COUNTS = {
    **RUBRIC_ARGUMENT_COUNTS,
    **dict.fromkeys(FUNCTIONS, range(1, 2)),
    **dict.fromkeys((*ROUNDINGS, "log"), range(1, 3)),
    **dict.fromkeys(("min", "max"), range(2, 20)),
    **dict.fromkeys(("root", "row_for", "atan2"), range(2, 3)),
    "curve": range(3, 4),
    **SHAPED_ARGUMENT_COUNTS,
}
SYNONYMS = {
    **{f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan")},
    **{f"ar{name}": f"a{name}" for name in ("sinh", "cosh", "tanh")},
    "tg": "tan",
    "ctg": "cot",
    "cosec": "csc",
    "cosech": "csch",
    **dict.fromkeys(("log_e", "loge"), "ln"),
    **dict.fromkeys(("ld", "log_2"), "log2"),
    "log_10": "log10",
    "lg": "log10",
    "wurzel": "sqrt",
    "√": "sqrt",
    "∛": "cbrt",
}


def function_named(word: str) -> str | None:
    name = word.lower().replace("{", "").replace("}", "")
    return SYNONYMS.get(name) or (name if name in FUNCTIONS else None)
