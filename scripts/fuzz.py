"""Fuzzes the readers of answers and of answer files: `python -m scripts.fuzz [EXAMPLES]`."""

import json
import sys
import time

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from grader import Course, InputError, load_course, to_json
from grader.notation.expressions.functions import FUNCTIONS

# One step of each kind, each with a later step that goes on from it.
STEPS = [
    ("combine-harvester", "F_H"),
    ("combine-harvester", "T_1"),
    ("combine-harvester", "slope"),
    ("combine-harvester", "slides"),
    ("hydraulic-drive", "d_shaft"),
    ("hydraulic-drive", "key"),
    ("hydraulic-drive", "KF1"),
    ("truck-crane", "z_4"),
    ("truck-crane", "d_B"),
    ("truck-crane", "beam"),
    ("light-aircraft", "moments_A"),
    ("shaker", "P_x"),
    ("shaker", "beta"),
]
_LATER = {
    "combine-harvester": {"F_HRad": "61.3 kN", "F_VRad": "70.1 kN", "m_air": "3.31 g", "p_2": "41.5 bar"},
    "hydraulic-drive": {},
    "truck-crane": {"s_erf": "17.3 mm", "s": "15 mm", "b_erf": "81.2 mm", "v_Hub2": "0.131 m/s"},
    "light-aircraft": {"F_B": "701 N", "F_A": "2411 N"},
    "shaker": {"D": "0.555", "E": "0.222", "N_max": "101 kp"},
}
_SLOW_SECONDS = 1.0

_ANSWER_PIECES = """
    0 1 2 9 10 150 1e200 1e-200 0,0 2.636 1.5 999999999999 . , e E ^ ** ² ⁻¹ ( ) [ ] { } | + - * / : = ≈ < > ; → _ '
    % ° °C € kN N m mm s min kg K mpa kp pi sqrt sin tan exp ln root max round curve row_for √ x psi ψ E P_0 F_H F_B
    ± +- ∓ ' " ′ ″ 1:30 0:20:30 10-3 4k7 3! ⅔ (2) h ft in dBm M N2 Mio log log_10 ~~ t1= weil bei @ entfällt Druck Hg Ω
    l_1 section steel_235 oder und not ! & SF1 BG3 ja nein IPE S235 ΣM ca. pro Grad ½ ٣ ß İ
""".split()  # noqa: SIM905
_jumbles = st.lists(st.sampled_from([*_ANSWER_PIECES, *" " * 15, "\n"]), max_size=14).map("".join)
_operands = st.sampled_from("0 1 2 -3 0.5 1e200 1e-200 7e-9 psi E P_0 F_B l_1 steel_235 section tank".split())  # noqa: SIM905
_units = st.sampled_from(
    ["", "", " kN", " N", " mm", " K", " °C", " %", "°", " kp", " m^99", " 1/min", " N^0", " dBm", " rev"]
)
_expressions = st.recursive(
    st.builds(str.__add__, _operands, _units),
    lambda inner: (
        st.builds("({}){}({})".format, inner, st.sampled_from([*"+-*/^=<", ""]), inner)
        | st.builds(
            "{}({})".format, st.sampled_from([*FUNCTIONS, "-"]), st.lists(inner, min_size=1, max_size=3).map(", ".join)
        )
    ),
    max_leaves=6,
)
answer_texts = st.text() | _jumbles | _expressions | st.builds("{} = {}".format, _expressions, _expressions)

_FILE_PIECES = [
    *(
        "\n",
        "\n  ",
        "\n\t",
        "\n    ",
        "\n  - ",
        ": ",
        ":",
        " = ",
        ", ",
        " ",
        "#",
        "---",
        "|",
        ">",
        "? ",
        "\x07",
        "\x85",
    ),
    *("{", "}", "[", "]", '"', "'", "“", "”", "\\", "&a ", "*a", "!x ", "<<", "\\ud800", "%YAML"),
    *(
        "exam",
        "answers",
        "student",
        "variant",
        "decimal",
        "marks",
        "F_H",
        "f_v",
        "1.2",
        "free_body",
        "1,5 kN",
        "shaker",
    ),
]
file_texts = st.builds(
    str.__add__,
    st.sampled_from(["", "exam: combine-harvester\n", "exam: combine-harvester\nanswers:"]),
    st.text() | st.lists(st.sampled_from(_FILE_PIECES), max_size=25).map("".join),
)


def mark_answer(course: Course, exam: str, step: str, text: str) -> None:
    answers = {**_LATER[exam], step: text}
    lines = "".join(f"  {name}: {json.dumps(answer, ensure_ascii=False)}\n" for name, answer in answers.items())
    result = course.mark_text(f"exam: {exam}\nanswers:\n{lines}")
    assert 0 <= result.points <= result.max_points
    json.dumps(to_json(result, "de"), allow_nan=False)


def main(examples: int) -> None:
    course = load_course()
    fuzzing = settings(max_examples=examples, deadline=None, database=None, suppress_health_check=list(HealthCheck))

    @fuzzing
    @given(answer_texts)
    def answers(text: str) -> None:
        start = time.process_time()
        for exam, step in STEPS:
            mark_answer(course, exam, step, text)
        if time.process_time() - start > _SLOW_SECONDS:
            print(f"slow: {text!r}")

    @fuzzing
    @given(file_texts)
    def files(text: str) -> None:
        try:
            to_json(course.mark_text(text))
        except InputError as error:
            error.text("de")

    answers()
    files()


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 5000)
