"""What depends on what, under every route and convention at once."""

from collections.abc import Iterable

from grader.solution.exam import Exam


class Needs:
    def __init__(self, exam: Exam) -> None:
        self.exam = exam
        formulas = [(step.id, formula) for step in exam.all_steps for formula in step.all_formulas]
        formulas += [item for reading in exam.readings for item in exam.graph(reading).formulas.items()]
        self._direct: dict[str, set[str]] = {}
        for name, formula in formulas:
            self._direct.setdefault(name, set()).update(formula.needs)

    def givens_behind(self, names: Iterable[str]) -> list[str]:
        """In the exam's order."""
        found = set(names)
        waiting = list(found)
        while waiting:
            new = self._direct.get(waiting.pop(), set()) - found
            found |= new
            waiting += new
        return [name for name in self.exam.givens if name in found]
