import base64
import struct
import zlib
from pathlib import Path

import pytest
from pypdf import PdfReader

from grader.formats.figures.reading import read_figure
from tests.papers.test_printing import text_of
from tests.support import edit, records

PNG, JPEG = ((Path(__file__).parent / "figures" / name).read_bytes() for name in ("truss.png", "truss.jpg"))
FEATURE = 'requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"'
NOTICE = f'<switch><g {FEATURE}/><a target="_blank"><text y="30">Text is not SVG</text></a></switch>'


def with_file(hoist, name, content):
    path = hoist / "exams/figures" / name
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content)
    edit(hoist / "exams/hoist.yaml", "    asks:", f"    figures: {name}\n    asks:")
    return path


def svg(body):
    return f'<svg xmlns="http://www.w3.org/2000/svg" width="190" height="40">{body}</svg>'.encode()


def html_label(label, copy):
    html = f'<div xmlns="http://www.w3.org/1999/xhtml">{label}</div>'
    return f'<switch><foreignObject {FEATURE}>{html}</foreignObject><text y="20">{copy}</text></switch>'


def png_claiming(width, height):
    header = b"IHDR" + struct.pack(">II", width, height) + PNG[24:29]
    return PNG[:12] + header + struct.pack(">I", zlib.crc32(header)) + PNG[33:]


@pytest.mark.parametrize(
    ("name", "content", "media", "millimetres"),
    [("a.png", PNG, "png", 50.8), ("a.JPG", JPEG, "jpeg", 25.4), ("a.png", JPEG, "jpeg", 25.4)],
    ids=["png", "jpeg", "misnamed"],
)
def test_a_picture_is_on_the_paper_and_in_the_form(grade, hoist, name, content, media, millimetres):
    assert read_figure(with_file(hoist, name, content)).longer_side == pytest.approx(millimetres)
    grade("print", "hoist", "--out", ".")
    [picture] = PdfReader("hoist.pdf").pages[0]["/Resources"]["/XObject"].values()
    assert (picture["/Width"], picture["/Height"]) == (300, 230)
    assert f'src="data:image/{media};base64,' in grade("new", "hoist", "--html").out


EMBEDDED = base64.b64encode(svg('<text y="20">Drum</text>')).decode()
REFUSED = {
    "embedded": ("a.svg", svg(f'<image href="data:image/svg+xml;base64,{EMBEDDED}"/>'), "“Drum”"),
    "other format": ("a.png", b"GIF89a", "neither PNG nor JPEG"),
    "cut png": ("a.png", PNG[:-40], "cut short"),
    "cut jpeg": ("a.jpg", JPEG[:-40], "cut short"),
    "too few rows": ("a.png", png_claiming(300, 900), "cannot be drawn"),
    "pixels": ("a.png", png_claiming(6000, 6000), "25 million pixels"),
    "bytes": ("a.png", PNG + bytes(5_000_000), "5 MB"),
    "cut label": ("a.svg", svg(html_label("Rope drum", "Rope...")), "“Rope drum”"),
    "exponent": ("a.svg", svg(html_label("10<sup>3</sup>", "103")), "“103”"),
    "flowed": ("a.svg", svg("<flowRoot><flowPara>Drum</flowPara></flowRoot>"), "“Drum”"),
    "no glyph": ("a.svg", svg('<text y="20">a\U0010fff0</text>'), "No font"),
    "font of signs": ("a.svg", svg('<text y="20" font-family="Wildings">a</text>'), "Wildings is not installed"),
}


@pytest.mark.parametrize(("name", "content", "said"), REFUSED.values(), ids=REFUSED)
def test_printing_and_check_refuse_the_same(grade, hoist, name, content, said):
    with_file(hoist, name, content)
    outcome = grade("print", "hoist", "--out", ".")
    assert (outcome.status, name in outcome.err, said in " ".join(outcome.err.split())) == (2, True, True)
    [found] = [record for record in records(grade("check", "--json").out) if record["severity"] == "error"]
    assert (found["code"], said in found["message"]) == ("bad-figure", True)


@pytest.mark.parametrize("body", [html_label("Spool", "Spool") + NOTICE, '<text y="20" font-family="Nil">Spool</text>'])
def test_a_label_that_is_not_lost_is_printed(grade, hoist, body):
    with_file(hoist, "a.svg", svg(body))
    grade("print", "hoist", "--out", ".")
    assert "Spool" in text_of("hoist.pdf")
    assert "notSVG" not in text_of("hoist.pdf")
