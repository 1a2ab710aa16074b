"""The nodes of a text. Each is its kind followed by its parts, so that it can be cached, and sent as JSON.

Blocks:  ("paragraph", *inline), ("list", *("item", marker, *block)), ("table", *("cells", *("cell", side, *inline)))
Inline:  ("text", str), ("strong", *inline), ("emphasis", *inline), ("math", node), ("display", node), ("typed", *node)
Those of mathematics are listed in mathematics.py.
"""

from collections.abc import Callable, Mapping
from typing import Any

Node = tuple[Any, ...]


def replaced(node: Node, by_kind: Mapping[str, Callable[..., Node]]) -> Node:
    """With each node of these kinds made anew from its parts, from the leaves up."""
    kind, *parts = node
    parts = [replaced(part, by_kind) if isinstance(part, tuple) else part for part in parts]
    return by_kind[kind](*parts) if kind in by_kind else (kind, *parts)
