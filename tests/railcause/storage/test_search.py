import pytest

from invented import write_report


@pytest.mark.parametrize(
    ("words", "found"),
    [
        ("tarnwick", 1), ("passengers rail", 1), ('"broken rail"', 1), ('"rail broken"', 0), ("tarnwick fusee", 0),
        ('tarnwick OR "', 0), ("text:* (tarnwick)^", 0), ("-tarnwick*", 1), ("", 0), ("* * *", 0),
    ],
)  # fmt: skip
def test_words_are_words_and_never_operators(store, tmp_path, words, found):
    store.ingest(write_report(tmp_path))
    assert len(store.search(words)) == found


def test_search_follows_a_changed_text(store, tmp_path):
    store.ingest(write_report(tmp_path))
    store.ingest(write_report(tmp_path, cause="a loose wheel"))
    assert store.search("broken") == []
    assert "a loose wheel" in store.search("wheel")[0].snippet
