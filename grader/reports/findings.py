"""The findings of `grade check` for a terminal, as JSON, as GitHub annotations and as JUnit XML."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from rich.text import Text

from grader.checking.all_rules import Checked
from grader.checking.findings import Finding, fails
from grader.errors import InputError, Place
from grader.formats.fields import FORMAT
from grader.formats.io.files import read_text
from grader.messages import Language, say, word
from grader.messages.safe_text import one_line, printable
from grader.rendering.terminal import paragraph, usable
from grader.reports.json_lines import json_line

_STYLES = {"error": "bold red", "warning": "bold yellow", "note": "dim"}
_SUGGESTIONS = ("worth-naming", "would-pass")
_HEADINGS_OF_NOTES = {"guesser-earns": "check.guessers_heading", "rejected-draws": "check.shares_heading"}


class SourceLines:
    def __init__(self) -> None:
        self._lines_of = lru_cache(maxsize=None)(_read_lines)

    def at(self, place: Place) -> str:
        lines = self._lines_of(place.file)
        return printable(lines[place.line - 1])[:300].rstrip() if place.line and place.line <= len(lines) else ""


def _read_lines(file: str) -> list[str]:
    try:
        return read_text(Path(file)).split("\n")
    except InputError:
        return []


def _all(checked: Sequence[Checked]) -> list[Finding]:
    return [finding for item in checked for finding in item.findings]


def summary(checked: Sequence[Checked], lang: Language) -> str:
    counts = Counter(finding.severity for finding in _all(checked))
    exams = sum(item.is_exam for item in checked)
    return say("check.summary", lang, exams=exams, errors=counts["error"], warnings=counts["warning"])


def terminal_lines(checked: Sequence[Checked], lang: Language, width: int) -> Iterator[Text]:
    """Notes first, so that what must be mended stands last, next to the prompt."""
    sources, width = SourceLines(), usable(width)
    for item, (code, heading) in product(checked, _HEADINGS_OF_NOTES.items()):
        notes = [finding for finding in item.findings if finding.code == code]
        if notes:
            yield Text(say(heading, lang, exam=item.name), "bold")
            for note in sorted(notes, key=lambda note: -int(str(note.message.fields["percent"]))):
                fields = note.message.fields
                text = word(fields["why"], lang)
                yield from paragraph(text, width, bullet=f"{fields['percent']:>5} %  ", style="dim")
            yield Text()
    for finding in (finding for code in _SUGGESTIONS for finding in _all(checked) if finding.code == code):
        first, *lines = finding.message.text(lang).split("\n")
        yield Text.assemble(f"{printable(str(finding.place))}: ", (finding.code, "bold"))
        yield from paragraph(first, width, 2)
        yield from (Text(f"    {printable(line)}", "cyan") for line in lines)
        yield Text()
    for finding in (finding for finding in _all(checked) if finding.severity != "note"):
        severity = say(f"check.{finding.severity}", lang)
        yield Text.assemble(
            f"{printable(str(finding.place))}: ", (f"{severity} {finding.code}", _STYLES[finding.severity])
        )
        if line := sources.at(finding.place):
            yield Text(f"  | {line.strip()}", "cyan")
        yield from paragraph(finding.message.text(lang), width, 2)
        yield Text()
    yield Text(summary(checked, lang), "bold")


def program_lines(checked: Sequence[Checked], form: str, lang: Language, strict: bool) -> Iterable[str]:
    if form == "json":
        return map(json_line, _records(checked, lang))
    return _github_lines(checked, lang) if form == "github" else [_junit_xml(checked, lang, strict)]


def _records(checked: Sequence[Checked], lang: Language) -> Iterator[dict[str, Any]]:
    sources = SourceLines()
    # Every exam has the guessers' figures, and programs take an empty output for a sound course.
    for finding in (finding for finding in _all(checked) if finding.code != "guesser-earns"):
        yield {
            "format": FORMAT,
            "severity": finding.severity,
            "code": finding.code,
            "file": finding.place.file,
            "line": finding.place.line,
            "source": sources.at(finding.place),
            "message": finding.message.text(lang),
        }


def _github_lines(checked: Sequence[Checked], lang: Language) -> Iterator[str]:
    for finding in (finding for finding in _all(checked) if finding.severity != "note"):
        file = _escaped(Path(finding.place.file).as_posix()).replace(":", "%3A").replace(",", "%2C")
        properties = f"file={file},line={finding.place.line or 1},title={finding.code}"
        yield f"::{finding.severity} {properties}::{_escaped(finding.message.text(lang))}"


def _escaped(text: str) -> str:
    return printable(text).replace("%", "%25").replace("\n", "%0A")


def _junit_xml(checked: Sequence[Checked], lang: Language, strict: bool) -> str:
    """A suite for each exam: a failing case for each finding that fails the check, else one that passes."""
    sources = SourceLines()
    suites = ElementTree.Element("testsuites", name="grade check")
    for item in checked:
        failing = [found for found in item.findings if fails(found, strict)]
        counts = {"tests": str(len(failing) or 1), "failures": str(len(failing))}
        suite = ElementTree.SubElement(suites, "testsuite", counts, name=item.name)
        for found in failing:
            place, message = one_line(str(found.place)), one_line(found.message.text(lang), 5000)
            case = ElementTree.SubElement(suite, "testcase", classname=item.name, name=f"{found.code} at {place}")
            case.attrib |= {"file": one_line(found.place.file), "line": str(found.place.line or 1)}
            failure = ElementTree.SubElement(case, "failure", type=found.code, message=message)
            failure.text = f"{place}\n{sources.at(found.place)}\n{message}"
        if not failing:
            ElementTree.SubElement(suite, "testcase", classname=item.name, name="consistent")
        others = [
            f"{found.place}: {found.code}: {found.message.text(lang)}"
            for found in item.findings
            if found not in failing
        ]
        if others:
            ElementTree.SubElement(suite, "system-out").text = printable("\n".join(others))
    ElementTree.indent(suites)
    xml: bytes = ElementTree.tostring(suites, encoding="us-ascii", xml_declaration=True)
    return xml.decode()
