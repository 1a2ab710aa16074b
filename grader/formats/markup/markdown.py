"""The lists, tables and emphasis of a text, through markdown-it. All else stays as typed, with its line breaks."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.tree import SyntaxTreeNode

from grader.formats.markup.tree import Node

# Control characters, which a printable text never holds, hide from Markdown what it must not read.
_HIDDEN = {"*": "\x04", "_": "\x05", "+": "\x06"}
_SHOWN = str.maketrans({hidden: sign for sign, hidden in _HIDDEN.items()})
_FORMULA = re.compile("\x02([0-9]+)\x03")
_STARS = re.compile(r"\\\*|\*+")
_OPENS = re.compile(r"""[\s(\[|„“"'‚‘]\*+[^\s*)\].,;:/=]""")
_CLOSES = re.compile(r"""[^\s*(\[]\*+[\s)\]|.,;:!?“”"'’-]""")
_BULLETS = {"-": "–", "*": "•"}
_MOST_LEVELS = 14


def stand_in(index: int) -> str:
    """For a formula, whose signs are not Markdown's."""
    return f"\x02{index}\x03"


def _ends_block(state: StateBlock, line: int, _end: int, is_asking: bool) -> bool:
    """A sentence below a list or a table is not a part of it, even without an empty line between them."""
    if state.parentType == "table":
        return is_asking and "|" not in state.src[state.bMarks[line] : state.eMarks[line]]
    return is_asking and state.sCount[line] < state.blkIndent


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("zero").enable(["list", "table", "emphasis"])
    parser.block.ruler.before("paragraph", "ends_block", _ends_block, {"alt": ["paragraph", "blockquote"]})
    return parser


def _hide_products(text: str) -> str:
    """Only stars at the edge of words emphasise, so `2*F*l` is a product. Underscores belong to symbols."""
    padded = f" {text} "

    def stars(found: re.Match[str]) -> str:
        around = padded[found.start() : found.end() + 2]
        is_markup = found[0][0] == "*" and (
            _OPENS.fullmatch(around) or _CLOSES.fullmatch(around) or around.split() == ["*"]
        )
        return found[0] if is_markup else _HIDDEN["*"] * found[0].count("*")

    return _STARS.sub(stars, text).replace("_", _HIDDEN["_"]).replace("+", _HIDDEN["+"])


class Markdown:
    def __init__(self, text: str, formulas: Sequence[Node]) -> None:
        self.lines, self.formulas = _hide_products(text).split("\n"), formulas

    def blocks(self) -> Iterator[Node]:
        done = 0
        for node in SyntaxTreeNode(_parser().parse("\n".join(self.lines))).children:
            if node.map and self._is_meant(node):
                yield from self._as_typed(done, node.map[0])
                yield self._block(node)
                done = node.map[1]
        yield from self._as_typed(done, len(self.lines))

    def _is_meant(self, node: SyntaxTreeNode) -> bool:
        """One line that starts with `1. ` or `- ` is no list. Nor is anything taken that would lose text."""
        if node.type == "paragraph" or len(node.children) < 2:
            return False
        return not any(inner.level > _MOST_LEVELS or self._has_more_cells(inner) for inner in node.walk())

    def _has_more_cells(self, node: SyntaxTreeNode) -> bool:
        if node.type != "tr" or not node.map:
            return False
        return len(re.split(r"(?<!\\)\|", self.lines[node.map[0]].strip().strip("|"))) > len(node.children)

    def _as_typed(self, start: int, end: int) -> Iterator[Node]:
        text = "\n".join(self.lines[start:end])
        if text.strip():
            [inline] = SyntaxTreeNode(_parser().parseInline(text.strip("\n"))).children
            yield ("paragraph", *self._inline(inline))

    def _block(self, node: SyntaxTreeNode) -> Node:
        if node.type == "paragraph":
            return ("paragraph", *self._inline(node.children[0]))
        if node.type == "table":
            rows = (row for group in node.children for row in group.children)
            return ("table", *(("cells", *map(self._cell, row.children)) for row in rows))
        # Where every item is typed with the same number, as Markdown allows, they count on from it.
        counts_on = len({item.info for item in node.children}) == 1
        items = []
        for index, item in enumerate(node.children):
            marker = _BULLETS.get(item.markup) or f"{int(item.info) + index * counts_on}{item.markup}"
            items.append(("item", marker, *map(self._block, item.children)))
        return ("list", *items)

    def _cell(self, cell: SyntaxTreeNode) -> Node:
        side = str(cell.attrs.get("style", "left")).removeprefix("text-align:")
        return ("cell", side, *self._inline(cell.children[0]))

    def _inline(self, parent: SyntaxTreeNode) -> Iterator[Node]:
        for node in parent.children:
            if node.type in ("strong", "em"):
                yield ("strong" if node.type == "strong" else "emphasis", *self._inline(node))
                continue
            pieces = _FORMULA.split(node.content.translate(_SHOWN))
            formulas = [self.formulas[int(index)] for index in pieces[1::2]]
            for text, before, after in zip(pieces[::2], [None, *formulas], [*formulas, None], strict=True):
                # A displayed formula brings its own line breaks.
                text = text.lstrip() if before and before[0] == "display" else text
                text = text.rstrip() if after and after[0] == "display" else text
                yield from [("text", text)] if text else []
                yield from [after] if after else []
