import pytest

from railcause.frontends.explorer.settings import is_read_only


@pytest.mark.parametrize(
    ("address", "chosen", "expected"),
    [
        ("127.0.0.1", "", False), ("::1", "", False), ("localhost", "", False), (None, "", True), ("", "", True),
        ("0.0.0.0", "", True), ("yard.example", "", True), ("0.0.0.0", "0", False), ("127.0.0.1", "1", True),
    ],
)  # fmt: skip
def test_writing_is_the_default_only_on_loopback(address, chosen, expected, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_READ_ONLY", chosen)
    assert is_read_only(address) is expected
