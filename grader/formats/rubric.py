"""`rubrics/X.yaml`: what the teacher knows."""

from collections.abc import Mapping
from copy import copy
from decimal import Decimal
from typing import Any, ClassVar, Literal, Self

from pydantic import create_model

from grader.formats.fields import (
    NO_TEXT,
    ById,
    Format,
    Keys,
    Points,
    Scalar,
    Scalars,
    Share,
    Switch,
    Whole,
    Wording,
    key,
)

HALF = Decimal("0.5")


class MistakeKeys(Keys):
    formula: Scalar = key("What a student who makes the mistake calculates.", "")
    equation: Scalar = key("The equation that such a student sets up, in place of a formula.", "")
    says: Scalars = key("For a choice: words in the answer that show the mistake.", ())
    when: Scalar = key("A condition; the mistake is looked for only where it holds.", "")
    points: Points | None = key("What the step still earns. Default: half.", None)
    hint: Wording = key("What the student is told. It should teach without giving the number.", NO_TEXT)


class ItemKeys(Keys):
    text: Wording = key("What the teacher looks for.")
    points: Points = key("What it earns.")
    keywords: Scalars = key("Any of these proposes the points. Join words with + if all must occur.", ())
    at_least: Whole = key("How many of the keywords must occur.", 1)


class StepKeys(Keys):
    """The keys that several kinds share. A kind's subclass adds its own, and says which of these it takes."""

    shared: ClassVar[tuple[str, ...]] = ()
    one_of_each: ClassVar[tuple[tuple[str, ...], ...]] = ()
    """Groups of keys, of each of which exactly one must be written."""
    mistakes_in_words: ClassVar[bool] = False

    kind: str = key("The kind of answer.", "quantity")
    label: Wording = key("The step in words.", NO_TEXT)
    symbol: Wording = key("What is printed as the step's symbol in place of its id.", NO_TEXT)
    hide_id: Switch = key("The id would give something away, so the answer is asked for under `symbol`.", False)
    formerly: Scalars = key("Ids that the step had before, so that answers and marks under them follow.", ())
    points: Points = key("What the step earns. 0 for a step that only leads to others.")
    formula: Scalar = key("How the step is worked out from givens and other steps.", "")
    equation: Scalar = key("An equation that holds the step's symbol, in place of a formula.", "")
    between: Scalars = key("The least and the greatest admissible solution of the equation.", ())
    also: Scalars = key("Other formulas that lead to the same value.", ())
    unit: Scalar = key("The unit of the model answer. Any equal unit counts.", "")
    tolerance: Scalar = key("Relative (2 %) or absolute (10 1/min).", "")
    either_sign: Switch = key("The sign depends on the student's arrow and does not count.", False)
    close_to: Scalars = key("Givens, steps and tables whose values the result is known to come close to.", ())
    checklist: ById[ItemKeys] = key("For a sketch or prose: what earns the points.", {})
    model: Wording = key("For a sketch or prose: a model answer.", NO_TEXT)
    mistakes: ById[MistakeKeys] = key("The mistakes that students make here, by name.", {})
    expect: Scalar = key("A published result, for `grade check` alone.", "")
    erratum: Wording = key("Why the published result is wrong.", NO_TEXT)

    @classmethod
    def taken(cls) -> set[str]:
        own = cls.model_fields.keys() - StepKeys.model_fields.keys()
        return {"kind", "label", "symbol", "hide_id", "formerly", "points", *cls.shared, *own}

    @classmethod
    def unmet(cls, keys: Self) -> list[tuple[str, ...]]:
        """The groups of keys from which a step lacks one."""
        return [group for group in cls.one_of_each if sum(bool(getattr(keys, name)) for name in group) != 1]


class RouteKeys(Keys):
    label: Wording = key("The route in words.", NO_TEXT)
    steps: ById[StepKeys] = key("The steps of this route.")


class RubricPartKeys(Keys):
    points: Points = key("The sum of the part's steps, on every route.")
    steps: ById[StepKeys] = key("The steps, by id.", {})
    routes: ById[RouteKeys] = key("Ways to solve the part. The student's best one counts.", {})
    use: str = key("Accept only this route.", "")
    dropped: Switch = key("The part is marked but counts nothing towards the total.", False)


class ValueKeys(Keys):
    short_form = "formula"

    formula: Scalar = key("A quantity, or a formula over givens and steps.")
    unit: Scalar = key("The unit to show it in.", "")


class ConventionKeys(Keys):
    label: Wording = key("The convention in words.", NO_TEXT)
    options: ById[ById[Scalar]] = key("Each option gives constants, values or steps another formula.")
    use: Scalar = key("Accept only this option.", "")


class SharesKeys(Keys):
    unit_missing: Share = key("Right number, no unit.", HALF)
    unit_wrong: Share = key("Right number, a unit of another kind.", HALF)
    power_of_ten: Share = key("Right digits, wrong power of ten.", HALF)
    sign: Share = key("Right amount, wrong sign.", HALF)
    rounding: Share = key("Too few digits, or not the digits demanded.", HALF)
    arithmetic: Share = key("Right working, wrong or no number.", HALF)
    swapped: Share = key("Two right results, each in the other's place.", HALF)
    diagnosed: Share = key("One edit of the formula gives the answer.", Decimal(0))
    oversized: Share = key("A size that holds, but is larger than needed.", HALF)
    designation: Share = key("The right choice, designated incompletely or with the wrong material.", HALF)
    one_tick: Share = key("Of several right options one is missing, or one wrong one is added.", HALF)
    width: Share = key("The right binary number with too few or too many digits.", HALF)
    not_minimal: Share = key("The right logic, but not in the minimal form that is demanded.", HALF)
    other_form: Share = key("The right number in another base, or a table for an expression.", Decimal(0))


class PolicyKeys(Keys):
    tolerance: Scalar = key("The relative tolerance of steps that name none.", "1 %")
    shares: SharesKeys | None = key("The share of a step's points that each slip still earns.", None)
    infer_slips: Switch = key("Charge a slip once even where it was never written down.", True)
    demand_working: Switch = key("Intermediate steps earn points only if they are written.", False)


class RubricFile(Keys):
    format: Format = key("The version of this file format.")
    points: Points = key("The sum of all parts, dropped ones included.")
    policy: PolicyKeys | None = key("How strictly to mark.", None)
    values: ById[ValueKeys] = key("Named values that formulas use and nobody is asked for.", {})
    conventions: ById[ConventionKeys] = key("Accepted alternatives. The first option is the model's.", {})
    parts: ById[RubricPartKeys] = key("The exam's parts, by number.")


def rubric_model(kinds: Mapping[str, type[StepKeys]]) -> type[RubricFile]:
    """`RubricFile` with the keys of all these kinds, so that a key on the wrong kind can be named as that."""

    def holding(model: type[Any], **types: Any) -> Any:
        fields: dict[str, Any] = {name: (held, copy(model.model_fields[name])) for name, held in types.items()}
        return create_model(model.__name__, __base__=model, **fields)

    models = dict.fromkeys(reversed(list(kinds.values())))
    bases = tuple(model for model in models if not any(model in other.__mro__[1:] for other in models))
    of_all: Any = create_model("StepKeys", __base__=bases)
    by_id: Any = ById
    steps = by_id[holding(of_all, kind=Literal[tuple(kinds)])]
    part = holding(RubricPartKeys, steps=steps, routes=by_id[holding(RouteKeys, steps=steps)])
    rubric: type[RubricFile] = holding(RubricFile, parts=by_id[part])
    return rubric
