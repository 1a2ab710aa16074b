"""The examples in the docs work, and the reference leaves nothing out."""

import re
import shlex
import subprocess
import sys

import pytest

from grader.checking.findings import CODES
from grader.cli.app import COMMANDS
from grader.course.schemas import KINDS, json_schema
from scripts import list_units
from tests.support import ROOT, SHIPPED, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), ROOT / "samples/class/README.md"]


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", page(name), re.DOTALL)


def write_examples(name):
    files = [(found[1], text) for text in blocks(name, "yaml") if (found := re.match(r"# (\S+\.yaml)\n", text))]
    for path, text in files:
        write(path, text)
    return len(files)


def test_the_examples_of_the_reference_are_a_sound_course(grade):
    assert write_examples("formats.md") == 6
    write("exams/figures/drum.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    outcome = grade("check", "--strict")
    assert outcome.status == 0, outcome.out
    assert grade("print", "winch", "--solution", "--out", "paper").status == 0


def test_the_authors_guide_leads_to_a_working_rubric(grade):
    grade("init", ".")
    assert write_examples("author.md") == 4
    for line in blocks("author.md", "sh")[1].splitlines():
        outcome = grade(*shlex.split(line)[1:])
        assert outcome.status == 0, outcome.out
    assert grade("check", "--strict").status == 0


def test_the_students_example_is_right():
    assert {step.verdict for step in SHIPPED.mark_text(blocks("student.md", "yaml")[0]).steps if step.answer} == {
        "correct"
    }


def test_the_api_example_runs():
    finished = subprocess.run([sys.executable, "-c", *blocks("commands.md", "python")], capture_output=True, cwd=ROOT)
    assert (finished.returncode, b"Did you mean" in finished.stdout) == (0, True), finished.stderr


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_is_in_the_reference(kind):
    schema = json_schema(kind)
    keys = {key for model in (schema, *schema.get("$defs", {}).values()) for key in model.get("properties", ())}
    assert [key for key in keys if not re.search(rf"\b{key}:|`{key}`", page("formats.md") + page("kinds.md"))] == []


def test_every_code_command_and_option_is_in_the_reference(grade):
    options = {option for command in COMMANDS for option in re.findall(r"--[a-z]+", grade(command, "--help").out)}
    wanted = [*(f"`{code}`" for code in CODES), *(f"grade {command}" for command in COMMANDS), *options]
    assert [name for name in wanted if name not in page("commands.md")] == []


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    targets = re.findall(r"\]\((?!http)([^)#]+)", path.read_text(encoding="utf-8"))
    assert [target for target in targets if not (path.parent / target).exists()] == []


def test_the_list_of_units_is_up_to_date():
    assert page("units.md") == list_units.page()
