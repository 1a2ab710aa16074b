import re
import shutil
from decimal import Decimal
from itertools import product

import pytest
import yaml

from grader.checking.draft.ranges import range_about
from grader.messages import Text
from grader.notation.quantities import read_quantity
from grader.solution.givens import Given
from tests.support import ROOT, course_of_steps, records, write


def values_about(text):
    span = range_about(Given("x", Text(), read_quantity(text)))
    return span and span.values


@pytest.mark.parametrize(
    ("printed", "floor", "ceiling"),
    [
        ("12 kN", "8.39", "15.61"),
        ("-4.5 kN", "-5.86", "-3.14"),
        ("2.375 in", "1.66", "3.09"),
        ("99 %", "95", "100"),
        ("0.85", "0.59", "1"),
        ("1.05", "1", "1.2"),
        ("85°", "64", "90"),
        ("100°", "90", "121"),
        ("3 °C", "0", "14"),
        ("-12 °C", "-23", "0"),
        ("40 °F", "32", "59"),
        ("293 K", "263", "323"),
        ("85 dB", "78", "92"),
        ("3.3e-27 kg", "2.3e-27", "4.3e-27"),
    ],
)
def test_a_range_holds_the_printed_value_and_keeps_within_bounds(printed, floor, ceiling):
    values = values_about(printed)
    assert Decimal(re.match(r"[-0-9.e]+", printed)[0]) in values
    assert len(values) >= 4
    assert Decimal(floor) < values[0] < values[-1] < Decimal(ceiling)


def test_a_count_stays_whole():
    assert values_about("4") == (3, 4, 5)


@pytest.mark.parametrize("printed", ["0 m", "0 °C", "212 °F", "90°", "100 %", "1"])
def test_a_border_stays(printed):
    assert values_about(printed) is None


@pytest.fixture
def draft(grade, tmp_path):
    """Makes an exam, and saves its draft."""

    def run(givens, steps, *options):
        course_of_steps(tmp_path, steps, givens)
        outcome = grade("generate", "hoist", "--draft", *options)
        assert outcome.status == 0, outcome.err
        write("generators/hoist.yaml", outcome.out)
        return outcome.out

    return run


def varied(text):
    return list(yaml.safe_load(text)["vary"] or ())


def prose(text):
    return re.sub(r"\n *# ", " ", text)


def drawn(grade):
    variants = records(grade("generate", "hoist", "--count", 40, "--seed", "s", "--json").out)
    assert len(variants) == 40
    return [{name: given["si"] for name, given in variant["givens"].items()} for variant in variants]


def test_the_starters_draft_passes_the_check_and_counts_its_variants(grade, tmp_path):
    grade("init", ".")
    (tmp_path / "generators/hoist.yaml").write_text("")  # As a shell leaves it for `>`.
    files = sorted(tmp_path.rglob("*"))
    outcome = grade("generate", "hoist", "--draft")
    assert sorted(tmp_path.rglob("*")) == files
    assert "hoist.yaml" in outcome.err and "voids" not in outcome.err
    write("generators/hoist.yaml", outcome.out)
    assert grade("check", "--strict").status == 0
    count = 1
    for keys in yaml.safe_load(outcome.out)["vary"].values():
        start, end, step = (Decimal(keys[key].split()[0]) for key in ("from", "to", "step"))
        count *= (end - start) / step + 1
    assert int(re.search(r"about (\d+) different", outcome.out)[1]) == pytest.approx(int(count), rel=0.05)
    again = grade("generate", "hoist", "--draft")
    assert again.out == outcome.out and "voids" in again.err
    german = grade("generate", "hoist", "--draft", "--lang", "de").out
    assert "Seilkraft" in german and yaml.safe_load(german) == yaml.safe_load(outcome.out)


@pytest.mark.parametrize("option", [("--count", 3), ("--roster", "a.csv"), ("--out", "a"), ("--json",)])
def test_options_for_drawing_are_refused(grade, hoist, option):
    outcome = grade("generate", "hoist", "--draft", *option)
    assert (outcome.status, outcome.out) == (2, "")
    assert option[0] in outcome.err


def test_orderings_signs_and_whole_counts_hold(grade, draft):
    givens = {"D": "50 mm", "d": "46 mm", "F": "-4.5 kN", "H": "5 kN", "z": "20", "i": "2.5"}
    steps = {
        "A": {"formula": "(D - d)^2", "unit": "mm^2"},
        "R": {"formula": "F + H", "unit": "kN"},
        "z_2": {"kind": "count", "formula": "z * i"},
    }
    assert {"D", "d", "F", "H"} <= set(varied(draft(givens, steps)))
    for values in drawn(grade):
        assert values["D"] > values["d"] and values["F"] + values["H"] > 0 > values["F"]
        assert values["z"] * values["i"] == pytest.approx(round(values["z"] * values["i"]))


def test_only_the_given_at_fault_is_narrowed(draft):
    # x³ + x = h has its root below 1 only up to h = 2.
    steps = {
        "x": {"equation": "x^3 / (1 m^2) + x = h", "unit": "m", "between": ["0 m", "1 m"]},
        "M": {"formula": "F * x", "unit": "kNm"},
    }
    vary = yaml.safe_load(draft({"h": "1.9 m", "F": "100 kN"}, steps))["vary"]
    assert 1.9 <= float(vary["h"]["to"].split()[0]) <= 2
    assert (vary["F"]["from"], vary["F"]["to"]) == ("70 kN", "130 kN")


def test_an_unfair_printed_value_is_left_behind(grade, draft):
    # Sine and tangent differ by twice the tolerance only from 11.5° on.
    mistakes = {"sine": {"formula": "sin(alpha)", "points": 0.5, "hint": "Tangent."}}
    text = draft({"alpha": "10°"}, {"slope": {"formula": "tan(alpha)", "mistakes": mistakes}})
    assert float(yaml.safe_load(text)["vary"]["alpha"]["from"].rstrip("°")) >= 11.5
    assert "Moved off" in text


def test_givens_that_over_determine_the_problem_stay(draft):
    givens = {"U": "12 V", "R": "4 ohm", "I": "3 A", "t": "20 s"}
    steps = {"P": {"formula": "U * I", "also": ["I^2 * R"], "unit": "W"}, "W": {"formula": "P * t", "unit": "J"}}
    text = draft(givens, steps)
    assert varied(text) == ["t"]
    assert "U = R * I" in text


def test_what_looks_fixed_is_offered_in_lines_that_work(grade, draft):
    givens = {
        "m": {"value": "80 kg", "label": 'Mass\nvary: "x" # y'},
        "g": "9.81 m/s²",
        "v": {"value": "2", "label": "Safety factor"},
        "t": "3/8 in",
        "steel": {"value": "E295", "table": "steels"},
        "h": {"value": "7 m", "label": "Height of the 7 m mast"},
        "spare": "5 s",
        "G": "800 N",
    }
    steps = {
        "F": {"formula": "m * g", "unit": "N"},
        "x": {"formula": "G * v * h / (steel.R_e * t^2)", "unit": "mm"},
    }
    text = draft(givens, steps)
    assert varied(text) == ["m", "G"]
    for phrase in ("constant of nature", "safety factor", "standard size", "{h}", "no formula uses", "F = 784.8 N"):
        assert phrase in prose(text)
    write("generators/hoist.yaml", re.sub(r"# (\w+: \{|- )", r"\1", text))
    variants = records(grade("generate", "hoist", "--count", 20, "--seed", "s", "--json").out)
    assert [name for name in givens if len({one["givens"][name]["text"] for one in variants}) < 2] == []


def test_a_size_in_a_figure_stays_but_not_a_tick_of_an_axis(grade, tmp_path):
    givens = {"a": "250 mm", "b": "30 mm"}
    course_of_steps(tmp_path, {"A": {"formula": "a * b", "unit": "mm^2"}}, givens)
    exam = {"format": 1, "title": "T", "givens": givens, "parts": {"1": {"text": "Solve.", "figures": ["f.svg"]}}}
    write("exams/hoist.yaml", yaml.safe_dump(exam))
    labels = "".join(f"<text>{label}</text>" for label in ("Ø250", "b", 10, 20, 30, 40))
    write("exams/figures/f.svg", f"<svg>{labels}</svg>")
    text = grade("generate", "hoist", "--draft").out
    assert varied(text) == ["b"] and "f.svg shows b." in text


def test_an_exam_without_numbers_gets_a_generator_that_says_so(grade, draft):
    assert "no given to vary" in draft({}, {"why": {"kind": "prose", "model": "Because."}})
    assert grade("check", "--strict").status == 0


def test_an_exam_that_is_never_fair_gets_no_draft(grade, tmp_path):
    mistakes = {"near": {"formula": "2.03 * a", "points": 0.5, "hint": "No."}}
    course_of_steps(tmp_path, {"b": {"formula": "2 * a", "unit": "m", "mistakes": mistakes}}, {"a": "3 m"})
    outcome = grade("generate", "hoist", "--draft")
    assert outcome.status and not outcome.out and "the mistake near at b" in outcome.err


def test_a_shipped_exam_is_drafted_and_drawn(grade):
    for folder in ("exams", "rubrics"):
        shutil.copytree(ROOT / folder, folder)
    write("generators/hydraulic-drive.yaml", grade("generate", "hydraulic-drive", "--draft").out)
    variants = records(grade("generate", "hydraulic-drive", "--count", 10, "--seed", "s", "--json").out)
    assert len({variant["variant"] for variant in variants}) == 10
    for variant, machine in product(variants, "12"):
        assert variant["givens"][f"value_{machine}"]["si"] > variant["givens"][f"price_{machine}"]["si"]
