"""Nobody gets in. The routes are taken from the app, so a new one is tried without anybody thinking of it."""

import re

import pytest

from grader.web.site import Address
from tests.web.support import Visitor, png, words

OTHERS = ("Student 02", "CCCCCCCCC3", "14 kN", "1751 Nm")


@pytest.fixture
def busy(start):
    """Student 02 has handed in, with a photo."""
    school = start(checks=1, practice=[])
    school.students[1].does("/photos?step=drum", png())
    school.students[1].hands_in(M="1751 Nm")
    return school


def routes(school, role):
    """Each with Student 02's things in its path, and `{}` for the secret."""
    photo = school.students[1].does("/draft")["photos"][0]["url"].rpartition("/")[2]
    key = school.teacher.link_to("Student 02", on="/marks").rpartition("/")[2]
    for rule in school.app.url_map.iter_rules():
        if rule.rule.startswith(f"/{role}/"):
            path = (
                rule.rule.replace("<secret>", "{}").replace("<key>", key).replace("files/<name>", "files/gradebook.csv")
            )
            path = path.replace("attachments/<int:number>", "attachments/0").replace("<int:number>", "2")
            for method in rule.methods - {"HEAD", "OPTIONS"}:
                yield (
                    method,
                    path.replace("<name>", photo) + f"?exam=hoist&step={'M' if role == 't' else 'drum'}&at={key}",
                )


def secret_of(visitor):
    return visitor.path.rpartition("/")[2]


def files_of(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_every_route_is_behind_a_link_or_is_practice(school):
    for rule in school.app.url_map.iter_rules():
        assert rule.rule.startswith(("/s/<secret>", "/t/<secret>")) or re.match(r"assets$|practice\.", rule.endpoint)


@pytest.mark.parametrize("role", "st")
def test_no_link_a_wrong_one_and_one_of_the_other_role_reach_nothing(busy, role):
    right, other = (busy.students[1], busy.teacher) if role == "s" else (busy.teacher, busy.students[1])
    secret, tried = secret_of(right), list(routes(busy, role))
    before = files_of(busy.out)
    assert len(tried) > 10
    for wrong in ("", "0" * 32, secret[:-1], secret + "0", secret.upper(), "CCCCCCCCC3", "%00", secret_of(other)):
        for method, path in tried:
            reply = busy.anyone.ask(method, path.format(wrong), json={"stage": "released", "points": "0"})
            assert reply.status_code == 404, (method, path, wrong)
            assert not any(text in reply.text for text in (*OTHERS, secret))
    assert files_of(busy.out) == before


def test_the_right_link_does_reach_those_pages(busy):
    for role, visitor in (("s", busy.students[1]), ("t", busy.teacher)):
        for method, path in routes(busy, role):
            assert method != "GET" or visitor.get(path.format(secret_of(visitor))).status_code == 200, path


@pytest.mark.parametrize("stage", ["open", "released"])
def test_another_students_link_reaches_only_their_own(busy, stage):
    tried, intruder = list(routes(busy, "s")), busy.students[0]
    intruder.hands_in(M="1 Nm")
    busy.teacher.does("/stage", stage=stage)
    before = files_of(busy.out / "handins/online/002")
    sent = {"text": "exam: hoist\nstudent: Somebody\nanswers:\n  M: 5 Nm\n", "number": 2, "seat": 2}
    for method, path in tried:
        reply = intruder.ask(method, path.format(secret_of(intruder)), json=sent)
        assert not any(text.encode() in reply.data for text in (*OTHERS, secret_of(busy.students[1]))), path
        assert png() not in reply.data
    assert files_of(busy.out / "handins/online/002") == before


@pytest.mark.parametrize(
    "path", ["/photos/..%2F002%2F01.yaml", "/photos/..%2F..%2F..%2Flinks.json", "/photos/draft.json", "/photos/01.json"]
)
def test_only_photos_are_served_from_a_desk(busy, path):
    assert busy.students[1].get(path).status_code == 404


@pytest.mark.parametrize("path", ["/assets/..%2Fapp.py", "/assets/..", "/files/links.json", "/files/..%2Frubrics"])
def test_no_other_file_is_served(busy, path):
    assert (busy.anyone if "assets" in path else busy.teacher).get(path).status_code == 404


@pytest.mark.parametrize(
    "forged",
    [
        {"X-Stepgrade": None},
        {"Origin": "https://elsewhere.example"},
        {"Origin": "http://127.0.0.1:9999"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_foreign_page_changes_nothing_even_with_the_link(busy, forged):
    tried = [
        (visitor, *route)
        for role, visitor in (("s", busy.students[1]), ("t", busy.teacher))
        for route in routes(busy, role)
    ]
    before = files_of(busy.out)
    for visitor, method, path in tried:
        if method != "GET":
            assert visitor.ask(method, path.format(secret_of(visitor)), forged, json={}).status_code == 403, path
    assert files_of(busy.out) == before


def test_no_foreign_page_is_let_in_by_a_preflight(school):
    reply = school.teacher.ask("OPTIONS", "/stage", {"Origin": "https://elsewhere.example", "X-Stepgrade": None})
    assert reply.status_code == 403
    assert not [name for name in reply.headers.keys(lower=True) if name.startswith("access-control")]


@pytest.mark.parametrize("host", ["elsewhere.example", "localhost.elsewhere.example", "a@localhost", "[", "192.0.2.7"])
def test_a_foreign_host_name_is_refused(school, host):
    for visitor in (school.teacher, school.students[0], school.anyone):
        reply = visitor.get(headers={"Host": host})
        assert reply.status_code == 421 and "Student" not in reply.text


def test_a_proxy_that_was_not_announced_is_refused(school):
    reply = school.teacher.get(headers={"X-Forwarded-For": "192.0.2.7"})
    assert reply.status_code == 421 and "start it with --url" in words(reply.text)


def test_behind_a_proxy_the_links_hold_its_address_whatever_a_request_says(start):
    school = start(proxy="https://exams.example.org")
    slips = school.teacher.get("/slips", headers={"X-Forwarded-Host": "elsewhere.example"}).text
    assert slips.count("https://exams.example.org/s/") == 3 and "elsewhere" not in slips
    sent = {"Origin": "https://exams.example.org", "Sec-Fetch-Site": "same-origin"}
    assert school.students[0].ask("POST", "/draft", sent, json={}).status_code == 200


@pytest.mark.parametrize(
    ("host", "proxy", "lacks_tls"),
    [
        ("127.0.0.1", "", False),
        ("::1", "", False),
        ("127.0.0.1", "https://exams.example.org", False),
        ("127.0.0.1", "http://exams.example.org", True),
        ("192.0.2.7", "", True),
        ("192.0.2.7", "https://exams.example.org", True),
    ],
)
def test_the_teachers_page_says_when_it_is_reachable_without_tls(start, host, proxy, lacks_tls):
    assert ("without TLS" in start(host=host, proxy=proxy).teacher.reads()) == lacks_tls


def test_on_all_addresses_any_number_is_ours_and_no_foreign_name():
    address = Address("0.0.0.0", 8470, "http://exams.example.org")
    assert address.answers_to("192.0.2.7") and address.answers_to("exams.example.org")
    assert not address.answers_to("elsewhere.example")


def test_every_response_is_kept_private_and_under_a_strict_policy(busy):
    replies = [busy.anyone.get(path) for path in ("/", "/nothing", "/s/wrong")]
    for role, visitor in (("s", busy.students[1]), ("t", busy.teacher)):
        replies += [visitor.get(path.format(secret_of(visitor))) for _, path in routes(busy, role)]
    for reply in replies:
        policy = reply.headers["Content-Security-Policy"]
        assert policy.startswith("default-src 'none'") and "unsafe" not in policy and "*" not in policy
        assert reply.headers["Referrer-Policy"] == "no-referrer" and "Location" not in reply.headers
        assert reply.headers["X-Content-Type-Options"] == "nosniff"
        assert reply.headers["Cache-Control"] in ("no-store", "no-cache")
        assert not re.search(rb'(src|href)="(https?:)?//', reply.data)


def test_links_are_long_private_and_last_across_a_restart(start):
    first = start()
    links = [visitor.path for visitor in (first.teacher, *first.students)]
    assert len(set(links)) == 4 and all(re.fullmatch(r"/[st]/[0-9a-f]{32}", link) for link in links)
    assert (first.out / "links.json").stat().st_mode & 0o077 == 0
    again = start()
    assert [visitor.path for visitor in (again.teacher, *again.students)] == links


def test_a_replaced_link_stops_at_once_and_the_work_is_kept(busy):
    old, old_teacher = busy.students[1], busy.teacher
    busy.teacher.does("/students/2/link")
    assert old.get().status_code == 404
    assert "1751 Nm" in busy.students[1].reads("/receipt")
    new_teacher = Visitor(busy.app, busy.site.address.url + old_teacher.does("/link")["go"])
    assert old_teacher.get().status_code == 404 and "1 of 3 have handed in" in new_teacher.reads()


def test_what_people_type_stays_text_on_every_page(busy):
    markup = "<script>alert(1)</script>'\"><img src=x>"
    student, teacher = busy.students[1], busy.teacher
    replies = [str(student.types({"M": markup, "working 1": markup})["readings"]), student.does("/check")["html"]]
    student.does("/hand-in")
    teacher.decides("Student 02", "M", points="1", comment=markup)
    for stage in ("open", "released"):
        teacher.does("/stage", stage=stage)
        for role, visitor in (("s", student), ("t", teacher)):
            asked = [visitor.get(path.format(secret_of(visitor))) for _, path in routes(busy, role)]
            replies += [reply.text for reply in asked if reply.mimetype == "text/html"]
    assert sum("&lt;script&gt;alert" in text for text in replies) > 5
    assert not any("<script>alert" in text or "<img src=x" in text for text in replies)


@pytest.mark.parametrize(
    "sent",
    [b"", b"[]", b"{", b"\xff", b"[" * 100_000, b'{"changes": 1}', b'{"changes": {"M": 1}}', b'{"changes": {"M": {}}}'],
    ids=range(8),
)
def test_a_malformed_body_is_refused_and_is_no_fault_of_ours(school, sent):
    reply = school.students[0].ask("POST", "/draft", data=sent, content_type="application/json")
    assert reply.status_code == 400 and school.told == []
