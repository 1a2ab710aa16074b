"""JSON Schemas of the files, for editors to complete and check keys."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema

from grader.formats.exam import ExamFile
from grader.formats.generator import GeneratorFile
from grader.formats.manifest import ManifestFile
from grader.formats.scale import ScaleFile
from grader.formats.table import TableFile
from grader.formats.teacher_marks import MarksFile
from grader.kinds import RUBRIC_MODEL

MODELS: dict[str, type[BaseModel]] = {
    "exam": ExamFile,
    "rubric": RUBRIC_MODEL,
    "generator": GeneratorFile,
    "table": TableFile,
    "scale": ScaleFile,
    "manifest": ManifestFile,
    "marks": MarksFile,
}
KINDS = (*MODELS, "submission")

_DIALECT = "http://json-schema.org/draft-07/schema#"
_TEXT = ["string", "number", "boolean", "null"]
_SUBMISSION = {
    "type": "object",
    "properties": {
        "format": {"const": 1},
        "exam": {"type": "string", "description": "The exam's id."},
        "student": {"type": _TEXT, "description": "The student's name."},
        "variant": {"type": _TEXT, "description": "The variant code. Left out: the givens as printed."},
        "decimal": {"enum": ["comma", "point", ",", "."], "description": "The decimal mark of this file."},
        "answers": {"type": ["object", "null"], "description": "By step id, flat or under part numbers."},
        "marks": {"type": "object", "description": "In a sample: points, pending, and verdict/cause by step."},
    },
    "required": ["answers"],
    "additionalProperties": False,
}


class _ForEditors(GenerateJsonSchema):
    """An empty YAML value is null to an editor, and our defaults are not JSON."""

    def default_schema(self, schema: Any) -> Any:
        return self.generate_inner(schema["schema"])

    def dict_schema(self, schema: Any) -> Any:
        return {**super().dict_schema(schema), "type": ["object", "null"]}

    def tuple_schema(self, schema: Any) -> Any:
        return {**super().tuple_schema(schema), "type": ["array", "null"]}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema(kind: str) -> dict[str, Any]:
    schema = _SUBMISSION if kind == "submission" else MODELS[kind].model_json_schema(schema_generator=_ForEditors)
    return {"$schema": _DIALECT, **schema, "title": f"stepgrade {kind}"}


def schema_files(folder: Path, kinds: Iterable[str] = KINDS) -> dict[Path, str]:
    return {folder / f"{kind}.json": json.dumps(json_schema(kind), indent=2) + "\n" for kind in kinds}
