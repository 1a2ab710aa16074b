"""What a check finds. A code is stable: scripts may rely on it."""

from typing import Literal, NamedTuple

from grader.errors import InputError, Place
from grader.messages import Message

Severity = Literal["error", "warning", "note"]

# Loading a course raises these messages; each is an error.
_LOADING_CODES = {
    "unreadable-file": "input.cannot_read input.not_a_file input.no_such_file input.not_text input.bad_encoding",
    "over-limit": "input.too_large input.too_deep input.too_many_aliases input.too_many_nodes rubric.too_many_inputs "
    "rubric.too_many_readings",
    "yaml-syntax": "input.yaml_syntax input.yaml_tag input.unknown_alias input.second_document "
    "input.control_character input.key_not_text",
    "duplicate-key": "input.duplicate_key",
    "split-comma": "input.split_comma",
    "unknown-key": "input.unknown_key input.unknown_language rubric.key_not_for_kind",
    "missing-key": "input.missing_key input.missing_format rubric.step_needs rubric.mistake_needs "
    "rubric.options_need rubric.no_sizes variants.range_needs variants.step_needed",
    "unknown-format": "input.unknown_format",
    "missing-file": "rubric.missing_file",
    "bad-id": "rubric.bad_id",
    "duplicate-id": "rubric.duplicate_id",
    "unreadable-formula": "rubric.unreadable rubric.not_an_equation rubric.not_a_condition rubric.cell_in_answer",
    "unknown-unit": "rubric.unknown_unit",
    "unknown-symbol": "rubric.unknown_symbol rubric.not_a_value rubric.not_on_route rubric.bad_solves "
    "variants.unknown_given variants.not_a_given variants.derived_from_step",
    "unknown-table": "rubric.unknown_table rubric.unknown_row rubric.unknown_column",
    "bad-table": "rubric.bad_table",
    "cycle": "rubric.cycle",
    "exam-rubric-mismatch": "rubric.part_not_in_rubric rubric.part_not_in_exam rubric.unknown_ask",
    "points-sum": "rubric.total_points rubric.part_points rubric.route_points rubric.checklist_points",
    "mistake-points": "rubric.mistake_points",
    "dimension": "rubric.dimension rubric.wrong_dimension rubric.open_unit",
    "undefined": "rubric.undefined",
    "no-valid-variant": "variants.nothing_passes",
}
_CODE_OF_KEY = {key: code for code, keys in _LOADING_CODES.items() for key in keys.split()}
_OTHER_LOADING_CODE = "bad-value"

# The checks' own messages are `check.<code>`.
OWN_CODES: dict[str, Severity] = {
    "missing-figure": "error",
    "bad-figure": "error",
    "bad-latex": "warning",
    "unknown-reference": "error",
    "unused-given": "warning",
    "missing-translation": "warning",
    "unreachable-points": "warning",
    "ambiguous-number": "warning",
    "cut-text": "warning",
    "open-unit": "warning",
    "temperature-or-difference": "warning",
    "turns-or-radians": "warning",
    "log-base": "warning",
    "alike-values": "warning",
    "expect-differs": "error",
    "expect-drifts": "warning",
    "stale-erratum": "error",
    "roots": "error",
    "count-not-whole": "error",
    "does-not-fit": "error",
    "not-minimal": "error",
    "bad-uncertainty": "error",
    "routes-disagree": "error",
    "model-loses-points": "error",
    "free-points": "error",
    "mistake-is-right": "error",
    "mistake-not-recognised": "error",
    "sample-marks": "error",
    "sample-without-marks": "warning",
    "few-valid-variants": "warning",
    "guessing-pays": "warning",
    "rejected-draws": "note",
    "guesser-earns": "note",
    "would-pass": "note",
    "worth-naming": "note",
}
CODES: dict[str, Severity] = {**dict.fromkeys((*_LOADING_CODES, _OTHER_LOADING_CODE), "error"), **OWN_CODES}


class Finding(NamedTuple):
    code: str
    place: Place
    message: Message

    @property
    def severity(self) -> Severity:
        return CODES[self.code]


def finding(code: str, place: Place, /, **fields: object) -> Finding:
    return Finding(code, place, Message("check." + code.replace("-", "_"), **fields))


def from_check(message: Message, place: Place) -> Finding:
    """A code with several wordings has the keys `check.<code>_…`."""
    name = message.key.removeprefix("check.").replace("_", "-")
    return Finding(next(code for code in OWN_CODES if name.startswith(code)), place, message)


def from_error(error: InputError) -> Finding:
    place = Place(error.file, error.line or 1)
    return Finding(_CODE_OF_KEY.get(error.message.key, _OTHER_LOADING_CODE), place, error.message)


def fails(found: Finding, strict: bool) -> bool:
    return found.severity == "error" or (strict and found.severity == "warning")
