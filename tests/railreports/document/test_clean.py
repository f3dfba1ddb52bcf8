import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from entity_reading import icc_document


@pytest.mark.parametrize(
    ("printed", "cleaned"),
    [
        ("in com-\npliance with the block-\nsignal rules", "in compliance with the block-signal rules"),
        ("the em¬ ployees of the east-bound tram", "the employees of the eastbound train"),
        ("a col lision and an in jury", "a collision and an injury"),
        ("the injuryof threepassengers a nd a cook", "the injury of three passengers and a cook"),
        ("Casualti es: none", "Casualties: none"),
        ("R E P O R T OF THE D I R E C T O R", "REPORT OF THE DIRECTOR"),
        ("at 8 30 p m and 5.50 a.m.", "at 8:30 p. m. and 5:50 a. m."),
        ("tbe s1gnal displaycd stop in l941", "the signal displayed stop in 1941"),
        ("Deraillment of the locornotive", "Derailment of the locomotive"),
        ("the brakes - 7 - Inv-2100 were applied", "the brakes were applied"),
        ("the brakes\n7\n\fwere applied", "the brakes were applied"),
        (r"### <u>a</u> **curve** of $4^{\circ}30'$ \* \* \*", " a curve of 4°30' * * *"),
        ("it was moving m the yard at 5 m p h", "it was moving in the yard at 5 m p h"),
    ],
)
def test_damage_is_mended(printed, cleaned):
    assert icc_document(printed).text == cleaned


@pytest.mark.parametrize(
    "text",
    [
        "Engineman Tramm and Fireman Marck of Carrolton",
        "signals 54R and 10L, units 804B and 278A",
        "the car slewed and the flagman's lantern fell",
        "damage of $500 to $900 * * * in all",
        "a rear-end collision at 6-12 m. p. h.",
    ],
)
def test_good_text_is_left_alone(text):
    assert icc_document(text).text == text


def test_evidence_quotes_the_damaged_source():
    document = icc_document("So  tbe swltch was mis-\n   aligned there.")
    start = document.text.index("switch")
    assert document.evidence(start, document.text.index(" there")).quote == "swltch was mis-\n   aligned"


PIECES = ["tbe", "com-", "pliance", "\n", " ", "- 3 -", "$^2$", "**", "Cause", "A", ".", "8 30 p m", "\f", "¬", "é"]


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=30).map("".join))
def test_every_sentence_traces_back_to_the_source_in_order(source):
    document = icc_document(source)
    quotes = [document.quote(sentence) for sentence in document.sentences]
    assert all(0 <= quote.start < quote.end <= len(source) for quote in quotes)
    assert [quote.start for quote in quotes] == sorted(quote.start for quote in quotes)
