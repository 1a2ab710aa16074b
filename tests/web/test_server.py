"""`grade serve` as a process, and `grade FILE --at LINK` against it."""

import json
import signal
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.classroom.support import said, totals
from tests.support import submission, write
from tests.web.support import ask, png, served, write_class


@pytest.fixture
def server(tmp_path):
    with served(tmp_path, write_class(tmp_path), "--checks", 2) as running:
        yield running


def status_before_the_body(server, link, path, length):
    with socket.create_connection(("127.0.0.1", server.port), timeout=30) as connection:
        lines = [f"POST {link.removeprefix(server.url)}{path} HTTP/1.1", "Host: localhost", f"Content-Length: {length}"]
        connection.sendall("\r\n".join([*lines, "", ""]).encode())
        return int(connection.recv(100).split()[1])


def test_it_prints_one_line_of_links_and_listens_on_loopback(server):
    assert list(server.record) == ["format", "url", "teacher", "students"] and server.record["format"] == 1
    assert server.url == f"http://127.0.0.1:{server.port}"
    for one in server.record["students"]:
        status, page = ask(one["link"])
        assert status == 200 and one["student"] in page


def test_confirmed_hand_ins_survive_kill_9(server, tmp_path, grade):
    def hand_in(link, torque):
        assert ask(f"{link}/draft", {"changes": {"M": {"text": torque}}})[0] == 200
        return ask(f"{link}/hand-in", {})[0]

    with ThreadPoolExecutor() as pool:
        assert list(pool.map(hand_in, server.links, ("1000 Nm", "3500 Nm", "1 Nm"))) == [200] * 3
    server.kill()
    with served(tmp_path, "class") as again:
        assert "3500 Nm" in ask(server.links[1].replace(server.url, again.url) + "/receipt")[1]
    assert grade("review", "class", "--student", "Student 03", "--step", "drum", "--points", "1").status == 0
    assert totals("class") == {"Student 01": (2, 2), "Student 02": (1, 2), "Student 03": (1, 0)}


def test_ctrl_c_leaves_the_gradebook_written(server, tmp_path):
    ask(f"{server.links[0]}/file/hand-in", {"text": "M: 1000 Nm"})
    server.process.send_signal(signal.SIGINT)
    assert server.process.wait(60) == 0
    assert totals(tmp_path / "class") == {"Student 01": (2, 2)}


def test_a_body_past_its_limit_is_refused_before_it_is_sent_and_no_link_is_logged(server):
    student, stranger = server.links[0], f"{server.url}/t/{'0' * 32}"
    too_large = [(student, "/draft", 1.1), (student, "/photos", 8.1), (student, "/upload", 1.1)]
    too_large += [(server.teacher, "/upload", 201), (stranger, "/upload", 1.1)]
    for link, path, megabytes in too_large:
        assert status_before_the_body(server, link, path, int(megabytes * 1e6)) == 413
    assert status_before_the_body(server, student, "/draft", "many") == 400
    assert ask(f"{student}/photos", png() + bytes(7_000_000))[0] == 200
    assert ask(f"{student}/nothing")[0] == 404
    written = server.kill()
    assert "Ctrl-C" in written and not any(link[-32:] in written for link in (student, server.teacher))


def test_behind_a_proxy_with_a_path_and_without_tls(tmp_path):
    write_class(tmp_path)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with served(tmp_path, "class", "--url", "http://exams.example.org/test-2/", port=port) as server:
        path = server.links[0].removeprefix("http://exams.example.org")
        status, page = ask(f"http://127.0.0.1:{port}{path}", headers={"Host": "exams.example.org"})
        assert path.startswith("/test-2/s/") and status == 200 and 'src="/test-2/assets/' in page
        server.process.send_signal(signal.SIGINT)
        assert "without TLS" in " ".join(server.process.communicate()[1].split())


def test_a_port_in_use_is_named(grade, hoist):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        outcome = grade("serve", "--port", port)
    assert outcome.status == 2 and f"Port {port} is in use" in said(outcome)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["class", "--until", "tomorrow"], "no time for --until"),
        (["class", "--until", "2027-03-01"], "no time for --until"),
        (["class", "--url", "exams.example.org"], "no address for --url"),
        (["exams"], "no class folder"),
        (["--checks", "1"], "need a class folder"),
    ],
)
def test_options_that_cannot_work_are_refused(grade, tmp_path, arguments, cause):
    write_class(tmp_path)
    outcome = grade("serve", *arguments, "--port", 0)
    assert outcome.status == 2 and cause in said(outcome)


def test_a_file_is_checked_there_with_the_usual_report_and_json(server, grade):
    write("mine.yaml", submission("hoist", {"M": "2 kNm", "P": "6,283 kW"}, student="Student 01"))
    outcome = grade("mine.yaml", "--at", server.links[0])
    assert "The rope pulls at the radius." in said(outcome) and "Checks left: 1" in said(outcome)
    there, here = (json.loads(grade("mine.yaml", "--json", *how).out) for how in (["--at", server.links[0]], []))
    assert (there["points"], there["variant"]) == (2, "AAAAAAAAA2") and list(there) == list(here)
    assert ask(f"{server.links[0]}/receipt")[0] == 404


def test_a_file_is_handed_in_with_its_photo_and_counts_for_the_link(server, grade, tmp_path):
    write("mine.yaml", submission("hoist", {"M": "1000 Nm", "P": "3 kWW"}, student="Student 02"))
    (tmp_path / "drum.png").write_bytes(png())
    outcome = grade("mine.yaml", "drum.png", "--at", server.links[0], "--hand-in")
    assert "Handed in for Student 01" in outcome.out and "Photos: 1" in outcome.out
    assert "It counts for Student 01" in said(outcome) and "P cannot be read" in said(outcome)
    assert "Student 01,101,AAAAAAAAA2,2," in ask(f"{server.teacher}/files/gradebook.csv")[1]


def test_a_file_for_other_numbers_or_a_wrong_link_is_refused_without_repeating_the_link(server, grade):
    write("mine.yaml", submission("hoist", {"M": "1750 Nm"}, variant="CCCCCCCCC3"))
    causes = {server.links[0]: "yours is AAAAAAAAA2", server.links[0][:-1]: "nothing at this link"}
    for link, cause in {**causes, "file:///etc/hosts": "starts with http"}.items():
        outcome = grade("mine.yaml", "--at", link, "--hand-in")
        assert outcome.status == 2 and cause in said(outcome) and link[-31:] not in said(outcome)
    server.kill()
    assert "Nothing is confirmed" in said(grade("mine.yaml", "--at", server.links[1], "--hand-in"))
