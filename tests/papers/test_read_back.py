"""What a student sees under a field: how the answer was read, and nothing of whether it is right."""

import random
import re
import subprocess
import sys
from functools import cache
from html.parser import HTMLParser

import pytest

from grader.course.library import Library
from grader.formats.io.entries import Entry
from grader.formats.submission import Submission, read_submission
from grader.messages import LANGUAGES, say, word
from grader.papers.read_back import read_back
from tests.cases import folder_of, papers, result_of
from tests.support import ALL_EXAMS, ROOT, submission, write

library = cache(Library)

GIVENS = {"F": "12 kN", "l": "3 m", "w": "4 kN/m", "R": "3 Ω", "A": "(1, 2, 3) m", "T": "14.5 s", "p": "5"}
WOODS = {"oak": "Oak", "ash": "Ash", "elm": "Elm"}
STEPS = {
    "M": {"formula": "F * l", "unit": "kNm"},
    "S": {"formula": "F", "unit": "kN", "sense": "tension"},
    "ratio": {"formula": "p / 2"},
    "n": {"kind": "count", "formula": "p"},
    "d": {"kind": "size", "unit": "mm", "every": "5 mm", "at_least": "l / 100"},
    "holds": {"kind": "yes_no", "formula": "F > 1 kN"},
    "wood": {"kind": "options", "options": WOODS, "right": "ash"},
    "woods": {"kind": "select", "options": WOODS, "right": ["oak", "elm"]},
    "f": {"kind": "formula", "formula": "x / 2", "symbols": ["x"]},
    "M_x": {"kind": "formula", "formula": "F * x", "symbols": ["x in m"], "unit": "kNm"},
    "balance": {"kind": "equation", "equation": "F_B * l = M", "unknown": "F_B"},
    "F_B": {"solves": "balance", "unit": "kN"},
    "V": {"kind": "piecewise", "formula": "F for 0 < x < l; w * x for x > l", "symbols": ["x in m"], "unit": "kN"},
    "Z": {"kind": "complex", "formula": "R + j * R", "unit": "Ω"},
    "r": {"kind": "vector", "formula": "2 * A", "unit": "m"},
    "t": {"kind": "uncertain", "formula": "T ± T / 50", "unit": "s"},
    "bits": {"kind": "binary", "formula": "-p", "bits": "8", "signed": "yes"},
    "Y": {"kind": "logic", "formula": "a and b or c", "inputs": ["a", "b", "c"]},
    "why": {"kind": "prose"},
    "drawing": {"kind": "sketch"},
}
SEVERAL = "more than one answer. Give just one."
READ = [
    ("M", "36 kNm", "36 kN·m"),
    ("M", "-36,50 Kilonewtonmeter", "−36.50 kN·m"),
    ("M", "F l = 12 kN · 3 m = 35 kNm", "35 kN·m"),
    ("M", "12 kN * 3 m", "36 000 N·m"),
    ("M", "72 kNm / 2", "36 kN·m"),
    ("M", "1.5e12 Nmm", "1.5 · 10^12 N·mm"),
    ("M", "36", "36"),
    ("M", "3 1/min", "3 min⁻¹"),
    ("M", "6 / (2 s)", "3 s⁻¹"),
    ("M", "4180 J/kgK", "4180 J/(kg·K)"),
    ("M", "36 kNm or 40 kNm", f"36 kN·m; 40 kN·m – {SEVERAL}"),
    ("S", "12 kN (compression)", "−12 kN"),
    ("ratio", "32°30'", "32.5°"),
    ("ratio", "log(1000)", "3 – if “log” is to base 10, which is left open. Write lg or ln."),
    ("n", "4.2 -> 5", "5"),
    ("d", "28,3 mm, gewählt 3 cm", "3 cm"),
    ("holds", "ja, weil es reicht", "yes"),
    ("wood", "Oak (c)", SEVERAL),
    ("wood", "It is elm", "(c) Elm"),
    ("woods", "all but b", "(a) Oak; (c) Elm"),
    ("woods", "keine", "none of these"),
    ("f", "1/2x", "(1/2) · x"),
    ("f", "1/(2x)", "1/(2 · x)"),
    ("f", "sin 2x cos x", "sin(2 · x) · cos(x)"),
    ("f", "log x", "log(x)"),
    ("M_x", "12x - 2x² [kNm]", "(12 · x − 2 · x^2) kN·m"),
    ("balance", "ΣM_A = 0: FB l = M", "F_B · l = M"),
    ("balance", "3 F_B = 36", "3 · F_B = 36"),
    ("balance", "H + F_B = F", "H + F_B = F – “H” is taken for a unit here, and not for a symbol."),
    ("V", "0 ≤ x ≤ 3: 12; sonst 4x", "12 for 0 < x < 3; 4 · x otherwise"),
    ("V", "F for x < 2l", "F for x < 2 · l"),
    ("V", "12 + 4<x-3>", "12 + 4 · ⟨x − 3⟩^1"),
    ("Z", "3 - 4i kOhm", "(3 − j4) kΩ"),
    ("Z", "5<53,1 Ω", "5 Ω ∠ 53.1°"),
    ("Z", "5 Ω e^(j0.93)", "5 Ω ∠ 0.93 rad"),
    ("r", "2i - 6k cm", "(2; 0; −6) cm"),
    ("r", "(1,5; 2; 3) m", "(1.5; 2; 3) m"),
    ("t", "14.54(24) s", "(14.54 ± 0.24) s"),
    ("t", "14.5 s +- 300 ms", "(14.5 ± 0.3) s"),
    ("bits", "0b1111_1011", "11111011₂"),
    ("bits", "FBh", "FB₁₆"),
    ("Y", "ab + c'", "(a ∧ b) ∨ ¬c"),
    ("Y", "0 1 0 1 0 1 1 1", "0101 0111"),
    ("Y", "m3 + m1", "Σm(1, 3)"),
    ("Y", "ΠM(0,2,4)", "ΠM(0, 2, 4)"),
]
UNREAD = [
    ("M", "36 kNN", "“kNN” is neither a unit nor a symbol of this exam."),
    ("M", "1" * 4001, "The answer is longer than 4000 characters."),
    ("d", "30 mm is too small", "The line itself says that this does not suffice."),
    ("holds", "perhaps", "It does not plainly name one of the options."),
    ("woods", "a or c", "List the letters of your options, or write “none”."),
    ("f", "(x + 1", "The expression ends too early. A value or a closing bracket is missing."),
    ("balance", "F * l", "An equation has two sides with = between them."),
    ("bits", "lots", "It is not plainly one whole number."),
    ("Y", "0101", "A truth table gives the output for each row once."),
]
# A right answer, and one of the same form that marking would treat otherwise.
ALIKE = [
    ("M", "36 kNm upwards", "36 kg upwards"),
    ("F_B", "12 kN (Druck)", "12 MPa (Druck)"),
    ("M", "F * l", "F / l"),
    ("M", "F * l + M", "F * l + F"),
    ("M_x", "F x + M", "F x + F"),
    ("M_x", "12 x + 1 [kNm]", "12 x + 1 [kg]"),
    ("balance", "F_B l = M", "F l = M"),
    ("balance", "F_B l = M", "F_B l = F"),
    ("V", "12 for 0 < x < 3; 4x for x > 3 [kN]", "12 for 0 < x < 3; 4x for x > 3 [kg]"),
    ("bits", "11111011 = -5", "11111011 = -4"),
    ("bits", "-5", "-4"),
    ("Y", "ab + c = 0 1 0 1 0 1 1 1", "ab + c = 0 1 0 1 0 1 1 0"),
]


def exam_of(steps=STEPS, givens=GIVENS):
    return library(folder_of({"steps": steps, "givens": givens})).exam("hoist")


def shown(exam, answers, lang="en", decimal=""):
    entries = tuple(Entry(name, text, line, 1) for line, (name, text) in enumerate(answers.items(), 1))
    return read_back(exam, Submission("<page>", entries, decimal=decimal), lang)


def one(name, text, lang="en", decimal=""):
    return shown(exam_of(), {name: text}, lang, decimal)[name]


def tags_in(html):
    found, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, *(name for name, _ in attributes)))
    parser.feed(html)
    return found


@pytest.mark.parametrize(("name", "typed", "wanted"), READ)
def test_an_answer_is_shown_as_it_was_read(name, typed, wanted):
    found = one(name, typed)
    assert (found.is_readable, found.text.replace("\N{NARROW NO-BREAK SPACE}", " ")) == (True, wanted)


@pytest.mark.parametrize(("name", "typed", "wanted"), UNREAD, ids=lambda value: value[:20])
def test_an_unreadable_answer_gets_its_reason(name, typed, wanted):
    assert one(name, typed) == (False, wanted, wanted)


def test_a_row_of_a_table_is_shown_by_its_name():
    assert shown(library(ROOT).exam("combine-harvester"), {"tube": "Rohr 88,90×16"}, "de")["tube"].text == "88,9 x 16"


def test_a_fraction_has_its_bar():
    assert "<mfrac><mn>1</mn><mn>2</mn></mfrac>" in one("f", "1/2x").html


def test_blanks_sketches_and_prose_have_no_entry():
    assert shown(exam_of(), {"M": "", "n": "-", "why": "Because.", "drawing": "on paper", "other": "5 m"}) == {}


def test_the_papers_decimal_mark_settles_a_number():
    assert one("M", "2.636 Nm", decimal=",").text.startswith("2636 N·m – “2.636” is read as thousands")
    assert one("M", "2.636 Nm", decimal=".").text == "2.636 N·m"
    assert shown(exam_of(), {"M": "2.636 Nm", "S": "1,5 kN"})["M"].text.startswith("2636 N·m – ")
    assert one("M", "2.636 Nm").text == "2.636 N·m – “2.636” may be a decimal or thousands. Write 2.6360 or 2636."
    assert one("M", "2.636 kN * 2 m = 5 kNm").text == "5 kN·m"
    assert one("M", "2.5 Nm", "de").text == "2,5 N·m"


def test_two_lines_for_one_step_are_several_answers():
    assert read_back(exam_of(), read_submission("M: 1 Nm\nM: 2 Nm", "a"), "en")["M"].text == SEVERAL


@pytest.mark.parametrize(("name", "right", "wrong"), ALIKE)
def test_a_right_and_a_wrong_answer_look_alike(name, right, wrong):
    def form(found):
        return found.is_readable, re.sub(r"[\w·]+", "x", found.text)

    assert form(one(name, right)) == form(one(name, wrong))


@pytest.mark.parametrize("text", ["12 kN (Druck)", "12 kN upwards", "3 kVA", "2 * 6 kN", "F * l", "6 dB"])
def test_the_steps_unit_does_not_show(text):
    assert one("M", text) == one("F_B", text) == one("d", text) == one("ratio", text)


def test_other_results_give_the_same_read_back():
    changed = {
        "M": {"formula": "-3 * F * l"},
        "ratio": {"formula": "ln(p)"},
        "n": {"formula": "2 * p"},
        "d": {"at_least": "l / 7"},
        "holds": {"formula": "F < 1 kN"},
        "wood": {"right": "elm"},
        "woods": {"right": ["ash"]},
        "f": {"formula": "exp(x)"},
        "M_x": {"formula": "w * x^2"},
        "balance": {"equation": "F_B = w * l"},
        "V": {"formula": "-F for 0 < x < 2 * l"},
        "Z": {"formula": "j * R"},
        "r": {"formula": "-A"},
        "t": {"formula": "2 * T ± T / 9"},
        "bits": {"formula": "p"},
        "Y": {"formula": "a xor c"},
    }
    other = exam_of({name: keys | changed.get(name, {}) for name, keys in STEPS.items()})
    for text in {text for row in (*READ, *UNREAD) for text in row[1:2]} | {"6 dB", *(row[2] for row in ALIKE)}:
        answers = dict.fromkeys(STEPS, text)
        assert shown(exam_of(), answers) == shown(other, answers), text


COURSES = [(ROOT, name) for name in ALL_EXAMS]
COURSES += [(path.parents[1], path.stem) for path in sorted((ROOT / "tests/problems").glob("*/exams/*.yaml"))]


@pytest.mark.parametrize(("folder", "name"), COURSES, ids=[name for _, name in COURSES])
def test_every_model_answer_is_readable_on_every_route(folder, name):
    solution = library(folder).printed(name)
    for reading in solution.exam.readings:
        steps = [step for step in solution.exam.graph(reading).steps.values() if not step.by_teacher]
        for lang in LANGUAGES:
            answers = {step.id: word(step.model_answer(solution, reading), lang) for step in steps}
            found = shown(solution.exam, answers, lang)
            assert found.keys() == answers.keys()
            assert {name: one.text for name, one in found.items() if not one.is_readable} == {}
            assert not any(say("read_back.several", lang) in one.text for one in found.values())


# Marking reads or refuses these by something of the rubric's.
BY_THE_RUBRIC = {
    "its formula or unit": {"6 dB", "3 kW", "3 kVA"},
    "the dimension wanted": {"F_H/2", "tau_aF/tau_a", "(F_2*L_2 + F_3*L_3 + F_4*(L_A + L_4) - F_1*L_1) / L_A"},
    "the step's name": {"F_H = ?"},
    "whether a conversion is right": {"11111101 = -4", "ab = 1"},
    "the true value": {"1010 (10)", "1010 2", "12*a = 200 + 35.3", "a = 13.72", "m_2 g - S = m_2 a"},
}


@pytest.mark.parametrize("data", ["students", "reading", "marking", "digital", "measured", "shaped", "systems"])
def test_what_cannot_be_read_is_what_marking_calls_unreadable(data):
    differing = set()
    for paper in (paper for paper in papers(data) if "answers" in paper):
        exam = library(ROOT).exam(paper["exam"]) if "exam" in paper else library(folder_of(paper)).exam("hoist")
        causes = {step.id: step.cause for part in result_of(paper).parts for step in part.steps}
        found = read_back(exam, read_submission(submission(exam.id, paper["answers"]), "a"), "en")
        differing |= {
            paper["answers"].get(name)
            for name, one in found.items()
            if name in causes and one.is_readable == (causes[name] == "unreadable")
        }
    assert differing <= set().union(*BY_THE_RUBRIC.values())


def test_markup_stays_text():
    for text in ("<script>alert(1)</script>", '5 m"><img src=x onerror=a>', "3 + <b>4j", "{{ 7 * 7 }}", "(1 <i> 2)"):
        for found in shown(exam_of(), dict.fromkeys(STEPS, text)).values():
            assert not {tag for tag, *_ in tags_in(found.html)} & {"script", "img", "b", "i"}
    assert one("Z", "3 + &lt;").html.startswith("“&amp;lt")
    label = exam_of({"wood": {"kind": "options", "options": {"a": "<b>Oak</b>", "b": "Ash"}, "right": "a"}})
    assert shown(label, {"wood": "a"})["wood"].html == "(a) &lt;b&gt;Oak&lt;/b&gt;"


def test_any_text_gets_plain_mathml_or_a_reason():
    draw, texts = random.Random(7), [row[1] for row in READ]
    for _ in range(150):
        first, second = draw.sample(texts, 2)
        text = first[: draw.randint(1, len(first))] + draw.choice(" =/^(;<\n0") + second[draw.randrange(len(second)) :]
        for found in shown(exam_of(), dict.fromkeys(STEPS, text)).values():
            assert found.text != say("read_back.too_hard", "en"), text
            assert all((tag == "span" or tag[0] == "m") and "style" not in names for tag, *names in tags_in(found.html))


def test_marking_a_file_loads_none_of_it(tmp_path):
    path = write(tmp_path / "a.yaml", submission("combine-harvester", {"F_H": "150 kN", "tube": "88,9 x 16"}))
    program = f"import sys, grader; grader.load_course({str(ROOT)!r}).mark({str(path)!r}); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True, cwd=ROOT)
    assert not re.search(r"understood|read_back|units\.writing|jinja2", loaded.stdout)


def test_a_result_of_arithmetic_gets_no_digit_that_it_has_not():
    assert one("M", "1234 Nm / 1000").text == "1.234 N·m"
