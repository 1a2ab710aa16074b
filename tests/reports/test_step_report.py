"""The report that a student reads, in the terminal and as a PDF."""

import pypdf
import pytest

from tests.support import ALL_EXAMS, ROOT, edit, submission, write

TYPICAL = ROOT / "samples/combine-harvester/typical.yaml"
CONVENTION = "your answers fit the accepted alternative"
# The combine's slope is 10°, whose tangent is 0.176.
BY_TANGENT = {"mu_min": "0,9", "slides": "ja"}


def paper(answers, exam="combine-harvester"):
    return write("mine.yaml", submission(exam, answers, student="Student 07"))


def lines_of(outcome):
    assert outcome.status == 0, outcome.err
    return [" ".join(line.replace("─", "").split()) for line in outcome.out.splitlines()]


def feedback():
    pages = pypdf.PdfReader("out/feedback/Student 07.pdf").pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def test_total_warnings_and_losses_come_first(grade, hoist):
    lines = lines_of(grade(paper({"M": "2400 Nm", "P": "7.54 kW", "Q": "1 J"}, "hoist")))
    assert lines[2] == "Earned 2, pending 0, possible 3 points."
    assert lines[3].startswith("! Line 6:")
    start = lines.index("Points lost")
    assert lines[start : start + 6] == [
        "Points lost",
        "1 M 2400 Nm partial 1 / 2",
        "The rope pulls at the radius.",
        "",
        "Full points",
        "1 P 7.54 kW follow-through 1 / 1",
    ]


def test_one_answer_takes_a_screenful(grade):
    lines = lines_of(grade(paper({"F_HRad": "75,2 kN"})))
    assert len(lines) <= 32
    assert {
        "1.1 Sketch on paper pending ? / 2",
        "1.2 F_VRad Load on one front wheel missing 0 / 0.5",
        "7.3 Mass of air missing 0 / 2",
        "1.2 F_HRad 75,2 kN correct 0.5 / 0.5",
    } <= set(lines)


def test_a_blank_part_says_that_its_sketch_is_pending(grade):
    assert "2.1 Skizze offen (0,5 P) fehlt 0 / 2" in lines_of(grade(paper({}, "truck-crane"), "--lang", "de"))


def test_all_gives_every_reason(grade):
    short, full = (" ".join(lines_of(grade(TYPICAL, *flags))) for flags in ((), ("--all",)))
    for said in ("Part 1.2 3 / 4", "Slope: Right.", "Not written, but your F_VRad shows it."):
        assert (said in short, said in full) == (False, True)
    assert short.count("180,6 kN") == full.count("180,6 kN") == 1


def test_reveal_opens_blank_parts(grade, hoist):
    assert "1 M Expected: 1200 Nm missing 0 / 2" in lines_of(grade(paper({}, "hoist"), "--reveal"))


def test_a_long_right_answer_keeps_its_result_on_one_line(grade, hoist):
    lines = lines_of(grade(paper({"M": "F · d / 2 = 12 kN · 200 mm / 2 = 12000 N · 0.2 m / 2 = 1200 Nm"}, "hoist")))
    assert lines[-1].startswith("1 M …")
    assert lines[-1].endswith("= 1200 Nm correct 2 / 2")


@pytest.mark.parametrize("flags", [(), ("--all",), ("--reveal",)])
@pytest.mark.parametrize("exam", ALL_EXAMS)
def test_a_narrow_terminal_is_not_overrun(grade, monkeypatch, exam, flags):
    monkeypatch.setenv("COLUMNS", "60")
    report = grade(ROOT / "samples" / exam / "typical.yaml", "--lang", "de", *flags).out
    assert max(map(len, report.splitlines())) == 60


@pytest.mark.parametrize(
    ("more", "flags", "is_said"),
    [
        ({}, (), False),
        ({"slope": "50 %"}, (), False),
        ({"W_Nutz": "99 J"}, (), True),
        ({}, ("--all",), True),
        ({}, ("--reveal",), True),
    ],
)
def test_a_convention_is_said_where_it_matters(grade, more, flags, is_said):
    # The model has the heat that is removed as negative.
    mine = paper({"Q_23": "3892 J", "Q_41": "1514 J", **more})
    assert (f"Sign of heat: {CONVENTION}" in " ".join(lines_of(grade(mine, *flags)))) == is_said
    grade(mine, "--out", "out", *flags)
    assert (f"Sign of heat: {CONVENTION}" in feedback()) == (is_said and "--all" not in flags)


def test_a_hidden_id_is_named_as_it_was_asked(grade):
    report = " ".join(lines_of(grade(paper(BY_TANGENT), "--all", "--out", "out")))
    assert "mu_min 0,9 wrong" in report
    assert "your own mu_min" in report
    assert "tan_alpha" not in report
    assert "μmin" in feedback().replace(" ", "")
    assert "tan" not in feedback().replace("tank", "").replace("resistan", "")


def test_the_feedback_puts_losses_first_and_letters_symbols(grade):
    grade(TYPICAL, "--out", "out")
    text = feedback()
    places = [text.index(piece) for piece in ("Earned 32.25", "The mower sits", "Sketch on paper", "157,5 N/mm2")]
    assert places == sorted(places)
    assert "τtzul" in text.replace(" ", "")
    assert "F_H / 2 = 90,3 kN" in text
    assert ("tau_tzul" in text, "Right." in text) == (False, False)


@pytest.mark.parametrize("points", ["2", "0"])
def test_the_teachers_comment_on_a_sketch_is_kept(grade, points):
    grade(paper({}), "--out", "out")
    grade("review", "out", "--student", "Student 07", "--step", "free_body", "--points", points, "--comment", "Neat.")
    assert "Neat." in feedback()


def test_a_dropped_part_is_no_loss(grade, hoist):
    edit("exams/hoist.yaml", "asks: [P]", 'asks: [P]\n  "2": {asks: [r]}')
    edit("rubrics/hoist.yaml", "points: 3", "points: 4")
    dropped = '  "2": {points: 1, dropped: yes, steps: {r: {formula: d / 2, unit: mm, points: 1}}}\n'
    edit("rubrics/hoist.yaml", "unit: kW\n        points: 1\n", f"unit: kW\n        points: 1\n{dropped}")
    lines = lines_of(grade(paper({"P": "3.77 kW", "r": "7 mm"}, "hoist")))
    assert lines[lines.index("Parts that do not count") + 1] == "2 r 7 mm wrong 0 / 0"
    assert "Points lost" not in lines
