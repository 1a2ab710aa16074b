"""How units are spelt at school and at work. The names are pint's, and its own spellings count besides."""

from types import MappingProxyType

from grader.notation.characters import spellings

PREFIXES = spellings(
    tera="T", giga="G", mega="M", kilo="k", hecto="h", deca="da", deci="d", centi="c", milli="m",
    micro="μ u", nano="n", pico="p", femto="f",
)  # fmt: skip
PREFIX_WORDS = spellings(
    tera="tera", giga="giga", mega="mega meg", kilo="kilo kil", hecto="hecto hekto", deci="deci dezi",
    centi="centi zenti", milli="milli", micro="micro mikro", nano="nano", pico="pico piko",
)  # fmt: skip

# These take a prefix.
SYMBOLS = spellings(
    meter="m", gram="g", second="s sec", ampere="A", kelvin="K", mole="mol", newton="N", pascal="Pa", joule="J",
    watt="W", hertz="Hz", volt="V", ohm="Ω ohm Ohm", farad="F", henry="H", coulomb="C", siemens="S", tesla="T",
    weber="Wb", liter="l L", bar="bar", electron_volt="eV", calorie="cal", volt_ampere="VA var VAr",
)  # fmt: skip

PLAIN_SYMBOLS = spellings(
    minute="min Min", hour="h hr Std", second="sek Sek", day="d", year="a yr", metric_ton="t", gram="gm",
    meter="lfm", liter="ltr Ltr",
    force_kilogram="kp kgf", force_metric_ton="Mp", metric_horsepower="PS", horsepower="hp",
    degree="° deg", radian="rad", milliradian="mrad", grade="gon", arcminute="arcmin", arcsecond="arcsec",
    percent="%", permille="‰", ppm="ppm", parts_per_billion="ppb",
    degree_Celsius="°C degC oC", degree_Fahrenheit="°F degF", kelvin="°K degK",
    standard_atmosphere="atm", technical_atmosphere="at", millimeter_Hg="mmHg", torr="Torr", bar="bara barg barü",
    meter_H2O="mWS", millimeter_H2O="mmWS",
    cubic_centimeter="cc ccm", hectare="ha", angstrom="Å", candela="cd", inch="in", foot="ft", yard="yd", mile="mi",
    pound="lb lbs lbm", ounce="oz", force_pound="lbf", kip="kip kips", pound_force_per_square_inch="psi psia psig",
    kip_per_square_inch="ksi", pound_force_per_square_foot="psf", pound_force_per_cubic_foot="pcf",
    british_thermal_unit="Btu BTU", gallon="gal", mile_per_hour="mph", kilometer_per_hour="kmh kph kmph", knot="kt",
    cubic_foot_per_second="cfs", cubic_foot_per_minute="cfm", gallon_per_minute="gpm", centipoise="cP",
    square_millimeter="qmm", square_centimeter="qcm", square_meter="qm sqm", square_foot="sqft", stere="cbm",
    kiloeuro="k€ T€ TEUR", euro="€ EUR", dollar="$ USD", piece="Stk St pcs pc",
    turn="U rev Umdr", revolutions_per_minute="rpm Upm UpM", revolutions_per_second="rps",
    decibel="dB dBA dB(A) dBi", decibelmilliwatt="dBm", decibelwatt="dBW", decibelvolt="dBV", decibelmillivolt="dBmV",
    decibelmicrovolt="dBμV dBuV", decibel_unloaded="dBu",
)  # fmt: skip

# Matched in any letter case, with a prefix word and a plural ending.
WORDS = spellings(
    meter="meter metre", gram="gram gramm", kilogram="kilo", second="second sekunde", minute="minute",
    hour="hour stunde", day="day tag", week="week woche", year="year jahr", ampere="ampere amp", kelvin="kelvin",
    newton="newton", pascal="pascal", joule="joule", watt="watt", hertz="hertz", volt="volt", ohm="ohm",
    farad="farad", henry="henry henrie", coulomb="coulomb", siemens="siemens", tesla="tesla", liter="liter litre",
    mole="mole mol", molar="molar", bar="bar", standard_atmosphere="atmosphaere", metric_ton="tonne", force_gram="pond",
    calorie="calorie kalorie", electron_volt="elektronenvolt", metric_horsepower="pferdestaerke",
    degree="degree grad", radian="radian radiant", grade="neugrad", percent="percent prozent", permille="promille",
    degree_Celsius="celsius centigrade", degree_Fahrenheit="fahrenheit", inch="inch zoll", foot="foot feet",
    pound="pound", angstrom="angstrom angstroem", hectare="hektar", decibel="decibel dezibel",
    euro="euro", cent="cent", dollar="dollar", turn="umdrehung revolution turn rev", piece="stueck piece",
)  # fmt: skip
POWER_WORDS = MappingProxyType({"quadrat": 2, "square": 2, "sq": 2, "kubik": 3, "cubic": 3, "cu": 3})

# Like pint's own spellings, these count only where their dimension is wanted.
RARE_SYMBOLS = spellings(
    turn="r beat beats Schläge Zyklen", bit="b Bit", decade="dec Dekade", month="Monat Monate Monaten", knot="Knoten"
)

# Taken where the usual meaning has the wrong dimension (`25 Grad` for a temperature, `lb` for a force). Where both
# fit (`ton`), an answer that is right only by the second goes to the teacher.
SECOND_MEANINGS = spellings(
    degree_Celsius="C ° Grad deg degree degrees", degree_Fahrenheit="F", force_pound="lb lbs pound pounds",
    force_ounce="oz", metric_ton="ton tons", grade="grad", metric_horsepower="hp", kilocalorie="Cal Calories",
    imperial_gallon="gal gallon gallons", thou="mil mils", bar_over_atmosphere="barg barü", psi_over_atmosphere="psig",
    centipoise="cp", kilotonne="kt",
)  # fmt: skip

# Units that are written together without a sign (`kNm`, `kgK`). Few, so that words do not read as units.
JOINABLE = frozenset(
    {"newton", "meter", "gram", "second", "kelvin", "watt", "hour", "ampere", "volt", "pascal", "joule", "mole"}
    | {"ohm", "force_kilogram", "force_metric_ton", "force_pound", "foot", "inch"}
)
# Behind these an `s` is a plural. Behind others that can be joined it is the second, as in `kWs`.
TAKE_A_PLURAL = frozenset({"gram", "mole", "ohm", "second", "hour"})

# Valid when typed so, but never what a wrong letter case meant: `MM` is not a megametre.
NEVER_MEANT = frozenset({"Mm", "Ms", "MK", "Ml", "ML", "Mbar", "Msec"})
