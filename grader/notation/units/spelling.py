"""How units are spelt here. What they are worth comes from pint, by the names on the right."""

from types import MappingProxyType

from grader.notation.characters import spellings

PREFIXES = spellings(
    tera="T", giga="G", mega="M", kilo="k", hecto="h", deca="da", deci="d", centi="c", milli="m",
    micro="μ u", nano="n", pico="p", femto="f",
)  # fmt: skip
PREFIX_WORDS = spellings(
    giga="giga", mega="mega", kilo="kilo", hecto="hecto hekto", deci="deci dezi", centi="centi zenti",
    milli="milli", micro="micro mikro", nano="nano", pico="pico piko",
)  # fmt: skip

# These take a prefix.
SYMBOLS = spellings(
    meter="m", gram="g", second="s", ampere="A", kelvin="K", mole="mol", newton="N", pascal="Pa", joule="J",
    watt="W", hertz="Hz", volt="V", ohm="Ω ohm Ohm", farad="F", henry="H", coulomb="C", siemens="S", tesla="T",
    weber="Wb", liter="l L", bar="bar", electron_volt="eV", calorie="cal", volt_ampere="VA var",
)  # fmt: skip

PLAIN_SYMBOLS = spellings(
    minute="min Min", hour="h hr hrs Std", second="sec sek Sek", day="d", year="a yr", metric_ton="t",
    force_kilogram="kp kgf", force_metric_ton="Mp", metric_horsepower="PS", horsepower="hp",
    degree="° deg", radian="rad", milliradian="mrad", percent="%", permille="‰",
    degree_Celsius="°C degC", degree_Fahrenheit="°F degF",
    standard_atmosphere="atm", technical_atmosphere="at", millimeter_Hg="mmHg", torr="Torr",
    cubic_centimeter="cc ccm", hectare="ha", angstrom="Å", candela="cd", inch="in", foot="ft", yard="yd", mile="mi",
    pound="lb lbs lbm", ounce="oz", force_pound="lbf", kip="kip kips", pound_force_per_square_inch="psi",
    kip_per_square_inch="ksi", british_thermal_unit="Btu BTU", gallon="gal", mile_per_hour="mph",
    kilometer_per_hour="kmh kph", knot="kt",
    kelvin="°K", square_millimeter="qmm", square_centimeter="qcm", square_meter="qm", stere="cbm",
    kiloeuro="k€ T€ TEUR", euro="€ EUR", dollar="$ USD", turn="U rev Umdr", rpm="rpm Upm UpM", piece="Stk St pcs pc",
    decibel="dB",
)  # fmt: skip

# Matched in any letter case, with a prefix word and a plural ending.
WORDS = spellings(
    meter="meter metre", gram="gram gramm", second="second sekunde", minute="minute", hour="hour stunde",
    day="day tag", year="year jahr", ampere="ampere amp", kelvin="kelvin", newton="newton", pascal="pascal",
    joule="joule", watt="watt", hertz="hertz", volt="volt", ohm="ohm", farad="farad", henry="henry",
    coulomb="coulomb", tesla="tesla", liter="liter litre", bar="bar", metric_ton="tonne", force_gram="pond",
    metric_horsepower="pferdestaerke", degree="degree grad", radian="radian radiant", percent="percent prozent",
    degree_Celsius="celsius", degree_Fahrenheit="fahrenheit", inch="inch zoll", foot="foot feet",
    angstrom="angstrom angstroem",
    euro="euro", cent="cent", dollar="dollar", turn="umdrehung revolution turn", piece="stueck piece",
)  # fmt: skip
POWER_WORDS = MappingProxyType({"quadrat": 2, "square": 2, "kubik": 3, "cubic": 3})

# Taken only where the usual meaning has the wrong dimension: `25 Grad` for a temperature, `lb` for a force.
SECOND_MEANINGS = spellings(degree_Celsius="C ° Grad", degree_Fahrenheit="F", force_pound="lb lbs")

# Units that are written together without a sign (`kNm`, `kgK`). Few, so that words do not read as units.
JOINABLE = frozenset(
    {"newton", "meter", "gram", "second", "kelvin", "watt", "hour", "ampere", "volt", "pascal", "joule", "mole"}
    | {"ohm", "force_kilogram", "force_metric_ton", "force_pound", "foot", "inch"}
)

# Valid when typed so, but never what a wrong letter case meant: `MM` is not a megametre.
NEVER_MEANT = frozenset({"Mm", "Ms", "MK", "Ml", "ML", "Mbar"})
