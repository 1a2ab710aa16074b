"""The lines of the worked solution, read back as text. The numbers are the papers' or worked out by hand."""

import pytest

from grader.course.library import Library
from grader.solution.worked.lines import Working
from tests.support import ROOT, course_of_steps

LIBRARY = Library(ROOT)


def written(box):
    kind, *parts = box
    if kind in ("row", "result"):
        return " ".join(map(written, parts))
    if kind == "symbol":
        return "_".join(filter(None, parts[:2]))
    if kind == "text":
        return "".join(piece if isinstance(piece, str) else written(("symbol", *piece)) for piece in parts[0])
    if kind == "fraction":
        return "[{}]/[{}]".format(*map(written, parts))
    if kind == "power":
        return "{}^{}".format(*map(written, parts))
    if kind == "root":
        return f"{written(parts[1]) if parts[1] else ''}√[{written(parts[0])}]"
    if kind == "fenced":
        return parts[0] + written(parts[1]) + parts[2]
    return " ".join(parts).strip().replace("neg", "-")


def lines_of(solution, step, lang="en"):
    working = Working(solution, lang)
    return [" ".join(map(written, line)) for line in working.graph.steps[step].worked_lines(working)]


CASES = {
    ("combine-harvester", "tau_tzul"): ["τ_tzul = [0.7 * R_e]/[v_t] = [0.7 * 450 N/mm²]/[2] = 157.5 N/mm²"],
    ("combine-harvester", "F_U"): ["M_M = [F_U * d_W]/[2]", "F_U = [2 * M_M]/[d_W] = [2 * 28 Nm]/[25 mm] = 2240 N"],
    ("combine-harvester", "T_1"): ["T_1 = θ = 25 °C = 298.15 K"],
    ("combine-harvester", "slides"): ["F_x > F_R ? 50.358 kN <= 114.24 kN", "Answer: no"],
    ("combine-harvester", "s"): ["Required: s >= s_erf = 6.0593 mm", "Chosen: s = 7 mm"],
    ("truck-crane", "beam_275"): ["Required: W_x >= W_275 = 852.27 cm³", "Chosen: IPE 360 – S275JR → W_x = 904 cm³"],
    ("truck-crane", "M_bmax"): ["M_bmax = F_Ay * x_Mmax = 37.5 kN * 3.75 m = 140.63 kNm"],
    ("truck-crane", "n_Mot2"): ["n_Mot2 = n (M_Mot2) = n (28.696 Nm) = 1425 1/min"],
    ("hydraulic-drive", "KF1"): ["KF1 = SF1 and BG1 and BG2 and not BG3"],
    ("hydraulic-drive", "cheaper"): ["Machine 1: k_1 = 211.25 €", "Machine 2: k_2 = 200 €", "Answer: Machine 2"],
    ("hydraulic-drive", "d_shaft"): [
        "Required: d_shaft >= d_erf = 18.307 mm",
        "Condition: d_shaft - t_1 (d_shaft) >= d_erf ? 22 mm - 3.5 mm >= 18.307 mm",
        "Chosen: d_shaft = 22 mm",
    ],
    ("light-aircraft", "z_2"): ["z_2 = ⌈z_1 * i⌉ = ⌈12 * 7.4703⌉ = ⌈89.643⌉ = 90"],
    ("light-aircraft", "F_B"): [
        "F_B = [F_G2 * l_1 - F_G1 * (l_2 - l_1)]/[l_1 + l_3]"
        " = [2400 N * 1350 mm - 900 N * (1520 mm - 1350 mm)]/[1350 mm + 3300 mm] = 663.87 N"
    ],
    ("light-aircraft", "H_erf"): [
        "W_erf = [s * (H_erf^3 - d_B^3)]/[6 * H_erf]",
        "718.62 mm³ = [4 mm * (H_erf^3 - (8 mm)^3)]/[6 * H_erf]",
        "Solved numerically: H_erf = 33.067 mm",
    ],
    ("shaker", "P_x"): ["P_x = P_0 * (cos (ψ) + E * sin (ψ)) = 573.9 kp * (cos (ψ) + 0.19681 * sin (ψ))"],
}


@pytest.mark.parametrize(("exam", "step"), CASES)
def test_a_step_is_written_as_a_teacher_would(exam, step):
    assert lines_of(LIBRARY.printed(exam), step) == CASES[exam, step]


def test_german_has_decimal_commas_and_so_parts_arguments_by_semicolons():
    required, _ = lines_of(LIBRARY.printed("light-aircraft"), "d_B", "de")
    assert required == "Gefordert: d_B >= max (d_Scher ; d_Press) = max (2,0778 mm ; 7,7703 mm) = 7,7703 mm"


def test_an_option_goes_into_a_formula_as_its_value():
    _, solved = lines_of(LIBRARY.printed("combine-harvester"), "F_1max")
    assert solved.endswith("[162 kN * 2400 mm + 0 kN * 1120 mm + 0 kN * (3400 mm + 1600 mm)]/[2560 mm] = 151.88 kN")


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("a - (b - a)", "m", "x = a - (b - a) = 3 m - (- 2 m - 3 m) = 8 m"),
        ("a * b^2", "m^3", "x = a * b^2 = 3 m * (- 2 m)^2 = 12 m^3"),
        ("2 * T", "K", "x = 2 * T = 2 * (20 + 273.15) K = 586.3 K"),
        ("area / a", "m", "x = [area]/[a] = [9 m²]/[3 m] = 3 m"),
        ("a * 1e-9", "m", "x = a * 1 * 10^- 9 = 3 m * 1 * 10^- 9 = 3 * 10^- 9 m"),
    ],
)
def test_the_line_with_numbers_is_true_as_it_stands(tmp_path, formula, unit, expected):
    givens = {"a": "3 m", "b": "-2 m", "T": "20 °C"}
    course_of_steps(tmp_path, {"x": {"formula": formula, "unit": unit}}, givens, top="values: {area: a^2}")
    assert lines_of(Library(tmp_path).printed("hoist"), "x") == [expected]
