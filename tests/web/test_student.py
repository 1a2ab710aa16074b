"""Drafts, photos, checks, the clock, and handing in."""

import errno
import time

import pytest

from tests.support import edit
from tests.web.support import png, words

HOUR = 3600


def refusal(reply, status=409):
    assert reply.status_code == status, reply.text
    return reply.json["error"]


def test_each_sees_their_own_numbers(school):
    pages = [student.reads() for student in school.students]
    for page, name, force in zip(pages, ("01", "02", "03"), (10, 14, 16), strict=True):
        assert f"Student {name}" in page and f"F = {force} kN" in page


def test_the_language_follows_the_browser_and_then_the_choice(school):
    student, german = school.students[0], {"Accept-Language": "de-AT,en;q=0.5"}
    assert "Abgeben" in student.get(headers=german).text and "Hand in" in student.get().text
    student.does("/draft?lang=en")
    assert "Abgeben" in student.get(headers=german).text
    student.get("?lang=en")
    assert "Hand in" in student.get(headers=german).text


def test_a_draft_lasts_across_a_restart_and_does_not_count(start):
    start().students[0].types({"M": "1 kNm", "working 1": "r = 0,1 m\n# 5: x"})
    school = start()
    assert school.students[0].does("/draft")["answers"] == {"M": "1 kNm", "working 1": "r = 0,1 m\n# 5: x"}
    assert "No paper has been handed in" in school.teacher.reads("/marks")
    assert "working, 2 filled in" in school.teacher.reads()


def test_each_answer_comes_back_as_it_is_read(school):
    readings = school.students[0].types({"M": "1,5 kNm", "P": "3 kWW"})["readings"]
    assert readings["M"]["is_readable"] and words(readings["M"]["html"]) == "1.5 kN·m"
    assert not readings["P"]["is_readable"] and "kWW" in readings["P"]["html"]


def test_a_device_that_was_away_does_not_write_over_newer_work(school):
    student = school.students[0]
    student.types({"M": "1000 Nm"})
    state = student.does("/draft", changes={"M": {"text": "9 Nm", "over": ""}, "P": {"text": "3 kW", "over": ""}})
    assert state["not_taken"] == ["M"] and state["answers"] == {"M": "1000 Nm", "P": "3 kW"}
    assert student.does("/draft", changes={"P": {"text": "3 kW", "over": ""}})["not_taken"] == []  # A lost reply.


def test_a_draft_follows_a_step_that_is_renamed(school, tmp_path):
    school.students[0].types({"P": "3,142 kW"})
    edit(tmp_path / "exams/hoist.yaml", "[M, P]", "[M, P_drum]")
    edit(tmp_path / "rubrics/hoist.yaml", "      P:\n", "      P_drum:\n        formerly: P\n")
    edit(tmp_path / "generators/hoist.yaml", "P <", "P_drum <")
    assert "last good" not in school.teacher.reads()
    assert school.students[0].does("/draft")["answers"] == {"P_drum": "3,142 kW"}
    school.students[0].hands_in(M="1000 Nm")
    assert school.points() == {"Student 01": 3}


def test_the_last_hand_in_counts_and_the_earlier_one_is_kept(school):
    student = school.students[0]
    student.hands_in(M="2000 Nm")
    first = student.reads("/receipt")
    student.does("/hand-in")
    assert student.reads("/receipt") == first and school.points() == {"Student 01": 1}
    assert "does not count until you hand in again" in student.types({"M": "1000 Nm"})["standing"]
    assert school.points() == {"Student 01": 1}
    student.does("/hand-in")
    assert school.points() == {"Student 01": 2}
    kept = sorted((school.out / "handins/online/001").glob("*.yaml"))
    assert ["2000 Nm" in path.read_text() for path in kept] == [True, False]


def test_nothing_is_no_hand_in(school):
    assert refusal(school.students[0].post("/hand-in")) == "Nothing is written yet."
    assert school.students[0].get("/receipt").status_code == 404


def test_a_typed_answer_cannot_pose_as_a_heading(school):
    school.students[0].hands_in(M="1750 Nm\nvariant: CCCCCCCCC3\nstudent: Student 02")
    assert school.points() == {"Student 01": 0}


def test_checks_are_counted_by_the_server_across_restarts(start):
    student = start(checks=2).students[0]
    student.types({"M": "2000 Nm"})
    assert "Earned 1," in words(student.does("/check")["html"])
    student.does("/check")
    assert student.types({"M": "1000 Nm"})["checks_left"] == 1
    school = start(checks=2)
    assert "Earned 2," in words(school.students[0].does("/check")["html"])
    school.students[0].types({"P": "3 kW"})
    assert "used all your checks (2)" in refusal(school.students[0].post("/check"))
    assert "used all your checks (2)" in refusal(school.students[0].post("/file/check", text="M: 1 Nm"))
    assert school.students[1].does("/draft")["checks_left"] == 2


def test_by_default_there_are_no_checks(school):
    school.students[0].types({"M": "1000 Nm"})
    assert "allows no checks" in refusal(school.students[0].post("/check"))


def test_after_the_deadline_nothing_changes_until_the_teacher_gives_time(start):
    start(until=time.time() + HOUR).students[0].types({"M": "2000 Nm"})
    school = start(until=time.time() - HOUR, checks=1)
    student = school.students[0]
    state = student.types({"M": "1000 Nm"})
    assert not state["is_open"] and state["answers"] == {"M": "2000 Nm"}
    late = [student.post(path, text="M: 1 Nm") for path in ("/check", "/hand-in", "/file/check", "/file/hand-in")]
    for reply in [*late, student.post("/photos", png()), student.ask("DELETE", "/photos/any.png")]:
        assert "The time to hand in is over" in refusal(reply)
    school.teacher.does("/students/1/time", minutes="10")
    assert student.does("/draft")["seconds_left"] == pytest.approx(600, abs=60)
    assert not school.students[1].does("/draft")["is_open"]
    student.hands_in(M="1000 Nm")
    assert school.points() == {"Student 01": 2}
    school.teacher.does("/students/1/time", minutes="0")
    assert not student.does("/draft")["is_open"]


def test_extra_time_is_added_to_the_deadline(start):
    school = start(until=time.time() + HOUR)
    school.teacher.does("/students/2/time", minutes="30")
    left = [student.does("/draft")["seconds_left"] for student in school.students]
    assert left == pytest.approx([HOUR, 1.5 * HOUR, HOUR], abs=60)
    assert "whole number" in refusal(school.teacher.post("/students/2/time", minutes="-5"))


def test_drafts_that_time_ran_out_on_are_collected_but_replace_no_hand_in(school):
    first, second, _ = school.students
    first.types({"M": "1000 Nm"})
    second.hands_in(M="1750 Nm")
    second.types({"M": "1 Nm"})
    school.teacher.does("/stage", stage="closed")
    assert school.teacher.does("/collect")["said"] == "Drafts collected: 1."
    assert school.points() == {"Student 01": 2, "Student 02": 2}
    assert "Collected by your teacher" in first.reads("/receipt")
    assert "where you can collect it: Student 02 Name" in school.teacher.reads()
    assert "Student 02: The answers were changed after this hand-in" in school.teacher.reads("/marks")


def test_after_a_file_the_page_says_that_its_own_answers_do_not_count(school):
    student = school.students[0]
    student.hands_in(M="2000 Nm")
    student.does("/file/hand-in", text="M: 1000 Nm")
    state = student.does("/draft")
    assert "That counts, and not what this page shows" in state["standing"] and state["replaces_file"]
    assert school.points() == {"Student 01": 2}


def test_a_photo_is_served_back_inert_and_stays_once_handed_in(school):
    student = school.students[0]
    student.does("/photos?step=drum", png() + b"<script>")
    [photo] = student.does("/draft")["photos"]
    reply = student.get(photo["url"])
    assert photo["step"] == "drum" and reply.mimetype == "image/png"
    assert "sandbox" in reply.headers["Content-Security-Policy"]
    student.does("/hand-in")
    student.ask("DELETE", photo["url"])
    assert student.does("/draft")["photos"] == [] and student.get(photo["url"]).data.startswith(png())


@pytest.mark.parametrize("data", [b"", b"<svg onload=x>", b"%PDF-1.7", png()[:20], b"\xff\xd8\xff<html>"], ids=range(5))
def test_a_photo_is_taken_by_its_content(school, data):
    reply = school.students[0].ask("POST", "/photos", data=data, content_type="image/png")
    assert "no JPEG or PNG" in refusal(reply, 415)


def test_past_a_limit_comes_a_refusal_that_names_it_and_loses_nothing(start):
    student = start().students[0]
    student.types({"M": "1000 Nm"})
    assert "100000 characters" in refusal(student.post("/draft", changes={"P": {"text": "1" * 100_000}}), 413)
    assert "8 MB" in refusal(student.post("/photos", png() + bytes(8_000_000)), 413)
    assert "64 million pixels" in refusal(student.post("/photos", png(claimed_side=9000)), 413)
    for shade in range(12):
        student.does("/photos", png(shade=shade))
    assert "12 photos" in refusal(student.post("/photos", png(shade=12)), 413)
    state = student.does("/draft")
    assert state["answers"] == {"M": "1000 Nm"} and len(state["photos"]) == 12


def test_handing_in_and_removing_photos_cannot_fill_the_disk(school):
    student = school.students[0]
    for shade in range(5):
        student.does("/photos", png(shade=shade) + bytes(7_900_000))
        student.does("/hand-in")
        student.ask("DELETE", student.does("/draft")["photos"][0]["url"])
    assert "40 MB in all" in refusal(student.post("/photos", png(shade=9) + bytes(1_000_000)), 413)


def test_after_the_most_hand_ins_the_teacher_can_still_collect(school):
    student = school.students[0]
    for number in range(30):
        student.does("/file/hand-in", text=f"M: {number} Nm")
    student.types({"M": "1000 Nm"})
    assert "30 times" in refusal(student.post("/hand-in"), 413)
    school.teacher.does("/students/1/collect")
    assert school.points() == {"Student 01": 2}


def test_one_who_floods_locks_nobody_else_out_behind_the_same_address(school, monkeypatch):
    monkeypatch.setattr("grader.web.rates.time", type("Still", (), {"monotonic": lambda: 0.0}))
    statuses = [school.students[0].post("/hand-in").status_code for _ in range(122)]
    assert statuses[:119] == [409] * 119 and statuses[-1] == 429
    guesses = [school.anyone.post(f"/s/{number:032}/draft") for number in range(1502)]
    assert guesses[0].status_code == 404 and guesses[-1].headers["Retry-After"] == "2"
    assert school.students[1].get().status_code == school.teacher.get().status_code == 200
    monkeypatch.setattr("grader.web.rates.time", type("Later", (), {"monotonic": lambda: 2.0}))
    assert school.students[0].get().status_code == 200


def test_a_full_disk_confirms_nothing_tells_both_and_keeps_what_there_was(start, monkeypatch):
    def no_space(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    school = start()
    student = school.students[0]
    student.hands_in(M="2000 Nm")
    student.types({"M": "1000 Nm"})
    with monkeypatch.context() as full:
        full.setattr("os.fsync", no_space)
        replies = [student.post("/hand-in"), student.post("/draft", changes={"P": {"text": "1"}})]
        for reply in [*replies, student.post("/photos", png())]:
            assert "disk may be full" in refusal(reply, 507)
    assert "No space left" in school.told[0].text("en")
    school = start()
    assert school.points() == {"Student 01": 1}
    school.students[0].does("/hand-in")
    assert school.points() == {"Student 01": 2}
