"""The JSON of release 0.1.0 keeps its keys, types, verdicts and codes. More may be added."""

import json
from pathlib import Path

import pytest

from tests.support import edit, records, submission, write, write_course

COURSE = Path(__file__).parent / "format_1/course"
NUMBER, NULL = (int, float), (type(None),)
TEXT, LIST, FLAG = (str,), (list,), (bool,)

RESULT = {
    **dict.fromkeys(("file", "exam", "student"), TEXT),
    **dict.fromkeys(("points", "max_points", "pending_points"), NUMBER),
    **dict.fromkeys(("warnings", "parts"), LIST),
    "variant": NULL,
}
PART = {"id": TEXT, "points": NUMBER, "max_points": NUMBER, "steps": LIST}
STEP = {
    **dict.fromkeys(("id", "verdict", "reason", "answer"), TEXT),
    **dict.fromkeys(("points", "max_points"), NUMBER),
    "cause": TEXT + NULL,
}


def assert_types(record, types):
    assert {key: record[key] for key in types if type(record[key]) not in types[key]} == {}


def printed(grade, *arguments):
    found = records(grade(*arguments, "--json").out)
    assert {record["format"] for record in found} == {1}
    return found


def steps_of(result):
    return {step["id"]: step for part in result["parts"] for step in part["steps"]}


def test_a_result(grade):
    call = (COURSE / "samples/winch/typical.yaml", "--course", COURSE)
    [result], [revealed] = printed(grade, *call), printed(grade, *call, "--reveal")
    parts, steps = {part["id"]: part for part in result["parts"]}, steps_of(result)
    assert_types(result, RESULT)
    for part in parts.values():
        assert_types(part, PART)
    for step in steps.values():
        assert_types(step, STEP)
        assert "expected" not in step
    assert parts["1.1"]["route"] == "speed"
    assert parts["3"]["dropped"] is True
    assert steps["brake"]["proposed"] == ["spring", "safe"]
    assert steps_of(revealed)["d_W"]["expected"] == "40 mm"


def test_a_result_with_a_variant_a_warning_and_gaps(grade):
    write("a.yaml", submission("hoist", {"M": "1 Nm", "nonsense": "2"}, variant="2YAM59PJAW"))
    [result] = printed(grade, "a.yaml", "--course", COURSE)
    assert (result["student"], result["variant"], steps_of(result)["P"]["answer"]) == (None, "2YAM59PJAW", None)
    assert {type(warning) for warning in result["warnings"]} == {str}


@pytest.mark.parametrize("options", [(), ("--out", "out")])
def test_an_error_record(grade, options):
    write("a.yaml", submission("no-such-exam", {"M": "1 Nm"}))
    [record] = printed(grade, "a.yaml", *options)
    assert_types(record, {"file": TEXT, "error": TEXT})
    assert record["file"] == "a.yaml"


@pytest.mark.parametrize(
    ("answers", "step", "verdict", "cause"),
    [
        ({"M": "1200 Nm"}, "M", "correct", None),
        ({"M": "1700 Nm", "P": "5.341 kW"}, "M", "wrong", None),
        ({"M": "1700 Nm", "P": "5.341 kW"}, "P", "follow_through", None),
        ({"P": "3.77 kW"}, "M", "implied", None),
        ({"M": "1200 Nm"}, "P", "missing", None),
        ({"M": "2400 Nm"}, "M", "partial", "diameter-as-radius"),
        ({"M": "1200"}, "M", "partial", "unit_missing"),
        ({"M": "1200 kg"}, "M", "partial", "unit_wrong"),
        ({"M": "120 Nm"}, "M", "partial", "power_of_ten"),
        ({"M": "-1200 Nm"}, "M", "partial", "sign"),
        ({"M": "see my sheet"}, "M", "review", "unreadable"),
        ({"M": "1200 Nm or 1700 Nm"}, "M", "review", "ambiguous"),
    ],
)
def test_verdicts(grade, hoist, answers, step, verdict, cause):
    [result] = printed(grade, write("a.yaml", submission("hoist", answers)))
    found = steps_of(result)[step]
    assert (found["verdict"], found["cause"]) == (verdict, cause)


def test_generate(grade):
    [named] = printed(grade, "generate", "winch", "--roster", write("names.txt", "Student 07\n"), "--course", COURSE)
    assert_types(named, {"exam": TEXT, "student": TEXT, "variant": TEXT, "givens": (dict,)})
    assert_types(named["givens"]["m"], {"text": TEXT, "si": NUMBER})
    assert_types(named["givens"]["steel"], {"text": TEXT, "si": NULL})
    [nameless] = printed(grade, "generate", "hoist", "--count", 1, "--course", COURSE)
    assert nameless["student"] is None


@pytest.mark.parametrize("has_variants", [True, False])
def test_list(grade, hoist, has_variants):
    if not has_variants:
        Path("generators/hoist.yaml").unlink()
    [record] = printed(grade, "list", "--course", ".")
    assert_types(record, {"exam": TEXT, "title": TEXT, "max_points": NUMBER, "variants": FLAG})
    assert (record["exam"], record["max_points"], record["variants"]) == ("hoist", 3, has_variants)


EXAM, RUBRIC, GENERATOR = "exams/hoist.yaml", "rubrics/hoist.yaml", "generators/hoist.yaml"
TABLE, SAMPLE = "rubrics/tables/drums.yaml", "samples/hoist/a.yaml"
DRAWS = "format: 1\nvary:\n  F: {from: 1 kN, to: 100 kN, step: 1 kN}\nrequire: [%s]\n"


def in_step(line):
    return RUBRIC, "unit: Nm", f"unit: Nm\n        {line}"


def new_step(keys):
    return RUBRIC, "      P:", f"      extra: {{points: 0, {keys}}}\n      P:"


def at_top(line):
    return RUBRIC, "parts:", f"{line}\nparts:"


# What provokes each code in the hoist course: a file, a text in it (None for all of it), and what takes its place.
FINDINGS = {
    "error": {
        "unreadable-file": (RUBRIC, None, "%PDF-1.7\0"),
        "over-limit": at_top("values: " + "[" * 100 + "]" * 100),
        "yaml-syntax": in_step("label: Torque: at the drum"),
        "unknown-format": (RUBRIC, "format: 1", "format: 999"),
        "missing-file": ("exams/lone.yaml", None, 'format: 1\ntitle: Lone\nparts: {"1": {text: Solve.}}\n'),
        "unknown-key": in_step("tolerence: 2 %"),
        "duplicate-key": in_step("unit: kNm"),
        "missing-key": (RUBRIC, "formula: F * d / 2", "label: Torque"),
        "bad-value": in_step("either_sign: perhaps"),
        "split-comma": new_step("formula: d, unit: mm, tolerance: 0,5"),
        "bad-id": at_top("values: {2nd: F}"),
        "duplicate-id": at_top("values: {d: 100 mm}"),
        "unknown-symbol": (RUBRIC, "F * d / 2", "F * D / 2"),
        "unknown-unit": (RUBRIC, "unit: Nm", "unit: Newtons metr"),
        "unreadable-formula": (RUBRIC, "F * d / 2", "F * / 2"),
        "cycle": (RUBRIC, "F * d / 2", "P / n"),
        "unknown-table": (EXAM, "givens:", "givens:\n  steel: {value: E295, table: nowhere}"),
        "bad-table": (TABLE, None, "format: 1\nname: D{d}\ncolumns: {d: mm}\nrows: [{d: 200}, {d: 200}]\n"),
        "missing-figure": (EXAM, "asks:", "figures: [drum.svg]\n    asks:"),
        "unknown-reference": (EXAM, "the drum", "the drum {D}"),
        "exam-rubric-mismatch": (EXAM, "asks: [P]", "asks: [Q]"),
        "points-sum": (RUBRIC, "points: 3", "points: 4"),
        "mistake-points": (RUBRIC, "points: 1", "points: 3"),
        "dimension": (RUBRIC, "F * d / 2", "F * d^2 / 2"),
        "expect-differs": (RUBRIC, "1200 Nm", "2400 Nm"),
        "stale-erratum": in_step("erratum: The book takes the diameter."),
        "undefined": (RUBRIC, "F * d / 2", "F * d / sqrt(-4)"),
        "roots": new_step("equation: (extra - d) * (extra - 2 * d) = 0, unit: mm"),
        "count-not-whole": new_step("kind: count, formula: 10 m / (pi * d)"),
        "routes-disagree": in_step("also: [F * d / 3]"),
        "model-loses-points": new_step(
            "kind: options, options: {light: {says: [heavy], when: F < 5 kN}, heavy: {when: F >= 5 kN}}"
        ),
        "free-points": in_step("tolerance: 2 kNm"),
        "mistake-is-right": (RUBRIC, "formula: F * d\n", "formula: F * d / 2.01\n"),
        "mistake-not-recognised": (RUBRIC, "mistakes:", "mistakes:\n          two-ropes: {formula: 2 * F * d / 2}"),
        "sample-marks": (SAMPLE, None, "exam: hoist\nanswers:\n  M: 1200 Nm\nmarks:\n  points: 3\n"),
        "no-valid-variant": (GENERATOR, None, DRAWS % "F > 1 MN"),
    },
    "warning": {
        "unused-given": (EXAM, "givens:", "givens:\n  unused: 1 m"),
        "missing-translation": (EXAM, "Rope hoist", "{en: Rope hoist}"),
        "ambiguous-number": (EXAM, "12 kN", "12,000 kN"),
        "cut-text": (EXAM, "Rope hoist", "Rope hoist #2"),
        "sample-without-marks": (SAMPLE, None, "exam: hoist\nanswers:\n  M: 1200 Nm\n"),
        "unreachable-points": (RUBRIC, "2 * pi * M * n", "pi * F * d * n"),
        "expect-drifts": (RUBRIC, "1200 Nm", "1207 Nm"),
        "few-valid-variants": (GENERATOR, None, DRAWS % "F < 2 kN"),
    },
    "note": {
        "rejected-draws": (GENERATOR, None, "format: 1\nvary:\n  F: {one_of: [8 kN, 9 kN]}\nrequire: [F > 8 kN]\n")
    },
}


@pytest.mark.parametrize(
    ("severity", "code"), [(severity, code) for severity in FINDINGS for code in FINDINGS[severity]]
)
def test_check(grade, severity, code):
    write_course(Path(), generator=None)
    file, old, new = FINDINGS[severity][code]
    if old is None:
        write(file, new)
    else:
        edit(file, old, new)
    found = [record for record in printed(grade, "check") if record["code"] == code]
    assert {record["severity"] for record in found} == {severity}
    assert_types(found[0], {"file": TEXT, "line": (int,), "source": TEXT, "message": TEXT})


STEP_KEYS = (
    "kind label points formula equation solves unknown between also unit difference tolerance significant_figures "
    "either_sign table every at_least holds only designation says options symbols inputs checklist model mistakes "
    "expect erratum"
)
# The keys at each place of a file; * is any id or any entry of a list.
SCHEMA_KEYS = {
    "exam": "format title source text givens constants unit_meanings sections parts",
    "exam.title": "en de",
    "exam.givens.*": "value label table",
    "exam.constants.*": "value label table",
    "exam.sections.*": "title text figures givens tables",
    "exam.parts.*": "text figures givens tables asks lines",
    "rubric": "format points policy values conventions parts",
    "rubric.policy": "tolerance shares infer_slips demand_working",
    "rubric.policy.shares": "unit_missing unit_wrong power_of_ten sign rounding arithmetic oversized designation",
    "rubric.values.*": "formula unit",
    "rubric.conventions.*": "label options use",
    "rubric.parts.*": "points steps routes use dropped",
    "rubric.parts.*.routes.*": "label steps",
    "rubric.parts.*.routes.*.steps.*": STEP_KEYS,
    "rubric.parts.*.steps.*": STEP_KEYS,
    "rubric.parts.*.steps.*.options.*": "label says when least value",
    "rubric.parts.*.steps.*.checklist.*": "text points keywords at_least",
    "rubric.parts.*.steps.*.mistakes.*": "formula says when points hint",
    "generator": "format vary derive require",
    "generator.vary.*": "from to step one_of",
    "generator.derive.*": "formula step",
    "table": "format title standard checked name size columns rows",
    "table.columns.*": "unit label formula",
    "scale": "format title source rounding marks",
    "manifest": "format exam seed students",
    "manifest.students.*": "student id variant givens",
    "marks": "format marks",
    "marks.marks.*": "student step points comment answer exam id variant file",
    "submission": "format exam student variant decimal answers marks",
}


def key_paths(node, schema, path):
    """Follows references, since the names of definitions are not promised."""
    if not isinstance(node, dict):
        return
    if "$ref" in node:
        yield from key_paths(schema["$defs"][node["$ref"].rpartition("/")[2]], schema, path)
    for other in (*node.get("anyOf", ()), *node.get("oneOf", ()), *node.get("allOf", ())):
        yield from key_paths(other, schema, path)
    for entry in (node.get("additionalProperties"), node.get("items")):
        yield from key_paths(entry, schema, f"{path}.*")
    for key, inner in node.get("properties", {}).items():
        yield f"{path}.{key}"
        yield from key_paths(inner, schema, f"{path}.{key}")


def test_the_schemas_keep_their_keys(grade):
    schemas = json.loads(grade("schema").out)
    offered = {path for kind, schema in schemas.items() for path in key_paths(schema, schema, kind)}
    assert {f"{place}.{key}" for place, keys in SCHEMA_KEYS.items() for key in keys.split()} - offered == set()
