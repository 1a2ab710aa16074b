"""The paper that a command line names: as printed, by its code, or freshly drawn."""

from pathlib import Path

from grader.course.library import Library
from grader.solution.solution import Solution

RANDOM_WORDS = ("random", "zufall")


def solution_of(exam: str, variant: str | None, course: Path | None) -> Solution:
    printed = Library(course).printed(exam)
    if not variant:
        return printed
    from grader.variants.codes import solution_for
    from grader.variants.compile_generator import load_generator
    from grader.variants.drawing import Dealer, new_seed

    generator = load_generator(printed.exam)
    if variant.lower() in RANDOM_WORDS:
        return Dealer(generator, new_seed()).deal("")
    return solution_for(generator, variant)
