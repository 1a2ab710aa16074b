"""The shipped generators give real machines. The physics is worked out here again, apart from the rubrics."""

import math
from functools import cache

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from grader.checking.variant_search import picks_strategy
from grader.course.library import Library
from grader.notation.shaped.values import components
from grader.papers.answer_file import model_file
from grader.variants.compile_generator import load_generator
from grader.variants.drawing import Dealer
from grader.variants.fairness import Referee
from tests.support import ALL_EXAMS, ROOT, SHIPPED

LIBRARY = Library(ROOT)


@cache
def referee(exam):
    return Referee(load_generator(LIBRARY.exam(exam)))


@cache
def a_class(exam):
    dealer = Dealer(referee(exam).generator, "tests")
    return [dealer.deal(f"Student {number:02}") for number in range(30)]


class Givens:
    def __init__(self, solution):
        self.__dict__.update({name: given.value for name, given in solution.givens.items()})


def is_fresh(value, result):
    return 0.015 < abs(value / result - 1) < 0.1


def combine_harvester(v, results):
    rear = (v.F_2 * v.L_2 + v.F_3 * v.L_3 + v.F_4 * (v.L_A + v.L_4) - v.F_1 * v.L_1) / v.L_A
    assert 0 < rear < v.F_1 + v.F_2 + v.F_3 + v.F_4
    assert results["F_HRad"] == pytest.approx(rear / 2)
    assert v.W_p < math.pi * v.D_a**3 / 16
    assert 0 < 2 * results["s"] < v.D_a
    assert v.L_5 < v.L_6
    # One mass of air in all four states, and both ends of each adiabat on it.
    p_3 = v.p_1 * v.epsilon**1.4
    states = [(v.p_1, v.V_1, v.theta), (p_3, v.V_1 / v.epsilon, v.T_2), (p_3, v.V_3, v.T_3), (v.p_4, v.V_1, v.T_4)]
    masses = [p * volume / (287 * temperature) for p, volume, temperature in states]
    assert masses == pytest.approx([masses[0]] * 4, rel=0.005)
    assert v.p_4 * v.V_1**1.4 == pytest.approx(p_3 * v.V_3**1.4, rel=0.005)
    assert is_fresh(v.m_cyl, masses[0])
    assert is_fresh(v.M_b, v.F_5 * (v.L_6 - v.L_5) / 4)
    assert is_fresh(v.F_P, 2 * v.M_M / v.d_W)
    assert is_fresh(v.W_p, v.M_tmax / 2 * v.v_t / (0.7 * v.steel_shaft.cells["R_e"]))
    # DIN 6885: the shortest key for shafts up to 22, 30 and 38 mm.
    assert round(1000 * v.l_key) >= (14 if v.d_W < 0.0221 else 18 if v.d_W < 0.0301 else 22)


def hydraulic_drive(v, results):
    teeth = v.n_M / v.n_P * v.z_1 / v.z_2 * v.z_3
    assert (teeth, v.z_2) == pytest.approx((round(teeth), round(v.z_2)), abs=1e-9)
    assert is_fresh(v.M_W2, v.P_M / (math.tau * v.n_M) * v.z_2 / v.z_1 * v.eta)
    assert 0 < v.d_W2 - results["d_shaft"] < 0.0021
    assert results["key"].cells["b"] < v.d_W2 / 2


def truck_crane(v, results):
    torque = v.F_L * v.v_Hub / (v.eta_Tr * v.eta_Getr * math.tau * v.n_Mot)
    assert 60 * v.n_Mot == pytest.approx(1425 - (torque - 28.7) * 120 / 43, abs=3)
    assert torque < 71.7
    assert v.F_L2 < v.F_L
    assert v.F_L * v.l / 4 / results["beam_275"].cells["W_x"] <= 1.2 * 275e6 / v.v_b
    assert results["F_Bmax"] / (results["s"] * (results["b"] - results["d_B"])) <= v.steel_rod.cells["R_e"] / v.v_z


def light_aircraft(v, results):
    tail = 10 * (v.m_2 * v.l_1 - v.m_1 * (v.l_2 - v.l_1)) / (v.l_1 + v.l_3)
    assert 0 < tail < 10 * (v.m_1 + v.m_2)
    assert is_fresh(v.F_R, tail)
    assert v.l_5 < v.l_6
    assert v.alpha + v.beta < math.pi / 2
    assert v.M_A * results["z_2"] / v.z_1 * (1 - v.loss) >= v.M_K
    assert results["flat"].cells["b"] > 2 * results["d_B"]


def shaker(v, results):
    assert v.r / v.l < 0.04
    assert v.a < v.l / 4
    assert 0 < v.d < v.l
    assert math.sqrt(v.Theta * 9.80665 / v.G) < v.l / 2


def workshop_supply(v, results):
    """By the node's voltage and by admittances, which the rubric does not use."""
    node = (v.U_1 / v.R_1 + v.U_2 / v.R_2) / (1 / v.R_1 + 1 / v.R_2 + 1 / v.R_3)
    currents = [(v.U_1 - node) / v.R_1, (v.U_2 - node) / v.R_2, node / v.R_3]
    assert [results[name] for name in ("I_1", "I_2", "I_3", "P_3")] == pytest.approx([*currents, node**2 / v.R_3])
    squared = v.R**2 + (100 * math.pi * v.L) ** 2
    conductance, susceptance = v.R / squared, 100 * math.pi * (v.C - v.L / squared)
    assert (results["I"], results["P"]) == pytest.approx(
        (230 * complex(conductance, susceptance), 230**2 * conductance)
    )
    assert susceptance < 0 < currents[0]


def loading_canopy(v, results):
    """By sections through the truss, by sampling the beam, and by the moment of the cable at its anchor."""
    diagonal = math.hypot(v.a, v.h)
    bars = [-v.F_1 * v.a, v.F_1 * diagonal, (2 * v.F_1 + v.F_2) * v.a, -(v.F_1 + v.F_2) * diagonal]
    assert [results[name] * v.h for name in ("S_1", "S_2", "S_4", "S_5")] == pytest.approx(bars)
    left = v.q * v.b * (1 - v.b / (2 * v.l))
    greatest = max(left * x - v.q * x**2 / 2 for x in (v.b * at / 1000 for at in range(1001)))
    assert (results["F_A"], results["M_max"]) == pytest.approx((left, greatest), rel=1e-5)
    end, anchor = components(v.P), components(v.Q)
    force = [v.T * (to - at) / math.dist(end, anchor) for at, to in zip(end, anchor, strict=True)]
    moment = [anchor[at - 2] * force[at - 1] - anchor[at - 1] * force[at - 2] for at in range(3)]
    assert list(components(results["M_O"])) == pytest.approx(moment)


MACHINES = (combine_harvester, hydraulic_drive, truck_crane, light_aircraft, shaker, workshop_supply, loading_canopy)
PHYSICS = dict(zip(ALL_EXAMS, MACHINES, strict=True))


@pytest.mark.parametrize("exam", ALL_EXAMS)
@settings(max_examples=40)
@given(data=st.data())
def test_no_accepted_variant_is_invalid(exam, data):
    solution = referee(exam).accepted(data.draw(picks_strategy(referee(exam).generator)))
    assume(solution)
    PHYSICS[exam](Givens(solution), solution.scope())


@pytest.mark.parametrize("exam", ALL_EXAMS)
def test_each_variants_model_solution_earns_every_automatic_point(exam):
    for number, solution in enumerate(a_class(exam)):
        result = SHIPPED.mark_text(model_file(solution, "de" if number % 2 else "en"))
        assert (result.variant, result.points + result.pending_points) == (solution.variant, result.max_points)
        assert {step.verdict for step in result.steps if step.cause or step.verdict != "review"} == {"correct"}


@pytest.mark.parametrize("exam", ALL_EXAMS)
def test_every_given_and_result_varies_and_decisions_go_both_ways(exam):
    solutions = a_class(exam)
    assert [name for name in solutions[0].givens if len({s.givens[name].text() for s in solutions}) == 1] == []
    for name, step in LIBRARY.exam(exam).graph().steps.items():
        if step.keys.kind in ("quantity", "count", "size", "choice") or name in ("slides", "cheaper", "better", "beam"):
            assert len({getattr(s.scope()[name], "name", s.scope()[name]) for s in solutions}) > 1, name


@pytest.mark.parametrize("exam", ALL_EXAMS)
def test_a_neighbours_answers_are_of_little_use(exam):
    own, other = a_class(exam)[:2]
    result = SHIPPED.mark_text(model_file(other, "en").replace(other.variant, own.variant))
    in_symbols = ("equation", "logic")  # These are the same for everyone.
    verdicts = [step.verdict for step in result.steps if own.exam.steps[step.id].keys.kind not in in_symbols]
    assert verdicts.count("correct") < len(verdicts) / 3
