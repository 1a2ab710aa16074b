import json
import math

import pint
import pytest

from grader.notation.answers import read_answer
from grader.notation.characters import plain
from grader.notation.errors import NotationError
from grader.notation.expressions.typed import Vocabulary
from grader.notation.quantities import NamedUnit, read_quantity
from grader.notation.units.compound import stated_unit, units_for
from grader.notation.units.dimensions import describe
from grader.notation.units.values import OWN_UNITS, SNAPSHOT, snapshot, unit_by_name
from grader.notation.values import ValueReader
from scripts.snapshot_units import take_snapshot


def test_the_snapshot_is_what_pint_says():
    assert json.loads(SNAPSHOT.read_text(encoding="utf-8")) == take_snapshot()


def test_every_spelling_of_every_unit_is_read_in_givens_and_answers():
    """pint gives the expected value, but for the few units that we count otherwise."""
    registry, misread, count = pint.UnitRegistry(), set(), 0
    for name, record in snapshot()["units"].items():
        wanted = unit_by_name(name)
        true = wanted.to_si(2) if name in OWN_UNITS else registry.Quantity(2.0, name).to_base_units().magnitude
        for text in (f"2 {spelling}" for spelling in (name, name + "s", *record.get("also", ()))):
            count += 1
            try:
                [answer] = read_answer(text, ValueReader(NamedUnit("?", wanted), Vocabulary())).values
                assert [read_quantity(text, wanted.dimension).si, answer.si] == pytest.approx(
                    [true] * 2, rel=1e-9, abs=0
                )
            except (NotationError, AssertionError):
                misread.add(text)
    # A given in Grad is in degrees.
    assert (misread, count > 1300) == ({"2 grad", "2 grade", "2 grades", "2 R_∞"}, True)


@pytest.mark.parametrize(
    ("text", "factor", "base"),
    [
        ("kNm", 1e3, "N·m"),
        ("Nmm", 1e-3, "N·m"),
        ("N-m", 1, "N·m"),
        ("N/mm2", 1e6, "N/m²"),
        ("J/kgK", 1, "m²/(s²·K)"),
        ("J/kg K", 1, "m²/(s²·K)"),
        ("U/min", 1 / 60, "1/s"),
        ("rpm", 1 / 60, "1/s"),
        ("min⁻¹", 1 / 60, "1/s"),
        ("PS", 735.49875, "W"),
        ("kp·m·s²", 9.80665, "m²·kg"),
        ("W/m²K", 1, "kg/(s³·K)"),
        ("kJ/kg·K", 1e3, "m²/(s²·K)"),
        ("Mbit/s", 1e6, "bit/s"),
        ("nautical miles", 1852, "m"),
        ("€/kg", 1, "€/kg"),
        ("°", math.pi / 180, "1"),
        ("kΩ", 1e3, "Ω"),
        ("kWh", 3.6e6, "N·m"),
        ("psi", 4.4482216152605 / 0.0254**2, "N/m²"),
        ("Kilonewtonmeter", 1e3, "N·m"),
        ("Kubikzentimeter", 1e-6, "m³"),
        ("metres per second", 1, "m/s"),
        ("furlongs", 201.168, "m"),
    ],
)
def test_units(text, factor, base):
    unit = stated_unit(text)
    assert (unit.factor, describe(unit.dimension)) == (pytest.approx(factor, rel=1e-5), base)


@pytest.mark.parametrize(
    ("typed", "wanted", "factors"),
    [
        ("KN", "N", [1e3]),
        ("nm", "Nm", [1]),
        ("nm", "m", [1e-9]),
        ("Mpa", "Pa", [1e6]),
        ("mW", "W", [1e-3]),
        ("mw", "W", [1e-3, 1e6]),
        ("J/kg·K", "J/(kg·K)", [1]),
        ("W/mK", "W/(m·K)", [1]),
    ],
)
def test_the_dimension_wanted_settles_case_and_grouping(typed, wanted, factors):
    units = units_for(plain(typed), stated_unit(wanted).dimension)
    assert sorted(unit.factor for unit in units) == pytest.approx(factors)


@pytest.mark.parametrize("text", ["mpa", "mw", "Blatt", "N//m", "m^", "dBm/s"])
def test_a_teachers_unit_that_is_unknown_or_open_is_refused(text):
    with pytest.raises(NotationError):
        stated_unit(text)


@pytest.mark.parametrize(
    ("text", "si"),
    [
        ("1/2 in", 0.0127),
        ("1½ h", 5400),
        ("-1 1/2", -1.5),
        ("1 h 30 min", 5400),
        ("1:30 h", 5400),
        ("6' 9\"", 2.0574),
        ("10°45'", math.radians(10.75)),
        ("π/6 rad", math.pi / 6),
        ("4k7", 4700),
        ("2k Ω", 2000),
        ("6,37·10-3 A", 0.00637),
        ("9.81(2) m/s²", 9.81),
        ("€ 12,50", 12.5),
        ("3 kw", 3000),
        ("20 dBm", 0.1),
        ("0.35 M", 350),
    ],
)
def test_a_given_may_be_written_as_an_answer_may(text, si):
    quantity = read_quantity(text)
    assert (quantity.si, read_quantity(quantity.text()).si) == pytest.approx((si, si))


@pytest.mark.parametrize("text", ["3-2/3 in", "3.71 x 105 J", "5 m 3 s", "2 m + 3 m", "about 5 m", "kg", "1 < 2"])
def test_what_is_no_given(text):
    with pytest.raises(NotationError):
        read_quantity(text)
