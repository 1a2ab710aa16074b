from tests.support import course_of_steps, records


def test_the_terminal_says_what_each_guesser_earns_and_warns_above_a_tenth(grade, tmp_path):
    steps = {"ratio": {"formula": "a / b"}, "area": {"formula": "a * b", "unit": "mm²", "points": 3}}
    course_of_steps(tmp_path, steps, {"a": "371 mm", "b": "372 mm"})
    outcome = grade("check")
    assert "   25 %  1 in every field" in outcome.out
    [warning] = records(grade("check", "--json").out)
    assert (warning["code"], warning["severity"]) == ("guessing-pays", "warning")
    assert "25 % of the points with 1 in every field, at ratio" in warning["message"]
    assert (outcome.status, grade("check", "--strict").status) == (0, 1)
