import json
import math

import pytest

from grader.notation.characters import plain
from grader.notation.errors import NotationError
from grader.notation.units.compound import exact_unit, units_for
from grader.notation.units.dimensions import describe
from grader.notation.units.values import SNAPSHOT, take_snapshot


def test_the_snapshot_is_what_pint_says():
    stored, fresh = json.loads(SNAPSHOT.read_text(encoding="utf-8")), take_snapshot()
    # Later releases of pint may know further rare units.
    assert {"furlong", "slug"} <= set(stored.pop("other names")) & set(fresh.pop("other names"))
    assert stored.keys() == fresh.keys()
    for name, record in stored.items():
        assert record.get("base") == fresh[name].get("base")
        assert [record.get(key, 0) for key in ("factor", "offset")] == pytest.approx(
            [fresh[name].get(key, 0) for key in ("factor", "offset")], rel=1e-9
        )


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
    unit = exact_unit(text)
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
    units = units_for(plain(typed), exact_unit(wanted).dimension)
    assert sorted(unit.factor for unit in units) == pytest.approx(factors)


@pytest.mark.parametrize("text", ["kw", "Blatt", "N//m", "m^"])
def test_a_teachers_unit_is_never_mended(text):
    with pytest.raises(NotationError):
        exact_unit(text)
