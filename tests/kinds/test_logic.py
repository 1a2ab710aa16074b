from tests.support import marked


def test_wrong_logic_is_shown_a_state_in_which_it_fails():
    reason = marked("hydraulic-drive", {"KF1": "SF1 & BG1 & !BG3"}).step("KF1").reason.text()
    assert "SF1 = 1, BG1 = 1, BG2 = 0, BG3 = 0 your logic gives KF1 = 1" in reason
