from contextlib import ExitStack

import pytest

from tests.web.support import opened, write_class


@pytest.fixture
def start(tmp_path):
    """Serves the hoist's class with these options. Called again, it is a restart."""
    out = write_class(tmp_path)
    with ExitStack() as running:

        def restart(folder=out, **options):
            running.close()
            return running.enter_context(opened(tmp_path, folder, **options))

        yield restart


@pytest.fixture
def school(start):
    return start()
