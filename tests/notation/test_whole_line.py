"""Nothing that changes an answer's meaning is passed over."""

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.cases import result_of

# A result, right ways to write it, and other values of its kind.
SUBJECTS = [
    ("12.4 kN", ["12.4 kN", "12,4 kN", "12400 N", "1.24e4 N", "1,24·10^4 N", "12.4kN"], ["7 kN", "31 kN", "5"]),
    ("7", ["7", "7.00", "14/2"], ["3", "12", "0.5"]),
    ("-3.5 m/s", ["-3.5 m/s", "−3,5 m/s", "-12.6 km/h"], ["2 m/s", "-9 m/s", "4"]),
    ("21 °C", ["21 °C", "21°C", "69.8 °F"], ["35 °C", "3 °C", "8"]),
    ("1.5 h", ["1.5 h", "90 min", "1½ h", "5400 s"], ["4 h", "200 min", "9"]),
]
FRAMES = ["{}", "x = {}", "The result is {}", "Das Ergebnis beträgt {}.", "ca. {}", "{} (gerundet)", "ans = {}"]
# `{0}` is the right value, `{1}` another.
CHANGES = [
    *("3{0}", "3 {0}", "{0} 3", "{0} (3)", "{0} [3]", "{0}^3", "{0} x3", "{0} e3", "3: {0}"),
    *("-{0}", "minus {0}", "negative {0}", "±{0}", "+-{0}", "+/- {0}", "{0} (negativ)"),
    *("{0} * 3", "3 × {0}", "{0} / 3", "{0} + {1}", "{1} - {0}", "{0} +", "{0} /", "√{0}", "1/{0}", "> {0}", "< {0}"),
    *("twice {0}", "half of {0}", "{0} squared", "more than {0}", "unter {0}", "{0} mal drei"),
    *("not {0}", "nicht {0}", "{0} nicht", "{0}, not", "≠ {0}", "!{0}", "never {0}", "{0} is wrong", "keinesfalls {0}"),
    *("{0} {1}", "{1} {0}", "{0}; {1}", "{1}, {0}", "{0} or {1}", "{1} bzw. {0}", "{0} ({1})", "{0} und {1}"),
    *("{0}\n{1}", "{0} → {1}", "{0} = {1}", "{0} to {1}", "{0} & {1}", "{0} and maybe {1}", "{1}; y = {0}"),
]


def verdict(value, text):
    step = {"formula": "q", "unit": value.partition(" ")[2]}
    return result_of({"givens": {"q": value}, "steps": {"ans": step}, "answers": {"ans": text}}).step("ans").verdict


@settings(max_examples=2500)
@given(st.sampled_from(SUBJECTS), st.sampled_from(FRAMES), st.sampled_from(CHANGES), st.data())
def test_a_digit_sign_operator_negation_or_second_value_never_leaves_an_answer_correct(subject, frame, change, data):
    value, spellings, others = subject
    right, other = data.draw(st.sampled_from(spellings)), data.draw(st.sampled_from(others))
    assert verdict(value, frame.format(right)) == "correct"
    assert verdict(value, frame.format(change.format(right, other))) != "correct"
