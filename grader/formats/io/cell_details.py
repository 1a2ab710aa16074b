"""What a workbook's cells show but their values do not tell: errors, formulas never calculated, units in formats."""

import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from grader.formats.io.xml_tree import read_xml

# Worded so that no kind of step can read them, which leaves them to the teacher.
CELL_ERROR = "spreadsheet error"
UNCALCULATED = "uncalculated spreadsheet formula"
_UNCLEAR_FORMAT = "unclear spreadsheet format"

_REFERENCE = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_FORMAT_PIECE = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(General|.)', re.DOTALL)
_SHOWN_UNIT = re.compile(r"[-−+]?[0-9][0-9.,'\s]*(?:E[-+][0-9]+)?([^0-9.,'\s/].*)")


class Detail(NamedTuple):
    row: int
    column: int
    """Both count from 0."""
    fault: str = ""
    unit: str = ""


def cell_details(archive: zipfile.ZipFile, file: str) -> dict[str, list[Detail]]:
    """By the sheet's name."""
    if "content.xml" in archive.namelist():
        content = read_xml(archive, "content.xml", file)
        scaling = any(
            element.get("display-factor") or (element.tag == "map" and not element.get("condition", "").endswith("0"))
            for root in (content, read_xml(archive, "styles.xml", file))
            for style in root.iter("number-style")
            for element in style
        )
        return {table.get("name", ""): list(_of_ods(table, scaling)) for table in content.iter("table")}
    styles = read_xml(archive, "xl/styles.xml", file)
    codes = {code.get("numFmtId"): code.get("formatCode", "") for code in styles.iterfind("numFmts/numFmt")}
    formats = {
        str(index): _format_detail(codes.get(style.get("numFmtId"), ""))
        for index, style in enumerate(styles.iterfind("cellXfs/xf"))
    }
    targets = {link.get("Id"): link.get("Target", "") for link in read_xml(archive, "xl/_rels/workbook.xml.rels", file)}
    details = {}
    for sheet in read_xml(archive, "xl/workbook.xml", file).iter("sheet"):
        part = "xl/" + targets.get(sheet.get("id"), "").removeprefix("/").removeprefix("xl/")
        details[sheet.get("name", "")] = list(_of_xlsx(read_xml(archive, part, file), formats))
    return details


def _format_detail(code: str) -> tuple[str, str]:
    """The fault and the unit of a format such as `0.00 "kN"`."""
    unit, signs = "", ""
    for found in _FORMAT_PIECE.finditer(code):
        if found[3] == ";":
            break
        signs += found[3] or ""
        if found[3] in ("0", "#", "?", "General"):
            unit = ""
        elif found[3] not in (",", ".", "%", "@"):
            unit += found[1] or found[2] or found[3] or ""
    if not unit.strip(" ()-"):
        return "", ""
    # Such a format shows another number than it stores, or picks its unit by the size.
    if re.search(r",(?![0#?])|%", signs) or re.search(r"\[[<>=]", code):
        return _UNCLEAR_FORMAT, unit.strip()
    return "", unit.strip()


def _of_xlsx(sheet: Element, formats: dict[str, tuple[str, str]]) -> Iterator[Detail]:
    row = -1
    for line in sheet.iter("row"):
        row, column = _count(line, "r", row + 2) - 1, -1
        for cell in line.iterfind("c"):
            column += 1
            if at := _REFERENCE.fullmatch(cell.get("r", "")):
                row = int(at[2]) - 1
                column = sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(at[1]))) - 1
            value, kind = cell.findtext("v"), cell.get("t", "n")
            if kind == "e":
                yield Detail(row, column, CELL_ERROR)
            elif cell.find("f") is not None and (value is None or (not value and kind != "str")):
                yield Detail(row, column, UNCALCULATED)
            elif value and kind == "n" and any(shown := formats.get(cell.get("s", "0"), ("", ""))):
                yield Detail(row, column, *shown)


def _of_ods(table: Element, scaling: bool) -> Iterator[Detail]:
    row = 0
    for line in table.iter("table-row"):
        rows, column = _count(line, "number-rows-repeated", 1), 0
        for cell in line:
            columns, kind = _count(cell, "number-columns-repeated", 1), cell.get("value-type")
            shown = "".join(text for paragraph in cell.iterfind("p") for text in paragraph.itertext()).strip()
            fault = unit = ""
            if kind == "error":
                fault = CELL_ERROR
            elif cell.get("formula") and kind is None and cell.find("p") is None:
                fault, columns = UNCALCULATED, min(columns, 1000)
            elif kind == "float" and (found := _SHOWN_UNIT.fullmatch(shown)) and not re.match("E[-+]", found[1]):
                fault, unit = _UNCLEAR_FORMAT if scaling else "", found[1]
            if fault or unit:
                # Only cells with a value were counted against the limit.
                rows_meant = rows if kind else 1
                yield from (
                    Detail(row + down, column + right, fault, unit)
                    for down in range(rows_meant)
                    for right in range(columns)
                )
            column += columns
        row += rows


def _count(element: Element, attribute: str, default: int) -> int:
    text = element.get(attribute, "")
    return int(text) if re.fullmatch("[1-9][0-9]{0,8}", text) else default
