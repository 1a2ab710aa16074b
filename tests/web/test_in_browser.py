"""A student and a teacher in Chromium, on a phone's screen and by keyboard alone."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from grader.messages import say
from tests.support import ALL_EXAMS, ROOT, edit, submission, write
from tests.web.support import ask, png, served, words, write_class

expect.set_options(timeout=20_000)


class Person:
    def __init__(self, context, lang):
        self.page, self.lang, self.faults = context.new_page(), lang, []
        self.page.on("pageerror", lambda error: self.faults.append(error))
        self.page.on("console", lambda line: "Content Security" in line.text and self.faults.append(line.text))
        self.page.on("dialog", lambda question: question.accept())

    def says(self, key, **fields):
        return say(key if "." in key else f"web.{key}", self.lang, **fields)

    def tabs_to(self, target):
        expect(target).to_be_attached()
        for _ in range(80):
            if target.evaluate("one => one === document.activeElement"):
                return self.page.keyboard
            self.page.keyboard.press("Tab")
        pytest.fail(f"the keyboard does not reach {target}")

    def presses(self, key, within="body", **fields):
        name = re.compile("^" + re.escape(self.says(key, **fields)))
        self.tabs_to(self.page.locator(within).get_by_role("button", name=name).first).press("Enter")

    def submits(self, key, within="body"):
        with self.page.expect_navigation():
            self.presses(key, within)

    def follows(self, text):
        with self.page.expect_navigation():
            self.tabs_to(self.page.get_by_role("link", name=text, exact=True).first).press("Enter")

    def keys(self, *keys):
        """The last one leads to the next page."""
        with self.page.expect_navigation():
            for key in keys:
                self.page.keyboard.press(key)

    def field(self, step):
        return self.page.locator(f'[data-step="{step}"]')

    def types(self, target, text):
        self.tabs_to(target).press("Control+a")
        self.page.keyboard.type(text)

    def picks(self, picker, path):
        with self.page.expect_file_chooser() as chooser:
            self.tabs_to(picker).press("Space")
        chooser.value.set_files(path)

    def sees(self, text, within="body"):
        expect(self.page.locator(within)).to_contain_text(text, use_inner_text=True)

    def can_use_the_page(self):
        found = Axe().run(self.page).response["violations"]
        assert [(one["id"], one["nodes"][0]["html"]) for one in found if one["impact"] in ("serious", "critical")] == []
        assert self.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        assert self.page.locator("html").get_attribute("lang") == self.lang


@pytest.fixture
def visit(browser):
    """Each visitor has a phone of their own. An error in a script, or against the content policy, fails the test."""
    people = []

    def open_link(link, lang="en"):
        people.append(Person(browser.new_context(viewport={"width": 360, "height": 700}, locale=lang), lang))
        people[-1].page.goto(link)
        return people[-1]

    yield open_link
    for person in people:
        person.page.context.close()
    assert [fault for person in people for fault in person.faults] == []


@pytest.fixture
def server(tmp_path):
    with served(tmp_path, write_class(tmp_path), "--checks", 1, "--until", "2999-01-01 12:00") as running:
        yield running


@pytest.fixture
def photo(tmp_path):
    (tmp_path / "drum.png").write_bytes(png())
    return tmp_path / "drum.png"


@pytest.mark.parametrize("lang", ["de", "en"])
def test_a_student_from_link_to_marks(server, visit, photo, lang):
    student = visit(server.links[0], lang)
    student.sees("10 kN")
    student.types(student.field("M"), "2 kNm")
    student.types(student.field("P"), "6,283 kWW")
    student.sees(student.says("unreadable"), ".unreadable")
    expect(student.page.locator(".reading math")).to_have_text(re.compile(r"2\s*kN·m"))
    student.picks(student.page.locator("#paper [type=file]"), photo)
    expect(student.page.locator("#paper .photos img")).to_have_js_property("naturalWidth", 40)
    student.can_use_the_page()

    student.page.reload()
    expect(student.field("P")).to_have_value("6,283 kWW")
    student.types(student.field("P"), "6,283 kW")
    student.presses("check_left", count=1)
    student.presses("check", within="#check-dialog")
    student.sees("The rope pulls at the radius.", "#result-dialog")
    student.can_use_the_page()
    student.page.keyboard.press("Escape")
    student.sees(student.says("check_left", count=0), "footer")

    student.presses("hand_in", within="footer")
    expect(student.page.locator("#hand-in-dialog")).to_be_visible()
    student.can_use_the_page()
    student.submits("hand_in", within="#hand-in-dialog")
    student.sees(student.says("handed_in"), "h1")
    student.sees("6,283 kW")
    student.can_use_the_page()

    teacher = visit(f"{server.teacher}/mark/question?exam=hoist&step=drum")
    teacher.keys("1", "c", *"Good", "Enter")
    ask(f"{server.teacher}/stage", {"stage": "released"})
    student.follows(student.says("back_to_paper"))
    student.sees(re.compile(r"3[.,]5"), ".total")  # 1 for the named mistake, 1 carried on, and 1.5 for the rope.
    student.sees("Good")
    student.can_use_the_page()


def test_a_draft_survives_a_lost_connection_and_a_closed_page(server, visit):
    student = visit(server.links[0])
    context = student.page.context
    context.set_offline(True)
    student.types(student.field("M"), "1000 Nm")
    student.sees("kept on this device", "footer")
    student.page.close()
    context.set_offline(False)
    again = Person(context, "en")
    again.page.goto(server.links[0])
    again.sees("Saved, not handed in.", "footer")
    expect(visit(server.links[0]).field("M")).to_have_value("1000 Nm")


def test_of_two_devices_neither_loses_its_text(server, visit):
    phone, laptop = visit(server.links[0]), visit(server.links[0])
    phone.page.context.set_offline(True)
    phone.types(phone.field("M"), "1 Nm")
    laptop.types(laptop.field("M"), "2 Nm")
    laptop.sees("Saved, not handed in.", "footer")
    phone.page.context.set_offline(False)
    phone.sees("1 Nm", "#paper .warning")
    expect(phone.field("M")).to_have_value("2 Nm")
    phone.page.reload()
    phone.presses("hand_in", within="footer")
    phone.sees("First choose which", "footer")
    phone.presses("use_it")
    phone.sees("Saved, not handed in.", "footer")
    expect(visit(server.links[0]).field("M")).to_have_value("1 Nm")


@pytest.mark.parametrize("waits", [True, False])
def test_nobody_hands_in_unaware_of_a_photo_that_is_still_on_its_way(server, visit, photo, waits):
    student, held = visit(server.links[0]), []
    student.types(student.field("M"), "1 Nm")
    student.page.route("**/photos?*", lambda route: held.append(route))
    with student.page.expect_request("**/photos?*"):
        student.picks(student.page.locator("#paper [type=file]"), photo)
    student.presses("hand_in", within="footer")
    student.sees("Photos still on their way: 1", "#hand-in-dialog")
    expect(student.page.locator("#with-photos")).to_be_disabled()
    if waits:
        held[-1].continue_()
        expect(student.page.locator("#without-photos")).to_be_hidden()
    student.submits("hand_in" if waits else "without_photos", within="#hand-in-dialog")
    student.sees("Handed in", "h1")
    expect(student.page.locator("img.photo")).to_have_count(int(waits))


def test_a_photo_outlasts_a_lost_connection_a_closed_page_and_a_closed_test(server, visit, photo):
    student = visit(server.links[0])
    context = student.page.context
    context.set_offline(True)
    student.picks(student.page.locator("#paper [type=file]"), photo)
    student.sees("It is kept on this device", "#paper")
    student.page.close()
    ask(f"{server.teacher}/stage", {"stage": "closed"})
    context.set_offline(False)
    again = Person(context, "en")
    again.page.goto(server.links[0])
    again.sees("The photo has not arrived", "#paper")
    ask(f"{server.teacher}/students/1/time", {"minutes": "5"})
    expect(again.page.locator("#paper .photos img")).to_have_count(1)
    assert again.faults == []


def test_a_file_that_is_no_photo_is_refused_once_and_holds_nothing_up(server, visit, tmp_path):
    student = visit(server.links[0])
    student.types(student.field("M"), "1 Nm")
    student.picks(student.page.locator("#paper [type=file]"), write(tmp_path / "drum.png", "text"))
    student.sees("no JPEG or PNG", "#paper")
    student.presses("hand_in", within="footer")
    student.sees("no JPEG or PNG", "#hand-in-dialog")
    student.submits("hand_in", within="#hand-in-dialog")


def test_text_typed_after_the_test_was_closed_is_said_not_to_be_saved(server, visit):
    student = visit(server.links[0])
    student.page.context.set_offline(True)
    student.types(student.field("M"), "1 Nm")
    ask(f"{server.teacher}/stage", {"stage": "closed"})
    student.page.context.set_offline(False)
    student.sees("The time to hand in is over")
    student.sees("The last changes are not saved.", "footer")
    expect(student.page.locator("#hand-in")).to_be_disabled()


@pytest.mark.parametrize("lang", ["de", "en"])
def test_a_teacher_runs_the_test(server, visit, tmp_path, lang):
    teacher = visit(server.teacher, lang)
    ask(f"{server.links[0]}/file/hand-in", {"text": "M: 1000 Nm"})
    teacher.sees(teacher.says("have_handed_in", done=1, count=3))
    teacher.can_use_the_page()
    teacher.follows(teacher.says("print_slips"))
    expect(teacher.page.locator(".slips svg")).to_have_count(3)
    teacher.can_use_the_page()

    teacher.follows(teacher.says("nav_class"))
    teacher.follows("Student 02")
    teacher.submits("replace_link")
    teacher.types(teacher.page.locator("#minutes"), "15")
    teacher.keys("Enter")
    teacher.sees("12:15")
    teacher.can_use_the_page()
    assert ask(server.links[1])[0] == 404 and ask(teacher.page.locator("#link").inner_text())[0] == 200

    teacher.follows(teacher.says("nav_class"))
    with teacher.page.expect_navigation():
        sheet = write(tmp_path / "late.csv", "Name;Variant;M\nStudent 02;CCCCCCCCC3;1750 Nm\n")
        teacher.picks(teacher.page.locator("[type=file]"), sheet)
    teacher.sees(teacher.says("uploaded", count=1))

    teacher.follows(teacher.says("nav_type_in"))
    teacher.can_use_the_page()
    teacher.follows("Student 03")
    teacher.page.keyboard.type("2560 Nm\n8,042 kW")
    teacher.sees("The rope pulls at the radius.")
    expect(teacher.page.locator(".verdict.follow_through")).to_be_visible()
    teacher.can_use_the_page()
    teacher.keys("Control+Enter")
    teacher.sees(teacher.says("entered", student="Student 03"))

    edit(tmp_path / "rubrics/hoist.yaml", "unit: kW", "unit: [kW")
    teacher.follows(teacher.says("nav_marks"))
    teacher.sees(teacher.says("last_good"))
    expect(teacher.page.locator("tbody tr td:nth-child(2)")).to_have_text(["2", "2", "2"])


@pytest.mark.parametrize("lang", ["de", "en"])
def test_a_teacher_marks_and_releases(server, visit, lang):
    for link, torque in zip(server.links, ("1000 Nm", "875 Nm", "640 Nm"), strict=True):
        ask(f"{link}/photos?step=drum", png())
        ask(f"{link}/draft", {"changes": {"M": {"text": torque}}})
        ask(f"{link}/hand-in", {})
    teacher = visit(server.teacher, lang)
    teacher.follows(teacher.says("nav_mark"))
    teacher.can_use_the_page()
    teacher.follows(teacher.says("start_marking"))
    expect(teacher.page.locator("img.photo")).to_have_js_property("naturalWidth", 40)
    teacher.can_use_the_page()
    teacher.keys("1", "2", "Enter")
    teacher.keys("n", "Enter")
    teacher.keys("u")
    teacher.sees("Student 02", "#student")
    teacher.keys("1", ",", "2", "5", "Enter")
    teacher.page.keyboard.type("p7\n")
    expect(teacher.page.locator("#points-form [role=alert]")).to_be_visible()
    teacher.keys("Escape", "h", "Enter")
    teacher.sees(teacher.says("nothing_pending"))

    teacher.follows("M")
    teacher.sees(teacher.says("pile_group"))
    teacher.can_use_the_page()
    teacher.keys("h", "g")

    teacher.follows(teacher.says("nav_marks"))
    teacher.follows("Student 03")
    teacher.types(teacher.page.locator("#bonus"), "0,5")
    teacher.keys("Enter")
    teacher.can_use_the_page()
    teacher.follows(teacher.says("nav_marks"))
    expect(teacher.page.locator("tbody tr td:nth-child(2)")).to_have_text(["4", re.compile("2.25"), re.compile("2.5")])
    teacher.submits("release")
    teacher.can_use_the_page()
    assert "2.25" in ask(server.links[1])[1]
    with teacher.page.expect_download() as download:
        teacher.tabs_to(teacher.page.get_by_role("link", name=teacher.says("file_table"))).press("Enter")
    assert "Student 02,102,CCCCCCCCC3,1,1.25,2.25" in download.value.path().read_text()
    teacher.follows(teacher.says("report.class_report"))
    teacher.can_use_the_page()


def test_a_file_that_is_dropped_on_the_page_is_added(server, visit):
    teacher = visit(server.teacher)
    paper = submission("hoist", {"M": "1280 Nm"}, student="Student 03", variant="DDDDDDDDD4")
    carry = "text => { const held = new DataTransfer(); held.items.add(new File([text], 'late.yaml')); return held }"
    teacher.page.dispatch_event("h1", "drop", {"dataTransfer": teacher.page.evaluate_handle(carry, paper)})
    teacher.sees("Papers added: 1.")


@pytest.mark.parametrize("lang", ["de", "en"])
def test_practice_from_the_list_to_the_worked_solution(hoist, tmp_path, visit, lang):
    with served(tmp_path) as server:
        student = visit(server.url, lang)
        student.can_use_the_page()
        student.tabs_to(student.page.get_by_role("link", name="Rope hoist"))
        student.keys("Enter")
        givens = re.search(r"F = (\S+) kN d = (\S+) mm", words(ask(student.page.url)[1]))
        student.follows(student.says("guided"))
        student.types(student.field("M"), f"{float(givens[1]) * float(givens[2]) / 2} Nm")
        student.presses("check")
        student.sees(re.compile(r"(Earned|Erreicht) 2\b"), "#result-dialog")
        student.can_use_the_page()
        student.page.keyboard.press("Escape")
        with student.page.expect_download() as download:
            student.tabs_to(student.page.get_by_role("link", name=student.says("worked_solution"))).press("Enter")
        assert download.value.path().read_bytes().startswith(b"%PDF")


def test_every_shipped_exam_can_be_used_on_a_phone(visit):
    with served(ROOT) as server:
        student = visit(server.url, "de")
        for exam in ALL_EXAMS:
            student.page.goto(f"{server.url}/practice/{exam}/printed")
            student.can_use_the_page()
