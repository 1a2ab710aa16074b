"""Student 02 has worked through the link of Student 01, for whose numbers 1000 Nm is right."""

import re

import pytest

from tests.web.support import png


@pytest.fixture
def stranger(school):
    school.students[0].does("/photos?step=drum", png())
    school.students[0].types({"M": "1000 Nm", "P": "3,142 kW"})
    return school.students[0]


def page_with(school, answer):
    pages = set(re.findall(r'href="([^"]*/papers/\w+)"', school.teacher.get("/marks").text))
    [page] = [page for page in pages if answer in school.teacher.reads(page)]
    return page


def give_away(school):
    school.teacher.does(page_with(school, "3,142 kW"), decided="owner", owner="Student 02")


def test_the_paper_is_marked_with_the_numbers_that_its_author_saw(school, stranger):
    stranger.does("/hand-in")
    give_away(school)
    assert school.points() == {"Student 02": 3}
    assert "The link of Student 01 still shows this work" in school.teacher.reads(page_with(school, "3,142 kW"))
    assert "Student 02 102 came another way" in school.teacher.reads()
    school.teacher.does("/stage", stage="released")
    assert "F = 10 kN" in school.students[1].reads() and "Receipt" not in school.students[0].reads()
    assert "3,142 kW" in school.students[1].reads() and "3,142" not in school.students[0].reads()


def test_it_keeps_counting_when_another_comes_through_that_link_whose_author_is_then_open(school, stranger):
    stranger.does("/hand-in")
    give_away(school)
    school.students[0].hands_in(M="2000 Nm", P="")
    assert school.points() == {"Student 01": 1, "Student 02": 3}
    assert "Student 01: You gave an earlier version of this paper to Student 02" in school.teacher.reads("/marks")


@pytest.mark.parametrize("was_handed_in", [False, True])
def test_after_a_fresh_start_the_owner_sees_nothing_of_it_and_it_waits_for_the_teacher(school, stranger, was_handed_in):
    [photo] = stranger.does("/draft")["photos"]
    if was_handed_in:
        stranger.does("/hand-in")
    school.teacher.does("/students/1/afresh")
    owner = school.students[0]
    assert stranger.get().status_code == 404 and "3,142" not in owner.get().text
    assert owner.get("/receipt").status_code == owner.get(photo["url"].removeprefix(stranger.path)).status_code == 404
    assert "Student 01 needs your decision" in school.teacher.reads("/marks")
    owner.hands_in(M="2000 Nm")
    give_away(school)
    assert school.points() == {"Student 01": 1, "Student 02": 3}
    assert "needs your decision" not in school.teacher.reads("/marks")


@pytest.mark.parametrize("remedy", ["/afresh", "/recall"])
def test_a_hand_in_that_another_has_displaced_can_be_brought_back(school, stranger, remedy):
    stranger.does("/hand-in")
    stranger.hands_in(M="2000 Nm", P="")
    assert "3,142 kW" in school.teacher.reads("/students/1")
    school.teacher.does(f"/students/1{remedy}", receipt="1")
    give_away(school)
    assert school.points() == {"Student 01": 1, "Student 02": 3}


def test_a_bonus_goes_with_the_paper(school, stranger):
    stranger.does("/hand-in")
    school.teacher.does(page_with(school, "3,142 kW"), decided="bonus", points="1")
    school.teacher.does("/students/1/afresh")
    school.students[0].hands_in(M="7 Nm")
    give_away(school)
    assert school.points() == {"Student 01": 0, "Student 02": 4}
