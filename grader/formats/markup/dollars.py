"""Where a text has mathematics, and which braces in it stand for a given."""

import re
from collections.abc import Iterator
from typing import NamedTuple

_INSIDE = r"(?:\\.|[^$\\\n]|\n(?!\s*\n))+?"
_FORMULA = re.compile(
    rf"""\\[$\\]
    | \$\$ (?P<display>(?:\\.|[^$\\])+?) \$\$
    | \\\[ (?P<bracketed>.{{1,3000}}?) \\\]
    | \\\( (?P<parenthesised>.{{1,3000}}?) \\\)
    # Money is `5 $`, `5$`, `$5`, `$/h`, `($)` or `$5 or 7$`. LaTeX touches a word only as in `m$^2$`.
    | (?: (?<![\w$]) | (?=\$[\\^_]) ) \$ (?![\s/),.;:])
      (?![0-9][0-9.,]*[\w\s,;]*\s[0-9.,]+\$) (?P<tight>{_INSIDE}) (?<![\s(]) \$ (?![0-9])
    | (?<![\w$]) \$ (?=[^$]*(?:\\[A-Za-z]|[_^]\{{|\t[a-z]|\f[a-z])) (?P<spaced>{_INSIDE}) \$ (?![0-9])
    """,
    re.VERBOSE | re.DOTALL,
)
_TOKEN = re.compile(r"\{(?P<name>[^\W\d]\w*)\}|\\sqrt\s*\[[^]]*\]|\\[A-Za-z]+\*?|\\.|\S")
_TAKES_TWO = re.compile(r"\\(?:[dtc]?frac|[dt]?binom|overset|underset|stackrel|textcolor)")
_TAKES_ONE = re.compile(
    r"[_^]|\\(?:sqrt.*|text(?:rm|it|bf|sf|tt|normal)?|math[a-z]+|operatorname\*?|[mhf]box|boldsymbol|bm|pmb|begin|end"
    r"|vec|d+ot|bar|check|breve|acute|grave|(?:wide)?(?:hat|tilde)|(?:over|under|x)(?:line|brace|rightarrow|leftarrow)"
    r"|emph|boxed|[bx]?cancel|color|[hv]?phantom|pmod|tag\*?|substack)"
)


class Formula(NamedTuple):
    typed: str
    """With its dollar signs."""
    latex: str
    is_display: bool


def pieces(text: str) -> Iterator[str | Formula]:
    done = 0
    for found in _FORMULA.finditer(text):
        if found.lastgroup:
            yield text[done : found.start()]
            yield Formula(found[0], found[found.lastgroup], found.lastgroup in ("display", "bracketed"))
            done = found.end()
    yield text[done:]


def free_braces(latex: str) -> Iterator[re.Match[str]]:
    """Each `{name}` that is neither the argument of a command, `^` or `_`, nor carries a subscript."""
    awaited = [0]  # The arguments still to come, for each open brace.
    for token in _TOKEN.finditer(latex):
        if token[0] == "}":
            awaited = awaited[:-1] or [0]
            continue
        is_argument = awaited[-1] > 0
        awaited[-1] -= is_argument
        if token["name"]:
            if not is_argument and not latex.startswith("_", token.end()):
                yield token
        elif token[0] == "{":
            awaited.append(0)
        else:
            awaited[-1] += 2 if _TAKES_TWO.fullmatch(token[0]) else bool(_TAKES_ONE.fullmatch(token[0]))
