import pytest

from commands import railcause as run
from form54 import ID, LEAD, table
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


def test_railcauses_own_labels_in_an_fra_record_are_not_searched(store):
    store.ingest(("form54.csv", table(LEAD)))
    assert "cause" in store.text(ID).lower()
    assert [len(store.search(word)) for word in ("cause", "narrative", "grain")] == [0, 0, 1]


def test_filters_apply_before_the_limit(four):
    assert [hit.accident for hit in four.search("steam", {"source": "fra"}, limit=1)] == ["fra-1"]
    assert four.search("steam", {"mode": "signal-not-obeyed", "to": 1950}, limit=1).total == 2
    assert "icc-2" in run("search", "steam", "-p", "state=OH", "--limit", "1", "--store", four.path).stdout
    assert "no parameter 'colour'" in run("search", "steam", "-p", "colour=red", "--store", four.path, expect=2).stderr
