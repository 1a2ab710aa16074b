"""A student's file as a flat list of `key: text` entries, forgiving what YAML would not.

Lines are split here, since students indent, quote and punctuate freely. What only YAML can read (quoted text,
`{…}`, `[…]`, aliases) goes to PyYAML.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.errors import InputError, Place
from grader.formats.io.yaml_tree import MAX_DEPTH, LimitError, YamlNode, parse_yaml
from grader.messages import Message

MAX_LINES = 10_000
_MAX_SPAN_LINES = 300

_QUOTES = "\"'“”„‘’‚«»"
_KEY_LINE = re.compile(
    rf"(?:- +)?(?:[{_QUOTES}]([^{_QUOTES}]{{1,80}})[{_QUOTES}]|(-?\w[\w,.{{}}-]{{0,60}}(?: [\w.]{{1,20}})?)) *(:|=)(.*)"
)
_VECTOR_IN_BRACES = re.compile(r"\{[^{}:]*\}[^{}:]+")
# One match for each line. Nearly all are a plain `key: text`, fill the groups, and need none of the care below.
_LINE = re.compile(r"(?:( *+)(\w{1,40}+): ([\w-][^#\n]*+)(?<!\s)|.*)\n")
_COMMENT = re.compile(r"(?:^|\s)#(?![0-9]).*")
# The blank file offers `#working 1.2:`, and what a student writes there must count even if the # stays.
_OFFERED_HEADING = re.compile(r'^#(?="?(?:working|Rechnung) [^:]{1,32}:)')
_BLOCK_HEADER = re.compile(r"[|>][-+0-9]{0,2}")
_NEEDS_WHOLE_YAML = re.compile(r"\A(?:\s|---|#.*\n)*+\{|:[ ]+&\w+\s|^ *\? ", re.MULTILINE)
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_COMMA_STAND_IN = "\ue000"
_IN_CURLY_QUOTES = re.compile(r"[“”„‘’‚«»]([^“”„‘‚«»]*)[“”‘’«»\"]")


class Entry(NamedTuple):
    key: str
    """Empty for a line that has none."""
    text: str
    line: int
    depth: int
    """Its indentation; only more or less matters."""
    sign: str = ":"
    """What stood between key and text."""


def read_entries(text: str, file: str) -> list[Entry]:
    lines = text.split("\n")
    if len(lines) > MAX_LINES:
        raise LimitError(Message("input.too_many_lines", limit=MAX_LINES), Place(file, MAX_LINES + 1))
    if ("{" in text or "&" in text or "? " in text) and _NEEDS_WHOLE_YAML.search(text):
        try:
            return list(_flatten(_parse(text, file, 1), 0))
        except InputError as error:
            if isinstance(error, LimitError) or text.lstrip().startswith("{"):
                raise
    return _LineReader(lines, file).read()


def _parse(text: str, file: str, first_line: int) -> YamlNode:
    return parse_yaml(_DECIMAL_COMMA.sub(_COMMA_STAND_IN, text.replace("\t", " ")), file, first_line)


def _text_of(node: YamlNode) -> str:
    if node.text is not None:
        return node.text.replace(_COMMA_STAND_IN, ",").strip()
    if node.is_mapping:
        return "\n".join(f"{_text_of(key)}: {_text_of(value)}" for key, value in node.pairs())
    return "\n".join(map(_text_of, node.children))


def _holds_keys(node: YamlNode) -> bool:
    return node.is_mapping or any(child.is_mapping for child in node.children)


def _flatten(node: YamlNode, depth: int) -> Iterator[Entry]:
    if not node.is_mapping:
        for child in node.children:
            yield from _flatten(child, depth)
        if node.text:
            yield Entry("", _text_of(node), node.line, depth)
        return
    for key, value in node.pairs():
        if _holds_keys(value):
            yield Entry(_text_of(key), "", key.line, depth)
            yield from _flatten(value, depth + 1)
        elif value.text == "" and node.in_braces and _KEY_LINE.fullmatch(_text_of(key)):
            yield _split(_text_of(key), key.line, depth)  # {F_H:150 kN}
        else:
            yield Entry(_without_curly_quotes(_text_of(key)), _without_curly_quotes(_text_of(value)), key.line, depth)


def _split(content: str, line: int, depth: int) -> Entry:
    found = _KEY_LINE.fullmatch(content)
    # A dash starts a list's item before `id:`, but is a minus sign before `id =`.
    if not found or (found[3] == "=" and content.startswith("- ")):
        return Entry("", content, line, depth)
    return Entry(found[1] or found[2], found[4].strip(), line, depth, found[3])


def _without_curly_quotes(text: str) -> str:
    found = _IN_CURLY_QUOTES.fullmatch(text)
    return found[1].strip() if found else text


def _indent(line: str) -> int:
    return len(line[: len(line) - len(line.lstrip())].expandtabs(4))


def _is_beside(line: str, entry: Entry, closing: str) -> bool:
    return line.strip() not in ("", closing) and _indent(line) <= entry.depth


class _LineReader:
    def __init__(self, lines: list[str], file: str) -> None:
        self.lines, self.file = lines, file
        self.next = 0
        self.entries: list[Entry] = []
        self.open_depths: list[int] = []
        self.characters_parsed = 0

    def read(self) -> list[Entry]:
        for number, (indent, key, text) in enumerate(_LINE.findall("\n".join(self.lines) + "\n"), 1):
            if number <= self.next:  # A block or a quotation has taken it.
                continue
            if key:  # `Entry(…)` would take twice as long.
                self.entries.append(tuple.__new__(Entry, (key, text, number, len(indent), ":")))
                continue
            line, self.next = self.lines[number - 1], number
            content = _OFFERED_HEADING.sub("", line.strip())
            if not content or content[0] == "#" or line.rstrip() in ("---", "...") or line.startswith(("%YAML", "```")):
                continue
            entry = _split(content, self.next, _indent(line))
            self.note_nesting(entry)
            self.read_value(entry)
        return self.entries

    def note_nesting(self, entry: Entry) -> None:
        """Counts the headings that are open, each indented under the one before."""
        while self.open_depths and self.open_depths[-1] >= entry.depth:
            self.open_depths.pop()
        self.open_depths.append(entry.depth)
        if len(self.open_depths) > MAX_DEPTH:
            raise LimitError(Message("input.too_deep", limit=MAX_DEPTH), Place(self.file, entry.line))

    def read_value(self, entry: Entry) -> None:
        text = entry.text
        if text[:1] in ("'", '"', "{", "[") and text and self.read_yaml_span(entry):
            return
        if "#" in text:
            text = _COMMENT.sub("", text).strip()
        if text[:1] in "|>" and _BLOCK_HEADER.fullmatch(text):
            text = self.block(entry.depth, " " if text[0] == ">" else "\n")
        elif not text.isascii():
            text = _without_curly_quotes(text)
        self.entries.append(entry if text == entry.text else entry._replace(text=text))

    def block(self, depth: int, joint: str) -> str:
        block = []
        while self.next < len(self.lines):
            line = self.lines[self.next]
            if line.strip() and _indent(line) <= depth:
                break
            block.append(line.strip())
            self.next += 1
        return joint.join(block).strip()

    def read_yaml_span(self, entry: Entry) -> bool:
        """Quoted text or brackets, perhaps over several lines. False if YAML cannot read it either."""
        closing = {"{": "}", "[": "]"}.get(entry.text[0], entry.text[0])
        span, failure = [entry.text], None
        for end in range(self.next, min(len(self.lines), self.next + _MAX_SPAN_LINES) + 1):
            if closing in span[-1][len(span) == 1 :] and self.characters_parsed < 2_000_000:
                source = "\n".join(span)
                self.characters_parsed += len(source)
                try:
                    self.keep(entry, _parse(source, self.file, entry.line))
                except LimitError:
                    raise
                except InputError as error:
                    failure = error
                else:
                    self.next = end
                    return True
            following = self.lines[end] if end < len(self.lines) else None
            # An open quote or list must not swallow the answers below it.
            if following is None or (closing != "}" and _is_beside(following, entry, closing)):
                break
            span.append(" " + following)
        if entry.text.count("[") + entry.text.count("{") > MAX_DEPTH + entry.text.count("]") + entry.text.count("}"):
            raise LimitError(Message("input.too_deep", limit=MAX_DEPTH), Place(self.file, entry.line))
        if closing == "}" and not _VECTOR_IN_BRACES.fullmatch(entry.text):
            unclosed = Message("input.yaml_syntax", mend=Message("input.mend_unclosed"))
            raise failure or InputError(unclosed, Place(self.file, entry.line))
        return False

    def keep(self, entry: Entry, node: YamlNode) -> None:
        if _holds_keys(node):
            self.entries += [entry._replace(text=""), *_flatten(node, entry.depth + 1)]
        else:
            self.entries.append(entry._replace(text=_text_of(node)))
