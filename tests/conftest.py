import os
from pathlib import Path

import pytest

import invented_decade
import railcause
from four_accidents import store_of
from railreports.parallel import Workers


@pytest.fixture(scope="session")
def corpus():
    """The folder of labelled reports, which is not part of the project."""
    folder = os.environ.get("RAILCAUSE_CORPUS")
    if not folder or not Path(folder).is_dir():
        pytest.skip("RAILCAUSE_CORPUS does not name the test corpus")
    return Path(folder).resolve()


@pytest.fixture(scope="session", autouse=True)
def _own_environment(tmp_path_factory):
    """Tests never touch the user's store or cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        patch.delenv("RAILCAUSE_STORE", raising=False)
        patch.delenv("RAILCAUSE_QUERIES", raising=False)
        yield


@pytest.fixture
def elsewhere(tmp_path, monkeypatch):
    """An empty working folder."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def in_process(monkeypatch):
    """Reports are read in this process, where a test's patches reach the reader."""
    monkeypatch.setattr(Workers, "call", lambda _, function, *arguments: function(*arguments))


@pytest.fixture
def store(tmp_path):
    return railcause.open_store(tmp_path / "store", create=True)


@pytest.fixture(scope="session")
def samples(_own_environment):
    return railcause.open_samples()


@pytest.fixture(scope="session")
def four(tmp_path_factory):
    """A store of the four invented accidents. Tests must not change it."""
    return store_of(tmp_path_factory.mktemp("four"))


@pytest.fixture(scope="session")
def decade(tmp_path_factory):
    """A store of ten invented years. Tests must not change it."""
    return store_of(tmp_path_factory.mktemp("decade"), invented_decade.reports())


@pytest.fixture(scope="session")
def real_five(corpus, tmp_path_factory):
    """A store of the five whole reports. Tests must not change it."""
    five = railcause.open_store(tmp_path_factory.mktemp("five"), create=True)
    five.ingest(corpus / "icc-full")
    return five


def pytest_sessionfinish(session):
    """CI provides everything that tests need, so there a skip is a failure."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("RAILCAUSE_NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
