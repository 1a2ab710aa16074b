"""The commands of release 0.1.0 keep their options, exit statuses and file names. More may be added."""

import csv
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from pypdf import PdfReader

import grader
from tests.support import EXAMS, ROOT, edit, records, submission, write, write_course

RIGHT = {"M": "1200 Nm", "P": "3.77 kW"}
SLIPPED = {"M": "2400 Nm", "P": "7.54 kW"}  # 2 of 3 points
KINDS = ("exam", "rubric", "generator", "table", "scale", "manifest", "marks", "submission")


@pytest.fixture
def run(grade, hoist):
    """Runs a call that must succeed, beside the papers of two students, and gives its output."""
    write("papers/a.yaml", submission("hoist", RIGHT, student="Student 01"))
    write("papers/b.yaml", submission("hoist", SLIPPED, student="Student 02"))
    write("roster.csv", "Name,ID\nStudent 01,101\nStudent 02,102\nStudent 03,103\n")

    def succeed(*arguments, keys=""):
        outcome = grade(*arguments, keys=keys)
        assert outcome.status == 0, outcome.out + outcome.err
        return outcome.out

    return succeed


def text_of(path):
    if Path(path).suffix == ".pdf":
        return " ".join(page.extract_text() for page in PdfReader(path).pages)
    return Path(path).read_text(encoding="utf-8-sig")


def column(path, name):
    return [row[name] for row in csv.DictReader(text_of(path).splitlines())]


def files_in(folder):
    return {path.relative_to(folder).as_posix() for path in Path(folder).rglob("*") if path.is_file()}


def points(text):
    return [record["points"] for record in records(text)]


def one_variant(run):
    [record] = records(run("generate", "hoist", "--count", 1, "--seed", "a", "--json"))
    assert record["givens"]["F"]["text"] != "12 kN"
    return record["variant"], record["givens"]["F"]["text"]


@pytest.mark.parametrize(
    ("call", "status"),
    [
        ("papers/b.yaml", 0),
        ("papers broken.yaml", 1),
        ("papers broken.yaml --json", 1),
        ("broken.yaml", 2),
        ("broken.yaml --json", 2),
        ("absent.yaml", 2),
        ("papers --no-such-option", 2),
        ("new no-such-exam", 2),
        ("solve hoist --variant 0", 2),
        ("generate hoist", 2),
        ("review papers", 2),
        ("schema no-such-kind", 2),
        ("check sound --strict", 0),
        ("check warned", 0),
        ("check warned --strict", 1),
        ("check faulty", 1),
        ("check --course faulty", 1),
        ("check papers", 2),
    ],
)
def test_exit_status(grade, run, call, status):
    write("broken.yaml", submission("no-such-exam", RIGHT))
    for name in ("sound", "warned", "faulty"):
        write_course(Path(name), generator=None)
    edit("warned/exams/hoist.yaml", "givens:", "givens:\n  unused: 1 m")
    edit("faulty/rubrics/hoist.yaml", "expect: 1200 Nm", "expect: 2400 Nm")
    outcome = grade(*call.split())
    assert outcome.status == status
    assert outcome.out + outcome.err


@pytest.mark.parametrize(
    "call",
    [
        "papers/a.yaml",
        "list",
        "new hoist",
        "solve hoist",
        "generate hoist --count 1 --seed a --out {lang}",
        "check",
        "init {lang}",
        "schema --out {lang}",
    ],
)
def test_lang(grade, run, call):
    if call == "check":
        Path("generators/hoist.yaml").unlink()  # Its draws take long.
    english, german = (grade(*call.format(lang=f"in-{lang}").split(), "--lang", lang) for lang in ("en", "de"))
    assert (english.status, german.status) == (0, 0)
    assert english.out + english.err != (german.out + german.err).replace("in-de", "in-en")


def test_the_default_language_is_the_locales(run, monkeypatch):
    english, german = run("papers/a.yaml"), run("papers/a.yaml", "--lang", "de")
    monkeypatch.setenv("LANG", "de_DE.UTF-8")
    assert run("papers/a.yaml") == german != english


@pytest.mark.parametrize(
    "call",
    ["papers/a.yaml", "list", "new hoist", "solve hoist", "generate hoist --count 1 --json", "print hoist --out pdf"],
)
def test_course(grade, run, call):
    write_course(Path("moved"))
    shutil.rmtree("exams")
    outcome = grade(*call.split())
    assert "hoist" not in outcome.out or outcome.status == 2
    assert "hoist" in run(*call.split(), "--course", "moved")


@pytest.mark.parametrize("path", ["papers", "papers/a.yaml papers/b.yaml", "mark papers", "all.zip", "sheet.csv"])
def test_mark_takes_files_folders_zips_and_sheets(run, path):
    shutil.make_archive("all", "zip", "papers")
    write("sheet.csv", "Name,exam,M [Nm],P [kW]\nStudent 01,hoist,1200,3.77\nStudent 02,hoist,2400,7.54\n")
    assert points(run(*path.split(), "--json")) == [3, 2]
    table = run(*path.split())
    assert "Student 01" in table and "Student 02" in table


def test_mark_reveal(run):
    assert "1200 Nm" in run("papers/b.yaml", "--reveal")
    assert "1200 Nm" not in run("papers/b.yaml")


def test_mark_exam(run):
    write("nameless.yaml", "answers:\n  M: 1200 Nm\n  P: 3.77 kW\n")
    assert points(run("nameless.yaml", "--exam", "hoist", "--json")) == [3]


def test_mark_manifest(run):
    dealt = records(run("generate", "hoist", "--roster", "roster.csv", "--out", "test", "--json"))
    [result] = records(run("papers/b.yaml", "--manifest", "test/manifest.yaml", "--json"))
    assert result["variant"] == dealt[1]["variant"]


def test_mark_roster(run):
    assert "Student 03" in run("papers", "--roster", "roster.csv")


@pytest.mark.parametrize(
    ("options", "mark"),
    [
        # The paper has 66.7 %.
        ("--scale kmk", "9"),
        ("--scale ihk", "4"),
        ("--scale own.yaml --rounding none", "poor"),
        ("--scale own.yaml --rounding nearest", "fair"),
        ("--scale own.yaml --rounding up", "fair"),
    ],
)
def test_mark_scale_and_rounding(run, options, mark):
    write("own.yaml", "format: 1\ntitle: Own\nmarks: {good: 80, fair: 67, poor: 0}\n")
    run("papers/b.yaml", "--out", "out", *options.split())
    [row] = csv.DictReader(text_of("out/gradebook.csv").splitlines())
    assert mark in row.values()


def test_mark_out_and_moodle(run):
    write("sheet.csv", "Identifier,Full name,Grade,Maximum Grade\nParticipant 102,Student 02,,30.00\n")
    run("papers", "--out", "out", "--moodle", "sheet.csv", "--scale", "percent")
    assert files_in("out") >= {
        *("gradebook.csv", "gradebook.xlsx", "report.html", "moodle-upload.csv"),
        *("marks.yaml", "results.jsonl", "run.json", "feedback/Student 01.pdf", "feedback/Student 02.pdf"),
    }
    assert points(text_of("out/results.jsonl")) == [3, 2]
    assert list(map(float, column("out/moodle-upload.csv", "Grade"))) == [20]
    assert zipfile.is_zipfile("out/gradebook.xlsx")


def test_mark_out_with_two_exams(run):
    for folder in ("exams", "rubrics"):
        shutil.copy(f"{folder}/hoist.yaml", f"{folder}/lift.yaml")
    edit("papers/b.yaml", "hoist", "lift")
    run("papers", "--out", "out")
    assert files_in("out") >= {
        *("gradebook-hoist.csv", "feedback/Student 01 hoist.pdf"),
        *("gradebook-lift.csv", "feedback/Student 02 lift.pdf"),
    }


def test_review_overrides_a_mark(run):
    run("papers", "--out", "out")
    run("review", "out", "--student", "Student 02", "--step", "M", "--points", "1.5", "--comment", "Nearly.")
    assert points(text_of("out/results.jsonl")) == [3, 2.5]
    assert "Nearly." in text_of("out/feedback/Student 02.pdf")


def test_review_goes_through_a_step(run):
    run("papers", "--out", "out")
    run("review", "out", "--step", "M", keys="0\nCopied.\na\nRight on paper.\n")
    assert points(text_of("out/results.jsonl")) == [1, 3]


def test_review_course_and_lang(run):
    run("papers/b.yaml", "--out", "out")
    edit(
        write_course(Path("mended")) / "rubrics/hoist.yaml",
        "points: 1\n            hint",
        "points: 0\n            hint",
    )
    assert run("review", "out", "--lang", "de") != run("review", "out", "--lang", "en")
    run("review", "out", "--course", "mended")
    assert points(text_of("out/results.jsonl")) == [1]


def test_list(run):
    listed = run("list")
    assert [exam for exam in ("hoist", *EXAMS) if exam not in listed] == []


def test_new(run):
    code, force = one_variant(run)
    assert list(yaml.safe_load(run("new", "hoist"))["answers"]) == ["P"]
    assert list(yaml.safe_load(run("new", "hoist", "--guided"))["answers"]) == ["M", "P"]
    assert f"F = {force}" in run("new", "hoist", "--variant", code)
    assert yaml.safe_load(run("new", "hoist", "--variant", "random"))["variant"]
    page = run("new", "hoist", "--html", "--variant", code)
    assert "<html" in page and code in page


def test_solve(run):
    code, _ = one_variant(run)
    write("models/a.yaml", run("solve", "hoist"))
    write("models/b.yaml", run("solve", "hoist", "--variant", code))
    marked = records(run("models", "--json"))
    assert [(result["variant"], result["points"]) for result in marked] == [(None, 3), (code, 3)]


def test_generate_count_and_seed(run):
    first, again, other = (run("generate", "hoist", "--count", 4, "--seed", seed) for seed in "aab")
    assert len(set(first.splitlines())) == 4
    assert first == again != other


@pytest.mark.parametrize(("options", "fields"), [((), ["P"]), (("--guided",), ["M", "P"])])
def test_generate_roster_out_and_guided(run, options, fields):
    run("generate", "hoist", "--roster", "roster.csv", "--out", "test", *options)
    handouts = {f"handout/Student 0{number}.{ending}" for number in (1, 2, 3) for ending in ("yaml", "html")}
    assert files_in("test") >= {"manifest.yaml", *handouts}
    handout, manifest = (yaml.safe_load(text_of(f"test/{name}.yaml")) for name in ("handout/Student 02", "manifest"))
    assert (handout["variant"], list(handout["answers"])) == (manifest["students"][1]["variant"], fields)


def test_generate_names_handouts_by_code_without_a_roster(run):
    [record] = records(run("generate", "hoist", "--count", 1, "--out", "test", "--json"))
    assert files_in("test/handout") >= {f"{record['variant']}.yaml", f"{record['variant']}.html"}


@pytest.mark.parametrize(
    ("options", "names", "shown"),
    [
        ("", ["hoist"], "Rope hoist"),
        ("--lang de", ["hoist"], "Punkte"),
        ("--solution", ["hoist-solution", "hoist"], "1200"),
        ("--variant {code} --solution", ["hoist-{code}", "hoist-{code}-solution"], "{code}"),
        (
            "--manifest test/manifest.yaml --solution",
            ["hoist-class", "hoist-class-solution", "hoist-class-solution-key"],
            "Student 03",
        ),
    ],
)
def test_print(run, options, names, shown):
    code = records(run("generate", "hoist", "--roster", "roster.csv", "--out", "test", "--json"))[0]["variant"]
    run("print", "hoist", "--out", "pdf", *options.format(code=code).split())
    files = [f"{name.format(code=code)}.pdf" for name in names]
    assert files_in("pdf") >= set(files)
    assert shown.format(code=code) in text_of(f"pdf/{files[0]}")


def test_check_formats(grade):
    edit(write_course(Path(), generator=None) / "rubrics/hoist.yaml", "expect: 1200 Nm", "expect: 2400 Nm")
    text, as_json, github, junit = (
        grade("check", "--format", name).out for name in ("text", "json", "github", "junit")
    )
    assert text == grade("check").out and "expect-differs" in text
    assert as_json == grade("check", "--json").out and "expect-differs" in [found["code"] for found in records(as_json)]
    assert "::error file=rubrics/hoist.yaml,line=11" in github
    assert ElementTree.fromstring(junit).findall(".//failure")


def test_init(run):
    run("init", "started")
    [exam, *_] = records(run("list", "--course", "started", "--json"))
    write("model.yaml", run("solve", exam["exam"], "--course", "started"))
    assert points(run("model.yaml", "--course", "started", "--json")) == [exam["max_points"]]


def test_schema(run):
    schemas = json.loads(run("schema"))
    run("schema", "--out", "schemas")
    for kind in KINDS:
        assert schemas[kind] == json.loads(run("schema", kind)) == json.loads(text_of(f"schemas/{kind}.json"))


@pytest.mark.parametrize("flag", ["--help", "-h"])
def test_help(run, flag):
    assert "generate" in run(flag)
    assert "--seed" in run("generate", flag)


def test_version(run):
    assert grader.__version__ in run("--version")


@pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")
def test_completion(tmp_path):
    # The shell is known from the parent process, so bash must outlive both calls.
    script = '"$0" -m grader --show-completion > "$HOME/shown" && "$0" -m grader --install-completion; exit $?'
    environment = {**os.environ, "HOME": str(tmp_path)}
    subprocess.run(["bash", "-c", script, sys.executable], cwd=ROOT, env=environment, check=True, capture_output=True)
    assert "_GRADE_COMPLETE" in text_of(tmp_path / "shown")
    assert "grade" in text_of(tmp_path / ".bashrc")
