import pytest

from grader.formats.markup.plain import plain_lines, readable
from grader.formats.markup.reading import faults, filled, text_tree

VALUES = {"F": "12 kN", "A": "200 mm²", "n": "3", "row": "*a* $b$"}
GIVENS = frozenset(VALUES)


def shown(text):
    tree = filled(text_tree(text, GIVENS), str, VALUES.get)
    return "\n".join(line.start + line.text for line in plain_lines(tree[1:]))


@pytest.mark.parametrize(
    "text",
    [
        "F_1 * L_1 * x, 2*F*l, (a+b)*(c+d)*e, x**2 + y**2, F* and M*, (*) or (*)",
        "l_key, _x_ and ____",
        "5 $ and 7 $, $5 or $7, 5$/h and 7$/h, in ($) or ($), $5 or 7$",
        "1. Gang: i = 3\n\n\n    indented *\n# 4\n> 5\n---\n* a footnote",
        "F = a\n + b\n + c",
        "- <b>a</b> &amp; [a](b) ![a](b) <http://a.example> `a` C:\\b",
        "| a |\n|-|\n| 1 | a cell too many |",
    ],
)
def test_what_is_no_markup_stays_as_typed(text):
    assert text_tree(text, GIVENS) == ("blocks", ("paragraph", ("text", text)))
    assert not list(faults(text, GIVENS))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (r"$F = {F}$", "F = 12 kN"),
        (r"$\frac{F}{A} + \frac {F} {A} + \frac F{A}$", "F/A + F/A + F/A"),
        (r"$\frac{{F}}{{A}}$", "(12 kN)/(200 mm²)"),
        (r"$\underline{Z}_M$", "Z\N{COMBINING LOW LINE}_M"),
        (r"$\sqrt{F} + x_{F} + x^{n} + {F}_1 + \vec{F}$", "√(F) + x_F + x^n + F_1 + vec(F)"),
        (r"$x^{{n}} \cdot{F}$", "x³ · 12 kN"),
        (r"${F}^2 + {n}^2 + {x}^2$", "(12 kN)² + 3² + x²"),
        (r"$2{F}$", "2 ⋅ 12 kN"),
        (r"$\text{of {row}}$", "of *a* $b$"),
        (r"$\frac{1}{2} q l^2 \le \frac{a+b}{2c}$", "(1/2)ql² ≤ (a + b)/(2c)"),
        (r"$5 % + 3,5$ at \(30^\circ\) for \$4", "5% + 3,5 at 30° for $4"),
        (r"$\foo{F} = {F}$", r"$\foo{F} = 12 kN$"),
        ("1. a\n1. b\n   - c\n   - **d**\nThen $$x$$ more", "1. a\n2. b\n   – c\n   – d\nThen\n    x\nmore"),
        ("| a | $|x|$ |\n|-|-|\n| long | 2 |\nNext", "  a    | |x|\n  long | 2\nNext"),
    ],
)
def test_markup_reads_on_one_level(text, expected):
    assert shown(text) == expected
    assert "\\frac" not in readable(text)


def test_one_letter_is_upright_when_asked():
    assert text_tree(r"$\mathrm{d}x$", GIVENS)[1][1] == ("math", ("row", ("upright", "d"), ("letter", "x")))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (r"$\SI{3}{kN}$", "unknown_command"),
        (r"$\href{a}{b}$", "unknown_command"),
        (r"$\newcommand{\a}{b}\a$", "unknown_command"),
        (r"$\frac{a}$", "incomplete"),
        (r"$\left( a$", "incomplete"),
        (r"$x_{a$", "braces"),
        (r"$\cancel{x}$", "unsupported"),
        ("$" + "{" * 40 + "1" + "}" * 40 + "$", "too_long"),
        (r"$\sigma = 3", "outside_dollars"),
    ],
)
def test_what_cannot_be_set_is_found_and_kept(text, cause):
    assert [message.key for _, message in faults(text, GIVENS)] == [f"markup.{cause}"]
    assert shown(text) == text


def test_a_backslash_that_yaml_took_is_found():
    assert [message.key for _, message in faults("$a \times b$, $\frac12$", GIVENS)] == ["markup.double_quotes"] * 2
