"""The kinds of answer. Each is a subclass of `Step` in a module of its own, and one line here."""

from grader.formats.rubric import rubric_model
from grader.kinds.choice import ChoiceStep
from grader.kinds.count import CountStep
from grader.kinds.digital.binary import BinaryStep
from grader.kinds.digital.logic import LogicStep
from grader.kinds.equation.step import EquationStep
from grader.kinds.formula.step import FormulaStep
from grader.kinds.options import OptionsStep
from grader.kinds.piecewise.step import PiecewiseStep
from grader.kinds.prose import ProseStep
from grader.kinds.quantity.step import QuantityStep
from grader.kinds.select import SelectStep
from grader.kinds.shaped.step import ComplexStep, VectorStep
from grader.kinds.size import SizeStep
from grader.kinds.sketch import SketchStep
from grader.kinds.uncertain.step import UncertainStep
from grader.kinds.yes_no import YesNoStep
from grader.solution.steps import Step

KINDS: dict[str, type[Step]] = {
    "quantity": QuantityStep,
    "count": CountStep,
    "yes_no": YesNoStep,
    "options": OptionsStep,
    "select": SelectStep,
    "size": SizeStep,
    "choice": ChoiceStep,
    "formula": FormulaStep,
    "piecewise": PiecewiseStep,
    "uncertain": UncertainStep,
    "equation": EquationStep,
    "logic": LogicStep,
    "complex": ComplexStep,
    "vector": VectorStep,
    "binary": BinaryStep,
    "sketch": SketchStep,
    "prose": ProseStep,
}
RUBRIC_MODEL = rubric_model({name: kind.keys_model for name, kind in KINDS.items()})
