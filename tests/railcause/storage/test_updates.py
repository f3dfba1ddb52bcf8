"""What an ingest says of a second copy or an amended row."""

import pytest
from msgspec.structs import replace

from board_reports import raib_text
from commands import railcause as run
from form54 import ID, LEAD, table
from invented import report_text
from railcause.storage.changes import change
from railreports import read_text
from railreports.copies import best_copy, why_kept
from railreports.records import Railroad

PAGED = raib_text(summary="three wagons derailed. No-one was injured. " + "The wagons were taken away by road. " * 60)
PASTED = PAGED.replace("\f", "\n")
SECOND_FINDING = "(paragraph 30).\nCausal factors\n81 The driver was fatigued (paragraph 40)."


def copy(text):
    return read_text(text), text


def told(outcome):
    return [(one.accident, one.summary) for one in outcome.changes]


@pytest.mark.parametrize(
    "paste",
    [
        PASTED,
        "\n".join(line for line in PASTED.splitlines() if not line.startswith("Report 07/2019")),
        PASTED.replace("taken", "tak-\nen", 3),
        PASTED.replace("by road", "byroad", 3),
        PASTED + "\nCopied on Tuesday\n",
        PASTED[:-4],
    ],
    ids=["whole", "no running heads", "hyphens", "glued", "a note", "cut in a word"],
)
def test_a_paste_does_not_displace_the_copy_with_pages(paste):
    assert "page numbers" in why_kept(copy(PAGED), copy(paste))
    assert best_copy([copy(paste), copy(PAGED)]) == 1


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("No-one was injured", "Two people were injured"),
        ("14:05", "14:50"),
        ("a severe track twist", "a slight track twist"),
        ("(paragraph 30).", SECOND_FINDING),
        ("No-one was injured.", "No-one was injured. " + "The line was opened again next morning. " * 5),
    ],
    ids=["toll", "time", "wording of a finding", "another finding", "longer"],
)
def test_a_later_text_that_is_corrected_or_fuller_wins_without_pages(old, new):
    assert best_copy([copy(PAGED), copy(PASTED.replace(old, new))]) == 1


def test_a_fuller_text_outlasts_a_later_part_with_pages():
    part = PAGED.replace("The wagons were taken away by road. ", "", 15)
    assert why_kept(copy(PASTED), copy(part)) == "is more complete"


def test_a_clean_text_beats_a_poor_scan_with_pages():
    scan = report_text().replace("passenger", "passcnger").replace("Discussion", "\fDiscussion")
    assert why_kept(copy(report_text()), copy(scan)) == "has fewer misread words"
    assert why_kept(copy(scan), copy(report_text())) is None


def test_one_misread_word_tells_between_long_copies_that_are_otherwise_alike():
    clean = report_text(discussion="The passenger train was moving slowly at the time. " * 200)
    assert why_kept(copy(clean), copy(clean.replace("passenger train was moving", "passcnger train was moving", 1)))


@pytest.mark.parametrize(
    ("lack", "why"),
    [
        ({"place": None}, "more of the date"),
        ({"warnings": ["odd"]}, "fewer warnings"),
        ({"railroads": []}, "railroads"),
    ],
)
def test_the_fuller_reading_of_the_same_words_wins(lack, why):
    whole, poorer = copy(PASTED), (replace(read_text(PASTED), **lack), PASTED)
    assert why in why_kept(whole, poorer)
    assert why_kept(poorer, whole) is None


def test_the_outcome_says_why_the_held_copy_is_kept(store):
    first, paste, again = store.ingest(*((name, text.encode()) for name, text in [
        ("paged.txt", PAGED), ("paste.txt", PASTED), ("again.txt", PAGED),
    ]))  # fmt: skip
    assert (first.status, first.reason, first.changes) == ("added", "", ())
    assert (paste.status, paste.changes) == ("unchanged", ())
    assert "the held copy, paged.txt, is kept because it has page numbers" in paste.reason
    assert again.reason.endswith("has the same text")
    assert store.accident(*first.accidents).findings[0].evidence[0].page == 4


def test_an_update_says_what_changed_or_that_no_fact_did(store):
    revised = PASTED.replace("No-one was injured", "Two people were injured").replace("(paragraph 30).", SECOND_FINDING)
    texts = {"a.txt": PASTED, "b.txt": PAGED, "c.txt": revised}
    first, paged, later = store.ingest(*((name, text.encode()) for name, text in texts.items()))
    assert (paged.status, paged.reason, told(paged)) == ("updated", "", [(*first.accidents, "no fact changed")])
    assert later.changes[0].summary.startswith("gains the cause fatigue; injured: 0 → 2; 1 finding more")


def test_a_change_that_a_correction_hides_is_not_told(store):
    store.ingest(("a.csv", table(LEAD)))
    store.corrections.set_field(ID, "place", "Millbrook Junction")
    [outcome] = store.ingest(("b.csv", table(LEAD | {"STATION": "ELDERBY", "CASKLD": "4"})))
    assert told(outcome) == [(ID, "killed: 1 → 4")]


def test_the_command_lists_a_tables_first_changes_and_counts_the_rest(elsewhere):
    rows = [LEAD | {"INCDTNO": f"A{n + 10}", "INCDTNO3": f"A{n + 10}"} for n in range(14)]
    amended = [row | ({"NARR2": "SEE THE FILE."} if n < 2 else {"ACCDMG": "20000"}) for n, row in enumerate(rows)]
    (elsewhere / "a.csv").write_bytes(table(*rows[:13]))
    (elsewhere / "b.csv").write_bytes(table(*amended))
    lines = [line for line in run("ingest", "a.csv", "b.csv").stderr.splitlines() if line.startswith("updated")]
    assert lines[0] == "updated: b.csv: fra-UPA12-201503: damage: 15000 → 20000"
    assert lines[10:] == ["updated: b.csv: 3 more accidents; in 2 of them no fact changed"]


@pytest.mark.parametrize(
    ("fields", "summary"),
    [
        ({"file": "other.txt"}, "no fact changed"),
        ({"killed": None, "signalled": True}, "killed: 0 → unknown; signalled: unknown → yes"),
        ({"railroads": [Railroad("Freightliner")]}, "loses the railroad Network Rail"),
        ({"recommendations": [], "warnings": ["a", "b"]}, "1 recommendation fewer; 2 warnings more"),
        ({"cause": "something else, told at a length that no line has room for"}, "differs in cause"),
    ],
)
def test_a_change_in_words(fields, summary):
    was = read_text(PAGED)
    assert change(was, replace(was, **fields)).summary == summary
