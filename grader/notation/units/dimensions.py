"""Physical dimensions as exponents of the base units."""

from functools import lru_cache

Dimension = tuple[float, ...]

BASE_UNITS = ("m", "kg", "s", "A", "K", "mol", "cd", "€", "$", "bit", "px")


def dimension(**exponents: float) -> Dimension:
    return tuple(float(exponents.get(name, 0)) for name in BASE_UNITS)


NUMBER = dimension()
LENGTH, TIME, PER_TIME, TEMPERATURE = dimension(m=1), dimension(s=1), dimension(s=-1), dimension(K=1)
FORCE, PRESSURE = dimension(kg=1, m=1, s=-2), dimension(kg=1, m=-1, s=-2)
TORQUE, POWER = dimension(kg=1, m=2, s=-2), dimension(kg=1, m=2, s=-3)
RESISTANCE = dimension(kg=1, m=2, s=-3, A=-2)
# A size, mass, time or absolute temperature below zero is impossible. A force or moment merely points the other way.
NEVER_NEGATIVE = {dimension(m=power) for power in (1, 2, 3, 4)} | {dimension(kg=1), TIME, TEMPERATURE}

_NAMED = {
    FORCE: "N",
    TORQUE: "N·m",
    PRESSURE: "N/m²",
    POWER: "W",
    dimension(kg=1, m=2, s=-3, A=-1): "V",
    RESISTANCE: "Ω",
}


@lru_cache(maxsize=4096)
def product(left: Dimension, right: Dimension, exponent: float = 1) -> Dimension:
    """left · right^exponent. Rounded, so that (m³)^1.4 / (m³)^1.4 is a pure number."""
    return tuple(round(a + b * exponent, 6) + 0.0 for a, b in zip(left, right, strict=True))


def raised(base: Dimension, exponent: float) -> Dimension:
    return product(NUMBER, base, exponent)


def describe(value: Dimension) -> str:
    if value in _NAMED:
        return _NAMED[value]
    pairs = list(zip(BASE_UNITS, value, strict=True))
    above = [_with_power(name, power) for name, power in pairs if power > 0]
    below = [_with_power(name, -power) for name, power in pairs if power < 0]
    text = "·".join(above) or "1"
    if len(below) > 1:
        return f"{text}/({'·'.join(below)})"
    return f"{text}/{below[0]}" if below else text


def _with_power(name: str, power: float) -> str:
    return name + {1.0: "", 2.0: "²", 3.0: "³", 4.0: "⁴"}.get(power, f"^{power:g}")
