import io

import pytest

import railcause
from invented import report_text
from railcause.api.uploads import add_uploads


def test_only_an_upload_that_can_be_read_starts_the_store(tmp_path):
    assert [o.status for o in add_uploads(tmp_path / "new", [("list.txt", b"eggs, milk")])] == ["refused"]
    assert list(tmp_path.iterdir()) == []
    assert [o.status for o in add_uploads(tmp_path / "new", [("r.txt", report_text().encode())])] == ["added"]
    assert [path.name for path in tmp_path.iterdir()] == ["new"]
    assert railcause.open_store(tmp_path / "new").query("recurring-causes").rows[0]["mode"] == "broken-rail"


def test_corrections_travel_as_bytes(tmp_path):
    for name in ("one", "other"):
        add_uploads(tmp_path / name, [("r.txt", report_text().encode())])
    one, other = (railcause.open_store(tmp_path / name) for name in ("one", "other"))
    one.corrections.set_field("icc-8101", "injured", 77)
    one.corrections.export_file(file := io.BytesIO())
    assert [taken.status for taken in other.corrections.import_file(("shared.json", file.getvalue()))] == ["applied"]
    assert other.accident("icc-8101").injured == 77
    with pytest.raises(railcause.RailcauseError, match=r"^list\.txt: not a file of corrections"):
        other.corrections.import_file(("list.txt", b"eggs, milk"))
