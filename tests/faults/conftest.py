import shutil

import pytest

import railcause
from invented import write_report, write_reports


@pytest.fixture(scope="session")
def _settled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("settled")
    store = railcause.open_store(folder / "store", create=True)
    store.ingest(write_report(folder, cause="a broken wheel"))
    store.corrections.set_field("icc-8101", "killed", 1)
    return store.path


@pytest.fixture
def held(_settled, tmp_path):
    """A store with one accident and one correction, which no fault may lose."""
    return railcause.open_store(shutil.copytree(_settled, tmp_path / "store"))


@pytest.fixture(scope="session")
def batch(tmp_path_factory):
    """A folder of 60 more reports."""
    folder = tmp_path_factory.mktemp("batch")
    write_reports(folder, 60)
    return folder
