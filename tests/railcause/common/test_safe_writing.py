import pytest

import railcause
from invented import report_text
from railreports.files import STORE_FILE


@pytest.mark.parametrize("name", [f"store/{STORE_FILE}", f"store/{STORE_FILE}-wal", "link.json"])
def test_corrections_are_never_exported_over_the_store(tmp_path, name):
    store = railcause.open_store(tmp_path / "store", create=True)
    store.ingest(("r.txt", report_text().encode()))
    (tmp_path / "link.json").symlink_to(store.path / STORE_FILE)
    with pytest.raises(railcause.UsageError, match="is part of a store"):
        store.corrections.export_file(tmp_path / name)
    assert store.ids() == ["icc-8101"]
