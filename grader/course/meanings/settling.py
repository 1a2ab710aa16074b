"""Compiles an exam until all that its files leave open is settled. Nearly every exam needs one pass."""

from functools import partial

from grader.course.meanings.levels import with_levels
from grader.course.meanings.logarithms import follow_logarithms
from grader.course.meanings.spellings import Compiling, consistently_spelt, follow_spellings
from grader.course.meanings.symbols import Doubt
from grader.course.meanings.temperatures import follow_temperatures
from grader.course.meanings.turns import follow_turns
from grader.errors import Problems
from grader.solution.exam import Exam


def settled(compile_with: Compiling, problems: Problems) -> Exam:
    compile_with = partial(with_levels, compile_with)
    exam = consistently_spelt(compile_with)
    meanings = exam.compiler.meanings
    doubts: list[Doubt] = []
    if not exam.compiler.problems.found:
        for follow in (partial(follow_spellings, compile_with), follow_temperatures, follow_turns, follow_logarithms):
            doubts += follow(exam, meanings)
    if meanings.twins or meanings.differences or meanings.undecided or meanings.mends:
        exam = compile_with(meanings, Problems())
    for error in exam.compiler.problems.found:
        problems.keep(error)
    exam.compiler.report_to(problems)
    exam.doubts = doubts
    return exam
