"""Random terms against a simple model: no hand-in or decision is ever lost, or reaches another student."""

import contextlib
import io
import os
import tempfile
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from grader.cli import main
from tests.classroom.support import add_sketch, hand_in, totals
from tests.support import edit, write_course

SOME = st.integers(0, 99)


class Killed(BaseException):
    pass


@dataclass
class Student:
    name: str
    file: Path
    answer: str
    """To M, which earns 2 if right, and 1 without its unit until the rubric is mended."""
    sketch: dict[str, float]
    """By the answer of the hand-in that was judged."""
    bonus: float = 0


def grade(*arguments, dies_at=None):
    """False if it was killed."""
    real, left = os.replace, iter(range(10**6 if dies_at is None else dies_at))

    def replace(*paths):
        if next(left, None) is None:
            raise Killed
        real(*paths)

    with (
        mock.patch("os.replace", replace),
        contextlib.redirect_stdout(io.StringIO()),
        mock.patch("sys.stdin", io.StringIO()),
    ):
        try:
            main([str(argument) for argument in arguments])
        except Killed:
            return False
        except SystemExit as stop:
            assert not stop.code
    return True


class Term(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.room = contextlib.ExitStack()
        self.room.enter_context(contextlib.chdir(self.room.enter_context(tempfile.TemporaryDirectory())))
        write_course(Path())
        add_sketch()
        self.students, self.out, self.without_unit, self.names = [], Path("out"), 1, iter(range(1, 1000))

    def teardown(self):
        self.room.close()

    def pick(self, number):
        return self.students[number % len(self.students)]

    def send(self, student, dies_at=None):
        hand_in(student.file, student.name, {"M": student.answer})
        # Whoever is interrupted types the command again.
        grade(student.file.parent, "--out", self.out, dies_at=dies_at) or grade(student.file.parent, "--out", self.out)

    @initialize()
    def first_paper(self):
        self.add(False, None)

    @rule(is_right=st.booleans(), dies_at=st.none() | st.integers(0, 6))
    def add(self, is_right, dies_at):
        number = next(self.names)
        # All call their file the same, and many write just the same.
        student = Student(
            f"Student {number:02}", Path(f"from {number}/mine.yaml"), "1200 Nm" if is_right else "1200", {}
        )
        self.students.append(student)
        self.send(student, dies_at)

    @rule(who=SOME, answer=st.sampled_from(["1200 Nm", "1200", "77 Nm"]), dies_at=st.none() | st.integers(0, 6))
    def correct_an_answer(self, who, answer, dies_at):
        self.pick(who).answer = answer
        self.send(self.pick(who), dies_at)

    @rule(who=SOME)
    def correct_a_name(self, who):
        self.pick(who).name = f"Student {next(self.names):02}"
        self.send(self.pick(who))

    @rule(who=SOME)
    def rename_a_source(self, who):
        student, folder = self.pick(who), Path(f"from {next(self.names)}")
        student.file.parent.rename(folder)
        student.file = folder / student.file.name
        grade("review", self.out)
        self.check()
        self.send(student)

    @rule()
    def move_the_class_folder(self):
        target = Path(f"term {next(self.names)}/out")
        target.parent.mkdir()
        self.out = self.out.rename(target)
        grade("review", self.out)

    @rule(who=SOME, points=st.sampled_from([0, 0.5, 2]), dies_at=st.none() | st.integers(0, 6))
    def mark_a_sketch(self, who, points, dies_at):
        student = self.pick(who)
        command = ("review", self.out, "--student", student.name, "--step", "drawing", "--points", points)
        grade(*command, dies_at=dies_at) or grade(*command)
        student.sketch[student.answer] = points

    @rule(who=SOME, points=st.sampled_from([0, 0.25]))
    def give_a_bonus(self, who, points):
        self.pick(who).bonus = points
        grade("review", self.out, "--student", self.pick(who).name, "--bonus", points)

    @rule(dies_at=st.integers(0, 3))
    def be_interrupted(self, dies_at):
        grade("review", self.out, dies_at=dies_at)

    @precondition(lambda self: self.without_unit)
    @rule()
    def mend_the_rubric(self):
        edit("rubrics/hoist.yaml", "points: 5", "points: 5\npolicy: {shares: {unit_missing: 0 %}}")
        self.without_unit = 0
        grade("review", self.out)

    @invariant()
    def check(self):
        worth = {"1200 Nm": 2, "1200": self.without_unit, "77 Nm": 0}
        assert totals(self.out) == {
            one.name: (
                worth[one.answer] + one.sketch.get(one.answer, 0) + one.bonus,
                0 if one.answer in one.sketch else 2,
            )
            for one in self.students
        }


TestTerm = Term.TestCase
TestTerm.settings = settings(max_examples=12, stateful_step_count=14)
