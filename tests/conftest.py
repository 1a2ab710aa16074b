import io
import os
import shutil
import sys
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from grader.cli import main
from tests.support import write_course

STAY_OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in ("LC_ALL", "LC_MESSAGES", "FORCE_COLOR", "TTY_COMPATIBLE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("LANG", "C.UTF-8")
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setenv("STEPGRADE_DEBUG", "1")


@pytest.fixture
def grade(capsys, monkeypatch, tmp_path):
    """Runs the command in an empty folder: `grade("list").out`."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, keys=""):
        monkeypatch.setattr(sys, "stdin", io.StringIO(keys))
        status = 0
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code or 0
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture
def hoist(tmp_path):
    """A course with one small exam, in the folder that `grade` runs in."""
    return write_course(tmp_path)


def without_browser(reason):
    if os.environ.get("STEPGRADE_REQUIRE_BROWSER"):
        pytest.fail(f"STEPGRADE_REQUIRE_BROWSER is set, but {reason}")
    pytest.skip(f"the pages are not tested in a browser: {reason}")


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        without_browser("there is no chromium on PATH")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        without_browser("playwright is not installed")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=program, args=STAY_OFFLINE)
        yield chromium
        chromium.close()
