import io
import zipfile

import pytest

from grader import InputError
from grader.classroom.lists.roster import load_roster
from grader.formats.io.documents import read_document
from tests.support import records, submission

RIGHT = submission("hoist", {"P": "3,77 kW"})


def docx(body):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("word/document.xml", f'<w:document xmlns:w="w"><w:body>{body}</w:body></w:document>')
    return data.getvalue()


def run(text, look=""):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{text}</w:t></w:r>"


RAISED = run("3", '<w:vertAlign w:val="superscript"/>')
WORD = docx(
    f"<w:p>{run('exam: hoist')}</w:p><w:tbl><w:tr><w:tc><w:p>{run('P')}</w:p></w:tc><w:tc><w:p>"
    f"{run('9', '<w:strike/>')}<w:del>{run('8')}</w:del>{run('3,77·10')}{RAISED}{run(' W')}</w:p></w:tc></w:tr></w:tbl>"
)
RTF = (
    rb"{\rtf1\ansi\ansicpg1252{\fonttbl{\f0 Arial;}}{\*\generator x;}\f0 Pr\'fcfung: hoist\par "
    rb"P: {\strike 9}3,77\u183?10{\super 3} W\par}"
)
PAGE = "<html><head><title>P: 1</title></head><p>exam:&nbsp;hoist<br>\n P: <s>9</s>3,77·10<sup>3</sup>\n W</p></html>"


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.docx", WORD), ("a.rtf", RTF), ("A_1_assignsubmission_onlinetext/onlinetext.html", PAGE), ("answers", RIGHT)],
)
def test_documents_are_marked_with_their_powers_and_without_what_is_struck_out(grade, gather, name, content):
    gather("all", {f"all/{name}": content, "all/README": "Answers of the class"})
    for named in ("all", f"all/{name}"):
        assert [record["points"] for record in records(grade(named, "--json").out)] == [3]


def test_a_pages_table_and_lowered_text():
    page = (
        b"<table><tr>\n<td><p>F<sub>H</sub></p></td> <td>2</td><td>kN</td></tr><tr><td>a</td><td>e<sup>1+x</sup></td>"
    )
    assert read_document(page, ".html", "a").text.split("\n") == ["F_H: 2 kN", "a: e^(1+x)"]


@pytest.mark.parametrize(
    ("data", "ending", "said"),
    [
        (docx("<w:p><w:oMath/></w:p>"), ".docx", "equation"),
        (rb"{\rtf1{\fonttbl{\f1\fnil Symbol;}}d: 3 {\f1 m}m}", ".rtf", "Symbol"),
        (b"<p>exam: hoist <input></p>", ".html", "page to fill in"),
        (docx("<w:p>"), ".docx", "a: "),
    ],
)
def test_what_cannot_be_read_faithfully_is_refused(data, ending, said):
    with pytest.raises(InputError, match=said):
        read_document(data, ending, "a")


def test_a_covering_note_is_no_second_paper_and_pictures_are_named(gather):
    files = {
        "A_1_assignsubmission_file/a.yaml": RIGHT,
        "A_1_assignsubmission_file/sketch.docx": docx("<w:p><w:drawing/></w:p>"),
        "A_1_assignsubmission_onlinetext/onlinetext.html": "<p>Note: see my file</p>",
        "B_2_assignsubmission_onlinetext/onlinetext.html": "<p>P = 3 kW</p><img>",
    }
    handins, notes = gather("z.zip", files)
    assert [(handin.sender.name, len(handin.attachments)) for handin in handins] == [("A", 1), ("B", 0)]
    assert "B_2_assignsubmission_onlinetext/onlinetext.html holds pictures" in notes


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Schüler", "mac_roman"), ("Prüflingä", "mac_roman"), ("Hörer", "mac_roman"), ("Öğrenci", "cp1254")],
)
def test_a_roster_in_a_doubtful_encoding(tmp_path, name, encoding):
    (tmp_path / "a.csv").write_bytes(f"Name\nStudent 01\n{name} 02".encode(encoding))
    with pytest.raises(InputError, match=r"a\.csv:3: .* may be garbled"):
        load_roster(tmp_path / "a.csv")
    (tmp_path / "a.csv").write_bytes(f"Name\n{name} 02".encode())
    assert load_roster(tmp_path / "a.csv")[0].name == f"{name} 02"
