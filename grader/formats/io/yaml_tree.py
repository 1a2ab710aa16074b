"""YAML as a tree of text with line numbers. Every scalar stays a string: `1.10` is not 1.1, and `no` is not false."""

import json
import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from grader.errors import InputError, Place
from grader.messages import Message

MAX_DEPTH = 30
MAX_ALIASES = 200
MAX_NODES = 500_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SAFE_PLAIN = re.compile(r"(?:[\w(]|-[0-9])[\w .,/()%°€·+*^=&!–-]*")
_READS_AS_OTHER_TYPE = re.compile(r"(?i:y|n|yes|no|on|off|true|false|null)|[-0-9._:eE+]+|0[xob]\w+")
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")


@dataclass(slots=True)
class YamlNode:
    line: int
    text: str | None = None
    """Set for a scalar."""
    children: list["YamlNode"] = field(default_factory=list)
    """A list's items, or a mapping's keys and values in turn."""
    is_mapping: bool = False
    in_braces: bool = False
    size: int = 1
    """Nodes below it once aliases are written out."""
    depth: int = 0

    def pairs(self) -> list[tuple["YamlNode", "YamlNode"]]:
        return list(zip(self.children[::2], self.children[1::2], strict=True))


class LimitError(InputError):
    """Past a stated limit. No more forgiving reader may try again."""


def parse_yaml(text: str, file: str, first_line: int = 1) -> YamlNode:
    builder = _Builder(file, first_line)
    try:
        for event in yaml.parse(text, _LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file, first_line) from None
    except (yaml.YAMLError, UnicodeError) as error:
        line = text.count("\n", 0, getattr(error, "position", 0)) + first_line
        raise InputError(Message("input.control_character"), Place(file, line)) from None
    return builder.root.children[0] if builder.root.children else YamlNode(first_line, "")


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str, first_line: int) -> InputError:
    unclosed = error.context_mark and any(word in (error.context or "") for word in ("quoted", "flow", "simple key"))
    mark = error.context_mark if unclosed else error.problem_mark
    index = mark.line if mark else 0
    line = (text.split("\n")[index : index + 1] or [""])[0]
    if "\t" in line:
        mend = "input.mend_tabs"
    elif "mapping values" in (error.problem or ""):
        mend = "input.mend_colon"
    else:
        mend = "input.mend_unclosed" if unclosed else "input.mend_indent"
    return InputError(Message("input.yaml_syntax", mend=Message(mend)), Place(file, index + first_line))


class _Builder:
    def __init__(self, file: str, first_line: int) -> None:
        self.file, self.first_line = file, first_line
        self.root = YamlNode(first_line)
        self.open = [self.root]
        self.open_anchors: list[str | None] = []
        self.anchors: dict[str | None, YamlNode] = {}
        self.aliases = 0

    def take(self, event: Any) -> None:
        line = event.start_mark.line + self.first_line
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise InputError(Message("input.yaml_tag"), Place(self.file, line))
        if isinstance(event, yaml.ScalarEvent):
            self.anchors[event.anchor] = self.add(YamlNode(line, event.value))
        elif isinstance(event, yaml.CollectionStartEvent):
            is_mapping = isinstance(event, yaml.MappingStartEvent)
            self.open.append(YamlNode(line, is_mapping=is_mapping, in_braces=bool(event.flow_style)))
            self.open_anchors.append(event.anchor)
            self.limit(len(self.open) - 1, MAX_DEPTH, "input.too_deep", line)
        elif isinstance(event, yaml.CollectionEndEvent):
            self.anchors[self.open_anchors.pop()] = self.add(self.open.pop())
        elif isinstance(event, yaml.AliasEvent):
            self.aliases += 1
            self.limit(self.aliases, MAX_ALIASES, "input.too_many_aliases", line)
            if event.anchor not in self.anchors:
                raise InputError(Message("input.unknown_alias", name=event.anchor), Place(self.file, line))
            self.add(self.anchors[event.anchor])
        elif isinstance(event, yaml.DocumentStartEvent) and self.root.children:
            raise InputError(Message("input.second_document"), Place(self.file, line))

    def add(self, node: YamlNode) -> YamlNode:
        parent = self.open[-1]
        parent.children.append(node)
        parent.size += node.size
        parent.depth = max(parent.depth, node.depth + 1)
        self.limit(parent.size, MAX_NODES, "input.too_many_nodes", node.line)
        self.limit(node.depth, MAX_DEPTH, "input.too_deep", node.line)
        return node

    def limit(self, count: int, most: int, key: str, line: int) -> None:
        if count > most:
            raise LimitError(Message(key, limit=most), Place(self.file, line))


def yaml_scalar(text: str) -> str:
    """The text as one line of YAML that every reader takes for that very text."""
    if _SAFE_PLAIN.fullmatch(text) and text == text.strip() and not _READS_AS_OTHER_TYPE.fullmatch(text):
        return text
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(text, ensure_ascii=False))
