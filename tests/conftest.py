import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def corpus():
    """The folder of labelled reports, which is not part of the project."""
    folder = os.environ.get("RAILCAUSE_CORPUS")
    if not folder or not Path(folder).is_dir():
        pytest.skip("RAILCAUSE_CORPUS does not name the test corpus")
    return Path(folder)


def pytest_sessionfinish(session):
    """CI provides everything that tests need, so there a skip is a failure."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("RAILCAUSE_NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
