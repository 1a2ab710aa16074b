"""Student 02 has worked through the link of Student 01, for whose numbers 1000 Nm is right."""

import re

import pytest

from tests.web.support import png


@pytest.fixture
def stranger(school):
    school.students[0].does("/photos?step=drum", png())
    school.students[0].types({"M": "1000 Nm", "P": "3,142 kW"})
    return school.students[0]


def give_away(school):
    pages = set(re.findall(r'href="([^"]*/papers/\w+)"', school.teacher.get("/marks").text))
    [page] = [page for page in pages if "3,142 kW" in school.teacher.reads(page)]
    school.teacher.does(page, decided="owner", owner="Student 02")


def test_the_paper_is_marked_with_the_numbers_that_its_author_saw(school, stranger):
    stranger.does("/hand-in")
    give_away(school)
    assert school.points() == {"Student 02": 3}
    school.teacher.does("/stage", stage="released")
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
