from unicodedata import normalize

import pytest

from commands import railcause as run
from form54 import ID, LEAD, PORTAL, table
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


@pytest.mark.parametrize("stored", ["NFC", "NFD"])
def test_accents_match_in_either_form(store, stored):
    words = ["Lévis", "Nguyễn", "Ẩn Việt", "Ọ̀yọ́", "Київ", "Βόλος", "한국", "がす"]
    story = normalize(stored, f"A car ran away past {' and '.join(words)} at night.")
    store.ingest(("form54.csv", table(PORTAL | {"Narrative": story})))
    typed = [(normalize(form, word), word) for word in words for form in ("NFC", "NFD")]
    for query, word in (*typed, ("NGUYEN", "Nguyễn"), ("an viet", "Ẩn Việt"), ("nguyễns", "Nguyễn")):
        (hit,) = store.search(f'night "{query}"')
        assert store.text(ID)[slice(*hit.place)] == hit.snippet[slice(*hit.marks[0])] == normalize(stored, word)
    assert store.search("Nguyễnville") == store.search("nguy") == store.search('"viet an"') == []
    for query in ("Nguyen", normalize("NFC", "Nguyễn"), normalize("NFD", "Nguyễn")):
        (precedent,) = store.precedents(query).hits
        assert f"or the like: {normalize('NFC', query.lower())}" in precedent.why
