import os
import subprocess
import sys

import pytest
import yaml

from grader import __version__
from grader.cli.app import COMMANDS
from tests.support import ALL_EXAMS, ROOT, records, submission, write

TYPICAL = ROOT / "samples/combine-harvester/typical.yaml"


def process(*arguments, code=None, **environment):
    start = ["-c", code] if code else ["-m", "grader"]
    environment = {**os.environ, "PYTHONPATH": str(ROOT), **environment}
    return subprocess.run([sys.executable, *start, *map(str, arguments)], capture_output=True, env=environment)


@pytest.mark.parametrize(
    ("lang", "line", "total"),
    [
        (
            "en",
            ["1.2", "F_HRad", "F_H", "/", "2", "=", "90,3", "kN", "follow-through", "0.5", "/", "0.5"],
            "Earned 32.25, pending 4, possible 40 points.",
        ),
        (
            "de",
            ["1.2", "F_HRad", "F_H", "/", "2", "=", "90,3", "kN", "folgerichtig", "0,5", "/", "0,5"],
            "Erreicht 32,25, offen 4, möglich 40 Punkte.",
        ),
    ],
)
def test_the_step_report_fits_80_columns_without_colour(grade, lang, line, total):
    outcome = grade(TYPICAL, "--lang", lang)
    lines = outcome.out.splitlines()
    assert (outcome.status, outcome.err, lines[-1]) == (0, "", total)
    assert line in [text.split() for text in lines]
    assert max(map(len, lines)) == 80
    assert "\x1b" not in outcome.out


def test_the_locale_chooses_the_language(grade, monkeypatch):
    monkeypatch.setenv("LANG", "de_AT.UTF-8")
    assert "Mähdrescher" in grade("list").out
    assert "Combine harvester" in grade("--lang", "en", "list").out


@pytest.mark.parametrize("flags", [(), ("--json",)])
def test_expected_values_come_only_with_reveal(grade, flags):
    assert "150.47" not in grade(TYPICAL, *flags).out
    assert "150.47 kN" in grade(TYPICAL, "--reveal", *flags).out


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize("exam", ALL_EXAMS)
def test_new_earns_nothing_and_solve_everything(grade, exam, lang):
    blank, guided, model = (
        grade(*command, exam, "--lang", lang).out for command in (["new"], ["new", "--guided"], ["solve"])
    )
    ids = [list(yaml.safe_load(text)["answers"]) for text in (blank, guided, model)]
    assert set(ids[0]) <= set(ids[1]) == set(ids[2])
    empty, full = records(grade(write("blank.yaml", guided), write("model.yaml", model), "--json").out)
    assert (empty["points"], empty["warnings"], full["warnings"]) == (0, [], [])
    assert full["points"] + full["pending_points"] == full["max_points"]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["missing.yaml"], "missing.yaml: There is no such file or folder"),
        (["solv", "shaker"], "Did you mean “solve”?"),
        (["new", "shakr"], "Did you mean “shaker”?"),
        (["new", "shaker", "--course", "nowhere"], "nowhere: This is not a course"),
        (["solve", "shaker", "--variant", "ABC"], "“ABC” is not a variant code"),
        (["generate", "shaker"], "--count N or --roster FILE"),
        (["review", "."], "No class has been marked"),
        ([TYPICAL, "--scale", "kmkk"], "Did you mean “kmk”?"),
        (["."], "There is no answer file in here"),
    ],
)
def test_a_wrong_call_gets_one_message(grade, arguments, said):
    outcome = grade(*arguments)
    assert (outcome.status, outcome.out) == (2, "")
    assert said in outcome.err


def test_an_unreadable_submission_in_json(grade):
    outcome = grade(write("a.yaml", ""), "--json")
    assert (outcome.status, list(records(outcome.out)[0])) == (2, ["format", "file", "error"])


def test_the_nearest_course_comes_before_the_shipped_one_and_a_named_one_stands_alone(grade, hoist, monkeypatch):
    monkeypatch.chdir(write(hoist / "deep/down/a.yaml", submission("hoist", {"P": "3.77 kW"})).parent)
    assert records(grade("a.yaml", "--json").out)[0]["points"] == 3
    assert [record["exam"] for record in records(grade("list", "--json").out)] == ["hoist", *sorted(ALL_EXAMS)]
    assert grade("solve", "shaker", "--course", hoist).status == 2


def test_a_fault_of_ours_is_said_to_be_ours_and_costs_one_paper(grade, hoist, monkeypatch):
    from grader.classroom import marker

    monkeypatch.delenv("STEPGRADE_DEBUG")
    real = marker.mark
    monkeypatch.setattr(
        marker, "mark", lambda solution, paper, reveal: real(solution, paper, reveal) if paper.student else 1 / 0
    )
    outcome = grade(
        write("a.yaml", submission("hoist", {})), write("b.yaml", submission("hoist", {}, student="B")), "--json"
    )
    failed, marked = records(outcome.out)
    assert ("a fault of its own" in failed["error"], marked["student"], outcome.status) == (True, "B", 1)


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_an_example_and_takes_a_language(grade, command):
    text = " ".join(grade(command, "--help").out.split())
    assert ("Example: grade " in text, "--lang" in text) == (True, True)


def test_version(grade):
    assert grade("--version")[:2] == (0, f"stepgrade {__version__}\n")


def test_shell_completion_knows_commands_and_exams():
    def completions(words):
        variables = {"_GRADE_COMPLETE": "complete_bash", "COMP_WORDS": words, "COMP_CWORD": str(words.count(" "))}
        return process(**variables).stdout.decode().split()

    assert (completions("grade so"), completions("grade new sh")) == (["solve"], ["shaker"])


def test_a_terminal_that_is_not_utf8():
    report = process(TYPICAL, "--lang", "de", PYTHONIOENCODING="ascii")
    assert (report.returncode, b"Maehdrescher" in report.stdout, b"9,52 cm^3" in report.stdout) == (0, True, True)
    assert "N/mm²" in process("solve", "combine-harvester", PYTHONIOENCODING="ascii").stdout.decode("utf-8")


def test_a_self_check_imports_nothing_heavy():
    code = "import atexit, sys, grader.cli\natexit.register(lambda: print(*sys.modules, file=sys.stderr))\n"
    code += "grader.cli.main()"
    loaded = set(process(TYPICAL, code=code).stderr.decode().split())
    assert "grader.marking.whole_paper" in loaded
    assert not loaded & {"hypothesis", "typst", "python_calamine", "xlsxwriter", "sympy", "pint", "jinja2"}
    assert not loaded & {"markdown_it", "latex2mathml", "flask", "werkzeug", "waitress", "segno", "grader.web"}
