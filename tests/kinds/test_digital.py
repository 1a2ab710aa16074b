from itertools import combinations, product

import pytest

from grader.errors import InputError
from grader.kinds.digital.minimal import shortest
from grader.notation.digital.bits import BitFormat
from grader.notation.digital.truth_tables import of_tree
from grader.notation.expressions.tree import Symbol, walk
from tests.cases import faults, name_of, papers
from tests.support import course_of_steps, marked


@pytest.mark.parametrize("paper", papers("digital"), ids=name_of)
def test_a_case(paper):
    assert faults(paper) == []


@pytest.mark.parametrize("right", ["a", "a, b", "a, b, c"])
def test_ticking_at_random_earns_under_a_fifth_and_ticking_all_nothing(tmp_path, right):
    step = {"kind": "select", "options": dict.fromkeys("abcd", ""), "right": right}
    course = course_of_steps(tmp_path, {"s": step})
    answers = ["".join(ticked) or "none" for count in range(5) for ticked in combinations("abcd", count)]
    points = [marked("hoist", {"s": text}, course).points for text in answers]
    assert sum(points) / 16 < 0.2
    assert (points[-1], max(points)) == (0, 1)


def test_the_shortest_sum_is_what_trying_all_sums_finds():
    states = list(product("01", repeat=3))
    terms = {
        frozenset(row for row, state in enumerate(states) if all(map(str.count, cube, state))): 3 - cube.count("01")
        for cube in product(("0", "1", "01"), repeat=3)
    }
    least = {}
    for count in range(5):
        for chosen in combinations(terms, count):
            ones, cost = frozenset().union(*chosen), (count, sum(map(terms.get, chosen)))
            least[ones] = min(cost, least.get(ones, cost))
    assert len(least) == 256
    for ones, (_, literals) in least.items():
        tree = shortest(ones, frozenset(), ("a", "b", "c"), "or")
        assert of_tree(tree, "abc").ones == ones
        assert sum(isinstance(node, Symbol) for node in walk(tree)) == literals


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ({"kind": "select", "options": {"a": "x", "b": {"when": "always"}}}, "every option"),
        ({"kind": "select", "options": {"a": "x"}, "right": "z"}, "z"),
        ({"kind": "options", "options": {"a": "x", "b": "y"}, "right": ["a", "b"]}, "kind: select"),
        ({"kind": "yes_no", "right": "maybe"}, "maybe"),
        ({"kind": "yes_no", "overflow_of": "s"}, "overflow_of"),
        ({"kind": "binary", "formula": "1", "signed": "yes"}, "bits"),
        ({"kind": "binary", "formula": "1", "base": 3}, "2, 8 or 16"),
        ({"kind": "logic", "inputs": list("abcdefg"), "formula": "a", "demand": "minimal"}, "6"),
        ({"kind": "logic", "same_as": "s"}, "same_as"),
    ],
)
def test_a_faulty_step_is_refused_with_its_cause(tmp_path, step, cause):
    with pytest.raises(InputError, match=cause):
        marked("hoist", {}, course_of_steps(tmp_path, {"s": step}))


def test_a_given_is_printed_in_bits_and_read_back():

    assert BitFormat(2, 8, is_signed=True).written(-11) == "11110101₂"
    for layout in (
        BitFormat(2, 8, is_signed=True),
        BitFormat(16, 8),
        BitFormat(16, 12, is_signed=True),
        BitFormat(8, 6),
    ):
        assert [int(layout.decimal(layout.written(value))) for value in layout.range] == list(layout.range)
