"""The page in headless Chromium, used as a student would."""

import re

import pytest
import yaml

from grader.course.library import Library
from grader.formats.submission import load_submission
from grader.papers.form import form_page
from tests.support import ALL_EXAMS, ROOT, edit, records, write

LIBRARY = Library(ROOT)
AWKWARD = "He said: \"it's 5 # of them\"\n\nmarks: {a: [1,2]}\n- x: &y *z \\n\t| > % \u2028 \x85 \x7f 😀 'end'"


@pytest.fixture
def page(browser):
    """A phone's screen, offline. An error in the page's script fails the test."""
    context = browser.new_context(viewport={"width": 320, "height": 640}, offline=True)
    page, errors = context.new_page(), []
    page.on("pageerror", lambda error: errors.append(error))
    yield page
    context.close()
    assert errors == []


@pytest.fixture
def visit(page, tmp_path):
    def open_page(html, name="exam.html"):
        (tmp_path / name).write_text(html, encoding="utf-8")
        page.goto((tmp_path / name).as_uri())

    return open_page


def field(page, step):
    return page.locator(f'[data-step="{step}"]')


def saved(page, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=re.compile("Save answers|Antworten speichern")).press("Enter")
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path


def test_a_form_is_filled_reloaded_saved_and_marked(page, visit, grade, tmp_path):
    visit(grade("new", "combine-harvester", "--html").out)
    page.get_by_label("Name", exact=True).fill("Student 07")
    page.get_by_label("Free-body diagram").select_option(label="I have no drawing")
    page.get_by_text("Intermediate results").first.press("Enter")
    # The mower's moment has the wrong sign; the rest goes on rightly from that.
    for typed in ("180,6 kN", "94,4 kN", "F_H / 2 = 90,3 kN", "47,2 kN"):
        page.keyboard.press("Tab")
        page.keyboard.type(typed)
    page.get_by_label("Grain tank").select_option("empty")
    page.reload()
    assert field(page, "F_H").is_visible()
    assert page.get_by_label("Load on one rear wheel").input_value() == "F_H / 2 = 90,3 kN"

    path = saved(page, tmp_path)
    [result] = records(grade(path, "--json").out)
    verdicts = {step["id"]: step["verdict"] for part in result["parts"] for step in part["steps"]}
    assert path.name == "combine-harvester-Student_07.yaml"
    assert (result["student"], result["points"], result["warnings"]) == ("Student 07", 3.5, [])
    assert [verdicts[step] for step in ("F_H", "F_HRad", "tank")] == ["partial", "follow_through", "correct"]
    assert (verdicts["free_body"], verdicts["pV_diagram"]) == ("missing", "review")


def test_whatever_is_typed_reaches_the_marker(page, visit, tmp_path):
    visit(form_page(LIBRARY.printed("hydraulic-drive"), "en"))
    page.get_by_label("Name", exact=True).fill('../Student: "07" #1')
    field(page, "contacts").fill(AWKWARD)
    field(page, "i_ges").fill("'15: # {")
    field(page, "z_4").fill("90")
    path = saved(page, tmp_path)
    expected = {"i_ges": "'15: # {", "z_4": "90", "contacts": AWKWARD}
    submission = load_submission(path)
    assert submission.student == '../Student: "07" #1'
    assert {entry.key: entry.text for entry in submission.answers} == expected
    assert yaml.safe_load(path.read_text(encoding="utf-8"))["answers"] == expected


@pytest.mark.parametrize("odd", ["", "\tand \u2028 \x7f too"])
@pytest.mark.parametrize(("lang", "key"), [("en", "working 1.2"), ("de", "Rechnung 1.2")])
def test_working_is_saved_and_loaded_as_typed(page, visit, tmp_path, lang, key, odd):
    working = f'F_H = 511,6 kNm / 3,4 m = 150,5 kN\n# rear: "both" wheels # 2{odd}\n\'open: {{ [\n? x: &y z\nexam: x'
    visit(form_page(LIBRARY.printed("combine-harvester"), lang))
    box = page.locator('[data-part="1.2"]')
    assert page.locator('[data-part="1.1"]').count() == 0
    box.fill(working)
    field(page, "m_air").fill('2,8 g "air": #1')
    page.reload()
    assert page.locator("#progress").inner_text().startswith("1 ")

    path = saved(page, tmp_path)
    expected = {key: working, "m_air": '2,8 g "air": #1'}
    assert {entry.key: entry.text for entry in load_submission(path).answers} == expected
    assert yaml.safe_load(path.read_text(encoding="utf-8"))["answers"] == expected

    box.fill("something else")
    page.once("dialog", lambda dialog: dialog.accept())
    page.locator("#load").set_input_files(path)
    page.locator("#status:not(:empty)").wait_for()
    page.reload()
    assert (box.input_value(), field(page, "m_air").input_value()) == (working, expected["m_air"])


@pytest.mark.parametrize(
    "text",
    [
        'exam: "shaker"\nanswers:\n  "P": "2 kW"\n',
        'exam: "hoist"\nvariant: "2YAM59PJAW"\nanswers:\n  "P": "2 kW"\n',
        'exam: "hoist"\nanswers:\n  "P": "2 kW"\n  "Q": "1 J"\n',
        "exam: hoist\nanswers:\n  P = 2 kW\n",
    ],
)
def test_a_file_that_does_not_fit_is_not_loaded(page, visit, grade, hoist, text):
    visit(grade("new", "hoist", "--html").out)
    field(page, "P").fill("1 kW")
    page.locator("#load").set_input_files(write(hoist / "other.yaml", text))
    page.get_by_text("Nothing was loaded").wait_for()
    assert field(page, "P").input_value() == "1 kW"


def test_a_handout_keeps_its_own_draft_and_variant(page, grade, hoist, tmp_path):
    write("class.csv", "name\nStudent 07\nStudent 08\n")
    dealt = records(grade("generate", "hoist", "--roster", "class.csv", "--out", "test", "--json").out)
    first, second = ((tmp_path / f"test/handout/Student {number}.html").as_uri() for number in ("07", "08"))
    page.goto(first)
    field(page, "P").fill("1 kW")
    page.goto(second)
    assert field(page, "P").input_value() == ""
    page.goto(first)
    submission = load_submission(saved(page, tmp_path))
    assert (submission.student, submission.variant) == ("Student 07", dealt[0]["variant"])
    assert submission.answers[0].text == "1 kW"

    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Delete all answers").click()
    page.reload()
    assert field(page, "P").input_value() == ""


def test_without_storage_the_page_warns_and_still_saves(page, visit, grade, hoist, tmp_path):
    page.add_init_script("Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('no'); }})")
    visit(grade("new", "hoist", "--html").out)
    assert "keeps no draft" in page.get_by_role("alert").inner_text()
    field(page, "P").fill("3.77 kW")
    [result] = records(grade(saved(page, tmp_path), "--json").out)
    assert result["points"] == 3
    assert "Your name is missing" in page.get_by_role("status").inner_text()


def test_a_courses_figure_and_text_run_no_script(page, visit, grade, hoist):
    script = "top.document.title='ran'"
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40"><script>{script}</script></svg>'
    text = f"<img src=x onerror={script}></script>"
    write(hoist / "exams/figures/drum.svg", svg)
    edit(hoist / "exams/hoist.yaml", "    asks:", "    figures: drum.svg\n    asks:")
    edit(hoist / "exams/hoist.yaml", "Find the torque", text)
    visit(grade("new", "hoist", "--html").out)
    assert page.title() == "Rope hoist"
    assert page.get_by_role("img").evaluate("image => image.naturalWidth") == 90
    assert text in page.locator(".part").inner_text()


@pytest.mark.parametrize("exam", ALL_EXAMS)
def test_a_page_fits_a_phone_and_names_every_field(page, visit, exam):
    visit(form_page(LIBRARY.printed(exam), "de", guided=True))
    assert page.evaluate("document.documentElement.scrollWidth") == 320
    labels = page.locator("input:not([type=hidden]), select, textarea").evaluate_all(
        "all => all.map(one => one.labels[0]?.textContent)"
    )
    assert all(label and label.strip() for label in labels)
    assert page.locator("img").evaluate_all("all => all.length && all.every(one => one.naturalWidth && one.alt)")


def test_lettered_options_are_ticked_kept_and_saved(page, visit, grade, tmp_path):
    visit(grade("new", "four-statements", "--html", "--course", str(ROOT / "tests/problems/four-statements")).out)
    for label in ("Its speed is constant", "none of these", "It accelerates at", "Its acceleration", "watt", "newton"):
        page.get_by_label(label).check()
    page.reload()
    assert [box.input_value() for box in page.locator("input:checked").all()] == ["(a)", "(d)", "(b)"]
    answers = yaml.safe_load(saved(page, tmp_path).read_text(encoding="utf-8"))["answers"]
    assert answers == {"true_ones": "(a), (d)", "unit": "(b)"}
