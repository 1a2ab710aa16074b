"""A teacher's YAML file, validated against its model, with the line of every key."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, Generic, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from grader.errors import InputError, Place, Problems, did_you_mean
from grader.formats.io.files import MAX_FILE_BYTES, read_text
from grader.formats.io.yaml_tree import YamlNode, parse_yaml
from grader.messages import Message

Model = TypeVar("Model", bound=BaseModel)
KeyPath = tuple[str | int, ...]

_AFTER_A_DECIMAL_COMMA = re.compile(r"[0-9]")
_WRONG_SHAPES = {
    "dict_type": "input.wants_keys",
    "model_type": "input.wants_keys",
    "tuple_type": "input.wants_list",
    "string_type": "input.wants_text",
}


@dataclass(frozen=True)
class Spot:
    """A key in a file. `spot / "parts" / "1.2"` walks down."""

    file: str
    lines: Mapping[KeyPath, int]
    path: KeyPath = ()

    def __truediv__(self, key: str | int) -> "Spot":
        return Spot(self.file, self.lines, (*self.path, key))

    @property
    def place(self) -> Place:
        """The key's line, or the nearest above it that exists."""
        found: KeyPath = ()
        for key in self.path:
            if (*found, key) in self.lines:
                found = (*found, key)
        return Place(self.file, self.lines.get(found, 1))


@dataclass(frozen=True)
class Document(Generic[Model]):
    content: Model
    root: Spot


def load_document(
    path: Path, model: type[Model], problems: Problems, limit: int = MAX_FILE_BYTES
) -> Document[Model] | None:
    try:
        return parse_document(read_text(path, limit), str(path), model, problems)
    except InputError as error:
        problems.keep(error)
        return None


def parse_document(text: str, file: str, model: type[Model], problems: Problems) -> Document[Model] | None:
    """None if the text is too broken to go on with. Unknown and duplicate keys are reported and left out."""
    try:
        tree = parse_yaml(text, file)
    except InputError as error:
        problems.keep(error)
        return None
    lines: dict[KeyPath, int] = {}
    root = Spot(file, lines)
    data = _Flattener(root, lines, text.split("\n"), problems).plain(tree, ())
    for _ in range(2):
        try:
            return Document(model.model_validate(data), root)
        except ValidationError as invalid:
            errors = invalid.errors()
            for detail in errors:
                problems.keep(_worded(detail, model, root))
            if not all(detail["type"] == "extra_forbidden" and _remove(data, detail["loc"]) for detail in errors):
                break
    return None


def require_document(path: Path, model: type[Model], limit: int = MAX_FILE_BYTES) -> Document[Model]:
    return _required(read_text(path, limit), str(path), model)


def _required(text: str, file: str, model: type[Model]) -> Document[Model]:
    problems = Problems()
    document = parse_document(text, file, model, problems)
    problems.raise_first()
    assert document is not None
    return document


record_document = lru_cache(maxsize=4)(_required)
"""For a class's record, which is read afresh before each use and is mostly as it was."""


class _Flattener:
    def __init__(self, root: Spot, lines: dict[KeyPath, int], source: list[str], problems: Problems) -> None:
        self.file, self.lines, self.source, self.problems = root.file, lines, source, problems

    def plain(self, node: YamlNode, path: KeyPath) -> Any:
        if node.text is not None:
            return node.text
        if not node.is_mapping:
            for index, item in enumerate(node.children):
                self.lines[(*path, index)] = item.line
                if node.in_braces and index:
                    self.is_split_number(node.children[index - 1], item)
            return [self.plain(item, (*path, index)) for index, item in enumerate(node.children)]
        mapping: dict[str, Any] = {}
        before = node
        for key, value in node.pairs():
            name, place = key.text, Place(self.file, key.line)
            if name is None:
                self.problems.add(place, "input.key_not_text")
            elif node.in_braces and value.text == "" and self.is_split_number(before, key):
                continue
            elif name in mapping:
                self.problems.add(place, "input.duplicate_key", key=name, line=self.lines[(*path, name)])
            else:
                self.lines[(*path, name)] = key.line
                mapping[name] = self.plain(value, (*path, name))
            before = value
        return mapping

    def is_split_number(self, before: YamlNode, after: YamlNode) -> bool:
        """`{x: 1,5 kN}` is `x: 1` and a key `5 kN` to YAML."""
        left, right = before.text or "", after.text or ""
        joined = f"{left},{right}"
        if not (left[-1:].isdigit() and _AFTER_A_DECIMAL_COMMA.match(right) and joined in self.source[after.line - 1]):
            return False
        self.problems.add(Place(self.file, after.line), "input.split_comma", text=joined)
        return True


def _remove(data: Any, location: KeyPath) -> bool:
    try:
        for key in location[:-1]:
            data = data[key]
        del data[location[-1]]
    except (KeyError, IndexError, TypeError):
        return False
    return True


def _worded(detail: Any, model: type[BaseModel], root: Spot) -> InputError:
    location = tuple(key for key in detail["loc"] if key != "[key]")
    key = next((key for key in reversed(location) if isinstance(key, str)), "")
    kind, context = detail["type"], detail.get("ctx", {})
    if kind == "extra_forbidden":
        known = _keys_at(model, location[:-1])
        hint = did_you_mean(key, known) or Message("input.known_keys", known=", ".join(known))
        message = Message("input.unknown_key", key=key, hint=hint)
    elif kind == "missing":
        message = Message("input.missing_format" if key == "format" else "input.missing_key", key=key)
    elif kind == "value_error":
        message = context["error"].args[0]
    elif kind == "literal_error":
        known_words = ", ".join(re.findall(r"'([^']*)'", context["expected"]))
        message = Message("input.wants_one_of", key=key, typed=detail["input"], known=known_words)
    else:
        message = Message(_WRONG_SHAPES.get(kind, "input.wants_text") if location else "input.not_a_mapping", key=key)
    return InputError(message, Spot(root.file, root.lines, location).place)


def _keys_at(model: type[BaseModel], location: KeyPath) -> list[str]:
    is_id = False
    for key in location:
        if not is_id and isinstance(key, str) and key in model.model_fields:
            annotation = model.model_fields[key].annotation
            model, is_id = next(_models_in(annotation), model), "dict[" in str(annotation)
        else:
            is_id = False
    return [field.alias or name for name, field in model.model_fields.items()]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
