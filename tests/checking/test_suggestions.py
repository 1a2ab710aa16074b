from tests.support import course_of_steps, records


def suggested(grade, code, *flags):
    return [one["message"] for one in records(grade("check", "--json", *flags).out) if one["code"] == code]


def test_a_mistake_that_the_givens_hide_is_listed(grade, tmp_path):
    course_of_steps(tmp_path, {"F_x": {"formula": "F * cos(alpha)", "unit": "N"}}, {"F": "370 N", "alpha": "45°"})
    [message] = suggested(grade, "would-pass", "--suggest")
    assert "F * sin(alpha) gets 261.63 N" in message
    assert suggested(grade, "would-pass") == []


def test_what_is_named_already_is_not_suggested(grade, hoist):
    [message] = suggested(grade, "worth-naming", "--suggest")
    assert "P = 0.6 kW" in message and "formula: M * n" in message.replace('"', "")
    outcome = grade("check", "--suggest")
    assert (outcome.status, "        points: 0.5\n" in outcome.out) == (0, True)
