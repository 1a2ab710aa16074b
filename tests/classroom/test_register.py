import multiprocessing

import pytest

from tests.support import records, submission, write


@pytest.fixture
def odd_class(grade, hoist):
    """Student 01 hands in twice, 02 names no variant, 03 is not on the roster, 04 is absent, and one file is empty."""
    code = grade("generate", "hoist", "--count", "1", "--seed", "s").out.strip()
    for file, number, variant in (("d", 1, code), ("c", 2, ""), ("b", 3, code), ("a", 1, code)):
        write(f"class/{file}.yaml", submission("hoist", {"Q": "1 W"}, student=f"Student 0{number}", variant=variant))
    write("class/bb.yaml", "")
    return ["class", "--json", "--roster", write("roster.txt", "Student 01\nStudent 02\nStudent 04\n")]


def by_file(outcome):
    return sorted(records(outcome.out), key=lambda record: record["file"])


def test_json_warns_alike_with_and_without_out(grade, odd_class):
    alone, with_out = grade(*odd_class), grade(*odd_class, "--out", "out")
    assert records(alone.out) == by_file(alone) == by_file(with_out)
    assert [len(record.get("warnings", ())) for record in by_file(alone)] == [2, 2, 0, 2, 2]
    assert with_out.err.startswith(alone.err)
    assert all(said in alone.err for said in ("Student 04", "bb.yaml", "Handed in twice", "roster", "variant"))


@pytest.mark.parametrize("method", sorted({"fork", "spawn"} & {*multiprocessing.get_all_start_methods()}))
def test_workers_give_the_same_however_they_are_started(grade, odd_class, monkeypatch, method):
    alone = grade(*odd_class)
    monkeypatch.setattr("grader.classroom.batch.LEAST_FOR_WORKERS", 2)
    monkeypatch.setattr(multiprocessing, "Pool", multiprocessing.get_context(method).Pool)
    assert grade(*odd_class) == alone
