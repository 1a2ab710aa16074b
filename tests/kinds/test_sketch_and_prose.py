from tests.support import marked


def test_keywords_propose_and_give_nothing():
    step = marked("hydraulic-drive", {"criteria": "Präzision, Wartung und Kundendienst"}).step("criteria")
    assert (step.verdict, step.points, step.proposed) == ("review", 0, ("first", "second"))


def test_an_empty_sketch_waits_for_the_paper_and_a_dash_says_there_is_none():
    result = marked("combine-harvester", {"pV_diagram": "-"})
    assert [result.step(name).verdict for name in ("free_body", "pV_diagram")] == ["review", "missing"]
