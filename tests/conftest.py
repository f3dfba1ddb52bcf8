import gc
import os
import shutil
import socket
from pathlib import Path

import pytest

import invented_decade
import railcause
from board_facts import BOARDS
from form55 import rated_store
from four_accidents import REPORTS, store_of
from linked import LINKED
from mock_publishers import mock_publishers
from railreports.parallel import Workers, _setting

_NOT_FOR_THE_READER = (
    "PYTEST_", "COLUMNS", "no_proxy", "RAILCAUSE_ENDPOINT", "RAILCAUSE_QUERIES", "RAILCAUSE_READ_ONLY",
    "RAILCAUSE_STORE", "RAILCAUSE_BASE_URL", "RAILCAUSE_FRA_TOKEN",
)  # fmt: skip


@pytest.fixture(scope="session")
def corpus():
    """The folder of labelled reports, which is not part of the project."""
    folder = os.environ.get("RAILCAUSE_CORPUS")
    if not folder or not Path(folder).is_dir():
        pytest.skip("RAILCAUSE_CORPUS does not name the test corpus")
    return Path(folder).resolve()


@pytest.fixture(scope="session", autouse=True)
def _own_environment(tmp_path_factory):
    """Tests never touch the user's store or cache, and a fetch that names no mock meets a port of ours that is shut."""
    with pytest.MonkeyPatch.context() as patch, socket.socket() as shut:
        shut.bind(("127.0.0.1", 0))
        patch.setenv("RAILCAUSE_BASE_URL", f"http://127.0.0.1:{shut.getsockname()[1]}")
        patch.delenv("RAILCAUSE_FRA_TOKEN", raising=False)
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        # Tests' processes are short, so spare threads and a thorough Java compiler only take the other tests' core.
        patch.setenv("OPENBLAS_NUM_THREADS", "1")
        patch.setenv("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
        patch.setenv("COLUMNS", "160")  # importing readline sets it behind os.environ's back
        patch.delenv("RAILCAUSE_STORE", raising=False)
        patch.delenv("RAILCAUSE_QUERIES", raising=False)
        patch.setattr("railreports.batch.core_count", lambda: 1)  # a lone reader waits for the next test
        patch.setattr("railreports.parallel._setting", _readers_setting)
        yield


def _readers_setting():
    """A waiting reader is used again only under the same environment, and tests keep changing what it never reads."""
    pid, environment = _setting()
    return pid, {name: value for name, value in environment.items() if not name.startswith(_NOT_FOR_THE_READER)}


@pytest.fixture
def elsewhere(tmp_path, monkeypatch):
    """An empty working folder."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def site(elsewhere, monkeypatch):
    """The mock publishers, as yet with nothing to offer. Every fetch goes to them."""
    with mock_publishers() as started:
        monkeypatch.setenv("RAILCAUSE_BASE_URL", started.url)
        yield started


@pytest.fixture
def in_process(monkeypatch):
    """Reports are read in this process, where a test's patches reach the reader."""
    call = Workers.call

    def here(workers, function, *arguments, **limit):
        is_reader = function.__module__ == "railreports.batch"
        return function(*arguments) if is_reader else call(workers, function, *arguments, **limit)

    monkeypatch.setattr(Workers, "call", here)


@pytest.fixture
def store(tmp_path):
    return railcause.open_store(tmp_path / "store", create=True)


@pytest.fixture(scope="session")
def samples(_own_environment):
    return railcause.open_samples()


@pytest.fixture(scope="session")
def rated(tmp_path_factory):
    """A store of invented FRA accidents and train-miles. Tests must not change it."""
    return rated_store(tmp_path_factory.mktemp("rated"))


@pytest.fixture(scope="session")
def four(tmp_path_factory):
    """A store of the four invented accidents. Tests must not change it."""
    return store_of(tmp_path_factory.mktemp("four"))


@pytest.fixture(scope="session")
def board_facts(tmp_path_factory):
    """A store of invented records with the boards' facts. Tests must not change it."""
    return store_of(tmp_path_factory.mktemp("board-facts"), BOARDS)


@pytest.fixture(scope="session")
def linked(tmp_path_factory):
    """A store of invented records with links. Tests must not change it."""
    return store_of(tmp_path_factory.mktemp("linked"), LINKED)


@pytest.fixture(scope="session")
def varied(samples, tmp_path_factory):
    """A store of the samples and the invented records, for comparing engines. Tests must not change it."""
    return store_of(
        shutil.copytree(samples.path, tmp_path_factory.mktemp("varied") / "store"), [*REPORTS, *BOARDS, *LINKED]
    )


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


def pytest_collection_finish():
    """Tests make millions of small objects, and each collection would go through every imported library again."""
    gc.freeze()
    gc.set_threshold(100_000)


def pytest_sessionfinish(session):
    """CI provides everything that tests need, so there a skip is a failure."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("RAILCAUSE_NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
